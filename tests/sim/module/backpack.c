// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C adapter with one device on it: a PCF8574 wired to a simulated module.
 * The kernel's own expander driver binds to that. lcdsim,pins gives the
 * module's line for each of P0 to P7.
 *
 * A PCF8574's pins start high, and a high pin is only pulled up: the module can
 * pull it low, which is how it is read.
 */
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>

#include "lcdsim.h"

#define PCF8574_PINS	8
#define DATA_LINES	GENMASK(7, 0)

static bool report_shutdown;
module_param(report_shutdown, bool, 0600);
MODULE_PARM_DESC(report_shutdown, "Log what each backpack's module holds at shutdown");

struct lcdsim_backpack {
	struct i2c_adapter adapter;
	struct lcdsim *sim;
	u32 address;
	u32 lines[PCF8574_PINS];
};

static u32 lcdsim_backpack_lines(const struct lcdsim_backpack *backpack, u8 pins)
{
	u32 lines = 0;
	unsigned int pin;

	for (pin = 0; pin < PCF8574_PINS; pin++)
		if (pins & BIT(pin))
			lines |= BIT(backpack->lines[pin]);
	return lines;
}

static u8 lcdsim_backpack_read(const struct lcdsim_backpack *backpack)
{
	u32 lines = lcdsim_sense(backpack->sim);
	unsigned int pin;
	u8 pins = 0;

	for (pin = 0; pin < PCF8574_PINS; pin++)
		if (lines & BIT(backpack->lines[pin]))
			pins |= BIT(pin);
	return pins;
}

static void lcdsim_backpack_write(const struct lcdsim_backpack *backpack, u8 pins)
{
	u32 levels = lcdsim_backpack_lines(backpack, pins);

	lcdsim_drive(backpack->sim, lcdsim_backpack_lines(backpack, 0xff), levels,
		     ~(levels & DATA_LINES));
}

/* A transfer that is lost is a fault like any other. */
static bool lcdsim_backpack_fails(struct lcdsim *sim)
{
	bool fails = false;

	spin_lock_irq(&sim->lock);
	if (sim->transfers_before_failure) {
		sim->transfers_before_failure--;
	} else if (sim->transfers_to_fail) {
		sim->transfers_to_fail--;
		sim->state.board.disturbed = true;
		sim->unwitting = !sim->state.set_reports_errors;
		fails = true;
	}
	spin_unlock_irq(&sim->lock);
	return fails;
}

static int lcdsim_backpack_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct lcdsim_backpack *backpack = container_of(adapter, struct lcdsim_backpack, adapter);

	if (count != 1 || msgs->len != 1)
		return -EOPNOTSUPP;

	lcdsim_delay(backpack->sim);
	if (msgs->addr != backpack->address)
		return -ENXIO;
	/* What the adapters of both boards say of a stuck bus. */
	if (lcdsim_backpack_fails(backpack->sim))
		return -ETIMEDOUT;

	if (msgs->flags & I2C_M_RD)
		msgs->buf[0] = lcdsim_backpack_read(backpack);
	else
		lcdsim_backpack_write(backpack, msgs->buf[0]);
	return count;
}

static u32 lcdsim_backpack_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm lcdsim_backpack_algorithm = {
	.master_xfer	= lcdsim_backpack_xfer,
	.functionality	= lcdsim_backpack_functionality,
};

static int lcdsim_backpack_probe(struct platform_device *pdev)
{
	struct lcdsim_backpack *backpack;
	struct device *dev = &pdev->dev;
	u32 wired;
	int ret;

	backpack = devm_kzalloc(dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return -ENOMEM;

	ret = of_property_read_u32(dev->of_node, "lcdsim,address", &backpack->address) ?:
	      of_property_read_u32_array(dev->of_node, "lcdsim,pins", backpack->lines,
					 PCF8574_PINS);
	if (ret)
		return ret;

	wired = lcdsim_backpack_lines(backpack, 0xff);
	backpack->sim = lcdsim_create(dev, wired, wired & ~DATA_LINES);
	if (!backpack->sim)
		return -ENOMEM;

	platform_set_drvdata(pdev, backpack->sim);
	strscpy(backpack->adapter.name, dev_name(dev), sizeof(backpack->adapter.name));
	backpack->adapter.owner = THIS_MODULE;
	backpack->adapter.algo = &lcdsim_backpack_algorithm;
	backpack->adapter.dev.parent = dev;
	backpack->adapter.dev.of_node = dev->of_node;
	return devm_i2c_add_adapter(dev, &backpack->adapter);
}

/* The display shuts down before its expander's adapter, so this is how it is left. */
static void lcdsim_backpack_shutdown(struct platform_device *pdev)
{
	const struct lcdsim *sim = platform_get_drvdata(pdev);

	if (report_shutdown)
		dev_emerg(&pdev->dev, "DDRAM at shutdown: %.*s\n", CHIP_DDRAM,
			  sim->state.board.chips[0].ddram);
}

static const struct of_device_id lcdsim_backpack_match[] = {
	{ .compatible = "lcdsim,backpack" },
	{ }
};

struct platform_driver lcdsim_backpack_driver = {
	.probe		= lcdsim_backpack_probe,
	.shutdown	= lcdsim_backpack_shutdown,
	.driver		= { .name = "lcdsim-backpack", .of_match_table = lcdsim_backpack_match },
};
