// SPDX-License-Identifier: GPL-2.0-only
/*
 * The character ROM is chosen in the devicetree or in sysfs, and a change
 * repaints the text that is already there.
 */
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "../terminal/verdict.h"
#include "bed.h"

/* The cell should have the font's glyph. */
#define DRAWN	(-1)

static const char text[] = "°æЖ\\";
static const uint32_t characters[] = { U'°', U'æ', U'Ж', '\\' };

static const struct rom {
	const char *name;
	unsigned int number;
	int codes[4];
} roms[] = {
	{ "0a", ST7066_ROM_0A, { 0xdf, DRAWN, DRAWN, DRAWN } },
	{ "0b", ST7066_ROM_0B, { 0xb2, 0x91, DRAWN, 0x5c } },
	{ "0t", ST7066_ROM_0T, { DRAWN, DRAWN, 0xa3, DRAWN } },
	{ "a02", ST7066_ROM_A02, { 0xb0, 0xe6, 0x82, 0x5c } },
};

static void expect_rom(struct __test_metadata *_metadata, struct bed *bed, const struct rom *rom)
{
	const struct board *board = bed_look(bed);
	struct st7066_info info;

	for (unsigned int i = 0; i < ARRAY_SIZE(rom->codes); i++) {
		bool right = rom->codes[i] == DRAWN ?
			     shows_font_glyph(bed->glass, board, 0, i, characters[i]) :
			     glass_code(bed->glass, board, 0, i) == rom->codes[i];

		EXPECT_TRUE(right)
			TH_LOG("%s: column %u has %#x", rom->name, i,
			       glass_code(bed->glass, board, 0, i));
	}

	EXPECT_STREQ(rom->name, bed_get(bed, "rom"));
	ASSERT_EQ(0, ioctl(bed->fd, ST7066_IOC_GET_INFO, &info));
	EXPECT_EQ(rom->number, info.rom);
}

TEST(the_default_is_0a)
{
	struct bed bed;

	bed_start(&bed, "16x2");
	bed_show(&bed, text);
	expect_rom(_metadata, &bed, &roms[ST7066_ROM_0A]);
}

TEST(the_devicetree_chooses)
{
	struct bed bed;

	bed_start(&bed, "16x2-0b");
	bed_show(&bed, text);
	expect_rom(_metadata, &bed, &roms[ST7066_ROM_0B]);
}

TEST(sysfs_repaints_from_each_to_each)
{
	struct bed bed;

	bed_start(&bed, "16x2-0b");
	bed_set(&bed, "refresh_ms", "0");
	bed_show(&bed, text);

	for (unsigned int pair = 0; pair < ARRAY_SIZE(roms) * ARRAY_SIZE(roms); pair++) {
		const struct rom *from = &roms[pair / ARRAY_SIZE(roms)];
		const struct rom *to = &roms[pair % ARRAY_SIZE(roms)];

		ASSERT_EQ(0, bed_set(&bed, "rom", from->name));
		bed_sync(bed.fd);
		ASSERT_EQ(0, bed_set(&bed, "rom", to->name));
		bed_sync(bed.fd);
		expect_rom(_metadata, &bed, to);
	}
}

TEST(a_reset_keeps_the_rom)
{
	struct bed bed;

	bed_start(&bed, "16x2-0b");
	ASSERT_EQ(0, bed_set(&bed, "rom", "a02"));
	bed_print(bed.fd, "\ec");
	bed_show(&bed, text);
	expect_rom(_metadata, &bed, &roms[ST7066_ROM_A02]);
}

TEST(raw_codes_stay_as_they_are)
{
	struct bed bed;

	bed_start(&bed, "16x2");
	bed_show(&bed, "\uf0df°");
	ASSERT_EQ(0, bed_set(&bed, "rom", "0b"));
	bed_sync(bed.fd);
	EXPECT_EQ(0xdf, glass_code(bed.glass, bed_look(&bed), 0, 0));
	EXPECT_EQ(0xb2, glass_code(bed.glass, bed_look(&bed), 0, 1));
}

TEST_HARNESS_MAIN
