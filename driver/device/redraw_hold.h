/* SPDX-License-Identifier: GPL-2.0-only */
/* The redraw hold keeps a half-written screen off the display. */
#ifndef ST7066_REDRAW_HOLD_H
#define ST7066_REDRAW_HOLD_H

#include <linux/ktime.h>

#include "device/worker.h"
#include "terminal/state.h"

struct file;

/**
 * struct st7066_hold - the state of the redraw hold; protected by the display's lock
 * @file: the file that is in the middle of a redraw, or NULL if nothing is being held.
 *	The pointer is only compared, never followed.
 * @deadline: the time at which the hold ends, even if the redraw has not
 * @screen: the old screen, which the display shows during the hold
 * @seqno: the sequence number of the last change that @screen includes
 * @before_change: a copy of the real screen from just before the latest write or ioctl
 */
struct st7066_hold {
	const struct file *file;
	ktime_t deadline;
	struct st7066_screen screen;
	u32 seqno;
	struct st7066_screen before_change;
};

void st7066_hold_before_change(struct st7066_hold *hold, struct st7066_screen *screen);
void st7066_hold_after_change(struct st7066_hold *hold, const struct st7066_screen *screen,
			      const struct file *file, bool ends_in_newline, u32 seqno);
bool st7066_hold_end(struct st7066_hold *hold, const struct file *file);
const struct st7066_screen *st7066_hold_get_screen(struct st7066_hold *hold,
						   struct st7066_paint_request *request);

#endif
