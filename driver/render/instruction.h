/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The controller's instructions.
 *
 * The codes are from section 8.1, "Instruction Table", of the datasheet of the Focus LCDs
 * C162C-BW-LW65. Each instruction's flags are indented below it.
 */
#ifndef ST7066_INSTRUCTION_H
#define ST7066_INSTRUCTION_H

#include <linux/bits.h>
#include <linux/types.h>

#include "geometry.h"

#define ST7066_HOME			0x02	/* go to address 0, and undo any shift */
#define ST7066_ENTRY_MODE		0x04
#define   ST7066_ENTRY_INCREMENT	BIT(1)	/* the address goes up after each byte */
#define ST7066_CONTROL			0x08
#define   ST7066_CONTROL_DISPLAY	BIT(2)	/* the display is on */
#define   ST7066_CONTROL_CURSOR		BIT(1)	/* show the cursor as an underline */
#define   ST7066_CONTROL_BLINK		BIT(0)	/* show the cursor as a blinking block */
#define ST7066_SHIFT			0x10	/* move sideways by one column */
#define   ST7066_SHIFT_DISPLAY		BIT(3)	/* move all the text, not just the cursor */
#define   ST7066_SHIFT_RIGHT		BIT(2)
#define ST7066_FUNCTION			0x20
#define   ST7066_FUNCTION_8_BIT		BIT(4)	/* use 8 data lines, not 4 */
#define   ST7066_FUNCTION_TWO_LINE	BIT(3)	/* DDRAM is two lines of 40, not one of 80 */
#define   ST7066_FUNCTION_TALL_FONT	BIT(2)	/* a character has 5x11 dots, not 5x8 */
#define ST7066_SET_CGRAM		0x40	/* go to the CGRAM address in bits 0 to 5 */
#define ST7066_SET_DDRAM		0x80	/* go to the DDRAM address in bits 0 to 6 */

/* This ninth bit stands for the RS (register select) pin. It makes the byte data for RAM. */
#define ST7066_DATA			0x100

/* A read with RS low returns the busy flag and the address counter. */
#define ST7066_STATUS_BUSY		BIT(7)
#define ST7066_STATUS_ADDRESS		GENMASK(6, 0)

/* In two-line mode, the second line starts at this DDRAM address (section 8.2.8). */
#define ST7066_SECOND_LINE		0x40

#define ST7066_CGRAM_INDEX		ST7066_DDRAM_SIZE
#define ST7066_RAM_SIZE			(ST7066_DDRAM_SIZE + ST7066_CGRAM_SIZE)

static inline u8 st7066_set_address_instruction(unsigned int index, bool two_line)
{
	if (index >= ST7066_CGRAM_INDEX)
		return ST7066_SET_CGRAM | (index - ST7066_CGRAM_INDEX);
	if (two_line && index >= ST7066_HALF_DDRAM)
		return ST7066_SET_DDRAM | ST7066_SECOND_LINE | (index - ST7066_HALF_DDRAM);
	return ST7066_SET_DDRAM | index;
}

#endif
