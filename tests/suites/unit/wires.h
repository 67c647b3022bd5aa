/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A simple host for the tests of the simulated controller itself. It drives the
 * controller's pins with whatever timing a test gives it. The figures and codes here are
 * typed in again from the datasheets, so that a mistake in the model's copy shows up.
 * support/model/strobe.c and controller.c name the source of each figure.
 */
#ifndef WIRES_H
#define WIRES_H

#include "glass.h"

#define US	1000
#define MS	1000000

/* These are the levels of the RS pin and of the R/W pin. */
#define RS_INSTRUCTION	false
#define RS_RAM		true
#define RW_WRITE	false
#define RW_READ		true

#define FOUR_BIT_BUS	true
#define EIGHT_BIT_BUS	false

/* These are the instructions, each followed by the flags that can be added to it. */
#define CLEAR		0x01
#define HOME		0x02
#define ENTRY_MODE	0x04
#define   INCREMENT	0x02
#define   AUTO_SHIFT	0x01
#define DISPLAY_CONTROL	0x08
#define   DISPLAY_ON	0x04
#define   CURSOR_ON	0x02
#define   BLINK_ON	0x01
#define SHIFT		0x10
#define   WHOLE_DISPLAY	0x08
#define   RIGHTWARDS	0x04
#define FUNCTION_SET	0x20
#define   EIGHT_BIT	0x10
#define   TWO_LINES	0x08
#define   TALL_FONT	0x04
#define SET_CGRAM	0x40
#define SET_DDRAM	0x80

/* A read of the status gives this flag and the address counter. */
#define BUSY_FLAG	0x80

/* The datasheets give their execution times for this oscillator. */
#define NOMINAL_KHZ	270
#define POWER_ON_NS	(40 * MS)
/* This is longer than any instruction takes. */
#define LONG_DELAY_NS	(5 * MS)

/* All times are in nanoseconds. A strobe is one pulse on the enable pin, E. */
struct wires {
	struct controller controller;
	struct controller_pins pins;
	uint64_t now;
	bool four_bit;
	uint32_t setup;		/* from setting the other pins until E rises */
	uint32_t high;		/* from then until E falls */
	uint32_t hold;		/* from then until the other pins may change */
	uint32_t low;		/* a further delay before the next strobe */
};

/* Give the controller the present levels of the pins, and keep them for @ns. */
static inline void wires_hold_pins(struct wires *w, uint64_t ns)
{
	controller_set_pins(&w->controller, w->now, w->pins);
	w->now += ns;
}

/* Make one strobe, and return the data lines as they were just before E fell. */
static inline uint8_t wires_strobe(struct wires *w, bool rs, bool rw, uint8_t data)
{
	uint8_t seen;

	w->pins = (struct controller_pins){ .rs = rs, .rw = rw, .data = data, .driven = 0xff };
	/* For a read, the host lets go of the data lines, and they are pulled up. */
	if (rw == RW_READ) {
		w->pins.data = 0xff;
		w->pins.driven = 0;
	}
	wires_hold_pins(w, w->setup);
	w->pins.e = true;
	wires_hold_pins(w, w->high);
	seen = controller_sample(&w->controller, w->now);
	w->pins.e = false;
	wires_hold_pins(w, w->hold + w->low);
	return seen;
}

/* Write or read a byte, with no delay after it. */
static inline uint8_t wires_byte(struct wires *w, bool rs, bool rw, uint8_t data)
{
	uint8_t high = wires_strobe(w, rs, rw, data);

	if (!w->four_bit)
		return high;
	return (high & 0xf0) | (wires_strobe(w, rs, rw, data << 4) >> 4);
}

/* Write or read a byte, and then wait until the controller has surely finished. */
static inline uint8_t wires_byte_and_wait(struct wires *w, bool rs, bool rw, uint8_t data)
{
	data = wires_byte(w, rs, rw, data);
	w->now += LONG_DELAY_NS;
	return data;
}

static inline void wires_instruct(struct wires *w, uint8_t instruction)
{
	wires_byte_and_wait(w, RS_INSTRUCTION, RW_WRITE, instruction);
}

static inline void wires_text(struct wires *w, const char *text)
{
	for (; *text; text++)
		wires_byte_and_wait(w, RS_RAM, RW_WRITE, *text);
}

/* Switch the controller on, and set the host's timing exactly at the datasheets' limits. */
static inline void wires_power_on(struct wires *w, unsigned int khz)
{
	*w = (struct wires){ .now = 1000 * MS, .setup = 100, .high = 480, .hold = 20, .low = 600 };
	w->controller.oscillator_khz = khz;
	controller_power_on(&w->controller, w->now, w->pins);
}

/* Return the function set instruction that keeps the width of the bus, with one line. */
static inline uint8_t wires_function_set(const struct wires *w)
{
	return w->four_bit ? FUNCTION_SET : FUNCTION_SET | EIGHT_BIT;
}

/* Bring the controller from any state to two lines, display on, and a rising address. */
static inline void wires_initialise(struct wires *w, bool four_bit)
{
	unsigned int i;

	w->now += POWER_ON_NS;
	w->four_bit = false;
	for (i = 0; i < 3; i++)
		wires_instruct(w, FUNCTION_SET | EIGHT_BIT);
	if (four_bit)
		wires_instruct(w, FUNCTION_SET);
	w->four_bit = four_bit;
	wires_instruct(w, wires_function_set(w) | TWO_LINES);
	wires_instruct(w, DISPLAY_CONTROL | DISPLAY_ON);
	wires_instruct(w, ENTRY_MODE | INCREMENT);
}

/* Return a mask in which bit n is set if rule n of enum controller_rule has been broken. */
static inline unsigned int wires_broken(const struct wires *w)
{
	unsigned int rule, set = 0;

	for (rule = 0; rule < RULE_COUNT; rule++)
		if (w->controller.broken[rule])
			set |= 1U << rule;
	return set;
}

#endif
