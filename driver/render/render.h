/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Rendering turns the screen (the terminal's Unicode text and state) into a frame for each
 * controller. A frame is everything that the controller should hold.
 */
#ifndef ST7066_RENDER_H
#define ST7066_RENDER_H

#include <linux/types.h>

#include "render/frame.h"
#include "render/slots.h"
#include "terminal/screen.h"

/**
 * struct st7066_render - what is kept from one frame to the next; it starts as all zero
 * @slots: which glyphs (dot patterns) of the driver's font occupy the few places, or "slots",
 *	in the controller's glyph memory
 * @cursor: a result for the caller: the cursor's index in the controller's text memory, even
 *	if the cursor is hidden. On a display with two controllers, the second one's indexes
 *	follow those of the first.
 */
struct st7066_render {
	struct st7066_slots slots;
	u8 cursor;
};

void st7066_render(struct st7066_render *render, const struct st7066_screen *screen,
		   struct st7066_frame frames[ST7066_MAX_CONTROLLERS]);

#endif
