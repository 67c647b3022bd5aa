// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests the diagnosis of faults on I2C adapters that report errors as real ones do.
 * Each of the three I2C chips is tried on each adapter. The tests check the kernel's
 * log, the status attribute, and the advice of lcdctl doctor.
 */
#include <st7066.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "kselftest_harness.h"

#include "command.h"

#define IMITATE	"/sys/module/lcdsim/parameters/imitate"
#define NOBODY	65534

static struct dut dut;

/* Start the display @node on an adapter that imitates the real one called @adapter. */
static void start_on(struct __test_metadata *_metadata, const char *adapter, const char *node)
{
	dut_unbind_all();
	ASSERT_EQ(0, put_file(adapter, IMITATE));
	log_mark();
	dut_start(&dut, node);
	ASSERT_EQ(0, put_file("none", IMITATE));
}

static unsigned int client_address(void)
{
	return strtoul(strchr(dut.client, '-') + 1, NULL, 16);
}

/* Run the doctor as a user who may use the display, but may not read the kernel's log. */
static void run_doctor(struct __test_metadata *_metadata)
{
	ASSERT_EQ(0, put_file("1", "/proc/sys/kernel/dmesg_restrict"));
	ASSERT_EQ(0, chmod("/dev/lcd0", 0666));
	command.user = NOBODY;
	EXPECT_EQ(1, sh("lcdctl doctor"));
	EXPECT_EQ(1, count_lines(command.out, "PROBLEM"));
}

static void expect_no_answer(struct __test_metadata *_metadata)
{
	char text[80];

	EXPECT_STREQ("no-answer", dut_get(&dut, "status"));
	sprintf(text, "nothing answers at address %#x;", client_address());
	EXPECT_HAS(log_text(), text);

	run_doctor(_metadata);
	sprintf(text, "Nothing answers at address %#x of I2C bus %d.", client_address(),
		atoi(dut.client));
	EXPECT_HAS(command.out, text);
	EXPECT_HAS(command.out, "i2cdetect -y");
	EXPECT_EQ(0, count_lines(command.out, "pull-ups"));
}

/* @error can mean a wrong address or a faulty bus, so the advice has the address first. */
static void expect_ambiguous_error(struct __test_metadata *_metadata, int error)
{
	const char *address_advice, *wiring_advice;
	char text[80];

	EXPECT_STREQ("bus-error", dut_get(&dut, "status"));
	sprintf(text, "bus error %d at address %#x; check the address first", -error,
		client_address());
	EXPECT_HAS(log_text(), text);

	run_doctor(_metadata);
	sprintf(text, "cannot reach the display at address %#x", client_address());
	EXPECT_HAS(command.out, text);
	address_advice = strstr(command.out, "i2cdetect -y");
	wiring_advice = strstr(command.out, "pull-ups");
	ASSERT_TRUE(address_advice && wiring_advice);
	EXPECT_TRUE(address_advice < wiring_advice);
}

FIXTURE(adapter) {
};

#define NO_ANSWER	0

FIXTURE_VARIANT(adapter) {
	const char *name;
	const char *chip;
	/* The error that the log gives for a wrong address, or NO_ANSWER. */
	int wrong_address_error;
	/* The same, while SDA is held low. */
	int stuck_bus_error;
};

FIXTURE_VARIANT_ADD(adapter, bcm2835_pcf8574) { "bcm2835", "pcf8574", NO_ANSWER, ETIMEDOUT };
FIXTURE_VARIANT_ADD(adapter, bcm2835_mcp23008) { "bcm2835", "mcp23008", NO_ANSWER, ETIMEDOUT };
FIXTURE_VARIANT_ADD(adapter, bcm2835_aip31068) { "bcm2835", "aip31068", NO_ANSWER, ETIMEDOUT };
FIXTURE_VARIANT_ADD(adapter, designware_pcf8574) { "designware", "pcf8574", NO_ANSWER, ETIMEDOUT };
FIXTURE_VARIANT_ADD(adapter, designware_mcp23008) {
	"designware", "mcp23008", NO_ANSWER, ETIMEDOUT
};

FIXTURE_VARIANT_ADD(adapter, designware_aip31068) {
	"designware", "aip31068", NO_ANSWER, ETIMEDOUT
};

FIXTURE_VARIANT_ADD(adapter, cp2112_pcf8574) { "cp2112", "pcf8574", ETIMEDOUT, ETIMEDOUT };
FIXTURE_VARIANT_ADD(adapter, cp2112_mcp23008) { "cp2112", "mcp23008", ETIMEDOUT, ETIMEDOUT };
FIXTURE_VARIANT_ADD(adapter, cp2112_aip31068) { "cp2112", "aip31068", ETIMEDOUT, ETIMEDOUT };
/* The first transfer to a PCF8574 is a read, and EIO from a read counts as no answer. */
FIXTURE_VARIANT_ADD(adapter, ft260_pcf8574) { "ft260", "pcf8574", NO_ANSWER, NO_ANSWER };
FIXTURE_VARIANT_ADD(adapter, ft260_mcp23008) { "ft260", "mcp23008", EIO, EIO };
FIXTURE_VARIANT_ADD(adapter, ft260_aip31068) { "ft260", "aip31068", EIO, EIO };

FIXTURE_SETUP(adapter)
{
}

FIXTURE_TEARDOWN(adapter)
{
}

static void expect_diagnosis(struct __test_metadata *_metadata, int error)
{
	if (error)
		expect_ambiguous_error(_metadata, error);
	else
		expect_no_answer(_metadata);
}

TEST_F(adapter, a_wrong_address_is_diagnosed)
{
	char node[32];

	sprintf(node, "16x2-%s-absent", variant->chip);
	start_on(_metadata, variant->name, node);
	expect_diagnosis(_metadata, variant->wrong_address_error);
}

TEST_F(adapter, a_stuck_bus_is_diagnosed)
{
	char node[32];

	sprintf(node, "16x2-%s", variant->chip);
	start_on(_metadata, variant->name, node);
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = LCDSIM_ALL);
	EXPECT_EQ(-EIO, result(ioctl(dut.fd, ST7066_IOC_REINIT)));
	expect_diagnosis(_metadata, variant->stuck_bus_error);

	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 0);
	dut_show(&dut, "free again");
	EXPECT_STREQ("free again|", dut_glass(&dut));
	EXPECT_STREQ("ok", dut_get(&dut, "status"));
}

/* This adapter gives EIO for a long write. The retry starts with a short transfer. */
TEST(bcm2835_gives_no_answer_soon_after_a_long_write_fails)
{
	start_on(_metadata, "bcm2835", "16x2-mcp23008");
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
	dut_print(dut.fd, "a long write");
	sleep_ns(600 * MS);
	EXPECT_HAS(log_text(), "bus error -5 at address 0x20; check the address first");
	EXPECT_STREQ("no-answer", dut_get(&dut, "status"));
}

/*
 * When the DesignWare adapter loses arbitration, the I2C core sends the whole message
 * again, although the display has already taken the first part of it.
 */
FIXTURE(arbitration) {
};

FIXTURE_VARIANT(arbitration) {
	const char *node;
};

FIXTURE_VARIANT_ADD(arbitration, pcf8574) { "16x2-pcf8574" };
FIXTURE_VARIANT_ADD(arbitration, mcp23008) { "16x2-mcp23008" };
FIXTURE_VARIANT_ADD(arbitration, aip31068) { "16x2-aip31068" };

FIXTURE_SETUP(arbitration)
{
	start_on(_metadata, "designware", variant->node);
	dut_show(&dut, "before\n");
}

FIXTURE_TEARDOWN(arbitration)
{
}

TEST_F_TIMEOUT(arbitration, a_refresh_repairs_a_message_resent_from_any_byte, 300)
{
	unsigned int bytes, garbled = 0;

	dut_set(&dut, "refresh_ms", "0");
	for (bytes = 0;; bytes++) {
		const char *expected = bytes % 2 ? "before|uvwxyz" : "before|ABCDEF";

		dut_mark(&dut);
		dut_command(&dut, LCDSIM_LOSE_ARBITRATION, .after = bytes);
		dut_show(&dut, bytes % 2 ? "\ruvwxyz" : "\rABCDEF");
		dut_look(&dut);
		/* If the fault is still to come, the write was shorter than this many bytes. */
		if (dut.seen.cutting)
			break;

		ASSERT_STREQ("ok", dut_get(&dut, "status"));
		if (strcmp(expected, dut_glass(&dut)))
			garbled++;
		dut_refresh(&dut);
		ASSERT_STREQ(expected, dut_glass(&dut))
			TH_LOG("arbitration was lost after %u bytes", bytes);
	}

	TH_LOG("%u of %u resent messages garbled the text", garbled, bytes);
	EXPECT_GT(garbled, bytes / 3);
	EXPECT_EQ(0, count_lines(log_text(), "error"));
}

TEST_F(arbitration, garbled_text_stays_until_the_refresh_is_on)
{
	dut_set(&dut, "refresh_ms", "0");
	dut_command(&dut, LCDSIM_LOSE_ARBITRATION, .after = 12);
	dut_show(&dut, "ABCDEFGHIJKLMN");
	sleep_ns(10000 * MS);
	EXPECT_STRNE("before|ABCDEFGHIJKLMN", dut_glass(&dut));

	dut_set(&dut, "refresh_ms", "5000");
	EXPECT_SOON("before|ABCDEFGHIJKLMN");
}

TEST_F(arbitration, losing_it_four_times_is_a_bus_error)
{
	dut_command(&dut, LCDSIM_FAIL_WITH, .error = EAGAIN);
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 3);
	dut_show(&dut, "x");
	EXPECT_STREQ("before|x", dut_glass(&dut));
	EXPECT_EQ(0, count_lines(log_text(), "error"));

	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 4);
	EXPECT_EQ(-EIO, result(ioctl(dut.fd, ST7066_IOC_REINIT)));
	EXPECT_STREQ("bus-error", dut_get(&dut, "status"));
	EXPECT_HAS(log_text(), "bus error -11 at address");
	dut_show(&dut, "y");
	EXPECT_STREQ("before|xy", dut_glass(&dut));
}

TEST_HARNESS_MAIN
