/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_VIEW_H
#define ST7066_VIEW_H

#include <linux/types.h>

#include "terminal/screen.h"
#include "text/utf8.h"

#define ST7066_VIEW_MAX	(ST7066_MAX_CELLS * ST7066_UTF8_MAX + ST7066_MAX_ROWS)

unsigned int st7066_view_index(const struct st7066_screen *screen, unsigned int row,
			       unsigned int column);
size_t st7066_view_text(const struct st7066_screen *screen, u8 text[ST7066_VIEW_MAX]);

#endif
