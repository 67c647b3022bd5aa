/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_SCREEN_H
#define ST7066_SCREEN_H

#include <linux/types.h>

#include "terminal/state.h"

/* The values are the parameters of ED (erase in display) and EL (erase in line). */
enum st7066_erase_extent {
	ST7066_ERASE_FROM_CURSOR,
	ST7066_ERASE_TO_CURSOR,
	ST7066_ERASE_ALL,
};

void st7066_screen_init(struct st7066_screen *screen, const struct st7066_geometry *geometry,
			enum st7066_rom rom);
void st7066_screen_reset(struct st7066_screen *screen);
void st7066_screen_clear(struct st7066_screen *screen);
void st7066_screen_home(struct st7066_screen *screen);
void st7066_screen_set_width(struct st7066_screen *screen, unsigned int width);
void st7066_screen_pan_left(struct st7066_screen *screen);
void st7066_screen_pan_right(struct st7066_screen *screen);
unsigned int st7066_screen_cursor_style(const struct st7066_screen *screen);
void st7066_screen_set_cursor_style(struct st7066_screen *screen, unsigned int style);

void st7066_screen_put(struct st7066_screen *screen, u32 ch);
u32 *st7066_screen_previous_cell(struct st7066_screen *screen);
void st7066_screen_line_feed(struct st7066_screen *screen);
void st7066_screen_index(struct st7066_screen *screen);
void st7066_screen_reverse_index(struct st7066_screen *screen);
void st7066_screen_scroll_up(struct st7066_screen *screen, unsigned int count);
void st7066_screen_scroll_down(struct st7066_screen *screen, unsigned int count);

void st7066_screen_erase(struct st7066_screen *screen, enum st7066_erase_extent extent);
void st7066_screen_erase_row(struct st7066_screen *screen, enum st7066_erase_extent extent);
void st7066_screen_erase_cells(struct st7066_screen *screen, unsigned int count);
void st7066_screen_insert_cells(struct st7066_screen *screen, unsigned int count);
void st7066_screen_delete_cells(struct st7066_screen *screen, unsigned int count);
void st7066_screen_insert_rows(struct st7066_screen *screen, unsigned int count);
void st7066_screen_delete_rows(struct st7066_screen *screen, unsigned int count);

#endif
