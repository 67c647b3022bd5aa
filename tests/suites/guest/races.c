// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests that a display can be removed while programs are using it. Several processes, the
 * users, make random calls while the test binds and removes the display again and again.
 *
 * The assertions here check only the errors that the users get. The rest is judged by the
 * debug kernel's checkers for memory errors, locking and leaks: any report from them fails
 * the run when the guest shuts down.
 */
#include <fcntl.h>
#include <linux/futex.h>
#include <st7066.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/syscall.h>

#include "kselftest_harness.h"

#include "dut.h"
#include "random.h"
#include "system.h"

#define USERS		16
/*
 * This many users keep trying to open a device that is gone, so that some calls arrive in
 * the middle of a probe. The others sleep until they are woken, or they would take the CPU
 * time that the probe needs.
 */
#define POLLING_USERS	2
/* This many ioctls at the end of requests[] are slow. */
#define SLOW_REQUESTS	3

static struct dut dut;

/* The test and its users share this memory. */
static struct shared_state {
	_Atomic bool stop;			/* The users should exit. */
	_Atomic bool bus_failing;		/* I/O errors are to be expected. */
	_Atomic unsigned int wakeups;		/* Sleeping users wait on this futex. */
	_Atomic unsigned long succeeded;	/* This many calls succeeded. */
	_Atomic unsigned long gone;		/* This many failed with ENODEV. */
	_Atomic unsigned long unexpected;	/* This many had a result that is not allowed. */
} *shared;

static const unsigned long requests[] = {
	TIOCGWINSZ, ST7066_IOC_GET_INFO, ST7066_IOC_GET_CURSOR, ST7066_IOC_SET_CURSOR,
	ST7066_IOC_GET_CURSOR_STYLE, ST7066_IOC_SET_CURSOR_STYLE, ST7066_IOC_CLEAR,
	ST7066_IOC_HOME, ST7066_IOC_GET_DISPLAY, ST7066_IOC_SET_DISPLAY,
	ST7066_IOC_GET_ENTRY_MODE, ST7066_IOC_SET_ENTRY_MODE, ST7066_IOC_GET_PAN,
	ST7066_IOC_SET_PAN, ST7066_IOC_GET_GLYPH, ST7066_IOC_SET_GLYPH, ST7066_IOC_RELEASE_GLYPH,
	ST7066_IOC_GET_BACKLIGHT, ST7066_IOC_SET_BACKLIGHT, ST7066_IOC_READ_STATUS,
	/* These keep the driver's worker busy for a long time, so they are picked less often. */
	ST7066_IOC_REINIT, ST7066_IOC_READ_RAM, ST7066_IOC_SELFTEST,
};

static long random_ioctl(int fd, uint64_t *seed)
{
	unsigned int choices = ARRAY_SIZE(requests) - (random_below(seed, 16) ? SLOW_REQUESTS : 0);
	/* The first two words are mostly small, so that many of the calls are valid. */
	__u32 arg[64] = { random_below(seed, 2 << random_below(seed, 6)),
			  random_below(seed, 2) * random_below(seed, 32) };

	return result(ioctl(fd, requests[random_below(seed, choices)], arg));
}

/* Make one random system call on @fd. Returns its result, or a negative errno. */
static long random_call(int fd, uint64_t *seed)
{
	static const char *const attributes[][2] = {
		{ "misc/lcd0/rom", "0b" }, { "misc/lcd0/rom", "0a" },
		{ "misc/lcd0/refresh_ms", "1" }, { "misc/lcd0/refresh_ms", "0" },
		{ "leds/lcd0::backlight/brightness", "0" },
		{ "leds/lcd0::backlight/brightness", "9" },
		{ "leds/lcd0::backlight/trigger", "timer" },
	};
	unsigned int i, length = random_below(seed, 300);
	char bytes[300];

	switch (random_below(seed, 8)) {
	case 0:
		return result(pread(fd, bytes, length, random_below(seed, 3)));
	case 1:
		return result(fsync(fd));
	case 2:
		/* This leaves both a redraw and a UTF-8 character unfinished. */
		return result(write(fd, "\f€ held\n\xc3", 11));
	case 3:
		for (i = 0; i < length; i++)
			bytes[i] = random_below(seed, 256);
		return result(write(fd, bytes, length));
	case 4:
		i = random_below(seed, ARRAY_SIZE(attributes));
		put_file(attributes[i][1], "/sys/class/%s", attributes[i][0]);
		return random_ioctl(fd, seed);
	default:
		return random_ioctl(fd, seed);
	}
}

/* Return whether a random call may give @ret. @charlcd says that the file is /dev/lcd. */
static bool is_expected(long ret, bool charlcd)
{
	return ret >= 0 || ret == -EINVAL || ret == -ENOENT || ret == -EOPNOTSUPP ||
	       (shared->bus_failing && (ret == -EIO || ret == -ENXIO || ret == -EREMOTEIO)) ||
	       (charlcd && (ret == -ENOTTY || ret == -ESPIPE));
}

/* Sleep until wake_users() is called, unless it has been since @wakeups was read. */
static void wait_for_wakeup(unsigned int wakeups)
{
	syscall(SYS_futex, &shared->wakeups, FUTEX_WAIT, wakeups, NULL);
}

static void wake_users(void)
{
	shared->wakeups++;
	syscall(SYS_futex, &shared->wakeups, FUTEX_WAKE, USERS);
}

/*
 * This is the body of a user process. It opens the device, makes random calls for a random
 * time or until the device is gone, and starts again. Once a file has given ENODEV, it must
 * keep doing so. The user's number is also its random seed, and user 0 uses /dev/lcd.
 */
static void run_user(uint64_t seed)
{
	bool charlcd = seed == 0, polls = seed < POLLING_USERS;
	unsigned int wakeups;

	for (wakeups = shared->wakeups; !shared->stop; wakeups = shared->wakeups) {
		int fd = charlcd ? open("/dev/lcd", O_WRONLY) : open("/dev/lcd0", O_RDWR);
		long ret = 0;

		while (fd >= 0 && !shared->stop && ret != -ENODEV && random_below(&seed, 50)) {
			ret = random_call(fd, &seed);
			if (ret >= 0)
				shared->succeeded++;
			if (ret == -ENODEV) {
				shared->gone++;
				if (result(write(fd, "x", 1)) != -ENODEV)
					shared->unexpected++;
			} else if (!is_expected(ret, charlcd)) {
				fprintf(stderr, "# unexpected: %s\n", strerror(-ret));
				shared->unexpected++;
			}
			sleep_ns(random_below(&seed, 4 * MS));
		}
		close(fd);
		if (fd < 0 && !polls)
			wait_for_wakeup(wakeups);
		else
			sleep_ns(10 * MS);
	}
	_exit(0);
}

FIXTURE(users) {
};

FIXTURE_SETUP(users)
{
	unsigned int i;

	dut_unbind_all();
	ASSERT_EQ(0, unload_module("st7066"));
	ASSERT_EQ(0, load_module("st7066", "charlcd=1"));

	shared = mmap(NULL, sizeof(*shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		      -1, 0);
	for (i = 0; i < USERS; i++)
		if (!fork())
			run_user(i);
}

FIXTURE_TEARDOWN(users)
{
}

/* Wake the users and wait until they are busy, so that a removal interrupts their calls. */
static void let_users_work(void)
{
	unsigned long before = shared->succeeded;

	wake_users();
	while (shared->succeeded < before + 2 * USERS)
		sleep_ns(MS);
}

static void stop_users_and_check(struct __test_metadata *_metadata, unsigned int rounds)
{
	int status;

	shared->stop = true;
	wake_users();
	while (wait(&status) > 0)
		EXPECT_EQ(0, status);

	TH_LOG("%lu calls succeeded, %lu met ENODEV", shared->succeeded, shared->gone);
	EXPECT_EQ(0, shared->unexpected);
	EXPECT_GT(shared->gone, rounds);

	dut_start(&dut, "16x2");
	dut_show(&dut, "survived");
	EXPECT_STREQ("survived|", dut_glass(&dut));
	dut_stop(&dut);
}

TEST_F_TIMEOUT(users, survive_repeated_unbinds, 1500)
{
	unsigned int round;

	dut_prepare(&dut, "16x2-read");
	for (round = 0; round < 500; round++) {
		ASSERT_EQ(0, dut_bind(&dut));
		let_users_work();
		ASSERT_EQ(0, dut_unbind(&dut));
	}
	stop_users_and_check(_metadata, round);
}

/*
 * The rounds take turns at removing the device alone, removing it with its adapter, and
 * removing it with its adapter while the bus is failing.
 */
TEST_F_TIMEOUT(users, survive_removal_of_the_i2c_device_or_adapter, 500)
{
	static const char *const nodes[] = {
		"20x4-pcf8574-read-1000", "16x2-mcp23008-new", "16x2-aip31068-dimmed",
		"16x2-pcf8574-new",
	};
	unsigned int round;

	for (round = 0; round < 12; round++) {
		dut_prepare(&dut, nodes[round % ARRAY_SIZE(nodes)]);
		ASSERT_EQ(0, dut_bind(&dut));
		let_users_work();
		if (round % 3 == 0)
			ASSERT_EQ(0, put_file(dut.client, "%s/driver/unbind", dut.device));
		if (round % 3 == 2) {
			shared->bus_failing = true;
			dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
			let_users_work();
		}
		dut_unbind_all();
		ASSERT_FALSE(file_exists("/dev/lcd0"));
		close(dut.sim);
	}
	stop_users_and_check(_metadata, round);
}

TEST_F_TIMEOUT(users, survive_removal_of_the_overlay, 500)
{
	unsigned int round;
	char blob[4096];
	ssize_t size;

	size = read(open("/tests/overlay.dtbo", O_RDONLY), blob, sizeof(blob));
	ASSERT_GT(size, 0);

	dut_prepare(&dut, "20x4");
	for (round = 0; round < 25; round++) {
		/*
		 * Writing to this file applies the devicetree overlay, and closing it
		 * removes it.
		 */
		int overlay = open("/sys/kernel/debug/lcdsim/overlay", O_WRONLY);

		ASSERT_EQ(size, write(overlay, blob, size));
		let_users_work();
		ASSERT_EQ(0, close(overlay));
		ASSERT_FALSE(file_exists("/dev/lcd0"));
	}
	stop_users_and_check(_metadata, round);
}

TEST_HARNESS_MAIN
