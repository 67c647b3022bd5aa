// SPDX-License-Identifier: GPL-2.0-only
/*
 * These tests run the example script lcd-status with nothing but BusyBox. host/recipes runs
 * it as a systemd service.
 */
#include <signal.h>

#include "kselftest_harness.h"

#include "command.h"

#define FIRST_ROW	"kitchen-rad 1.25|"

static struct dut dut;

FIXTURE(status) {
};

FIXTURE_SETUP(status)
{
	dut_start(&dut, "16x2");
	ASSERT_EQ(0, sh("hostname kitchen-radio && ip link set lo up"));
	ASSERT_EQ(0, sh("echo 1.25 0 0 >/tmp/load && mount --bind /tmp/load /proc/loadavg"));
}

FIXTURE_TEARDOWN(status)
{
	sh("umount /proc/loadavg; ip address flush dev lo scope global");
}

TEST_F(status, shows_the_first_address_and_prefers_ipv4)
{
	pid_t pid = sh_start("lcd-status");

	EXPECT_SOON(FIRST_ROW "no network");
	EXPECT_EQ(0, system("ip address add 2001:db8::7/128 dev lo"));
	EXPECT_SOON(FIRST_ROW "2001:db8::7");
	EXPECT_EQ(0, system("ip address add 192.0.2.123/24 dev lo"));
	EXPECT_SOON(FIRST_ROW "192.0.2.123");
	kill(pid, SIGTERM);
	EXPECT_EQ(0, sh_wait(pid));
	EXPECT_STREQ("", command.err);
}

TEST_F(status, clears_the_display_without_finishing_its_sleep)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGTERM };

	for (unsigned int i = 0; i < ARRAY_SIZE(signals); i++) {
		pid_t pid = sh_start("lcd-status");

		EXPECT_SOON(FIRST_ROW "no network");
		/* Once it is frozen, the script's sleep never ends. */
		while (system("killall -q -STOP sleep"))
			sleep_ns(100 * MS);
		kill(pid, signals[i]);
		EXPECT_SOON("|");
		EXPECT_EQ(0, system("killall -KILL sleep"));
		EXPECT_EQ(0, sh_wait(pid));
	}
}

TEST_F(status, fails_without_a_display)
{
	dut_stop(&dut);
	EXPECT_EQ(1, sh("lcd-status"));
	EXPECT_HAS(command.err, "/dev/lcd0");
	EXPECT_FALSE(file_exists("/dev/lcd0"));
}

TEST_HARNESS_MAIN
