/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_LOOKALIKE_H
#define ST7066_LOOKALIKE_H

#include <linux/types.h>

u32 st7066_lookalike(u32 ch);

#endif
