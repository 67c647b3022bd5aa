// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdsim is the kernel module that gives the tests their simulated hardware. This file
 * creates the simulated displays, runs them on the kernel's clock, and gives each one a
 * file in debugfs through which a test can inspect it and inject faults.
 *
 * The controllers count each rule of their datasheet that the driver breaks, such as a
 * minimum time. This file logs those rules, and any such message fails the test run.
 */
#include <linux/debugfs.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "lcdsim.h"

/* This is the slowest oscillator that the controller's datasheet allows. */
#define DEFAULT_OSCILLATOR_KHZ	190

struct dentry *lcdsim_root;

static bool report_shutdown;
module_param(report_shutdown, bool, 0600);
MODULE_PARM_DESC(report_shutdown, "Log what each display that is in use holds at shutdown");

/* Connect a new display that is just powering up. The caller holds sim->lock. */
void lcdsim_replace_display(struct lcdsim *sim, u32 oscillator_khz, bool clear_keeps_address)
{
	u32 levels = sim->levels ^ sim->inverted, driven = sim->driven;
	struct target *target = &sim->state.target;
	struct board *board = &sim->state.board;
	struct cable *cable = &sim->state.cable;

	if (sim->i2c_address) {
		levels = target_levels(target);
		driven = target_driven(target);
		target->unplugged = false;
		target->ignore_rules = false;
	}

	board_init(board, ktime_get_ns(), oscillator_khz, levels, driven);
	board->controllers[0].clear_keeps_address = clear_keeps_address;
	board->controllers[1].clear_keeps_address = clear_keeps_address;
	/* Keep the cable's delays, but drop any signal change that is still on its way. */
	cable_init(cable, board, cable->slow, cable->edge_ns);
}

/*
 * Log the rules that have been broken, and then stay quiet until a test resets the counters.
 * The caller holds sim->lock. The usual case returns early, because this function runs in every
 * GPIO call, and the benchmark would count the time spent here as the driver's.
 */
void lcdsim_log_broken_rules(struct lcdsim *sim)
{
	const struct board *board = &sim->state.board;
	unsigned int rule;

	if (sim->warned || !(board->controllers[0].any_broken || board->controllers[1].any_broken))
		return;

	for (rule = 0; rule < RULE_COUNT; rule++) {
		if (board_broken(board, rule)) {
			dev_warn(sim->dev, "broken rule: %s\n", controller_rule_names[rule]);
			sim->warned = true;
		}
	}
}

/*
 * Take sim->lock, and bring the display up to date: deliver the I2C bytes, and the signal
 * changes delayed by the cable, that should have arrived by now. Returns the present time in
 * nanoseconds. The caller releases the lock.
 */
static u64 lcdsim_lock_and_catch_up(struct lcdsim *sim)
{
	u64 now;

	spin_lock_irq(&sim->lock);
	now = ktime_get_ns();
	lcdsim_advance_transfer(sim, now);
	cable_advance(&sim->state.cable, &sim->state.board, now);
	lcdsim_log_broken_rules(sim);
	return now;
}

static ssize_t lcdsim_write(struct file *file, const char __user *from, size_t count, loff_t *pos)
{
	struct lcdsim *sim = file->private_data;
	struct lcdsim_command command;
	u64 now;
	int ret;

	if (count != sizeof(command))
		return -EINVAL;
	if (copy_from_user(&command, from, count))
		return -EFAULT;

	now = lcdsim_lock_and_catch_up(sim);
	ret = lcdsim_run_command(sim, now, &command);
	spin_unlock_irq(&sim->lock);
	return ret ?: count;
}

static ssize_t lcdsim_read(struct file *file, char __user *to, size_t count, loff_t *pos)
{
	struct lcdsim *sim = file->private_data;
	struct lcdsim_state *copy;
	ssize_t ret;

	if (count != sizeof(*copy))
		return -EINVAL;
	copy = kmalloc(count, GFP_KERNEL);
	if (!copy)
		return -ENOMEM;

	lcdsim_lock_and_catch_up(sim);
	*copy = sim->state;
	spin_unlock_irq(&sim->lock);

	ret = copy_to_user(to, copy, count) ? -EFAULT : count;
	kfree(copy);
	return ret;
}

static const struct file_operations lcdsim_fops = {
	.owner	= THIS_MODULE,
	.open	= simple_open,
	.read	= lcdsim_read,
	.write	= lcdsim_write,
};

void lcdsim_remove_file(void *file)
{
	debugfs_remove(file);
}

/* For a display on GPIO, @i2c_address is 0 and @target is NULL. */
struct lcdsim *lcdsim_create(struct device *dev, u32 i2c_address, const struct target *target)
{
	struct lcdsim *sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	struct dentry *file;

	if (!sim)
		return NULL;

	sim->dev = dev;
	sim->i2c_address = i2c_address;
	if (target)
		sim->state.target = *target;
	sim->state.set_reports_errors = LCDSIM_SET_REPORTS_ERRORS;
	spin_lock_init(&sim->lock);
	mutex_init(&sim->bus);
	dev_set_drvdata(dev, sim);
	lcdsim_replace_display(sim, DEFAULT_OSCILLATOR_KHZ, false);

	file = debugfs_create_file(dev_name(dev), 0600, lcdsim_root, sim, &lcdsim_fops);
	if (devm_add_action_or_reset(dev, lcdsim_remove_file, file))
		return NULL;
	return sim;
}

/*
 * A simulated adapter or regulator names the display that it serves with a phandle in its
 * "lcdsim,module" property, where "module" means an LCD module. Returns that display for
 * @dev, or NULL if @dev names none or the display has not been created yet.
 */
struct lcdsim *lcdsim_find_linked_display(struct device *dev)
{
	struct platform_device *owner;
	struct device_node *node;
	struct lcdsim *sim;

	node = of_parse_phandle(dev->of_node, "lcdsim,module", 0);
	if (!node)
		return NULL;

	owner = of_find_device_by_node(node);
	of_node_put(node);
	if (!owner)
		return NULL;

	sim = platform_get_drvdata(owner);
	platform_device_put(owner);
	return sim;
}

/*
 * The kernel shuts a device down before its suppliers, so the driver under test has finished by
 * now.
 */
void lcdsim_shutdown(struct platform_device *pdev)
{
	struct lcdsim *sim = platform_get_drvdata(pdev);
	const struct board *board = &sim->state.board;
	u64 now = lcdsim_lock_and_catch_up(sim);

	/* The display is in use if the driver has made a GPIO call or an I2C transfer to it. */
	if (report_shutdown && (sim->state.calls || sim->state.traffic.transfers)) {
		dev_emerg(sim->dev, "DDRAM at shutdown: %.*s\n", CONTROLLER_DDRAM,
			  board->controllers[0].ddram);
		dev_emerg(sim->dev, "display %s, light %s, %llu ms after boot\n",
			  board->powered && board->controllers[0].display ? "on" : "off",
			  board->backlight ? "on" : "off", div_u64(now, NSEC_PER_MSEC));
	}
	spin_unlock_irq(&sim->lock);
}

static struct platform_driver *const lcdsim_drivers[] = {
	&lcdsim_gpio_driver,
	&lcdsim_backpack_driver,
	&lcdsim_adapter_driver,
	&lcdsim_supply_driver,
	&lcdsim_pwm_driver,
	&lcdsim_buttons_driver,
};

static int __init lcdsim_init(void)
{
	int ret;

	lcdsim_root = debugfs_create_dir("lcdsim", NULL);
	lcdsim_overlay_init();
	ret = platform_register_drivers(lcdsim_drivers, ARRAY_SIZE(lcdsim_drivers));
	if (ret)
		debugfs_remove(lcdsim_root);
	return ret;
}
module_init(lcdsim_init);

static void __exit lcdsim_exit(void)
{
	platform_unregister_drivers(lcdsim_drivers, ARRAY_SIZE(lcdsim_drivers));
	debugfs_remove(lcdsim_root);
}
module_exit(lcdsim_exit);

MODULE_AUTHOR("the st7066 project");
MODULE_DESCRIPTION("Simulated character LCDs, for tests");
MODULE_LICENSE("GPL");
