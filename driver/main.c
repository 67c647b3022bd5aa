// SPDX-License-Identifier: GPL-2.0-only
/*
 * Driver for character LCDs with a Sitronix ST7066, or another controller that is compatible with
 * the Hitachi HD44780. docs/contributing/architecture.md describes its layers.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "compat.h"
#include "device/i2c_driver.h"
#include "device/probe.h"
#include "hardware/gpio.h"

static int st7066_platform_probe(struct platform_device *pdev)
{
	struct st7066_properties properties = {};
	struct st7066_bus *bus;
	int ret;

	ret = st7066_properties_read(&pdev->dev, &properties);
	if (ret)
		return ret;

	bus = st7066_gpio_create(&pdev->dev, &properties);
	if (IS_ERR(bus))
		return PTR_ERR(bus);
	return st7066_probe(&pdev->dev, bus, &properties);
}

static void st7066_platform_shutdown(struct platform_device *pdev)
{
	st7066_shutdown(&pdev->dev);
}

/*
 * "hit,hd44780" is left out, because the kernel's own hd44780 driver binds to that string, and
 * the two drivers would race for the device.
 */
static const struct of_device_id st7066_platform_match[] = {
	{ .compatible = "sitronix,st7066" },
	{ }
};
MODULE_DEVICE_TABLE(of, st7066_platform_match);

static struct platform_driver st7066_platform_driver = {
	.probe		= st7066_platform_probe,
	.shutdown	= st7066_platform_shutdown,
	.driver		= {
		.name		= "st7066",
		.of_match_table	= st7066_platform_match,
		.pm		= pm_sleep_ptr(&st7066_pm_ops),
	},
};

static int __init st7066_init(void)
{
	int ret;

	ret = platform_driver_register(&st7066_platform_driver);
	if (ret)
		return ret;

	ret = st7066_i2c_register();
	if (ret)
		platform_driver_unregister(&st7066_platform_driver);
	return ret;
}
module_init(st7066_init);

static void __exit st7066_exit(void)
{
	st7066_i2c_unregister();
	platform_driver_unregister(&st7066_platform_driver);
}
module_exit(st7066_exit);

MODULE_AUTHOR("the st7066 project");
MODULE_DESCRIPTION("ST7066 and HD44780 character LCD driver");
MODULE_LICENSE("GPL");
#ifdef ST7066_VERSION
MODULE_VERSION(ST7066_VERSION);
#endif
