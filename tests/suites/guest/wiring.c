// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests wiring that is less than ideal: slow edges from a level shifter or a long ribbon
 * cable, a GPIO controller that sets one line at a time, and inputs that are pulled down.
 * It also shows what happens to a display whose controller is too slow.
 *
 * This program runs only on guests whose clock counts instructions. In real time the
 * emulator is so slow that no pulse or delay would reliably be too short.
 */
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "dut.h"
#include "system.h"

/* These are masks of the display's lines. The other lines are the data lines, RS and R/W. */
#define ENABLE_LINES	(1U << LINE_E1 | 1U << LINE_E2)
#define OTHER_LINES	((1U << LINE_E1) - 1)
#define ALL_LINES	(ENABLE_LINES | OTHER_LINES)

static struct dut dut;

/* Start a display behind a cable on which each of the @edges takes @edge_ns to arrive. */
static void start_with_cable(const char *node, unsigned int edge_ns, uint32_t edges)
{
	dut_unbind_all();
	dut_prepare(&dut, node);
	dut_command(&dut, LCDSIM_SET_CABLE, .delay_ns = edge_ns, .edges = edges);
	dut_add(&dut);
}

/*
 * Without sitronix,settle-ns, the enable pulse ends before a slow rising edge has arrived.
 * This shows that it is the property that makes the following tests pass.
 */
TEST(slow_edges_lose_the_text_without_a_settling_time)
{
	start_with_cable("16x2", 3000, CABLE_RISES(ALL_LINES));
	dut_show(&dut, "lost");
	EXPECT_STREQ("| (wrong mode)", dut_glass(&dut));
}

/* The nodes of this fixture have a sitronix,settle-ns that matches their cable. */
FIXTURE(settled) {
};

FIXTURE_VARIANT(settled) {
	const char *node;
	unsigned int edge_ns;
	const char *rows;
};

FIXTURE_VARIANT_ADD(settled, four_bit) { "16x2-settled", 3000, "Slow \uf007|edges?" };
FIXTURE_VARIANT_ADD(settled, readable) { "16x2-settled-read", 3000, "Slow \uf007|edges?" };
FIXTURE_VARIANT_ADD(settled, sleeping_gpio) { "16x2-settled-sleepy", 3000, "Slow \uf007|edges?" };
FIXTURE_VARIANT_ADD(settled, longest) { "16x2-settled-longest", 100000, "Slow \uf007|edges?" };
FIXTURE_VARIANT_ADD(settled, enable2) { "40x4-enable2", 3000, "Slow \uf007|||edges?" };

FIXTURE_SETUP(settled)
{
}

FIXTURE_TEARDOWN(settled)
{
}

/*
 * Each set of slow edges is the worst case for a set-up time, a pulse width, a hold time or
 * the gap between pulses.
 */
TEST_F(settled, timing_is_kept_whichever_edges_are_slow)
{
	static const uint32_t slow[] = {
		CABLE_RISES(ALL_LINES), CABLE_FALLS(ALL_LINES), CABLE_EDGES(ALL_LINES),
		CABLE_EDGES(ENABLE_LINES), CABLE_EDGES(OTHER_LINES),
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(slow); i++) {
		start_with_cable(variant->node, variant->edge_ns, slow[i]);
		dut_show(&dut, "Slow ▁\033[4Hedges?");
		dut_refresh(&dut);
		ASSERT_STREQ(variant->rows, dut_glass(&dut))
			TH_LOG("edges %#x", slow[i]);
		EXPECT_EQ(0, dut.seen.cable.moved_in_strobe);
		EXPECT_EQ(0, dut_counter(&dut, "repairs"));
	}
}

/* Return how long the CPU has been idle since the boot. */
static uint64_t idle_ns(void)
{
	unsigned long long ticks;

	if (sscanf(get_file("/proc/stat"), "cpu %*u %*u %*u %llu", &ticks) != 1)
		return 0;
	return ticks * 1000 * MS / sysconf(_SC_CLK_TCK);
}

TEST(a_long_settling_time_leaves_the_cpu_idle)
{
	uint64_t start, idle;
	unsigned int i;

	dut_start(&dut, "16x2-settled-longest");
	start = now_ns();
	idle = idle_ns();
	for (i = 0; now_ns() - start < 300 * MS; i++)
		dut_show(&dut, i % 2 ? "\fABCDEFGHIJKLMNOP" : "\fstuvwxyzstuvwxyz");
	EXPECT_GT(idle_ns() - idle, (now_ns() - start) * 2 / 3);
}

/* The cable adds no delay here. It only counts the lines that change while E is high. */
TEST(no_line_changes_while_e_is_high)
{
	static const char *const nodes[] = { "16x2-single", "16x2-8bit-single", "16x2" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start_with_cable(nodes[i], 0, CABLE_EDGES(ALL_LINES));
		dut_show(&dut, "One ▁ line\nat a time");
		dut_refresh(&dut);
		EXPECT_STREQ("One \uf007 line|at a time", dut_glass(&dut));
		EXPECT_GT(dut.seen.board.e_edges, 40);
		EXPECT_EQ(0, dut.seen.cable.moved_in_strobe);
	}
}

/*
 * The Raspberry Pi and the BeagleBone pull their inputs down, so a missing display reads as
 * all zeros, and not as busy. The driver must notice that it is missing all the same.
 */
TEST(a_missing_display_is_noticed_with_inputs_pulled_down)
{
	static const char *const nodes[] = { "20x4-read", "20x4-8bit-read" };
	struct st7066_selftest test;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		dut_unbind_all();
		dut_prepare(&dut, nodes[i]);
		dut_inject(&dut, FAULT_UNPLUG, FAULT_PULLED_DOWN);
		log_mark();
		dut_add(&dut);
		dut_print(dut.fd, "anyone?");
		EXPECT_EQ(-EIO, result(fsync(dut.fd)));
		EXPECT_EQ(1, count_lines(log_text(), "does not answer"));
		ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SELFTEST, &test));
		EXPECT_EQ(ST7066_SELFTEST_NO_ANSWER, test.verdict);

		dut_inject(&dut, FAULT_UNPLUG, FAULT_OVER);
		EXPECT_STREQ("anyone?|||", dut_await(&dut, "anyone?|||"));
	}
}

/*
 * Some compatible controllers run slower than the datasheet allows, here at 120 kHz. A test in
 * probe.c shows that the property sitronix,min-oscillator-hz makes such a clone work.
 */
TEST(a_slow_clone_loses_text_with_the_usual_delays)
{
	dut_unbind_all();
	dut_prepare(&dut, "16x2");
	dut_command(&dut, LCDSIM_REPLACE, .khz = 120);
	/* This injects nothing, but it tells the simulation to excuse the lost writes. */
	dut_inject(&dut, FAULT_UNPLUG, FAULT_OVER);
	dut_add(&dut);
	dut_show(&dut, "too fast for it");
	EXPECT_GT(dut_look(&dut)->controllers[0].broken[RULE_BUSY], 0);
}

TEST_HARNESS_MAIN
