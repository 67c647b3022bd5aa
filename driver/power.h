/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_POWER_H
#define ST7066_POWER_H

#include <linux/pm.h>

#include "display.h"

extern const struct dev_pm_ops st7066_pm_ops;

int st7066_power_up(struct st7066 *lcd);
void st7066_power_shutdown(struct st7066 *lcd);

#endif
