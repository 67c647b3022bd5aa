/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_GLYPH_COUNTS_H
#define ST7066_GLYPH_COUNTS_H

#include <linux/types.h>

/*
 * The list is kept on the stack, so it has a limit. Real text needs fewer different glyphs
 * than this. Any further glyphs are not counted, and are shown as fallbacks.
 */
#define ST7066_MAX_COUNTED_GLYPHS	64

/**
 * struct st7066_glyph_counts - the font glyphs that the text needs; it starts as all zero
 * @length: the number of different glyphs
 * @glyphs: the ID of each glyph, in the order in which they first appear in the text
 * @cells: for each glyph, the number of cells that show it
 */
struct st7066_glyph_counts {
	unsigned int length;
	u16 glyphs[ST7066_MAX_COUNTED_GLYPHS];
	u8 cells[ST7066_MAX_COUNTED_GLYPHS];
};

void st7066_glyph_counts_add(struct st7066_glyph_counts *counts, u16 glyph);
unsigned int st7066_glyph_counts_increase(const struct st7066_glyph_counts *from,
					  const struct st7066_glyph_counts *to);

#endif
