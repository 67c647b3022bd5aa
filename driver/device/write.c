// SPDX-License-Identifier: GPL-2.0-only
/* write() and fsync(), which /dev/lcdN and /dev/lcd share. */
#include <linux/minmax.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "device/write.h"

/* This many bytes are applied without dropping the lock, so a write up to this size is atomic. */
#define ST7066_WRITE_CHUNK	4096

static int st7066_write_chunk(struct st7066 *lcd, struct file *file, const u8 *bytes,
			      size_t count, st7066_parse_fn *parse)
{
	struct st7066_effects effects;
	int ret;

	ret = st7066_display_lock_if_present(lcd);
	if (ret)
		return ret;

	st7066_hold_before_change(&lcd->hold, &lcd->screen);
	effects = parse(file, bytes, count);
	st7066_hold_after_change(&lcd->hold, &lcd->screen, file, bytes[count - 1] == '\n',
				 st7066_worker_latest_seqno(&lcd->worker));
	st7066_display_queue_paint(lcd);
	mutex_unlock(&lcd->lock);

	st7066_backlight_apply_effects(&lcd->backlight, &effects);
	return 0;
}

/*
 * A copy from user space can block for any length of time. So each chunk is first copied
 * to a buffer, and the display's lock is taken only to apply it.
 */
ssize_t st7066_write(struct st7066 *lcd, struct kiocb *iocb, struct iov_iter *from,
		     st7066_parse_fn *parse)
{
	size_t size = min_t(size_t, iov_iter_count(from), ST7066_WRITE_CHUNK);
	ssize_t written = 0;
	u8 *buffer;
	int ret = 0;

	if (READ_ONCE(lcd->removed))
		return -ENODEV;

	buffer = kmalloc(size, GFP_KERNEL);
	if (!buffer)
		return -ENOMEM;

	while (iov_iter_count(from)) {
		size_t count = copy_from_iter(buffer, size, from);

		/*
		 * On 32-bit ARM, a copy that runs into a bad page can stop several bytes
		 * before it. Fetch those bytes one at a time, so that none is lost.
		 */
		if (!count)
			count = copy_from_iter(buffer, 1, from);
		if (!count) {
			ret = -EFAULT;
			break;
		}

		ret = st7066_write_chunk(lcd, iocb->ki_filp, buffer, count, parse);
		if (ret)
			break;
		written += count;

		if (!iov_iter_count(from) || fatal_signal_pending(current))
			break;
		cond_resched();
	}
	kfree(buffer);

	if (!written)
		return ret;

	if (iocb->ki_flags & IOCB_DSYNC) {
		ret = st7066_fsync(lcd, iocb->ki_filp);
		if (ret)
			return ret;
	}
	return written;
}

/* If another file has started a redraw hold, this waits for it to end. */
int st7066_fsync(struct st7066 *lcd, const struct file *file)
{
	int ret;

	ret = st7066_display_lock_if_present(lcd);
	if (ret)
		return ret;
	st7066_display_end_redraw(lcd, file);
	mutex_unlock(&lcd->lock);

	return st7066_worker_wait_for_paint(&lcd->worker);
}
