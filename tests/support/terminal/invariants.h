/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A paint brings the simulated display up to date with the text that the driver holds in
 * memory. This file declares a way to paint while checking the invariants, which are the rules
 * that every paint must keep. invariants.c lists them.
 *
 * A pipeline holds the driver's state and the simulated display. A slot is the place for one
 * glyph in a controller's glyph memory, and a frame is what a controller should hold.
 */
#ifndef TERMINAL_INVARIANTS_H
#define TERMINAL_INVARIANTS_H

#include "pipeline.h"

/*
 * This records what the previous paint left on the display. It starts as all zero. The driver
 * shows a character that the ROM lacks by loading a glyph of its own font into a slot, and may
 * use any slot that the user has not taken.
 */
struct last_paint {
	bool painted;				/* there has been a paint */
	unsigned int available_slots;		/* the mask of the slots that the font could use */
	u16 drawn[ST7066_CGRAM_CODES];		/* the ID of each slot's visible font glyph, or 0 */
};

/* Paint as pipeline_paint() does. Return the first invariant that failed, in words, or NULL. */
const char *paint_and_check(struct last_paint *last, struct pipeline *pipeline);
/* Return true if the simulated controller holds everything that @frame specifies. */
bool controller_holds_frame(const struct controller *controller, const struct st7066_frame *frame);

#endif
