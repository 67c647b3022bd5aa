/* SPDX-License-Identifier: GPL-2.0-only */
/* write() and fsync(), which /dev/lcdN and /dev/lcd share. */
#ifndef ST7066_WRITE_H
#define ST7066_WRITE_H

#include <linux/fs.h>

#include "device/display.h"
#include "terminal/effects.h"

/* Applies @bytes, which were written to @file, to the screen. The display's lock is held. */
typedef struct st7066_effects st7066_parse_fn(struct file *file, const u8 *bytes, size_t count);

ssize_t st7066_write(struct st7066 *lcd, struct kiocb *iocb, struct iov_iter *from,
		     st7066_parse_fn *parse);
int st7066_fsync(struct st7066 *lcd, const struct file *file);

#endif
