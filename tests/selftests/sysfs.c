// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes, and the backlight as an LED.
 */
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "bed.h"
#include "system.h"

#define LED	"/sys/class/leds/lcd0::backlight/"

static struct bed bed;

TEST(size)
{
	bed_start(&bed, "20x4");
	EXPECT_STREQ("20", bed_get(&bed, "columns"));
	EXPECT_STREQ("4", bed_get(&bed, "rows"));
	EXPECT_EQ(-EACCES, bed_set(&bed, "rows", "2"));
}

TEST(rom_repaints)
{
	bed_start(&bed, "16x2");
	EXPECT_STREQ("0a", bed_get(&bed, "rom"));
	bed_show(&bed, "°");
	EXPECT_EQ(0xdf, glass_code(bed.glass, bed_look(&bed), 0, 0));

	ASSERT_EQ(0, bed_set(&bed, "rom", "a02\n"));
	EXPECT_EQ(-EINVAL, bed_set(&bed, "rom", "a03"));
	EXPECT_STREQ("a02", bed_get(&bed, "rom"));
	bed_sync(bed.fd);
	EXPECT_EQ(0xb0, glass_code(bed.glass, bed_look(&bed), 0, 0));
}

TEST(refresh_ms)
{
	static const char *const bad[] = { "-1", "soon", "4294967296", "1.5", "\n" };
	unsigned int i;

	bed_start(&bed, "16x2");
	for (i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_GT(0, bed_set(&bed, "refresh_ms", bad[i]));
	EXPECT_STREQ("5000", bed_get(&bed, "refresh_ms"));

	ASSERT_EQ(0, bed_set(&bed, "refresh_ms", "4294967295\n"));
	EXPECT_STREQ("4294967295", bed_get(&bed, "refresh_ms"));
	bed_mark(&bed);
	bed_show(&bed, "x");
	EXPECT_EQ(0, bed_look(&bed)->chips[0].record.done[DO_FUNCTION_SET]);
}

TEST(counters_agree_with_the_glass)
{
	const struct chip_record *record = &bed.seen.board.chips[0].record;

	bed_start(&bed, "16x2-8bit");
	bed_set(&bed, "refresh_ms", "0");
	bed_show(&bed, "count\nthese");
	bed_look(&bed);
	EXPECT_EQ(record->done[DO_WRITE_RAM], bed_counter(&bed, "ram_writes"));
	EXPECT_EQ(record->logged - record->done[DO_WRITE_RAM], bed_counter(&bed, "instructions"));
}

TEST(led_brightness)
{
	bed_start(&bed, "20x4-backpack");
	EXPECT_STREQ("255", get_file(LED "max_brightness"));
	ASSERT_EQ(0, put_file("0", LED "brightness"));
	bed_show(&bed, "dark");
	EXPECT_FALSE(bed_look(&bed)->backlight);

	ASSERT_EQ(0, put_file("7", LED "brightness"));
	bed_sync(bed.fd);
	EXPECT_TRUE(bed_look(&bed)->backlight);
	EXPECT_STREQ("dark|||", bed_glass(&bed));
}

/* The timer trigger calls from interrupt context, and is still running at the unbind. */
TEST(led_trigger)
{
	unsigned int blinks;

	bed_start(&bed, "20x4-sleepy");
	ASSERT_EQ(0, put_file("timer", LED "trigger"));
	ASSERT_EQ(0, put_file("50", LED "delay_on"));
	ASSERT_EQ(0, put_file("50", LED "delay_off"));
	/* The harness times out if the light stops changing. */
	for (blinks = 0; blinks < 6; blinks++) {
		while (bed_look(&bed)->backlight == blinks % 2) {
			bed_show(&bed, "\rblinking");
			sleep_ns(5 * MS);
		}
	}

	EXPECT_STREQ("blinking|||", bed_glass(&bed));
	bed_stop(&bed);
	EXPECT_FALSE(file_exists(LED));
}

TEST(the_ioctl_ends_a_trigger)
{
	__u32 off = 0, on = 255;

	bed_start(&bed, "16x2");
	ASSERT_EQ(0, put_file("timer", LED "trigger"));
	sleep_ns(10 * MS);
	ASSERT_EQ(0, ioctl(bed.fd, ST7066_IOC_SET_BACKLIGHT, &off));
	EXPECT_NE(NULL, strstr(get_file(LED "trigger"), "[none]"));
	ASSERT_EQ(0, ioctl(bed.fd, ST7066_IOC_SET_BACKLIGHT, &on));
	sleep_ns(700 * MS);
	EXPECT_TRUE(bed_look(&bed)->backlight);
}

TEST_HARNESS_MAIN
