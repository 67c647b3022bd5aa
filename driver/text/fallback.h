/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_FALLBACK_H
#define ST7066_FALLBACK_H

#include <linux/types.h>

#include "text/table.h"
#include "uapi/st7066.h"

/**
 * enum st7066_loss - how much meaning is lost when one character is shown for another
 * @ST7066_LOSS_NONE: the right character is shown
 * @ST7066_LOSS_SLIGHT: the fallback is the other case, or has nearly the same shape: T for т
 * @ST7066_LOSS_MARK: the fallback lacks an accent or a tail: e for é
 * @ST7066_LOSS_ROUGH: the fallback is a different character with a similar shape: 6 for б
 * @ST7066_LOSS_WRONG: the fallback has only the sound or the general idea: f for ф, _ for ▃
 * @ST7066_LOSS_TOTAL: there is no fallback, so a question mark is shown
 *
 * The values are in order from best to worst, and code compares them.
 */
enum st7066_loss {
	ST7066_LOSS_NONE,
	ST7066_LOSS_SLIGHT,
	ST7066_LOSS_MARK,
	ST7066_LOSS_ROUGH,
	ST7066_LOSS_WRONG,
	ST7066_LOSS_TOTAL,
};

/*
 * Each table maps a character to a simpler one, such as α to a. The index is the loss of that
 * step. The table for ST7066_LOSS_NONE is empty, and ST7066_LOSS_TOTAL has none.
 */
extern const struct st7066_pair_table st7066_simplifications[ST7066_LOSS_TOTAL];

/**
 * struct st7066_fallbacks - what can be shown for a glyph of the font that has no slot
 * @glyph: the ID of the glyph that is wanted
 * @other_case: the ID of the glyph for the same letter in the other case, or 0
 * @base: the ID of the glyph for the same letter with one accent fewer, or 0
 * @code: the ROM code of the best fallback that needs no slot
 * @loss: how much meaning is lost by showing @code, as an &enum st7066_loss
 *
 * @other_case or @base can be shown only if another cell has already got a slot for it.
 * If the ROM has one of those letters, it is a candidate for @code instead.
 */
struct st7066_fallbacks {
	u16 glyph;
	u16 other_case;
	u16 base;
	u8 code;
	u8 loss;
};

u16 st7066_fallback_nearest(enum st7066_rom rom, u32 ch);
struct st7066_fallbacks st7066_fallbacks_for(enum st7066_rom rom, u16 glyph);
enum st7066_loss st7066_fallback_loss(const struct st7066_fallbacks *fallbacks, u16 shown);

#endif
