// SPDX-License-Identifier: GPL-2.0-only
/* The attributes in /sys/class/misc/lcdN/. The manual page st7066(4) describes them. */
#include <linux/device.h>
#include <linux/kernel.h>

#include "device/miscdev.h"
#include "device/sysfs.h"
#include "text/rom.h"

/* @dev is the misc device, whose driver data the misc core sets to the miscdevice. */
static struct st7066 *st7066_dev_to_display(struct device *dev)
{
	return st7066_miscdev_to_display(dev_get_drvdata(dev));
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", st7066_dev_to_display(dev)->geometry.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", st7066_dev_to_display(dev)->geometry.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct st7066 *lcd = st7066_dev_to_display(dev);
	ssize_t ret;

	ret = st7066_display_lock_if_present(lcd);
	if (ret)
		return ret;
	ret = sysfs_emit(buf, "%s\n", st7066_rom_names[lcd->screen.rom]);
	mutex_unlock(&lcd->lock);
	return ret;
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	struct st7066 *lcd = st7066_dev_to_display(dev);
	int rom, ret;

	rom = st7066_properties_parse_rom(buf);
	if (rom < 0)
		return rom;

	ret = st7066_display_lock_if_present(lcd);
	if (ret)
		return ret;
	lcd->screen.rom = rom;
	st7066_display_queue_paint(lcd);
	mutex_unlock(&lcd->lock);
	return count;
}
static DEVICE_ATTR_RW(rom);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct st7066 *lcd = st7066_dev_to_display(dev);

	return sysfs_emit(buf, "%u\n", st7066_worker_get_refresh_ms(&lcd->worker));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct st7066 *lcd = st7066_dev_to_display(dev);
	u32 refresh_ms;
	int ret;

	ret = kstrtou32(buf, 10, &refresh_ms);
	if (ret)
		return ret;

	st7066_worker_set_refresh_ms(&lcd->worker, refresh_ms);
	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char *const words[] = {
		[ST7066_HEALTH_OK]		= "ok",
		[ST7066_HEALTH_NO_ANSWER]	= "no-answer",
		[ST7066_HEALTH_BUS_ERROR]	= "bus-error",
		[ST7066_HEALTH_SUPPLY_ERROR]	= "supply-error",
		[ST7066_HEALTH_PWM_ERROR]	= "pwm-error",
	};
	/*
	 * The bus is safe to use without a lock, because an unbind removes the sysfs attributes
	 * before it frees the bus.
	 */
	const struct st7066_bus *bus = st7066_dev_to_display(dev)->panel.ctl.bus;

	return sysfs_emit(buf, "%s\n", words[READ_ONCE(bus->fault.health)]);
}
static DEVICE_ATTR_RO(status);

static struct attribute *st7066_sysfs_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_rom.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_status.attr,
	NULL
};

static const struct attribute_group st7066_sysfs_group = {
	.attrs = st7066_sysfs_attrs,
};

const struct attribute_group *st7066_sysfs_groups[] = {
	&st7066_sysfs_group,
	NULL
};
