/* SPDX-License-Identifier: GPL-2.0-only */
/* Claims the GPIO lines that a display's devicetree node names. */
#ifndef ST7066_GPIO_LINES_H
#define ST7066_GPIO_LINES_H

#include "hardware/properties.h"

struct gpio_desc;

/*
 * The index of each of the display's signals in an array of lines, and its bit in a mask of
 * levels. The data lines DB0 to DB7 come first, so a byte is already the mask of its levels.
 * With 4-bit wiring, only DB4 to DB7 are wired. RS selects between an instruction and RAM, and
 * RW between a write and a read. Each of the display's one or two controllers has its own E
 * (enable) line, and that of controller n has the index ST7066_LINE_E + n.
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

/*
 * Claim the lines and store them in @lines. The number of E lines is recorded in @properties
 * as the number of controllers.
 */
int st7066_lines_claim(struct device *dev, struct st7066_properties *properties,
		       struct gpio_desc *lines[ST7066_LINE_COUNT]);

#endif
