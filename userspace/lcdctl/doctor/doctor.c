// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file checks a display that has a device file: its permissions, its bus and its settings.
 * absent.c takes over if there is no device file, and i2c.c has the advice that applies only to
 * I2C.
 */
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "lcdctl/common/device.h"
#include "lcdctl/common/system.h"
#include "lcdctl/doctor/doctor.h"
#include "lcdctl/doctor/report.h"
#include "lib/colour-backlight.h"

/* The data lines DB0 to DB7 are pins 7 to 14 of the usual 14- or 16-pin connector. */
#define DATA_LINES	8
#define PIN_OF_DB0	7

#define GROUP_READ_WRITE	0060

/* getgrgid() is not used because it fails in a static program. */
static const char *group_name(gid_t id)
{
	FILE *file = fopen("/etc/group", "r");
	const struct group *group;
	static char name[64];

	snprintf(name, sizeof(name), "%u", (unsigned int)id);
	if (!file)
		return name;

	while ((group = fgetgrent(file))) {
		if (group->gr_gid == id) {
			snprintf(name, sizeof(name), "%s", group->gr_name);
			break;
		}
	}
	fclose(file);
	return name;
}

/* Returns true if a group other than root's may read and write the file. */
static bool is_open_to_a_group(const struct stat *status)
{
	return status->st_gid && (status->st_mode & GROUP_READ_WRITE) == GROUP_READ_WRITE;
}

static void explain_permission(const char *path)
{
	struct stat status;

	report(PROBLEM, "You have no permission to use %s.", path);
	if (!stat(path, &status) && is_open_to_a_group(&status)) {
		report(FIX, "Join its group, then log out and in again:");
		report(MORE, "  sudo usermod -aG %s $USER", group_name(status.st_gid));
	} else {
		report(FIX, "Use sudo, or install the udev rule 60-st7066.rules, which comes with");
		report(MORE, "'make install' and the package, and join the group video.");
	}
}

static void explain_not_a_display(const char *path)
{
	struct stat status;

	if (stat(path, &status) || !S_ISREG(status.st_mode) || !system_starts_with(path, "/dev/")) {
		report(PROBLEM, "%s is not a display of the st7066 driver.", path);
		report(FIX, "Name one of /dev/lcd0, /dev/lcd1 and so on after -d.");
		return;
	}

	report(PROBLEM, "%s is a regular file. A shell makes one when text is sent there", path);
	report(MORE, "before the driver is ready, and it then hides the device.");
	report(FIX, "sudo rm %s; " RELOAD_MODULE, path);
}

static void report_bad_lines(u32 lines, const char *trouble)
{
	unsigned int line;

	for (line = 0; line < DATA_LINES; line++)
		if (lines & BIT(line))
			report(PROBLEM, "Self-test: DB%u (pin %u on most displays) %s.", line,
			       PIN_OF_DB0 + line, trouble);
}

static bool report_selftest(const struct device *device, const struct st7066_selftest *test)
{
	switch (test->verdict) {
	case ST7066_SELFTEST_PASSED:
		report(GOOD, "The self-test passed: the display answers, on every data line.");
		return true;
	case ST7066_SELFTEST_NO_ANSWER:
		report(PROBLEM, "Self-test: no display answers.");
		report(FIX, "Check its power (VSS and VDD), and the wires to E and R/W.");
		report(MORE, "Behind a level shifter, try settle_ns=3000 (sitronix,settle-ns).");
		break;
	case ST7066_SELFTEST_BAD_LINES:
		report_bad_lines(test->stuck_low, "is stuck low or not connected");
		report_bad_lines(test->stuck_high, "is stuck high");
		report_bad_lines(test->shorted, "is shorted to another line");
		report(FIX, "Look for a loose wire or a solder bridge there.");
		break;
	default:
		report(PROBLEM, "Self-test: data comes back wrong, but no data line is stuck.");
		report(FIX, "Check RS and the order of the data lines. Behind a level shifter or");
		report(MORE, "long wires, try settle_ns=3000 (sitronix,settle-ns). For a slow");
		report(MORE, "clone, lower sitronix,min-oscillator-hz.");
	}

	/* A 40x4 display has two controllers, on the enable lines E1 and E2. */
	if (test->controller < device->info.controllers && device->info.controllers > 1)
		report(NOTE, "The test stopped at the controller on E%u.", test->controller + 1);
	return false;
}

/*
 * Version 1.1.0 of the driver and older ones lack the attribute "status", so with them this
 * prints general advice that covers every cause.
 */
static void explain_failure(const char *path, int error)
{
	char status[SYSTEM_TEXT_SIZE];

	system_read_attribute(status, path, "status");
	if (!strcmp(status, "supply-error")) {
		report(PROBLEM, "The regulator that powers the display cannot be turned on.");
		report(FIX, "Check the regulator that the devicetree node names as vdd-supply.");
		report(MORE, "Its own driver may have logged the cause: sudo dmesg");
		return;
	}
	if (!strcmp(status, "pwm-error")) {
		report(PROBLEM, "The PWM that dims the backlight fails.");
		report(FIX, "Check the channel and the period in the devicetree node's pwms.");
		report(MORE, "The kernel's log has the error: " SHOW_KERNEL_LOG);
		return;
	}
	if (error == EIO && doctor_explain_i2c_failure(path, status))
		return;

	report(PROBLEM, "The bus to the display fails: %s.", strerror(error));
	report(FIX, "The kernel's log has the cause: " SHOW_KERNEL_LOG);
	report(MORE, "If the pins are those of a GPIO expander, check its power and wires.");
}

static bool check_bus(const struct device *device)
{
	bool readable = device->info.capabilities & ST7066_CAP_READ;
	struct st7066_selftest test;

	if (readable) {
		if (ioctl(device->fd, ST7066_IOC_SELFTEST, &test)) {
			explain_failure(device->path, errno);
			return false;
		}
		if (!report_selftest(device, &test))
			return false;
	}

	/* A fault shows only when the bus is used, so have the whole screen sent again. */
	if (ioctl(device->fd, ST7066_IOC_REINIT)) {
		explain_failure(device->path, errno);
		return false;
	}

	if (!readable) {
		report(GOOD, "The screen was sent with no error.");
		report(NOTE, "The wires cannot be tested, because the devicetree does not have");
		report(MORE, "the property sitronix,read-safe. Never add it for a 5 V display on");
		report(MORE, "3.3 V pins. Of the I2C chips, only a PCF8574 can be read.");
	}
	return true;
}

static bool is_blank(const struct device *device)
{
	u32 cells[MAX_ROWS][MAX_COLUMNS];
	unsigned int row, column;

	device_read_cells(device, cells);
	for (row = 0; row < device->info.rows; row++)
		for (column = 0; column < device->info.columns; column++)
			if (cells[row][column] != ' ')
				return false;
	return true;
}

/*
 * List the files that control the display's colour backlight. If there are none, and the
 * controller is the AiP31068 of the Grove and Waveshare displays, say how to set one up.
 */
static void check_colour_backlight(const struct device *device)
{
	struct colour_backlight backlight;
	char chip[SYSTEM_TEXT_SIZE];
	unsigned int i;

	if (colour_backlight_find(&backlight, device->fd)) {
		report(NOTE, "The display has a colour backlight.");
		report(MORE, "To choose a colour, write a brightness to each of these files:");
		for (i = 0; i < COLOUR_LEDS; i++)
			report(MORE, "  %s/brightness", backlight.folders[i]);
		return;
	}

	system_read_attribute(chip, device->path, "device/name");
	if (!strstr(chip, "aip31068"))
		return;
	report(NOTE, "No colour backlight was found. If the display has one, it stays dark");
	report(MORE, "until the overlay is given its address: rgb_addr=0x62 for a Grove, or");
	report(MORE, "rgb_addr=0x60 for a Waveshare. It also needs the module leds-pca963x.");
}

/* Report settings that could make the display look dead. Returns false if it is switched off. */
static bool check_settings(const struct device *device)
{
	if (device->info.capabilities & ST7066_CAP_BACKLIGHT &&
	    !device_get(device, ST7066_IOC_GET_BACKLIGHT))
		report(NOTE, "Some displays need the backlight, which is off: lcdctl backlight on");
	check_colour_backlight(device);
	if (is_blank(device))
		report(NOTE, "The screen is blank. To show some text, run: lcdctl print Hello");
	doctor_warn_if_i2c_refresh_is_off(device->path);

	if (device_get(device, ST7066_IOC_GET_DISPLAY))
		return true;
	report(PROBLEM, "The display is switched off.");
	report(FIX, "lcdctl display on");
	return false;
}

static void advise_on_contrast(void)
{
	puts("\nIf the display still shows no text:\n"
	     "  Nothing at all    Turn the contrast potentiometer, on V0 (pin 3), slowly from\n"
	     "                    end to end. On a backpack it is the small trimmer. A display\n"
	     "                    made for 5 V stays blank on 3.3 V.\n"
	     "  All cells dark    The contrast is too high. Turn it back.\n"
	     "  A row of blocks   The display has power but gets no instructions. Check E, RS\n"
	     "                    and the data lines, and that R/W is wired or grounded.\n"
	     "  Wrong characters  Check the order of the data lines, then run: lcdctl rom\n"
	     "  Random characters Edges may be too slow for a level shifter or long wires.\n"
	     "                    Try the overlay's settle_ns=3000 (sitronix,settle-ns).");
}

static void explain_failed_open(const char *path, int error)
{
	if (error == -EACCES || error == -EPERM)
		explain_permission(path);
	else if (error == -ENOTTY)
		explain_not_a_display(path);
	else
		doctor_explain_absence(path);
}

static int run_doctor(const struct request *request)
{
	const char *path = request->device;
	struct device device;
	int error = device_try_open(&device, path, O_RDWR);
	bool healthy;

	if (error) {
		explain_failed_open(path, error);
		return EXIT_FAILURE;
	}

	report(GOOD, "%s is a %ux%u display, and you may use it.", path, device.info.columns,
	       device.info.rows);
	if (!check_bus(&device))
		return EXIT_FAILURE;

	healthy = check_settings(&device);
	advise_on_contrast();
	return healthy ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "find out why nothing shows",
	.usage = "",
	.help = "Check the kernel module, the devicetree, the device file and the bus, and say\n"
		"how to fix what is wrong. The text on the display is kept. Run as root, it can\n"
		"also read why a probe failed. The exit status is 1 if it finds a problem.\n"
		"\nExample:\n"
		"  sudo lcdctl doctor\n",
	.run = run_doctor,
};
