// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes to a display's device file, and opens the file again if the display is removed and
 * comes back. It never waits for the hardware, so a slow or broken bus cannot hold up LCDd.
 * The kernel's driver recovers from faults of the bus by itself.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "display.h"

void display_close(struct display *display)
{
	if (display->fd >= 0)
		close(display->fd);
	display->fd = -1;
}

/* Returns -ENODEV if the display has been removed, or -ENOTTY if the file is not a display. */
static int read_info(struct display *display)
{
	struct st7066_info *info = &display->info;

	if (ioctl(display->fd, ST7066_IOC_GET_INFO, info))
		return errno == ENODEV ? -ENODEV : -ENOTTY;
	if (!info->rows || info->rows > SCREEN_MAX_ROWS)
		return -ENOTTY;
	if (!info->columns || info->columns > SCREEN_MAX_COLUMNS)
		return -ENOTTY;
	return 0;
}

/* The flags make it harmless to name a serial port or a FIFO. */
static int try_open(struct display *display)
{
	int ret;

	display->fd = open(display->path, O_WRONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
	if (display->fd < 0)
		return -errno;

	ret = read_info(display);
	if (ret) {
		display_close(display);
		return ret;
	}

	/* Forget the last redraw, so that the next one is sure to be written. */
	display->shown.length = 0;
	display->reported_error = 0;
	return 0;
}

static void report_open_error(const struct display *display, int error)
{
	const char *path = display->path;

	if (error == ENOTTY)
		report(LCDD_ERROR, "st7066: %s is not a display of the st7066 driver", path);
	else if (error == EACCES)
		report(LCDD_ERROR, "st7066: cannot open %s: %s; start LCDd with the group 'video'",
		       path, strerror(error));
	else
		report(LCDD_ERROR, "st7066: cannot open %s: %s; run 'lcdctl -d %s doctor'",
		       path, strerror(error), path);
}

bool display_open(struct display *display, const char *path)
{
	int ret;

	snprintf(display->path, sizeof(display->path), "%s", path);
	ret = try_open(display);
	if (ret)
		report_open_error(display, -ret);
	return !ret;
}

/* Returns 0 if the driver does not control a backlight. */
u8 display_get_backlight(const struct display *display)
{
	u32 level;

	if (ioctl(display->fd, ST7066_IOC_GET_BACKLIGHT, &level))
		return 0;
	return level;
}

/* This runs for every redraw while the display is gone, so it logs only a new kind of error. */
static bool reopen(struct display *display, const struct screen *screen)
{
	int ret = try_open(display);

	if (ret) {
		if (display->reported_error != -ret)
			report_open_error(display, -ret);
		display->reported_error = -ret;
		return false;
	}

	report(LCDD_WARNING, "st7066: %s is back", display->path);
	if (display->info.columns != screen->columns || display->info.rows != screen->rows)
		report(LCDD_WARNING, "st7066: %s is now %ux%u; restart LCDd to use that size",
		       display->path, display->info.columns, display->info.rows);
	return true;
}

static int write_if_changed(struct display *display, const struct screen *screen, u8 level)
{
	bool level_changed = !display->shown.length || level != display->shown_level;
	bool had_glyphs = display->shown.defines_glyphs;
	struct output output;
	ssize_t written;

	/*
	 * An unchanged redraw is not written, because each write makes the kernel's driver
	 * try again to reach a display that does not answer. read_info() is called instead,
	 * to notice if the display has been removed. It does not use the bus.
	 */
	output_from_screen(&output, screen, &display->info);
	if (!level_changed && output_equal(&output, &display->shown))
		return read_info(display);

	display->shown = output;
	display->shown_level = level;

	if (had_glyphs && !output.defines_glyphs)
		output_release_glyphs(&output);

	/* The level is sent only when it changes, so a level that a user has set can last. */
	if (level_changed)
		output_add_backlight(&output, level);

	written = write(display->fd, output.bytes, output.length);
	if (written < 0)
		return -errno;
	return (size_t)written == output.length ? 0 : -EIO;
}

void display_show(struct display *display, const struct screen *screen, u8 level)
{
	int ret;

	if (display->fd < 0 && !reopen(display, screen))
		return;

	ret = write_if_changed(display, screen, level);
	if (ret) {
		report(LCDD_WARNING, "st7066: lost %s: %s; waiting for it to come back",
		       display->path, strerror(-ret));
		display_close(display);
	}
}
