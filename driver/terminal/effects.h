/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_EFFECTS_H
#define ST7066_EFFECTS_H

#include <linux/types.h>

/**
 * struct st7066_effects - what a write asks for besides changes to the screen
 * @set_brightness: the backlight is to be set to @brightness
 * @brightness: the level that was asked for last, up to %ST7066_BACKLIGHT_MAX
 * @flash: the backlight is to come on for a few seconds
 */
struct st7066_effects {
	bool set_brightness;
	u8 brightness;
	bool flash;
};

static inline void st7066_effects_set_brightness(struct st7066_effects *effects, u8 brightness)
{
	effects->set_brightness = true;
	effects->brightness = brightness;
}

#endif
