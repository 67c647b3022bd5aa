// SPDX-License-Identifier: GPL-2.0-only
/*
 * A simulated regulator that a test can make fail, as a regulator on I2C can.
 *
 * The "lcdsim,module" property of its devicetree node can point to a simulated I2C display. The
 * regulator then powers that display and the I2C chip in front of it. Without the property it
 * powers nothing itself, and serves as the input of another regulator.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/of_regulator.h>

#include "lcdsim.h"

static bool supply_fails;
module_param(supply_fails, bool, 0600);
MODULE_PARM_DESC(supply_fails, "Refuse to turn the supply on");

struct lcdsim_supply {
	struct lcdsim *sim;
	bool on;
};

static int lcdsim_supply_set(struct lcdsim_supply *supply, bool on)
{
	struct lcdsim *sim = supply->sim;

	supply->on = on;
	if (!sim)
		return 0;

	spin_lock_irq(&sim->lock);
	/* Cut the power even if @on is true, so that the I2C chip starts from its reset state. */
	target_inject(&sim->state.target, &sim->state.board, ktime_get_ns(), TARGET_UNPLUG);
	/*
	 * The driver knows when this power comes on, so it must keep every timing rule.
	 * The simulation forgives some of those rules after a fault such as TARGET_UNPLUG,
	 * so replace the display with a new one, which forgives nothing.
	 */
	if (on)
		lcdsim_replace_display(sim, sim->state.board.controllers[0].oscillator_khz, false);
	spin_unlock_irq(&sim->lock);
	return 0;
}

static int lcdsim_supply_enable(struct regulator_dev *rdev)
{
	if (READ_ONCE(supply_fails))
		return -ETIMEDOUT;
	return lcdsim_supply_set(rdev_get_drvdata(rdev), true);
}

static int lcdsim_supply_disable(struct regulator_dev *rdev)
{
	return lcdsim_supply_set(rdev_get_drvdata(rdev), false);
}

static int lcdsim_supply_is_enabled(struct regulator_dev *rdev)
{
	const struct lcdsim_supply *supply = rdev_get_drvdata(rdev);

	return supply->on;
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
	struct lcdsim_supply *supply = devm_kzalloc(dev, sizeof(*supply), GFP_KERNEL);

	if (!supply)
		return -ENOMEM;

	supply->sim = lcdsim_find_linked_display(dev);
	config.driver_data = supply;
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
