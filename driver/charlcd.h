/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_CHARLCD_H
#define ST7066_CHARLCD_H

#include <linux/types.h>

#include "screen.h"

/* The longest command, a glyph, has 21 bytes after its ESC. */
#define ST7066_CHARLCD_MAX_COMMAND	24

enum st7066_charlcd_light {
	ST7066_CHARLCD_LIGHT_KEEP,
	ST7066_CHARLCD_LIGHT_ON,
	ST7066_CHARLCD_LIGHT_OFF,
};

/**
 * struct st7066_charlcd - the state of the protocol; all zero at the start
 * @escaped: an ESC has come, and its command is not complete
 * @length: bytes in @command
 * @command: what has followed the ESC
 * @light: the last thing asked of the backlight; for the caller to do and reset
 * @flash: a flash of the backlight is asked for; likewise
 */
struct st7066_charlcd {
	bool escaped;
	u8 length;
	u8 command[ST7066_CHARLCD_MAX_COMMAND];
	enum st7066_charlcd_light light;
	bool flash;
};

void st7066_charlcd_write(struct st7066_charlcd *charlcd, struct st7066_screen *screen,
			  const u8 *bytes, size_t count);

#endif
