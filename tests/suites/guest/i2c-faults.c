// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests how the driver copes with faults on an I2C bus, one fault at a time: what it logs,
 * how often it tries again, and how soon the text is back. random-faults.c mixes the faults.
 *
 * The time limits are promises in the manual. So this program runs only on kernels whose
 * clock counts instructions, where the host's load cannot affect the result.
 */
#include <fcntl.h>
#include <signal.h>
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "dut.h"
#include "system.h"

/* The driver waits at most four seconds between attempts, and then has to paint. */
#define RECOVERY_NS	(4150 * MS)

static struct dut dut;

FIXTURE(bus) {
	char no_answer_message[64];
};

FIXTURE_VARIANT(bus) {
	const char *node;
	unsigned int address;
	bool has_backlight;
};

FIXTURE_VARIANT_ADD(bus, pcf8574) { "16x2-pcf8574", .address = 0x27, .has_backlight = true };
FIXTURE_VARIANT_ADD(bus, mcp23008) { "16x2-mcp23008", .address = 0x20, .has_backlight = true };
FIXTURE_VARIANT_ADD(bus, aip31068) { "16x2-aip31068", .address = 0x3e };

FIXTURE_SETUP(bus)
{
	sprintf(self->no_answer_message, "nothing answers at address %#x; run lcdctl doctor",
		variant->address);
	dut_start(&dut, variant->node);
	dut_set(&dut, "refresh_ms", "0");
	dut_show(&dut, "before\n");
	log_mark();
}

FIXTURE_TEARDOWN(bus)
{
}

/* Write several times while the bus fails, and leave time for a retry to fail as well. */
static void expect_eio(struct __test_metadata *_metadata)
{
	unsigned int i;

	for (i = 0; i < 5; i++) {
		dut_print(dut.fd, "\rduring");
		ASSERT_EQ(-EIO, result(fsync(dut.fd)));
	}
	sleep_ns(1200 * MS);
}

/*
 * Nobody writes and the refresh is off, so the driver has to try again by itself. The log
 * must have @message once for the whole fault, and one more line for the recovery.
 */
static void expect_recovery(struct __test_metadata *_metadata, const char *message,
			    bool has_backlight)
{
	const char *log;

	sleep_ns(RECOVERY_NS);
	EXPECT_STREQ("before|during", dut_glass(&dut));
	EXPECT_EQ(has_backlight, dut.seen.board.backlight);
	EXPECT_EQ(0, fsync(dut.fd));

	log = log_text();
	EXPECT_EQ(1, count_lines(log, message));
	EXPECT_EQ(1, count_lines(log, "the display works again"));
	EXPECT_EQ(2, count_lines(log, "st7066"))
		TH_LOG("%s", log);
}

TEST_F(bus, recovers_after_being_unplugged)
{
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
	expect_eio(_metadata);
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_PLUG);
	expect_recovery(_metadata, self->no_answer_message, variant->has_backlight);
}

/* The adapters of the Raspberry Pi and the BeagleBone give EREMOTEIO for such a write. */
TEST_F(bus, recovers_after_missing_acknowledges)
{
	dut_command(&dut, LCDSIM_FAIL_WITH, .error = EREMOTEIO);
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = LCDSIM_ALL);
	expect_eio(_metadata);
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 0);
	expect_recovery(_metadata, self->no_answer_message, variant->has_backlight);
}

TEST_F(bus, recovers_after_timeouts)
{
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = LCDSIM_ALL);
	expect_eio(_metadata);
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 0);
	expect_recovery(_metadata, "bus error -110 at address", variant->has_backlight);
}

TEST_F(bus, a_display_that_is_absent_at_probe_works_once_plugged_in)
{
	dut_stop(&dut);
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
	log_mark();
	dut_add(&dut);
	dut_print(dut.fd, "before\nduring");
	EXPECT_EQ(-EIO, result(fsync(dut.fd)));
	EXPECT_EQ(1, count_lines(log_text(), self->no_answer_message));

	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_PLUG);
	sleep_ns(RECOVERY_NS);
	EXPECT_STREQ("before|during", dut_glass(&dut));
}

/* An attempt to reach the display ends with the first transfer that fails. */
static unsigned int attempts_since_mark(void)
{
	dut_look(&dut);
	return dut.seen.traffic.transfers;
}

TEST_F_TIMEOUT(bus, retries_are_limited_to_20_a_minute, 600)
{
	static const char *const refresh_periods[] = { "0", "5000", "700", "20" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(refresh_periods); i++) {
		dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = LCDSIM_ALL);
		dut_mark(&dut);
		dut_set(&dut, "refresh_ms", refresh_periods[i]);
		dut_print(dut.fd, i % 2 ? "\rodd " : "\reven");
		sleep_ns(60000 * MS);
		EXPECT_LE(attempts_since_mark(), 20)
			TH_LOG("refresh_ms is %s", refresh_periods[i]);
		EXPECT_GE(attempts_since_mark(), 15);

		dut_set(&dut, "refresh_ms", "0");
		dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 0);
		dut_sync(dut.fd);
	}
}

TEST_F_TIMEOUT(bus, a_flaky_bus_logs_ten_lines_a_minute_at_most, 300)
{
	const char *log;
	unsigned int i;

	for (i = 0; i < 100; i++) {
		dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 1);
		dut_print(dut.fd, i % 2 ? "\rodd " : "\reven");
		fsync(dut.fd);
		sleep_ns(300 * MS);
		dut_sync(dut.fd);
	}
	EXPECT_STREQ("before|odd", dut_glass(&dut));
	log = log_text();
	EXPECT_EQ(5, count_lines(log, "works again"));
	EXPECT_EQ(10, count_lines(log, "st7066"));

	/* A fault that lasts is still logged, once the minute is over. */
	log_mark();
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
	dut_print(dut.fd, "!");
	sleep_ns(40000 * MS);
	EXPECT_EQ(1, count_lines(log_text(), "nothing answers"));
}

/* In the worst case, the bus becomes free just after the start of a transfer that times out. */
TEST_F_TIMEOUT(bus, the_text_is_back_within_six_seconds_of_a_long_fault, 300)
{
	dut_jam_i2c_bus(&dut);
	dut_print(dut.fd, "during");
	sleep_ns(60000 * MS);
	dut_mark(&dut);
	while (!attempts_since_mark())
		sleep_ns(50 * MS);

	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 0);
	sleep_ns(6000 * MS);
	EXPECT_STREQ("before|during", dut_glass(&dut));
}

/* Make the bus fail until the delay between attempts is at its longest, and has just begun. */
static void fail_until_the_longest_delay(void)
{
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = LCDSIM_ALL);
	dut_print(dut.fd, "during");
	sleep_ns(10000 * MS);
	dut_mark(&dut);
	while (!attempts_since_mark())
		sleep_ns(50 * MS);
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 0);
}

TEST_F(bus, a_write_does_not_wait_for_the_next_retry)
{
	fail_until_the_longest_delay();
	dut_print(dut.fd, "!");
	sleep_ns(200 * MS);
	EXPECT_STREQ("before|during!", dut_glass(&dut));
}

TEST(a_backlight_change_does_not_wait_for_the_next_retry)
{
	dut_start(&dut, "16x2-pcf8574");
	fail_until_the_longest_delay();
	ASSERT_EQ(0, put_file("0", "/sys/class/leds/lcd0::backlight/brightness"));
	sleep_ns(200 * MS);
	EXPECT_STREQ("during|", dut_glass(&dut));
	EXPECT_FALSE(dut.seen.board.backlight);
}

TEST_F(bus, retries_are_quick_again_after_a_recovery)
{
	fail_until_the_longest_delay();
	dut_sync(dut.fd);

	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 1);
	dut_print(dut.fd, "!");
	sleep_ns(700 * MS);
	EXPECT_STREQ("before|during!", dut_glass(&dut));
}

/*
 * Each byte is tried twice. In even rounds it is lost, and in odd rounds it takes effect and
 * only its acknowledge is lost. The refresh is off, so the error must lead to the repair.
 */
TEST_F_TIMEOUT(bus, recovers_from_a_transfer_cut_off_at_any_byte, 300)
{
	static const char *const rows[] = { "before|ABCDEFGH", "before|stuvwxyz" };
	unsigned int round;
	long ret;

	for (round = 0;; round++) {
		dut_command(&dut, LCDSIM_CUT_TRANSFER, .after = round / 2, .byte_acts = round % 2);
		dut_print(dut.fd, round % 2 ? "\rstuvwxyz" : "\rABCDEFGH");
		ret = result(fsync(dut.fd));
		dut_look(&dut);
		/* If the cut is still to come, every byte of the write has been tried. */
		if (dut.seen.cutting)
			break;

		ASSERT_EQ(-EIO, ret);
		ASSERT_EQ(0, fsync(dut.fd));
		ASSERT_STREQ(rows[round % 2], dut_glass(&dut))
			TH_LOG("cut after %u bytes", round / 2);
		ASSERT_EQ(variant->has_backlight, dut.seen.board.backlight);
	}
	/* Each of the eight cells takes four bytes on an expander, and one on an AiP31068. */
	EXPECT_GT(round / 2, variant->has_backlight ? 8 * 4 : 8);
}

/* No transfer fails, so the driver goes on sending text to a chip that has been reset. */
TEST_F(bus, the_refresh_repairs_a_dip_in_the_supply)
{
	unsigned int round;

	for (round = 0; round < 8; round++) {
		dut_command(&dut, LCDSIM_I2C_POWER, .power = round % 2 ? TARGET_DIP : TARGET_RESET);
		sleep_ns(50 * MS);
		dut_write(dut.fd, "\r0o_?Zz9~", round / 2 * 3);
		dut_sync(dut.fd);
		dut_show(&dut, "\r\033[K");
		dut_refresh(&dut);
		ASSERT_STREQ("before|", dut_glass(&dut))
			TH_LOG("round %u", round);
		ASSERT_EQ(variant->has_backlight, dut.seen.board.backlight);
	}
}

/* The previous user of the display stopped in the middle of a pulse on E. */
TEST_F(bus, a_probe_breaks_no_timing_rule_after_a_cut_off_transfer)
{
	unsigned int bytes;

	for (bytes = 0; bytes < 8; bytes++) {
		dut_command(&dut, LCDSIM_CUT_TRANSFER, .after = bytes);
		dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .after = 1, .count = LCDSIM_ALL);
		dut_print(dut.fd, "\rxxxxxxxx");
		dut_stop(&dut);
		dut_command(&dut, LCDSIM_RESTORE);
		dut_mark(&dut);
		dut_add(&dut);
		dut_show(&dut, "first\ntime");
		ASSERT_STREQ("first|time", dut_glass(&dut));
	}
}

/* Start a process that redraws the screen until a write fails, and exits with that errno. */
static pid_t keep_writing(void)
{
	pid_t child = fork();
	unsigned int i;

	if (child)
		return child;

	for (i = 0;; i++) {
		char text[33] = "\f";

		memset(text + 1, 'a' + i % 26, 32);
		if (write(dut.fd, text, sizeof(text)) < 0)
			_exit(errno);
		sleep_ns(3 * MS);
	}
}

TEST_F(bus, a_stuck_bus_delays_an_unbind_by_three_seconds_at_most)
{
	pid_t writer = keep_writing();
	uint64_t begun;
	int status;

	dut_set(&dut, "refresh_ms", "100");
	dut_jam_i2c_bus(&dut);
	sleep_ns(1100 * MS);
	begun = now_ns();
	ASSERT_EQ(0, dut_unbind(&dut));
	EXPECT_LT(now_ns() - begun, 3100 * MS);
	waitpid(writer, &status, 0);
	EXPECT_EQ(ENODEV, WEXITSTATUS(status));
}

TEST_F(bus, another_chip_waits_for_one_transfer_at_most)
{
	/* A transfer takes 11 clock cycles, and 9 more for each byte. Ours have up to 33 bytes. */
	const uint64_t our_clocks = 11 + 9 * 33, its_clocks = 11;
	const uint64_t clock_ns = 10 * US, wake_up_ns = 200 * US;
	const uint64_t limit = (our_clocks + its_clocks) * clock_ns + wake_up_ns;
	pid_t writer = keep_writing();
	uint64_t longest = 0, waited;
	unsigned int i;

	dut_set(&dut, "refresh_ms", "50");
	for (i = 0; i < 100; i++) {
		/* The pauses vary, so that the reads fall at every point of our transfers. */
		sleep_ns(i * 37 * US);
		waited = atoll(get_file("/sys/bus/platform/devices/%s/clock_chip", dut.node));
		if (waited > longest)
			longest = waited;
	}
	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);
	EXPECT_GT(longest, MS);
	EXPECT_LT(longest, limit);
}

TEST(a_wrong_address_is_logged_and_no_other_is_tried)
{
	unsigned int address;

	dut_unbind_all();
	log_mark();
	dut_start(&dut, "16x2-pcf8574-absent");
	expect_eio(_metadata);
	EXPECT_EQ(1, count_lines(log_text(), "nothing answers at address 0x3f"));

	EXPECT_STREQ("| (wrong mode)", dut_glass(&dut));
	EXPECT_GT(dut.seen.traffic.transfers, 0);
	for (address = 0; address < ARRAY_SIZE(dut.seen.traffic.written); address++)
		EXPECT_TRUE(address == 0x3f || !dut.seen.traffic.written[address]);
}

TEST(a_backpack_without_a_display_is_logged_and_recovers)
{
	dut_unbind_all();
	dut_prepare(&dut, "20x4-pcf8574-read");
	dut_inject(&dut, FAULT_UNPLUG, FAULT_PULLED_UP);
	log_mark();
	dut_add(&dut);
	expect_eio(_metadata);
	EXPECT_EQ(1, count_lines(log_text(), "does not answer"));
	dut_inject(&dut, FAULT_UNPLUG, FAULT_OVER);
	EXPECT_STREQ("during|||", dut_await(&dut, "during|||"));
}

TEST_HARNESS_MAIN
