/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_BAR_H
#define LIB_BAR_H

#include <stdint.h>

/* These give the size of a cell in dots. */
#define BAR_CELL_WIDTH	5
#define BAR_CELL_HEIGHT	8

void bar_draw_horizontal(uint32_t *cells, unsigned int width, uint32_t value, uint32_t full_scale);
void bar_draw_vertical(uint32_t *cells, unsigned int height, uint32_t value, uint32_t full_scale);

#endif
