// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides, for each paint, which glyphs of the font get a slot. The glyph in a slot is called
 * its owner.
 *
 * If there are enough slots, they work as a cache. A glyph that owns a slot keeps it. Each
 * other glyph gets the least recently used of the free slots. So a glyph that leaves the
 * screen and soon returns is usually still in CGRAM.
 *
 * If there is a shortage, some glyphs must be shown as a fallback. text/fallback.c grades how
 * much each fallback loses, and st7066_loss_cost[] gives each grade a cost for one cell. The
 * allocator then lowers the total cost, a slot at a time:
 *
 *  1. Each glyph in view that already owns a slot keeps it for now.
 *  2. Find the glyph whose fallback costs the most, over all the cells that show it.
 *  3. Take a free slot if there is one. If not, find the slot whose eviction would add
 *     the least cost, for its owner and for the glyphs that use it as their fallback.
 *  4. If the eviction costs less than the glyph's fallback does, reassign the slot and go
 *     back to step 2. Otherwise stop.
 *
 * Each reassignment lowers the total cost, so the loop ends.
 *
 * Two more rules keep letters from changing their shape as text scrolls past. First, evicting
 * a glyph that the previous paint showed costs double. Second, if a paint has nearly the same
 * glyphs as the previous one, a glyph whose fallback is nearly right does not ask for a slot.
 * The next letter that scrolls in would only take that slot away again.
 */
#include <linux/bitops.h>
#include <linux/minmax.h>

#include "render/slots.h"
#include "text/fallback.h"

/* The cost of evicting a glyph is multiplied by this if the previous paint showed it. */
#define SHOWN_BEFORE_FACTOR	2

/*
 * Two paints have "nearly the same glyphs" if at most this many cells with a glyph appear, and
 * at most this many disappear. That allows for two lines of text that each scroll by one
 * column.
 */
#define SMALL_CHANGE_CELLS	2

#define NO_SLOT			(-1)

/*
 * This is the cost of one cell for each grade of loss. The grades up to ROUGH are still
 * readable. A single wrong character costs more than a full screen of readable fallbacks, even
 * after SHOWN_BEFORE_FACTOR is applied.
 */
static const u16 st7066_loss_cost[] = {
	[ST7066_LOSS_NONE] = 0,
	[ST7066_LOSS_SLIGHT] = 1,
	[ST7066_LOSS_MARK] = 3,
	[ST7066_LOSS_ROUGH] = 8,
	[ST7066_LOSS_WRONG] = 4096,
	[ST7066_LOSS_TOTAL] = 16384,
};

/**
 * struct st7066_shortage - the working state for a paint that has more glyphs than slots
 * @slots: the slots that are being shared out
 * @needed: the glyphs that are in view, and the number of cells that show each
 * @fallbacks: for each glyph in @needed, what could be shown in its place
 * @accepted_loss: a glyph whose fallback loses no more than this does not ask for a slot
 */
struct st7066_shortage {
	struct st7066_slots *slots;
	const struct st7066_glyph_counts *needed;
	struct st7066_fallbacks fallbacks[ST7066_MAX_COUNTED_GLYPHS];
	enum st7066_loss accepted_loss;
};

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
static unsigned int st7066_glyph_counts_increase(const struct st7066_glyph_counts *from,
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

static int st7066_slots_find(const struct st7066_slots *slots, u16 glyph)
{
	int code;

	for (code = 0; code < ST7066_CGRAM_CODES; code++)
		if (slots->owner[code] == glyph)
			return code;
	return NO_SLOT;
}

static u32 st7066_slots_age(const struct st7066_slots *slots, unsigned int code)
{
	return slots->paint_count - slots->last_shown[code];
}

/*
 * Return NO_SLOT if none is free. A tie goes to the highest slot, because users tend to define
 * their glyphs from 0 up.
 */
static int st7066_slots_oldest_free(const struct st7066_slots *slots)
{
	u8 free = slots->available & ~slots->shown;
	int code, oldest = NO_SLOT;

	for (code = 0; code < ST7066_CGRAM_CODES; code++) {
		if (!(free & BIT(code)))
			continue;
		if (oldest == NO_SLOT ||
		    st7066_slots_age(slots, code) >= st7066_slots_age(slots, oldest))
			oldest = code;
	}
	return oldest;
}

static void st7066_slots_assign(struct st7066_slots *slots, unsigned int code, u16 glyph)
{
	slots->owner[code] = glyph;
	slots->shown |= BIT(code);
	slots->shown_before &= ~BIT(code);
}

static void st7066_slots_keep_owned(struct st7066_slots *slots,
				    const struct st7066_glyph_counts *needed)
{
	unsigned int i;

	for (i = 0; i < needed->length; i++) {
		int code = st7066_slots_find(slots, needed->glyphs[i]);

		if (code != NO_SLOT)
			slots->shown |= BIT(code);
	}
}

/* Give the free slots to the glyphs in @needed that have none, in order, until they run out. */
void st7066_slots_assign_free(struct st7066_slots *slots, const struct st7066_glyph_counts *needed)
{
	unsigned int i;

	st7066_slots_keep_owned(slots, needed);
	for (i = 0; i < needed->length && slots->shown != slots->available; i++) {
		u16 glyph = needed->glyphs[i];

		if (st7066_slots_find(slots, glyph) == NO_SLOT)
			st7066_slots_assign(slots, st7066_slots_oldest_free(slots), glyph);
	}
}

/*
 * Find the best way to show a glyph, from the ROM and from the slots in the mask @usable.
 * On entry, @fallbacks has the code and the loss of the ROM's best character. Return a
 * copy, which has the code and the loss of the best slot instead if that slot is at least
 * as good. The glyph's own slot loses nothing.
 */
static struct st7066_fallbacks st7066_slots_best(const struct st7066_slots *slots, u8 usable,
						 struct st7066_fallbacks fallbacks)
{
	unsigned int code;

	for (code = 0; code < ST7066_CGRAM_CODES; code++) {
		enum st7066_loss loss;

		if (!(usable & BIT(code)))
			continue;
		loss = st7066_fallback_loss(&fallbacks, slots->owner[code]);
		if (loss <= fallbacks.loss && loss != ST7066_LOSS_TOTAL) {
			fallbacks.code = code;
			fallbacks.loss = loss;
		}
	}
	return fallbacks;
}

/*
 * This is step 2. Return the glyph whose fallback costs the most, and store that cost in
 * @highest_cost. Return 0 if the loss of every glyph is accepted.
 */
static u16 st7066_shortage_costliest_glyph(const struct st7066_shortage *shortage,
					   u32 *highest_cost)
{
	const struct st7066_glyph_counts *needed = shortage->needed;
	const struct st7066_slots *slots = shortage->slots;
	unsigned int i;
	u16 glyph = 0;

	*highest_cost = 0;
	for (i = 0; i < needed->length; i++) {
		u8 loss = st7066_slots_best(slots, slots->shown, shortage->fallbacks[i]).loss;
		u32 cost = needed->cells[i] * st7066_loss_cost[loss];

		if (loss > shortage->accepted_loss && cost > *highest_cost) {
			*highest_cost = cost;
			glyph = needed->glyphs[i];
		}
	}
	return glyph;
}

/*
 * Return the cost of evicting the owner of a slot. The owner would need a fallback, and each
 * glyph that uses the slot as its fallback would need a different one.
 */
static u32 st7066_shortage_eviction_cost(const struct st7066_shortage *shortage, unsigned int code)
{
	const struct st7066_glyph_counts *needed = shortage->needed;
	const struct st7066_slots *slots = shortage->slots;
	u8 other_slots = slots->shown & ~BIT(code);
	unsigned int i;
	u32 cost = 0;

	for (i = 0; i < needed->length; i++) {
		u8 loss_with, loss_without;

		loss_with = st7066_fallback_loss(&shortage->fallbacks[i], slots->owner[code]);
		if (loss_with == ST7066_LOSS_TOTAL)
			continue;
		loss_without = st7066_slots_best(slots, other_slots, shortage->fallbacks[i]).loss;
		if (loss_without > loss_with)
			cost += needed->cells[i] *
				(st7066_loss_cost[loss_without] - st7066_loss_cost[loss_with]);
	}

	if (slots->shown_before & BIT(code))
		cost *= SHOWN_BEFORE_FACTOR;
	return cost;
}

/*
 * This is step 3. Return a free slot, or else the slot that is cheapest to evict. Return
 * NO_SLOT if every eviction would cost @limit or more. The search runs backwards, so that
 * a tie evicts the glyph that comes last in the text.
 */
static int st7066_shortage_cheapest_slot(const struct st7066_shortage *shortage, u32 limit)
{
	int cheapest = st7066_slots_oldest_free(shortage->slots);
	int i;

	if (cheapest != NO_SLOT)
		return cheapest;

	for (i = shortage->needed->length - 1; i >= 0; i--) {
		int code = st7066_slots_find(shortage->slots, shortage->needed->glyphs[i]);
		u32 cost;

		if (code == NO_SLOT)
			continue;
		cost = st7066_shortage_eviction_cost(shortage, code);
		if (cost < limit) {
			limit = cost;
			cheapest = code;
		}
	}
	return cheapest;
}

static bool st7066_slots_change_is_small(const struct st7066_slots *slots,
					 const struct st7066_glyph_counts *needed)
{
	return st7066_glyph_counts_increase(&slots->previous, needed) <= SMALL_CHANGE_CELLS &&
	       st7066_glyph_counts_increase(needed, &slots->previous) <= SMALL_CHANGE_CELLS;
}

/* Share too few slots among @needed, by the four steps at the top of this file. */
static void st7066_slots_assign_by_cost(struct st7066_slots *slots,
					const struct st7066_glyph_counts *needed,
					enum st7066_rom rom)
{
	struct st7066_shortage shortage = {
		.slots = slots,
		.needed = needed,
		.accepted_loss = ST7066_LOSS_NONE,
	};
	unsigned int i;

	for (i = 0; i < needed->length; i++)
		shortage.fallbacks[i] = st7066_fallbacks_for(rom, needed->glyphs[i]);
	if (st7066_slots_change_is_small(slots, needed))
		shortage.accepted_loss = ST7066_LOSS_SLIGHT;

	st7066_slots_keep_owned(slots, needed);
	for (;;) {
		u16 glyph;
		u32 cost;
		int code;

		glyph = st7066_shortage_costliest_glyph(&shortage, &cost);
		if (!glyph)
			return;
		code = st7066_shortage_cheapest_slot(&shortage, cost);
		if (code == NO_SLOT)
			return;
		st7066_slots_assign(slots, code, glyph);
	}
}

/* Start a new paint, and share the slots in the mask @available among the glyphs in view. */
void st7066_slots_allocate(struct st7066_slots *slots, u8 available,
			   const struct st7066_glyph_counts *needed, enum st7066_rom rom)
{
	unsigned int code;

	for (code = 0; code < ST7066_CGRAM_CODES; code++) {
		if (!(available & BIT(code)))
			slots->owner[code] = 0;
		if (slots->shown & BIT(code))
			slots->last_shown[code] = slots->paint_count;
	}
	slots->paint_count++;
	slots->available = available;
	slots->shown_before = slots->shown;
	slots->shown = 0;

	if (needed->length <= hweight8(available))
		st7066_slots_assign_free(slots, needed);
	else
		st7066_slots_assign_by_cost(slots, needed, rom);
	slots->previous = *needed;
}

/* Return the character code that shows @glyph, or else its best fallback's code. */
u8 st7066_slots_code(const struct st7066_slots *slots, u16 glyph, enum st7066_rom rom)
{
	int code = st7066_slots_find(slots, glyph);

	if (code != NO_SLOT && (slots->shown & BIT(code)))
		return code;
	return st7066_slots_best(slots, slots->shown, st7066_fallbacks_for(rom, glyph)).code;
}
