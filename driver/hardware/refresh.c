// SPDX-License-Identifier: GPL-2.0-only
/*
 * The periodic refresh, which repairs whatever electrical noise has done to the display.
 *
 * A refresh first resynchronises the controllers. It then works through their RAM a few bytes at
 * a time. It marks those bytes as unknown in the shadow, and so they are sent again. On a healthy
 * display each byte is overwritten by the same value, and nothing shows.
 *
 * If the display can be read, the bytes are read into the shadow instead, and only those that
 * turn out to be wrong are sent.
 *
 * The work is done in slices of about 2 ms, so that new text need not wait for all of it. A
 * slice is made of steps, and a step covers a few bytes.
 */
#include <linux/bits.h>
#include <linux/string.h>

#include "hardware/refresh.h"

/*
 * The length of a slice. New text may already have to wait about twice this long for a resync,
 * which cannot be divided.
 */
#define ST7066_REFRESH_SLICE_US		2000

/*
 * The bytes in one step of a slice. A step cannot be divided either, so it is kept small: on an
 * I2C port expander, reading four bytes already takes as long as a resync.
 */
#define ST7066_REFRESH_STEP_BYTES	4

/*
 * A step is known by the index of its first byte in RAM. One extra step comes before the others,
 * and restores the display shift. This is its index.
 */
#define ST7066_REFRESH_SHIFT_INDEX	(-ST7066_REFRESH_STEP_BYTES)

static int st7066_refresh_resync(struct st7066_panel *panel)
{
	struct st7066_bus *bus = panel->ctl.bus;
	int ret;

	ret = bus->ops->setup(bus);
	if (ret)
		return ret;

	if (bus->readable) {
		ret = st7066_panel_get_answer(panel);
		if (ret < 0)
			return ret;
		if (ret == ST7066_ANSWER_RIGHT)
			return 0;
	}
	return st7066_panel_resync(panel, ST7066_RESYNC_REFRESH);
}

/*
 * The caller then alternates paints and st7066_refresh_continue(), while panel->refreshing is
 * set.
 */
int st7066_refresh_begin(struct st7066_panel *panel)
{
	unsigned int controller;
	int ret;

	panel->refreshing = true;
	panel->refresh_index = ST7066_REFRESH_SHIFT_INDEX;

	/* The modes cannot be read back, so the next paint must always send them. */
	for (controller = 0; controller < ST7066_MAX_CONTROLLERS; controller++) {
		struct st7066_frame *shadow = &panel->shadows[controller];

		shadow->function = ST7066_ANY;
		shadow->entry_mode = ST7066_ANY;
		shadow->control = ST7066_ANY;
		shadow->address = ST7066_ANY;
	}

	ret = st7066_refresh_resync(panel);
	return st7066_panel_end_io(panel, ret);
}

static bool st7066_refresh_bytes_are_used(const struct st7066_frame *frame, unsigned int index)
{
	unsigned int i;

	for (i = 0; i < ST7066_REFRESH_STEP_BYTES; i++)
		if (frame->ram[index + i] != ST7066_ANY)
			return true;
	return false;
}

static int st7066_refresh_read_shadow(struct st7066_panel *panel, unsigned int controller,
				      unsigned int index)
{
	u16 *shadow = &panel->shadows[controller].ram[index];
	u8 bytes[ST7066_REFRESH_STEP_BYTES];
	unsigned int i;
	int ret;

	ret = st7066_panel_read_ram(panel, controller, index, bytes, sizeof(bytes));
	if (ret)
		return ret;

	for (i = 0; i < sizeof(bytes); i++) {
		/* Some compatible controllers store only the five bits that are dots. */
		if (index + i >= ST7066_CGRAM_INDEX)
			bytes[i] &= GENMASK(ST7066_GLYPH_WIDTH - 1, 0);
		if (shadow[i] != bytes[i] && shadow[i] != ST7066_ANY)
			panel->repairs++;
		shadow[i] = bytes[i];
	}
	return 0;
}

static int st7066_refresh_invalidate(struct st7066_panel *panel, unsigned int controller, int index)
{
	struct st7066_frame *shadow = &panel->shadows[controller];

	/* The display shift cannot be read back. */
	if (index == ST7066_REFRESH_SHIFT_INDEX) {
		shadow->shift = ST7066_ANY;
		return 0;
	}

	if (panel->ctl.bus->readable &&
	    st7066_refresh_bytes_are_used(&panel->target.frames[controller], index))
		return st7066_refresh_read_shadow(panel, controller, index);

	memset16(&shadow->ram[index], ST7066_ANY, ST7066_REFRESH_STEP_BYTES);
	return 0;
}

static bool st7066_refresh_is_done(const struct st7066_panel *panel)
{
	return panel->refresh_index >= ST7066_RAM_SIZE;
}

static int st7066_refresh_step(struct st7066_panel *panel)
{
	unsigned int controller;
	int ret;

	for (controller = 0; controller < panel->ctl.count; controller++) {
		ret = st7066_refresh_invalidate(panel, controller, panel->refresh_index);
		if (ret)
			return ret;
	}
	panel->refresh_index += ST7066_REFRESH_STEP_BYTES;

	return st7066_panel_send_changes(panel, st7066_refresh_is_done(panel));
}

/* Do one slice. The caller must have painted the display since the previous one. */
int st7066_refresh_continue(struct st7066_panel *panel)
{
	ktime_t end = ktime_add_us(ktime_get(), ST7066_REFRESH_SLICE_US);
	const struct st7066_bus *bus = panel->ctl.bus;
	int ret;

	/*
	 * Measure the slice by the time when the controllers will be ready. Unlike the present
	 * time, that includes I2C bytes that are still queued.
	 */
	do {
		ret = st7066_refresh_step(panel);
	} while (!ret && !st7066_refresh_is_done(panel) &&
		 ktime_before(st7066_bus_ready_at(bus, ST7066_ALL_CONTROLLERS), end));

	ret = st7066_panel_end_io(panel, ret);
	if (st7066_refresh_is_done(panel))
		panel->refreshing = false;
	return ret;
}
