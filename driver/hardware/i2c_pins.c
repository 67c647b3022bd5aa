// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads from the devicetree how an I2C port expander's pins are wired to the display.
 *
 * Each kind of expander has a default wiring, taken from the most common adapter board that
 * uses it. A devicetree node needs to name only the pins that differ. No pin may end up with
 * two signals.
 */
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/property.h>

#include "hardware/i2c_pins.h"

#define ST7066_EXPANDER_PINS		8
#define ST7066_ACTIVE_LOW_PROPERTY	"sitronix,backlight-active-low"

/**
 * struct st7066_pin_property - a devicetree property that lists pin numbers
 * @name: the name of the property
 * @offset: where in &struct st7066_pins its pins are stored, each as the mask BIT(pin)
 * @min_count: how many pins it must list
 * @max_count: how many pins it may list
 * @count_text: the allowed number of pins in words, for the error message
 * @optional: the display works without this signal. If the node gives its default pin to
 *	another signal, the optional signal is taken to be unwired.
 */
struct st7066_pin_property {
	const char *name;
	size_t offset;
	int min_count;
	int max_count;
	const char *count_text;
	bool optional;
};

static const struct st7066_pin_property st7066_pin_properties[] = {
	{
		.name = "sitronix,rs-pin",
		.offset = offsetof(struct st7066_pins, rs),
		.min_count = 1,
		.max_count = 1,
		.count_text = "1 pin",
	}, {
		.name = "sitronix,enable-pins",
		.offset = offsetof(struct st7066_pins, enable),
		.min_count = 1,
		.max_count = ST7066_MAX_CONTROLLERS,
		.count_text = "1 pin, or 2 for a 40x4",
	}, {
		.name = "sitronix,data-pins",
		.offset = offsetof(struct st7066_pins, data),
		.min_count = ST7066_EXPANDER_DATA_LINES,
		.max_count = ST7066_EXPANDER_DATA_LINES,
		.count_text = "4 pins",
	}, {
		.name = "sitronix,rw-pin",
		.offset = offsetof(struct st7066_pins, rw),
		.min_count = 1,
		.max_count = 1,
		.count_text = "1 pin",
		.optional = true,
	}, {
		.name = "sitronix,backlight-pin",
		.offset = offsetof(struct st7066_pins, backlight),
		.min_count = 1,
		.max_count = 1,
		.count_text = "1 pin",
		.optional = true,
	},
};

/* For each pin, @used_by has the name of the property that has taken it, or NULL. */
static int st7066_pins_read_property(struct device *dev, const struct st7066_pin_property *property,
				     struct st7066_pins *pins,
				     const char *used_by[ST7066_EXPANDER_PINS])
{
	u32 numbers[ST7066_EXPANDER_DATA_LINES];
	u8 *masks = (u8 *)pins + property->offset;
	const char *name = property->name;
	int count, i, ret = -EINVAL;

	count = device_property_count_u32(dev, name);
	if (count >= property->min_count && count <= property->max_count)
		ret = device_property_read_u32_array(dev, name, numbers, count);
	if (ret)
		return dev_err_probe(dev, -EINVAL, "%s must list %s\n", name, property->count_text);

	for (i = 0; i < count; i++) {
		u32 pin = numbers[i];

		if (pin >= ST7066_EXPANDER_PINS)
			return dev_err_probe(dev, -EINVAL, "%s must be from 0 to 7\n", name);
		if (used_by[pin])
			return dev_err_probe(dev, -EINVAL,
					     "%s must not name pin %u, which %s has\n",
					     name, pin, used_by[pin]);
		used_by[pin] = name;
		masks[i] = BIT(pin);
	}
	return 0;
}

/*
 * For a property that the node leaves out, check that no other property has taken its default
 * pins.
 */
static int st7066_pins_check_default(struct device *dev, const struct st7066_pin_property *property,
				     struct st7066_pins *pins,
				     const char *used_by[ST7066_EXPANDER_PINS])
{
	u8 *masks = (u8 *)pins + property->offset;
	int i;

	for (i = 0; i < property->min_count; i++) {
		int pin = ffs(masks[i]) - 1;

		/* The pin is negative for a signal that is unwired by default. */
		if (pin < 0 || !used_by[pin])
			continue;
		if (!property->optional)
			return dev_err_probe(dev, -EINVAL,
					     "%s must not name pin %d, the default of %s\n",
					     used_by[pin], pin, property->name);
		masks[i] = 0;
	}
	return 0;
}

/*
 * The caller fills @pins with the default wiring, and this replaces the pins that the node names.
 * It also records the number of controllers in @properties.
 */
int st7066_pins_read(struct device *dev, struct st7066_properties *properties,
		     struct st7066_pins *pins)
{
	const char *used_by[ST7066_EXPANDER_PINS] = {};
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(st7066_pin_properties); i++) {
		if (!device_property_present(dev, st7066_pin_properties[i].name))
			continue;
		ret = st7066_pins_read_property(dev, &st7066_pin_properties[i], pins, used_by);
		if (ret)
			return ret;
	}

	for (i = 0; i < ARRAY_SIZE(st7066_pin_properties); i++) {
		if (device_property_present(dev, st7066_pin_properties[i].name))
			continue;
		ret = st7066_pins_check_default(dev, &st7066_pin_properties[i], pins, used_by);
		if (ret)
			return ret;
	}

	pins->backlight_active_low = device_property_present(dev, ST7066_ACTIVE_LOW_PROPERTY);
	return st7066_properties_set_controllers(dev, properties, pins->enable[1] ? 2 : 1,
						 "sitronix,enable-pins");
}

/* For a display that has no expander, check that its node does not describe an expander's pins. */
int st7066_pins_check_absent(struct device *dev)
{
	const char *found = NULL;
	unsigned int i;

	if (device_property_present(dev, ST7066_ACTIVE_LOW_PROPERTY))
		found = ST7066_ACTIVE_LOW_PROPERTY;
	for (i = 0; i < ARRAY_SIZE(st7066_pin_properties); i++)
		if (device_property_present(dev, st7066_pin_properties[i].name))
			found = st7066_pin_properties[i].name;

	if (found)
		return dev_err_probe(dev, -EINVAL, "%s needs an expander\n", found);
	return 0;
}

int st7066_pins_reject_read_safe(struct device *dev)
{
	return dev_err_probe(dev, -EINVAL, "sitronix,read-safe needs a PCF8574 with an R/W pin\n");
}
