// SPDX-License-Identifier: GPL-2.0-only
/* The misc device behind /dev/lcdN or /dev/lcd. */
#include <linux/device.h>

#include "device/miscdev.h"

struct st7066_miscdev {
	struct miscdevice misc;
	struct st7066 *lcd;
};

/*
 * Only open() and the sysfs attributes may call this. They can use the display without taking
 * a reference. misc_deregister() waits for them to return, and the display is not freed
 * before then.
 */
struct st7066 *st7066_miscdev_to_display(struct miscdevice *misc)
{
	return container_of(misc, struct st7066_miscdev, misc)->lcd;
}

static void st7066_miscdev_deregister(void *misc)
{
	misc_deregister(misc);
}

/* Register a copy of @template. The copy is deregistered when @lcd->dev is unbound. */
int st7066_miscdev_register(struct st7066 *lcd, const struct miscdevice *template)
{
	struct st7066_miscdev *miscdev;
	int ret;

	miscdev = devm_kzalloc(lcd->dev, sizeof(*miscdev), GFP_KERNEL);
	if (!miscdev)
		return -ENOMEM;

	miscdev->lcd = lcd;
	miscdev->misc = *template;
	miscdev->misc.parent = lcd->dev;
	ret = misc_register(&miscdev->misc);
	if (ret)
		return ret;
	return devm_add_action_or_reset(lcd->dev, st7066_miscdev_deregister, &miscdev->misc);
}
