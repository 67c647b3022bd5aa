// SPDX-License-Identifier: GPL-2.0-only
/*
 * The I2C driver, for a display that is behind a port expander (PCF8574 or MCP23008) or whose
 * controller speaks I2C itself (AiP31068).
 *
 * A device is either described by a devicetree node, or created by writing a name such as
 * "lcd1602-pcf8574" to the adapter's new_device file in sysfs. In the second case there are
 * no properties, so the name has to give the display's size as well as the I2C chip.
 */
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "compat.h"
#include "device/i2c_driver.h"
#include "device/probe.h"
#include "hardware/i2c.h"

typedef struct st7066_bus *(*st7066_create_fn)(struct i2c_client *client,
					       struct st7066_properties *properties);

/* What a name that is written to new_device stands for. */
struct st7066_i2c_preset {
	st7066_create_fn create_bus;
	u8 columns;
	u8 rows;
};

#define ST7066_PRESET(_name, _create_bus, _columns, _rows) { \
	.name = _name, \
	.driver_data = (kernel_ulong_t)&(const struct st7066_i2c_preset){ \
		.create_bus = (_create_bus), .columns = (_columns), .rows = (_rows) } }

static const struct i2c_device_id st7066_i2c_ids[] = {
	ST7066_PRESET("lcd1602-pcf8574", st7066_pcf8574_create, 16, 2),
	ST7066_PRESET("lcd2004-pcf8574", st7066_pcf8574_create, 20, 4),
	ST7066_PRESET("lcd1602-mcp23008", st7066_mcp23008_create, 16, 2),
	ST7066_PRESET("lcd2004-mcp23008", st7066_mcp23008_create, 20, 4),
	ST7066_PRESET("lcd1602-aip31068", st7066_aip31068_create, 16, 2),
	ST7066_PRESET("lcd2004-aip31068", st7066_aip31068_create, 20, 4),
	{ }
};
MODULE_DEVICE_TABLE(i2c, st7066_i2c_ids);

static const struct of_device_id st7066_i2c_match[] = {
	{ .compatible = "sitronix,st7066-pcf8574", .data = st7066_pcf8574_create },
	{ .compatible = "sitronix,st7066-mcp23008", .data = st7066_mcp23008_create },
	{ .compatible = "sitronix,st7066-aip31068", .data = st7066_aip31068_create },
	{ }
};
MODULE_DEVICE_TABLE(of, st7066_i2c_match);

static int st7066_i2c_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(st7066_i2c_ids, client);
	st7066_create_fn create_bus = device_get_match_data(&client->dev);
	struct st7066_properties properties = {};
	struct st7066_bus *bus;
	int ret;

	if (id) {
		const struct st7066_i2c_preset *preset = (const void *)id->driver_data;

		create_bus = preset->create_bus;
		properties.geometry.columns = preset->columns;
		properties.geometry.rows = preset->rows;
	}

	/*
	 * The I2C core also binds us if a compatible string is written to new_device. Such a
	 * device has neither a devicetree node nor an entry in the ID table.
	 */
	if (!create_bus)
		return dev_err_probe(&client->dev, -EINVAL,
				     "the name must give a size, as lcd1602-pcf8574 does\n");

	ret = st7066_properties_read(&client->dev, &properties);
	if (ret)
		return ret;

	bus = create_bus(client, &properties);
	if (IS_ERR(bus))
		return PTR_ERR(bus);
	return st7066_probe(&client->dev, bus, &properties);
}

static void st7066_i2c_shutdown(struct i2c_client *client)
{
	st7066_shutdown(&client->dev);
}

static struct i2c_driver st7066_i2c_driver = {
	.ST7066_I2C_PROBE = st7066_i2c_probe,
	.shutdown	= st7066_i2c_shutdown,
	.id_table	= st7066_i2c_ids,
	.driver		= {
		.name		= "st7066",
		.of_match_table	= st7066_i2c_match,
		.pm		= pm_sleep_ptr(&st7066_pm_ops),
	},
};

int st7066_i2c_register(void)
{
	return i2c_add_driver(&st7066_i2c_driver);
}

void st7066_i2c_unregister(void)
{
	i2c_del_driver(&st7066_i2c_driver);
}
