/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_SCREEN_H
#define LCDPROC_SCREEN_H

#include "geometry.h"
#include "lcdd.h"

#define SCREEN_MAX_ROWS		ST7066_MAX_ROWS
#define SCREEN_MAX_COLUMNS	ST7066_DDRAM_SIZE

/* The font lacks these strokes of big digits, so output.c defines them while they are shown. */
enum digit_slot {
	SLOT_LEFT_STROKE = 5,
	SLOT_TOP_STROKE,
	SLOT_TOP_AND_BOTTOM_STROKES,
};

/**
 * struct screen - what the display should show
 * @columns: the width of the display when LCDd started
 * @rows: its height
 * @cells: Unicode characters that each fill exactly one cell; never a control character
 * @has_big_digits: the cells may hold the raw codes of enum digit_slot
 * @cursor: how the cursor looks
 * @cursor_row: the cursor's row
 * @cursor_column: the cursor's column
 */
struct screen {
	unsigned int columns;
	unsigned int rows;
	u32 cells[SCREEN_MAX_ROWS][SCREEN_MAX_COLUMNS];
	bool has_big_digits;
	enum lcdd_cursor cursor;
	unsigned int cursor_row;
	unsigned int cursor_column;
};

void screen_clear(struct screen *screen);
bool screen_contains(const struct screen *screen, int64_t row, int64_t column);
void screen_put(struct screen *screen, int64_t row, int64_t column, u32 ch);
void screen_set_cursor(struct screen *screen, int64_t row, int64_t column, enum lcdd_cursor cursor);

#endif
