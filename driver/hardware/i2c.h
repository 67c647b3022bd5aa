/* SPDX-License-Identifier: GPL-2.0-only */
/* The three kinds of chip through which a display can be on an I2C bus. */
#ifndef ST7066_I2C_H
#define ST7066_I2C_H

#include "hardware/bus.h"
#include "hardware/properties.h"

struct i2c_client;

/* These make no transfer, so they work with no chip present. */
struct st7066_bus *st7066_pcf8574_create(struct i2c_client *client,
					 struct st7066_properties *properties);
struct st7066_bus *st7066_mcp23008_create(struct i2c_client *client,
					  struct st7066_properties *properties);
struct st7066_bus *st7066_aip31068_create(struct i2c_client *client,
					  struct st7066_properties *properties);

#endif
