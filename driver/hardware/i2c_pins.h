/* SPDX-License-Identifier: GPL-2.0-only */
/* Reads from the devicetree how an I2C port expander's pins are wired to the display. */
#ifndef ST7066_I2C_PINS_H
#define ST7066_I2C_PINS_H

#include <linux/types.h>

#include "hardware/properties.h"

/* An expander has too few pins for 8 data lines, so only DB4 to DB7 are wired. */
#define ST7066_EXPANDER_DATA_LINES	4

/**
 * struct st7066_pins - the expander's pin for each of the display's signals
 * @rs: register select
 * @rw: read or write
 * @enable: the E line of each controller
 * @data: the data lines DB4 to DB7
 * @backlight: the backlight's switch
 * @backlight_active_low: the backlight is on while its pin is low
 *
 * Pin n is stored as BIT(n), and a signal that is not wired as 0.
 */
struct st7066_pins {
	u8 rs;
	u8 rw;
	u8 enable[ST7066_MAX_CONTROLLERS];
	u8 data[ST7066_EXPANDER_DATA_LINES];
	u8 backlight;
	bool backlight_active_low;
};

int st7066_pins_read(struct device *dev, struct st7066_properties *properties,
		     struct st7066_pins *pins);
int st7066_pins_check_absent(struct device *dev);
int st7066_pins_reject_read_safe(struct device *dev);

#endif
