/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_GRAPHICS_H
#define LCDPROC_GRAPHICS_H

#include "screen.h"

void draw_horizontal_bar(struct screen *screen, int64_t row, int64_t column, int length,
			 int promille);
void draw_vertical_bar(struct screen *screen, int64_t row, int64_t column, int length,
		       int promille);
void draw_big_digit(struct screen *screen, int64_t column, int number);
bool draw_icon(struct screen *screen, int64_t row, int64_t column, enum lcdd_icon icon);

#endif
