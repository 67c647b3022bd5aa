// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file changes the cells and the cursor of a screen, and keeps both within its edges.
 *
 * A "screen" is one complete picture for the display, which LCDproc's server, LCDd, draws piece
 * by piece in memory. A cell is one character position.
 */
#include "screen.h"

void screen_clear(struct screen *screen)
{
	unsigned int row;

	for (row = 0; row < SCREEN_MAX_ROWS; row++)
		memset32(screen->cells[row], ' ', SCREEN_MAX_COLUMNS);
	screen->cursor = LCDD_CURSOR_OFF;
}

bool screen_contains(const struct screen *screen, int64_t row, int64_t column)
{
	return row >= 0 && row < screen->rows && column >= 0 && column < screen->columns;
}

void screen_put(struct screen *screen, int64_t row, int64_t column, u32 ch)
{
	if (screen_contains(screen, row, column))
		screen->cells[row][column] = ch;
}

void screen_set_cursor(struct screen *screen, int64_t row, int64_t column, enum lcdd_cursor cursor)
{
	if (!screen_contains(screen, row, column)) {
		screen->cursor = LCDD_CURSOR_OFF;
		return;
	}
	screen->cursor = cursor;
	screen->cursor_row = row;
	screen->cursor_column = column;
}
