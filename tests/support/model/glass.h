/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The "glass" is the visible part of a simulated display. These functions work out what
 * a person would see on it, from the state of the controllers on its circuit board (see
 * board.h). The tests judge the driver by this. Rows and columns count from 0.
 *
 * A cell is one character position. DDRAM is the controller's memory that holds the character
 * code for each cell. A controller treats its DDRAM as either one line or two. Those lines are
 * ranges of addresses, and need not match the visible rows.
 */
#ifndef MODEL_GLASS_H
#define MODEL_GLASS_H

#include <stddef.h>

#include "board.h"

#define GLASS_MAX_DOT_ROWS	11
/* glass_text() needs up to four bytes for each cell of two controllers, and separators. */
#define GLASS_TEXT_MAX		(2 * CONTROLLER_DDRAM * 4 + 8)
/*
 * glass_code() returns this for a cell that shows nothing, because the display is off or has no
 * power, or because the cell is in DDRAM's second line and the controller is in one-line mode.
 */
#define GLASS_NOT_SHOWN		(-1)

/* This describes one kind of display: its size, and how its cells are wired. */
struct glass {
	const char *name;
	unsigned int columns, rows;
	uint8_t row_address[4];	/* the DDRAM address of the first cell of each row */
	bool two_line;		/* it needs two-line mode, which divides DDRAM into two lines */
	bool two_controllers;		/* a second controller drives the lower two rows */
	bool split;		/* it has one row, whose right half starts at row_address[1] */
	bool tall;		/* its cells have 5x11 dots, not 5x8 */
};

/* The last entry of this array has no name. */
extern const struct glass glass_kinds[];

/* Return the entry of glass_kinds[] that has this name, such as "16x2", or NULL. */
const struct glass *glass_find(const char *name);
unsigned int glass_dot_rows(const struct glass *glass);
/* Return the controller that drives @row. */
const struct controller *glass_controller(const struct glass *glass, const struct board *board,
					  unsigned int row);
/* Return the character code that a cell shows, or GLASS_NOT_SHOWN. */
int glass_code(const struct glass *glass, const struct board *board, unsigned int row,
	       unsigned int column);
bool glass_has_cursor(const struct glass *glass, const struct board *board, unsigned int row,
		      unsigned int column);
/* Get a cell's rows of dots, from the top down and without the cursor. Bit 4 is leftmost. */
void glass_dots(const struct glass *glass, const struct board *board, unsigned int row,
		unsigned int column, uint8_t dots[GLASS_MAX_DOT_ROWS]);
/* Return whether the controllers have the line mode and font that the glass was made for. */
bool glass_mode_fits(const struct glass *glass, const struct board *board);
/* Compare two boards by their cells' codes and dots, cursor, line mode and backlight. */
bool glass_looks_the_same(const struct glass *glass, const struct board *a, const struct board *b);
/* Encode @character as UTF-8 in @bytes, with no terminator, and return its length. */
size_t encode_utf8(uint32_t character, char *bytes);
/* Get the visible text as UTF-8, with '|' between the rows and no trailing spaces. */
void glass_text(const struct glass *glass, const struct board *board, char text[GLASS_TEXT_MAX]);

#endif
