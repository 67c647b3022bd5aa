/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A simulated display's circuit board: one or two controllers, the lines that connect them to
 * the host, and the faults that a test can inject there.
 */
#ifndef MODEL_BOARD_H
#define MODEL_BOARD_H

#include "controller.h"

#define BOARD_CONTROLLERS	2

/* These are the connector's lines. The simulated GPIO chips number theirs the same way. */
enum board_line {
	LINE_DB0,
	LINE_DB1,
	LINE_DB2,
	LINE_DB3,
	LINE_DB4,
	LINE_DB5,
	LINE_DB6,
	LINE_DB7,
	LINE_RS,
	LINE_RW,
	LINE_E1,
	LINE_E2,
	LINE_BACKLIGHT,
	LINE_POWER,
	LINE_COUNT,
};

#define BOARD_LINE(line)	(1U << (line))
#define BOARD_DATA_LINES	0xffU
#define BOARD_ENABLE_LINES	(BOARD_LINE(LINE_E1) | BOARD_LINE(LINE_E2))

enum board_fault {
	/* These happen at once. FAULT_SCRAMBLE_* take FAULT_SEED(). */
	FAULT_STRAY_PULSE,	/* noise makes an extra strobe */
	FAULT_WRONG_WIDTH,	/* the controller swaps between a 4-bit and an 8-bit bus */
	FAULT_SCRAMBLE_RAM,	/* the text and the glyphs become random */
	FAULT_SCRAMBLE_MODES,	/* the settings, the address and the shift become random */
	FAULT_BROWNOUT,		/* the supply dips, and both controllers reset */

	/* These spoil one strobe, and take FAULT_AFTER(). */
	FAULT_LOST_PULSE,
	FAULT_FLIP_RS,
	FAULT_FLIP_DATA,	/* this also takes FAULT_ON() */

	/* This takes what the host does to its inputs, FAULT_PULLED_*, or else FAULT_OVER. */
	FAULT_UNPLUG,

	/* These take the set of faulty data lines, or FAULT_OVER. */
	FAULT_STUCK_LOW,
	FAULT_STUCK_HIGH,
	FAULT_SHORT,		/* the lines touch each other */
	FAULT_OPEN,		/* the wires are broken; RS can be among them */

	/* This puts a controller's bus interface into the BOARD_BUS_* state in the argument. */
	FAULT_BUS_STATE,
	FAULT_COUNT,
};

#define BOARD_BUS_8_BIT		0
#define BOARD_BUS_4_BIT		1
/* This value plus n is a 4-bit bus that has received n as the first nibble of a byte. */
#define BOARD_BUS_HALF_BYTE	2
#define BOARD_BUS_STATES	(BOARD_BUS_HALF_BYTE + 16)

/* Add this flag to the argument of a one-time fault to aim it at the second controller. */
#define FAULT_SECOND_CONTROLLER	0x80000000U

#define FAULT_NO_ARGUMENT	0
#define FAULT_SEED(seed)	(seed)
#define FAULT_AFTER(strobes)	(strobes)
#define FAULT_ON(data_line)	((data_line) << 8)
#define FAULT_OVER		0
#define FAULT_PULLED_UP		1
#define FAULT_PULLED_DOWN	2

/* Like struct controller, this holds no pointers, so that it can be copied to a test program. */
struct board {
	struct controller controllers[BOARD_CONTROLLERS];
	uint32_t levels;		/* the set of lines that the host sets high */
	uint32_t driven;		/* the set of lines that are the host's outputs */
	bool unplugged;
	bool pulled_down;		/* it was unplugged with FAULT_PULLED_DOWN */
	bool powered, backlight;
	bool disturbed;			/* there has been a fault since the mark */
	uint8_t stuck_low, stuck_high, shorted;	/* sets of faulty data lines */
	uint32_t open;			/* the set of broken wires */

	/* These describe a fault that spoils one strobe. */
	bool armed;			/* it has been injected and is not over yet */
	bool fault_active;		/* its strobe is in progress */
	uint8_t fault;			/* an enum board_fault */
	uint8_t strobes_to_fault;	/* how many good strobes come before it */
	uint8_t fault_controller;	/* the controller that it hits */
	uint32_t flipped_lines;		/* the set of lines that it inverts */

	/* These count events since the mark. */
	uint32_t e_edges, rw_rises;	/* an E line rose or fell; the R/W line rose */
	uint32_t fed_unpowered;		/* the host drove a line high while the supply was off */
};

void board_init(struct board *board, uint64_t now, uint32_t oscillator_khz, uint32_t levels,
		uint32_t driven);
void board_mark(struct board *board);
void board_drive(struct board *board, uint64_t now, uint32_t levels, uint32_t driven);
uint32_t board_sense(struct board *board, uint64_t now);
void board_inject(struct board *board, uint64_t now, enum board_fault fault, uint32_t argument);
uint32_t board_broken(const struct board *board, enum controller_rule rule);

#endif
