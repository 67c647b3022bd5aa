// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pins of the simulated ST7066 controller. This file turns the edges that the host
 * makes into bytes for controller.c, and counts each timing rule that those edges break.
 *
 * If the controller is still busy when E rises, it ignores the whole strobe. The datasheets do
 * not say whether the controller must be ready at the rise of E or only at its fall, so this
 * model takes the stricter reading.
 */
#include "controller.h"

/*
 * Each figure is the strictest in the datasheets of the five Focus LCDs displays that
 * the driver supports, and its comment names the datasheet, the table and the symbol.
 * "Select" means the pins RS and R/W. Table 7.1 of the C81C-FTW-LW65 labels its last two
 * rows as read times, but they are the set-up and hold times of a write.
 */
#define SELECT_SETUP_NS	100	/* C204A-YTY-LW65, 7.1 "Write Cycle", tsu1 */
#define SELECT_HOLD_NS	20	/* C81C-FTW-LW65, 7.1 "Write Cycle", th1 */
#define E_HIGH_NS	480	/* C81BXBSYSY6WT33XAA, 8 "Read cycle", tpw */
#define E_CYCLE_NS	1200	/* C81BXBSYSY6WT33XAA, 8 "Write cycle", tc */
#define DATA_SETUP_NS	195	/* C81C-FTW-LW65, 7.1 "Write Cycle", tsu2 */
#define DATA_HOLD_NS	10	/* C81C-FTW-LW65, 7.1 "Write Cycle", th2 */
#define DATA_DELAY_NS	360	/* C81C-FTW-LW65, 7.2 "Read Cycle", td */

/*
 * After the busy flag clears, the host must wait half an oscillator period more. This
 * is in the note below table 8.1, "Instruction Table", of the C204A-YTY-LW65 datasheet.
 */
#define AFTER_STATUS_HALF_PERIODS	1

/*
 * The displays' datasheets give no power-on time. This one is from "Initializing by
 * Instruction" in Hitachi's HD44780U datasheet.
 */
#define POWER_ON_NS	40000000

#define BUSY_FLAG	0x80
#define DB0_TO_DB7	0xff
#define DB4_TO_DB7	0xf0

const char *const controller_rule_names[RULE_COUNT] = {
	[RULE_SELECT_SETUP]	= "RS or R/W set-up time",
	[RULE_SELECT_HOLD]	= "RS or R/W hold time",
	[RULE_E_HIGH]		= "E pulse width",
	[RULE_E_CYCLE]		= "E cycle time",
	[RULE_DATA_SETUP]	= "data set-up time",
	[RULE_DATA_HOLD]	= "data hold time",
	[RULE_DATA_DELAY]	= "data sampled before it is valid",
	[RULE_CONTENTION]	= "both sides drive the data lines",
	[RULE_WRITE_ONLY]	= "read from a chip that reading can hang",
	[RULE_POWER_ON]		= "access too soon after power-on",
	[RULE_INIT_WAIT]	= "wait between the first function sets",
	[RULE_BUSY]		= "access while busy",
	[RULE_STATUS_TOO_SOON]	= "status read too soon",
	[RULE_AFTER_STATUS]	= "access too soon after the busy flag cleared",
	[RULE_READ_UNADDRESSED]	= "RAM read with no address set",
	[RULE_NO_SUCH_ADDRESS]	= "access to an address that does not exist",
};

/* If E is already high, its fall will not count as the end of a strobe. */
void controller_power_on(struct controller *controller, uint64_t now, struct controller_pins pins)
{
	controller_reset(controller);
	controller->pins = pins;
	controller->strobing = false;
	controller->powered_at = now;
	controller->busy_until = now + POWER_ON_NS;
}

uint8_t controller_driven_lines(const struct controller *controller)
{
	if (!controller->strobing || !controller->pins.rw)
		return 0;
	return controller->eight_bit ? DB0_TO_DB7 : DB4_TO_DB7;
}

/* Return the levels that the controller gives the data lines. It pulls idle lines up. */
uint8_t controller_sample(struct controller *controller, uint64_t now)
{
	uint8_t lines = controller_driven_lines(controller);

	if (!lines)
		return DB0_TO_DB7;
	if (!controller_require(controller, RULE_DATA_DELAY,
				now - controller->rose_at >= DATA_DELAY_NS))
		return DB0_TO_DB7;
	return (controller->low_nibble_next ? controller->read_byte << 4 : controller->read_byte) |
	       ~lines;
}

/* A busy controller still gives its status. */
static void begin_status_read(struct controller *controller, uint64_t now)
{
	/* The status is not valid before the first Function Set, nor just after an instruction. */
	controller_require(controller, RULE_STATUS_TOO_SOON,
			   controller->function_sets && now >= controller->status_allowed_at);
	controller->read_byte = (now < controller->busy_until ? BUSY_FLAG : 0) |
				controller->address;
}

/* An access is any write, or a read of RAM. It is lost if the controller is not ready. */
static void begin_access(struct controller *controller, uint64_t now)
{
	bool started = now - controller->powered_at >= POWER_ON_NS;

	controller->strobe_lost =
		!controller_require(controller, RULE_POWER_ON, started) ||
		!controller_require(controller, RULE_BUSY, now >= controller->busy_until);
	if (controller->strobe_lost) {
		controller->read_byte = DB0_TO_DB7;
		return;
	}

	controller_require(controller, RULE_INIT_WAIT, now >= controller->init_until);
	controller_require(controller, RULE_AFTER_STATUS, now >= controller->access_allowed_at);
	controller->read_byte = controller->read_register;
}

static void e_rises(struct controller *controller, uint64_t now)
{
	controller_require(controller, RULE_SELECT_SETUP,
			   now - controller->select_changed_at >= SELECT_SETUP_NS);
	controller_require(controller, RULE_E_CYCLE, now - controller->rose_at >= E_CYCLE_NS);
	controller->rose_at = now;
	controller->strobing = true;
	controller->strobe_lost = false;

	if (controller->pins.rs || !controller->pins.rw)
		begin_access(controller, now);
	else if (!controller->low_nibble_next)
		begin_status_read(controller, now);
}

static void finish_status_read(struct controller *controller, uint64_t now)
{
	controller->record.done[DO_READ_STATUS]++;
	if (!(controller->read_byte & BUSY_FLAG))
		controller->access_allowed_at =
			now + controller_half_periods_ns(controller, AFTER_STATUS_HALF_PERIODS);
}

/* On a 4-bit bus, the second strobe's RS and R/W are what count. */
static void e_falls(struct controller *controller, uint64_t now)
{
	uint8_t byte = controller->pins.data;

	controller_require(controller, RULE_E_HIGH, now - controller->rose_at >= E_HIGH_NS);
	if (!controller->pins.rw)
		controller_require(controller, RULE_DATA_SETUP,
				   now - controller->data_changed_at >= DATA_SETUP_NS);
	controller->fell_at = now;
	controller->strobing = false;
	if (controller->strobe_lost)
		return;

	if (!controller->eight_bit) {
		controller->low_nibble_next = !controller->low_nibble_next;
		if (controller->low_nibble_next) {
			controller->high_nibble = byte & DB4_TO_DB7;
			return;
		}
		byte = controller->high_nibble | (byte >> 4);
	}

	if (!controller->pins.rw)
		controller_execute(controller, now, controller->pins.rs, byte);
	else if (controller->pins.rs)
		controller_finish_read(controller, now);
	else
		finish_status_read(controller, now);
}

/*
 * If other lines change at the same moment as E, the model assumes the worst order: they get no
 * set-up time before a rise of E, and no hold time after a fall.
 */
void controller_set_pins(struct controller *controller, uint64_t now, struct controller_pins pins)
{
	struct controller_pins old = controller->pins;

	controller->pins.e = pins.e;
	if (controller->strobing && !pins.e)
		e_falls(controller, now);

	if (pins.rs != old.rs || pins.rw != old.rw) {
		controller_require(controller, RULE_SELECT_HOLD,
				   !controller->strobing &&
				   now - controller->fell_at >= SELECT_HOLD_NS);
		controller->select_changed_at = now;
	}
	if (pins.data != old.data) {
		controller_require(controller, RULE_DATA_HOLD,
				   old.rw || now - controller->fell_at >= DATA_HOLD_NS);
		controller->data_changed_at = now;
	}

	controller->pins = pins;
	if (pins.e && !old.e)
		e_rises(controller, now);
	controller_require(controller, RULE_CONTENTION,
			   !(controller_driven_lines(controller) & pins.driven));
}
