// SPDX-License-Identifier: GPL-2.0-only
/*
 * A colour backlight is three LEDs that belong to one of the kernel's own LED drivers. The
 * st7066 driver knows nothing of them, so they are found by the way in which the overlays
 * st7066-plate and st7066-backpack arrange the devices.
 */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "colour-backlight.h"
#include "sysfs.h"

/* The overlays give these names to the devicetree nodes of the LEDs and of a plate's display. */
#define BACKLIGHT_NODE	"st7066-backlight"
#define PLATE_NODE	"lcd-plate"

#define TEXT_SIZE	32

static const char *last_part(const char *path)
{
	return strrchr(path, '/') + 1;
}

static bool has_node_name(const char *device, const char *wanted)
{
	char name[TEXT_SIZE] = "";

	sysfs_read(device, "of_node/name", name, sizeof(name) - 1);
	return !strcmp(name, wanted);
}

static bool is_aip31068(const char *device)
{
	char name[TEXT_SIZE] = "";

	sysfs_read(device, "name", name, sizeof(name) - 1);
	return strstr(name, "aip31068");
}

static bool shares_bus_with_aip31068(const char *display)
{
	char pattern[PATH_MAX];
	glob_t clients = {};
	bool found = false;
	size_t i;

	snprintf(pattern, sizeof(pattern), "%.*s*", (int)(last_part(display) - display), display);
	glob(pattern, 0, NULL, &clients);
	for (i = 0; i < clients.gl_pathc && !found; i++)
		found = strcmp(clients.gl_pathv[i], display) && is_aip31068(clients.gl_pathv[i]);
	globfree(&clients);
	return found;
}

/*
 * @display and @backlight are the real paths of devices in sysfs, and must have the same parent.
 *
 * A plate shares its parent with many other devices, so the names must also end in the same I2C
 * address, as in lcd-plate@20 and st7066-backlight@20. The parent of a Grove or Waveshare display
 * is its I2C bus. A backpack can be on that bus too, and the LEDs are then the AiP31068's.
 */
static bool belong_together(const char *display, const char *backlight)
{
	size_t parent_length = last_part(display) - display;
	const char *address = strchrnul(last_part(backlight), '@');

	if (last_part(backlight) != backlight + parent_length)
		return false;
	if (strncmp(display, backlight, parent_length))
		return false;
	if (strcmp(strchrnul(last_part(display), '@'), address))
		return false;
	return *address ? has_node_name(display, PLATE_NODE) : !shares_bus_with_aip31068(display);
}

static bool is_backlight_of(const char *led, const char *display)
{
	char link[PATH_MAX], backlight[PATH_MAX];

	snprintf(link, sizeof(link), "%s/device", led);
	if (!has_node_name(link, BACKLIGHT_NODE))
		return false;
	if (!realpath(link, backlight))
		return false;
	return belong_together(display, backlight);
}

bool colour_backlight_find(struct colour_backlight *backlight, int display_fd)
{
	char display[PATH_MAX], highest[TEXT_SIZE] = "";
	size_t i, count = 0;
	glob_t leds = {};

	if (!sysfs_find_device(display_fd, display))
		return false;

	glob("/sys/class/leds/*", 0, NULL, &leds);
	for (i = 0; i < leds.gl_pathc; i++) {
		if (!is_backlight_of(leds.gl_pathv[i], display))
			continue;
		if (count < COLOUR_LEDS)
			snprintf(backlight->folders[count], sizeof(backlight->folders[count]), "%s",
				 leds.gl_pathv[i]);
		count++;
	}
	globfree(&leds);
	if (count != COLOUR_LEDS)
		return false;

	sysfs_read(backlight->folders[0], "max_brightness", highest, sizeof(highest) - 1);
	backlight->dims = atoi(highest) > 1;
	return true;
}

static void close_first(struct colour_backlight *backlight, unsigned int count)
{
	while (count--)
		close(backlight->fds[count]);
}

int colour_backlight_open(struct colour_backlight *backlight)
{
	unsigned int i;

	for (i = 0; i < COLOUR_LEDS; i++) {
		int fd = sysfs_open(backlight->folders[i], "brightness", O_RDWR);

		if (fd < 0) {
			close_first(backlight, i);
			return fd;
		}
		backlight->fds[i] = fd;
	}
	return 0;
}

void colour_backlight_close(struct colour_backlight *backlight)
{
	close_first(backlight, COLOUR_LEDS);
}

/* This does not use the bus, because the kernel remembers the levels. */
int colour_backlight_get(const struct colour_backlight *backlight, uint8_t levels[COLOUR_LEDS])
{
	unsigned int i;

	for (i = 0; i < COLOUR_LEDS; i++) {
		char text[TEXT_SIZE] = "";

		if (pread(backlight->fds[i], text, sizeof(text) - 1, 0) < 0)
			return -errno;
		levels[i] = atoi(text);
	}
	return 0;
}

/* The kernel sends the levels in the background, and so reports no error of the bus. */
int colour_backlight_set(const struct colour_backlight *backlight,
			 const uint8_t levels[COLOUR_LEDS])
{
	unsigned int i;

	for (i = 0; i < COLOUR_LEDS; i++) {
		char text[TEXT_SIZE];
		int length = snprintf(text, sizeof(text), "%u", levels[i]);

		if (pwrite(backlight->fds[i], text, length, 0) < 0)
			return -errno;
	}
	return 0;
}
