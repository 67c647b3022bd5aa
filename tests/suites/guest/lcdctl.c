// SPDX-License-Identifier: GPL-2.0-only
/*
 * These tests check lcdctl's command line, its small commands, and its error messages.
 *
 * "dut" is the simulated display under test. dut_glass() returns the text that it shows,
 * with | between the rows.
 */
#include <signal.h>

#include "kselftest_harness.h"

#include "command.h"

static struct dut dut, other;

TEST(help_and_version_need_no_display)
{
	static const char *const names[] = {
		"print", "bar", "big", "marquee", "glyph", "clear", "cursor", "backlight",
		"display", "reset", "screen", "info", "rom", "doctor",
	};
	char expected[64], overview[sizeof(command.out)];
	unsigned int i;

	dut_unbind_all();
	EXPECT_EQ(0, sh("lcdctl --version"));
	snprintf(expected, sizeof(expected), "lcdctl %s", get_file("/sys/module/st7066/version"));
	EXPECT_STREQ(expected, command.out);

	EXPECT_EQ(0, sh("lcdctl -h"));
	strcpy(overview, command.out);
	EXPECT_HAS(overview, "Examples:");
	for (i = 0; i < ARRAY_SIZE(names); i++) {
		sprintf(expected, "\n  %s ", names[i]);
		EXPECT_HAS(overview, expected);
		EXPECT_EQ(0, sh("lcdctl %s --help", names[i]));
		sprintf(expected, "Usage: lcdctl %s", names[i]);
		EXPECT_HAS(command.out, expected);
		EXPECT_HAS(command.out, "\nExample");
	}
}

TEST(bad_usage_changes_nothing)
{
	static const char *const lines[][2] = {
		{ "", "a command is needed" },
		{ "paint", "no command 'paint'" },
		{ "-d", "-d needs a value" },
		{ "print --ro 2 x", "no option '--ro'" },
		{ "print --clear=yes x", "--clear takes no value" },
		{ "print --row 0 x", "from 1 to 4, not '0'" },
		{ "print --row 4294967297 x", "from 1 to 4" },
		{ "print --clear --row 3 x", "outside this 16x2 display" },
		{ "print --col 17 x", "outside this 16x2 display" },
		{ "print --align top x", "left, center or right" },
		{ "print --file /init x", "not both" },
		{ "print --overflow scroll x", "cut, ellipsis or wrap, not 'scroll'" },
		{ "print --count 2 x", "--count only with --page-ms" },
		{ "print --page-ms 0 x", "--page-ms must be a number from 1 to 3600000" },
		{ "print --page-ms 2s x", "--page-ms must be a number" },
		{ "marquee --overflow wrap x", "marquee does not take --overflow" },
		{ "big --page-ms 100 1", "big does not take --page-ms" },
		{ "clear --json", "clear does not take --json" },
		{ "clear all", "'all' is one argument too many" },
		{ "bar", "bar needs an argument" },
		{ "bar 100.1", "from 0 to 100" },
		{ "bar -1", "from 0 to 100" },
		{ "bar ''", "from 0 to 100" },
		{ "big 12h", "only digits" },
		{ "big --height 3 1", "2 or 4" },
		{ "marquee --count 0 x", "--count must be" },
		{ "marquee --follow x", "from standard input" },
		{ "marquee --align right x", "only with --follow" },
		{ "display 1", "on or off" },
		{ "backlight 256", "from 0 to 255" },
		{ "cursor 2", "a row and a column" },
		{ "cursor 3 1", "outside this 16x2 display" },
		{ "glyph 8", "from 0 to 7" },
		{ "glyph 0 --release 1f", "only one of" },
	};
	unsigned int i;

	dut_start(&dut, "16x2");
	dut_show(&dut, "kept");
	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		EXPECT_EQ(2, sh("lcdctl %s", lines[i][0]));
		EXPECT_HAS(command.err, lines[i][1]);
		EXPECT_HAS(command.err, "--help'");
		EXPECT_STREQ("", command.out);
	}
	dut_sync(dut.fd);
	EXPECT_STREQ("kept|", dut_glass(&dut));
}

TEST(info_lists_the_size_wiring_and_state)
{
	dut_start(&dut, "40x4-read");
	EXPECT_EQ(0, sh("lcdctl info"));
	EXPECT_HAS(command.out, "size:         40x4\nbus:          4 bits, readable\n");

	ASSERT_EQ(0, sh("lcdctl glyph 5 0 0 0 0 0 0 0 0; lcdctl glyph 2 0 0 0 0 0 0 0 0"));
	dut_set(&dut, "rom", "a02");
	dut_show(&dut, "\033[3;7H\033[?25h");
	EXPECT_EQ(0, sh("lcdctl info --json"));
	EXPECT_STREQ("{\n"
		     "  \"device\": \"/dev/lcd0\",\n"
		     "  \"columns\": 40,\n"
		     "  \"rows\": 4,\n"
		     "  \"bus_width\": 4,\n"
		     "  \"controllers\": 2,\n"
		     "  \"rom\": \"a02\",\n"
		     "  \"line_length\": 40,\n"
		     "  \"can_pan\": false,\n"
		     "  \"can_read\": true,\n"
		     "  \"can_dim\": false,\n"
		     "  \"glyph_slots\": 8,\n"
		     "  \"glyph_height\": 8,\n"
		     "  \"glyphs_defined\": [2, 5],\n"
		     "  \"display_on\": true,\n"
		     "  \"backlight\": 255,\n"
		     "  \"status\": \"ok\",\n"
		     "  \"cursor\": { \"row\": 3, \"column\": 7, \"style\": \"underline\" }\n"
		     "}", command.out);

	dut_start(&dut, "16x2-bare");
	EXPECT_EQ(0, sh("ln -sf /dev/lcd0 '/tmp/a\"b' && lcdctl -d '/tmp/a\"b' info --json"));
	EXPECT_HAS(command.out, "\"/tmp/a\\u0022b\"");
	EXPECT_HAS(command.out, "\"backlight\": null,");
}

TEST(info_says_whether_the_backlight_dims)
{
	dut_start(&dut, "16x2");
	EXPECT_EQ(0, sh("lcdctl backlight 10 && lcdctl info"));
	EXPECT_HAS(command.out, "backlight:    10, only a switch: cannot dim\n");
	EXPECT_TRUE(dut_look(&dut)->backlight);

	dut_start(&dut, "16x2-dimmed");
	EXPECT_EQ(0, sh("lcdctl backlight 10 && lcdctl info && lcdctl info --json"));
	EXPECT_HAS(command.out, "backlight:    10, dims\n");
	EXPECT_HAS(command.out, "\"can_dim\": true,");
}

TEST(screen_prints_the_visible_text)
{
	dut_start(&dut, "8x2");
	dut_show(&dut, "21°C\n\uf002é\uf0e0");
	EXPECT_EQ(0, sh("lcdctl screen"));
	EXPECT_STREQ("+--------+\n"
		     "|21°C    |\n"
		     "|₂é▯     |\n"
		     "+--------+", command.out);
	EXPECT_EQ(1, sh("lcdctl screen >/dev/full"));
	EXPECT_HAS(command.err, "standard output");
}

TEST(output_for_a_closed_stream_never_reaches_the_display)
{
	static const struct {
		const char *line;
		int status;
	} runs[] = {
		{ "print --col 30 x 2>&-", 2 },
		{ "print --col 30 x <&- >&- 2>&-", 2 },
		{ "glyph 0 --file /init 2>&-", 1 },
		{ "doctor >&-", 1 },
		{ "print --row 2 <&-", 1 },
		{ "print kept <&- >&- 2>&-", 0 },
	};

	dut_start(&dut, "16x2");
	dut_show(&dut, "kept");
	for (unsigned int i = 0; i < ARRAY_SIZE(runs); i++) {
		EXPECT_EQ(runs[i].status, sh("lcdctl %s", runs[i].line));
		dut_sync(dut.fd);
		EXPECT_STREQ("kept|", dut_glass(&dut))
			TH_LOG("after: %s", runs[i].line);
	}
}

TEST(clear_blanks_the_screen_and_reset_also_resets_modes)
{
	dut_start(&dut, "16x2");
	dut_set(&dut, "refresh_ms", "0");
	dut_show(&dut, "one\ntwo");
	EXPECT_EQ(0, sh("lcdctl clear"));
	EXPECT_STREQ("|", dut_glass(&dut));
	dut_show(&dut, "home\033(0\033[?25h");
	EXPECT_STREQ("home|", dut_glass(&dut));

	dut_inject(&dut, FAULT_SCRAMBLE_RAM, FAULT_SEED(1));
	EXPECT_EQ(0, sh("lcdctl reset"));
	EXPECT_STREQ("|", dut_glass(&dut));
	EXPECT_STREQ("none", dut_cursor(&dut));
	dut_show(&dut, "plain");
	EXPECT_STREQ("plain|", dut_glass(&dut));
}

TEST(display_and_backlight_switch_on_and_off)
{
	dut_start(&dut, "16x2");
	dut_show(&dut, "text");
	EXPECT_EQ(0, sh("lcdctl display off"));
	EXPECT_STREQ("|", dut_glass(&dut));
	EXPECT_EQ(0, sh("lcdctl display on"));
	EXPECT_STREQ("text|", dut_glass(&dut));

	EXPECT_EQ(0, sh("lcdctl backlight off"));
	EXPECT_FALSE(dut_look(&dut)->backlight);
	EXPECT_EQ(0, sh("lcdctl backlight 09"));
	EXPECT_TRUE(dut_look(&dut)->backlight);
	EXPECT_STREQ("9", get_file("/sys/class/leds/lcd0::backlight/brightness"));
	EXPECT_EQ(0, sh("lcdctl backlight on"));
	EXPECT_STREQ("255", get_file("/sys/class/leds/lcd0::backlight/brightness"));

	dut_start(&dut, "16x2-bare");
	EXPECT_EQ(1, sh("lcdctl backlight on"));
	EXPECT_HAS(command.err, "backlight-gpios");
}

TEST(cursor_sets_the_style_and_the_position)
{
	static const char *const styles[] = { "off", "underline", "blink", "both" };
	unsigned int i;

	dut_start(&dut, "16x2");
	for (i = 0; i < ARRAY_SIZE(styles); i++) {
		EXPECT_EQ(0, sh("lcdctl cursor %s", styles[i]));
		EXPECT_EQ(i & 1, dut_look(&dut)->controllers[0].cursor);
		EXPECT_EQ(i >> 1, dut_look(&dut)->controllers[0].blink);
	}
	EXPECT_EQ(0, sh("lcdctl cursor 2 16"));
	EXPECT_STREQ("1,15", dut_cursor(&dut));
}

/*
 * "lcdctl rom" shows four codes, and prints a legend of how they look in each character ROM.
 * With the driver set to a ROM, writing that ROM's line of the legend must give the same codes.
 */
TEST(rom_legend_agrees_with_the_driver)
{
	static const char *const legend[][2] = {
		{ "ｲ ｶ α μ", "0a" }, { "° ¼ β ζ", "0b" },
		{ "б ж Д ф", "0t" }, { "² ¶ à ä", "a02" },
	};
	char line[64], shown[sizeof(dut.text)];
	unsigned int i;

	dut_start(&dut, "8x1");
	EXPECT_EQ(0, sh("lcdctl rom"));
	EXPECT_HAS(command.out, "tee /sys/class/misc/lcd0/rom");
	strcpy(shown, dut_glass(&dut));

	for (i = 0; i < ARRAY_SIZE(legend); i++) {
		sprintf(line, "%s   %s ", legend[i][0], legend[i][1]);
		EXPECT_HAS(command.out, line);
		dut_set(&dut, "rom", legend[i][1]);
		dut_print(dut.fd, "\f");
		dut_show(&dut, legend[i][0]);
		EXPECT_STREQ(shown, dut_glass(&dut));
	}
}

TEST(device_option_chooses_the_display)
{
	dut_start(&dut, "16x2");
	dut_prepare(&other, "16x2-second");
	dut_add(&other);
	EXPECT_EQ(0, sh("lcdctl -d /dev/lcd1 print a"));
	EXPECT_EQ(0, sh("lcdctl print --row 2 b --device=/dev/lcd1"));
	EXPECT_STREQ("a|b", dut_glass(&other));
	EXPECT_STREQ("|", dut_glass(&dut));
}

TEST(a_path_that_is_not_a_display_is_left_alone)
{
	dut_unbind_all();
	EXPECT_EQ(1, sh("lcdctl print x"));
	EXPECT_STREQ("lcdctl: /dev/lcd0: No such file or directory; run 'lcdctl doctor'",
		     command.err);
	EXPECT_FALSE(file_exists("/dev/lcd0"));

	make_file("/tmp/file", "mine", 4);
	EXPECT_EQ(1, sh("lcdctl -d /tmp/file reset"));
	EXPECT_HAS(command.err, "not a display of the st7066 driver; run 'lcdctl -d /tmp/file doc");
	EXPECT_STREQ("mine", get_file("/tmp/file"));
	EXPECT_EQ(1, sh("mkfifo /tmp/fifo && lcdctl -d /tmp/fifo print x"));
	EXPECT_HAS(command.err, "not a display");
	EXPECT_EQ(1, sh("lcdctl -d /dev/null print x"));
	EXPECT_HAS(command.err, "not a display");
}

TEST(a_missing_display_on_a_readable_bus_is_reported)
{
	static const char *const lines[] = {
		"clear", "reset", "bar 5", "print x", "print --page-ms 10 x",
	};
	unsigned int i;

	dut_unbind_all();
	dut_prepare(&dut, "16x2-read");
	dut_inject(&dut, FAULT_UNPLUG, FAULT_PULLED_UP);
	dut_add(&dut);
	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		EXPECT_EQ(1, sh("lcdctl %s", lines[i]));
		EXPECT_STREQ("lcdctl: /dev/lcd0: the display does not answer; run 'lcdctl doctor'",
			     command.err);
	}

	dut_inject(&dut, FAULT_UNPLUG, FAULT_OVER);
	EXPECT_STREQ("x|", dut_await(&dut, "x|"));
	EXPECT_EQ(0, sh("lcdctl print back"));
	EXPECT_STREQ("back|", dut_glass(&dut));
}

TEST(a_bus_error_is_reported)
{
	dut_start(&dut, "20x4-backpack");
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = LCDSIM_ALL);
	/* Older kernels report an error only when a line is made an output, which reset does. */
	EXPECT_EQ(1, sh("lcdctl reset"));
	EXPECT_HAS(command.err, "bus error");
	EXPECT_EQ(1, sh("lcdctl print x"));
	EXPECT_HAS(command.err, "bus error");
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 0);
}

static const char *const repeating_commands[] = {
	"lcdctl marquee --width 2 --interval-ms 50 abcdef",
	"lcdctl print --page-ms 50 'ab\n\ncd\n\nef'",
};

TEST(a_repeating_command_goes_on_after_a_lost_transfer)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(repeating_commands); i++) {
		pid_t pid;

		dut_start(&dut, "16x2-pcf8574");
		dut_set(&dut, "refresh_ms", "0");
		pid = sh_start(repeating_commands[i]);
		EXPECT_SOON("ab|");
		dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 1);
		EXPECT_SOON("ef|");
		kill(pid, SIGTERM);
		EXPECT_EQ(-SIGTERM, sh_wait(pid));
		EXPECT_EQ(1, count_lines(command.err, "bus error"));
	}
}

TEST(a_repeating_command_fails_if_its_last_text_is_not_shown)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(repeating_commands); i++) {
		dut_start(&dut, "16x2-pcf8574");
		dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
		EXPECT_EQ(1, sh("%s --count 1", repeating_commands[i]));
		EXPECT_EQ(1, count_lines(command.err, "will be shown when"));
		EXPECT_EQ(1, count_lines(command.err, "run 'lcdctl doctor'"));
	}
}

TEST_HARNESS_MAIN
