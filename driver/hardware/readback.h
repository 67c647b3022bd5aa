/* SPDX-License-Identifier: GPL-2.0-only */
/* The hardware side of the ioctls READ_STATUS and READ_RAM. */
#ifndef ST7066_READBACK_H
#define ST7066_READBACK_H

#include "hardware/panel.h"

int st7066_readback_status(struct st7066_panel *panel, struct st7066_status *status);
int st7066_readback_ram(struct st7066_panel *panel, struct st7066_ram *ram);

#endif
