/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_ROM_H
#define ST7066_ROM_H

#include <linux/types.h>

#include "text/table.h"
#include "uapi/st7066.h"

#define ST7066_ROM_COUNT	(ST7066_ROM_A02 + 1)

/* These are the ROMs' names in the devicetree and in sysfs. */
extern const char *const st7066_rom_names[ST7066_ROM_COUNT];

/*
 * Each table maps a character to its code, and leaves out those of st7066_all_roms_have(). A
 * code may be listed twice: once for its own character, and once for the look-alike that
 * st7066_lookalike() returns for that character.
 */
extern const struct st7066_pair_table st7066_rom_0a;
extern const struct st7066_pair_table st7066_rom_0b;
extern const struct st7066_pair_table st7066_rom_0t;
extern const struct st7066_pair_table st7066_rom_a02;

/*
 * Return true if every ROM shows @ch at its ASCII code. The function is inline because each
 * paint calls it for every character.
 */
static inline bool st7066_all_roms_have(u32 ch)
{
	return ch >= ' ' && ch <= 'z' && ch != '\\';
}

u8 st7066_rom_find(enum st7066_rom rom, u32 ch);

#endif
