/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * This header declares the drawing of text from LCDd's clients into a screen.
 *
 * LCDd is the server of LCDproc, and this file is part of a plug-in for it. A "screen" is one
 * complete picture for the display, which LCDd draws piece by piece in memory.
 */
#ifndef LCDPROC_CLIENT_TEXT_H
#define LCDPROC_CLIENT_TEXT_H

#include "screen.h"

/*
 * Draw @text, which may hold any bytes, from the given cell to the right. Rows and columns
 * count from 0, and whatever falls outside the screen is left out.
 */
void draw_text(struct screen *screen, int64_t row, int64_t column, const char *text);

#endif
