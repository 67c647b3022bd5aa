/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_OSC_H
#define ST7066_OSC_H

#include <linux/types.h>

#include "terminal/effects.h"
#include "terminal/state.h"

#define ST7066_OSC_GLYPH	"7066;glyph;"
#define ST7066_OSC_BACKLIGHT	"7066;backlight;"

enum st7066_osc_part {
	ST7066_OSC_PREFIX,	/* the start, which may become one of the two prefixes above */
	ST7066_OSC_SLOT,
	ST7066_OSC_ROWS,
	ST7066_OSC_LEVEL,
	ST7066_OSC_IGNORED,	/* the rest of a string that is unknown or malformed */
};

/**
 * struct st7066_osc - the OSC string that is being read; it starts as all zero
 * @part: which part of the string the next character belongs to
 * @length: how much of @part has been read. For the prefix, this counts characters, and
 *	for the rows it counts hex digits. For a number it is 1 once there has been a digit.
 * @number: the slot or the brightness
 * @prefix: the characters of the prefix so far
 * @rows: the glyph's dots, from the top row down
 */
struct st7066_osc {
	enum st7066_osc_part part;
	u8 length;
	u8 number;
	char prefix[sizeof(ST7066_OSC_BACKLIGHT)];
	u8 rows[ST7066_GLYPH_ROWS_MAX];
};

void st7066_osc_add(struct st7066_osc *osc, u32 ch);
void st7066_osc_execute(const struct st7066_osc *osc, struct st7066_screen *screen,
			struct st7066_effects *effects);

#endif
