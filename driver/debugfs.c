// SPDX-License-Identifier: GPL-2.0-only
/*
 * Counters, in /sys/kernel/debug/st7066-lcdN/. They are not an interface.
 */
#include <linux/debugfs.h>
#include <linux/device.h>

#include "debugfs.h"

static void st7066_debugfs_unregister(void *dir)
{
	debugfs_remove(dir);
}

int st7066_debugfs_register(struct st7066 *lcd)
{
	struct st7066_panel *panel = &lcd->panel;
	char name[sizeof(lcd->name) + 8];
	struct dentry *dir;

	snprintf(name, sizeof(name), "st7066-%s", lcd->name);
	dir = debugfs_create_dir(name, NULL);
	debugfs_create_ulong("instructions", 0444, dir, &panel->controller.instructions);
	debugfs_create_ulong("ram_writes", 0444, dir, &panel->controller.ram_writes);
	debugfs_create_ulong("resyncs", 0444, dir, &panel->resyncs);
	debugfs_create_ulong("repairs", 0444, dir, &panel->repairs);
	debugfs_create_ulong("refreshes", 0444, dir, &lcd->worker.refreshes);
	debugfs_create_bool("refreshing", 0444, dir, &panel->refreshing);
	debugfs_create_ulong("errors", 0444, dir, &lcd->worker.errors);

	return devm_add_action_or_reset(lcd->dev, st7066_debugfs_unregister, dir);
}
