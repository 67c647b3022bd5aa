// SPDX-License-Identifier: GPL-2.0-only
/*
 * The test module: keeps simulated LCD modules in kernel time, and lets user
 * space look at them and disturb them. A broken rule is logged, which fails the
 * whole run.
 */
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "lcdsim.h"

struct dentry *lcdsim_root;

static void lcdsim_replace(struct lcdsim *sim, u32 oscillator_khz, bool clone)
{
	struct board *board = &sim->state.board;

	board_init(board, ktime_get_ns(), oscillator_khz, sim->levels ^ sim->inverted, sim->driven);
	board->chips[0].clear_keeps_address = clone;
	board->chips[1].clear_keeps_address = clone;
}

/* Once for each mark. The quick way out matters, as the benchmark counts this time. */
static void lcdsim_check(struct lcdsim *sim)
{
	const struct board *board = &sim->state.board;
	unsigned int rule;

	if (sim->logged || !(board->chips[0].any_broken || board->chips[1].any_broken))
		return;

	for (rule = 0; rule < RULE_COUNT; rule++) {
		if (board_broken(board, rule)) {
			dev_warn(sim->dev, "broken rule: %s\n", chip_rule_names[rule]);
			sim->logged = true;
		}
	}
}

/* A call to a chip that sleeps takes its time first, and then the pins change. */
void lcdsim_delay(struct lcdsim *sim)
{
	u32 us = READ_ONCE(sim->call_us);

	might_sleep();
	if (us)
		usleep_range(us, us);
}

/* Of the lines in @mask, drive those in @driven to @levels and let go of the others. */
void lcdsim_drive(struct lcdsim *sim, u32 mask, u32 levels, u32 driven)
{
	struct board *board = &sim->state.board;
	unsigned long flags;

	spin_lock_irqsave(&sim->lock, flags);
	sim->levels = (sim->levels & ~mask) | (levels & mask);
	sim->driven = (sim->driven & ~mask) | (driven & mask);
	sim->state.calls++;
	board_drive(board, ktime_get_ns(), sim->levels ^ sim->inverted, sim->driven);

	/* This transfer then carries the edges of two, which is the fault's doing. */
	if (sim->unwitting)
		memset(board->chips[0].broken, 0, sizeof(board->chips[0].broken));
	sim->unwitting = false;

	lcdsim_check(sim);
	spin_unlock_irqrestore(&sim->lock, flags);
}

u32 lcdsim_sense(struct lcdsim *sim)
{
	unsigned long flags;
	u32 levels;

	spin_lock_irqsave(&sim->lock, flags);
	levels = board_sense(&sim->state.board, ktime_get_ns()) ^ sim->inverted;
	lcdsim_check(sim);
	spin_unlock_irqrestore(&sim->lock, flags);
	return levels;
}

static int lcdsim_obey(struct lcdsim *sim, const struct lcdsim_command *command)
{
	switch (command->operation) {
	case LCDSIM_REPLACE:
		if (!command->a)
			return -EINVAL;
		lcdsim_replace(sim, command->a, command->b);
		fallthrough;
	case LCDSIM_MARK:
		board_mark(&sim->state.board);
		sim->logged = false;
		sim->state.calls = 0;
		return 0;
	case LCDSIM_INJECT:
		if (command->a >= FAULT_COUNT)
			return -EINVAL;
		board_inject(&sim->state.board, ktime_get_ns(), command->a, command->b);
		return 0;
	case LCDSIM_INVERT:
		sim->inverted = command->a;
		return 0;
	case LCDSIM_SET_CALL_TIME:
		WRITE_ONCE(sim->call_us, command->a);
		return 0;
	case LCDSIM_FAIL_REQUEST:
		sim->requests_to_fail = command->a;
		return 0;
	case LCDSIM_FAIL_TRANSFERS:
		sim->transfers_before_failure = command->a;
		sim->transfers_to_fail = command->b;
		return 0;
	default:
		return -EINVAL;
	}
}

static ssize_t lcdsim_write(struct file *file, const char __user *from, size_t count, loff_t *pos)
{
	struct lcdsim *sim = file->private_data;
	struct lcdsim_command command;
	int ret;

	if (count != sizeof(command))
		return -EINVAL;
	if (copy_from_user(&command, from, count))
		return -EFAULT;

	spin_lock_irq(&sim->lock);
	ret = lcdsim_obey(sim, &command);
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

	spin_lock_irq(&sim->lock);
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

static void lcdsim_remove_file(void *file)
{
	debugfs_remove(file);
}

/* A module whose host starts out driving the lines in @driven to @levels; or NULL. */
struct lcdsim *lcdsim_create(struct device *dev, u32 levels, u32 driven)
{
	struct lcdsim *sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	struct dentry *file;

	if (!sim)
		return NULL;

	sim->dev = dev;
	sim->levels = levels;
	sim->driven = driven;
	sim->state.set_reports_errors = LCDSIM_SET_REPORTS_ERRORS;
	spin_lock_init(&sim->lock);
	of_property_read_u32(dev->of_node, "lcdsim,call-us", &sim->call_us);
	lcdsim_replace(sim, 190, false);

	file = debugfs_create_file(dev_name(dev), 0600, lcdsim_root, sim, &lcdsim_fops);
	return devm_add_action_or_reset(dev, lcdsim_remove_file, file) ? NULL : sim;
}

static struct platform_driver *const lcdsim_drivers[] = {
	&lcdsim_gpio_driver,
	&lcdsim_backpack_driver,
	&lcdsim_supply_driver,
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
MODULE_DESCRIPTION("Simulated character LCD modules, for tests");
MODULE_LICENSE("GPL");
