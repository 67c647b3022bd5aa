// SPDX-License-Identifier: GPL-2.0-only
/*
 * The redraw hold keeps a half-written screen off the display.
 *
 * Programs redraw by clearing the screen and printing all of it again. A shell sends
 * printf '\fone\ntwo' as two writes, one for each line. If each write were shown at once,
 * the second row would be blank for a moment, and the display would flicker.
 *
 * So a write that clears the screen starts a hold if more text is likely to follow. That
 * is the case if the write ends in a newline, or prints nothing after the clear. The ioctl
 * CLEAR prints nothing, so it always starts one.
 *
 * During a hold, the real screen changes as usual, but the worker is given a copy of the
 * screen from before the clear. The hold ends after 10 ms, or sooner if the file is closed, is
 * synced, or makes an ioctl that uses the hardware. The worker then paints the real screen, and
 * sends only the characters that differ between the two complete screens.
 *
 * Every function in this file must be called with the display's lock taken.
 */
#include "device/redraw_hold.h"

/* The manual promises a hold of 10 ms at most. This leaves 0.2 ms for the worker to wake up. */
#define ST7066_REDRAW_HOLD_US	9800

/* It is known only afterwards whether a change starts a hold, so the screen is always saved. */
void st7066_hold_before_change(struct st7066_hold *hold, struct st7066_screen *screen)
{
	hold->before_change = *screen;
	screen->cleared = false;
}

/* @seqno is the number of the last change before this one. */
void st7066_hold_after_change(struct st7066_hold *hold, const struct st7066_screen *screen,
			      const struct file *file, bool ends_in_newline, u32 seqno)
{
	bool more_expected = !screen->printed || ends_in_newline;

	if (!screen->cleared || !more_expected)
		return;

	/*
	 * If a hold is already in force, this second clear means that the earlier redraw is
	 * complete, so that redraw becomes the screen to show. The exception is two clears
	 * with no text between them: the first hold then goes on, with its own deadline.
	 */
	if (!hold->file || hold->before_change.printed) {
		hold->screen = hold->before_change;
		hold->seqno = seqno;
		hold->deadline = ktime_add_us(ktime_get(), ST7066_REDRAW_HOLD_US);
	}
	hold->file = file;
}

/* End the hold if it is @file that is redrawing. Returns whether a hold was ended. */
bool st7066_hold_end(struct st7066_hold *hold, const struct file *file)
{
	if (hold->file != file)
		return false;

	hold->file = NULL;
	return true;
}

/*
 * Returns the old screen during a hold, or else NULL. @request then gets the old screen's
 * sequence number, so that fsync() goes on waiting for the later changes.
 */
const struct st7066_screen *st7066_hold_get_screen(struct st7066_hold *hold,
						   struct st7066_paint_request *request)
{
	if (!hold->file)
		return NULL;
	if (!ktime_before(request->now, hold->deadline)) {
		hold->file = NULL;
		return NULL;
	}

	request->seqno = hold->seqno;
	request->repaint_at = min(request->repaint_at, hold->deadline);
	return &hold->screen;
}
