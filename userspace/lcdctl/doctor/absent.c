// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file finds out why a display has no device file. It checks each step that leads to one:
 * the module is loaded, the devicetree has a node for the display, the kernel has made a device
 * from that node, and the driver is bound to it. A @device and a @node are folders in sysfs.
 */
#include <fnmatch.h>
#include <ftw.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl/common/system.h"
#include "lcdctl/doctor/doctor.h"
#include "lcdctl/doctor/report.h"

#define COMPATIBLE	"sitronix,st7066"
#define TREE		"/sys/firmware/devicetree/base"

#define MAX_OPEN_FOLDERS	16

/*
 * The path of the last display node of each kind that was found in the devicetree, or "".
 * This is global because nftw() passes no context to its callback.
 */
static struct {
	char on_gpio[PATH_MAX];
	char on_i2c[PATH_MAX];
	char disabled[PATH_MAX];
	char for_hd44780[PATH_MAX];	/* for the kernel's own hd44780 driver */
} nodes;

/* Find the paths that match @pattern in the folders of both buses that a display can be on. */
static void glob_buses(glob_t *paths, const char *pattern)
{
	static const char *const buses[] = { "platform", "i2c" };
	char full_pattern[PATH_MAX];
	size_t i;

	*paths = (glob_t){};
	for (i = 0; i < ARRAY_SIZE(buses); i++) {
		snprintf(full_pattern, sizeof(full_pattern), "/sys/bus/%s/%s", buses[i], pattern);
		glob(full_pattern, paths->gl_pathc ? GLOB_APPEND : 0, NULL, paths);
	}
}

static bool is_compatible(const char *node, const char *pattern)
{
	char list[SYSTEM_TEXT_SIZE];
	size_t length = system_read(list, "%s/compatible", node);
	size_t offset;

	for (offset = 0; offset < length; offset += strlen(list + offset) + 1)
		if (!fnmatch(pattern, list + offset, 0))
			return true;
	return false;
}

static bool is_enabled(const char *node)
{
	char status[SYSTEM_TEXT_SIZE];

	if (!system_read(status, "%s/status", node))
		return true;
	return system_starts_with(status, "ok");
}

static int visit_node(const char *node, const struct stat *unused, int type, struct FTW *place)
{
	char *record;

	if (type != FTW_D)
		return 0;

	if (is_compatible(node, COMPATIBLE))
		record = is_enabled(node) ? nodes.on_gpio : nodes.disabled;
	else if (is_compatible(node, COMPATIBLE "-*"))
		record = is_enabled(node) ? nodes.on_i2c : nodes.disabled;
	else if (is_compatible(node, "hit,hd44780"))
		record = nodes.for_hd44780;
	else
		return 0;

	snprintf(record, PATH_MAX, "%s", node + strlen(TREE));
	return 0;
}

static void explain_no_device(void)
{
	if (!system_path_exists(TREE)) {
		report(PROBLEM,
		       "This machine has no devicetree, so no node can describe a display.");
		report(FIX, "If the display is wired to another board, run lcdctl on that board.");
		doctor_suggest_new_device();
		return;
	}

	nftw(TREE, visit_node, MAX_OPEN_FOLDERS, FTW_PHYS);
	if (*nodes.on_gpio) {
		report(PROBLEM, "The kernel made no device of the node %s.", nodes.on_gpio);
		report(FIX, "Move it to the root of the devicetree. On an I2C bus it needs the");
		report(MORE, "chip's compatible, such as \"" COMPATIBLE "-pcf8574\".");
	} else if (*nodes.on_i2c) {
		report(PROBLEM, "The kernel made no I2C device of the node %s.", nodes.on_i2c);
		report(FIX, "Make it the child of an I2C bus that is enabled and has a driver.");
		report(MORE, "Its reg must be an address that no other device on that bus has.");
	} else if (*nodes.disabled) {
		report(PROBLEM, "The devicetree node %s is disabled.", nodes.disabled);
		report(FIX, "Give it status = \"okay\", and reboot.");
	} else if (*nodes.for_hd44780) {
		report(PROBLEM, "The devicetree node %s is for the in-tree driver.",
		       nodes.for_hd44780);
		report(FIX, "Change its compatible to \"" COMPATIBLE "\", and reboot.");
	} else {
		report(PROBLEM, "No devicetree node is compatible with \"" COMPATIBLE "\".");
		report(FIX, "Apply an overlay as install.md says, and reboot. On a Raspberry Pi:");
		report(MORE, "  dtoverlay=st7066            for a display on GPIO pins");
		report(MORE, "  dtoverlay=st7066-backpack   for one on I2C");
		report(MORE, "  dtoverlay=st7066-plate      for Adafruit's LCD plate");
		report(MORE, "On a BeagleBone: BB-ST7066-00A0.dtbo, or BB-ST7066-I2C2-00A0.dtbo.");
		doctor_suggest_new_device();
	}
}

static bool is_i2c_display_name(const char *name)
{
	static const char *const chips[] = { "pcf8574", "mcp23008", "aip31068", NULL };

	if (!system_starts_with(name, "lcd1602-") && !system_starts_with(name, "lcd2004-"))
		return false;
	return find_word(strchr(name, '-') + 1, chips) >= 0;
}

/* A display is recognised by its devicetree node, or by a name written to I2C's new_device. */
static bool is_display(const char *device)
{
	char node[PATH_MAX], name[SYSTEM_TEXT_SIZE];

	snprintf(node, sizeof(node), "%s/of_node", device);
	if (!strstr(device, I2C_DEVICES))
		return is_compatible(node, COMPATIBLE);

	system_read(name, "%s/name", device);
	return is_compatible(node, COMPATIBLE "-*") || is_i2c_display_name(name);
}

/*
 * An I2C adapter's new_device file accepts any name, so a misspelt one makes a device that
 * no driver takes. If @device looks like one of those, this says so and returns true.
 */
static bool explain_wrong_name(const char *device)
{
	char name[SYSTEM_TEXT_SIZE];

	system_read(name, "%s/name", device);
	if (!system_starts_with(name, "lcd"))
		return false;
	if (system_path_exists("%s/of_node", device) || system_path_exists("%s/driver", device))
		return false;
	/* Adapters are listed among the devices, and have names too. */
	if (system_path_exists("%s/new_device", device))
		return false;

	report(PROBLEM, "The I2C device %s has a name that the driver does not know: %s",
	       system_last_part(device), name);
	report(FIX, "Remove it with delete_device. The names are lcd1602- and lcd2004-,");
	report(MORE, "followed by pcf8574, mcp23008 or aip31068.");
	return true;
}

static bool is_overridden(const char *device)
{
	char driver[SYSTEM_TEXT_SIZE];

	if (!system_read(driver, "%s/driver_override", device))
		return false;
	/* The attribute reads "(null)" when it is not set. */
	return strcmp(driver, "(null)") && strcmp(driver, "st7066");
}

/*
 * A driver_override is set on purpose, so it is reported only if there is no other explanation
 * and no other display is bound.
 */
static void explain_devices(bool loaded, bool any_bound)
{
	unsigned int found = 0, explained = 0;
	const char *overridden = NULL;
	glob_t devices;
	size_t i;

	glob_buses(&devices, "devices/*");
	for (i = 0; i < devices.gl_pathc; i++) {
		const char *device = devices.gl_pathv[i];

		if (!is_display(device)) {
			if (explain_wrong_name(device))
				explained++;
			continue;
		}
		found++;

		if (!loaded || system_path_exists("%s/driver", device))
			continue;
		if (is_overridden(device)) {
			if (!overridden)
				overridden = device;
		} else {
			doctor_explain_unbound(device);
			explained++;
		}
	}

	if (!found && !explained) {
		explain_no_device();
	} else if (overridden && !explained && !any_bound) {
		report(PROBLEM, "A driver_override keeps the driver from %s.",
		       system_last_part(overridden));
		report(FIX, "echo | sudo tee %s/driver_override", overridden);
		doctor_suggest_bind(MORE, overridden);
	}
	globfree(&devices);
}

/* The user may have meant another of the driver's displays. Returns true if there are any. */
static bool suggest_bound_displays(const char *path)
{
	const char *label = FIX;
	glob_t displays;
	char file[PATH_MAX];
	size_t i, count;

	glob_buses(&displays, "drivers/st7066/*/misc/lcd[0-9]*");
	count = displays.gl_pathc;
	if (count)
		report(PROBLEM, "There is no display at %s, but the driver has %zu.", path, count);

	for (i = 0; i < count; i++) {
		const char *name = system_last_part(displays.gl_pathv[i]);

		snprintf(file, sizeof(file), "/dev/%s", name);
		if (strcmp(file, path) && system_path_exists("%s", file))
			report(label, "Use it with: lcdctl -d %s", file);
		else
			report(label, "Make %s again: " RELOAD_MODULE, file);
		label = MORE;
	}
	globfree(&displays);
	return count > 0;
}

void doctor_explain_absence(const char *path)
{
	bool loaded = system_path_exists("/sys/bus/platform/drivers/st7066");
	bool any_bound;

	if (loaded) {
		report(GOOD, "The module st7066 is loaded.");
	} else {
		report(PROBLEM, "The module st7066 is not loaded.");
		report(FIX, "sudo modprobe st7066");
		report(MORE,
		       "If it is not found, it was not built for this kernel: see 'dkms status'.");
	}

	any_bound = suggest_bound_displays(path);
	explain_devices(loaded, any_bound);
}
