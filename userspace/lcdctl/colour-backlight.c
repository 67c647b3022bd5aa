// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds a display's colour backlight in sysfs, so that lcdctl can tell the user where it is.
 *
 * Such a backlight is three LEDs that belong to one of the kernel's own LED drivers. The
 * st7066 driver knows nothing of them, so they are found by the way in which the overlays
 * st7066-plate and st7066-backpack arrange the devices.
 */
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "colour-backlight.h"
#include "lcdctl/common/system.h"

#define LEDS		"/sys/class/leds"
/* The overlays give this name to the devicetree node that holds the LEDs. */
#define BACKLIGHT_NODE	"st7066-backlight"

/* Returns the end of the device's name from its "@" on, or "" if the name has no "@". */
static const char *unit_address(const char *device)
{
	return strchrnul(system_last_part(device), '@');
}

/*
 * Returns whether @backlight belongs to @display. Both are the real paths of devices in sysfs.
 *
 * The two must have the same parent. For a Grove or Waveshare display that is enough, because
 * the parent is the I2C bus. Adafruit's LCD plate shares its parent with many other devices, so
 * the names must also end in the same I2C address, as in lcd-plate@20 and st7066-backlight@20.
 */
static bool belong_together(const char *display, const char *backlight)
{
	size_t parent_length = system_last_part(display) - display;

	if (system_last_part(backlight) != backlight + parent_length)
		return false;
	if (strncmp(display, backlight, parent_length))
		return false;
	return !strcmp(unit_address(display), unit_address(backlight));
}

/* @led is a folder in /sys/class/leds, and @display is the real path of a device in sysfs. */
static bool is_backlight_of(const char *led, const char *display)
{
	char node_name[SYSTEM_TEXT_SIZE], link[PATH_MAX], backlight[PATH_MAX];

	system_read(node_name, "%s/device/of_node/name", led);
	if (strcmp(node_name, BACKLIGHT_NODE))
		return false;

	snprintf(link, sizeof(link), "%s/device", led);
	if (!realpath(link, backlight))
		return false;
	return belong_together(display, backlight);
}

/* Put the LEDs' brightness files in @files, for the display at @path, such as /dev/lcd0. */
bool colour_backlight_find(glob_t *files, const char *path)
{
	char link[PATH_MAX], display[PATH_MAX], file[PATH_MAX];
	glob_t leds = {};
	size_t i;

	*files = (glob_t){};
	snprintf(link, sizeof(link), SYSFS_MISC "/%s/device", system_device_name(path));
	if (!realpath(link, display))
		return false;

	glob(LEDS "/*", 0, NULL, &leds);
	for (i = 0; i < leds.gl_pathc; i++) {
		if (!is_backlight_of(leds.gl_pathv[i], display))
			continue;
		snprintf(file, sizeof(file), "%s/brightness", leds.gl_pathv[i]);
		glob(file, files->gl_pathc ? GLOB_APPEND : 0, NULL, files);
	}
	globfree(&leds);
	return files->gl_pathc > 0;
}
