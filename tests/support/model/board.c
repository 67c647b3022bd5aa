// SPDX-License-Identifier: GPL-2.0-only
/*
 * The wires between the host computer and a simulated display's controllers, and the faults
 * that a test can inject into either.
 */
#include "board.h"

/*
 * These lines are high when the host does not drive them. The controller pulls up RS and
 * the data lines, and a supply that the host does not switch is taken to be always on.
 * R/W is not among them, because it is wired to ground when the host does not use it.
 */
#define PULLED_UP	(BOARD_DATA_LINES | BOARD_LINE(LINE_RS) | BOARD_LINE(LINE_POWER))

static uint32_t host_levels(const struct board *board)
{
	return (board->levels & board->driven) | (PULLED_UP & ~board->driven);
}

/* Shorted lines all read low if any one of them is low. */
static uint8_t apply_wire_faults(const struct board *board, uint8_t data)
{
	if (~data & board->shorted)
		data &= ~board->shorted;
	return (data & ~board->stuck_low) | board->stuck_high;
}

static struct controller_pins pins_at_controller(const struct board *board, unsigned int controller)
{
	bool pulse_lost = board->fault_active && controller == board->fault_controller &&
			  board->fault == FAULT_LOST_PULSE;
	uint32_t levels = host_levels(board);

	return (struct controller_pins){
		.e = (levels & BOARD_LINE(LINE_E1 + controller)) && !pulse_lost,
		.rs = (levels | board->open) & BOARD_LINE(LINE_RS),
		.rw = levels & BOARD_LINE(LINE_RW),
		.data = apply_wire_faults(board, levels) | board->open,
		.driven = board->driven & BOARD_DATA_LINES,
	};
}

static void power_on(struct board *board, uint64_t now)
{
	unsigned int controller;

	for (controller = 0; controller < BOARD_CONTROLLERS; controller++)
		controller_power_on(&board->controllers[controller], now,
				    pins_at_controller(board, controller));
}

/*
 * End a strobe with some lines flipped by noise. The controller's own copy of the pins
 * is changed too, so that it sees no edge and does not blame the host for bad timing.
 */
static void latch_flipped(struct board *board, uint64_t now, struct controller_pins pins)
{
	struct controller *controller = &board->controllers[board->fault_controller];

	if (board->flipped_lines & BOARD_LINE(LINE_RS))
		pins.rs = !pins.rs;
	pins.data ^= board->flipped_lines & BOARD_DATA_LINES;
	controller->pins.rs = pins.rs;
	controller->pins.data = pins.data;
	controller_set_pins(controller, now, pins);
	controller->pins = pins_at_controller(board, board->fault_controller);
}

static void update_controllers(struct board *board, uint64_t now)
{
	uint32_t levels = host_levels(board);
	bool supply_on = levels & BOARD_LINE(LINE_POWER);
	bool powered = supply_on && !board->unplugged;
	struct controller_pins pins;
	unsigned int controller;

	board->backlight = levels & BOARD_LINE(LINE_BACKLIGHT);
	/* A high line would feed current into a display whose supply is off, so count that. */
	if (!supply_on && (levels & board->driven & ~BOARD_LINE(LINE_BACKLIGHT)))
		board->fed_unpowered++;

	if (powered != board->powered)
		power_on(board, now);
	board->powered = powered;

	if (!powered)
		return;

	for (controller = 0; controller < BOARD_CONTROLLERS; controller++) {
		/*
		 * Skip a second controller that is not wired up. The simulation runs inside the
		 * driver's calls, so a benchmark would count the time spent here as the driver's.
		 */
		if (controller > 0 && !(board->driven & BOARD_LINE(LINE_E2)) &&
		    !board->controllers[controller].pins.e)
			break;

		pins = pins_at_controller(board, controller);
		if (board->fault_active && controller == board->fault_controller &&
		    board->flipped_lines && !pins.e)
			latch_flipped(board, now, pins);
		else
			controller_set_pins(&board->controllers[controller], now, pins);
	}
}

/* Make a new display. Its power comes on now, unless the host holds LINE_POWER low. */
void board_init(struct board *board, uint64_t now, uint32_t oscillator_khz, uint32_t levels,
		uint32_t driven)
{
	unsigned int controller;

	memset(board, 0, sizeof(*board));
	for (controller = 0; controller < BOARD_CONTROLLERS; controller++)
		board->controllers[controller].oscillator_khz = oscillator_khz;
	board->levels = levels;
	board->driven = driven;
	update_controllers(board, now);
}

/* The waiver in board_broken() ends here, unless a fault is still present or is waiting. */
void board_mark(struct board *board)
{
	unsigned int controller;

	for (controller = 0; controller < BOARD_CONTROLLERS; controller++)
		controller_mark(&board->controllers[controller]);
	board->disturbed = board->armed || board->unplugged ||
			   board->stuck_low || board->stuck_high || board->shorted || board->open;
	board->e_edges = 0;
	board->rw_rises = 0;
	board->fed_unpowered = 0;
}

void board_drive(struct board *board, uint64_t now, uint32_t levels, uint32_t driven)
{
	uint32_t fault_enable = BOARD_LINE(LINE_E1 + board->fault_controller);
	uint32_t before = host_levels(board);
	uint32_t after, rising;

	board->levels = levels;
	board->driven = driven;
	after = host_levels(board);
	rising = after & ~before;
	if ((before ^ after) & BOARD_ENABLE_LINES)
		board->e_edges++;
	if (rising & BOARD_LINE(LINE_RW))
		board->rw_rises++;

	/* A fault that spoils a strobe is active from the rise of E until its fall. */
	if (board->armed && (rising & fault_enable)) {
		if (board->strobes_to_fault == 0)
			board->fault_active = true;
		board->strobes_to_fault--;
	}
	update_controllers(board, now);
	if (board->fault_active && !(after & fault_enable)) {
		board->fault_active = false;
		board->armed = false;
	}
}

/* Return the set of lines that the host reads as high. */
uint32_t board_sense(struct board *board, uint64_t now)
{
	uint32_t levels = host_levels(board);
	uint8_t data = levels;
	unsigned int controller;

	for (controller = 0; board->powered && controller < BOARD_CONTROLLERS; controller++)
		data &= controller_sample(&board->controllers[controller], now) | board->open;

	/*
	 * The pull-ups are in the display, so an input reads low if its wire is broken, or
	 * if the display is unplugged and the host pulls its inputs down.
	 */
	data &= (board->pulled_down ? 0 : ~board->open) | board->driven;
	return (levels & ~BOARD_DATA_LINES) | apply_wire_faults(board, data);
}

/* This is a linear congruential generator, so the same seed always gives the same fault. */
static uint8_t next_random(uint32_t *seed)
{
	*seed = *seed * 1664525 + 1013904223;
	return *seed >> 24;
}

static void scramble_ram(struct controller *controller, uint32_t seed)
{
	unsigned int i;

	for (i = 0; i < CONTROLLER_DDRAM; i++)
		controller->ddram[i] = next_random(&seed);
	for (i = 0; i < CONTROLLER_CGRAM; i++)
		controller->cgram[i] = next_random(&seed);
}

static void scramble_modes(struct controller *controller, uint32_t seed)
{
	uint8_t bits = next_random(&seed);

	controller->two_line = bits & 0x01;
	controller->tall_font = bits & 0x02;
	controller->increment = bits & 0x04;
	controller->shift_on_write = bits & 0x08;
	controller->display = bits & 0x10;
	controller->cursor = bits & 0x20;
	controller->blink = bits & 0x40;
	controller->in_cgram = bits & 0x80;
	controller->address = next_random(&seed) % CONTROLLER_CGRAM;
	controller->shift = next_random(&seed) % CONTROLLER_DDRAM;
}

static void set_bus_state(struct controller *controller, unsigned int state)
{
	controller->eight_bit = state == BOARD_BUS_8_BIT;
	controller->low_nibble_next = state >= BOARD_BUS_HALF_BYTE;
	controller->high_nibble = (state - BOARD_BUS_HALF_BYTE) << 4;
}

/* Noise, not the host, makes this pulse on E, so the rules that it breaks do not count. */
static void stray_pulse(struct controller *controller, uint64_t now)
{
	struct controller_pins pins = controller->pins;
	uint64_t rose_at = controller->rose_at, fell_at = controller->fell_at;
	uint32_t broken[RULE_COUNT];

	memcpy(broken, controller->broken, sizeof(broken));
	pins.e = !pins.e;
	controller_set_pins(controller, now, pins);
	pins.e = !pins.e;
	controller_set_pins(controller, now, pins);

	memcpy(controller->broken, broken, sizeof(broken));
	controller->rose_at = rose_at;
	controller->fell_at = fell_at;
}

static unsigned int controller_of_fault(uint32_t argument)
{
	return (argument & FAULT_SECOND_CONTROLLER) ? 1 : 0;
}

static void arm_strobe_fault(struct board *board, enum board_fault fault, uint32_t argument)
{
	if (board->fault_active)
		return;

	board->armed = true;
	board->fault = fault;
	board->fault_controller = controller_of_fault(argument);
	board->strobes_to_fault = argument & 0xff;

	if (fault == FAULT_FLIP_RS)
		board->flipped_lines = BOARD_LINE(LINE_RS);
	else if (fault == FAULT_FLIP_DATA)
		board->flipped_lines = BOARD_LINE(LINE_DB0 + ((argument >> 8) & 7));
	else
		board->flipped_lines = 0;
}

void board_inject(struct board *board, uint64_t now, enum board_fault fault, uint32_t argument)
{
	struct controller *controller = &board->controllers[controller_of_fault(argument)];

	board->disturbed = true;
	switch (fault) {
	case FAULT_STRAY_PULSE:
		stray_pulse(controller, now);
		break;
	case FAULT_WRONG_WIDTH:
		set_bus_state(controller,
			      controller->eight_bit ? BOARD_BUS_4_BIT : BOARD_BUS_8_BIT);
		break;
	case FAULT_SCRAMBLE_RAM:
		scramble_ram(controller, argument);
		break;
	case FAULT_SCRAMBLE_MODES:
		scramble_modes(controller, argument);
		break;
	case FAULT_BROWNOUT:
		power_on(board, now);
		break;
	case FAULT_LOST_PULSE:
	case FAULT_FLIP_RS:
	case FAULT_FLIP_DATA:
		arm_strobe_fault(board, fault, argument);
		break;
	case FAULT_UNPLUG:
		board->unplugged = argument;
		board->pulled_down = argument == FAULT_PULLED_DOWN;
		update_controllers(board, now);
		break;
	case FAULT_STUCK_LOW:
		board->stuck_low = argument;
		break;
	case FAULT_STUCK_HIGH:
		board->stuck_high = argument;
		break;
	case FAULT_SHORT:
		board->shorted = argument;
		break;
	case FAULT_OPEN:
		board->open = argument;
		break;
	case FAULT_BUS_STATE:
	default:
		set_bus_state(controller, argument & 0xff);
		break;
	}
}

/* After a fault, the rules of the protocol are waived: see enum controller_rule. */
uint32_t board_broken(const struct board *board, enum controller_rule rule)
{
	if (board->disturbed && rule >= RULE_POWER_ON)
		return 0;
	return board->controllers[0].broken[rule] + board->controllers[1].broken[rule];
}
