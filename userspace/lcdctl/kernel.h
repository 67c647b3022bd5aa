/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_KERNEL_H
#define LCDCTL_KERNEL_H

/*
 * lcdctl links the driver's decoder, parser and width tables, so that the two
 * cannot disagree about a text. These are the kernel's names that those use.
 */
#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;

#define U16_MAX			UINT16_MAX
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))
#define min_t(type, a, b)	({ type _a = (a); type _b = (b); _a < _b ? _a : _b; })

#endif
