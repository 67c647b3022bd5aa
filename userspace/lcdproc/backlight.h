/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_BACKLIGHT_H
#define LCDPROC_BACKLIGHT_H

#include "display.h"
#include "lib/colour-backlight.h"

/**
 * struct backlight - what LCDd wants of the backlight, and the LEDs of a colour backlight
 * @is_on: LCDd has asked for "on"
 * @on_brightness: the brightness for "on", in thousandths
 * @off_brightness: the brightness for "off"
 * @leds: the colour backlight, if @has_leds
 * @has_leds: the display has had a colour backlight since LCDd started
 * @leds_are_open: the files of @leds are open
 * @reported_error: the errno last logged for a failure to open them, or 0
 * @colour: the levels that the user gave the LEDs
 * @seen: the LEDs' levels when they were last read
 * @user_set_leds: @seen is the user's doing, and not the plug-in's
 * @last_brightness: the brightness in the last redraw, or -1 before the first
 */
struct backlight {
	bool is_on;
	int on_brightness;
	int off_brightness;
	struct colour_backlight leds;
	bool has_leds;
	bool leds_are_open;
	int reported_error;
	u8 colour[COLOUR_LEDS];
	u8 seen[COLOUR_LEDS];
	bool user_set_leds;
	int last_brightness;
};

void backlight_open(struct backlight *backlight, const struct display *display);
void backlight_close(struct backlight *backlight);
u8 backlight_level(const struct backlight *backlight, const struct display *display);
void backlight_update_leds(struct backlight *backlight, const struct display *display);

#endif
