/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CELLS_H
#define LCDCTL_CELLS_H

#include "lcdctl/common/input.h"

/*
 * Each element of @chars is a character that fills exactly one cell, or a '\n' between two
 * lines. There are no other control characters, so the cells are safe to write to the display.
 */
struct cells {
	u32 *chars;
	size_t count;
};

void cells_from_input(struct cells *cells, struct input *input);
size_t cells_fit(const u32 *line, size_t count, size_t width);

#endif
