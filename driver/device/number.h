/* SPDX-License-Identifier: GPL-2.0-only */
/* Chooses the N of /dev/lcdN. */
#ifndef ST7066_NUMBER_H
#define ST7066_NUMBER_H

#include <linux/types.h>

struct device;

int st7066_number_alloc(struct device *dev);
void st7066_number_free(int number);
bool st7066_number_is_lowest(struct device *dev, int number);

#endif
