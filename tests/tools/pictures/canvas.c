// SPDX-License-Identifier: GPL-2.0-only
/* Draws rectangles and character cells in memory, and saves the picture with libpng. */
#include <png.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "canvas.h"

struct canvas {
	int width;
	int height;
	uint8_t pixels[][3];	/* Each pixel is red, green and blue. */
};

/* Returns NULL if a side is not positive or memory runs out. */
struct canvas *canvas_new(int width, int height, uint32_t colour)
{
	struct canvas *canvas;

	if (width <= 0 || height <= 0)
		return NULL;
	canvas = malloc(sizeof(*canvas) + sizeof(*canvas->pixels) * width * height);
	if (!canvas)
		return NULL;
	canvas->width = width;
	canvas->height = height;
	canvas_fill(canvas, 0, 0, width, height, colour);
	return canvas;
}

void canvas_free(struct canvas *canvas)
{
	free(canvas);
}

static void set_pixel(struct canvas *canvas, int x, int y, uint32_t colour)
{
	uint8_t *pixel;

	if (x < 0 || x >= canvas->width || y < 0 || y >= canvas->height)
		return;
	pixel = canvas->pixels[(size_t)y * canvas->width + x];
	pixel[0] = colour >> 16;
	pixel[1] = colour >> 8;
	pixel[2] = colour;
}

void canvas_fill(struct canvas *canvas, int x, int y, int width, int height, uint32_t colour)
{
	for (int row = 0; row < height; row++) {
		for (int column = 0; column < width; column++)
			set_pixel(canvas, x + column, y + row, colour);
	}
}

/* Bit 4 of each of the @rows is its leftmost dot. */
void canvas_cell(struct canvas *canvas, int x, int y, const uint8_t *rows, int height,
		 const struct canvas_dots *dots)
{
	for (int row = 0; row < height; row++) {
		for (int column = 0; column < CANVAS_CELL_DOTS; column++) {
			bool lit = rows[row] & (1 << (CANVAS_CELL_DOTS - 1 - column));

			canvas_fill(canvas, x + column * dots->pitch, y + row * dots->pitch,
				    dots->size, dots->size, lit ? dots->on : dots->off);
		}
	}
}

/* Returns 0, or -1 after saying why on stderr. */
int canvas_save(const struct canvas *canvas, const char *path)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = canvas->width,
		.height = canvas->height,
		.format = PNG_FORMAT_RGB,
	};

	/* The zeros ask for no conversion to 8 bits, and for rows with no padding. */
	if (png_image_write_to_file(&image, path, 0, canvas->pixels, 0, NULL))
		return 0;
	fprintf(stderr, "%s: %s\n", path, image.message);
	return -1;
}
