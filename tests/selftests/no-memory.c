// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each allocation in a probe, an open and a write is made to fail in turn.
 *
 * Kernels: debug
 */
#include <fcntl.h>

#include "kselftest_harness.h"

#include "bed.h"
#include "system.h"

#define FAILSLAB	"/sys/kernel/debug/failslab/"

static struct bed bed;
static int fail_nth;

FIXTURE(starved) {
};

FIXTURE_SETUP(starved)
{
	bed_unbind_all();
	ASSERT_EQ(0, unload_module("st7066"));
	ASSERT_EQ(0, load_module("st7066", "charlcd=1"));
	ASSERT_EQ(0, put_file("N", FAILSLAB "ignore-gfp-wait"));
	ASSERT_EQ(0, put_file("0", FAILSLAB "verbose"));
	fail_nth = open("/proc/thread-self/fail-nth", O_RDWR);
	ASSERT_GE(fail_nth, 0);
}

FIXTURE_TEARDOWN(starved)
{
}

static void arm(unsigned int nth)
{
	char text[16];

	sprintf(text, "%u", nth);
	bed_print(fail_nth, text);
}

/* Returns whether the allocation was reached. */
static bool disarm(void)
{
	char left[16] = "";

	if (pread(fail_nth, left, sizeof(left) - 1, 0) < 0)
		return false;
	arm(0);
	return !atoi(left);
}

TEST_F_TIMEOUT(starved, probe, 900)
{
	int bind = open("/sys/bus/platform/drivers/st7066/bind", O_WRONLY);
	unsigned int nth, refused = 0;
	bool reached = true;

	for (nth = 1; reached; nth++) {
		bed_prepare(&bed, "16x2-supplied");
		ASSERT_EQ(0, put_file("\n", "/sys/bus/platform/devices/%s/driver_override",
				      bed.node));
		arm(nth);
		refused += write(bind, bed.node, strlen(bed.node)) < 0;
		reached = disarm();

		/* Some failures, such as debugfs's, are no reason to give up. */
		if (bed_is_bound(&bed)) {
			ASSERT_STREQ("lcd0", bed.name);
			bed.fd = bed_open(&bed, O_WRONLY);
			bed_show(&bed, "works");
			ASSERT_STREQ("works|", bed_glass(&bed));
			bed_stop(&bed);
		}
		ASSERT_FALSE(bed_look(&bed)->powered);
		ASSERT_EQ(1 << LINE_POWER, bed.seen.requested);
		ASSERT_FALSE(file_exists("/sys/class/misc/lcd0") || file_exists("/dev/lcd"));
		ASSERT_FALSE(file_exists("/sys/class/leds/lcd0::backlight"));
	}

	TH_LOG("%u allocations, of which %u failed the probe", nth - 2, refused);
	EXPECT_GT(refused, 20);
}

TEST_F(starved, open_and_write)
{
	unsigned int nth, refused = 0;
	bool reached = true;

	bed_start(&bed, "16x2");
	for (nth = 1; reached; nth++) {
		long fd, ret;

		arm(nth);
		fd = result(open("/dev/lcd0", O_WRONLY));
		ret = fd < 0 ? fd : result(write(fd, "\fall of it", 10));
		reached = disarm();

		ASSERT_TRUE(ret == 10 || ret == -ENOMEM);
		refused += ret < 0 && fd >= 0;
		bed_sync(bed.fd);
		ASSERT_STREQ(ret < 0 ? "|" : "all of it|", bed_glass(&bed));
		bed_show(&bed, "\f");
		close(fd);
	}
	EXPECT_EQ(1, refused);
}

TEST_HARNESS_MAIN
