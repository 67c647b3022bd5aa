/* SPDX-License-Identifier: GPL-2.0-only */
/* The character device /dev/lcdN. */
#ifndef ST7066_CHARDEV_H
#define ST7066_CHARDEV_H

#include "device/display.h"

int st7066_chardev_register(struct st7066 *lcd);

#endif
