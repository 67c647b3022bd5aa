// SPDX-License-Identifier: GPL-2.0-only
/*
 * These tests check where "lcdctl print" puts text, and that it reads every encoding
 * and kind of line end.
 *
 * "dut" is the simulated display under test. dut_glass() returns the text that it shows,
 * with | between the rows.
 */
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "command.h"

static struct dut dut;

TEST(a_line_replaces_its_row_only)
{
	dut_start(&dut, "20x4");
	dut_show(&dut, "one\na long second row\nthree\nfour");
	EXPECT_EQ(0, sh("lcdctl print --row 2 two words"));
	EXPECT_STREQ("one|two words|three|four", dut_glass(&dut));
	EXPECT_STREQ("", command.out);
	EXPECT_STREQ("", command.err);

	EXPECT_EQ(0, sh("printf 'a\\n\\nb\\n' | lcdctl print"));
	EXPECT_STREQ("a||b|four", dut_glass(&dut));
	EXPECT_EQ(0, sh("lcdctl print --clear --row=3 -- --help -5"));
	EXPECT_STREQ("||--help -5|", dut_glass(&dut));
}

TEST(text_is_aligned_within_its_field)
{
	dut_start(&dut, "16x2");
	dut_show(&dut, "................................");
	EXPECT_EQ(0, sh("lcdctl print --col 3 --width 6 --align right -1.5"));
	EXPECT_EQ(0, sh("lcdctl print mid --align center --row 2"));
	EXPECT_STREQ("..  -1.5........|      mid", dut_glass(&dut));
	EXPECT_EQ(0, sh("lcdctl print --col 14 --width 80 --align right x"));
	EXPECT_STREQ("..  -1.5.....  x|      mid", dut_glass(&dut));
}

TEST(text_is_cut_and_nothing_scrolls)
{
	dut_start(&dut, "8x2");
	dut_show(&dut, "top");
	EXPECT_EQ(0, sh("printf '123456789\\nlost\\n' | lcdctl print --row 2 --align right"));
	EXPECT_STREQ("top|12345678", dut_glass(&dut));

	dut_start(&dut, "40x4");
	EXPECT_EQ(0, sh("seq 10000 | lcdctl print --col 38"));
	dut_look(&dut);
	EXPECT_EQ('1', glass_code(dut.glass, &dut.seen.board, 0, 37));
	EXPECT_EQ('4', glass_code(dut.glass, &dut.seen.board, 3, 37));
}

TEST(cells_are_counted_as_the_driver_does)
{
	dut_start(&dut, "8x2");
	EXPECT_EQ(0, sh("lcdctl print --align right 'a\u0308\u200d\u0301x'"));
	EXPECT_EQ(0, sh("lcdctl print --row 2 --align right ガス"));
	EXPECT_STREQ("      äx|     ｶﾞｽ", dut_glass(&dut));

	EXPECT_EQ(0, sh("lcdctl print 1234567ガ; lcdctl print --row 2 '1234567u\u0308z'"));
	EXPECT_STREQ("1234567|1234567ü", dut_glass(&dut));
}

TEST(control_bytes_never_act)
{
	static const char text[] = "a\f\b\033[2J\033c\033[31mb\033]0;title\a\tc\v\016q\1\0"
				   "\302\233\177d\033[\n2J";

	dut_start(&dut, "20x4");
	dut_show(&dut, "\n\nkept\nrows");
	ASSERT_EQ(0, sh("lcdctl glyph 1 1f 1f 1f 1f 1f 1f 1f 1f"));
	make_file("/tmp/text", text, sizeof(text) - 1);
	EXPECT_EQ(0, sh("lcdctl print --file /tmp/text"));
	EXPECT_STREQ("ab cqd|2J|kept|rows", dut_glass(&dut));
}

TEST(terminal_modes_set_by_others_do_not_matter)
{
	static const char *const modes[] = {
		"\033[3;4r\033[?6h", "\033[4h", "\033(0", "\033)0\016", "\033[?7l", "\033[4H\n",
	};
	unsigned int i;

	dut_start(&dut, "20x4");
	for (i = 0; i < ARRAY_SIZE(modes); i++) {
		dut_print(dut.fd, "\033c12345678\n12345678\nthree\nfour");
		dut_show(&dut, modes[i]);
		EXPECT_EQ(0, sh("printf 'lqk\\nx' | lcdctl print --col 2 --width 4"));
		EXPECT_STREQ("1lqk 678|1x   678|three|four", dut_glass(&dut))
			TH_LOG("after mode %u", i);
	}
}

TEST(the_pan_is_reset_and_the_entry_mode_is_kept)
{
	uint32_t mode = ST7066_ENTRY_RIGHT_TO_LEFT | ST7066_ENTRY_SHIFT, after;
	struct st7066_pan pan = { .width = 40, .offset = 20 };

	dut_start(&dut, "16x2");
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SET_PAN, &pan));
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SET_ENTRY_MODE, &mode));
	EXPECT_EQ(0, sh("lcdctl print --align right seen"));
	EXPECT_STREQ("            seen|", dut_glass(&dut));
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_GET_ENTRY_MODE, &after));
	EXPECT_EQ(mode, after);
}

TEST(another_writer_keeps_its_cursor_position)
{
	dut_start(&dut, "20x4");
	dut_show(&dut, "\033[2;4r\033[2Hone\ntwo\nthree\n");
	EXPECT_EQ(0, sh("lcdctl print title"));
	dut_show(&dut, "four");
	EXPECT_STREQ("title|two|three|four", dut_glass(&dut));
}

TEST(another_writer_keeps_its_pending_wrap)
{
	static const char *const lines[] = {
		"print --row 3 x", "bar --row 3 50", "big --row 3 1", "doctor",
		"glyph 0 --row 3 0 1 2 3 4 5 6 7",
		"marquee --row 3 --width 1 --count 1 --interval-ms 1 x",
	};

	dut_start(&dut, "16x4");
	for (unsigned int i = 0; i < ARRAY_SIZE(lines); i++) {
		dut_show(&dut, "\f0123456789abcdef");
		EXPECT_EQ(0, sh("lcdctl %s", lines[i]));
		dut_show(&dut, "next");
		EXPECT_HAS(dut_glass(&dut), "0123456789abcdef|next|");
	}

	dut_show(&dut, "\f\nsecond\nthird\n0123456789abcdef");
	EXPECT_EQ(0, sh("lcdctl print --row 2 two"));
	dut_show(&dut, "next");
	EXPECT_STREQ("two|third|0123456789abcdef|next", dut_glass(&dut));
}

TEST(a_right_to_left_writer_keeps_its_pending_wrap)
{
	uint32_t mode = ST7066_ENTRY_RIGHT_TO_LEFT;

	dut_start(&dut, "8x2");
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SET_ENTRY_MODE, &mode));
	dut_show(&dut, "\f12345678");
	EXPECT_EQ(0, sh("lcdctl print --row 2 --col 2 --width 4 ガab"));
	dut_show(&dut, "9");
	EXPECT_STREQ("87654321| ｶﾞab  9", dut_glass(&dut));
}

TEST(clear_rewrites_only_the_cells_that_change)
{
	dut_start(&dut, "20x4");
	dut_set(&dut, "refresh_ms", "0");
	dut_show(&dut, "a\nb\nc\nd");
	dut_mark(&dut);
	EXPECT_EQ(0, sh("printf 'a\\nb\\nC\\nd' | lcdctl print --clear"));
	EXPECT_STREQ("a|b|C|d", dut_glass(&dut));
	EXPECT_EQ(1, dut.seen.board.controllers[0].record.done[DO_WRITE_RAM]);
}

/* The bytes may include NULs, so their count is taken from the size of the literal. */
#define FILE_CASE(bytes, glass)	{ bytes, sizeof(bytes) - 1, glass }

TEST(every_encoding_and_line_end_is_read)
{
	static const struct {
		const char *bytes;
		size_t count;
		const char *glass;
	} files[] = {
		FILE_CASE("K\xc3\xa4s\nzu", "Käs|zu"),
		FILE_CASE("\xef\xbb\xbfK\xc3\xa4s\r\nzu\r\n", "Käs|zu"),
		FILE_CASE("K\xe4s\rzu\r", "Käs|zu"),
		FILE_CASE("K\xe4s\r\r\nzu\r\r\n\x1a", "Käs|zu"),
		FILE_CASE("\x93q\x94\n\x96", "\"q\"|-"),
		FILE_CASE("\xff\xfeK\0\xe4\0s\0\r\0\n\0z\0u\0", "Käs|zu"),
		FILE_CASE("\xfe\xff\0K\0\xe4\0s\0\n\0z\0u", "Käs|zu"),
		FILE_CASE("K\0\xe4\0s\0\r\0\n\0z\0u\0", "Käs|zu"),
		FILE_CASE("\0K\0\xe4\0s\0\n\0z\0u", "Käs|zu"),
		FILE_CASE("\xff\xfe\0\0K\0\0\0\n\0\0\0z\0\0\0", "K|z"),
		FILE_CASE("\xb1\x03\xb2\x03\xc0\x03", "αβπ|"),
		FILE_CASE("\xab\x30\xb9\x30\n\0", "ｶｽ|"),
		FILE_CASE("\xff\xfe\x35\xd8\x00\xdcx\0", "Ax|"),
		/* This is アイの天気予報, which has more kanji than kana. */
		FILE_CASE("\xa2\x30\xa4\x30\x6e\x30\x29\x59\x17\x6c\x88\x4e\x31\x58\n\0",
			  "ｱｲﾉ????|"),
		FILE_CASE("", "|"),
	};
	unsigned int i;

	dut_start(&dut, "16x2");
	for (i = 0; i < ARRAY_SIZE(files); i++) {
		make_file("/tmp/text", files[i].bytes, files[i].count);
		dut_show(&dut, "\fold");
		EXPECT_EQ(0, sh("lcdctl print %s /tmp/text", i % 2 ? "--file" : "<"));
		EXPECT_STREQ(files[i].glass, dut_glass(&dut))
			TH_LOG("file %u", i);
	}
}

/* Each of these has units that are letters, kana or line ends in UTF-16. */
TEST(a_nul_does_not_make_text_utf16_or_start_a_row)
{
	static const char *const texts[][2] = {
		{ "up\\n\\0", "up|kept" },
		{ "eth0 is up\\n\\0", "eth0 is up|kept" },
		{ "eth0 wlan0\\n\\0", "eth0 wlan0|kept" },
		{ "αβπh0\\n\\0", "αβπh0|kept" },
		{ "A0\\n\\0", "A0|kept" },
		{ "T\\374r eth0\\n\\0", "Tür eth0|kept" },
		{ "eth0\\n\\0sda\\0", "eth0|sda" },
		{ "OK\\n\\0\\n\\0", "OK|" },
		{ "one\\r\\0\\ntwo\\0", "one|two" },
	};

	dut_start(&dut, "16x2");
	for (unsigned int i = 0; i < ARRAY_SIZE(texts); i++) {
		dut_show(&dut, "\fold\nkept");
		EXPECT_EQ(0, sh("printf '%s' | lcdctl print", texts[i][0]));
		EXPECT_STREQ(texts[i][1], dut_glass(&dut));
	}
}

TEST(wrong_input_changes_nothing)
{
	dut_start(&dut, "16x2");
	dut_show(&dut, "kept");

	make_file("/tmp/text", "\xff\xfex\0\n\0y\0z", 9);
	EXPECT_EQ(1, sh("lcdctl print --clear --file /tmp/text"));
	EXPECT_HAS(command.err, "/tmp/text: line 2: broken UTF-16");
	make_file("/tmp/text", "\xff\xfe\0\xd8x\0", 6);
	EXPECT_EQ(1, sh("lcdctl print --clear --file - </tmp/text"));
	EXPECT_HAS(command.err, "standard input: line 1: broken UTF-16");
	EXPECT_EQ(1, sh("lcdctl print --clear --file /tmp/absent"));
	EXPECT_HAS(command.err, "/tmp/absent: No such file");
	EXPECT_EQ(1, sh("lcdctl print --clear --file /tmp"));
	EXPECT_HAS(command.err, "Is a directory");
	EXPECT_EQ(2, sh("lcdctl print </dev/console"));
	EXPECT_HAS(command.err, "give the text");
	EXPECT_STREQ("kept|", dut_glass(&dut));
}

TEST(one_megabyte_is_the_limit)
{
	static char text[1024 * 1024 + 1];

	dut_start(&dut, "8x1");
	memset(text, 'x', sizeof(text));
	make_file("/tmp/text", text, sizeof(text));
	EXPECT_EQ(1, sh("lcdctl print --file /tmp/text"));
	EXPECT_HAS(command.err, "over 1 MB");
	EXPECT_EQ(1, sh("cat /dev/zero | lcdctl print"));
	EXPECT_HAS(command.err, "standard input: over 1 MB");
	EXPECT_EQ(1, sh("lcdctl glyph 0 --file /dev/zero"));
	EXPECT_HAS(command.err, "over 1 MB");
	EXPECT_STREQ("", dut_glass(&dut));

	make_file("/tmp/text", text, sizeof(text) - 1);
	EXPECT_EQ(0, sh("lcdctl print --file /tmp/text"));
	EXPECT_STREQ("xxxxxxxx", dut_glass(&dut));
}

TEST_HARNESS_MAIN
