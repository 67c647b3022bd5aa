// SPDX-License-Identifier: GPL-2.0-only
#include <linux/minmax.h>

#include "render/glyph_counts.h"

/* Return the index of @glyph in the list, or the list's length if it is not there. */
static unsigned int st7066_glyph_counts_find(const struct st7066_glyph_counts *counts, u16 glyph)
{
	unsigned int i = 0;

	while (i < counts->length && counts->glyphs[i] != glyph)
		i++;
	return i;
}

void st7066_glyph_counts_add(struct st7066_glyph_counts *counts, u16 glyph)
{
	unsigned int i = st7066_glyph_counts_find(counts, glyph);

	if (i == ST7066_MAX_COUNTED_GLYPHS)
		return;
	if (i == counts->length)
		counts->glyphs[counts->length++] = glyph;
	counts->cells[i]++;
}

/*
 * Measure how much the text has changed. For each glyph that more cells show in @to than in
 * @from, take the increase, and return the sum. Positions are not compared, so a glyph that
 * has only moved does not count.
 */
unsigned int st7066_glyph_counts_increase(const struct st7066_glyph_counts *from,
					  const struct st7066_glyph_counts *to)
{
	unsigned int i, added = 0;

	for (i = 0; i < to->length; i++) {
		unsigned int j = st7066_glyph_counts_find(from, to->glyphs[i]);

		added += to->cells[i];
		if (j < from->length)
			added -= min(to->cells[i], from->cells[j]);
	}
	return added;
}
