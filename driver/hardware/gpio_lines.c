// SPDX-License-Identifier: GPL-2.0-only
/*
 * Claims the GPIO lines that a display's devicetree node names. The number of lines in each
 * property is checked first, so that a bad node is refused before any pin has changed.
 */
#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "hardware/gpio_lines.h"

/*
 * A 40x4 display has a second controller, and so a second E line. A node names that line in
 * enable2-gpios or, if it was written for release 1.0, as the second entry of enable-gpios.
 */
static int st7066_lines_check(struct device *dev, struct st7066_properties *properties)
{
	int data = gpiod_count(dev, "data");
	int enable = gpiod_count(dev, "enable");
	int enable2 = max(gpiod_count(dev, "enable2"), 0);
	const char *second_e_source;

	if (data != 4 && data != 8)
		return dev_err_probe(dev, -EINVAL,
				     "data-gpios must list 4 lines (DB4-DB7) or 8 (DB0-DB7)\n");
	if (enable < 1 || enable > ST7066_MAX_CONTROLLERS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must list 1 line\n");
	if (enable + enable2 > ST7066_MAX_CONTROLLERS)
		return dev_err_probe(dev, -EINVAL,
				     "enable2-gpios must list 1 line, and enable-gpios only 1 then\n");
	if (gpiod_count(dev, "rs") != 1)
		return dev_err_probe(dev, -EINVAL, "rs-gpios must list 1 line\n");
	if (properties->read_safe && gpiod_count(dev, "rw") != 1)
		return dev_err_probe(dev, -EINVAL,
				     "rw-gpios must list 1 line with sitronix,read-safe\n");

	if (enable2)
		second_e_source = "enable2-gpios";
	else if (enable > 1)
		second_e_source = "enable-gpios";
	else
		second_e_source = "enable2-gpios (beside enable-gpios)";

	return st7066_properties_set_controllers(dev, properties, enable + enable2, second_e_source);
}

/* A missing property is not an error, but an empty entry in its list is. */
static int st7066_lines_get(struct device *dev, const char *name, int max_count,
			    enum gpiod_flags flags, struct gpio_desc **lines)
{
	int count = min(max_count, gpiod_count(dev, name));
	int i;

	for (i = 0; i < count; i++) {
		lines[i] = devm_gpiod_get_index(dev, name, i, flags);
		if (IS_ERR(lines[i]))
			return dev_err_probe(dev, PTR_ERR(lines[i]),
					     "%s-gpios: cannot claim line %d\n", name, i);
	}
	return 0;
}

/*
 * The order matters. E is claimed first, and so is released last, because the display ignores
 * the other lines while E is low. R/W is next, because an I2C expander starts with its pins
 * high, and R/W high would let the display drive the data lines.
 */
int st7066_lines_claim(struct device *dev, struct st7066_properties *properties,
		       struct gpio_desc *lines[ST7066_LINE_COUNT])
{
	int width = gpiod_count(dev, "data");
	int first_data_line = ST7066_LINE_DB7 + 1 - width;
	int ret;

	ret = st7066_lines_check(dev, properties);
	if (ret)
		return ret;

	ret = st7066_lines_get(dev, "enable", ST7066_MAX_CONTROLLERS, GPIOD_OUT_LOW,
			       &lines[ST7066_LINE_E]);
	if (ret)
		return ret;
	ret = st7066_lines_get(dev, "enable2", 1, GPIOD_OUT_LOW, &lines[ST7066_LINE_E + 1]);
	if (ret)
		return ret;
	ret = st7066_lines_get(dev, "rw", 1, GPIOD_OUT_LOW, &lines[ST7066_LINE_RW]);
	if (ret)
		return ret;
	ret = st7066_lines_get(dev, "rs", 1, GPIOD_OUT_LOW, &lines[ST7066_LINE_RS]);
	if (ret)
		return ret;
	ret = st7066_lines_get(dev, "data", width, GPIOD_OUT_LOW, &lines[first_data_line]);
	if (ret)
		return ret;
	return st7066_lines_get(dev, "backlight", 1, GPIOD_OUT_HIGH, &lines[ST7066_LINE_BACKLIGHT]);
}
