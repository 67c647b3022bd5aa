// SPDX-License-Identifier: GPL-2.0-only
/*
 * Shows a display's counters in the file /sys/kernel/debug/st7066-lcdN. They are for
 * debugging and for the tests, and may change between releases. They share one file,
 * because a file for each would take as much memory as the rest of the display's state.
 */
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/seq_file.h>

#include "device/debugfs.h"

/* The worker changes the counters without a lock. A value that is out of date does no harm. */
static int st7066_counters_show(struct seq_file *seq, void *unused)
{
	const struct st7066_worker *worker = seq->private;
	const struct st7066_panel *panel = worker->panel;

	seq_printf(seq, "instructions %lu\n", READ_ONCE(panel->ctl.instructions));
	seq_printf(seq, "ram_writes %lu\n", READ_ONCE(panel->ctl.ram_writes));
	seq_printf(seq, "resyncs %lu\n", READ_ONCE(panel->resyncs));
	seq_printf(seq, "repairs %lu\n", READ_ONCE(panel->repairs));
	seq_printf(seq, "refreshes %lu\n", READ_ONCE(worker->refreshes));
	seq_printf(seq, "refreshing %d\n", READ_ONCE(panel->refreshing));
	seq_printf(seq, "errors %lu\n", READ_ONCE(worker->errors));
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(st7066_counters);

static void st7066_debugfs_unregister(void *file)
{
	debugfs_remove(file);
}

int st7066_debugfs_register(struct device *dev, const char *name, struct st7066_worker *worker)
{
	struct dentry *file;
	char file_name[24];

	snprintf(file_name, sizeof(file_name), "st7066-%s", name);
	file = debugfs_create_file(file_name, 0444, NULL, worker, &st7066_counters_fops);
	return devm_add_action_or_reset(dev, st7066_debugfs_unregister, file);
}
