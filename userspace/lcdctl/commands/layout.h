/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A struct layout divides a text into rows that fit a given width, for "lcdctl print", and
 * hands them out one by one. A line is a line of the text, a row is a row of the display,
 * and a cell is one character position.
 */
#ifndef LCDCTL_LAYOUT_H
#define LCDCTL_LAYOUT_H

#include "lcdctl/common/cells.h"

/* These are the values of --overflow, which says what happens to a line that is too long. */
enum overflow {
	OVERFLOW_CUT,
	OVERFLOW_ELLIPSIS,
	OVERFLOW_WRAP,
};

struct layout {
	const struct cells *text;
	size_t width;
	enum overflow overflow;
	size_t position;	/* the index in @text at which the next row starts */
	size_t line_end;	/* the index just after the current line's last cell */
	bool finished;		/* Every row has been taken. */
};

/* @width must be at least 1. Even an empty text has one row. */
void layout_init(struct layout *layout, const struct cells *text, size_t width,
		 enum overflow overflow);
/* Go back to the first row. */
void layout_rewind(struct layout *layout);
/*
 * Store the next row in @row, which must have room for the layout's width, and return its
 * number of cells. Do not call this once @layout->finished is set.
 */
size_t layout_next_row(struct layout *layout, u32 *row);

#endif
