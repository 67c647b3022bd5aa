// SPDX-License-Identifier: GPL-2.0-only
/*
 * Printing, scrolling, erasing, inserting and deleting. Wrapping and scrolling are put off for
 * as long as possible, so that echo does not waste a row of a small display.
 *
 * Pending wrap: when a character fills a row, the cursor stays on that last cell. It goes to
 * the next row only when another character is printed. So a full row followed by a newline
 * advances by one row, and not by two.
 *
 * Pending scroll: a line feed on the bottom row of the scroll region does not scroll at once,
 * but puts the cursor on an imaginary empty row below the region. That row scrolls into view
 * when a character is printed on it, or when another line feed comes. So the text of "echo
 * Hello" stays visible on a one-row display. The imaginary row has no cells, so erasing,
 * inserting and deleting do nothing there.
 */
#include <linux/minmax.h>
#include <linux/string.h>

#include "terminal/cursor.h"
#include "terminal/screen.h"

#define ST7066_TAB_WIDTH	8

static void st7066_screen_blank_rows(struct st7066_screen *screen, unsigned int row,
				     unsigned int end)
{
	for (; row < end; row++)
		memset32(st7066_screen_row(screen, row), ' ', screen->width);
}

void st7066_screen_init(struct st7066_screen *screen, const struct st7066_geometry *geometry,
			enum st7066_rom rom)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = geometry;
	screen->rom = rom;
	st7066_screen_reset(screen);
}

/* Return to the state after probe, but keep the choice of ROM and the user's glyphs. */
void st7066_screen_reset(struct st7066_screen *screen)
{
	const struct st7066_geometry *geometry = screen->geometry;
	unsigned int column;

	screen->saved_cursor = (struct st7066_cursor_state){};
	screen->cursor = screen->saved_cursor;
	screen->width = geometry->columns;
	screen->region_top = 0;
	screen->region_bottom = geometry->rows - 1;
	screen->cursor_style = ST7066_STYLE_UNDERLINE;
	screen->cursor_visible = false;
	screen->display_on = true;
	screen->two_line = st7066_geometry_two_line(geometry);
	screen->tall_font = geometry->tall_font;
	screen->insert_mode = false;
	screen->origin_mode = false;
	screen->autowrap = true;
	screen->right_to_left = false;
	screen->entry_shift = false;
	for (column = 0; column < ST7066_DDRAM_SIZE; column++)
		screen->tab_stops[column] = column % ST7066_TAB_WIDTH == 0;

	st7066_screen_clear(screen);
}

/* Like the controller's Return Home instruction, this also undoes any panning. */
void st7066_screen_home(struct st7066_screen *screen)
{
	screen->shift = 0;
	st7066_cursor_place_from_origin(screen, 0, 0);
	/* In right-to-left mode, the row starts at its right end, and not at column 0. */
	st7066_cursor_to_row_start(screen);
}

void st7066_screen_clear(struct st7066_screen *screen)
{
	st7066_screen_erase(screen, ST7066_ERASE_ALL);
	st7066_screen_home(screen);
}

void st7066_screen_set_width(struct st7066_screen *screen, unsigned int width)
{
	struct st7066_cursor_state *cursor = &screen->cursor;
	unsigned int old_width = screen->width;
	unsigned int row;

	if (width == old_width)
		return;

	if (width > old_width) {
		for (row = 0; row < screen->geometry->rows; row++)
			memset32(st7066_screen_row(screen, row) + old_width, ' ',
				 width - old_width);
	}
	screen->width = width;

	/* If the cursor's row was full and now has room, move on to the first new cell. */
	if (!screen->right_to_left && cursor->row_filled && width > old_width)
		st7066_cursor_set_column(screen, old_width);
	else if (cursor->column >= width)
		st7066_cursor_set_column(screen, width - 1);
}

/* Panning moves the view, so the text appears to move the other way. */
void st7066_screen_pan_left(struct st7066_screen *screen)
{
	screen->shift = (screen->shift + ST7066_DDRAM_SIZE - 1) % ST7066_DDRAM_SIZE;
}

void st7066_screen_pan_right(struct st7066_screen *screen)
{
	screen->shift = (screen->shift + 1) % ST7066_DDRAM_SIZE;
}

/* Return a set of &enum st7066_cursor_style, or 0 if the cursor is hidden. */
unsigned int st7066_screen_cursor_style(const struct st7066_screen *screen)
{
	return screen->cursor_visible ? screen->cursor_style : 0;
}

/* A @style of 0 hides the cursor, and keeps the old style for when it is shown again. */
void st7066_screen_set_cursor_style(struct st7066_screen *screen, unsigned int style)
{
	screen->cursor_visible = style != 0;
	if (style)
		screen->cursor_style = style;
}

static void st7066_screen_copy_row(struct st7066_screen *screen, unsigned int to, unsigned int from)
{
	memcpy(st7066_screen_row(screen, to), st7066_screen_row(screen, from),
	       screen->width * sizeof(u32));
}

/* Move the rows from @top to the bottom of the scroll region up by @count. */
static void st7066_screen_move_rows_up(struct st7066_screen *screen, unsigned int top,
				       unsigned int count)
{
	unsigned int end = screen->region_bottom + 1;
	unsigned int row;

	for (row = top; row + count < end; row++)
		st7066_screen_copy_row(screen, row, row + count);
	st7066_screen_blank_rows(screen, row, end);
	screen->edited = true;
}

/* @count must not be 0. */
static void st7066_screen_move_rows_down(struct st7066_screen *screen, unsigned int top,
					 unsigned int count)
{
	unsigned int row;

	for (row = screen->region_bottom; row >= top + count; row--)
		st7066_screen_copy_row(screen, row, row - count);
	st7066_screen_blank_rows(screen, top, row + 1);
	screen->edited = true;
}

static void st7066_screen_move_cells_left(u32 *cells, unsigned int length, unsigned int count)
{
	count = min(count, length);
	memmove(cells, cells + count, (length - count) * sizeof(*cells));
	memset32(cells + length - count, ' ', count);
}

static void st7066_screen_move_cells_right(u32 *cells, unsigned int length, unsigned int count)
{
	count = min(count, length);
	memmove(cells + count, cells, (length - count) * sizeof(*cells));
	memset32(cells, ' ', count);
}

void st7066_screen_scroll_up(struct st7066_screen *screen, unsigned int count)
{
	st7066_screen_move_rows_up(screen, screen->region_top, count);
}

void st7066_screen_scroll_down(struct st7066_screen *screen, unsigned int count)
{
	st7066_screen_move_rows_down(screen, screen->region_top, count);
}

static void st7066_screen_do_pending_scroll(struct st7066_screen *screen)
{
	if (screen->cursor.scroll_pending)
		st7066_screen_scroll_up(screen, 1);
	screen->cursor.scroll_pending = false;
}

static void st7066_screen_next_row(struct st7066_screen *screen)
{
	st7066_screen_do_pending_scroll(screen);
	screen->cursor.scroll_pending = screen->cursor.row == screen->region_bottom;
	st7066_cursor_down(screen, 1);
}

void st7066_screen_line_feed(struct st7066_screen *screen)
{
	st7066_screen_next_row(screen);
	st7066_cursor_to_row_start(screen);
}

/* Unlike a line feed, a VT100's "index" keeps the column, and scrolls at once. */
void st7066_screen_index(struct st7066_screen *screen)
{
	st7066_screen_next_row(screen);
	st7066_screen_do_pending_scroll(screen);
}

void st7066_screen_reverse_index(struct st7066_screen *screen)
{
	if (screen->cursor.row == screen->region_top && !screen->cursor.scroll_pending)
		st7066_screen_scroll_down(screen, 1);
	st7066_cursor_up(screen, 1);
}

void st7066_screen_put(struct st7066_screen *screen, u32 ch)
{
	struct st7066_cursor_state *cursor = &screen->cursor;
	int direction = st7066_cursor_direction(screen);
	u32 *row;

	if (cursor->wrap_pending)
		st7066_screen_line_feed(screen);
	st7066_screen_do_pending_scroll(screen);

	row = st7066_screen_row(screen, cursor->row);
	if (screen->insert_mode && screen->right_to_left)
		st7066_screen_move_cells_left(row, cursor->column + 1, 1);
	else if (screen->insert_mode)
		st7066_screen_insert_cells(screen, 1);
	row[cursor->column] = ch;
	screen->printed = true;

	/* As on a VT100, autowrap is tested now, and not when the next character comes. */
	cursor->row_filled = cursor->column == st7066_cursor_row_end(screen);
	cursor->wrap_pending = cursor->row_filled && screen->autowrap;
	if (!cursor->row_filled)
		cursor->column += direction;

	if (screen->entry_shift) {
		if (screen->right_to_left)
			st7066_screen_pan_left(screen);
		else
			st7066_screen_pan_right(screen);
	}
}

/* Return the cell that a combining mark would join, or NULL if there is none. */
u32 *st7066_screen_previous_cell(struct st7066_screen *screen)
{
	const struct st7066_cursor_state *cursor = &screen->cursor;
	int column = cursor->column;

	if (!cursor->row_filled)
		column -= st7066_cursor_direction(screen);
	if (cursor->scroll_pending || column < 0 || column >= screen->width)
		return NULL;
	return st7066_screen_row(screen, cursor->row) + column;
}

void st7066_screen_erase(struct st7066_screen *screen, enum st7066_erase_extent extent)
{
	const struct st7066_cursor_state *cursor = &screen->cursor;
	unsigned int rows = screen->geometry->rows;

	/*
	 * Many programs clear the screen by going home and erasing to the end. Treat that
	 * as erasing everything, so that it sets screen->cleared too.
	 */
	if (extent == ST7066_ERASE_FROM_CURSOR && !cursor->row && !cursor->column &&
	    !cursor->scroll_pending)
		extent = ST7066_ERASE_ALL;

	switch (extent) {
	case ST7066_ERASE_FROM_CURSOR:
		if (!cursor->scroll_pending)
			st7066_screen_blank_rows(screen, cursor->row + 1, rows);
		st7066_screen_erase_row(screen, extent);
		break;
	case ST7066_ERASE_TO_CURSOR:
		st7066_screen_blank_rows(screen, 0,
					 cursor->scroll_pending ? cursor->row + 1 : cursor->row);
		st7066_screen_erase_row(screen, extent);
		break;
	case ST7066_ERASE_ALL:
		st7066_screen_blank_rows(screen, 0, rows);
		screen->cleared = true;
		screen->printed = false;
		break;
	}
}

static void st7066_screen_blank_cells(struct st7066_screen *screen, unsigned int column,
				      unsigned int end)
{
	screen->edited = true;
	if (!screen->cursor.scroll_pending)
		memset32(st7066_screen_row(screen, screen->cursor.row) + column, ' ',
			 min_t(unsigned int, end, screen->width) - column);
}

void st7066_screen_erase_row(struct st7066_screen *screen, enum st7066_erase_extent extent)
{
	unsigned int column = screen->cursor.column;
	unsigned int start = extent == ST7066_ERASE_FROM_CURSOR ? column : 0;
	unsigned int end = extent == ST7066_ERASE_TO_CURSOR ? column + 1 : screen->width;

	st7066_screen_blank_cells(screen, start, end);
}

void st7066_screen_erase_cells(struct st7066_screen *screen, unsigned int count)
{
	st7066_screen_blank_cells(screen, screen->cursor.column, screen->cursor.column + count);
}

void st7066_screen_insert_cells(struct st7066_screen *screen, unsigned int count)
{
	const struct st7066_cursor_state *cursor = &screen->cursor;
	u32 *cells = st7066_screen_row(screen, cursor->row) + cursor->column;

	screen->edited = true;
	if (!cursor->scroll_pending)
		st7066_screen_move_cells_right(cells, screen->width - cursor->column, count);
}

void st7066_screen_delete_cells(struct st7066_screen *screen, unsigned int count)
{
	const struct st7066_cursor_state *cursor = &screen->cursor;
	u32 *cells = st7066_screen_row(screen, cursor->row) + cursor->column;

	screen->edited = true;
	if (!cursor->scroll_pending)
		st7066_screen_move_cells_left(cells, screen->width - cursor->column, count);
}

static bool st7066_screen_cursor_in_region(const struct st7066_screen *screen)
{
	const struct st7066_cursor_state *cursor = &screen->cursor;

	return !cursor->scroll_pending && cursor->row >= screen->region_top &&
	       cursor->row <= screen->region_bottom;
}

void st7066_screen_insert_rows(struct st7066_screen *screen, unsigned int count)
{
	if (st7066_screen_cursor_in_region(screen))
		st7066_screen_move_rows_down(screen, screen->cursor.row, count);
}

void st7066_screen_delete_rows(struct st7066_screen *screen, unsigned int count)
{
	if (st7066_screen_cursor_in_region(screen))
		st7066_screen_move_rows_up(screen, screen->cursor.row, count);
}
