/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The screen's state. Nothing in terminal/ takes a lock, so the caller must serialise all
 * access to a screen.
 */
#ifndef ST7066_STATE_H
#define ST7066_STATE_H

#include <linux/types.h>

#include "geometry.h"

/**
 * struct st7066_cursor_state - where and how the next character is printed
 * @row: the cursor's row, from 0
 * @column: the cursor's column, from 0
 * @row_filled: a character has just filled the row, so the cursor is on it and not after it
 * @wrap_pending: the next character goes to the start of the next row; see screen.c
 * @scroll_pending: the cursor counts as being on an imaginary row below the scroll region,
 *	whose last row is @row; see screen.c
 * @line_drawing: for each of G0 and G1, whether it is DEC's line-drawing set or ASCII
 * @charset: the character set in use: 0 for G0, or 1 for G1
 */
struct st7066_cursor_state {
	u8 row;
	u8 column;
	bool row_filled;
	bool wrap_pending;
	bool scroll_pending;
	bool line_drawing[2];
	u8 charset;
};

/**
 * struct st7066_screen - everything that the display should show
 * @geometry: the display's size, and how it is wired to its controllers
 * @rom: which character ROM the controller has
 * @cells: a Unicode character or a raw code for each cell; see st7066_screen_row()
 * @cgram: the dots of the user's glyphs, laid out as in the controller's CGRAM
 * @defined: bit n is set if the user has defined the glyph that character code n shows
 * @cursor: the cursor
 * @saved_cursor: the cursor that DECSC saved
 * @width: the number of cells in a row, which can be more than the display has columns
 * @region_top: the first row of the scroll region
 * @region_bottom: the last row of the scroll region
 * @shift: how many columns the view is panned to the right, modulo the size of DDRAM
 * @cursor_style: a set of &enum st7066_cursor_style, which is kept while the cursor is hidden
 * @cursor_visible: the cursor is shown
 * @display_on: the text is shown; if false, the display is blank but keeps its text
 * @two_line: the controller is in two-line mode
 * @tall_font: the 5x11 font is requested, which has an effect only in one-line mode
 * @insert_mode: a new character pushes the rest of its row along, and replaces nothing
 * @origin_mode: absolute positions count from the top of the scroll region
 * @autowrap: text continues on the next row when a row is full
 * @right_to_left: rows start on the right, and the cursor moves left
 * @entry_shift: the view pans by one column with each character that is printed
 * @cleared: the whole screen has been erased. The terminal only sets this flag. The caller
 *	resets it before a write, to learn whether that write erases the screen.
 * @printed: a character has been printed since the whole screen was last erased
 * @edited: a part of the screen has been erased or moved at some time. The caller uses this,
 *	with @cleared and @printed, to tell when a program's text replaces the boot message.
 * @tab_stops: true for each column that has a tab stop
 */
struct st7066_screen {
	const struct st7066_geometry *geometry;
	enum st7066_rom rom;
	u32 cells[ST7066_MAX_CELLS];
	u8 cgram[ST7066_CGRAM_SIZE];
	u8 defined;
	struct st7066_cursor_state cursor;
	struct st7066_cursor_state saved_cursor;
	u8 width;
	u8 region_top;
	u8 region_bottom;
	u8 shift;
	u8 cursor_style;
	bool cursor_visible;
	bool display_on;
	bool two_line;
	bool tall_font;
	bool insert_mode;
	bool origin_mode;
	bool autowrap;
	bool right_to_left;
	bool entry_shift;
	bool cleared;
	bool printed;
	bool edited;
	bool tab_stops[ST7066_DDRAM_SIZE];
};

/*
 * A row can be longer than ST7066_HALF_DDRAM only if it is the display's only row. This is a
 * macro so that the cells of a const screen are const too.
 */
#define st7066_screen_row(screen, row)	(&(screen)->cells[(row) * ST7066_HALF_DDRAM])

#endif
