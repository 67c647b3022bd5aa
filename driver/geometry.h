/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Describes a display's size, and where each of its cells is in the controllers' memory.
 *
 * A line of DDRAM is not always a visible row:
 *
 *  - A 20x4 has rows 1 and 3 in the first line, and rows 2 and 4 in the second.
 *  - Most 16x1 displays have the left half of their row in the first line, and the right
 *    half in the second.
 *  - A 40x4 has two controllers, with two rows each.
 */
#ifndef ST7066_GEOMETRY_H
#define ST7066_GEOMETRY_H

#include <linux/types.h>

#include "uapi/st7066.h"

#define ST7066_MAX_CONTROLLERS	2
#define ST7066_MAX_ROWS		4
#define ST7066_MAX_CELLS	(ST7066_MAX_CONTROLLERS * ST7066_DDRAM_SIZE)

/* The length of a line in two-line mode. */
#define ST7066_HALF_DDRAM	(ST7066_DDRAM_SIZE / 2)

/**
 * struct st7066_geometry - a display's size and layout
 * @columns: the number of visible characters in a row
 * @rows: the number of visible rows
 * @controllers: the number of controllers; a second one drives rows 3 and 4
 * @row_offset: with one controller, where rows 3 and 4 start within their lines
 * @split_row: the right half of the only row is in the second line
 * @tall_font: the cells are 11 dots high, not 8
 */
struct st7066_geometry {
	u8 columns;
	u8 rows;
	u8 controllers;
	u8 row_offset;
	bool split_row;
	bool tall_font;
};

static inline bool st7066_geometry_two_line(const struct st7066_geometry *geometry)
{
	return geometry->rows > 1 || geometry->split_row;
}

/* A display shift rotates whole lines, so panning needs each line to be exactly one row. */
static inline bool st7066_geometry_can_pan(const struct st7066_geometry *geometry)
{
	return geometry->rows <= 2 && !geometry->split_row;
}

static inline unsigned int st7066_line_length(bool two_line)
{
	return two_line ? ST7066_HALF_DDRAM : ST7066_DDRAM_SIZE;
}

/* The first controller has the indexes 0 to 79, and the second has 80 to 159. */
static inline unsigned int st7066_geometry_index(const struct st7066_geometry *geometry,
						 unsigned int row, unsigned int column)
{
	if (geometry->split_row && column >= geometry->columns / 2U)
		return ST7066_HALF_DDRAM + column - geometry->columns / 2U;
	if (row >= 2 && geometry->controllers == 1)
		return (row - 2) * ST7066_HALF_DDRAM + geometry->row_offset + column;
	return row * ST7066_HALF_DDRAM + column;
}

#endif
