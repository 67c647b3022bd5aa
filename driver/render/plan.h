/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_PLAN_H
#define ST7066_PLAN_H

#include <linux/types.h>

#include "render/frame.h"

/*
 * A pass goes through n bytes of RAM in order, and writes those that must change. It needs at
 * most n + 1 instructions, because it sets the address once at the start, and again only after
 * it has skipped a byte, which saved an instruction.
 */
#define ST7066_PLAN_MAX_PASS(n)	((n) + 1)

/* A plan shifts the shorter way round, and the longest line is the whole of DDRAM. */
#define ST7066_PLAN_MAX_SHIFT	(ST7066_DDRAM_SIZE / 2)

/* This leaves room for setting the modes, for Return Home and for placing the cursor. */
#define ST7066_PLAN_MAX_OTHER	8

/* The three passes are steps 3 to 5 in plan.c. */
#define ST7066_PLAN_MAX	(2 * ST7066_PLAN_MAX_PASS(ST7066_DDRAM_SIZE) + \
			 ST7066_PLAN_MAX_PASS(ST7066_CGRAM_SIZE) + \
			 ST7066_PLAN_MAX_SHIFT + ST7066_PLAN_MAX_OTHER)

/**
 * struct st7066_plan - the instructions to send to one controller
 * @length: the number of instructions
 * @instructions: the bytes to send, in order; a byte for RAM also has %ST7066_DATA set
 */
struct st7066_plan {
	unsigned int length;
	u16 instructions[ST7066_PLAN_MAX];
};

void st7066_plan(struct st7066_plan *plan, struct st7066_frame *shadow,
		 const struct st7066_frame *frame, bool place_cursor);

#endif
