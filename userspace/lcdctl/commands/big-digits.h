/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_BIG_DIGITS_H
#define LCDCTL_BIG_DIGITS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The digits come in these two heights, which are counted in rows of the display. */
#define BIG_DIGITS_SHORT	2
#define BIG_DIGITS_TALL		4

bool big_digits_has_shape(uint32_t ch);
size_t big_digits_draw_row(uint32_t *cells, size_t capacity, const uint32_t *text, size_t length,
			   unsigned int height, unsigned int row);

#endif
