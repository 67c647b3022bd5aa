// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws bar graphs with Unicode's block elements. The driver's font has a block of each width
 * and height, so a program does not have to define glyphs of its own.
 */
#include "bar.h"

/* The index is the number of columns of dots that the driver lights for the character. */
static const uint32_t left_blocks[BAR_CELL_WIDTH + 1] = {
	U' ', U'▏', U'▍', U'▌', U'▊', U'█',
};

/* The index is the number of rows of dots that the driver lights for the character. */
static const uint32_t lower_blocks[BAR_CELL_HEIGHT + 1] = {
	U' ', U'▁', U'▂', U'▃', U'▄', U'▅', U'▆', U'▇', U'█',
};

/*
 * The bar takes the fraction @value / @full_scale of the cells, rounded to the nearest dot, and
 * spaces fill the rest. A larger @value gives a full bar. @full_scale must not be 0.
 */
static void draw_bar(uint32_t *cells, unsigned int length, uint32_t value, uint32_t full_scale,
		     const uint32_t *blocks, unsigned int dots_per_cell)
{
	uint64_t all_dots = (uint64_t)length * dots_per_cell;
	uint64_t dots_remaining = (all_dots * value + full_scale / 2) / full_scale;
	unsigned int i;

	for (i = 0; i < length; i++) {
		unsigned int lit = dots_remaining < dots_per_cell ? dots_remaining : dots_per_cell;

		cells[i] = blocks[lit];
		dots_remaining -= lit;
	}
}

void bar_draw_horizontal(uint32_t *cells, unsigned int width, uint32_t value, uint32_t full_scale)
{
	draw_bar(cells, width, value, full_scale, left_blocks, BAR_CELL_WIDTH);
}

/* The first of the @cells is the lowest. */
void bar_draw_vertical(uint32_t *cells, unsigned int height, uint32_t value, uint32_t full_scale)
{
	draw_bar(cells, height, value, full_scale, lower_blocks, BAR_CELL_HEIGHT);
}
