// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws a simulated display as a PNG file. Standard input is what "panel dots" prints in the
 * guest.
 */
#include <err.h>
#include <stdio.h>

#include "canvas.h"
#include "glass.h"

#define DOT_ROWS	8

/* These sizes are in pixels. PITCH is from one dot to the next. Cells are one dot apart. */
#define PITCH		5
#define CELL_WIDTH	((CANVAS_CELL_DOTS + 1) * PITCH)
#define CELL_HEIGHT	((DOT_ROWS + 1) * PITCH)
#define BEZEL		14
#define MARGIN		(BEZEL + 3 * PITCH)

#define BEZEL_COLOUR		0x202020
#define BACKLIGHT_COLOUR	0xa8cc34

static const struct canvas_dots dots = {
	.pitch = PITCH,
	.size = PITCH - 1,
	.on = 0x1c2410,
	.off = 0x9cc02c,
};

static void read_and_draw_cell(struct canvas *canvas, int row, int column)
{
	uint8_t pattern[GLASS_MAX_DOT_ROWS];

	for (int i = 0; i < GLASS_MAX_DOT_ROWS; i++) {
		if (scanf("%hhx", &pattern[i]) != 1)
			errx(1, "the input ends at row %d, column %d", row + 1, column + 1);
	}
	canvas_cell(canvas, MARGIN + column * CELL_WIDTH, MARGIN + row * CELL_HEIGHT,
		    pattern, DOT_ROWS, &dots);
}

int main(int argc, char **argv)
{
	int columns, rows, width, height, failed;
	struct canvas *canvas;

	if (argc != 2 || scanf("%d %d", &columns, &rows) != 2)
		errx(2, "usage: panel dots NODE | display FILE.png");

	width = columns * CELL_WIDTH - PITCH + 2 * MARGIN;
	height = rows * CELL_HEIGHT - PITCH + 2 * MARGIN;
	canvas = canvas_new(width, height, BEZEL_COLOUR);
	if (!canvas)
		errx(1, "cannot make a picture of %d by %d", width, height);
	canvas_fill(canvas, BEZEL, BEZEL, width - 2 * BEZEL, height - 2 * BEZEL, BACKLIGHT_COLOUR);

	for (int row = 0; row < rows; row++) {
		for (int column = 0; column < columns; column++)
			read_and_draw_cell(canvas, row, column);
	}

	failed = canvas_save(canvas, argv[1]);
	canvas_free(canvas);
	return failed ? 1 : 0;
}
