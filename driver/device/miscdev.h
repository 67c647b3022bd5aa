/* SPDX-License-Identifier: GPL-2.0-only */
/* A misc device that belongs to a display. */
#ifndef ST7066_MISCDEV_H
#define ST7066_MISCDEV_H

#include <linux/miscdevice.h>

#include "device/display.h"

int st7066_miscdev_register(struct st7066 *lcd, const struct miscdevice *template);
struct st7066 *st7066_miscdev_to_display(struct miscdevice *misc);

#endif
