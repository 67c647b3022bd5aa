/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * This header declares the drawing of LCDd's bars, big digits and icons into a screen.
 * Rows and columns count from 0, and whatever falls outside the screen is left out.
 *
 * LCDd is the server of LCDproc, and this file is part of a plug-in for it. A "screen" is one
 * complete picture for the display, which LCDd draws piece by piece in memory.
 */
#ifndef LCDPROC_GRAPHICS_H
#define LCDPROC_GRAPHICS_H

#include "screen.h"

/*
 * Draw a bar that starts in the given cell, and grows to the right or upwards. It fills
 * @promille thousandths of @length cells. The cells that it does not reach stay as they are.
 */
void draw_horizontal_bar(struct screen *screen, int64_t row, int64_t column, int length,
			 int promille);
void draw_vertical_bar(struct screen *screen, int64_t row, int64_t column, int length,
		       int promille);

/* Draw a digit as large as the screen allows. @number is 0 to 9, or 10 for a colon. */
void draw_big_digit(struct screen *screen, int64_t column, int number);

/* Returns false, and draws nothing, if the icon is unknown. */
bool draw_icon(struct screen *screen, int64_t row, int64_t column, enum lcdd_icon icon);

#endif
