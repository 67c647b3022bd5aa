/* SPDX-License-Identifier: GPL-2.0-only */
/* Claims the GPIO lines that a display's devicetree node names. */
#ifndef ST7066_GPIO_LINES_H
#define ST7066_GPIO_LINES_H

#include "hardware/properties.h"

struct gpio_desc;

/*
 * The index of each signal in an array of lines, and its bit in a mask of levels. The data lines
 * come first, so a byte is already the mask of its levels. Controller n has ST7066_LINE_E + n.
 */
enum st7066_line {
	ST7066_LINE_DB0 = 0,
	ST7066_LINE_DB7 = 7,
	ST7066_LINE_RS,
	ST7066_LINE_RW,
	ST7066_LINE_BACKLIGHT,
	ST7066_LINE_E,
	ST7066_LINE_COUNT = ST7066_LINE_E + ST7066_MAX_CONTROLLERS,
};

int st7066_lines_claim(struct device *dev, struct st7066_properties *properties,
		       struct gpio_desc *lines[ST7066_LINE_COUNT]);

#endif
