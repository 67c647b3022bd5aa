/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_DISPLAY_H
#define LCDPROC_DISPLAY_H

#include "output.h"

/**
 * struct display - a display's device file, which is reopened if the display is removed and returns
 * @path: its name
 * @fd: the open file, or -1 until it can be opened again
 * @reported_error: the errno last logged for a failure to reopen it, or 0
 * @info: the display's size, as last read from the driver
 * @shown: the bytes of the last redraw
 * @shown_level: the backlight's level in that redraw
 */
struct display {
	char path[PATH_MAX];
	int fd;
	int reported_error;
	struct st7066_info info;
	struct output shown;
	u8 shown_level;
};

bool display_open(struct display *display, const char *path);
void display_close(struct display *display);
u8 display_get_backlight(const struct display *display);
void display_show(struct display *display, const struct screen *screen, u8 level);

#endif
