/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * This header declares the screen: one complete picture for the display, which LCDproc's
 * server, LCDd, draws piece by piece in memory.
 *
 * A cell is one character position. Rows and columns count from 0.
 */
#ifndef LCDPROC_SCREEN_H
#define LCDPROC_SCREEN_H

#include "geometry.h"
#include "lcdd.h"

#define SCREEN_MAX_ROWS		ST7066_MAX_ROWS
/* No display is wider than DDRAM, the controller's memory for text. */
#define SCREEN_MAX_COLUMNS	ST7066_DDRAM_SIZE

/**
 * struct screen - what the display should show
 * @columns: the width of the display when LCDd started
 * @rows: its height
 * @cells: Unicode characters that each fill exactly one cell; never a control character
 * @cursor: how the cursor looks
 * @cursor_row: the cursor's row
 * @cursor_column: the cursor's column
 */
struct screen {
	unsigned int columns;
	unsigned int rows;
	u32 cells[SCREEN_MAX_ROWS][SCREEN_MAX_COLUMNS];
	enum lcdd_cursor cursor;
	unsigned int cursor_row;
	unsigned int cursor_column;
};

/* Fill the screen with spaces, and hide the cursor. */
void screen_clear(struct screen *screen);

/*
 * LCDd's clients choose the positions, and LCDd passes on any int without checking it. So the
 * functions below check each position. They take it as 64 bits, so that a caller can add an
 * offset to it without overflow.
 */
bool screen_contains(const struct screen *screen, int64_t row, int64_t column);

/* Set one cell. A position outside the screen is ignored. */
void screen_put(struct screen *screen, int64_t row, int64_t column, u32 ch);

/* Place the cursor. A position outside the screen hides it. */
void screen_set_cursor(struct screen *screen, int64_t row, int64_t column, enum lcdd_cursor cursor);

#endif
