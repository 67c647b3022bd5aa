/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_ROM_H
#define ST7066_ROM_H

#include <linux/types.h>

#include "uapi/st7066.h"

#define ST7066_ROM_COUNT	(ST7066_ROM_A02 + 1)

/* These are the ROMs' names in the devicetree and in sysfs. */
extern const char *const st7066_rom_names[ST7066_ROM_COUNT];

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
