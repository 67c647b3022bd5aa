/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_COLOUR_BACKLIGHT_H
#define LIB_COLOUR_BACKLIGHT_H

#include <limits.h>
#include <stdbool.h>
#include <stdint.h>

#define COLOUR_LEDS	3

/**
 * struct colour_backlight - the LEDs of one display, in the order of their names
 * @folders: each LED's folder in /sys/class/leds
 * @fds: each LED's brightness file, between colour_backlight_open() and colour_backlight_close()
 * @dims: the LEDs have levels from 0 to 255; otherwise the kernel takes any level above 0 as 1
 */
struct colour_backlight {
	char folders[COLOUR_LEDS][sizeof("/sys/class/leds/") + NAME_MAX];
	int fds[COLOUR_LEDS];
	bool dims;
};

bool colour_backlight_find(struct colour_backlight *backlight, int display_fd);

/* The functions that return an int return 0 or a negative errno. */
int colour_backlight_open(struct colour_backlight *backlight);
void colour_backlight_close(struct colour_backlight *backlight);
int colour_backlight_get(const struct colour_backlight *backlight, uint8_t levels[COLOUR_LEDS]);
int colour_backlight_set(const struct colour_backlight *backlight,
			 const uint8_t levels[COLOUR_LEDS]);

#endif
