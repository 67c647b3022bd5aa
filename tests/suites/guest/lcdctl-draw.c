// SPDX-License-Identifier: GPL-2.0-only
/*
 * These tests check the dots and text that "lcdctl bar", "big" and "marquee" draw.
 *
 * "dut" is the simulated display under test. dut_glass() returns the text that it shows,
 * with | between the rows.
 */
#include <signal.h>

#include "kselftest_harness.h"

#include "command.h"

#define BOX		"1f 11 11 11 11 11 11 1f"

#define CELL_WIDTH	5
#define CELL_HEIGHT	8
#define HALF_HEIGHT	(CELL_HEIGHT / 2)
/* The largest display is 40x4, and its picture has two lines for each row. */
#define PICTURE_SIZE	(2 * 4 * (40 + 1) + 1)

static struct dut dut;

/*
 * Returns the length in dots of the bar that starts in column @from of @row. The result
 * is -1 if the bar has a gap, or a column of dots that is only partly lit.
 */
static int bar_length(unsigned int row, unsigned int from)
{
	uint8_t dots[GLASS_MAX_DOT_ROWS];
	unsigned int x, y;
	int length = 0;

	dut_look(&dut);
	for (x = 0; from + x / CELL_WIDTH < dut.glass->columns; x++) {
		unsigned int mask = 1 << (CELL_WIDTH - 1 - x % CELL_WIDTH);
		unsigned int lit = 0;

		glass_dots(dut.glass, &dut.seen.board, row, from + x / CELL_WIDTH, dots);
		for (y = 0; y < CELL_HEIGHT; y++)
			if (dots[y] & mask)
				lit++;
		if (!lit)
			continue;
		if (lit != CELL_HEIGHT || length != (int)x)
			return -1;
		length++;
	}
	return length;
}

TEST(bar_is_exact_to_the_dot)
{
	static const int percents[] = { 100, 99, 60, 59, 58, 57, 56, 55, 1, 0 };
	unsigned int i;

	/* Twenty cells are a hundred dots wide, so one percent is one dot. */
	dut_start(&dut, "20x2");
	for (i = 0; i < ARRAY_SIZE(percents); i++) {
		EXPECT_EQ(0, sh("lcdctl bar %d", percents[i]));
		EXPECT_EQ(percents[i], bar_length(0, 0));
	}

	EXPECT_EQ(0, sh("lcdctl bar 12.49%%; lcdctl bar --row 2 12,5"));
	EXPECT_EQ(12, bar_length(0, 0));
	EXPECT_EQ(13, bar_length(1, 0));
}

TEST(bar_in_a_field_takes_no_slot)
{
	dut_start(&dut, "16x2");
	dut_show(&dut, "\nCPU");
	EXPECT_EQ(0, sh("lcdctl bar --row 2 --col 5 --width 10 46 && lcdctl info"));
	EXPECT_HAS(command.out, "defined: none");
	EXPECT_EQ(23, bar_length(1, 4));
	EXPECT_HAS(dut_glass(&dut), "|CPU ████");
}

static char half_cell_sign(const uint8_t rows[HALF_HEIGHT])
{
	if (!memcmp(rows, "\x1f\x1f\x1f\x1f", HALF_HEIGHT))
		return '#';
	if (!memcmp(rows, "\0\0\0\0", HALF_HEIGHT))
		return '.';
	return '+';
}

/*
 * Returns a picture of the first @columns of the display, with one sign for the top half of
 * each cell and one for the bottom half: # if it is all lit, . if it is dark, and + otherwise.
 */
static const char *picture(unsigned int columns)
{
	static char text[PICTURE_SIZE];
	uint8_t dots[GLASS_MAX_DOT_ROWS];
	unsigned int half, column;
	char *end = text;

	dut_look(&dut);
	for (half = 0; half < 2 * dut.glass->rows; half++) {
		for (column = 0; column < columns; column++) {
			glass_dots(dut.glass, &dut.seen.board, half / 2, column, dots);
			*end++ = half_cell_sign(dots + (half % 2) * HALF_HEIGHT);
		}
		*end++ = '\n';
	}
	*end = '\0';
	return text;
}

TEST(big_draws_every_digit_on_four_rows)
{
	dut_start(&dut, "40x4");
	EXPECT_EQ(0, sh("lcdctl big 0123456789"));
	EXPECT_STREQ("###..#..###.###.#.#.###.###.###.###.###.\n"
		     "#.#.##....#...#.#.#.#...#.....#.#.#.#.#.\n"
		     "#.#..#....#...#.#.#.#...#.....#.#.#.#.#.\n"
		     "#.#..#..###..##.###.###.###...#.###.###.\n"
		     "#.#..#..#.....#...#...#.#.#..#..#.#...#.\n"
		     "#.#..#..#.....#...#...#.#.#..#..#.#...#.\n"
		     "#.#..#..#.....#...#...#.#.#..#..#.#...#.\n"
		     "###.###.###.###...#.###.###..#..###.###.\n", picture(40));
}

TEST(big_draws_every_digit_on_two_rows)
{
	dut_start(&dut, "40x2");
	EXPECT_EQ(0, sh("lcdctl big 0123456789"));
	EXPECT_STREQ("###.##..###.###.#.#.###.#...###.+#+.###.\n"
		     "#.#..#....#..##.#.#.##..###...#.+#+.#.#.\n"
		     "#.#..#..##....#.###...#.#.#..#..#.#.###.\n"
		     "###.###.###.###...#.###.###..#..###...#.\n", picture(40));

	dut_start(&dut, "16x2");
	EXPECT_EQ(0, sh("lcdctl big --align right 10:47"));
	EXPECT_STREQ(".##..###+#.#.###\n"
		     "..#..#.#+#.#...#\n"
		     "..#..#.#+###..#.\n"
		     ".###.###+..#..#.\n", picture(16));
}

TEST(big_leaves_user_glyphs_and_other_rows_alone)
{
	dut_start(&dut, "20x4");
	ASSERT_EQ(0, sh("for slot in 0 6 7; do lcdctl glyph $slot " BOX " || exit; done"));
	dut_show(&dut, "\6\7");
	EXPECT_EQ(0, sh("lcdctl big --row 3 -7°C && lcdctl info"));
	EXPECT_HAS(command.out, "defined: 0, 6, 7\n");
	EXPECT_STREQ(BOX, cell_dots(&dut, 0, 0));
	EXPECT_STREQ(BOX, cell_dots(&dut, 0, 1));
	EXPECT_HAS(picture(10), "...###+###\n"
				"##...#.#..\n"
				"....#..#..\n"
				"....#..###\n");
}

TEST(big_refuses_what_does_not_fit)
{
	dut_start(&dut, "16x2");
	dut_show(&dut, "kept");
	EXPECT_EQ(1, sh("lcdctl big --clear 12345"));
	EXPECT_HAS(command.err, "needs 19 columns, and there is room for 16");
	EXPECT_EQ(1, sh("lcdctl big $(seq 100)"));
	EXPECT_EQ(1, sh("lcdctl big --height 4 1"));
	EXPECT_HAS(command.err, "need 4 rows");
	EXPECT_EQ(1, sh("lcdctl big --row 2 1"));
	EXPECT_HAS(command.err, "need 2 rows");
	dut_sync(dut.fd);
	EXPECT_STREQ("kept|", dut_glass(&dut));
}

/*
 * With one letter in a field of five cells, a round has five steps. Each step makes two
 * writes to the controller: one erases the letter, and one draws it in its new place.
 */
TEST(marquee_runs_its_rounds_on_any_display)
{
	static const char *const nodes[][2] = {
		{ "8x1", "<x    >" }, { "16x1", "<x    >" }, { "20x4", "<x    >|||" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		dut_start(&dut, nodes[i][0]);
		dut_set(&dut, "refresh_ms", "0");
		dut_show(&dut, "<x    >");
		dut_mark(&dut);
		EXPECT_EQ(0, sh("lcdctl marquee --col 2 --width 5 --count 3 --interval-ms 1 x"));
		EXPECT_STREQ(nodes[i][1], dut_glass(&dut));
		EXPECT_EQ(3 * 5 * 2, dut.seen.board.controllers[0].record.done[DO_WRITE_RAM]);
	}
}

TEST(marquee_moves_left_and_tidies_up_after_a_signal)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP };
	unsigned int i;
	pid_t pid;

	dut_start(&dut, "8x2");
	make_file("/tmp/text", "one two\r\nthree\r\n", 16);
	for (i = 0; i < ARRAY_SIZE(signals); i++) {
		dut_show(&dut, "\fstill");
		pid = sh_start("lcdctl marquee --row 2 --interval-ms 60 --file /tmp/text");
		/* If the test misses this step, it sees it in the next round. */
		EXPECT_STREQ("still|wo three", dut_await(&dut, "still|wo three"));
		kill(pid, signals[i]);
		EXPECT_EQ(-signals[i], sh_wait(pid));
		EXPECT_STREQ("still|one two", dut_glass(&dut));
	}
}

/* Only lower limits are checked, so a slow machine cannot fail this test. */
TEST(marquee_pauses_for_five_intervals_before_each_round)
{
	const unsigned int rounds = 3, steps = 5, pause = 5, interval_ms = 40;
	uint64_t start;

	dut_start(&dut, "8x1");
	start = now_ns();
	EXPECT_EQ(0, sh("lcdctl marquee --width %u --count %u --interval-ms %u x", steps, rounds,
			interval_ms));
	/* The pause replaces the first step's interval. lcdctl counts in whole milliseconds. */
	EXPECT_GE(now_ns() - start, rounds * (pause + steps - 1) * (interval_ms - 1) * MS);
}

TEST(marquee_ends_when_the_display_is_removed)
{
	pid_t pid;

	dut_start(&dut, "8x1");
	pid = sh_start("lcdctl marquee --interval-ms 1 --width 1 xxxxxxxx");
	EXPECT_STREQ("x", dut_await(&dut, "x"));
	dut_stop(&dut);
	EXPECT_EQ(1, sh_wait(pid));
	EXPECT_HAS(command.err, "the display has been removed");
}

TEST_HARNESS_MAIN
