// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests the periodic refresh. It must repair any corruption, yet be invisible on a healthy
 * display and hardly delay its writers.
 *
 * The times that are checked here are promises in docs/repair.md. This program therefore
 * runs only on guests whose clock counts instructions, where the host's load has no effect.
 */
#include <fcntl.h>
#include <signal.h>
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "dut.h"
#include "system.h"

/* This has text, the user's glyph in slot 1, a glyph from the font, and a visible cursor. */
#define TEXT	"\fa\1▁z\033[?25h"

static const struct st7066_glyph glyph = { .slot = 1, .rows = { 1, 2, 4, 8, 16, 8, 4, 2 } };
static struct dut dut;
/* This is the state of the display before any fault. */
static struct board healthy;

static void start_with_text(const char *node)
{
	dut_start(&dut, node);
	dut_set(&dut, "refresh_ms", "0");
	ioctl(dut.fd, ST7066_IOC_SET_GLYPH, &glyph);
	dut_show(&dut, TEXT);
	/* Write to the last row too, which on a 40x4 belongs to the second controller. */
	dut_show(&dut, "\033[9;5Ha\1▁");
	dut_mark(&dut);
	healthy = *dut_look(&dut);
}

static bool looks_healthy(void)
{
	return glass_looks_the_same(dut.glass, &healthy, dut_look(&dut));
}

FIXTURE(refresh) {
};

FIXTURE_VARIANT(refresh) {
	const char *node;
};

FIXTURE_VARIANT_ADD(refresh, four_bit) { "20x4" };
FIXTURE_VARIANT_ADD(refresh, eight_bit) { "20x4-8bit" };
FIXTURE_VARIANT_ADD(refresh, one_line) { "8x1" };
FIXTURE_VARIANT_ADD(refresh, tall_font) { "16x1-tall" };
FIXTURE_VARIANT_ADD(refresh, two_controllers) { "40x4" };
FIXTURE_VARIANT_ADD(refresh, backpack) { "20x4-backpack" };
FIXTURE_VARIANT_ADD(refresh, readable) { "20x4-read" };
FIXTURE_VARIANT_ADD(refresh, readable_one_line) { "8x1-read" };
FIXTURE_VARIANT_ADD(refresh, readable_eight_bit) { "20x4-8bit-read" };
FIXTURE_VARIANT_ADD(refresh, pcf8574) { "20x4-pcf8574" };
FIXTURE_VARIANT_ADD(refresh, mcp23008) { "20x4-mcp23008" };
FIXTURE_VARIANT_ADD(refresh, aip31068) { "20x4-aip31068" };
FIXTURE_VARIANT_ADD(refresh, two_controllers_on_i2c) { "40x4-pcf8574" };
FIXTURE_VARIANT_ADD(refresh, readable_on_i2c) { "20x4-pcf8574-read" };

FIXTURE_SETUP(refresh)
{
	start_with_text(variant->node);
}

FIXTURE_TEARDOWN(refresh)
{
}

/*
 * Check that a refresh ran and changed nothing visible. The time in a wrong mode is not limited
 * through the kernel's GPIO expander driver, which is too slow.
 */
static void expect_invisible_refresh(struct __test_metadata *_metadata)
{
	unsigned int controller;

	for (controller = 0; controller < BOARD_CONTROLLERS; controller++) {
		const struct controller_record *record =
			&dut.seen.board.controllers[controller].record;

		EXPECT_EQ(0, record->done[DO_CLEAR]);
		EXPECT_EQ(0, record->display_offs);
		EXPECT_EQ(0, record->cells_changed);
		EXPECT_EQ(0, record->dots_changed);
		if (!strstr(dut.node, "backpack"))
			EXPECT_LT(record->longest_wrong_mode, dut.on_i2c ? MS : 500 * US);
	}
	EXPECT_GT(dut.seen.board.controllers[0].record.done[DO_FUNCTION_SET], 0);
}

TEST_F(refresh, is_invisible_on_a_healthy_display)
{
	unsigned int controller;

	dut_refresh(&dut);
	EXPECT_TRUE(looks_healthy());
	expect_invisible_refresh(_metadata);

	if (!healthy.controllers[0].two_line)
		return;
	for (controller = 0; controller < BOARD_CONTROLLERS; controller++)
		EXPECT_EQ(0, dut.seen.board.controllers[controller].record.line_mode_changes);
}

static void expect_repair_from_every_bus_state(struct __test_metadata *_metadata)
{
	unsigned int state;

	for (state = 0; state < BOARD_BUS_STATES; state++) {
		unsigned int other_state = BOARD_BUS_STATES - 1 - state;

		dut_inject(&dut, FAULT_BUS_STATE, state);
		dut_inject(&dut, FAULT_BUS_STATE, FAULT_SECOND_CONTROLLER | other_state);
		/* Text that is sent while the nibbles are out of step does more damage. */
		if (state % 2)
			dut_show(&dut, "\0337\033[Hxxx\0338");
		dut_show(&dut, "\0337\033[Ha\1▁\0338");
		dut_refresh(&dut);
		ASSERT_TRUE(looks_healthy())
			TH_LOG("state %u: %s", state, dut_glass(&dut));
	}
}

TEST_F(refresh, repairs_every_bus_state)
{
	expect_repair_from_every_bus_state(_metadata);
}

/* These displays have a 4-bit bus, with DB0 to DB3 grounded instead of open. */
FIXTURE(grounded) {
};

FIXTURE_VARIANT(grounded) {
	const char *node;
};

FIXTURE_VARIANT_ADD(grounded, gpio) { "20x4" };
FIXTURE_VARIANT_ADD(grounded, one_line) { "8x1" };
FIXTURE_VARIANT_ADD(grounded, two_controllers) { "40x4" };
FIXTURE_VARIANT_ADD(grounded, pcf8574) { "20x4-pcf8574" };

FIXTURE_SETUP(grounded)
{
	start_with_text(variant->node);
	dut_inject(&dut, FAULT_STUCK_LOW, 0x0f);
	dut_mark(&dut);
}

FIXTURE_TEARDOWN(grounded)
{
}

TEST_F(grounded, a_healthy_display_is_only_briefly_in_the_wrong_mode)
{
	const struct controller_record *record = &dut.seen.board.controllers[0].record;

	dut_refresh(&dut);
	EXPECT_TRUE(looks_healthy());
	expect_invisible_refresh(_metadata);
	EXPECT_EQ(healthy.controllers[0].two_line ? 2 : 0, record->line_mode_changes);
}

TEST_F(grounded, a_refresh_repairs_every_bus_state)
{
	expect_repair_from_every_bus_state(_metadata);
}

TEST(power_on_has_the_sequence_of_the_datasheet)
{
	/* The controller starts in 8-bit mode, and reads the open pins DB0 to DB3 as ones. */
	static const uint16_t sequence[] = { 0x3f, 0x3f, 0x3f, 0x2f, 0x28 };
	unsigned int i;

	dut_start(&dut, "20x4");
	dut_sync(dut.fd);
	dut_look(&dut);
	for (i = 0; i < ARRAY_SIZE(sequence); i++)
		EXPECT_EQ(sequence[i], dut.seen.board.controllers[0].record.log[i]);
}

/* These tests depend on the kind of bus, but not on the display's size or wiring. */
FIXTURE(bus) {
};

FIXTURE_VARIANT(bus) {
	/* These are the nodes of a 16x2 and of a 20x4 display. */
	const char *small, *large;
	/* This is the longest time that rewriting the small display may take. */
	unsigned int repaint_ms;
};

FIXTURE_VARIANT_ADD(bus, gpio) { "16x2", "20x4", 15 };
FIXTURE_VARIANT_ADD(bus, pcf8574) { "16x2-pcf8574", "20x4-pcf8574", 60 };
FIXTURE_VARIANT_ADD(bus, mcp23008) { "16x2-mcp23008", "20x4-mcp23008", 60 };
FIXTURE_VARIANT_ADD(bus, aip31068) { "16x2-aip31068", "20x4-aip31068", 30 };

FIXTURE_SETUP(bus)
{
}

FIXTURE_TEARDOWN(bus)
{
}

/*
 * A relay that switches near the display can cause several faults at once. With the default
 * period of five seconds, they must be gone after one period and one repaint.
 */
TEST_F(bus, noise_is_repaired_within_one_period)
{
	start_with_text(variant->small);
	dut_show(&dut, "\033[?25l");
	healthy = *dut_look(&dut);
	dut_set(&dut, "refresh_ms", "5000");

	dut_inject(&dut, FAULT_FLIP_RS, FAULT_AFTER(1));
	dut_show(&dut, "\033[1;4HQ");
	dut_inject(&dut, FAULT_STRAY_PULSE, FAULT_NO_ARGUMENT);
	dut_show(&dut, "\033[1;4Hz");
	dut_inject(&dut, FAULT_SCRAMBLE_RAM, FAULT_SEED(14));
	dut_inject(&dut, FAULT_SCRAMBLE_MODES, FAULT_SEED(14));
	sleep_ns(4000 * MS);
	EXPECT_FALSE(looks_healthy());
	sleep_ns((1000 + variant->repaint_ms) * MS);
	EXPECT_TRUE(looks_healthy());
}

TEST_F(bus, a_refresh_restores_the_pan)
{
	start_with_text(variant->small);
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SET_PAN, &(struct st7066_pan){ 40, 37 }));
	dut_sync(dut.fd);
	healthy = *dut_look(&dut);
	dut_inject(&dut, FAULT_SCRAMBLE_MODES, FAULT_SEED(3));
	dut_inject(&dut, FAULT_SCRAMBLE_RAM, FAULT_SEED(3));
	dut_refresh(&dut);
	EXPECT_TRUE(looks_healthy());
	EXPECT_EQ(37, dut.seen.board.controllers[0].shift % 40);
}

static void expect_minimal_repair(struct __test_metadata *_metadata, const char *node)
{
	const struct controller_record *record = &dut.seen.board.controllers[0].record;

	start_with_text(node);
	dut_refresh(&dut);
	dut_look(&dut);
	EXPECT_EQ(0, record->done[DO_WRITE_RAM]);
	EXPECT_EQ(0, record->longest_wrong_mode);
	/* The only resynchronisation was that of the probe. */
	EXPECT_EQ(1, dut_counter(&dut, "resyncs"));

	/*
	 * Flip DB4 in the fourth nibble from now. The address takes two nibbles, so this is
	 * the low half of the character, and it turns 'b' into 'c'.
	 */
	dut_inject(&dut, FAULT_FLIP_DATA, FAULT_ON(LINE_DB4) | FAULT_AFTER(3));
	dut_show(&dut, "\033[2;1Hb");
	EXPECT_EQ('c', glass_code(dut.glass, dut_look(&dut), 1, 0));
	dut_mark(&dut);
	dut_refresh(&dut);
	EXPECT_EQ('b', glass_code(dut.glass, dut_look(&dut), 1, 0));
	EXPECT_EQ(1, record->done[DO_WRITE_RAM]);
	EXPECT_EQ(1, dut_counter(&dut, "repairs"));
}

TEST(with_reading_only_what_is_wrong_is_repaired)
{
	expect_minimal_repair(_metadata, "20x4-read");
	expect_minimal_repair(_metadata, "20x4-pcf8574-read");
}

/*
 * Return whether the driver's timer is running. fsync() can return before the worker has
 * set or cancelled the timer, so this gives it a moment to finish.
 */
static bool timer_is_set(void)
{
	sleep_ns(MS);
	return !system("grep -q st7066_worker_alarm /proc/timer_list");
}

TEST_F(bus, an_idle_driver_never_wakes_with_the_refresh_off)
{
	start_with_text(variant->large);
	dut_set(&dut, "refresh_ms", "60000");
	dut_sync(dut.fd);
	ASSERT_TRUE(timer_is_set());

	dut_set(&dut, "refresh_ms", "0");
	dut_show(&dut, "\fa held write\n");
	dut_mark(&dut);
	EXPECT_FALSE(timer_is_set());
	sleep_ns(11000 * MS);
	dut_look(&dut);
	EXPECT_EQ(0, dut.seen.calls);
	EXPECT_EQ(0, dut.seen.traffic.transfers);
}

/*
 * Start a process that writes @text for ever. If the text ends in '0', that digit
 * alternates with '1', so that there is always something to send.
 *
 * On GPIO the writes are padded with carriage returns, to keep the CPU busy. On I2C the
 * writer pauses between short writes. The bus stays just as busy, because a pause is
 * shorter than a transfer.
 */
static pid_t start_busy_writer(const char *text)
{
	size_t length = strlen(text);
	pid_t child = fork();
	char block[4096];

	if (child)
		return child;

	memset(block, '\r', sizeof(block));
	memcpy(block, text, length);
	for (;;) {
		if (text[length - 1] == '0')
			block[length - 1] = block[length - 1] == '0' ? '1' : '0';
		dut_write(dut.fd, block, dut.on_i2c ? length : sizeof(block));
		if (dut.on_i2c)
			sleep_ns(300 * US);
	}
}

static void stop_writer(pid_t child)
{
	kill(child, SIGKILL);
	waitpid(child, NULL, 0);
}

TEST(a_refresh_stays_invisible_while_a_writer_takes_the_cpu)
{
	pid_t writer;

	start_with_text("20x4");
	dut_inject(&dut, FAULT_STUCK_LOW, 0x0f);
	writer = start_busy_writer("\033[Ha");
	dut_set(&dut, "refresh_ms", "20");
	sleep_ns(200 * MS);
	stop_writer(writer);
	dut_look(&dut);
	expect_invisible_refresh(_metadata);
}

TEST_F(bus, constant_writing_does_not_starve_the_refresh)
{
	uint8_t dots[GLASS_MAX_DOT_ROWS];
	pid_t writer;

	start_with_text(variant->large);
	writer = start_busy_writer("\033[2;1H0");
	dut_set(&dut, "refresh_ms", "100");
	sleep_ns(10 * MS);
	dut_inject(&dut, FAULT_SCRAMBLE_RAM, FAULT_SEED(1));
	dut_inject(&dut, FAULT_BUS_STATE, BOARD_BUS_HALF_BYTE + 7);
	sleep_ns(300 * MS);

	EXPECT_EQ('z', glass_code(dut.glass, dut_look(&dut), 0, 3));
	EXPECT_EQ(' ', glass_code(dut.glass, dut_look(&dut), 3, 19));
	EXPECT_EQ(0, memcmp(&dut.seen.board.controllers[0].cgram[8], glyph.rows, 8));
	glass_dots(dut.glass, dut_look(&dut), 0, 2, dots);
	EXPECT_EQ(0, memcmp(dots, LOW_BAR_DOTS, 8));
	stop_writer(writer);
}

/*
 * Return the longest time that a write takes to reach the display. The pause before each
 * write is @step longer than the last, so that the writes meet every phase of the refresh.
 */
static uint64_t longest_latency(unsigned int writes, uint64_t step)
{
	uint64_t longest = 0, written, latency;
	unsigned int i;

	for (i = 0; i < writes; i++) {
		sleep_ns(i * step);
		written = now_ns();
		dut_show(&dut, i % 2 ? "\033[Hx" : "\033[Hy");
		latency = dut_look(&dut)->controllers[0].record.changed_at - written;
		if (latency > longest)
			longest = latency;
	}
	return longest;
}

TEST_F(bus, a_write_waits_for_one_resynchronisation_at_most)
{
	/* Resynchronising takes two long delays, and seven instructions at 190 kHz. */
	const uint64_t resync = 4100 * US + 100 * US + 7 * 56 * US;
	uint64_t quiet, busy;

	start_with_text(variant->large);
	quiet = longest_latency(10, 10 * US);
	dut_set(&dut, "refresh_ms", dut.on_i2c ? "71" : "17");
	busy = longest_latency(150, 97 * US);
	EXPECT_GT(busy, quiet + resync / 2);
	/* On I2C, the time to send the bytes at 100 kHz is added. */
	EXPECT_LT(busy, quiet + resync + (dut.on_i2c ? 3500 * US : 100 * US));
}

TEST_HARNESS_MAIN
