// SPDX-License-Identifier: GPL-2.0-only
/*
 * The four simulated chips that connect a display to an I2C bus. The simulated adapter
 * hands them one byte at a time. A byte takes effect at its acknowledge, and none of the
 * chips stretches the clock.
 *
 * - A PCF8574 is an expander whose pins start high. A high pin is only pulled up, so the
 *   display can pull it low, and that is how the host reads the display.
 * - An MCP23008 is an expander with registers. Its pins start as inputs.
 * - An MCP23017 is like two MCP23008s in one chip, called ports A and B. The display is on
 *   port B. The chip's registers are in mcp23017.c.
 * - An AiP31068 is the display's controller itself. It acknowledges a byte even when it
 *   is too busy to act on it.
 */
#include "target.h"

#define ALL_PINS	0xff
/* The host reads this when no chip pulls the data line of the bus low. */
#define NO_ANSWER	0xff

/* These are the MCP23008's registers, under the names that its datasheet gives them. */
#define MCP_IODIR	0x00	/* a set bit makes a pin an input */
#define MCP_IOCON	0x05	/* the configuration */
#define MCP_GPIO	0x09	/* a read gives the pins, and a write goes to OLAT */
#define MCP_OLAT	0x0a	/* the output latch, which is the last register */
/* This bit of IOCON stops the register pointer from advancing after each byte. */
#define MCP_SEQOP	0x20

/* These are the bits of the control byte that starts a write to an AiP31068. */
#define AIP_ONE_BYTE	0x80	/* one byte follows, and then another control byte */
#define AIP_RAM		0x40	/* the bytes are data for RAM, not instructions */
/* This figure is second-hand: it has not been checked against the AiP31068's datasheet. */
#define AIP_POWER_ON_NS	50000000

static uint32_t pins_to_lines(const struct target *target, uint8_t pins)
{
	uint32_t lines = 0;
	unsigned int pin;

	for (pin = 0; pin < TARGET_PINS; pin++)
		if (pins & (1U << pin))
			lines |= BOARD_LINE(target->lines[pin]);
	/* A pin that is not connected has the line LINE_COUNT. */
	return lines & ~BOARD_LINE(LINE_COUNT);
}

static uint8_t port_b(uint16_t mcp23017_pins)
{
	return mcp23017_pins >> MCP23017_PORT_B_SHIFT;
}

uint32_t target_driven(const struct target *target)
{
	switch (target->kind) {
	case TARGET_PCF8574:
		/* A data line that is high is only pulled up, so it is not driven. */
		return pins_to_lines(target, ALL_PINS) &
		       ~(pins_to_lines(target, target->port) & BOARD_DATA_LINES);
	case TARGET_MCP23008:
		return pins_to_lines(target, ~target->registers[MCP_IODIR]);
	case TARGET_MCP23017:
		/*
		 * The board takes an R/W that is not driven to be grounded. On Adafruit's
		 * LCD plate, which has this chip, the controller's pull-up holds it high
		 * instead. So R/W always counts as driven.
		 */
		return pins_to_lines(target, port_b(mcp23017_outputs(&target->mcp23017))) |
		       BOARD_LINE(LINE_RW);
	case TARGET_AIP31068:
	default:
		return 0;
	}
}

uint32_t target_levels(const struct target *target)
{
	uint8_t pins;

	if (target->kind == TARGET_PCF8574)
		pins = target->port;
	else if (target->kind == TARGET_MCP23017)
		pins = ~port_b(mcp23017_low_outputs(&target->mcp23017));
	else
		pins = target->registers[MCP_OLAT];
	return pins_to_lines(target, pins) ^ target->inverted;
}

static void drive_board(const struct target *target, struct board *board, uint64_t now)
{
	uint32_t broken[BOARD_CONTROLLERS][RULE_COUNT];
	unsigned int controller;

	for (controller = 0; target->ignore_rules && controller < BOARD_CONTROLLERS; controller++)
		memcpy(broken[controller], board->controllers[controller].broken,
		       sizeof(broken[controller]));

	board_drive(board, now, target_levels(target), target_driven(target));

	for (controller = 0; target->ignore_rules && controller < BOARD_CONTROLLERS; controller++)
		memcpy(board->controllers[controller].broken, broken[controller],
		       sizeof(broken[controller]));
}

void target_power_on(struct target *target)
{
	target->hung = false;
	target->addressed = false;
	target->port = ALL_PINS;
	target->pointer = 0;
	memset(target->registers, 0, sizeof(target->registers));
	target->registers[MCP_IODIR] = ALL_PINS;
	mcp23017_power_on(&target->mcp23017);
}

/*
 * Begin an I2C message, and return whether the chip acknowledges its address. The first byte
 * that is then written is a "header": a register's address for an MCP chip, or a control byte
 * for an AiP31068. A PCF8574 has no header.
 */
bool target_start(struct target *target, struct board *board, uint64_t now)
{
	target->started_at = now;
	target->expects_header = true;
	target->addressed = !target->unplugged && !target->hung &&
			    (target->kind != TARGET_AIP31068 || board->powered);
	return target->addressed;
}

static void mcp23008_advance_pointer(struct target *target)
{
	if (!(target->registers[MCP_IOCON] & MCP_SEQOP))
		target->pointer = target->pointer == MCP_OLAT ? 0 : target->pointer + 1;
}

static void write_to_mcp23008(struct target *target, struct board *board, uint64_t now,
			      uint8_t byte)
{
	uint8_t reg = target->pointer == MCP_GPIO ? MCP_OLAT : target->pointer;
	uint8_t *registers = target->registers;

	if (target->expects_header) {
		target->expects_header = false;
		target->pointer = byte;
		return;
	}

	if (reg < TARGET_REGISTERS)
		registers[reg] = byte;
	mcp23008_advance_pointer(target);
	drive_board(target, board, now);

	/*
	 * After a reset, bytes that were meant for the pins land in other registers. So
	 * broken rules count again only once the host has made every pin an output, set
	 * SEQOP, and written to the pins.
	 */
	if (reg == MCP_OLAT && !registers[MCP_IODIR] && (registers[MCP_IOCON] & MCP_SEQOP))
		target->ignore_rules = false;
}

static void write_to_mcp23017(struct target *target, struct board *board, uint64_t now,
			      uint8_t byte)
{
	if (target->expects_header) {
		target->expects_header = false;
		target->mcp23017.pointer = byte;
		return;
	}

	mcp23017_write(&target->mcp23017, byte);
	drive_board(target, board, now);
	target->ignore_rules = false;
}

/* Returns whether the chip acknowledges @byte. */
static bool write_to_aip31068(struct target *target, struct board *board, uint64_t now,
			      uint8_t byte)
{
	struct controller *controller = &board->controllers[0];
	bool started = now - controller->powered_at >= AIP_POWER_ON_NS;

	/* A chip that has lost power during the transfer no longer acknowledges. */
	if (!board->powered || controller->powered_at > target->started_at)
		return false;

	if (target->expects_header) {
		target->expects_header = false;
		target->control = byte;
		return true;
	}

	target->expects_header = target->control & AIP_ONE_BYTE;
	if (controller_require(controller, RULE_POWER_ON, started) &&
	    controller_require(controller, RULE_BUSY, now >= controller->busy_until)) {
		controller_require(controller, RULE_INIT_WAIT, now >= controller->init_until);
		controller_execute(controller, now, target->control & AIP_RAM, byte);
	}
	return true;
}

bool target_write(struct target *target, struct board *board, uint64_t now, uint8_t byte)
{
	if (!target->addressed)
		return false;

	switch (target->kind) {
	case TARGET_PCF8574:
		target->port = byte;
		drive_board(target, board, now);
		target->ignore_rules = false;
		return true;
	case TARGET_MCP23008:
		write_to_mcp23008(target, board, now, byte);
		return true;
	case TARGET_MCP23017:
		write_to_mcp23017(target, board, now, byte);
		return true;
	case TARGET_AIP31068:
	default:
		return write_to_aip31068(target, board, now, byte);
	}
}

static uint8_t read_pins(const struct target *target, struct board *board, uint64_t now)
{
	uint32_t lines = board_sense(board, now) ^ target->inverted;
	unsigned int pin;
	uint8_t pins = 0;

	for (pin = 0; pin < TARGET_PINS; pin++)
		if (lines & BOARD_LINE(target->lines[pin]))
			pins |= 1U << pin;
	return pins;
}

uint8_t target_read(struct target *target, struct board *board, uint64_t now)
{
	uint8_t reg = target->pointer;

	if (!target->addressed)
		return NO_ANSWER;

	switch (target->kind) {
	case TARGET_PCF8574:
		return read_pins(target, board, now);
	case TARGET_MCP23008:
		mcp23008_advance_pointer(target);
		if (reg == MCP_GPIO)
			return read_pins(target, board, now);
		return reg < TARGET_REGISTERS ? target->registers[reg] : 0;
	case TARGET_MCP23017:
		return mcp23017_read(&target->mcp23017);
	case TARGET_AIP31068:
	default:
		/* A read can hang a real AiP31068, so every read breaks a rule and hangs. */
		controller_require(&board->controllers[0], RULE_WRITE_ONLY, false);
		target->hung = true;
		return NO_ANSWER;
	}
}

/*
 * Every fault resets the chip, which moves its pins. Broken rules are not counted for those
 * edges, nor for the ones that the host must make to get the pins back to a known state.
 */
void target_inject(struct target *target, struct board *board, uint64_t now,
		   enum target_fault fault)
{
	board->disturbed = true;
	target->unplugged = fault == TARGET_UNPLUG;
	target->ignore_rules = true;
	target_power_on(target);
	drive_board(target, board, now);

	if (fault == TARGET_UNPLUG || fault == TARGET_PLUG)
		board_inject(board, now, FAULT_UNPLUG, target->unplugged);
	else if (fault == TARGET_DIP || target->kind == TARGET_AIP31068)
		board_inject(board, now, FAULT_BROWNOUT, FAULT_NO_ARGUMENT);
}
