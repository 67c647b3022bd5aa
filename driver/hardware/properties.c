// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads the devicetree properties that describe a display: its size, its character set and its
 * timing. Each kind of bus reads its own properties for the wiring.
 *
 * A bad property fails the probe with one message in the log. The message starts with the
 * property's name, and says what its value should be.
 */
#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/string_helpers.h>

#include "hardware/properties.h"
#include "text/rom.h"

/* This is the lowest oscillator frequency that Hitachi's HD44780U datasheet allows. */
#define ST7066_DEFAULT_OSCILLATOR_HZ	190000

/* These limits are generous. They are there to catch a value that is in the wrong unit. */
#define ST7066_MIN_OSCILLATOR_HZ	10000
#define ST7066_MAX_OSCILLATOR_HZ	1000000
#define ST7066_MAX_SETTLE_NS		100000

/*
 * Read a number from @min to @max. If the property is missing, *@value keeps the default that the
 * caller has put there. So a default that is out of range makes the property a required one.
 */
static int st7066_read_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	int ret = 0;

	if (device_property_present(dev, name))
		ret = device_property_read_u32(dev, name, value);
	if (ret || *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL,
				     "%s must be a number from %u to %u\n", name, min, max);
	return 0;
}

static int st7066_read_geometry(struct device *dev, struct st7066_geometry *geometry)
{
	u32 rows = geometry->rows, columns = geometry->columns;
	int ret;

	ret = st7066_read_number(dev, "display-height-chars", 1, ST7066_MAX_ROWS, &rows);
	if (ret)
		return ret;
	/* A row must fit in a line of RAM, and more than one row needs two lines. */
	ret = st7066_read_number(dev, "display-width-chars", 1, st7066_line_length(rows > 1),
				 &columns);
	if (ret)
		return ret;

	geometry->rows = rows;
	geometry->columns = columns;
	geometry->split_row = device_property_present(dev, "sitronix,split-row");
	geometry->tall_font = device_property_present(dev, "sitronix,font-5x11");

	if (geometry->split_row && (rows > 1 || columns % 2))
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,split-row needs one row of even width\n");
	if (geometry->tall_font && st7066_geometry_two_line(geometry))
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,font-5x11 needs one row that is not split\n");
	return 0;
}

/* Returns the &enum st7066_rom that is called @name, in upper or lower case, or -EINVAL. */
int st7066_properties_parse_rom(const char *name)
{
	char lower[8];

	if (strscpy(lower, name, sizeof(lower)) < 0)
		return -EINVAL;

	string_lower(lower, lower);
	/* A00 is Hitachi's name for the character set that Sitronix calls 0A. */
	if (sysfs_streq(lower, "a00"))
		return ST7066_ROM_0A;
	return sysfs_match_string(st7066_rom_names, lower);
}

static int st7066_read_rom(struct device *dev, enum st7066_rom *rom)
{
	static const char property[] = "sitronix,character-rom";
	const char *name = st7066_rom_names[ST7066_ROM_0A];
	int ret = 0;

	if (device_property_present(dev, property))
		ret = device_property_read_string(dev, property, &name);
	if (!ret)
		ret = st7066_properties_parse_rom(name);
	if (ret < 0)
		return dev_err_probe(dev, -EINVAL,
				     "%s must be \"0a\" (or \"a00\"), \"0b\", \"0t\" or \"a02\"\n",
				     property);

	*rom = ret;
	return 0;
}

/*
 * Fill in @properties, which the caller has zeroed. A caller that knows the display's size may set
 * it beforehand, and the devicetree then need not give it.
 */
int st7066_properties_read(struct device *dev, struct st7066_properties *properties)
{
	int ret;

	properties->read_safe = device_property_present(dev, "sitronix,read-safe");
	properties->min_oscillator_hz = ST7066_DEFAULT_OSCILLATOR_HZ;

	ret = st7066_read_geometry(dev, &properties->geometry);
	if (ret)
		return ret;
	ret = st7066_read_rom(dev, &properties->rom);
	if (ret)
		return ret;
	ret = st7066_read_number(dev, "sitronix,settle-ns", 0, ST7066_MAX_SETTLE_NS,
				 &properties->settle_ns);
	if (ret)
		return ret;
	return st7066_read_number(dev, "sitronix,min-oscillator-hz", ST7066_MIN_OSCILLATOR_HZ,
				  ST7066_MAX_OSCILLATOR_HZ, &properties->min_oscillator_hz);
}

/*
 * Each bus calls this once it knows how many controllers it reaches. @second_e_source is for the
 * error messages, and names what provides, or would provide, a second E.
 */
int st7066_properties_set_controllers(struct device *dev, struct st7066_properties *properties,
				      unsigned int controllers, const char *second_e_source)
{
	struct st7066_geometry *geometry = &properties->geometry;
	u32 row_offset = geometry->columns;
	int ret;

	geometry->controllers = controllers;
	if (controllers > 1 && geometry->rows <= 2)
		return dev_err_probe(dev, -EINVAL,
				     "%s must not give a second E, which is for rows 3 and 4\n",
				     second_e_source);
	if (controllers > 1 || geometry->rows <= 2)
		return 0;

	/* With one controller, rows 3 and 4 follow rows 1 and 2 in its two lines of RAM. */
	if (2 * geometry->columns > ST7066_HALF_DDRAM)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars must be at most 20 with %u rows, or needs a second E from %s\n",
				     geometry->rows, second_e_source);

	/* The name of this property comes from the kernel's own hd44780 binding. */
	ret = st7066_read_number(dev, "internal-buffer-width", geometry->columns,
				 ST7066_HALF_DDRAM - geometry->columns, &row_offset);
	geometry->row_offset = row_offset;
	return ret;
}
