/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_CLIENT_TEXT_H
#define LCDPROC_CLIENT_TEXT_H

#include "screen.h"

void draw_text(struct screen *screen, int64_t row, int64_t column, const char *text);

#endif
