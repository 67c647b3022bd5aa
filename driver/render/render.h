/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_RENDER_H
#define ST7066_RENDER_H

#include <linux/types.h>

#include "render/frame.h"
#include "render/slots.h"
#include "terminal/screen.h"

/**
 * struct st7066_render - what is kept from one paint to the next; it starts as all zero
 * @slots: which glyphs of the font occupy the slots
 * @cursor: for the caller, the st7066_geometry_index() of the cursor, even if it is hidden
 */
struct st7066_render {
	struct st7066_slots slots;
	u8 cursor;
};

void st7066_render(struct st7066_render *render, const struct st7066_screen *screen,
		   struct st7066_frame frames[ST7066_MAX_CONTROLLERS]);

#endif
