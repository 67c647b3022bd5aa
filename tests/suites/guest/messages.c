// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests the module parameters boot_message and halt_message. The boot message is shown from
 * the probe until a program first changes the screen. Showing the halt message needs a real
 * shutdown, so tests/suites/host/shutdown.sh covers that.
 */
#include <fcntl.h>
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "dut.h"
#include "system.h"

#define PARAMETERS	"/sys/module/st7066/parameters/"
#define BOOT_PARAMETER	"boot_message=\"Booting...\\n\\e[5G21\\xc2\\xb0\""
/* This is how that message looks. The default ROM shows a degree sign as its "ﾟ". */
#define BOOT_GLASS	"Booting...|    21ﾟ"

static struct dut dut, other;

static int reload_driver(const char *parameters)
{
	dut_unbind_all();
	unload_module("st7066");
	return load_module("st7066", parameters);
}

FIXTURE(boot_message) {
};

FIXTURE_SETUP(boot_message)
{
	ASSERT_EQ(0, reload_driver(BOOT_PARAMETER));
	dut_start(&dut, "16x2");
	ASSERT_STREQ(BOOT_GLASS, dut_glass(&dut));
}

FIXTURE_TEARDOWN(boot_message)
{
	dut_stop(&dut);
	reload_driver("");
}

TEST_F(boot_message, is_on_every_display_and_can_be_read)
{
	dut_prepare(&other, "16x2-second");
	dut_add(&other);
	EXPECT_STREQ(BOOT_GLASS, dut_glass(&other));
	EXPECT_STREQ("Booting...      \x0a    21°         ", get_file("/dev/lcd0"));

	dut_show(&dut, "one");
	EXPECT_STREQ(BOOT_GLASS, dut_glass(&other));
	dut_stop(&other);
}

TEST_F(boot_message, is_cleared_by_erasing_one_row)
{
	dut_show(&dut, "\r\033[2K");
	EXPECT_STREQ("|", dut_glass(&dut));
}

TEST_F(boot_message, is_replaced_by_text_at_the_top_left)
{
	struct st7066_cursor cursor;

	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_GET_CURSOR, &cursor));
	EXPECT_EQ(0, cursor.row + cursor.column);
	dut_show(&dut, "Hi");
	EXPECT_STREQ("Hi|", dut_glass(&dut));
}

TEST_F(boot_message, is_cleared_by_any_change_to_the_screen)
{
	static const char *const changes[] = { " ", "\n", "\f", "\033[J", "\033[?25h", "\033c" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(changes); i++) {
		dut_show(&dut, changes[i]);
		EXPECT_STREQ("|", dut_glass(&dut));
		dut_stop(&dut);
		dut_start(&dut, "16x2");
	}

	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_CLEAR));
	dut_sync(dut.fd);
	EXPECT_STREQ("|", dut_glass(&dut));
}

TEST_F(boot_message, survives_settings_and_a_refresh)
{
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SET_BACKLIGHT, &(__u32){ 0 }));
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SET_GLYPH, &(struct st7066_glyph){}));
	close(dut_open(&dut, O_WRONLY));
	dut_inject(&dut, FAULT_SCRAMBLE_RAM, FAULT_SEED(1));
	dut_refresh(&dut);
	EXPECT_STREQ(BOOT_GLASS, dut_glass(&dut));
	EXPECT_FALSE(dut.seen.board.backlight);

	ASSERT_EQ(0, dut_set(&dut, "rom", "a02"));
	dut_sync(dut.fd);
	/* The message is drawn again for the new ROM, which has a degree sign at 0xb0. */
	EXPECT_EQ(0xb0, glass_code(dut.glass, dut_look(&dut), 1, 6));
}

TEST(a_message_can_set_the_backlight)
{
	ASSERT_EQ(0, reload_driver("boot_message=dark\\e]7066;backlight;0\\a"));
	dut_start(&dut, "16x2");
	EXPECT_STREQ("dark|", dut_glass(&dut));
	EXPECT_FALSE(dut.seen.board.backlight);
	dut_stop(&dut);
	ASSERT_EQ(0, reload_driver(""));
}

TEST(a_message_that_is_too_long_is_refused)
{
	char text[300] = "", parameter[320];

	/* The limit is 255 bytes, not counting a final newline. */
	memset(text, 'x', 255);
	ASSERT_EQ(0, put_file(strcat(text, "\n"), PARAMETERS "halt_message"));
	text[255] = 'y';
	EXPECT_EQ(-ENOSPC, put_file(text, PARAMETERS "halt_message"));
	EXPECT_EQ(255, strspn(get_file(PARAMETERS "halt_message"), "x"));
	EXPECT_EQ(255, strlen(get_file(PARAMETERS "halt_message")));

	sprintf(parameter, "boot_message=%s", text);
	EXPECT_EQ(-ENOSPC, reload_driver(parameter));
	ASSERT_EQ(0, reload_driver(""));
}

TEST(an_unbind_does_not_show_the_halt_message)
{
	ASSERT_EQ(0, put_file("halted", PARAMETERS "halt_message"));
	dut_start(&dut, "16x2");
	dut_show(&dut, "last words");
	dut_stop(&dut);
	EXPECT_STREQ("last words|", dut_glass(&dut));

	ASSERT_EQ(0, put_file("\n", PARAMETERS "halt_message"));
	EXPECT_STREQ("", get_file(PARAMETERS "halt_message"));
}

TEST_HARNESS_MAIN
