/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_FRAME_H
#define ST7066_FRAME_H

#include <linux/string.h>
#include <linux/types.h>

#include "render/instruction.h"
#include "terminal/cgram.h"

/*
 * In a frame, this value means that it does not matter what the controller holds. In a
 * shadow, it means that the driver does not know.
 */
#define ST7066_ANY		0xffff

/* The owner of a slot that holds a user's glyph. No glyph of the font has this ID. */
#define ST7066_OWNER_USER	0x8000

/**
 * struct st7066_frame - the state of one controller, as a frame or as a shadow
 * @ram: the bytes of DDRAM, followed by those of CGRAM
 * @slot_owner: for each CGRAM character code, the ID of the font glyph that it shows,
 *	or %ST7066_OWNER_USER
 * @function: the Function Set instruction, without the flag for the bus width
 * @entry_mode: the Entry Mode Set instruction
 * @control: the Display ON/OFF Control instruction
 * @shift: how many columns the text is shifted to the left
 * @address: the address counter, as an index into @ram. The cursor is shown there.
 *
 * Any of these values can be %ST7066_ANY, which is why they are wider than a byte.
 */
struct st7066_frame {
	u16 ram[ST7066_RAM_SIZE];
	u16 slot_owner[ST7066_CGRAM_CODES];
	u16 function;
	u16 entry_mode;
	u16 control;
	u16 shift;
	u16 address;
};

static inline bool st7066_frame_two_line(const struct st7066_frame *frame)
{
	return frame->function & ST7066_FUNCTION_TWO_LINE;
}

/* Set every value to ST7066_ANY. Both of its bytes are the same, so memset() can do that. */
static inline void st7066_frame_forget(struct st7066_frame *frame)
{
	memset(frame, ST7066_ANY & 0xff, sizeof(*frame));
}

#endif
