/* SPDX-License-Identifier: GPL-2.0-only */
/* The three kinds of chip through which a display can be on an I2C bus. */
#ifndef ST7066_I2C_H
#define ST7066_I2C_H

#include "hardware/bus.h"
#include "hardware/properties.h"

struct i2c_client;

/**
 * struct st7066_i2c_variant - one kind of I2C chip
 * @create_bus: reads the wiring from the client's devicetree node, and records in the
 *	properties how many controllers the display has. It returns the bus, which is freed
 *	at unbind, or an ERR_PTR(). It makes no transfer, so it works with no chip present.
 */
struct st7066_i2c_variant {
	struct st7066_bus *(*create_bus)(struct i2c_client *client,
					 struct st7066_properties *properties);
};

extern const struct st7066_i2c_variant st7066_pcf8574;
extern const struct st7066_i2c_variant st7066_mcp23008;

extern const struct st7066_i2c_variant st7066_aip31068;

#endif
