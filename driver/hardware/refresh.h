/* SPDX-License-Identifier: GPL-2.0-only */
/* The periodic refresh. */
#ifndef ST7066_REFRESH_H
#define ST7066_REFRESH_H

#include "hardware/panel.h"

int st7066_refresh_begin(struct st7066_panel *panel);
int st7066_refresh_continue(struct st7066_panel *panel);

#endif
