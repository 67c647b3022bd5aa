/* SPDX-License-Identifier: GPL-2.0-only */
/* The bus for a display whose pins are wired to GPIO lines. */
#ifndef ST7066_GPIO_H
#define ST7066_GPIO_H

#include "hardware/bus.h"
#include "hardware/properties.h"

struct st7066_bus *st7066_gpio_create(struct device *dev, struct st7066_properties *properties);

#endif
