// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses the N of /dev/lcdN.
 *
 * A display whose devicetree node has the alias "lcdN" gets that number. Any other display
 * gets the lowest number that is not in use and is not another display's alias. So the
 * order in which the displays probe cannot take an alias from its owner.
 */
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/of.h>

#include "device/number.h"

static DEFINE_IDA(st7066_numbers);

/* All our compatibles share a prefix. */
static bool st7066_node_is_display(struct device_node *node)
{
	struct property *property;
	const char *compatible;

	of_property_for_each_string(node, "compatible", property, compatible)
		if (strstarts(compatible, "sitronix,st7066"))
			return of_device_is_available(node);
	return false;
}

/* Returns whether a display has the alias for @number, even one that has not probed yet. */
static bool st7066_number_is_reserved(int number)
{
	struct device_node *node;

	for_each_node_with_property(node, "compatible") {
		if (st7066_node_is_display(node) && of_alias_get_id(node, "lcd") == number) {
			of_node_put(node);
			return true;
		}
	}
	return false;
}

int st7066_number_alloc(struct device *dev)
{
	int alias = of_alias_get_id(dev->of_node, "lcd");
	int number = 0, ret;

	if (alias >= 0)
		return ida_alloc_range(&st7066_numbers, alias, alias, GFP_KERNEL);

	do {
		while (st7066_number_is_reserved(number))
			number++;
		ret = ida_alloc_range(&st7066_numbers, number, number, GFP_KERNEL);
		number++;
	} while (ret == -ENOSPC);
	return ret;
}

void st7066_number_free(int number)
{
	ida_free(&st7066_numbers, number);
}

/*
 * Returns true if no display has a lower number than @dev's @number, or will get one at its
 * probe.
 */
bool st7066_number_is_lowest(struct device *dev, int number)
{
	struct device_node *node;

	if (number == 0)
		return true;

	/*
	 * A display without a devicetree node has no alias, so it took the lowest free number.
	 * All the lower numbers therefore belong to other displays.
	 */
	if (!dev->of_node)
		return false;

	for_each_node_with_property(node, "compatible") {
		int alias;

		if (!st7066_node_is_display(node))
			continue;

		/*
		 * A display without an alias takes number 0, unless another display has or has
		 * reserved that number. Either way 0 has an owner, so @number is not the lowest.
		 */
		alias = of_alias_get_id(node, "lcd");
		if (alias < 0 || alias < number) {
			of_node_put(node);
			return false;
		}
	}
	return true;
}
