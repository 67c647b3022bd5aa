// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plain text reaches the glass of the five Focus LCDs modules, on either bus
 * width and at any oscillator speed that their datasheets allow.
 */
#include "kselftest_harness.h"

#include "bed.h"
#include "system.h"

FIXTURE(module) {
	struct bed bed;
};

FIXTURE_VARIANT(module) {
	const char *node;
	unsigned int khz;
};

#define AT_SPEED(name, dt_node, speed) \
	FIXTURE_VARIANT_ADD(module, name##_##speed##_khz) { .node = dt_node, .khz = speed }
#define AT_EVERY_SPEED(name, node) \
	AT_SPEED(name, node, 190); AT_SPEED(name, node, 270); AT_SPEED(name, node, 350)

/* The two 8x1 modules differ in supply and in timing, and the model has the stricter. */
AT_EVERY_SPEED(c81_4bit, "8x1");
AT_EVERY_SPEED(c81_8bit, "8x1-8bit");
AT_EVERY_SPEED(c162_4bit, "16x2");
AT_EVERY_SPEED(c162_8bit, "16x2-8bit");
AT_EVERY_SPEED(c202_4bit, "20x2");
AT_EVERY_SPEED(c202_8bit, "20x2-8bit");
AT_EVERY_SPEED(c204_4bit, "20x4");
AT_EVERY_SPEED(c204_8bit, "20x4-8bit");
AT_EVERY_SPEED(sleeping_chip_4bit, "20x4-sleepy");
AT_EVERY_SPEED(sleeping_chip_8bit, "20x4-8bit-sleepy");

FIXTURE_SETUP(module)
{
	bed_unbind_all();
	bed_prepare(&self->bed, variant->node);
	bed_command(&self->bed, LCDSIM_REPLACE, variant->khz, false);
	bed_add(&self->bed);
}

FIXTURE_TEARDOWN(module)
{
	bed_stop(&self->bed);
}

TEST_F(module, starts_blank_then_shows_every_cell)
{
	struct bed *bed = &self->bed;
	const struct board *board = bed_look(bed);
	unsigned int rows = bed->glass->rows, columns = bed->glass->columns, i;
	char text[2 * CHIP_DDRAM + 1] = "";

	for (i = 0; i < rows * columns; i++) {
		ASSERT_EQ(' ', glass_code(bed->glass, board, i / columns, i % columns));
		text[i] = '!' + i % 59;
	}
	EXPECT_TRUE(board->backlight);
	EXPECT_STREQ("none", bed_cursor(bed));

	bed_show(bed, text);
	bed_look(bed);
	for (i = 0; i < rows * columns; i++)
		ASSERT_EQ(text[i], glass_code(bed->glass, board, i / columns, i % columns));

	/* Field case 1. */
	bed_show(bed, "\fhello\n");
	EXPECT_STREQ(rows == 1 ? "hello" : rows == 2 ? "hello|" : "hello|||", bed_glass(bed));
	EXPECT_EQ(0, board->rw_rises);
	EXPECT_EQ(0, board->chips[0].record.done[DO_CLEAR]);
}

TEST_HARNESS_MAIN
