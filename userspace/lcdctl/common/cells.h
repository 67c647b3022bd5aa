/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * This header declares the conversion of text to cells. A cell is one character
 * position on the display.
 */
#ifndef LCDCTL_CELLS_H
#define LCDCTL_CELLS_H

#include "input.h"

/*
 * Each element of @chars is a character that fills exactly one cell, or a '\n' between two
 * lines. There are no other control characters, so the cells are safe to write to the display.
 */
struct cells {
	u32 *chars;
	size_t count;
};

/* Convert @input to cells, and free @input. The caller must free @cells->chars. */
void cells_from_input(struct cells *cells, struct input *input);
/*
 * Returns how many of the @count cells of @line can be shown in @width columns. A Japanese kana
 * and the voicing mark in the next cell are never parted, so a cut line can be one cell short.
 */
size_t cells_fit(const u32 *line, size_t count, size_t width);

#endif
