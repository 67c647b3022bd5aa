// SPDX-License-Identifier: GPL-2.0-only
/*
 * Translates Unicode characters to the codes of the controller's character ROM.
 *
 * The tables in roms/ are model-labelled, which means that an AI language model made them
 * and no person has checked them. The model read them from the charts in Hitachi's and
 * Sitronix's datasheets, and compared them with the tables of RPLCD, LCDproc and Marlin. No
 * chart was available for ROM 0T, so its table holds only the codes on which Marlin and
 * LiquidCrystalRus agree.
 *
 * If a code is missing from a table, the character comes from the font, which only uses up a
 * slot. If a code is wrong, the display shows the wrong character. Therefore a code is listed
 * only if two sources have it. Two kinds of disagreement between the sources are accepted, and
 * each table's comment lists those codes:
 *
 *  - The sources mean the same shape, but take it for different Unicode characters.
 *  - The chart and one source agree, and only one other source differs.
 */
#include "text/lookalike.h"
#include "text/rom.h"

const char *const st7066_rom_names[ST7066_ROM_COUNT] = {
	[ST7066_ROM_0A] = "0a",
	[ST7066_ROM_0B] = "0b",
	[ST7066_ROM_0T] = "0t",
	[ST7066_ROM_A02] = "a02",
};

static const struct st7066_pair_table *const roms[ST7066_ROM_COUNT] = {
	[ST7066_ROM_0A] = &st7066_rom_0a,
	[ST7066_ROM_0B] = &st7066_rom_0b,
	[ST7066_ROM_0T] = &st7066_rom_0t,
	[ST7066_ROM_A02] = &st7066_rom_a02,
};

static u8 find_exact(enum st7066_rom rom, u32 ch)
{
	if (st7066_all_roms_have(ch))
		return ch;
	return st7066_find_value(roms[rom], ch);
}

/* Return the code in @rom for @ch or for a character that looks the same, or else 0. */
u8 st7066_rom_find(enum st7066_rom rom, u32 ch)
{
	u8 code = find_exact(rom, ch);

	if (code)
		return code;
	return find_exact(rom, st7066_lookalike(ch));
}
