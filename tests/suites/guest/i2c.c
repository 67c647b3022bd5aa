// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests displays that the driver reaches directly over I2C, with each chip, pin assignment,
 * bus speed and kind of adapter. The PCF8574 and MCP23008 are port expanders on a backpack,
 * which is a board soldered to the display. The AiP31068 is a controller with I2C built in,
 * as in Grove and Waveshare displays. i2c-faults.c covers failures of the bus.
 */
#include <fcntl.h>
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "dut.h"
#include "system.h"

#define BRIGHTNESS	"/sys/class/leds/lcd0::backlight/brightness"

/* The longest write is an SMBus block: a command byte and 32 bytes of data. */
#define MAX_TRANSFER	33

static struct dut dut;

/*
 * Fill the display with text, draw a glyph, and run a refresh. Together these need every
 * kind of delay, and make long transfers.
 */
static void expect_working(struct __test_metadata *_metadata)
{
	const struct lcdsim_traffic *traffic = &dut.seen.traffic;
	char text[4 * 41 + 1] = "\f", rows[4 * 41];
	char *text_end = text + 1, *rows_end = rows;
	uint8_t dots[GLASS_MAX_DOT_ROWS];
	unsigned int row, column;

	for (row = 0; row < dut.glass->rows; row++) {
		for (column = 0; column < dut.glass->columns; column++) {
			char letter = 'A' + (row * 7 + column) % 26;

			*text_end++ = letter;
			*rows_end++ = letter;
		}
		*rows_end++ = row + 1 < dut.glass->rows ? '|' : '\0';
	}

	dut_show(&dut, text);
	ASSERT_STREQ(rows, dut_glass(&dut))
		TH_LOG("%s", dut.node);
	dut_show(&dut, "\033[H▁\033[?25h");
	dut_refresh(&dut);
	glass_dots(dut.glass, dut_look(&dut), 0, 0, dots);
	EXPECT_EQ(0, memcmp(dots, LOW_BAR_DOTS, 8));
	EXPECT_STREQ("0,1", dut_cursor(&dut));
	dut_show(&dut, "\rA");
	EXPECT_STREQ(rows, dut_glass(&dut))
		TH_LOG("%s", dut.node);

	EXPECT_LE(traffic->longest, MAX_TRANSFER);
	/* The first and the last address written are the same, so no other was touched. */
	EXPECT_EQ(memchr(traffic->written, true, sizeof(traffic->written)),
		  memrchr(traffic->written, true, sizeof(traffic->written)));
}

FIXTURE(display) {
};

FIXTURE_VARIANT(display) {
	const char *node;
	unsigned int capabilities, bus_width;
};

FIXTURE_VARIANT_ADD(display, pcf8574) { "20x4-pcf8574", ST7066_CAP_BACKLIGHT, 4 };
FIXTURE_VARIANT_ADD(display, mcp23008) { "16x2-mcp23008", ST7066_CAP_BACKLIGHT, 4 };
FIXTURE_VARIANT_ADD(display, aip31068) { "16x2-aip31068", 0, 8 };
FIXTURE_VARIANT_ADD(display, aip31068_one_line) { "8x1-aip31068", 0, 8 };
/* The mjkdz backpack assigns its pins differently from most. */
FIXTURE_VARIANT_ADD(display, mjkdz) {
	"16x2-pcf8574-mjkdz", ST7066_CAP_BACKLIGHT | ST7066_CAP_READ, 4
};

/* A 40x4 display has two controllers, so it needs a pin for a second enable line, E2. */
FIXTURE_VARIANT_ADD(display, e2_in_place_of_rw) { "40x4-pcf8574", ST7066_CAP_BACKLIGHT, 4 };
FIXTURE_VARIANT_ADD(display, e2_in_place_of_backlight) { "40x4-pcf8574-unlit", ST7066_CAP_READ, 4 };
FIXTURE_VARIANT_ADD(display, e2_on_a_spare_pin) { "40x4-mcp23008", ST7066_CAP_BACKLIGHT, 4 };

FIXTURE_SETUP(display)
{
	dut_start(&dut, variant->node);
}

FIXTURE_TEARDOWN(display)
{
}

TEST_F(display, works_and_keeps_its_text_when_unbound)
{
	bool has_backlight = variant->capabilities & ST7066_CAP_BACKLIGHT;
	struct st7066_info info;

	expect_working(_metadata);
	EXPECT_EQ(has_backlight, dut.seen.board.backlight);
	EXPECT_EQ(!!(variant->capabilities & ST7066_CAP_READ), !!dut.seen.board.rw_rises);
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_GET_INFO, &info));
	EXPECT_EQ(variant->capabilities, info.capabilities & ~ST7066_CAP_PAN);
	EXPECT_EQ(variant->bus_width, info.bus_width);

	EXPECT_EQ(has_backlight ? 0 : -ENOENT, put_file("0", BRIGHTNESS));
	dut_sync(dut.fd);
	EXPECT_FALSE(dut_look(&dut)->backlight);
	put_file("1", BRIGHTNESS);

	dut_print(dut.fd, "\flast");
	ASSERT_EQ(0, dut_unbind(&dut));
	EXPECT_EQ(0, strncmp("last", dut_glass(&dut), 4));
	/* dut_glass() would have added a note in parentheses for any broken rule. */
	EXPECT_FALSE(strchr(dut.text, '('));
	EXPECT_EQ(has_backlight, dut.seen.board.backlight);
	EXPECT_EQ(-ENODEV, result(write(dut.fd, "x", 1)));
}

FIXTURE(chip) {
};

FIXTURE_VARIANT(chip) {
	const char *name;
};

FIXTURE_VARIANT_ADD(chip, pcf8574) { "pcf8574" };
FIXTURE_VARIANT_ADD(chip, mcp23008) { "mcp23008" };
FIXTURE_VARIANT_ADD(chip, aip31068) { "aip31068" };

FIXTURE_SETUP(chip)
{
}

FIXTURE_TEARDOWN(chip)
{
}

/* Unbind every display, and prepare the node whose name is @format with @chip for its %s. */
static void prepare_node(const char *format, const char *chip)
{
	char node[32];

	snprintf(node, sizeof(node), format, chip);
	dut_unbind_all();
	dut_prepare(&dut, node);
}

TEST_F_TIMEOUT(chip, timing_is_kept_at_any_bus_speed, 120)
{
	/* The last part of each name is the bus speed in kHz. */
	static const char *const nodes[] = {
		"20x4-%s-10", "20x4-%s-150", "20x4-%s-300", "20x4-%s-400", "20x4-%s-1000",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		prepare_node(nodes[i], variant->name);
		dut_add(&dut);
		expect_working(_metadata);
	}
}

/*
 * The adapter has no devicetree node, so the driver cannot learn the bus speed. The bus
 * runs at 400 kHz for the first display, and at 100 kHz for the second.
 */
TEST_F(chip, can_be_added_and_deleted_through_sysfs)
{
	char address[8];

	prepare_node("20x4-%s-new", variant->name);
	dut_add(&dut);
	expect_working(_metadata);

	prepare_node("16x2-%s-new", variant->name);
	dut_command(&dut, LCDSIM_SET_CLOCK, .clock_hz = 100000);
	dut_add(&dut);
	expect_working(_metadata);

	/* A client's name, such as "9-0027", ends with its address. */
	snprintf(address, sizeof(address), "0x%s", strchr(dut.client, '-') + 3);
	ASSERT_EQ(0, put_file(address, "/sys/bus/i2c/devices/%s/delete_device", dut.adapter));
	EXPECT_FALSE(file_exists("/dev/lcd0"));
	EXPECT_EQ(-ENODEV, result(fsync(dut.fd)));
}

TEST_F_TIMEOUT(chip, works_on_smbus_and_length_limited_adapters, 120)
{
	/* This is the longest write, in bytes, that each kind of adapter can make. */
	static const unsigned int longest[ADAPTER_COUNT] = {
		[ADAPTER_SHORT_WRITES] = 8, [ADAPTER_SMBUS_BLOCK] = 33, [ADAPTER_SMBUS_WORD] = 3,
		[ADAPTER_SMBUS_BYTE] = 2, [ADAPTER_SMBUS_PLAIN] = 1,
	};
	unsigned int adapter;

	for (adapter = ADAPTER_SHORT_WRITES; adapter < ADAPTER_COUNT; adapter++) {
		prepare_node(longest[adapter] > 3 ? "20x4-%s" : "20x4-%s-1000", variant->name);
		dut_command(&dut, LCDSIM_SET_ADAPTER, .adapter = adapter);
		/* Only the PCF8574 can be driven by writes of a single byte. */
		if (adapter == ADAPTER_SMBUS_PLAIN && strcmp(variant->name, "pcf8574")) {
			EXPECT_EQ(-EOPNOTSUPP, dut_bind(&dut));
			continue;
		}

		dut_add(&dut);
		expect_working(_metadata);
		EXPECT_LE(dut.seen.traffic.longest, longest[adapter]);
		EXPECT_GE(dut.seen.traffic.longest, longest[adapter] * 2 / 3);
	}
}

/* During the second suspend the board cuts the power, so the display loses its state. */
TEST_F(chip, is_restored_after_suspend)
{
	unsigned int cut_power;

	prepare_node("16x2-%s", variant->name);
	dut_add(&dut);
	dut_set(&dut, "refresh_ms", "0");
	for (cut_power = 0; cut_power < 2; cut_power++) {
		dut_command(&dut, LCDSIM_POWER_OFF_IN_SUSPEND, .enabled = cut_power);
		dut_print(dut.fd, "\fsleep ▁\nwell");
		ASSERT_EQ(0, suspend_and_resume_devices());
		dut_sync(dut.fd);
		EXPECT_STREQ("sleep \uf007|well", dut_glass(&dut));
		/* The last row of the glyph in slot 7 has all five dots. */
		EXPECT_EQ(31, dut.seen.board.controllers[0].cgram[7 * 8 + 7]);
		EXPECT_EQ(dut.seen.target.kind != TARGET_AIP31068, dut.seen.board.backlight);
		EXPECT_FALSE(dut.seen.lit_in_suspend);
	}
}

TEST(the_bus_speed_may_come_from_the_adapters_parent)
{
	dut_start(&dut, "20x4-pcf8574-new-1000");
	expect_working(_metadata);
}

TEST(an_impossible_bus_speed_is_taken_for_the_highest_real_one)
{
	dut_unbind_all();
	dut_prepare(&dut, "20x4-pcf8574-2000000");
	dut_command(&dut, LCDSIM_SET_CLOCK, .clock_hz = 5000000);
	dut_add(&dut);
	expect_working(_metadata);
}

TEST(a_slow_clone_gets_longer_delays)
{
	prepare_node("20x4-%s-slow", "pcf8574");
	dut_command(&dut, LCDSIM_REPLACE, .khz = 120);
	dut_add(&dut);
	expect_working(_metadata);
}

TEST(a_settling_time_lengthens_the_enable_pulse)
{
	const struct controller *controller = dut.seen.board.controllers;

	dut_start(&dut, "16x2-pcf8574-settled");
	expect_working(_metadata);
	/* The node's settling time of 20000 ns is added to the usual pulse of 480 ns. */
	EXPECT_GE(controller->fell_at - controller->rose_at, 20000 + 480);
}

TEST(a_pcf8574_can_be_read)
{
	static const struct {
		const char *node;
		enum lcdsim_adapter adapter;
	} cases[] = {
		{ .node = "20x4-%s-read", .adapter = ADAPTER_I2C },
		{ .node = "20x4-%s-read-1000", .adapter = ADAPTER_SMBUS_BYTE },
	};
	struct st7066_selftest test;
	struct st7066_ram ram = {};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		prepare_node(cases[i].node, "pcf8574");
		dut_command(&dut, LCDSIM_SET_ADAPTER, .adapter = cases[i].adapter);
		dut_add(&dut);
		dut_set(&dut, "refresh_ms", "0");
		dut_show(&dut, "read\nme");
		ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SELFTEST, &test));
		EXPECT_EQ(ST7066_SELFTEST_PASSED, test.verdict);
		EXPECT_STREQ("read|me||", dut_glass(&dut));

		dut_inject(&dut, FAULT_SCRAMBLE_RAM, i);
		dut_mark(&dut);
		ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_READ_RAM, &ram));
		EXPECT_EQ(0, memcmp(ram.ddram, dut_look(&dut)->controllers[0].ddram,
				    CONTROLLER_DDRAM));
		EXPECT_EQ(0, memcmp(ram.cgram, dut.seen.board.controllers[0].cgram,
				    CONTROLLER_CGRAM));
	}

	/* The self-test also finds that DB6 is stuck low. */
	dut_inject(&dut, FAULT_STUCK_LOW, BOARD_LINE(LINE_DB6));
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SELFTEST, &test));
	EXPECT_EQ(1 << 6, test.stuck_low);
}

TEST_HARNESS_MAIN
