// SPDX-License-Identifier: GPL-2.0-only
/*
 * A regulator that can be made to fail, as one behind I2C can. It feeds the
 * switch of a simulated module.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/of_regulator.h>

#include "lcdsim.h"

static bool supply_fails;
module_param(supply_fails, bool, 0600);
MODULE_PARM_DESC(supply_fails, "Refuse to turn the supply on");

static bool lcdsim_supply_on;

static int lcdsim_supply_enable(struct regulator_dev *rdev)
{
	lcdsim_supply_on = !READ_ONCE(supply_fails);
	return lcdsim_supply_on ? 0 : -ETIMEDOUT;
}

static int lcdsim_supply_disable(struct regulator_dev *rdev)
{
	lcdsim_supply_on = false;
	return 0;
}

static int lcdsim_supply_is_enabled(struct regulator_dev *rdev)
{
	return lcdsim_supply_on;
}

static const struct regulator_ops lcdsim_supply_ops = {
	.enable		= lcdsim_supply_enable,
	.disable	= lcdsim_supply_disable,
	.is_enabled	= lcdsim_supply_is_enabled,
};

static const struct regulator_desc lcdsim_supply_desc = {
	.name	= "lcdsim",
	.owner	= THIS_MODULE,
	.ops	= &lcdsim_supply_ops,
};

static int lcdsim_supply_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct regulator_config config = { .dev = dev, .of_node = dev->of_node };

	config.init_data = of_get_regulator_init_data(dev, dev->of_node, &lcdsim_supply_desc);
	return PTR_ERR_OR_ZERO(devm_regulator_register(dev, &lcdsim_supply_desc, &config));
}

static const struct of_device_id lcdsim_supply_match[] = {
	{ .compatible = "lcdsim,supply" },
	{ }
};

struct platform_driver lcdsim_supply_driver = {
	.probe	= lcdsim_supply_probe,
	.driver	= { .name = "lcdsim-supply", .of_match_table = lcdsim_supply_match },
};
