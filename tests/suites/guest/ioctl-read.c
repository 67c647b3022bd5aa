// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests what the driver can do when the devicetree property sitronix,read-safe allows it to
 * read the controller: return its status and RAM, notice that the display is missing, and
 * find faulty data lines with the self-test.
 */
#include <signal.h>
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "dut.h"
#include "system.h"

static struct dut dut;

FIXTURE(readable) {
	/* This is the lowest data line that is wired: 0 for DB0, or 4 for DB4. */
	unsigned int first_line;
};

FIXTURE_VARIANT(readable) {
	const char *node;
};

FIXTURE_VARIANT_ADD(readable, four_bit) { "20x4-read" };
FIXTURE_VARIANT_ADD(readable, eight_bit) { "20x4-8bit-read" };
FIXTURE_VARIANT_ADD(readable, two_controllers) { "40x4-read" };
FIXTURE_VARIANT_ADD(readable, backpack) { "20x4-backpack-read" };

FIXTURE_SETUP(readable)
{
	self->first_line = strstr(variant->node, "8bit") ? 0 : 4;
	dut_start(&dut, variant->node);
	dut_set(&dut, "refresh_ms", "0");
	dut_show(&dut, "one\ntwo\nthree\nfour");
}

FIXTURE_TEARDOWN(readable)
{
}

TEST_F(readable, read_status_gives_the_cursor_address)
{
	struct st7066_status status = { .controller = dut.glass->two_controllers, .busy = 9 };

	/* No fsync() is needed, because the driver sends earlier writes before it reads. */
	dut_print(dut.fd, "\033[4;9H");
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_READ_STATUS, &status));
	EXPECT_EQ(0, status.busy);
	EXPECT_EQ(dut.glass->row_address[3] + 8, status.address);
	EXPECT_EQ(status.address, dut_look(&dut)->controllers[status.controller].address);

	dut_show(&dut, "!");
	EXPECT_STREQ("one|two|three|four    !", dut_glass(&dut));
}

TEST_F(readable, read_ram_gives_what_the_controller_holds)
{
	struct st7066_ram ram = { .controller = dut.glass->two_controllers };
	const struct controller *controller = &dut.seen.board.controllers[ram.controller];

	dut_show(&dut, "\033[?25h");
	dut_inject(&dut, FAULT_SCRAMBLE_RAM, ram.controller ? FAULT_SECOND_CONTROLLER : 0);
	dut_mark(&dut);
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_READ_RAM, &ram));

	EXPECT_STREQ("3,4", dut_cursor(&dut));
	EXPECT_EQ(0, memcmp(ram.ddram, controller->ddram, CONTROLLER_DDRAM));
	EXPECT_EQ(0, memcmp(ram.cgram, controller->cgram, CONTROLLER_CGRAM));
	EXPECT_EQ(0, controller->record.done[DO_WRITE_RAM]);
	EXPECT_FALSE(dut.seen.board.levels & 1 << LINE_RW);
}

TEST_F(readable, selftest_passes_and_restores_the_text)
{
	struct st7066_selftest test;

	dut_mark(&dut);
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SELFTEST, &test));
	EXPECT_EQ(ST7066_SELFTEST_PASSED, test.verdict);
	EXPECT_STREQ("one|two|three|four", dut_glass(&dut));
}

/*
 * Put @fault on the data lines in the mask @lines, and check that the self-test names them.
 * A broken wire is reported as stuck low, because the host's input is pulled down.
 */
static void expect_diagnosis(struct __test_metadata *_metadata, enum board_fault fault,
			     unsigned int lines)
{
	struct st7066_selftest test;

	dut_inject(&dut, fault, lines);
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SELFTEST, &test));
	dut_inject(&dut, fault, FAULT_OVER);

	EXPECT_EQ(ST7066_SELFTEST_BAD_LINES, test.verdict)
		TH_LOG("fault %u on lines %#x", fault, lines);
	EXPECT_EQ(fault == FAULT_STUCK_LOW || fault == FAULT_OPEN ? lines : 0, test.stuck_low);
	EXPECT_EQ(fault == FAULT_STUCK_HIGH ? lines : 0, test.stuck_high);
	EXPECT_EQ(fault == FAULT_SHORT ? lines : 0, test.shorted);
}

TEST_F_TIMEOUT(readable, selftest_names_the_faulty_lines, 300)
{
	unsigned int line, other;

	for (line = self->first_line; line < 8; line++) {
		expect_diagnosis(_metadata, FAULT_STUCK_LOW, 1 << line);
		expect_diagnosis(_metadata, FAULT_STUCK_HIGH, 1 << line);
		expect_diagnosis(_metadata, FAULT_OPEN, 1 << line);
		for (other = self->first_line; other < line; other++)
			expect_diagnosis(_metadata, FAULT_SHORT, 1 << line | 1 << other);
	}

	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_REINIT));
	EXPECT_STREQ("one|two|three|four", dut_glass(&dut));
}

TEST_F(readable, selftest_fails_if_the_rs_wire_is_broken)
{
	struct st7066_selftest test;

	dut_inject(&dut, FAULT_OPEN, BOARD_LINE(LINE_RS));
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SELFTEST, &test));
	EXPECT_EQ(ST7066_SELFTEST_BAD_DATA, test.verdict);

	dut_inject(&dut, FAULT_OPEN, FAULT_OVER);
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SELFTEST, &test));
	EXPECT_EQ(ST7066_SELFTEST_PASSED, test.verdict);
	EXPECT_STREQ("one|two|three|four", dut_glass(&dut));
}

/* A missing display's busy flag reads as set for ever, which must not hang the driver. */
TEST_F(readable, a_missing_display_is_reported_and_found_later)
{
	struct st7066_status status = {};
	struct st7066_selftest test;
	struct st7066_ram ram = {};

	dut_stop(&dut);
	dut_inject(&dut, FAULT_UNPLUG, FAULT_PULLED_UP);
	log_mark();
	dut_add(&dut);
	dut_print(dut.fd, "anyone?");
	EXPECT_EQ(-EIO, result(fsync(dut.fd)));
	EXPECT_EQ(-ETIMEDOUT, result(ioctl(dut.fd, ST7066_IOC_READ_STATUS, &status)));
	EXPECT_EQ(-ETIMEDOUT, result(ioctl(dut.fd, ST7066_IOC_READ_RAM, &ram)));
	EXPECT_EQ(-ETIMEDOUT, result(ioctl(dut.fd, ST7066_IOC_REINIT)));
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SELFTEST, &test));
	EXPECT_EQ(ST7066_SELFTEST_NO_ANSWER, test.verdict);
	EXPECT_EQ(1, count_lines(log_text(), "does not answer"));

	dut_inject(&dut, FAULT_UNPLUG, FAULT_OVER);
	EXPECT_STREQ("anyone?|||", dut_await(&dut, "anyone?|||"));
	EXPECT_EQ(0, fsync(dut.fd));
}

TEST_F(readable, a_display_just_unplugged_reads_as_busy)
{
	struct st7066_status status = {};

	dut_inject(&dut, FAULT_UNPLUG, FAULT_PULLED_UP);
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_READ_STATUS, &status));
	EXPECT_EQ(1, status.busy);
}

/*
 * Each read keeps the driver's worker busy for a fifth of a second, so the readers queue
 * up. The last one is killed, and must end while the one before it is still waiting.
 */
TEST(a_reader_in_the_queue_can_be_killed)
{
	pid_t readers[6];
	unsigned int i, last = ARRAY_SIZE(readers) - 1;

	dut_start(&dut, "20x4-backpack-read");
	for (i = 0; i < ARRAY_SIZE(readers); i++) {
		readers[i] = fork();
		if (!readers[i])
			_exit(ioctl(dut.fd, ST7066_IOC_READ_RAM, &(struct st7066_ram){}));
		sleep_ns(10 * MS);
	}

	kill(readers[last], SIGKILL);
	ASSERT_EQ(readers[last], waitpid(readers[last], NULL, 0));
	EXPECT_EQ(0, waitpid(readers[last - 1], NULL, WNOHANG));
	while (wait(NULL) > 0)
		continue;
}

TEST_HARNESS_MAIN
