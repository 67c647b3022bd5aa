// SPDX-License-Identifier: GPL-2.0-only
/*
 * The user's glyphs, in the screen's copy of CGRAM. Here a @slot is the number by which users
 * know it, which differs from its code with the tall font.
 */
#include <linux/bits.h>
#include <linux/string.h>

#include "terminal/cgram.h"

static unsigned int st7066_cgram_code(const struct st7066_screen *screen, unsigned int slot)
{
	return slot * st7066_cgram_codes_per_slot(st7066_cgram_is_tall(screen));
}

bool st7066_cgram_has_slot(const struct st7066_screen *screen, unsigned int slot)
{
	return slot < st7066_cgram_slots(st7066_cgram_is_tall(screen));
}

bool st7066_cgram_fits(const struct st7066_screen *screen, const u8 rows[ST7066_GLYPH_ROWS_MAX])
{
	unsigned int height = st7066_cgram_height(st7066_cgram_is_tall(screen));
	unsigned int row;

	for (row = 0; row < ST7066_GLYPH_ROWS_MAX; row++) {
		u8 allowed = row < height ? ST7066_GLYPH_ROW_MASK : 0;

		if (rows[row] & ~allowed)
			return false;
	}
	return true;
}

/* Set the first @count rows of the glyph that @code shows, and reserve its slot for the user. */
void st7066_cgram_set_rows(struct st7066_screen *screen, unsigned int code, const u8 *rows,
			   unsigned int count)
{
	memcpy(&screen->cgram[code * ST7066_CGRAM_STRIDE], rows, count);
	screen->defined |= BIT(st7066_cgram_first_code(code, st7066_cgram_is_tall(screen)));
}

/* Set the whole glyph in @slot, which must exist. */
void st7066_cgram_define(struct st7066_screen *screen, unsigned int slot, const u8 *rows)
{
	st7066_cgram_set_rows(screen, st7066_cgram_code(screen, slot), rows,
			      st7066_cgram_height(st7066_cgram_is_tall(screen)));
}

/* Return the rows of the user's glyph in @slot, or NULL if the user has not defined it. */
const u8 *st7066_cgram_rows(const struct st7066_screen *screen, unsigned int slot)
{
	unsigned int code = st7066_cgram_code(screen, slot);

	if (!(screen->defined & BIT(code)))
		return NULL;
	return &screen->cgram[code * ST7066_CGRAM_STRIDE];
}

/* Return the raw code that shows the user's glyph in @slot, or 0 if it is not defined. */
u32 st7066_cgram_character(const struct st7066_screen *screen, unsigned int slot)
{
	if (!st7066_cgram_rows(screen, slot))
		return 0;
	return ST7066_RAW_BASE + st7066_cgram_code(screen, slot);
}

/*
 * Give @slot back to the font. Cells that showed the user's glyph become blank, because they
 * would otherwise show whichever glyph is put in the slot next.
 */
void st7066_cgram_release(struct st7066_screen *screen, unsigned int slot)
{
	unsigned int code = st7066_cgram_code(screen, slot);
	bool tall = st7066_cgram_is_tall(screen);
	unsigned int i;

	memset(&screen->cgram[code * ST7066_CGRAM_STRIDE], 0, st7066_cgram_height(tall));
	screen->defined &= ~BIT(code);

	for (i = 0; i < ST7066_MAX_CELLS; i++) {
		u32 raw = screen->cells[i] - ST7066_RAW_BASE;

		if (st7066_code_is_cgram(raw) && st7066_cgram_first_code(raw, tall) == code)
			screen->cells[i] = ' ';
	}
}
