/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_SLOTS_H
#define ST7066_SLOTS_H

#include <linux/types.h>

#include "terminal/cgram.h"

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

/**
 * struct st7066_slots - which font glyph has which slot; it starts as all zero
 * @owner: for each slot, the ID of the glyph that was last assigned to it, or 0
 * @last_shown: for each slot, the value of @paint_count when a cell last showed it
 * @paint_count: the number of paints so far, which may wrap round
 * @available: the mask of the slots that hold no user's glyph, so that the font may use them
 * @shown: the mask of the slots whose owner is shown in this paint
 * @shown_before: the mask of the slots whose owner was shown in the previous paint
 * @previous: the glyphs that the previous paint needed, whether or not they got a slot
 *
 * A slot is free if it is available and not shown, even if it still has an owner.
 */
struct st7066_slots {
	u16 owner[ST7066_CGRAM_CODES];
	u32 last_shown[ST7066_CGRAM_CODES];
	u32 paint_count;
	u8 available;
	u8 shown;
	u8 shown_before;
	struct st7066_glyph_counts previous;
};

void st7066_glyph_counts_add(struct st7066_glyph_counts *counts, u16 glyph);
void st7066_slots_allocate(struct st7066_slots *slots, u8 available,
			   const struct st7066_glyph_counts *needed, enum st7066_rom rom);
void st7066_slots_assign_free(struct st7066_slots *slots, const struct st7066_glyph_counts *needed);
u8 st7066_slots_code(const struct st7066_slots *slots, u16 glyph, enum st7066_rom rom);

#endif
