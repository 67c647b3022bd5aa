/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated MCP23017. In a set of pins, bits 0 to 7 are port A and 8 to 15 are port B. */
#ifndef MODEL_MCP23017_H
#define MODEL_MCP23017_H

#include "controller.h"

#define MCP23017_REGISTERS	22
#define MCP23017_PORT_B_SHIFT	8

struct mcp23017 {
	uint8_t registers[MCP23017_REGISTERS];
	uint8_t pointer;	/* the register that the next byte is for */
	uint16_t grounded;	/* the set of pins that a pressed key connects to ground */
	uint16_t charged;	/* the set of pins that read high while they float */
};

void mcp23017_power_on(struct mcp23017 *mcp);

void mcp23017_write(struct mcp23017 *mcp, uint8_t byte);
uint8_t mcp23017_read(struct mcp23017 *mcp);

uint16_t mcp23017_outputs(const struct mcp23017 *mcp);
uint16_t mcp23017_low_outputs(const struct mcp23017 *mcp);

#endif
