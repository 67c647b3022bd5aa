/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TERMINAL_INVARIANTS_H
#define TERMINAL_INVARIANTS_H

#include "pipeline.h"

/* This records what the previous paint left on the display. It starts as all zero. */
struct last_paint {
	bool painted;				/* there has been a paint */
	unsigned int available_slots;		/* the mask of the slots that the font could use */
	u16 drawn[ST7066_CGRAM_CODES];		/* the ID of each slot's visible font glyph, or 0 */
};

const char *paint_and_check(struct last_paint *last, struct pipeline *pipeline);
bool controller_holds_frame(const struct controller *controller, const struct st7066_frame *frame);

#endif
