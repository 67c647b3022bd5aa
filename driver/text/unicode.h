/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_UNICODE_H
#define ST7066_UNICODE_H

#include <linux/types.h>

bool st7066_unicode_is_zero_width(u32 ch);
u32 st7066_unicode_compose(u32 base, u32 mark);
u32 st7066_unicode_base(u32 ch);
u32 st7066_unicode_other_case(u32 ch);
unsigned int st7066_unicode_expand(u32 ch, u32 cells[2]);
unsigned int st7066_unicode_to_cells(u32 ch, u32 *previous, u32 cells[2]);

#endif
