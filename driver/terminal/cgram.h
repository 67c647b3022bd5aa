/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * With the 5x8 font there are eight slots, and character codes 0 to 7 show them. A glyph
 * of the 5x11 ("tall") font takes twice the room, so there are four slots, and codes 0, 2,
 * 4 and 6 show them. Each odd code then shows the same glyph as the code before it. With
 * either font, codes 8 to 15 repeat codes 0 to 7.
 */
#ifndef ST7066_CGRAM_H
#define ST7066_CGRAM_H

#include <linux/bits.h>
#include <linux/types.h>

#include "terminal/screen.h"

#define ST7066_CGRAM_CODES	8
#define ST7066_CGRAM_STRIDE	8

#define ST7066_NORMAL_GLYPH_HEIGHT	8
#define ST7066_TALL_GLYPH_HEIGHT	11

/* The controller ignores the other bits of a glyph's row. */
#define ST7066_GLYPH_ROW_MASK	GENMASK(ST7066_GLYPH_WIDTH - 1, 0)

/* These helpers are inline because rendering and planning call them for each cell or dot row. */

static inline bool st7066_code_is_cgram(unsigned int code)
{
	return code < 2 * ST7066_CGRAM_CODES;
}

static inline unsigned int st7066_cgram_codes_per_slot(bool tall)
{
	return tall ? 2 : 1;
}

/*
 * Return the lowest code that shows the same glyph as @code. The driver identifies a slot
 * by that code in all its arrays and bit masks.
 */
static inline unsigned int st7066_cgram_first_code(unsigned int code, bool tall)
{
	code %= ST7066_CGRAM_CODES;
	return tall ? code - code % 2 : code;
}

static inline unsigned int st7066_cgram_slots(bool tall)
{
	return ST7066_CGRAM_CODES / st7066_cgram_codes_per_slot(tall);
}

static inline unsigned int st7066_cgram_height(bool tall)
{
	return tall ? ST7066_TALL_GLYPH_HEIGHT : ST7066_NORMAL_GLYPH_HEIGHT;
}

/* The controller has the 5x11 font only in one-line mode. */
static inline bool st7066_cgram_is_tall(const struct st7066_screen *screen)
{
	return screen->tall_font && !screen->two_line;
}

bool st7066_cgram_has_slot(const struct st7066_screen *screen, unsigned int slot);
bool st7066_cgram_fits(const struct st7066_screen *screen, const u8 rows[ST7066_GLYPH_ROWS_MAX]);
void st7066_cgram_set_rows(struct st7066_screen *screen, unsigned int code, const u8 *rows,
			   unsigned int count);
void st7066_cgram_define(struct st7066_screen *screen, unsigned int slot, const u8 *rows);
const u8 *st7066_cgram_rows(const struct st7066_screen *screen, unsigned int slot);
u32 st7066_cgram_character(const struct st7066_screen *screen, unsigned int slot);
void st7066_cgram_release(struct st7066_screen *screen, unsigned int slot);

#endif
