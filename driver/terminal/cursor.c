// SPDX-License-Identifier: GPL-2.0-only
/*
 * Cursor movements that change no cell.
 *
 * A movement stops at the edge of the screen, and cancels a pending wrap. A movement
 * upwards or to an absolute row also cancels a pending scroll.
 */
#include <linux/minmax.h>

#include "terminal/cursor.h"

void st7066_cursor_set_column(struct st7066_screen *screen, int column)
{
	screen->cursor.column = clamp_t(int, column, 0, screen->width - 1);
	screen->cursor.row_filled = false;
	screen->cursor.wrap_pending = false;
}

void st7066_cursor_to_row_start(struct st7066_screen *screen)
{
	st7066_cursor_set_column(screen, screen->right_to_left ? screen->width - 1 : 0);
}

void st7066_cursor_backspace(struct st7066_screen *screen)
{
	st7066_cursor_set_column(screen, screen->cursor.column - st7066_cursor_direction(screen));
}

/* At the end of a row nothing happens, so a wrap stays pending. */
void st7066_cursor_tab(struct st7066_screen *screen)
{
	int end = st7066_cursor_row_end(screen);
	int column = screen->cursor.column;

	if (column == end)
		return;

	do {
		column += st7066_cursor_direction(screen);
	} while (column != end && !screen->tab_stops[column]);
	st7066_cursor_set_column(screen, column);
}

/* The top of the scroll region stops the cursor, unless the cursor starts above it. */
void st7066_cursor_up(struct st7066_screen *screen, int rows)
{
	const struct st7066_cursor_state *cursor = &screen->cursor;
	int limit = cursor->row >= screen->region_top ? screen->region_top : 0;
	int row = cursor->scroll_pending ? cursor->row + 1 : cursor->row;

	st7066_cursor_place(screen, max(row - rows, limit), cursor->column);
}

/* The bottom of the scroll region stops the cursor, unless the cursor starts below it. */
void st7066_cursor_down(struct st7066_screen *screen, int rows)
{
	struct st7066_cursor_state *cursor = &screen->cursor;
	int limit = screen->region_bottom;

	if (cursor->row > screen->region_bottom)
		limit = screen->geometry->rows - 1;
	cursor->row = min(cursor->row + rows, limit);
	st7066_cursor_set_column(screen, cursor->column);
}

void st7066_cursor_place(struct st7066_screen *screen, int row, int column)
{
	screen->cursor.row = min(row, screen->geometry->rows - 1);
	screen->cursor.scroll_pending = false;
	st7066_cursor_set_column(screen, column);
}

/*
 * In origin mode (DECOM), @row counts from the top of the scroll region, and the cursor cannot
 * leave the region.
 */
void st7066_cursor_place_from_origin(struct st7066_screen *screen, int row, int column)
{
	if (screen->origin_mode)
		row = min_t(int, screen->region_top + row, screen->region_bottom);
	st7066_cursor_place(screen, row, column);
}

/*
 * The scroll region and the width might have changed since the cursor was saved, so its
 * position is checked again. A scroll stays pending only if the saved row is still the last of
 * the region. As on a VT100 and the Linux console, a pending wrap is not restored.
 */
void st7066_cursor_restore(struct st7066_screen *screen)
{
	struct st7066_cursor_state *cursor = &screen->cursor;

	*cursor = screen->saved_cursor;
	if (screen->origin_mode)
		cursor->row = clamp(cursor->row, screen->region_top, screen->region_bottom);
	if (screen->saved_cursor.row != screen->region_bottom)
		cursor->scroll_pending = false;
	st7066_cursor_set_column(screen, cursor->column);
}

/* The wrap is lost if a change of width or direction has moved the end of the row. */
void st7066_cursor_restore_with_wrap(struct st7066_screen *screen)
{
	const struct st7066_cursor_state *saved = &screen->saved_cursor;

	st7066_cursor_restore(screen);
	if (saved->column == st7066_cursor_row_end(screen)) {
		screen->cursor.row_filled = saved->row_filled;
		screen->cursor.wrap_pending = saved->wrap_pending;
	}
}
