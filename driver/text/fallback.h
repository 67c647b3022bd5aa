/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_FALLBACK_H
#define ST7066_FALLBACK_H

#include <linux/types.h>

#include "text/loss.h"
#include "uapi/st7066.h"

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
