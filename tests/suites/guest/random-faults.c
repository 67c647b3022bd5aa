// SPDX-License-Identifier: GPL-2.0-only
/*
 * Injects faults at random moments while a workload keeps writing. After each fault, the
 * display must be right again within one refresh period and one repaint. A repaint is the
 * time that it takes to initialise the controller and send the whole screen.
 *
 * The random numbers are seeded, so every run is the same. The environment variable FAULTS
 * sets the number of faults for each wiring.
 */
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "dut.h"
#include "random.h"
#include "system.h"

#define DEFAULT_FAULTS	27
#define LETTERS		26

/*
 * These fields are in the argument of a fault in board.h. The low byte counts the pulses on
 * E before the fault, and bits 8 to 10 name a data line.
 */
#define ARGUMENT_RANGE		(1 << 24)
#define ARGUMENT_LONG_WAITS	0xfc
#define ARGUMENT_UPPER_LINES	(4 << 8)

/* The faults of an I2C bus. Their numbers follow those that are used from enum board_fault. */
enum bus_fault {
	BUS_NO_ACKNOWLEDGE = FAULT_UNPLUG + 1,
	BUS_CUT,
	BUS_RESET,
	BUS_DIP,
	BUS_UNPLUG,
	BUS_END,
};

/* Besides letters, the workload prints a user's glyph and two glyphs from the driver's font. */
static const struct symbol {
	const char *text;
	uint8_t dots[GLASS_MAX_DOT_ROWS];
} symbols[] = {
	{ "\2", { 21, 10, 21, 10, 21, 10, 21, 10 } },
	{ "▁", { 0, 0, 0, 0, 0, 0, 0, 31 } },
	{ "▏", { 16, 16, 16, 16, 16, 16, 16, 16 } },
};

static struct dut dut;
static uint64_t seed;

/* The test's own record of what each cell should show: a letter, or an index into symbols[]. */
static char wanted[4][40];
static unsigned int cursor_row, cursor_column;

/* Returns the time that the controller needs after its power comes on. */
static uint64_t power_on_ns(void)
{
	return dut.seen.target.kind == TARGET_AIP31068 ? 50 * MS : 40 * MS;
}

/* Write one random character to a random cell. The last column is left out, to avoid a wrap. */
static void write_something(void)
{
	unsigned int row = random_below(&seed, dut.glass->rows);
	unsigned int columns = dut.glass->columns - 1;
	/* The column differs from the last one, so that the driver always has something to send. */
	unsigned int column = (cursor_column + random_below(&seed, columns - 1)) % columns;
	unsigned int choice = random_below(&seed, LETTERS + ARRAY_SIZE(symbols));
	char letter[2] = { 'a' + choice - ARRAY_SIZE(symbols) }, text[32];
	bool symbol = choice < ARRAY_SIZE(symbols);

	sprintf(text, "\033[%u;%uH%s", row + 1, column + 1, symbol ? symbols[choice].text : letter);
	dut_print(dut.fd, text);
	wanted[row][column] = symbol ? (char)choice : letter[0];
	cursor_row = row;
	cursor_column = column + 1;
}

static bool cell_is_right(const struct board *board, unsigned int row, unsigned int column)
{
	const struct controller *controller = glass_controller(dut.glass, board, row);
	bool has_cursor = controller == glass_controller(dut.glass, board, cursor_row);
	unsigned int want = wanted[row][column];
	uint8_t dots[GLASS_MAX_DOT_ROWS];

	if (controller->blink || controller->cursor != has_cursor)
		return false;
	if (want >= ' ')
		return glass_code(dut.glass, board, row, column) == (int)want;

	glass_dots(dut.glass, board, row, column, dots);
	return !memcmp(dots, symbols[want].dots, sizeof(dots));
}

/* The cursor's position is not checked here, because a refresh in progress moves it about. */
static bool glass_is_right(void)
{
	const struct board *board = dut_look(&dut);
	unsigned int row, column;

	for (row = 0; row < dut.glass->rows; row++)
		for (column = 0; column < dut.glass->columns; column++)
			if (!cell_is_right(board, row, column))
				return false;
	return glass_mode_fits(dut.glass, board) &&
	       board->backlight == (dut.seen.target.kind != TARGET_AIP31068);
}

/* Keep writing until the time @end, about eight times in each @repaint nanoseconds. */
static void work_until(uint64_t end, uint64_t repaint)
{
	uint64_t now;

	while ((now = now_ns()) < end) {
		uint64_t pause = random_below(&seed, repaint / 4);

		write_something();
		sleep_ns(now + pause < end ? pause : end - now);
	}
}

/* Inject an enum bus_fault, and keep writing until it is over. */
static void inject_bus_fault(unsigned int fault, uint64_t repaint)
{
	uint32_t transfers, cut;

	switch (fault) {
	case BUS_NO_ACKNOWLEDGE:
		dut_command(&dut, LCDSIM_FAIL_WITH, .error = ENXIO);
		dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 1);
		dut_look(&dut);
		transfers = dut.seen.traffic.transfers;
		while (dut_look(&dut) && dut.seen.traffic.transfers == transfers)
			work_until(now_ns() + repaint / 50, repaint);
		break;
	case BUS_CUT:
		/* The cut is at one of the next 40 bytes, which may or may not take effect. */
		cut = random_below(&seed, 2 * 40);
		dut_command(&dut, LCDSIM_CUT_TRANSFER, .after = cut / 2, .byte_acts = cut % 2);
		while (dut_look(&dut) && dut.seen.cutting)
			work_until(now_ns() + repaint / 50, repaint);
		break;
	case BUS_UNPLUG:
		dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
		work_until(now_ns() + random_below(&seed, repaint), repaint);
		dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_PLUG);
		work_until(now_ns() + power_on_ns(), repaint);
		break;
	default:
		dut_command(&dut, LCDSIM_I2C_POWER,
			    .power = fault == BUS_DIP ? TARGET_DIP : TARGET_RESET);
		if (fault == BUS_DIP || dut.seen.target.kind == TARGET_AIP31068)
			work_until(now_ns() + power_on_ns(), repaint);
		break;
	}
}

/* The faults take turns. An AiP31068 has no parallel bus, so it gets none of the faults of one. */
static unsigned int fault_for_round(unsigned int round)
{
	static const unsigned int aip31068_faults[] = {
		FAULT_SCRAMBLE_RAM, FAULT_SCRAMBLE_MODES, BUS_NO_ACKNOWLEDGE, BUS_CUT, BUS_DIP,
		BUS_UNPLUG,
	};

	if (dut.seen.target.kind == TARGET_AIP31068)
		return aip31068_faults[round % ARRAY_SIZE(aip31068_faults)];
	return round % (dut.on_i2c ? BUS_END : FAULT_UNPLUG + 1);
}

/* Inject a fault, and keep writing until it is over. */
static void inject_fault(unsigned int fault, uint64_t repaint)
{
	uint32_t argument = random_below(&seed, ARGUMENT_RANGE) & ~ARGUMENT_LONG_WAITS;

	if (dut.glass->two_controllers && random_below(&seed, 2))
		argument |= FAULT_SECOND_CONTROLLER;
	/* On a 4-bit bus, only DB4 to DB7 are connected. */
	if (!strstr(dut.node, "8bit"))
		argument |= ARGUMENT_UPPER_LINES;

	/* Some bytes of this write are still on their way when the fault comes. */
	write_something();
	sleep_ns(random_below(&seed, repaint / 50));
	if (fault > FAULT_UNPLUG) {
		inject_bus_fault(fault, repaint);
		return;
	}
	dut_inject(&dut, fault, fault == FAULT_UNPLUG ? FAULT_PULLED_UP : argument);

	if (fault == FAULT_UNPLUG) {
		work_until(now_ns() + random_below(&seed, repaint), repaint);
		dut_inject(&dut, fault, FAULT_OVER);
	}
	if (fault == FAULT_UNPLUG || fault == FAULT_BROWNOUT)
		work_until(now_ns() + power_on_ns(), repaint);
	while (dut_look(&dut)->armed)
		work_until(now_ns() + repaint / 50, repaint);
}

FIXTURE(faults) {
	uint64_t repaint;
};

FIXTURE_VARIANT(faults) {
	const char *node;
	unsigned int period_ms;
};

FIXTURE_VARIANT_ADD(faults, four_bit) { "20x4", 20 };
FIXTURE_VARIANT_ADD(faults, eight_bit) { "20x4-8bit", 20 };
FIXTURE_VARIANT_ADD(faults, two_controllers) { "40x4", 20 };
FIXTURE_VARIANT_ADD(faults, backpack) { "20x4-backpack", 200 };
FIXTURE_VARIANT_ADD(faults, readable) { "20x4-read", 40 };
FIXTURE_VARIANT_ADD(faults, pcf8574) { "20x4-pcf8574", 150 };
FIXTURE_VARIANT_ADD(faults, mcp23008) { "20x4-mcp23008", 150 };
FIXTURE_VARIANT_ADD(faults, aip31068) { "20x4-aip31068", 100 };

FIXTURE_SETUP(faults)
{
	struct st7066_glyph glyph = { .slot = 2 };
	char period[16];
	uint64_t begun;

	dut_start(&dut, variant->node);
	dut_set(&dut, "refresh_ms", "0");
	memcpy(glyph.rows, symbols[0].dots, 8);
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SET_GLYPH, &glyph));
	dut_show(&dut, "\033[?25h\2▁▏");
	memset(wanted, ' ', sizeof(wanted));
	memcpy(wanted[0], "\0\1\2", 3);

	/* Measure a repaint. On a readable display, that includes reading the RAM back first. */
	dut_inject(&dut, FAULT_SCRAMBLE_RAM, FAULT_SEED(0));
	dut_inject(&dut, FAULT_WRONG_WIDTH, FAULT_NO_ARGUMENT);
	sleep_ns(2 * MS);
	begun = now_ns();
	if (strstr(variant->node, "read"))
		dut_refresh(&dut);
	else
		ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_REINIT));
	self->repaint = now_ns() - begun;

	dut_look(&dut);
	sprintf(period, "%u", variant->period_ms);
	dut_set(&dut, "refresh_ms", period);
}

FIXTURE_TEARDOWN(faults)
{
}

TEST_F_TIMEOUT(faults, are_repaired_within_a_period_and_a_repaint, 100000)
{
	const char *requested = getenv("FAULTS");
	unsigned int count = requested ? atoi(requested) : DEFAULT_FAULTS;
	uint64_t period = variant->period_ms * MS;
	unsigned int damaged = 0, i;

	seed = variant->period_ms + strlen(variant->node);
	for (i = 0; i < count; i++) {
		unsigned int fault = fault_for_round(i);
		uint64_t over;
		bool right;

		work_until(now_ns() + random_below(&seed, self->repaint / 2), self->repaint);
		inject_fault(fault, self->repaint);
		over = now_ns();
		write_something();
		fsync(dut.fd);
		/* A fault that makes a transfer fail may have been repaired already. */
		if (!glass_is_right() || fault == BUS_NO_ACKNOWLEDGE || fault == BUS_CUT)
			damaged++;

		work_until(over + period, self->repaint);

		/*
		 * Every refresh puts the controller in the wrong line mode for a moment. The
		 * test looks twice, so that the next refresh cannot spoil the result.
		 */
		sleep_ns(self->repaint - self->repaint / 20);
		right = glass_is_right();
		sleep_ns(self->repaint / 20);
		ASSERT_TRUE(right || glass_is_right())
			TH_LOG("fault %u, of kind %u: %s", i, fault, dut_glass(&dut));

		/* New text must arrive intact as well, and no timing rule may be broken now. */
		dut_mark(&dut);
		write_something();
		dut_sync(dut.fd);
		ASSERT_TRUE(glass_is_right())
			TH_LOG("after fault %u, of kind %u: %s", i, fault, dut_glass(&dut));
		ASSERT_TRUE(glass_has_cursor(dut.glass, &dut.seen.board, cursor_row,
					     cursor_column));
	}

	TH_LOG("%u faults, %u of them seen at once; a repaint is %u us", count, damaged,
	       (unsigned int)(self->repaint / US));
	/* The test would prove nothing if the faults did no damage. */
	EXPECT_GT(damaged, count / 2);
}

TEST_HARNESS_MAIN
