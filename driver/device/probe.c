// SPDX-License-Identifier: GPL-2.0-only
/* Probe, unbind, shutdown, suspend and resume, which the platform and I2C drivers share. */
#include <linux/device.h>
#include <linux/kernel.h>

#include "compat.h"
#include "device/chardev.h"
#include "device/charlcd_dev.h"
#include "device/debugfs.h"
#include "device/job.h"
#include "device/message.h"
#include "device/probe.h"

static void st7066_stop(void *data)
{
	struct st7066 *lcd = data;

	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->removed, true);
	mutex_unlock(&lcd->lock);

	st7066_job_terminate_worker(&lcd->worker, /* power_off */ true);
}

static int st7066_start(struct st7066 *lcd)
{
	struct st7066_effects effects = {};
	int ret;

	mutex_lock(&lcd->lock);
	ret = st7066_message_show_boot(lcd, &effects);
	st7066_display_queue_paint(lcd);
	mutex_unlock(&lcd->lock);
	if (ret)
		return ret;

	st7066_backlight_apply_effects(&lcd->backlight, &effects);
	st7066_job_start_worker(&lcd->worker);
	return devm_add_action_or_reset(lcd->dev, st7066_stop, lcd);
}

/*
 * An unbind undoes these steps in reverse order. /dev/lcd and /dev/lcdN are removed first, so
 * that no more files are opened. Then the worker paints for the last time and stops, then the
 * backlight's LED is removed, and finally the caller's bus is released.
 */
int st7066_probe(struct device *dev, struct st7066_bus *bus,
		 const struct st7066_properties *properties)
{
	struct st7066 *lcd;
	int ret;

	lcd = st7066_display_create(dev, bus, properties);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);
	dev_set_drvdata(dev, lcd);

	if (lcd->capabilities & ST7066_CAP_BACKLIGHT) {
		ret = st7066_backlight_register(&lcd->backlight, dev, lcd->name);
		if (ret)
			return ret;
	}

	ret = st7066_start(lcd);
	if (ret)
		return ret;
	ret = st7066_debugfs_register(dev, lcd->name, &lcd->worker);
	if (ret)
		return ret;

	ret = st7066_chardev_register(lcd);
	if (ret)
		return ret;
	return st7066_charlcd_register(lcd);
}

/*
 * Paint for the last time, and leave the display powered so that its text stays. The halt
 * message is shown if the system is going to stay down, but not at a reboot.
 */
void st7066_shutdown(struct device *dev)
{
	bool halting = system_state == SYSTEM_HALT || system_state == SYSTEM_POWER_OFF;
	struct st7066 *lcd = dev_get_drvdata(dev);
	struct st7066_effects effects = {};

	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->removed, true);
	if (halting)
		st7066_message_show_halt(lcd, &effects);
	st7066_display_queue_paint(lcd);
	mutex_unlock(&lcd->lock);

	if (effects.set_brightness) {
		/* Without this, a blinking LED trigger could leave the backlight off. */
		st7066_backlight_remove_trigger(&lcd->backlight);
		st7066_backlight_set(&lcd->backlight, effects.brightness);
	}

	st7066_job_terminate_worker(&lcd->worker, /* power_off */ false);
}

static int __maybe_unused st7066_suspend(struct device *dev)
{
	struct st7066 *lcd = dev_get_drvdata(dev);

	st7066_job_suspend_worker(&lcd->worker);
	return 0;
}

static int __maybe_unused st7066_resume(struct device *dev)
{
	struct st7066 *lcd = dev_get_drvdata(dev);

	st7066_job_start_worker(&lcd->worker);
	return 0;
}

DEFINE_SIMPLE_DEV_PM_OPS(st7066_pm_ops, st7066_suspend, st7066_resume);
