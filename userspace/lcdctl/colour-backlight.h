/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * This header declares how lcdctl finds a display's colour backlight. Such a backlight is three
 * LEDs in /sys/class/leds, which belong to one of the kernel's own LED drivers.
 */
#ifndef LCDCTL_COLOUR_BACKLIGHT_H
#define LCDCTL_COLOUR_BACKLIGHT_H

#include <glob.h>

#include "lcdctl/common/command.h"

/*
 * Find the LEDs of the colour backlight of the display at @path, such as /dev/lcd0. @files
 * gets the paths of their brightness files, and the caller frees it with globfree(). Returns
 * false if there are none.
 */
bool colour_backlight_find(glob_t *files, const char *path);

#endif
