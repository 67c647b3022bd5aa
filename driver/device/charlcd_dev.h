/* SPDX-License-Identifier: GPL-2.0-only */
/* The character device /dev/lcd, for programs that were written for the in-tree hd44780 driver. */
#ifndef ST7066_CHARLCD_DEV_H
#define ST7066_CHARLCD_DEV_H

#include "device/display.h"

int st7066_charlcd_register(struct st7066 *lcd);

#endif
