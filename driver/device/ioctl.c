// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ioctls of /dev/lcdN. The manual page st7066(4) describes each of them.
 *
 * The table near the end says what each ioctl needs and where its handler runs.
 * st7066_ioctl() checks those needs and copies the argument in and out, so a handler only
 * sees kernel memory. A handler validates all of its argument before it changes anything.
 */
#include <linux/bits.h>
#include <linux/build_bug.h>
#include <linux/string.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "device/ioctl.h"
#include "device/job.h"
#include "hardware/readback.h"
#include "hardware/selftest.h"
#include "terminal/cgram.h"
#include "terminal/cursor.h"
#include "terminal/screen.h"

union st7066_arg {
	u32 value;
	struct winsize winsize;
	struct st7066_info info;
	struct st7066_cursor cursor;
	struct st7066_pan pan;
	struct st7066_glyph glyph;
	struct st7066_status status;
	struct st7066_ram ram;
	struct st7066_selftest selftest;
};

/* The size of a structure is part of its ioctl's number, so it must never change. */
static_assert(sizeof(struct st7066_info) == 64);
static_assert(sizeof(struct st7066_cursor) == 16);
static_assert(sizeof(struct st7066_pan) == 16);
static_assert(sizeof(struct st7066_glyph) == 32);
static_assert(sizeof(struct st7066_status) == 16);
static_assert(sizeof(struct st7066_ram) == 160);
static_assert(sizeof(struct st7066_selftest) == 32);

static unsigned int st7066_ram_line_length(const struct st7066 *lcd)
{
	return st7066_line_length(st7066_geometry_two_line(&lcd->geometry));
}

static int st7066_get_winsize(struct st7066 *lcd, union st7066_arg *arg)
{
	arg->winsize.ws_row = lcd->geometry.rows;
	arg->winsize.ws_col = lcd->screen.width;
	return 0;
}

static int st7066_get_info(struct st7066 *lcd, union st7066_arg *arg)
{
	const struct st7066_geometry *geometry = &lcd->geometry;
	bool tall_font = st7066_cgram_is_tall(&lcd->screen);

	arg->info.columns = geometry->columns;
	arg->info.rows = geometry->rows;
	arg->info.bus_width = lcd->bus_width;
	arg->info.controllers = geometry->controllers;
	arg->info.rom = lcd->screen.rom;
	arg->info.glyph_slots = st7066_cgram_slots(tall_font);
	arg->info.glyph_height = st7066_cgram_height(tall_font);
	arg->info.line_length = st7066_ram_line_length(lcd);
	arg->info.capabilities = lcd->capabilities;
	return 0;
}

static int st7066_get_cursor(struct st7066 *lcd, union st7066_arg *arg)
{
	const struct st7066_cursor_state *cursor = &lcd->screen.cursor;

	arg->cursor.row = cursor->row;
	arg->cursor.column = cursor->column;
	if (cursor->wrap_pending)
		arg->cursor.flags |= ST7066_CURSOR_WRAP_WAITS;
	if (cursor->scroll_pending)
		arg->cursor.flags |= ST7066_CURSOR_SCROLL_WAITS;
	return 0;
}

static int st7066_set_cursor(struct st7066 *lcd, union st7066_arg *arg)
{
	const struct st7066_cursor *cursor = &arg->cursor;

	/* Known flags are accepted but ignored, so a GET_CURSOR result can be passed back. */
	if (cursor->row >= lcd->geometry.rows || cursor->column >= lcd->screen.width ||
	    cursor->flags & ~(ST7066_CURSOR_WRAP_WAITS | ST7066_CURSOR_SCROLL_WAITS) ||
	    cursor->reserved)
		return -EINVAL;

	st7066_cursor_place(&lcd->screen, cursor->row, cursor->column);
	return 0;
}

static int st7066_get_cursor_style(struct st7066 *lcd, union st7066_arg *arg)
{
	arg->value = st7066_screen_cursor_style(&lcd->screen);
	return 0;
}

static int st7066_set_cursor_style(struct st7066 *lcd, union st7066_arg *arg)
{
	if (arg->value & ~(ST7066_STYLE_UNDERLINE | ST7066_STYLE_BLINK))
		return -EINVAL;

	st7066_screen_set_cursor_style(&lcd->screen, arg->value);
	return 0;
}

static int st7066_clear(struct st7066 *lcd, union st7066_arg *arg)
{
	st7066_screen_clear(&lcd->screen);
	return 0;
}

static int st7066_home(struct st7066 *lcd, union st7066_arg *arg)
{
	st7066_screen_home(&lcd->screen);
	return 0;
}

static int st7066_get_display(struct st7066 *lcd, union st7066_arg *arg)
{
	arg->value = lcd->screen.display_on;
	return 0;
}

static int st7066_set_display(struct st7066 *lcd, union st7066_arg *arg)
{
	if (arg->value > 1)
		return -EINVAL;

	lcd->screen.display_on = arg->value;
	return 0;
}

static int st7066_get_entry_mode(struct st7066 *lcd, union st7066_arg *arg)
{
	arg->value = (lcd->screen.right_to_left ? ST7066_ENTRY_RIGHT_TO_LEFT : 0) |
		     (lcd->screen.entry_shift ? ST7066_ENTRY_SHIFT : 0);
	return 0;
}

static int st7066_set_entry_mode(struct st7066 *lcd, union st7066_arg *arg)
{
	bool right_to_left = arg->value & ST7066_ENTRY_RIGHT_TO_LEFT;
	struct st7066_screen *screen = &lcd->screen;

	if (arg->value & ~(ST7066_ENTRY_RIGHT_TO_LEFT | ST7066_ENTRY_SHIFT))
		return -EINVAL;
	if (arg->value & ST7066_ENTRY_SHIFT && !(lcd->capabilities & ST7066_CAP_PAN))
		return -EOPNOTSUPP;

	/*
	 * After a change of direction, what was the end of the row is its start. So a wrap that
	 * is pending there must be cancelled, which setting the cursor's column does.
	 */
	if (screen->right_to_left != right_to_left)
		st7066_cursor_set_column(screen, screen->cursor.column);
	screen->right_to_left = right_to_left;
	screen->entry_shift = arg->value & ST7066_ENTRY_SHIFT;
	return 0;
}

static int st7066_get_pan(struct st7066 *lcd, union st7066_arg *arg)
{
	arg->pan.width = lcd->screen.width;
	/* The screen counts its pan offset modulo 80, even if a line has only 40 characters. */
	arg->pan.offset = lcd->screen.shift % st7066_ram_line_length(lcd);
	return 0;
}

static int st7066_set_pan(struct st7066 *lcd, union st7066_arg *arg)
{
	unsigned int line_length = st7066_ram_line_length(lcd);
	const struct st7066_pan *pan = &arg->pan;

	if (pan->width < lcd->geometry.columns || pan->width > line_length ||
	    pan->offset >= line_length ||
	    memchr_inv(pan->reserved, 0, sizeof(pan->reserved)))
		return -EINVAL;

	st7066_screen_set_width(&lcd->screen, pan->width);
	lcd->screen.shift = pan->offset;
	return 0;
}

static bool st7066_glyph_is_valid(const struct st7066 *lcd, const struct st7066_glyph *glyph)
{
	return st7066_cgram_has_slot(&lcd->screen, glyph->slot) &&
	       !memchr_inv(glyph->reserved, 0, sizeof(glyph->reserved));
}

static int st7066_get_glyph(struct st7066 *lcd, union st7066_arg *arg)
{
	struct st7066_glyph *glyph = &arg->glyph;
	const u8 *rows;

	if (!st7066_glyph_is_valid(lcd, glyph))
		return -EINVAL;

	rows = st7066_cgram_rows(&lcd->screen, glyph->slot);
	if (!rows)
		return -ENOENT;

	memcpy_and_pad(glyph->rows, sizeof(glyph->rows), rows,
		       st7066_cgram_height(st7066_cgram_is_tall(&lcd->screen)), 0);
	return 0;
}

static int st7066_set_glyph(struct st7066 *lcd, union st7066_arg *arg)
{
	const struct st7066_glyph *glyph = &arg->glyph;

	if (!st7066_glyph_is_valid(lcd, glyph) || !st7066_cgram_fits(&lcd->screen, glyph->rows))
		return -EINVAL;

	st7066_cgram_define(&lcd->screen, glyph->slot, glyph->rows);
	return 0;
}

static int st7066_release_glyph(struct st7066 *lcd, union st7066_arg *arg)
{
	if (!st7066_cgram_has_slot(&lcd->screen, arg->value))
		return -EINVAL;

	st7066_cgram_release(&lcd->screen, arg->value);
	return 0;
}

static int st7066_get_backlight(struct st7066 *lcd, union st7066_arg *arg)
{
	arg->value = st7066_backlight_get(&lcd->backlight);
	return 0;
}

static int st7066_set_backlight(struct st7066 *lcd, union st7066_arg *arg)
{
	if (arg->value > ST7066_BACKLIGHT_MAX)
		return -EINVAL;

	st7066_backlight_set(&lcd->backlight, arg->value);
	return 0;
}

static int st7066_reinit(struct st7066 *lcd, union st7066_arg *arg)
{
	st7066_panel_invalidate(&lcd->panel);
	return st7066_worker_update(&lcd->worker);
}

static int st7066_read_status(struct st7066 *lcd, union st7066_arg *arg)
{
	int ret;

	if (arg->status.controller >= lcd->geometry.controllers || arg->status.reserved)
		return -EINVAL;

	/* Paint first, so that the answer reflects everything that was written. */
	ret = st7066_worker_update(&lcd->worker);
	if (ret)
		return ret;

	ret = st7066_readback_status(&lcd->panel, &arg->status);
	/* The next paint initialises the hardware again. */
	if (ret)
		st7066_worker_notify_change(&lcd->worker);
	return ret;
}

static int st7066_read_ram(struct st7066 *lcd, union st7066_arg *arg)
{
	int ret;

	if (arg->ram.controller >= lcd->geometry.controllers ||
	    memchr_inv(arg->ram.reserved, 0, sizeof(arg->ram.reserved)))
		return -EINVAL;

	/* Paint first, so that the answer reflects everything that was written. */
	ret = st7066_worker_update(&lcd->worker);
	if (ret)
		return ret;

	ret = st7066_readback_ram(&lcd->panel, &arg->ram);
	if (ret)
		st7066_worker_notify_change(&lcd->worker);
	return ret;
}

static int st7066_run_selftest(struct st7066 *lcd, union st7066_arg *arg)
{
	int ret = st7066_selftest(&lcd->panel, &arg->selftest);

	/*
	 * The test has overwritten the text, so paint it again. With bad wiring the paint
	 * fails, but its error is ignored, so that the caller still gets the test's findings.
	 */
	st7066_worker_update(&lcd->worker);
	return ret;
}

/**
 * enum st7066_ioctl_context - where a handler runs
 * @ST7066_RUN_LOCKED: in the calling process, with the display's lock held
 * @ST7066_RUN_UNLOCKED: in the calling process without that lock, which must not be held
 *	while the backlight's handler calls the LED core
 * @ST7066_RUN_ON_WORKER: on the worker's queue without that lock, to use the hardware
 */
enum st7066_ioctl_context {
	ST7066_RUN_LOCKED,
	ST7066_RUN_UNLOCKED,
	ST7066_RUN_ON_WORKER,
};

/**
 * struct st7066_ioctl_desc - describes one ioctl
 * @cmd: its number
 * @handler: the function that carries it out
 * @modifies: the ioctl changes the display, so the file must be open for writing
 * @capability: the &enum st7066_capability that the display must have, or 0
 * @context: where @handler runs; %ST7066_RUN_LOCKED unless the table says otherwise
 */
struct st7066_ioctl_desc {
	unsigned int cmd;
	int (*handler)(struct st7066 *lcd, union st7066_arg *arg);
	bool modifies;
	u32 capability;
	enum st7066_ioctl_context context;
};

static const struct st7066_ioctl_desc st7066_ioctls[] = {
	{ .cmd = TIOCGWINSZ, .handler = st7066_get_winsize },
	{ .cmd = ST7066_IOC_GET_INFO, .handler = st7066_get_info },
	{ .cmd = ST7066_IOC_GET_CURSOR, .handler = st7066_get_cursor },
	{ .cmd = ST7066_IOC_SET_CURSOR, .handler = st7066_set_cursor, .modifies = true },
	{ .cmd = ST7066_IOC_GET_CURSOR_STYLE, .handler = st7066_get_cursor_style },
	{ .cmd = ST7066_IOC_SET_CURSOR_STYLE, .handler = st7066_set_cursor_style,
	  .modifies = true },
	{ .cmd = ST7066_IOC_CLEAR, .handler = st7066_clear, .modifies = true },
	{ .cmd = ST7066_IOC_HOME, .handler = st7066_home, .modifies = true },
	{ .cmd = ST7066_IOC_GET_DISPLAY, .handler = st7066_get_display },
	{ .cmd = ST7066_IOC_SET_DISPLAY, .handler = st7066_set_display, .modifies = true },
	{ .cmd = ST7066_IOC_GET_ENTRY_MODE, .handler = st7066_get_entry_mode },
	{ .cmd = ST7066_IOC_SET_ENTRY_MODE, .handler = st7066_set_entry_mode, .modifies = true },
	{ .cmd = ST7066_IOC_GET_PAN, .handler = st7066_get_pan, .capability = ST7066_CAP_PAN },
	{ .cmd = ST7066_IOC_SET_PAN, .handler = st7066_set_pan,
	  .modifies = true, .capability = ST7066_CAP_PAN },
	{ .cmd = ST7066_IOC_GET_GLYPH, .handler = st7066_get_glyph },
	{ .cmd = ST7066_IOC_SET_GLYPH, .handler = st7066_set_glyph, .modifies = true },
	{ .cmd = ST7066_IOC_RELEASE_GLYPH, .handler = st7066_release_glyph, .modifies = true },
	{ .cmd = ST7066_IOC_GET_BACKLIGHT, .handler = st7066_get_backlight,
	  .capability = ST7066_CAP_BACKLIGHT },
	{ .cmd = ST7066_IOC_SET_BACKLIGHT, .handler = st7066_set_backlight,
	  .modifies = true, .capability = ST7066_CAP_BACKLIGHT, .context = ST7066_RUN_UNLOCKED },
	{ .cmd = ST7066_IOC_REINIT, .handler = st7066_reinit,
	  .modifies = true, .context = ST7066_RUN_ON_WORKER },
	{ .cmd = ST7066_IOC_READ_STATUS, .handler = st7066_read_status,
	  .capability = ST7066_CAP_READ, .context = ST7066_RUN_ON_WORKER },
	{ .cmd = ST7066_IOC_READ_RAM, .handler = st7066_read_ram,
	  .capability = ST7066_CAP_READ, .context = ST7066_RUN_ON_WORKER },
	{ .cmd = ST7066_IOC_SELFTEST, .handler = st7066_run_selftest,
	  .modifies = true, .capability = ST7066_CAP_READ, .context = ST7066_RUN_ON_WORKER },
};

/* One call of an ioctl, in a form that can be handed to the worker. */
struct st7066_ioctl_call {
	const struct st7066_ioctl_desc *desc;
	union st7066_arg arg;
};

static const struct st7066_ioctl_desc *st7066_ioctl_find(unsigned int cmd)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(st7066_ioctls); i++)
		if (st7066_ioctls[i].cmd == cmd)
			return &st7066_ioctls[i];
	return NULL;
}

static int st7066_ioctl_run_under_lock(struct st7066 *lcd, const struct file *file,
				       struct st7066_ioctl_call *call)
{
	int ret;

	ret = st7066_display_lock_if_present(lcd);
	if (ret)
		return ret;

	if (call->desc->modifies)
		st7066_hold_before_change(&lcd->hold, &lcd->screen);
	ret = call->desc->handler(lcd, &call->arg);
	if (!ret && call->desc->modifies) {
		st7066_hold_after_change(&lcd->hold, &lcd->screen, file,
					 /* ends_in_newline */ false,
					 st7066_worker_latest_seqno(&lcd->worker));
		st7066_display_queue_paint(lcd);
	}
	mutex_unlock(&lcd->lock);
	return ret;
}

static int st7066_ioctl_job(struct st7066_worker *worker, void *data)
{
	struct st7066 *lcd = container_of(worker, struct st7066, worker);
	struct st7066_ioctl_call *call = data;

	return call->desc->handler(lcd, &call->arg);
}

static int st7066_ioctl_run_on_worker(struct st7066 *lcd, const struct file *file,
				      struct st7066_ioctl_call *call)
{
	int ret;

	/* These ioctls paint, and the paint must include everything that @file has written. */
	ret = st7066_display_lock_if_present(lcd);
	if (ret)
		return ret;
	st7066_display_end_redraw(lcd, file);
	mutex_unlock(&lcd->lock);

	return st7066_job_run_for_user(&lcd->worker, st7066_ioctl_job, call);
}

static int st7066_ioctl_run(struct st7066 *lcd, const struct file *file,
			    struct st7066_ioctl_call *call)
{
	switch (call->desc->context) {
	case ST7066_RUN_UNLOCKED:
		return call->desc->handler(lcd, &call->arg);
	case ST7066_RUN_ON_WORKER:
		return st7066_ioctl_run_on_worker(lcd, file, call);
	default:
		return st7066_ioctl_run_under_lock(lcd, file, call);
	}
}

long st7066_ioctl(struct st7066 *lcd, const struct file *file, unsigned int cmd,
		  void __user *argp)
{
	const struct st7066_ioctl_desc *desc = st7066_ioctl_find(cmd);
	unsigned int direction = _IOC_DIR(cmd);
	size_t size = _IOC_SIZE(cmd);
	struct st7066_ioctl_call call;
	int ret;

	if (READ_ONCE(lcd->removed))
		return -ENODEV;
	if (!desc)
		return -ENOTTY;
	if (desc->modifies && !(file->f_mode & FMODE_WRITE))
		return -EBADF;
	if (desc->capability & ~lcd->capabilities)
		return -EOPNOTSUPP;

	/* TIOCGWINSZ is older than the practice of encoding direction and size in the number. */
	if (cmd == TIOCGWINSZ) {
		direction = _IOC_READ;
		size = sizeof(struct winsize);
	}

	/* Fields that the handler does not set go back to user space as zeros. */
	memset(&call, 0, sizeof(call));
	call.desc = desc;
	if ((direction & _IOC_WRITE) && copy_from_user(&call.arg, argp, size))
		return -EFAULT;

	/*
	 * A call that fails must change nothing. So if an ioctl both changes the display and
	 * returns data, as the self-test does, find out now whether its pointer is bad.
	 */
	if (direction == _IOC_READ && desc->modifies && clear_user(argp, size))
		return -EFAULT;

	ret = st7066_ioctl_run(lcd, file, &call);
	if (ret)
		return ret;

	if ((direction & _IOC_READ) && copy_to_user(argp, &call.arg, size))
		return -EFAULT;
	return 0;
}
