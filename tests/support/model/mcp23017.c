// SPDX-License-Identifier: GPL-2.0-only
/*
 * The registers and pins of a simulated MCP23017, the I2C expander on Adafruit's LCD plate.
 *
 * Each register exists twice: port A's is at an even address, and port B's is at the next one.
 * That is the layout after power-on. The chip's other layout (IOCON.BANK) and its interrupts are
 * not modelled. The register values have not been checked against the datasheet.
 *
 * An input with neither a pull-up nor a pressed key floats on a real chip. Here it reads
 * low, like a pressed key, so that a test notices a missing pull-up, unless a test has
 * charged it.
 */
#include "mcp23017.h"

/* These are port A's registers, under the names that the datasheet gives them. */
#define IODIR		0x00	/* a set bit makes a pin an input */
#define IPOL		0x02	/* a set bit inverts what is read from an input */
#define IOCON		0x0a	/* the configuration, which both ports share */
#define GPPU		0x0c	/* a set bit gives an input a pull-up */
#define GPIO		0x12	/* a read gives the pins, and a write goes to OLAT */
#define OLAT		0x14	/* the output latch */

/* This bit of a register's address selects port B. */
#define PORT_B		0x01
/* With this bit of IOCON, the pointer alternates between the two ports of one register. */
#define SEQOP		0x20

static uint16_t both_ports(const struct mcp23017 *mcp, uint8_t reg)
{
	return mcp->registers[reg] | mcp->registers[reg | PORT_B] << MCP23017_PORT_B_SHIFT;
}

void mcp23017_power_on(struct mcp23017 *mcp)
{
	memset(mcp->registers, 0, sizeof(mcp->registers));
	mcp->registers[IODIR] = 0xff;
	mcp->registers[IODIR | PORT_B] = 0xff;
	mcp->pointer = 0;
}

uint16_t mcp23017_outputs(const struct mcp23017 *mcp)
{
	return ~both_ports(mcp, IODIR);
}

uint16_t mcp23017_low_outputs(const struct mcp23017 *mcp)
{
	return mcp23017_outputs(mcp) & ~both_ports(mcp, OLAT);
}

static uint16_t read_pins(const struct mcp23017 *mcp)
{
	uint16_t high = (both_ports(mcp, GPPU) | mcp->charged) & ~mcp->grounded;
	uint16_t inputs = high ^ both_ports(mcp, IPOL);
	uint16_t outputs = mcp23017_outputs(mcp);

	return (both_ports(mcp, OLAT) & outputs) | (inputs & ~outputs);
}

static void advance_pointer(struct mcp23017 *mcp)
{
	if (mcp->registers[IOCON] & SEQOP)
		mcp->pointer ^= PORT_B;
	else
		mcp->pointer = (mcp->pointer + 1) % MCP23017_REGISTERS;
}

void mcp23017_write(struct mcp23017 *mcp, uint8_t byte)
{
	uint8_t reg = mcp->pointer & ~PORT_B;
	uint8_t port = mcp->pointer & PORT_B;

	if (reg == IOCON) {
		mcp->registers[IOCON] = byte;
		mcp->registers[IOCON | PORT_B] = byte;
	} else if (reg == GPIO) {
		mcp->registers[OLAT | port] = byte;
	} else if (reg < MCP23017_REGISTERS) {
		mcp->registers[reg | port] = byte;
	}
	mcp->charged &= ~mcp23017_low_outputs(mcp);
	advance_pointer(mcp);
}

uint8_t mcp23017_read(struct mcp23017 *mcp)
{
	uint8_t address = mcp->pointer;

	advance_pointer(mcp);
	if (address == GPIO)
		return read_pins(mcp);
	if (address == (GPIO | PORT_B))
		return read_pins(mcp) >> MCP23017_PORT_B_SHIFT;
	return address < MCP23017_REGISTERS ? mcp->registers[address] : 0;
}
