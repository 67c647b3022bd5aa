/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_LOOKALIKE_H
#define ST7066_LOOKALIKE_H

#include <linux/types.h>

#include "text/table.h"

/* This maps a character to another that has the same shape, such as Cyrillic А to Latin A. */
extern const struct st7066_pair_table st7066_lookalikes;

/**
 * struct st7066_relative_range - signs that mean much the same as another sign
 * @range: the signs, such as the clock faces from 🕐 to 🕧
 * @shown_as: the one character whose picture they all use
 */
struct st7066_relative_range {
	struct st7066_range range;
	u32 shown_as;
};

/*
 * Unlike the characters in st7066_lookalikes, these look different in print. They share a
 * picture because their meaning is close. Each row is a struct st7066_relative_range.
 */
extern const struct st7066_range_table st7066_relatives;

u32 st7066_lookalike(u32 ch);

#endif
