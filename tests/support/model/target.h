/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The simulated chips that connect a display to an I2C bus. "Target" is the I2C specification's
 * word for a device that the host addresses.
 */
#ifndef MODEL_TARGET_H
#define MODEL_TARGET_H

#include "board.h"
#include "mcp23017.h"

#define TARGET_PINS		8
#define TARGET_REGISTERS	11	/* in an MCP23008 */

enum target_kind {
	TARGET_PCF8574,
	TARGET_MCP23008,
	TARGET_AIP31068,
	TARGET_MCP23017,
};

enum target_fault {
	TARGET_RESET,		/* the I2C chip alone loses power for a moment */
	TARGET_DIP,		/* the I2C chip and the display both lose power for a moment */
	TARGET_UNPLUG,		/* both are disconnected until TARGET_PLUG */
	TARGET_PLUG,
	TARGET_FAULT_COUNT,
};

/* This holds no pointers, so that it can be copied to a test program. */
struct target {
	uint32_t kind;			/* an enum target_kind */
	uint32_t lines[TARGET_PINS];	/* the board's line for each pin; LINE_COUNT for none */
	uint32_t inverted;		/* the set of lines that a transistor inverts */
	uint64_t started_at;		/* when the present transfer began */
	bool unplugged;
	bool hung;			/* an AiP31068 has been read, and no longer answers */
	/*
	 * The host is not to blame when an injected fault moves the pins, so this flag suspends
	 * the count from the fault until the host has set the pins again.
	 */
	bool ignore_rules;
	bool addressed;			/* the chip acknowledged its address, and still has power */
	bool expects_header;		/* the next byte is a register number or a control byte */
	uint8_t port;			/* a PCF8574's outputs */
	uint8_t control;		/* an AiP31068's last control byte */
	uint8_t pointer;		/* the MCP23008 register that the next byte is for */
	uint8_t registers[TARGET_REGISTERS];
	struct mcp23017 mcp23017;
};

void target_power_on(struct target *target);
uint32_t target_driven(const struct target *target);
uint32_t target_levels(const struct target *target);

bool target_start(struct target *target, struct board *board, uint64_t now);
bool target_write(struct target *target, struct board *board, uint64_t now, uint8_t byte);
uint8_t target_read(struct target *target, struct board *board, uint64_t now);
void target_inject(struct target *target, struct board *board, uint64_t now,
		   enum target_fault fault);

#endif
