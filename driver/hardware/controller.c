// SPDX-License-Identifier: GPL-2.0-only
/*
 * The protocol of the ST7066 controller: sending instructions, reading, and resynchronising.
 *
 * A byte that is sent while the controller is busy is lost, and most displays are wired so
 * that the driver cannot ask whether it is busy. So each byte goes to the bus together with
 * the time that the slowest controller would need for it, and the bus delays the next byte.
 */
#include <linux/bits.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "hardware/controller.h"

#define ST7066_FUNCTION_OPCODE_MASK	GENMASK(7, 5)

/**
 * struct st7066_timing - a delay, as a datasheet gives it
 * @us: its length in microseconds
 * @at_hz: the frequency of the controller's oscillator for which @us holds. The delay is
 *	longer in proportion if the oscillator is slower.
 * @is_minimum: the delay does not get shorter if the oscillator is faster
 */
struct st7066_timing {
	u32 us;
	u32 at_hz;
	bool is_minimum;
};

static const struct st7066_timing st7066_timings[ST7066_DELAY_COUNT] = {
	/* These three are from the datasheet of Focus LCDs' C162C-BW-LW65, table 8.1. */
	[ST7066_DELAY_INSTRUCTION]	= { .us = 39, .at_hz = 270000 },
	[ST7066_DELAY_RAM]		= { .us = 43, .at_hz = 270000 },
	[ST7066_DELAY_HOME]		= { .us = 1530, .at_hz = 270000 },
	/*
	 * The ST7066U is reported to need 80 us between an instruction and a read of the busy
	 * flag; we have this at second hand, and not from its datasheet. The instruction's own
	 * delay covers at least 10 us of that, so this entry adds the remaining 70 us. It is
	 * never shortened, and it grows for an oscillator that is slower than 190 kHz.
	 */
	[ST7066_DELAY_BEFORE_STATUS]	= { .us = 70, .at_hz = 190000, .is_minimum = true },
	/*
	 * These three are from Hitachi's HD44780U datasheet, in the flow charts of the section
	 * "Initializing by Instruction". They hold for its slowest oscillator, 190 kHz.
	 */
	[ST7066_DELAY_POWER_ON]		= { .us = 40000, .at_hz = 190000, .is_minimum = true },
	[ST7066_DELAY_FIRST_SYNC]	= { .us = 4100, .at_hz = 190000, .is_minimum = true },
	[ST7066_DELAY_SECOND_SYNC]	= { .us = 100, .at_hz = 190000, .is_minimum = true },
};

void st7066_controller_init(struct st7066_controller *ctl, struct st7066_bus *bus,
			    const struct st7066_properties *properties)
{
	unsigned int i;

	for (i = 0; i < ST7066_DELAY_COUNT; i++) {
		const struct st7066_timing *timing = &st7066_timings[i];
		u64 ns = (u64)timing->us * NSEC_PER_USEC;
		u32 hz = properties->min_oscillator_hz;

		if (timing->is_minimum)
			hz = min(hz, timing->at_hz);
		ctl->delay_ns[i] = DIV64_U64_ROUND_UP(ns * timing->at_hz, hz);
	}

	ctl->bus = bus;
	ctl->count = properties->geometry.controllers;
}

/* The delay counts from now, so the bus must have no bytes left in its queue. */
void st7066_controller_start_delay(struct st7066_controller *ctl, enum st7066_delay delay)
{
	st7066_bus_mark_busy(ctl->bus, ST7066_ALL_CONTROLLERS,
			     ktime_add_ns(ktime_get(), ctl->delay_ns[delay]));
}

static int st7066_controller_write(struct st7066_controller *ctl, unsigned int controller_mask,
				   u16 word, enum st7066_delay delay)
{
	if (word & ST7066_DATA)
		ctl->ram_writes++;
	else
		ctl->instructions++;
	return ctl->bus->ops->write(ctl->bus, controller_mask, word, ctl->delay_ns[delay]);
}

/* Callers do not know the bus width, so this adds it to a function set. */
int st7066_controller_send(struct st7066_controller *ctl, unsigned int controller_mask,
			   u16 word)
{
	enum st7066_delay delay = ST7066_DELAY_INSTRUCTION;

	if (word & ST7066_DATA) {
		delay = ST7066_DELAY_RAM;
	} else if (word < ST7066_ENTRY_MODE) {
		/* The only instructions with lower codes are "clear display" and "return home". */
		delay = ST7066_DELAY_HOME;
	} else if ((word & ST7066_FUNCTION_OPCODE_MASK) == ST7066_FUNCTION) {
		if (ctl->bus->width == 8)
			word |= ST7066_FUNCTION_8_BIT;
	}

	return st7066_controller_write(ctl, controller_mask, word, delay);
}

/* One strobe of a resync, with @nibble on DB4 to DB7. A list of them ends with the nibble 0. */
struct st7066_sync_step {
	u8 nibble;
	enum st7066_delay delay;
};

/*
 * Noise, or a reboot in the middle of a byte, can leave a controller in 8-bit mode, in 4-bit mode
 * at the start of a byte, or in 4-bit mode with half a byte received. Hitachi's sequence leads
 * from all three to 8-bit mode: either one 3 is taken as a whole function set, or two make up
 * the function set 0x33. The first can complete any instruction, so it has the long delay.
 */
static const struct st7066_sync_step st7066_sync_datasheet[] = {
	{ 0x3, ST7066_DELAY_FIRST_SYNC },
	{ 0x3, ST7066_DELAY_SECOND_SYNC },
	{ 0x3, ST7066_DELAY_INSTRUCTION },
	{ }
};

/*
 * On 4 data lines, that 0x33 also puts a healthy controller in one-line mode for a moment. Here
 * it gets 0x38 instead, which selects 8-bit mode and two lines. It then reads each 3 as 0x3f,
 * because it pulls up the open pins DB0 to DB3. So it never leaves two-line mode, in which the
 * font bit is ignored. In the other two states, the 8 is a harmless "set DDRAM address", and the
 * three strobes after it are Hitachi's sequence.
 */
static const struct st7066_sync_step st7066_sync_two_line[] = {
	{ 0x3, ST7066_DELAY_FIRST_SYNC },
	{ 0x8, ST7066_DELAY_INSTRUCTION },
	{ 0x3, ST7066_DELAY_SECOND_SYNC },
	{ 0x3, ST7066_DELAY_INSTRUCTION },
	{ 0x3, ST7066_DELAY_INSTRUCTION },
	{ }
};

static int st7066_controller_sync(struct st7066_controller *ctl,
				  const struct st7066_sync_step *steps, u8 function_set)
{
	unsigned int i, controller_mask = GENMASK(ctl->count - 1, 0);
	/* On 8 data lines, every strobe carries the right line mode in its low nibble. */
	u16 word = ST7066_SINGLE_STROBE | (function_set & GENMASK(3, 0));
	bool four_bit = ctl->bus->width == 4;
	int ret;

	for (i = 0; steps[i].nibble; i++) {
		/*
		 * A one-line display, or one with DB0 to DB3 grounded, can be in the wrong line
		 * mode from its second strobe on. A sleep could make that long enough to see.
		 */
		ctl->bus->avoid_sleep = four_bit && i >= 2;
		ret = st7066_controller_write(ctl, controller_mask, word | steps[i].nibble << 4,
					      steps[i].delay);
		if (ret)
			return ret;
	}

	if (four_bit) {
		ret = st7066_controller_write(ctl, controller_mask, word | ST7066_FUNCTION,
					      ST7066_DELAY_INSTRUCTION);
		if (ret)
			return ret;
	}
	return st7066_controller_send(ctl, controller_mask, function_set);
}

/*
 * Bring the controllers to our bus width and to the start of a byte, from any state. A healthy
 * display keeps its text. Any other may have run an unknown instruction, so the caller must
 * afterwards restore the modes, the display shift and the contents of RAM.
 */
int st7066_controller_resync(struct st7066_controller *ctl, enum st7066_resync_reason reason,
			     u8 function_set)
{
	const struct st7066_sync_step *steps = st7066_sync_datasheet;
	int ret;

	if (reason == ST7066_RESYNC_REFRESH && ctl->bus->width == 4 &&
	    (function_set & ST7066_FUNCTION_TWO_LINE))
		steps = st7066_sync_two_line;

	ret = st7066_controller_sync(ctl, steps, function_set);
	ctl->bus->avoid_sleep = false;
	return ret;
}

/* Returns a byte of RAM if @flags has ST7066_DATA, or else the status byte, or an error. */
static int st7066_controller_read(struct st7066_controller *ctl, unsigned int controller, u16 flags)
{
	struct st7066_bus *bus = ctl->bus;

	/* A 5 V display that answers a read can destroy a 3.3 V host. */
	if (!bus->readable)
		return -EOPNOTSUPP;

	if (!(flags & ST7066_DATA))
		bus->ready_at[controller] = ktime_add_ns(bus->ready_at[controller],
							 ctl->delay_ns[ST7066_DELAY_BEFORE_STATUS]);

	/*
	 * After a read of RAM, the controller is busy for the RAM delay. After a read of the
	 * status it needs only half a period of the oscillator (C162C-BW-LW65, the note to
	 * table 8.1), so the RAM delay is long enough for either kind of read.
	 */
	return bus->ops->read(bus, controller, flags, ctl->delay_ns[ST7066_DELAY_RAM]);
}

int st7066_controller_read_status(struct st7066_controller *ctl, unsigned int controller)
{
	int status, ret;

	status = st7066_controller_read(ctl, controller, /* flags */ 0);
	if (status < 0)
		return status;

	ret = ctl->bus->ops->flush(ctl->bus);
	if (ret)
		return ret;
	return status;
}

/* Set the address counter, and return the status byte that is then read back, or an error. */
static int st7066_controller_try_address(struct st7066_controller *ctl, unsigned int controller,
					 u8 address)
{
	int ret;

	ret = st7066_controller_send(ctl, BIT(controller), ST7066_SET_DDRAM | address);
	if (ret)
		return ret;

	ret = st7066_controller_read_status(ctl, controller);
	/* A controller that is out of step might have taken the address for a slow instruction. */
	if (ret != address)
		st7066_controller_start_delay(ctl, ST7066_DELAY_HOME);
	return ret;
}

/*
 * Check that a controller is there and in step, by setting its address counter and reading
 * it back. Returns an &enum st7066_answer, or an error.
 *
 * This needs two addresses. A controller that is a nibble out of step answers with the two
 * halves of its old address swapped, and that could match any single address by chance.
 */
int st7066_controller_check(struct st7066_controller *ctl, unsigned int controller)
{
	static const u8 addresses[] = { 0x25, 0x4a };
	int first, second;

	first = st7066_controller_try_address(ctl, controller, addresses[0]);
	if (first < 0)
		return first;
	second = st7066_controller_try_address(ctl, controller, addresses[1]);
	if (second < 0)
		return second;

	if (first == addresses[0] && second == addresses[1])
		return ST7066_ANSWER_RIGHT;

	/*
	 * Data lines that nothing drives read the same both times, whether they are pulled up
	 * or down. Pulled up, they also show the busy flag, which a real controller would have
	 * cleared by now.
	 */
	if (first == second || ((first | second) & ST7066_STATUS_BUSY))
		return ST7066_ANSWER_NONE;
	return ST7066_ANSWER_WRONG;
}

int st7066_controller_read_ram(struct st7066_controller *ctl, unsigned int controller,
			       u8 set_address, u8 *bytes, unsigned int count)
{
	unsigned int i;
	int ret;

	ret = st7066_controller_send(ctl, BIT(controller), set_address);
	if (ret)
		return ret;

	for (i = 0; i < count; i++) {
		ret = st7066_controller_read(ctl, controller, ST7066_DATA);
		if (ret < 0)
			return ret;
		bytes[i] = ret;
	}
	return ctl->bus->ops->flush(ctl->bus);
}

/*
 * For the self-test: fill DDRAM with @pattern, and read it back. Returns the levels of the data
 * lines during the last read strobe, or an error.
 *
 * This has to work on wiring so bad that instructions arrive garbled. The controller can then
 * be in 4-bit or 8-bit mode, in or out of step, and at any address. So this uses identical single
 * strobes, each with the delay of a whole byte, and enough of them to fill the RAM in every case.
 * It sends an instruction only if @can_set_address says that instructions get through.
 */
int st7066_controller_test_pattern(struct st7066_controller *ctl, unsigned int controller,
				   u8 pattern, bool can_set_address)
{
	/* A byte takes up to two strobes. One byte extra covers a controller that held a nibble. */
	const unsigned int write_strobes = 2 * (ST7066_DDRAM_SIZE + 1);
	/* Unless the address is set, the first byte that is read is stale, so read two bytes. */
	const unsigned int read_strobes = 4;
	const u16 flags = ST7066_SINGLE_STROBE | ST7066_DATA;
	int value = 0, ret;
	unsigned int i;

	for (i = 0; i < write_strobes; i++) {
		ret = st7066_controller_write(ctl, BIT(controller), flags | pattern,
					      ST7066_DELAY_RAM);
		if (ret)
			return ret;
	}

	if (can_set_address) {
		ret = st7066_controller_send(ctl, BIT(controller), ST7066_SET_DDRAM);
		if (ret)
			return ret;
	}

	for (i = 0; i < read_strobes; i++) {
		value = st7066_controller_read(ctl, controller, flags);
		if (value < 0)
			return value;
	}

	ret = ctl->bus->ops->flush(ctl->bus);
	if (ret)
		return ret;
	return value;
}
