// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs the kernel's own (in-tree) hd44780 driver on the simulated display, for two
 * purposes. First, it checks the simulation against a driver that was written for real
 * hardware. Second, it is the reference for this driver's /dev/lcd: both drivers get the
 * same series of writes, and the display must look the same after each.
 *
 * tests/jobs.txt runs this program with a coarse instruction-counting clock. The in-tree
 * driver busy-waits, which takes long to emulate with the fine clock. The real-time clock
 * will not do either, because a stall of the host can cut short that driver's sleep of one
 * jiffy.
 */
#include <fcntl.h>

#include "kselftest_harness.h"

#include "dut.h"
#include "random.h"
#include "system.h"

#define MAX_STEPS	400
#define SLOTS		8
/* A complete glyph definition has two hexadecimal digits for each of its eight rows. */
#define GLYPH_DIGITS	16

static struct dut dut;

/* A step is one write, and the state in which the in-tree driver left the display after it. */
static struct step {
	char bytes[200];
	size_t length;
	struct board seen;
} steps[MAX_STEPS];

static unsigned int step_count;

static void start_in_tree_driver(const char *node, unsigned int khz)
{
	load_module("charlcd", "");
	load_module("hd44780_common", "");
	load_module("hd44780", "");
	dut_unbind_all();
	dut_prepare(&dut, node);
	dut_command(&dut, LCDSIM_REPLACE, .khz = khz);
	/* The controller needs 40 ms after power-on, and the in-tree driver waits only 20. */
	sleep_ns(40 * MS);
	dut_add(&dut);
}

TEST(the_in_tree_driver_works_on_the_model)
{
	static const char *const nodes[] = { "20x4-hd44780", "20x4-8bit-hd44780" };
	static const unsigned int speeds[] = { 190, 270, 350 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes) * ARRAY_SIZE(speeds); i++) {
		start_in_tree_driver(nodes[i % 2], speeds[i / 2]);
		dut_print(dut.fd, "\fone\ntwo\nthree\nfour\033[LG10102030405060708;\1\033[LC");
		EXPECT_STREQ("one|two|three|four\uf001", dut_glass(&dut));
		EXPECT_STREQ("3,5", dut_cursor(&dut));
		EXPECT_EQ(0, memcmp(&dut.seen.board.controllers[0].cgram[8],
				    "\1\2\3\4\5\6\7\10", 8));
		dut_stop(&dut);
	}
}

static void printf_like(1, 2) add_step(const char *format, ...)
{
	struct step *step = &steps[step_count++];
	va_list args;

	va_start(args, format);
	step->length = vsnprintf(step->bytes, sizeof(step->bytes), format, args);
	va_end(args);
}

/* Define the glyph @code with random dots, and stop after @digits hexadecimal digits. */
static void add_glyph_step(uint64_t *seed, unsigned int code, int digits)
{
	char hex[GLYPH_DIGITS + 1];

	sprintf(hex, "%08x%08X", random_below(seed, UINT32_MAX), random_below(seed, UINT32_MAX));
	add_step("\033[LG%u%.*s;", code, digits, hex);
}

/*
 * Write a few random bytes, none of which starts an escape or a new line. Returns the
 * greatest distance that they can move the cursor.
 */
static unsigned int add_text_step(uint64_t *seed)
{
	struct step *step = &steps[step_count++];
	size_t i;

	step->length = 1 + random_below(seed, 9);
	for (i = 0; i < step->length; i++) {
		do {
			/* The limit is 16, 64 or 256, so the codes of glyphs come up often. */
			unsigned int limit = 16 << (2 * random_below(seed, 3));

			step->bytes[i] = random_below(seed, limit);
		} while (memchr("\b\n\f\r\033", step->bytes[i], 5));
	}
	return step->length;
}

/*
 * Add a random operation, or sometimes none. @x is the cursor's column before it, and the
 * column after it is returned.
 *
 * On a display with one or two rows, the in-tree driver loses track of its cursor at the
 * end of a row. Operations that would show that bug are left out.
 */
static unsigned int add_random_step(uint64_t *seed, const struct glass *glass, unsigned int x)
{
	unsigned int end = glass->columns;
	bool cursor_is_reliable = x < end || glass->rows > 2;

	switch (random_below(seed, 20)) {
	case 0: /* Start a new line. */
		add_step("\n");
		return 0;
	case 1: /* Go to the start of the row, or home. */
		add_step("%s", random_below(seed, 2) ? "\r" : "\033[H");
		return 0;
	case 2: /* Clear the display, but not often. */
		if (random_below(seed, 4))
			return x;
		add_step("%s", random_below(seed, 2) ? "\f" : "\033[2J");
		return 0;
	case 3: /* Go to a position. */
		x = random_below(seed, end);
		if (random_below(seed, 2))
			add_step("\033[Lx%uy%u;", x, random_below(seed, glass->rows));
		else
			add_step("\033[Ly%u;\033[Lx%03u;", random_below(seed, glass->rows), x);
		return x;
	case 4:
	case 5: /* Backspace, or move left. */
		if (!cursor_is_reliable)
			return x;
		add_step("%s", random_below(seed, 2) ? "\b" : "\033[Ll");
		return x ? x - 1 : 0;
	case 6: /* Move right. */
		if (x + 1 >= end && glass->rows <= 2)
			return x;
		add_step("\033[Lr");
		return x < end ? x + 1 : x;
	case 7: /* Erase to the end of the row. */
		if (cursor_is_reliable)
			add_step("\033[Lk");
		return x;
	case 8: /* Define a glyph, perhaps in part or with a code that is too large. */
		if (cursor_is_reliable)
			add_glyph_step(seed, random_below(seed, SLOTS + 1),
				       random_below(seed, GLYPH_DIGITS + 1));
		return x;
	case 9:
	case 10:
	case 11: /* Switch the display, cursor, blink, backlight or font, or shift the view. */
		add_step("\033[L%c", "DDDdCcBb+-LRFf"[random_below(seed, 14)]);
		return x;
	case 12: /* Choose one-line or two-line mode. */
		/* Rows 2 and 4 have no addresses in one-line mode, so switch back at once. */
		add_step("\033[L%c", "Nn"[random_below(seed, 2)]);
		if (glass->rows > 1)
			add_step("\033[LN");
		return x;
	case 13: /* Interrupt an escape with a newline. */
		add_step("\033[Lx5\n");
		return 0;
	default:
		x += add_text_step(seed);
		return x < end ? x : end;
	}
}

static void compose_random(const struct glass *glass, uint64_t seed)
{
	unsigned int x = 0, code;

	add_step("\033[LI\033[H");
	for (code = 0; code < SLOTS; code++)
		add_glyph_step(&seed, code, GLYPH_DIGITS);
	/* One operation can add two steps. */
	while (step_count < MAX_STEPS - 2)
		x = add_random_step(&seed, glass, x);
}

/* Compose the kind of writes that linux_devlcd, a driver proposed for LCDproc, makes. */
static void compose_lcdproc(const struct glass *glass, uint64_t seed)
{
	unsigned int update, row, i;

	add_step("\033[LI");
	add_step("\033[Lc\033[Lb\033[L+");
	for (i = 0; i < SLOTS; i++)
		add_glyph_step(&seed, i, GLYPH_DIGITS);

	for (update = 0; update < 6; update++) {
		add_step("\033[H");
		for (row = 0; row < glass->rows; row++) {
			struct step *step = &steps[step_count++];

			for (i = 0; i < glass->columns; i++)
				step->bytes[i] = "\0\7\xff Az"[random_below(&seed, 6)];
			step->bytes[i] = '\n';
			step->length = i + 1;
		}
	}
}

FIXTURE(both_drivers) {
};

FIXTURE_VARIANT(both_drivers) {
	const char *ours, *theirs;
};

FIXTURE_VARIANT_ADD(both_drivers, one_row) { "8x1", "8x1-hd44780" };
FIXTURE_VARIANT_ADD(both_drivers, two_rows) { "16x2", "16x2-hd44780" };
FIXTURE_VARIANT_ADD(both_drivers, four_rows) { "20x4", "20x4-hd44780" };

FIXTURE_SETUP(both_drivers)
{
	dut_unbind_all();
	ASSERT_EQ(0, unload_module("st7066"));
	ASSERT_EQ(0, load_module("st7066", "charlcd=1"));
}

FIXTURE_TEARDOWN(both_drivers)
{
}

/*
 * Send the steps through the in-tree driver on the node @theirs, and then through this
 * driver on the node @ours. The list of steps is empty afterwards.
 */
static void expect_same_results(struct __test_metadata *_metadata, const char *ours,
				const char *theirs)
{
	char expected[GLASS_TEXT_MAX];
	unsigned int i;
	int fd;

	start_in_tree_driver(theirs, DUT_KHZ);
	for (i = 0; i < step_count; i++) {
		dut_write(dut.fd, steps[i].bytes, steps[i].length);
		steps[i].seen = *dut_look(&dut);
	}
	dut_stop(&dut);

	dut_start(&dut, ours);
	dut_set(&dut, "refresh_ms", "0");
	fd = open("/dev/lcd", O_WRONLY | O_SYNC);
	for (i = 0; i < step_count; i++) {
		dut_write(fd, steps[i].bytes, steps[i].length);
		glass_text(dut.glass, &steps[i].seen, expected);
		ASSERT_TRUE(glass_looks_the_same(dut.glass, &steps[i].seen, dut_look(&dut)))
			TH_LOG("after step %u: \"%s\" but \"%s\"", i, expected, dut_glass(&dut));
	}
	close(fd);
	dut_stop(&dut);
	step_count = 0;
}

TEST_F_TIMEOUT(both_drivers, agree_on_random_writes, 300)
{
	unsigned int seed;

	for (seed = 1; seed <= 3; seed++) {
		compose_random(glass_find(variant->ours), seed);
		expect_same_results(_metadata, variant->ours, variant->theirs);
	}
}

TEST_F(both_drivers, agree_on_lcdproc_writes)
{
	compose_lcdproc(glass_find(variant->ours), 1);
	expect_same_results(_metadata, variant->ours, variant->theirs);
}

TEST_HARNESS_MAIN
