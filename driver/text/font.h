/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The font has glyphs for characters that the ROM lacks.
 *
 * A glyph is known by a 16-bit ID. IDs start above the ROM's 8-bit codes, so that one u16 can
 * hold either. They stay below 0x8000, which leaves the higher values free for callers to use.
 * The ID 0 means "no glyph".
 */
#ifndef ST7066_FONT_H
#define ST7066_FONT_H

#include <linux/types.h>

#define ST7066_FONT_HEIGHT	8

/* The first IDs belong to the braille patterns, in Unicode's order. */
#define ST7066_FIRST_GLYPH	0x100
#define ST7066_BRAILLE_GLYPHS	0x100

u16 st7066_font_find(u32 ch);
u32 st7066_font_character(u16 glyph);
void st7066_font_draw(u16 glyph, u8 rows[ST7066_FONT_HEIGHT]);

/*
 * Return the braille pattern that @glyph shows, or 0 if it is not braille. As in Unicode,
 * bit 0 is braille's dot 1, and bit 7 is dot 8.
 */
static inline u8 st7066_font_braille(u16 glyph)
{
	if (glyph >= ST7066_FIRST_GLYPH + ST7066_BRAILLE_GLYPHS)
		return 0;
	return glyph - ST7066_FIRST_GLYPH;
}

#endif
