// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests a display whose lines are the GPIOs of the kernel's gpio-pcf857x driver. i2c.c covers
 * the case where this driver talks to the expander itself.
 */
#include <fcntl.h>
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "dut.h"
#include "system.h"

static struct dut dut;

/*
 * The expander's driver may load after this one, which must defer its probe until then. A
 * PCF8574 powers up with every pin high, including E and R/W.
 */
TEST(the_expander_may_probe_late_with_its_pins_high)
{
	dut_unbind_all();
	ASSERT_EQ(0, unload_module("gpio_pcf857x"));
	dut_prepare(&dut, "20x4-backpack");
	/* Every line of the bus is high, except DB0 to DB3 and E2, which are not wired. */
	ASSERT_EQ(0xfff & ~0x80f, dut_look(&dut)->levels & 0xfff);

	ASSERT_EQ(0, put_file("\n", "/sys/bus/platform/devices/%s/driver_override", dut.node));
	put_file(dut.node, "/sys/bus/platform/drivers_probe");
	EXPECT_FALSE(dut_is_bound(&dut));
	EXPECT_EQ(1, count_lines(get_file("/sys/kernel/debug/devices_deferred"), dut.node));

	ASSERT_EQ(0, load_module("gpio-pcf857x", ""));
	while (!dut_is_bound(&dut) || !file_exists("/dev/lcd0"))
		sleep_ns(10 * MS);
	dut_is_bound(&dut);
	dut.fd = dut_open(&dut, O_WRONLY);
	dut_show(&dut, "late\nbut fine");
	EXPECT_STREQ("late|but fine||", dut_glass(&dut));
	EXPECT_TRUE(dut.seen.board.backlight);
	EXPECT_EQ(0, dut.seen.board.rw_rises);
}

TEST(a_character_takes_four_transfers_and_a_paint_one_more)
{
	dut_start(&dut, "20x4-backpack");
	dut_set(&dut, "refresh_ms", "0");
	/*
	 * Both nibbles of "3" (0x33) are the same, so the data lines never change. The
	 * count then also holds on kernels that set each line with a separate transfer.
	 */
	dut_show(&dut, "3");
	dut_mark(&dut);
	dut_show(&dut, "3333333333");
	EXPECT_STREQ("33333333333|||", dut_glass(&dut));
	EXPECT_EQ(10 * 4 + 1, dut.seen.traffic.transfers);
}

/*
 * At 400 kHz a transfer takes less time than the controller needs for an instruction, and
 * at 1 MHz far less, so the driver has to add delays.
 */
TEST(timing_is_kept_at_any_bus_speed)
{
	static const unsigned int khz[] = { 20000, 1000, 400, 200, 100 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(khz); i++) {
		dut_unbind_all();
		dut_prepare(&dut, "20x4-backpack");
		dut_command(&dut, LCDSIM_SET_CLOCK, .clock_hz = khz[i] * 1000);
		dut_add(&dut);
		dut_show(&dut, "The quick brown fox jumps over");
		EXPECT_STREQ("The quick brown fox|jumps over||", dut_glass(&dut));
	}
}

TEST(a_bus_error_is_logged_once_and_the_display_recovers)
{
	const char *log;
	unsigned int i;

	dut_start(&dut, "20x4-backpack");
	dut_set(&dut, "refresh_ms", "0");
	dut_show(&dut, "before\n");
	log_mark();
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .after = 7, .count = LCDSIM_ALL);
	for (i = 0; i < 50; i++) {
		dut_print(dut.fd, "\rduring");
		ASSERT_EQ(-EIO, result(fsync(dut.fd)));
	}
	EXPECT_EQ(-EIO, result(write(dut_open(&dut, O_WRONLY | O_SYNC), "!", 1)));
	EXPECT_EQ(-EIO, result(ioctl(dut.fd, ST7066_IOC_REINIT)));

	/* The driver must recover by retrying, as nothing is written and the refresh is off. */
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 0);
	EXPECT_STREQ("before|during!||", dut_await(&dut, "before|during!||"));
	EXPECT_EQ(0, fsync(dut.fd));

	log = log_text();
	EXPECT_EQ(1, count_lines(log, "bus error -110"));
	EXPECT_EQ(1, count_lines(log, "works again"));
	EXPECT_EQ(2, count_lines(log, "st7066"));
}

TEST(an_unplugged_expander_does_not_answer_and_is_tried_seldom)
{
	dut_start(&dut, "20x4-backpack");
	dut_sync(dut.fd);
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
	dut_print(dut.fd, "unplugged");
	EXPECT_EQ(-EIO, result(fsync(dut.fd)));
	EXPECT_STREQ("no-answer", dut_get(&dut, "status"));

	dut_mark(&dut);
	sleep_ns(3000 * MS);
	dut_look(&dut);
	EXPECT_LE(dut.seen.traffic.transfers, 4);

	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_PLUG);
	EXPECT_EQ(0, fsync(dut.fd));
	EXPECT_STREQ("unplugged|||", dut_glass(&dut));
	EXPECT_STREQ("ok", dut_get(&dut, "status"));
}

/* Before Linux 5.15, a worker of high priority would keep other users off the I2C bus. */
TEST(the_worker_has_high_priority_only_where_the_bus_lock_is_fair)
{
	bool is_fair = strverscmp(get_file("/proc/sys/kernel/osrelease"), "5.15") >= 0;

	dut_start(&dut, "20x4-backpack");
	dut_sync(dut.fd);
	/* At this speed, the paint lasts for over a second. */
	dut_command(&dut, LCDSIM_SET_CLOCK, .clock_hz = 1000);
	dut_print(dut.fd, "The quick brown fox");
	sleep_ns(50 * MS);

	/* A "+" in a worker's name precedes the queue that it is working for. Field 19 is nice. */
	system("cat /proc/[0-9]*/stat 2>/dev/null | grep +st7066 | cut -d' ' -f19 >/tmp/nice");
	EXPECT_STREQ(is_fair ? "-20" : "0", get_file("/tmp/nice"));
}

/*
 * Each of twelve consecutive transfers fails in turn. On a kernel that hides GPIO errors
 * the driver cannot notice, so the periodic refresh has to repair the display.
 */
TEST(the_display_recovers_whichever_transfer_is_lost)
{
	char text[32], rows[40];
	unsigned int nth;

	dut_start(&dut, "20x4-backpack");
	for (nth = 0; nth < 12; nth++) {
		sprintf(text, "\f%u%u%u", nth, nth, nth);
		sprintf(rows, "%s|||", text + 1);
		dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .after = nth, .count = 1);
		dut_print(dut.fd, text);
		fsync(dut.fd);
		dut_look(&dut);
		if (!dut.seen.set_reports_errors)
			dut_refresh(&dut);
		fsync(dut.fd);
		ASSERT_STREQ(rows, dut_await(&dut, rows));
	}
	EXPECT_TRUE(dut.seen.board.disturbed);
}

TEST_HARNESS_MAIN
