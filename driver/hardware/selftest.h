/* SPDX-License-Identifier: GPL-2.0-only */
/* The self-test, which finds data lines that are stuck or shorted together. */
#ifndef ST7066_SELFTEST_H
#define ST7066_SELFTEST_H

#include "hardware/panel.h"
#include "uapi/st7066.h"

int st7066_selftest(struct st7066_panel *panel, struct st7066_selftest *result);

#endif
