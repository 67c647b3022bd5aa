/* SPDX-License-Identifier: GPL-2.0-only */
/* The devicetree properties that every display has, whichever bus it is on. */
#ifndef ST7066_PROPERTIES_H
#define ST7066_PROPERTIES_H

#include <linux/types.h>

#include "geometry.h"

struct device;

/**
 * struct st7066_properties - what a devicetree node says about its display, after validation
 * @geometry: the display's size and layout
 * @rom: the ROM that the controller is said to have
 * @min_oscillator_hz: the lowest frequency at which the controller's clock might run
 * @settle_ns: the time that an edge needs to reach the display, over a long cable or through
 *	a slow level shifter
 * @read_safe: the driver may read from the display. Without this it must not, because a
 *	5 V display that answers a read damages 3.3 V pins.
 */
struct st7066_properties {
	struct st7066_geometry geometry;
	enum st7066_rom rom;
	u32 min_oscillator_hz;
	u32 settle_ns;
	bool read_safe;
};

int st7066_properties_read(struct device *dev, struct st7066_properties *properties);
int st7066_properties_set_controllers(struct device *dev, struct st7066_properties *properties,
				      unsigned int controllers, const char *second_e_source);
int st7066_properties_parse_rom(const char *name);

#endif
