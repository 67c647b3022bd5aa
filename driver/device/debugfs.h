/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's counters in debugfs. */
#ifndef ST7066_DEBUGFS_H
#define ST7066_DEBUGFS_H

#include "device/worker.h"

int st7066_debugfs_register(struct device *dev, const char *name, struct st7066_worker *worker);

#endif
