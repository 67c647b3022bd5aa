// SPDX-License-Identifier: GPL-2.0-only
/*
 * These tests run the C programs of userspace/examples/, which are installed in the
 * guest with the prefix "lcd-".
 */
#include <fnmatch.h>
#include <signal.h>
#include <time.h>

#include "kselftest_harness.h"

#include "command.h"

static struct dut dut;

/* Start a program, check that the display comes to match a shell pattern, and stop it. */
static void expect_running(struct __test_metadata *_metadata, const char *line, const char *pattern)
{
	uint64_t deadline = now_ns() + 20000 * MS;
	pid_t pid = sh_start(line);

	while (fnmatch(pattern, dut_glass(&dut), 0) && now_ns() < deadline)
		sleep_ns(5 * MS);
	EXPECT_EQ(0, fnmatch(pattern, dut.text, 0))
		TH_LOG("the display shows %s", dut.text);

	kill(pid, SIGINT);
	EXPECT_EQ(-SIGINT, sh_wait(pid));
}

TEST(define_glyph_shows_a_bell)
{
	dut_start(&dut, "8x1");
	EXPECT_EQ(0, sh("lcd-define-glyph"));
	EXPECT_STREQ("\uf001 Ring", dut_glass(&dut));
	EXPECT_STREQ("04 0e 0e 0e 1f 00 04 00", cell_dots(&dut, 0, 0));
}

TEST(move_cursor_leaves_a_blinking_cursor_after_the_prompt)
{
	dut_start(&dut, "16x2");
	EXPECT_EQ(0, sh("lcd-move-cursor"));
	EXPECT_STREQ("PIN:|              OK", dut_glass(&dut));
	EXPECT_STREQ("0,4", dut_cursor(&dut));
	EXPECT_TRUE(dut.seen.board.controllers[0].blink);
}

TEST(clock_ticks_over_midnight)
{
	/* This is 23:59:59 UTC on 31 December 2029. */
	struct timespec before_midnight = { .tv_sec = 1893455999 };

	dut_start(&dut, "16x2");
	ASSERT_EQ(0, clock_settime(CLOCK_REALTIME, &before_midnight));
	expect_running(_metadata, "lcd-clock", "00:00:0[1-9]|2030-01-01");

	dut_start(&dut, "8x1");
	expect_running(_metadata, "lcd-clock", "00:0?:??");
}

/* The test mounts a FIFO over /proc/stat, so that the load does not depend on the host. */
TEST(cpu_meter_shows_the_load_as_a_number_and_a_bar)
{
	dut_start(&dut, "8x1");
	expect_running(_metadata, "lcd-cpu-meter", "CPU ??[0-9]%");

	dut_start(&dut, "20x2");
	ASSERT_EQ(0, sh("mkfifo /tmp/stat && mount --bind /tmp/stat /proc/stat"));
	ASSERT_EQ(0, sh("echo cpu 10 2 7 70 7 1 3 >/tmp/stat &"));
	/* The program then blocks on its second read of the FIFO, so the display stays still. */
	expect_running(_metadata, "lcd-cpu-meter", "CPU  23%|████\uf007");
	EXPECT_STREQ("1c 1c 1c 1c 1c 1c 1c 1c", cell_dots(&dut, 1, 4));
	EXPECT_EQ(0, sh("umount /proc/stat"));
}

TEST(those_that_keep_running_survive_a_bus_error)
{
	static const char *const names[] = { "lcd-clock", "lcd-cpu-meter", "lcd-status" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		pid_t pid;

		dut_start(&dut, "16x2-pcf8574");
		dut_sync(dut.fd);
		dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = LCDSIM_ALL);
		pid = sh_start(names[i]);
		while (!strcmp(dut_get(&dut, "status"), "ok"))
			sleep_ns(100 * MS);
		sleep_ns(500 * MS);
		kill(pid, SIGKILL);
		EXPECT_EQ(-SIGKILL, sh_wait(pid));
	}
}

TEST(a_missing_device_is_reported_and_not_created)
{
	static const char *const names[] = { "define-glyph", "move-cursor", "clock", "cpu-meter" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		EXPECT_EQ(1, sh("lcd-%s /dev/lcd9", names[i]));
		EXPECT_HAS(command.err, "/dev/lcd9: No such file");
	}
	EXPECT_FALSE(file_exists("/dev/lcd9"));
}

TEST_HARNESS_MAIN
