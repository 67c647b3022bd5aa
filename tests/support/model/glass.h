/* SPDX-License-Identifier: GPL-2.0-only */
/* What a person would see on a simulated display. Rows and columns count from 0. */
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
	bool two_line;		/* it needs two-line mode */
	bool two_controllers;	/* a second controller drives the lower two rows */
	bool split;		/* it has one row, whose right half starts at row_address[1] */
	bool tall;		/* its cells have 5x11 dots, not 5x8 */
};

/* The last entry of this array has no name. */
extern const struct glass glass_kinds[];

const struct glass *glass_find(const char *name);
unsigned int glass_dot_rows(const struct glass *glass);
const struct controller *glass_controller(const struct glass *glass, const struct board *board,
					  unsigned int row);
int glass_code(const struct glass *glass, const struct board *board, unsigned int row,
	       unsigned int column);
bool glass_has_cursor(const struct glass *glass, const struct board *board, unsigned int row,
		      unsigned int column);
void glass_dots(const struct glass *glass, const struct board *board, unsigned int row,
		unsigned int column, uint8_t dots[GLASS_MAX_DOT_ROWS]);
bool glass_mode_fits(const struct glass *glass, const struct board *board);
bool glass_looks_the_same(const struct glass *glass, const struct board *a, const struct board *b);
size_t encode_utf8(uint32_t character, char *bytes);
void glass_text(const struct glass *glass, const struct board *board, char text[GLASS_TEXT_MAX]);

#endif
