// SPDX-License-Identifier: GPL-2.0-only
/*
 * The screen, which LCDd draws piece by piece. Rows and columns count from 0.
 *
 * LCDd's clients choose the positions, and LCDd passes on any int without checking it. So these
 * functions check each position. They take it as 64 bits, so that a caller can add an offset to
 * it without overflow.
 */
#include "screen.h"

void screen_clear(struct screen *screen)
{
	unsigned int row;

	for (row = 0; row < SCREEN_MAX_ROWS; row++)
		memset32(screen->cells[row], ' ', SCREEN_MAX_COLUMNS);
	screen->has_big_digits = false;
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
