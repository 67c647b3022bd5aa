/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CELLS_H
#define LCDCTL_CELLS_H

#include "input.h"

/* Characters that take one cell each and cannot act, and LF between lines. */
struct cells {
	u32 *at;
	size_t count;
};

/* This uses up @input. The caller frees @cells->at. */
void cells_from_input(struct cells *cells, struct input *input);
/* How many of the @count cells of @line to show in @width. */
size_t cells_fit(const u32 *line, size_t count, size_t width);

#endif
