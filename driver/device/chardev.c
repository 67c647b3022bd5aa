// SPDX-License-Identifier: GPL-2.0-only
/*
 * The file operations of /dev/lcdN, the display's terminal.
 *
 * All open files share one screen. But each has its own parser, so that an escape sequence which
 * one program has only half sent cannot swallow another program's text.
 */
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "compat.h"
#include "device/chardev.h"
#include "device/ioctl.h"
#include "device/miscdev.h"
#include "device/sysfs.h"
#include "device/write.h"
#include "terminal/view.h"
#include "terminal/vt100.h"

/**
 * struct st7066_client - the state of one open file
 * @lcd: the display, on which the file holds a reference
 * @vt100: the file's parser; protected by the display's lock
 * @read_lock: serialises reads; it is taken before the display's lock
 * @snapshot_length: the number of bytes in @snapshot
 * @snapshot: the screen's text as it was when reading began. A program that reads it in
 *	small pieces gets pieces of the same screen, even if others write meanwhile.
 */
struct st7066_client {
	struct st7066 *lcd;
	struct st7066_vt100 vt100;
	struct mutex read_lock; /* protects snapshot and snapshot_length */
	size_t snapshot_length;
	u8 snapshot[ST7066_VIEW_MAX];
};

static int st7066_chardev_open(struct inode *inode, struct file *file)
{
	struct st7066 *lcd = st7066_miscdev_to_display(file->private_data);
	struct st7066_client *client;

	client = kzalloc(sizeof(*client), GFP_KERNEL_ACCOUNT);
	if (!client)
		return -ENOMEM;

	client->lcd = st7066_display_get(lcd);
	mutex_init(&client->read_lock);
	file->private_data = client;
	return 0;
}

static int st7066_chardev_release(struct inode *inode, struct file *file)
{
	struct st7066_client *client = file->private_data;
	struct st7066 *lcd = client->lcd;

	mutex_lock(&lcd->lock);
	if (!lcd->removed) {
		st7066_display_end_redraw(lcd, file);
		if (st7066_vt100_close(&client->vt100, &lcd->screen))
			st7066_display_queue_paint(lcd);
	}
	mutex_unlock(&lcd->lock);

	st7066_display_put(lcd);
	mutex_destroy(&client->read_lock);
	kfree(client);
	return 0;
}

static ssize_t st7066_chardev_read_snapshot(struct st7066_client *client, loff_t *pos,
					    struct iov_iter *to)
	__must_hold(&client->read_lock)
{
	struct st7066 *lcd = client->lcd;
	size_t count;
	int ret;

	ret = st7066_display_lock_if_present(lcd);
	if (ret)
		return ret;
	if (!*pos || !client->snapshot_length)
		client->snapshot_length = st7066_view_text(st7066_display_current_screen(lcd),
							   client->snapshot);
	mutex_unlock(&lcd->lock);

	if (*pos >= client->snapshot_length || !iov_iter_count(to))
		return 0;

	count = copy_to_iter(&client->snapshot[*pos], client->snapshot_length - *pos, to);
	if (!count)
		return -EFAULT;
	*pos += count;
	return count;
}

static ssize_t st7066_chardev_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct st7066_client *client = iocb->ki_filp->private_data;
	ssize_t ret;

	if (mutex_lock_killable(&client->read_lock))
		return -EINTR;
	ret = st7066_chardev_read_snapshot(client, &iocb->ki_pos, to);
	mutex_unlock(&client->read_lock);
	return ret;
}

static struct st7066_effects st7066_chardev_parse(struct file *file, const u8 *bytes, size_t count)
{
	struct st7066_client *client = file->private_data;

	return st7066_vt100_write(&client->vt100, &client->lcd->screen, bytes, count);
}

static ssize_t st7066_chardev_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct st7066_client *client = iocb->ki_filp->private_data;

	return st7066_write(client->lcd, iocb, from, st7066_chardev_parse);
}

static int st7066_chardev_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct st7066_client *client = file->private_data;

	return st7066_fsync(client->lcd, file);
}

static long st7066_chardev_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct st7066_client *client = file->private_data;

	return st7066_ioctl(client->lcd, file, cmd, (void __user *)arg);
}

static const struct file_operations st7066_chardev_fops = {
	.owner		= THIS_MODULE,
	.open		= st7066_chardev_open,
	.release	= st7066_chardev_release,
	.read_iter	= st7066_chardev_read_iter,
	.splice_read	= copy_splice_read,
	.llseek		= default_llseek,
	.write_iter	= st7066_chardev_write_iter,
	.splice_write	= iter_file_splice_write,
	.fsync		= st7066_chardev_fsync,
	.unlocked_ioctl	= st7066_chardev_ioctl,
	.compat_ioctl	= compat_ptr_ioctl,
};

int st7066_chardev_register(struct st7066 *lcd)
{
	const struct miscdevice misc = {
		.minor	= MISC_DYNAMIC_MINOR,
		.name	= lcd->name,
		.fops	= &st7066_chardev_fops,
		.groups	= st7066_sysfs_groups,
	};
	int ret;

	ret = st7066_miscdev_register(lcd, &misc);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot create /dev/%s\n", lcd->name);
	return 0;
}
