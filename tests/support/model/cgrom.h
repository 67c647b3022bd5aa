/* SPDX-License-Identifier: GPL-2.0-only */
/* The ROM of the simulated controller. It is the variant 0A, with ASCII and katakana. */
#ifndef CGROM_H
#define CGROM_H

#include <stdint.h>

void cgrom_dots(uint8_t code, uint8_t rows[8]);

uint32_t cgrom_character(uint8_t code);

#endif
