// SPDX-License-Identifier: GPL-2.0-only
/*
 * The self-test, which finds data lines (DB0 to DB7) that are stuck or shorted together.
 *
 * It sends a series of patterns and looks at what comes back. In the first stage it reads the
 * patterns straight back from the host's own pins (the GPIOs or the I2C expander), which finds
 * a line that touches ground, the supply or another line. In the second stage it writes the
 * patterns to each controller's RAM and reads them from there, which finds a line that does not
 * reach the display.
 *
 * The patterns are chosen so that each line goes through a sequence of levels that no other
 * line has. A line that comes back constant is stuck, and lines that come back with the same
 * sequence are shorted. The first two patterns are all low and all high, so that even shorted
 * lines change at least once, and are not mistaken for stuck ones.
 */
#include <linux/bits.h>
#include <linux/kernel.h>

#include "hardware/selftest.h"

#define ST7066_DATA_LINES	8
#define ST7066_DB4_TO_DB7	GENMASK(7, 4)

static const u8 st7066_patterns[] = { 0x00, 0xff, 0x55, 0xaa, 0x33, 0xcc, 0x0f, 0xf0 };

/* Returns the sequence of levels of one line. Bit i is the level that it has in @bytes[i]. */
static u8 st7066_selftest_sequence(const u8 *bytes, unsigned int line)
{
	u8 sequence = 0;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(st7066_patterns); i++)
		if (bytes[i] & BIT(line))
			sequence |= BIT(i);
	return sequence;
}

static void st7066_selftest_analyse(const u8 *answers, unsigned int bus_width,
				    struct st7066_selftest *result)
{
	unsigned int first_line = ST7066_DATA_LINES - bus_width;
	unsigned int line, other, stuck;
	bool any_wrong = false;

	*result = (struct st7066_selftest){ .verdict = ST7066_SELFTEST_PASSED };
	for (line = first_line; line < ST7066_DATA_LINES; line++) {
		u8 sequence = st7066_selftest_sequence(answers, line);

		if (sequence != st7066_selftest_sequence(st7066_patterns, line))
			any_wrong = true;

		if (sequence == 0) {
			result->stuck_low |= BIT(line);
		} else if (sequence == U8_MAX) {
			result->stuck_high |= BIT(line);
		} else {
			for (other = first_line; other < line; other++)
				if (sequence == st7066_selftest_sequence(answers, other))
					result->shorted |= BIT(line) | BIT(other);
		}
	}

	/*
	 * If no line ever changes, a missing display is far likelier than every line being
	 * stuck.
	 */
	stuck = result->stuck_low | result->stuck_high;
	if (stuck == GENMASK(ST7066_DATA_LINES - 1, first_line)) {
		*result = (struct st7066_selftest){ .verdict = ST7066_SELFTEST_NO_ANSWER };
		return;
	}

	/*
	 * A fault on one of the upper four lines can put the controller into 4-bit mode. It then
	 * leaves the lower four alone, so they look stuck although nothing is wrong with them.
	 */
	if ((stuck | result->shorted) & ST7066_DB4_TO_DB7) {
		result->stuck_low &= ST7066_DB4_TO_DB7;
		result->stuck_high &= ST7066_DB4_TO_DB7;
	}

	if (stuck || result->shorted)
		result->verdict = ST7066_SELFTEST_BAD_LINES;
	else if (any_wrong)
		result->verdict = ST7066_SELFTEST_BAD_DATA;
}

static int st7066_selftest_host_pins(struct st7066_bus *bus, struct st7066_selftest *result)
{
	u8 answers[ARRAY_SIZE(st7066_patterns)];
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(answers); i++) {
		ret = bus->ops->loopback(bus, st7066_patterns[i]);
		if (ret < 0)
			return ret;
		answers[i] = ret;
	}

	st7066_selftest_analyse(answers, bus->width, result);
	return 0;
}

static int st7066_selftest_ram(struct st7066_controller *ctl, unsigned int controller,
			       struct st7066_selftest *result)
{
	u8 answers[ARRAY_SIZE(st7066_patterns)];
	bool instructions_work;
	unsigned int i;
	int ret;

	ret = st7066_controller_check(ctl, controller);
	if (ret < 0)
		return ret;
	instructions_work = ret == ST7066_ANSWER_RIGHT;

	if (instructions_work) {
		/* Hide the patterns: "display control" with no flags turns the display off. */
		ret = st7066_controller_send(ctl, BIT(controller), ST7066_CONTROL);
	} else {
		/*
		 * The address counter cannot be set, and might point outside the RAM. A
		 * pattern is a whole RAM's worth of writes, so an extra one brings it inside.
		 */
		ret = st7066_controller_test_pattern(ctl, controller, /* pattern */ 0,
						     /* can_set_address */ false);
	}
	if (ret < 0)
		return ret;

	for (i = 0; i < ARRAY_SIZE(answers); i++) {
		ret = st7066_controller_test_pattern(ctl, controller, st7066_patterns[i],
						     instructions_work);
		if (ret < 0)
			return ret;
		answers[i] = ret;
	}

	st7066_selftest_analyse(answers, ctl->bus->width, result);
	/* With RS stuck high, every pattern comes back right although nothing else works. */
	if (result->verdict == ST7066_SELFTEST_PASSED && !instructions_work)
		result->verdict = ST7066_SELFTEST_BAD_DATA;
	if (result->verdict != ST7066_SELFTEST_PASSED)
		result->controller = controller;
	return 0;
}

static int st7066_selftest_run_stages(struct st7066_panel *panel, struct st7066_selftest *result)
{
	struct st7066_controller *ctl = &panel->ctl;
	unsigned int controller;
	int ret;

	ret = st7066_panel_power_on_and_reset(panel);
	if (ret)
		return ret;
	ret = st7066_controller_resync(ctl, ST7066_RESYNC_INIT, panel->target.frames[0].function);
	if (ret)
		return ret;

	ret = st7066_selftest_host_pins(ctl->bus, result);
	if (ret)
		return ret;
	/*
	 * Some hosts cannot read their own outputs, and then every line looks constant. So the
	 * first stage ends the test only if it has found particular lines at fault.
	 */
	if (result->verdict == ST7066_SELFTEST_BAD_LINES)
		return 0;

	for (controller = 0; controller < ctl->count; controller++) {
		ret = st7066_selftest_ram(ctl, controller, result);
		if (ret)
			return ret;
		if (result->verdict != ST7066_SELFTEST_PASSED)
			break;
	}
	return 0;
}

/*
 * This returns an error only if the test could not be run. It does not need a display that works.
 * It overwrites the RAM, which the next paint restores.
 */
int st7066_selftest(struct st7066_panel *panel, struct st7066_selftest *result)
{
	int ret;

	st7066_panel_invalidate(panel);
	ret = st7066_selftest_run_stages(panel, result);
	return st7066_panel_end_io(panel, ret);
}
