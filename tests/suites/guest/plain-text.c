// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests that plain text reaches every cell of every kind of display, however it is wired,
 * at the slowest, the typical and the fastest oscillator speed in the datasheets.
 */
#include "kselftest_harness.h"

#include "dut.h"
#include "system.h"

FIXTURE(display) {
	struct dut dut;
};

FIXTURE_VARIANT(display) {
	const char *node;
};

/*
 * These are the Focus LCDs displays. Their two 8x1 displays differ in timing, and the
 * simulation follows the stricter one.
 */
FIXTURE_VARIANT_ADD(display, c81_4bit) { "8x1" };
FIXTURE_VARIANT_ADD(display, c81_8bit) { "8x1-8bit" };
FIXTURE_VARIANT_ADD(display, c162_4bit) { "16x2" };
FIXTURE_VARIANT_ADD(display, c162_8bit) { "16x2-8bit" };
FIXTURE_VARIANT_ADD(display, c202_4bit) { "20x2" };
FIXTURE_VARIANT_ADD(display, c202_8bit) { "20x2-8bit" };
FIXTURE_VARIANT_ADD(display, c204_4bit) { "20x4" };
FIXTURE_VARIANT_ADD(display, c204_8bit) { "20x4-8bit" };
/* These use a GPIO controller whose calls can sleep. */
FIXTURE_VARIANT_ADD(display, sleeping_gpio_4bit) { "20x4-sleepy" };
FIXTURE_VARIANT_ADD(display, sleeping_gpio_8bit) { "20x4-8bit-sleepy" };
/*
 * These are the other sizes and wirings. A split 16x1 is addressed as two lines of eight
 * cells. The lower rows of a 16x4 start 16 addresses after the upper rows, or 20 if it is
 * gapped.
 */
FIXTURE_VARIANT_ADD(display, split_16x1) { "16x1" };
FIXTURE_VARIANT_ADD(display, linear_16x1) { "16x1-linear" };
FIXTURE_VARIANT_ADD(display, tall_16x1) { "16x1-tall" };
FIXTURE_VARIANT_ADD(display, size_8x2) { "8x2" };
FIXTURE_VARIANT_ADD(display, size_16x4) { "16x4" };
FIXTURE_VARIANT_ADD(display, gapped_16x4) { "16x4-gapped" };
FIXTURE_VARIANT_ADD(display, size_24x2) { "24x2" };
FIXTURE_VARIANT_ADD(display, size_40x2) { "40x2" };
FIXTURE_VARIANT_ADD(display, size_40x4) { "40x4" };
FIXTURE_VARIANT_ADD(display, active_low) { "16x2-inverted" };
FIXTURE_VARIANT_ADD(display, fallback_compatible) { "16x2-u" };
FIXTURE_VARIANT_ADD(display, switched_supply) { "16x2-supplied" };
FIXTURE_VARIANT_ADD(display, backpack) { "20x4-backpack" };
FIXTURE_VARIANT_ADD(display, mjkdz_backpack) { "16x2-mjkdz" };

FIXTURE_SETUP(display)
{
	dut_unbind_all();
}

FIXTURE_TEARDOWN(display)
{
}

static void expect_every_cell(struct __test_metadata *_metadata, struct dut *dut, const char *node,
			      unsigned int khz)
{
	const struct board *board = &dut->seen.board;
	char text[2 * CONTROLLER_DDRAM + 1] = "";
	unsigned int rows, columns, i;

	dut_prepare(dut, node);
	dut_command(dut, LCDSIM_REPLACE, .khz = khz);
	dut_add(dut);
	rows = dut->glass->rows;
	columns = dut->glass->columns;

	dut_look(dut);
	for (i = 0; i < rows * columns; i++) {
		ASSERT_EQ(' ', glass_code(dut->glass, board, i / columns, i % columns));
		/*
		 * These codes are the same in ASCII and in the ROM, and no two rows come
		 * out alike.
		 */
		text[i] = '!' + i % 59;
	}
	EXPECT_TRUE(board->backlight);
	EXPECT_STREQ("none", dut_cursor(dut));

	dut_show(dut, text);
	dut_look(dut);
	for (i = 0; i < rows * columns; i++)
		ASSERT_EQ(text[i], glass_code(dut->glass, board, i / columns, i % columns));

	/* The newline that echo appends must not scroll the text away, even on a single row. */
	dut_show(dut, "\fhello\n");
	EXPECT_STREQ(rows == 1 ? "hello" : rows == 2 ? "hello|" : "hello|||", dut_glass(dut));
	EXPECT_EQ(0, board->rw_rises);
	EXPECT_EQ(0, board->controllers[0].record.done[DO_CLEAR]);
	dut_stop(dut);
}

TEST_F(display, text_reaches_every_cell_at_190_khz)
{
	expect_every_cell(_metadata, &self->dut, variant->node, 190);
}

TEST_F(display, text_reaches_every_cell_at_270_khz)
{
	expect_every_cell(_metadata, &self->dut, variant->node, 270);
}

TEST_F(display, text_reaches_every_cell_at_350_khz)
{
	expect_every_cell(_metadata, &self->dut, variant->node, 350);
}

TEST_HARNESS_MAIN
