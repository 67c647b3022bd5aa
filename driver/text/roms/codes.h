/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * For each ROM, a table maps a Unicode character to the code that shows it.
 *
 * The tables leave out the ASCII characters that all the ROMs share. A code may be listed
 * twice: once for its own character, and once for the look-alike that st7066_lookalike()
 * returns for that character. text/rom.c says where the codes come from.
 */
#ifndef ST7066_ROMS_CODES_H
#define ST7066_ROMS_CODES_H

#include "text/table.h"

/* The suffix is the maker's name for the ROM; see enum st7066_rom in uapi/st7066.h. */
extern const struct st7066_pair_table st7066_rom_0a;
extern const struct st7066_pair_table st7066_rom_0b;
extern const struct st7066_pair_table st7066_rom_0t;
extern const struct st7066_pair_table st7066_rom_a02;

#endif
