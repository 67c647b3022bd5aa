// SPDX-License-Identifier: GPL-2.0-only
/*
 * These tests check what "lcdctl print" does with text that does not fit: --overflow
 * for lines that are too long, and --page-ms for more rows than the display has.
 *
 * "dut" is the simulated display under test. dut_glass() returns the text that it shows,
 * with | between the rows.
 */
#include <signal.h>

#include "kselftest_harness.h"

#include "command.h"

/* The ellipsis is not in the character ROM, so the driver draws it as a glyph with these rows. */
#define ELLIPSIS_DOTS	"00 00 00 00 00 00 15 00"

/* These options select four columns, and leave a row above them and a column on each side. */
#define NARROW_FIELD	"--row 2 --col 2 --width 4 --align right"

static struct dut dut;

TEST(wrap_uses_the_next_row)
{
	dut_start(&dut, "16x2");
	EXPECT_EQ(0, sh("lcdctl print --overflow cut Washing machine has finished"));
	EXPECT_STREQ("Washing machine|", dut_glass(&dut));
	EXPECT_EQ(0, sh("lcdctl print --overflow wrap Washing machine has finished"));
	EXPECT_STREQ("Washing machine|has finished", dut_glass(&dut));
}

TEST(wrap_breaks_at_spaces_and_inside_only_words_that_are_too_wide)
{
	static const struct {
		const char *options, *text, *glass;
	} cases[] = {
		{ "--width 5", "ab cd efghi j", "ab cd|efghi|j|" },
		{ "--width 5", "abcdefghijkl m", "abcde|fghij|kl m|" },
		{ "--width 5", "a bcdefgh", "a|bcdef|gh|" },
		{ "--width 5", "abc      de", "abc|de||" },
		{ "--width 5", "abcde    \nf", "abcde|f||" },
		{ "--width 5", "abc def\n\ng", "abc|def||g" },
		{ "--width 5", "a\n        \nb", "a||b|" },
		{ "--width 5", "  ab cd\n  efgh", "  ab|cd|efgh|" },
		{ "--width 5", "a 21\u00a0C", "a|21 C||" },
		{ "--width 5", "a b c d e f g h i j k l m", "a b c|d e f|g h i|j k l" },
		{ "--width 5 --align right", "abc  de f", "  abc| de f||" },
		{ "--width 5 --align center", "abc defgh i", " abc|defgh|  i|" },
		{ "--width 3", "a\u0308o\u0308u\u0308a\u0308", "äöü|ä||" },
		{ "--width 3", "アイガス", "ｱｲ|ｶﾞｽ||" },
		{ "--width 4", "アイ\u3000ウエ", "ｱｲ|ｳｴ||" },
		{ "--width 1", "ab c", "a|b|c|" },
		{ "--width 1", "ガス", "ｶ|ﾞ|ｽ|" },
		{ "--width 1", "", "|||" },
	};

	dut_start(&dut, "20x4");
	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(0, sh("lcdctl print --clear --overflow wrap %s '%s'", cases[i].options,
				cases[i].text));
		EXPECT_STREQ(cases[i].glass, dut_glass(&dut));
	}
}

TEST(wrap_stays_inside_its_field)
{
	dut_start(&dut, "20x4");
	dut_show(&dut, "........\n........\n........\n........");
	EXPECT_EQ(0, sh("lcdctl print --row 2 --col 3 --width 4 --overflow wrap one two"));
	EXPECT_STREQ("........|..one ..|..two ..|........", dut_glass(&dut));
}

TEST(ellipsis_ends_only_a_line_that_was_cut)
{
	dut_start(&dut, "16x2");
	EXPECT_EQ(0, sh("printf 'IP 192.168.100.123\\nIP 192.168.100.1  ' | %s",
			"lcdctl print --overflow ellipsis"));
	EXPECT_HAS(dut_glass(&dut), "IP 192.168.100.");
	EXPECT_STREQ(ELLIPSIS_DOTS, cell_dots(&dut, 0, 15));
	EXPECT_HAS(dut_glass(&dut), "|IP 192.168.100.1");
}

TEST(ellipsis_counts_cells_and_stays_inside_its_field)
{
	static const struct {
		const char *arguments;
		const char *before;	/* the text to the left of the ellipsis */
		unsigned int column;
	} cases[] = {
		{ "--width 4 abcde", "<abc", 4 },
		{ "--width 3 a\u0308o\u0308u\u0308x", "<äö", 3 },
		{ "--width 3 アガス", "<ｱ", 2 },
		{ "--width 3 --align right アガス", "< ｱ", 3 },
		{ "--width 1 ab", "<", 1 },
		{ "--width 1 ガ", "<", 1 },
		{ "--width 1 ゛ア", "<", 1 },
	};

	dut_start(&dut, "8x1");
	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		dut_show(&dut, "\f<    >");
		EXPECT_EQ(0, sh("lcdctl print --col 2 --overflow ellipsis %s", cases[i].arguments));
		EXPECT_HAS(dut_glass(&dut), cases[i].before);
		EXPECT_HAS(dut_glass(&dut), ">");
		EXPECT_STREQ(ELLIPSIS_DOTS, cell_dots(&dut, 0, cases[i].column));
	}
}

TEST(pages_take_turns_and_a_signal_leaves_the_first)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP };

	dut_start(&dut, "8x2");
	make_file("/tmp/text", "one\ntwo\n\nfour\nfive\n", 19);
	for (unsigned int i = 0; i < ARRAY_SIZE(signals); i++) {
		pid_t pid = sh_start("lcdctl print --page-ms 100 --file /tmp/text");

		EXPECT_SOON("|four");
		EXPECT_SOON("five|");
		EXPECT_SOON("one|two");
		EXPECT_SOON("|four");
		kill(pid, signals[i]);
		EXPECT_EQ(-signals[i], sh_wait(pid));
		EXPECT_STREQ("one|two", dut_glass(&dut));
	}
}

TEST(wrapped_pages_stay_inside_their_field)
{
	pid_t pid;

	dut_start(&dut, "20x4");
	dut_show(&dut, "head\n......\n......\n......");
	make_file("/tmp/text", "one two six abcdef", 18);
	pid = sh_start("lcdctl print " NARROW_FIELD " --overflow wrap --page-ms 100 </tmp/text");
	EXPECT_SOON("head|.abcd.|.  ef.|.    .");
	EXPECT_SOON("head|. one.|. two.|. six.");
	kill(pid, SIGTERM);
	EXPECT_EQ(-SIGTERM, sh_wait(pid));
}

/* Each page is one letter, so each change of page is one write to the controller. */
TEST(count_stops_after_whole_rounds)
{
	const unsigned int rounds = 2, pages = 3, page_ms = 100;
	uint64_t start;

	dut_start(&dut, "8x1");
	dut_set(&dut, "refresh_ms", "0");
	dut_show(&dut, "a");
	dut_mark(&dut);
	start = now_ns();
	EXPECT_EQ(0, sh("lcdctl print --width 1 --overflow wrap --page-ms %u --count %u abc",
			page_ms, rounds));
	EXPECT_GE(now_ns() - start, rounds * pages * page_ms * MS);
	EXPECT_STREQ("a", dut_glass(&dut));
	EXPECT_EQ(rounds * pages, dut.seen.board.controllers[0].record.done[DO_WRITE_RAM]);
}

/* A page lasts an hour here, so the test would time out if lcdctl waited. */
TEST(text_that_fits_is_shown_as_one_page_without_waiting)
{
	dut_start(&dut, "8x2");
	EXPECT_EQ(0, sh("printf 'one\\ntwo\\n' | lcdctl print --page-ms 3600000"));
	EXPECT_STREQ("one|two", dut_glass(&dut));
	EXPECT_EQ(0, sh("lcdctl print --page-ms 3600000 --count 5 short"));
	EXPECT_STREQ("short|", dut_glass(&dut));
}

/* The status includes the counts of context switches, which grow whenever a process wakes. */
TEST(paging_sleeps_between_pages)
{
	char switches[128];
	const char *status;
	pid_t pid;

	dut_start(&dut, "8x1");
	pid = sh_start("lcdctl print --overflow wrap --page-ms 3600000 first second");
	EXPECT_SOON("first");
	sleep_ns(100 * MS);
	status = strstr(get_file("/proc/%d/status", pid), "voluntary_ctxt_switches:");
	ASSERT_TRUE(status);
	snprintf(switches, sizeof(switches), "%s", status);

	sleep_ns(500 * MS);
	EXPECT_HAS(get_file("/proc/%d/status", pid), switches);
	EXPECT_HAS(get_file("/proc/%d/status", pid), "S (sleeping)");
	kill(pid, SIGTERM);
	EXPECT_EQ(-SIGTERM, sh_wait(pid));
}

TEST(paging_ends_when_the_display_is_removed)
{
	pid_t pid;

	dut_start(&dut, "8x1");
	pid = sh_start("lcdctl print --width 1 --overflow wrap --page-ms 10 xx");
	EXPECT_SOON("x");
	dut_stop(&dut);
	EXPECT_EQ(1, sh_wait(pid));
	EXPECT_HAS(command.err, "the display has been removed");
}

TEST_HARNESS_MAIN
