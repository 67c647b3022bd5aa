// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests how the driver switches the display's supply (vdd-supply), and that it restores the
 * display after a suspend. While the supply is off, no line may be high, because that would
 * feed the controller through its inputs. fed_unpowered counts such moments.
 */
#include "kselftest_harness.h"

#include "dut.h"
#include "system.h"

#define TEXT		"\fsleep ▁\nwell\033[?25h"
#define SUPPLY_FAILS	"/sys/module/lcdsim/parameters/supply_fails"

static struct dut dut;

/* Check that the display shows TEXT, with its glyph and cursor, and the backlight on. */
static void expect_restored(struct __test_metadata *_metadata)
{
	uint8_t dots[GLASS_MAX_DOT_ROWS];

	dut_sync(dut.fd);
	EXPECT_STREQ("sleep \uf007|well", dut_glass(&dut));
	EXPECT_STREQ("1,4", dut_cursor(&dut));
	glass_dots(dut.glass, dut_look(&dut), 0, 6, dots);
	EXPECT_EQ(0, memcmp(dots, LOW_BAR_DOTS, 8));
	EXPECT_TRUE(dut.seen.board.backlight);
}

TEST(the_supply_is_on_only_while_bound)
{
	dut_unbind_all();
	dut_prepare(&dut, "16x2-supplied");
	ASSERT_FALSE(dut_look(&dut)->powered);

	dut_add(&dut);
	dut_show(&dut, "powered");
	EXPECT_STREQ("powered|", dut_glass(&dut));
	dut_stop(&dut);
	EXPECT_FALSE(dut_look(&dut)->powered);
	EXPECT_EQ(0, dut.seen.board.fed_unpowered);
}

TEST(suspend_cuts_the_supply_and_resume_restores_the_display)
{
	uint64_t powered_at;

	dut_start(&dut, "16x2-supplied");
	dut_set(&dut, "refresh_ms", "0");
	dut_show(&dut, TEXT);
	powered_at = dut_look(&dut)->controllers[0].powered_at;

	ASSERT_EQ(0, suspend_and_resume_devices());
	expect_restored(_metadata);
	EXPECT_GT(dut.seen.board.controllers[0].powered_at, powered_at);
	EXPECT_EQ(0, dut.seen.board.fed_unpowered);
}

TEST(a_supply_that_fails_at_resume_is_tried_again)
{
	dut_start(&dut, "16x2-supplied");
	dut_set(&dut, "refresh_ms", "0");
	log_mark();
	ASSERT_EQ(0, put_file("Y", SUPPLY_FAILS));
	ASSERT_EQ(0, suspend_and_resume_devices());
	dut_print(dut.fd, TEXT);
	EXPECT_EQ(-EIO, result(fsync(dut.fd)));
	EXPECT_FALSE(dut_look(&dut)->powered);

	ASSERT_EQ(0, put_file("N", SUPPLY_FAILS));
	EXPECT_STREQ("sleep \uf007|well", dut_await(&dut, "sleep \uf007|well"));
	expect_restored(_metadata);
	EXPECT_EQ(0, dut.seen.board.fed_unpowered);
	EXPECT_EQ(1, count_lines(log_text(), "vdd-supply: cannot enable"));
}

TEST(resume_restores_a_display_that_lost_power)
{
	dut_start(&dut, "16x2");
	dut_set(&dut, "refresh_ms", "0");
	dut_show(&dut, TEXT);
	dut_inject(&dut, FAULT_BROWNOUT, FAULT_NO_ARGUMENT);
	dut_mark(&dut);

	ASSERT_EQ(0, suspend_and_resume_devices());
	expect_restored(_metadata);
}

/*
 * The backpack's I2C expander shares the display's supply, so it answers only while that is
 * on. The driver must not try to reach it at any other time.
 */
TEST(a_backpack_is_addressed_only_while_its_supply_is_on)
{
	uint64_t powered_at;

	dut_unbind_all();
	dut_prepare(&dut, "16x2-mcp23008-supplied");
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
	log_mark();
	dut_add(&dut);
	dut_show(&dut, TEXT);
	expect_restored(_metadata);
	powered_at = dut.seen.board.controllers[0].powered_at;

	ASSERT_EQ(0, suspend_and_resume_devices());
	expect_restored(_metadata);
	EXPECT_GT(dut.seen.board.controllers[0].powered_at, powered_at);

	dut_stop(&dut);
	EXPECT_FALSE(dut_look(&dut)->powered);
	EXPECT_EQ(0, count_lines(log_text(), "at address"));
}

TEST_HARNESS_MAIN
