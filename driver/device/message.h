/* SPDX-License-Identifier: GPL-2.0-only */
/* The module parameters boot_message and halt_message. */
#ifndef ST7066_MESSAGE_H
#define ST7066_MESSAGE_H

#include "device/display.h"
#include "terminal/effects.h"

int st7066_message_show_boot(struct st7066 *lcd, struct st7066_effects *effects)
	__must_hold(&lcd->lock);
void st7066_message_show_halt(struct st7066 *lcd, struct st7066_effects *effects)
	__must_hold(&lcd->lock);

#endif
