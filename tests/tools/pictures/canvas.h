/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CANVAS_H
#define CANVAS_H

#include <stdint.h>

/* A character cell is this many dots wide. */
#define CANVAS_CELL_DOTS	5

/* Colours are 0xRRGGBB, and (0, 0) is the top left pixel. */
struct canvas;

struct canvas *canvas_new(int width, int height, uint32_t colour);
void canvas_free(struct canvas *canvas);

void canvas_fill(struct canvas *canvas, int x, int y, int width, int height, uint32_t colour);

/**
 * struct canvas_dots - how the dots of a character cell are drawn
 * @pitch: the distance from one dot to the next, in pixels
 * @size: the width and height of a dot, in pixels
 * @on: the colour of a dot that is on
 * @off: the colour of a dot that is off
 */
struct canvas_dots {
	int pitch;
	int size;
	uint32_t on;
	uint32_t off;
};

void canvas_cell(struct canvas *canvas, int x, int y, const uint8_t *rows, int height,
		 const struct canvas_dots *dots);

int canvas_save(const struct canvas *canvas, const char *path);

#endif
