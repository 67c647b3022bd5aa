// SPDX-License-Identifier: GPL-2.0-only
/*
 * The file operations of /dev/lcd, for programs that were written for the kernel's own hd44780
 * driver. Like the original, this device is write-only and allows one user at a time.
 */
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/module.h>

#include "device/charlcd_dev.h"
#include "device/miscdev.h"
#include "device/number.h"
#include "device/write.h"
#include "terminal/charlcd.h"

static bool st7066_charlcd_enabled;
module_param_named(charlcd, st7066_charlcd_enabled, bool, 0444);
MODULE_PARM_DESC(charlcd, "Offer the first display as /dev/lcd too, with the in-tree driver's escapes");

static int st7066_charlcd_open(struct inode *inode, struct file *file)
{
	struct st7066 *lcd = st7066_miscdev_to_display(file->private_data);
	int ret;

	ret = st7066_display_lock_if_present(lcd);
	if (ret)
		return ret;

	if (lcd->charlcd_open) {
		ret = -EBUSY;
	} else if (file->f_mode & FMODE_READ) {
		ret = -EPERM;
	} else {
		lcd->charlcd_open = true;
		file->private_data = st7066_display_get(lcd);
	}
	mutex_unlock(&lcd->lock);
	if (ret)
		return ret;

	return nonseekable_open(inode, file);
}

static int st7066_charlcd_release(struct inode *inode, struct file *file)
{
	struct st7066 *lcd = file->private_data;

	mutex_lock(&lcd->lock);
	st7066_display_end_redraw(lcd, file);
	lcd->charlcd_open = false;
	mutex_unlock(&lcd->lock);

	st7066_display_put(lcd);
	return 0;
}

static struct st7066_effects st7066_charlcd_parse(struct file *file, const u8 *bytes, size_t count)
{
	struct st7066 *lcd = file->private_data;

	return st7066_charlcd_write(&lcd->charlcd, &lcd->screen, bytes, count);
}

static ssize_t st7066_charlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	return st7066_write(iocb->ki_filp->private_data, iocb, from, st7066_charlcd_parse);
}

static int st7066_charlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return st7066_fsync(file->private_data, file);
}

static const struct file_operations st7066_charlcd_fops = {
	.owner		= THIS_MODULE,
	.open		= st7066_charlcd_open,
	.release	= st7066_charlcd_release,
	.write_iter	= st7066_charlcd_write_iter,
	.fsync		= st7066_charlcd_fsync,
};

int st7066_charlcd_register(struct st7066 *lcd)
{
	const struct miscdevice misc = {
		.minor	= LCD_MINOR,
		.name	= "lcd",
		.fops	= &st7066_charlcd_fops,
	};
	int ret;

	if (!st7066_charlcd_enabled || !st7066_number_is_lowest(lcd->dev, lcd->number))
		return 0;

	ret = st7066_miscdev_register(lcd, &misc);
	if (ret == -EBUSY) {
		/* This is no reason to fail the probe: the display still works as /dev/lcdN. */
		dev_warn(lcd->dev, "charlcd=1 is ignored: another driver has /dev/lcd\n");
		return 0;
	}
	return ret;
}
