// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds and draws the glyphs of the font.
 *
 * Braille has no sheet, because its dots can be computed from the code point.
 */
#include <linux/bsearch.h>
#include <linux/build_bug.h>
#include <linux/kernel.h>

#include "text/font.h"
#include "text/font/strip.h"
#include "text/lookalike.h"

static_assert(ST7066_STRIP_ROWS == ST7066_FONT_HEIGHT);

/* The code point of a braille character is this plus its pattern of eight bits. */
#define BRAILLE_BLANK	0x2800

/* Glyph IDs come in blocks of this size: block 0 is braille, then one block per sheet. */
#define IDS_PER_BLOCK	0x1000

static const struct st7066_sheet *const sheets[] = {
	&st7066_font_latin, &st7066_font_greek, &st7066_font_cyrillic,
	&st7066_font_symbols, &st7066_font_icons, &st7066_font_emoji, &st7066_font_kanji,
};

/* These are the bits of a braille pattern, for each of its four rows from the top down. */
static const struct {
	u8 left;
	u8 right;
} braille_bits[] = {
	{ 0x01, 0x08 },
	{ 0x02, 0x10 },
	{ 0x04, 0x20 },
	{ 0x40, 0x80 },
};

static int find_in_strip(const struct st7066_strip *strip, u32 ch)
{
	int position;

	for (position = 0; position < ST7066_STRIP_GLYPHS; position++) {
		if (strip->chars[position] == ch)
			return position;
	}
	return -1;
}

static int compare_with_strip(const void *key, const void *element)
{
	const struct st7066_strip *strip = element;
	const u32 *wanted = key;

	if (*wanted < strip->chars[0])
		return -1;
	if (find_in_strip(strip, *wanted) < 0)
		return 1;
	return 0;
}

/* Return the number of glyphs that come before @ch in @sheet, or -1 if it is not there. */
static int find_in_sheet(const struct st7066_sheet *sheet, u32 ch)
{
	const struct st7066_strip *strip;

	strip = bsearch(&ch, sheet->strips, sheet->count, sizeof(*strip), compare_with_strip);
	if (!strip)
		return -1;
	return (strip - sheet->strips) * ST7066_STRIP_GLYPHS + find_in_strip(strip, ch);
}

/* Return the ID of the glyph for @ch, or 0. Characters that look the same share one glyph. */
u16 st7066_font_find(u32 ch)
{
	unsigned int i;

	/*
	 * This also turns BRAILLE_BLANK into a space, so the empty pattern never gets an ID.
	 * st7066_font_braille() can thus use 0 for "not braille".
	 */
	ch = st7066_lookalike(ch);
	if (ch >= BRAILLE_BLANK && ch < BRAILLE_BLANK + ST7066_BRAILLE_GLYPHS)
		return ST7066_FIRST_GLYPH + ch - BRAILLE_BLANK;

	for (i = 0; i < ARRAY_SIZE(sheets); i++) {
		int index = find_in_sheet(sheets[i], ch);

		if (index >= 0)
			return (i + 1) * IDS_PER_BLOCK + index;
	}
	return 0;
}

/* Return the strip that holds @glyph, which must not be braille. */
static const struct st7066_strip *strip_of(u16 glyph)
{
	const struct st7066_sheet *sheet = sheets[glyph / IDS_PER_BLOCK - 1];
	unsigned int index = glyph % IDS_PER_BLOCK;

	return &sheet->strips[index / ST7066_STRIP_GLYPHS];
}

u32 st7066_font_character(u16 glyph)
{
	u8 braille = st7066_font_braille(glyph);

	if (braille)
		return BRAILLE_BLANK + braille;
	return strip_of(glyph)->chars[glyph % ST7066_STRIP_GLYPHS];
}

/* Each braille dot is drawn as a square of two by two of the display's dots. */
static void draw_braille(u8 braille, u8 rows[ST7066_FONT_HEIGHT])
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(braille_bits); i++) {
		u8 left = braille & braille_bits[i].left ? XX___ : _____;
		u8 right = braille & braille_bits[i].right ? ___XX : _____;

		rows[2 * i] = left | right;
		rows[2 * i + 1] = left | right;
	}
}

/* Bit 4 of a row is its leftmost dot. */
void st7066_font_draw(u16 glyph, u8 rows[ST7066_FONT_HEIGHT])
{
	u8 braille = st7066_font_braille(glyph);
	const struct st7066_strip *strip;
	unsigned int row;

	if (braille) {
		draw_braille(braille, rows);
		return;
	}

	strip = strip_of(glyph);
	for (row = 0; row < ST7066_FONT_HEIGHT; row++)
		rows[row] = strip->dots[row][glyph % ST7066_STRIP_GLYPHS];
}
