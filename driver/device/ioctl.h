/* SPDX-License-Identifier: GPL-2.0-only */
/* The ioctls of /dev/lcdN. */
#ifndef ST7066_IOCTL_H
#define ST7066_IOCTL_H

#include <linux/fs.h>

#include "device/display.h"

long st7066_ioctl(struct st7066 *lcd, const struct file *file, unsigned int cmd,
		  void __user *argp);

#endif
