/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_CURSOR_H
#define ST7066_CURSOR_H

#include "terminal/state.h"

/* These two are inline because they are called for each character that is printed. */
static inline int st7066_cursor_direction(const struct st7066_screen *screen)
{
	return screen->right_to_left ? -1 : 1;
}

static inline int st7066_cursor_row_end(const struct st7066_screen *screen)
{
	return screen->right_to_left ? 0 : screen->width - 1;
}

void st7066_cursor_set_column(struct st7066_screen *screen, int column);
void st7066_cursor_to_row_start(struct st7066_screen *screen);
void st7066_cursor_backspace(struct st7066_screen *screen);
void st7066_cursor_tab(struct st7066_screen *screen);
void st7066_cursor_up(struct st7066_screen *screen, int rows);
void st7066_cursor_down(struct st7066_screen *screen, int rows);
void st7066_cursor_place(struct st7066_screen *screen, int row, int column);
void st7066_cursor_place_from_origin(struct st7066_screen *screen, int row, int column);
void st7066_cursor_restore(struct st7066_screen *screen);
void st7066_cursor_restore_with_wrap(struct st7066_screen *screen);

#endif
