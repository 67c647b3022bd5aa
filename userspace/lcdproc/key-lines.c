// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads the keys of Adafruit's plate through /dev/gpiochipN. They are on the first five lines of
 * the expander that drives the display. A key connects its line to ground.
 */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <grp.h>
#include <linux/gpio.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "key-lines.h"
#include "lcdd.h"
#include "lib/sysfs.h"

/* This errno means that the display is not a plate. */
#define NO_KEYS		ENXIO

const char *const key_names[KEY_LINES] = { "Enter", "Right", "Down", "Up", "Left" };

/* Two plates have the same names for their lines, so the chip is found by the display's RS line. */
static bool find_chip(int display_fd, char chip[PATH_MAX])
{
	char display[PATH_MAX];
	uint32_t wanted, phandle;
	glob_t chips = {};
	size_t i;

	if (!sysfs_find_device(display_fd, display))
		return false;
	if (!sysfs_read(display, "of_node/rs-gpios", &wanted, sizeof(wanted)))
		return false;

	chip[0] = '\0';
	glob("/sys/bus/gpio/devices/gpiochip*", 0, NULL, &chips);
	for (i = 0; i < chips.gl_pathc; i++) {
		if (!sysfs_read(chips.gl_pathv[i], "of_node/phandle", &phandle, sizeof(phandle)))
			continue;
		if (phandle == wanted)
			snprintf(chip, PATH_MAX, "/dev%s", strrchr(chips.gl_pathv[i], '/'));
	}
	globfree(&chips);
	return chip[0];
}

/* Buildroot's usual toolchains have the headers of Linux 5.4, which lack these ioctls. */
#ifdef GPIO_V2_GET_LINE_IOCTL
/* The overlay st7066-plate gives the lines these names. */
static const char *const line_names[KEY_LINES] = {
	"LCD_SELECT", "LCD_RIGHT", "LCD_DOWN", "LCD_UP", "LCD_LEFT",
};

static int request_lines(int chip_fd)
{
	struct gpio_v2_line_request request = {
		.consumer = "LCDd",
		.config.flags = GPIO_V2_LINE_FLAG_INPUT,
		.num_lines = KEY_LINES,
	};
	unsigned int i;

	for (i = 0; i < KEY_LINES; i++) {
		struct gpio_v2_line_info line = { .offset = i };

		if (ioctl(chip_fd, GPIO_V2_GET_LINEINFO_IOCTL, &line))
			return -errno;
		if (strcmp(line.name, line_names[i]))
			return -NO_KEYS;
		request.offsets[i] = i;
	}
	if (ioctl(chip_fd, GPIO_V2_GET_LINE_IOCTL, &request))
		return -errno;
	return request.fd;
}

/* Returns the set of keys that are down, or a negative errno. */
int key_lines_read(int fd)
{
	struct gpio_v2_line_values values = { .mask = ALL_KEYS };

	if (ioctl(fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		return -errno;
	return ~values.bits & ALL_KEYS;
}

/* An output starts low. */
static int set_output(int fd, bool output)
{
	struct gpio_v2_line_config config = {
		.flags = output ? GPIO_V2_LINE_FLAG_OUTPUT : GPIO_V2_LINE_FLAG_INPUT,
	};

	return ioctl(fd, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config) ? -errno : 0;
}
#else
static int request_lines(int chip_fd) { return -EOPNOTSUPP; }
int key_lines_read(int fd) { return -EOPNOTSUPP; }
static int set_output(int fd, bool output) { return -EOPNOTSUPP; }
#endif

/* Returns a file descriptor or a negative errno. @chip gets the path of the chip's device file. */
int key_lines_open(int display_fd, char chip[PATH_MAX])
{
	int chip_fd, ret;

	if (!find_chip(display_fd, chip))
		return -NO_KEYS;

	chip_fd = open(chip, O_RDWR | O_CLOEXEC);
	if (chip_fd < 0)
		return -errno;
	ret = request_lines(chip_fd);
	close(chip_fd);
	return ret;
}

static const struct group *group_that_may_open(const char *chip)
{
	const mode_t read_write = 0060;
	struct stat status;

	if (stat(chip, &status) || (status.st_mode & read_write) != read_write)
		return NULL;
	return getgrgid(status.st_gid);
}

void key_lines_report_open_error(const char *display, const char *chip, int error)
{
	const struct group *group;
	char advice[128] = "";

	if (error == NO_KEYS) {
		report(LCDD_ERROR, "st7066: %s has no keys; Keypad=yes is for Adafruit's plate",
		       display);
		return;
	}

	if (error == EOPNOTSUPP)
		strcpy(advice, "; build the plug-in with the headers of Linux 5.10 or later");
	if (error == EBUSY)
		strcpy(advice, "; another program is reading them");
	if (error == EACCES) {
		group = group_that_may_open(chip);
		if (group)
			snprintf(advice, sizeof(advice), "; start LCDd with the group '%s'",
				 group->gr_name);
		else
			strcpy(advice, "; no group may open it, so start LCDd as root");
	}
	report(LCDD_ERROR, "st7066: cannot open the keys on %s: %s%s", chip, strerror(error),
	       advice);
}

/*
 * An expander that has lost power has forgotten its pull-ups. Its driver's cache says that they
 * are on, so nothing can turn them on again. The lines then float, and any of them can read low.
 *
 * To tell that from a key, drive all the lines low for a moment, which is what the keys do too.
 * Pull-ups raise the lines again long before they are read, but floating lines all stay low.
 */
int key_lines_discharge(int fd)
{
	int output_ret = set_output(fd, true);
	/* Some lines may be outputs even after a failure. */
	int input_ret = set_output(fd, false);

	return output_ret ? output_ret : input_ret;
}
