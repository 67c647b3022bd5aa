// SPDX-License-Identifier: GPL-2.0-only
/*
 * These tests check the simulated controller, not the driver. It must count each timing
 * rule as broken when the host is one nanosecond too quick, and count none when the host
 * only just keeps it.
 */
#include "kselftest_harness.h"

#include "wires.h"

/*
 * Each of these functions exercises one rule. It keeps the rule if @short_by is 0, and
 * breaks it if @short_by is 1. Most do that by being so many nanoseconds too quick.
 */
typedef void attempt_fn(struct wires *w, unsigned int short_by);

static void select_setup(struct wires *w, unsigned int short_by)
{
	w->setup -= short_by;
	wires_text(w, "a");
}

static void select_hold(struct wires *w, unsigned int short_by)
{
	w->low = 0;
	w->hold -= short_by;
	wires_byte(w, RS_RAM, RW_WRITE, 'a');
	w->pins.rs = false;
	wires_hold_pins(w, 0);
}

/* The rule is broken if RS changes in the middle of a strobe. */
static void select_while_e_is_high(struct wires *w, unsigned int short_by)
{
	w->pins.e = true;
	wires_hold_pins(w, 1000);
	w->pins.rs = short_by;
	wires_hold_pins(w, 1000);
}

static void e_high(struct wires *w, unsigned int short_by)
{
	w->high -= short_by;
	wires_text(w, "a");
}

static void e_cycle(struct wires *w, unsigned int short_by)
{
	wires_initialise(w, FOUR_BIT_BUS);
	w->low -= short_by;
	wires_text(w, "a");
}

static void data_setup(struct wires *w, unsigned int short_by)
{
	w->pins.e = true;
	wires_hold_pins(w, 1000);
	w->pins.data = DISPLAY_CONTROL | DISPLAY_ON;
	wires_hold_pins(w, 195 - short_by);
	w->pins.e = false;
	wires_hold_pins(w, 0);
}

static void data_hold(struct wires *w, unsigned int short_by)
{
	w->low = 0;
	w->hold = 10 - short_by;
	wires_byte(w, RS_RAM, RW_WRITE, 'a');
	w->pins.data = 0;
	wires_hold_pins(w, 0);
}

static void begin_read(struct wires *w, uint8_t driven)
{
	w->pins = (struct controller_pins){ .rw = true, .data = 0xff, .driven = driven };
	wires_hold_pins(w, 1000);
	w->pins.e = true;
}

static void data_delay(struct wires *w, unsigned int short_by)
{
	begin_read(w, 0);
	wires_hold_pins(w, 360 - short_by);
	controller_sample(&w->controller, w->now);
}

/* The rule is broken if the host still drives DB0 while the controller answers. */
static void contention(struct wires *w, unsigned int short_by)
{
	begin_read(w, short_by);
	wires_hold_pins(w, 1000);
}

static void power_on(struct wires *w, unsigned int short_by)
{
	wires_power_on(w, NOMINAL_KHZ);
	w->now += POWER_ON_NS - w->setup - short_by;
	wires_instruct(w, FUNCTION_SET | EIGHT_BIT);
}

/* Wait so that E will next rise exactly @ns after it last fell. */
static void delay_next_strobe(struct wires *w, uint32_t ns)
{
	w->now += ns - w->hold - w->low - w->setup;
}

static void first_init_wait(struct wires *w, unsigned int short_by)
{
	wires_power_on(w, NOMINAL_KHZ);
	w->now += POWER_ON_NS;
	wires_byte(w, RS_INSTRUCTION, RW_WRITE, FUNCTION_SET | EIGHT_BIT);
	delay_next_strobe(w, 4100 * US - short_by);
	wires_byte(w, RS_INSTRUCTION, RW_WRITE, FUNCTION_SET | EIGHT_BIT);
}

static void second_init_wait(struct wires *w, unsigned int short_by)
{
	first_init_wait(w, 0);
	delay_next_strobe(w, 100 * US - short_by);
	wires_byte(w, RS_INSTRUCTION, RW_WRITE, FUNCTION_SET | EIGHT_BIT);
}

static void status_too_soon(struct wires *w, unsigned int short_by)
{
	wires_byte(w, RS_INSTRUCTION, RW_WRITE, DISPLAY_CONTROL | DISPLAY_ON);
	delay_next_strobe(w, 80 * US - short_by);
	wires_byte(w, RS_INSTRUCTION, RW_READ, 0);
}

/* The host must wait half an oscillator period, which is 2000 ns at 250 kHz. */
static void after_status(struct wires *w, unsigned int short_by)
{
	w->controller.oscillator_khz = 250;
	wires_byte(w, RS_INSTRUCTION, RW_READ, 0);
	delay_next_strobe(w, 2000 - short_by);
	wires_text(w, "a");
}

/* The rule is broken if a read follows a write with no address set between them. */
static void read_unaddressed(struct wires *w, unsigned int short_by)
{
	wires_text(w, "a");
	if (!short_by)
		wires_instruct(w, SET_DDRAM);
	wires_byte(w, RS_RAM, RW_READ, 0);
}

/* In two-line mode, the first line ends at the address 0x27. */
static void no_such_address(struct wires *w, unsigned int short_by)
{
	wires_instruct(w, SET_DDRAM | (0x27 + short_by));
	wires_text(w, "a");
}

FIXTURE(rule) {
};

FIXTURE_VARIANT(rule) {
	attempt_fn *attempt;
	enum controller_rule rule;
};

FIXTURE_VARIANT_ADD(rule, select_setup) { select_setup, RULE_SELECT_SETUP };
FIXTURE_VARIANT_ADD(rule, select_hold) { select_hold, RULE_SELECT_HOLD };
FIXTURE_VARIANT_ADD(rule, select_in_strobe) { select_while_e_is_high, RULE_SELECT_HOLD };
FIXTURE_VARIANT_ADD(rule, e_high) { e_high, RULE_E_HIGH };
FIXTURE_VARIANT_ADD(rule, e_cycle) { e_cycle, RULE_E_CYCLE };
FIXTURE_VARIANT_ADD(rule, data_setup) { data_setup, RULE_DATA_SETUP };
FIXTURE_VARIANT_ADD(rule, data_hold) { data_hold, RULE_DATA_HOLD };
FIXTURE_VARIANT_ADD(rule, data_delay) { data_delay, RULE_DATA_DELAY };
FIXTURE_VARIANT_ADD(rule, contention) { contention, RULE_CONTENTION };
FIXTURE_VARIANT_ADD(rule, power_on) { power_on, RULE_POWER_ON };
FIXTURE_VARIANT_ADD(rule, first_init_wait) { first_init_wait, RULE_INIT_WAIT };
FIXTURE_VARIANT_ADD(rule, second_init_wait) { second_init_wait, RULE_INIT_WAIT };
FIXTURE_VARIANT_ADD(rule, status_too_soon) { status_too_soon, RULE_STATUS_TOO_SOON };
FIXTURE_VARIANT_ADD(rule, after_status) { after_status, RULE_AFTER_STATUS };
FIXTURE_VARIANT_ADD(rule, read_unaddressed) { read_unaddressed, RULE_READ_UNADDRESSED };
FIXTURE_VARIANT_ADD(rule, no_such_address) { no_such_address, RULE_NO_SUCH_ADDRESS };

FIXTURE_SETUP(rule)
{
}

FIXTURE_TEARDOWN(rule)
{
}

TEST_F(rule, is_counted_only_when_broken)
{
	unsigned int short_by;
	struct wires w;

	for (short_by = 0; short_by <= 1; short_by++) {
		wires_power_on(&w, NOMINAL_KHZ);
		wires_initialise(&w, EIGHT_BIT_BUS);
		variant->attempt(&w, short_by);
		EXPECT_EQ(short_by << variant->rule, wires_broken(&w));
	}
}

TEST(a_write_to_a_busy_controller_is_lost)
{
	/* The execution times scale with the oscillator, which may run at 190 to 350 kHz. */
	static const struct {
		unsigned int khz;
		bool rs;
		uint8_t byte;
		uint32_t busy_ns;
	} times[] = {
		{ 270, RS_INSTRUCTION, DISPLAY_CONTROL | DISPLAY_ON, 39000 },
		{ 270, RS_RAM, 'a', 43000 },
		{ 270, RS_INSTRUCTION, CLEAR, 1530000 },
		{ 270, RS_INSTRUCTION, HOME, 1530000 },
		{ 190, RS_INSTRUCTION, SET_DDRAM, 55421 },
		{ 190, RS_RAM, 'a', 61105 },
		{ 190, RS_INSTRUCTION, CLEAR, 2174210 },
		{ 350, RS_RAM, 'a', 33171 },
	};
	unsigned int i, short_by;
	struct wires w;

	for (i = 0; i < ARRAY_SIZE(times); i++) {
		for (short_by = 0; short_by <= 1; short_by++) {
			wires_power_on(&w, times[i].khz);
			wires_initialise(&w, EIGHT_BIT_BUS);
			wires_byte(&w, times[i].rs, RW_WRITE, times[i].byte);
			delay_next_strobe(&w, times[i].busy_ns - short_by);
			wires_text(&w, "x");

			EXPECT_EQ(short_by << RULE_BUSY, wires_broken(&w));
			EXPECT_EQ(!short_by, !!memchr(w.controller.ddram, 'x', CONTROLLER_DDRAM));
		}
	}
}

TEST_HARNESS_MAIN
