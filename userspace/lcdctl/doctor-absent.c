// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why a display has no device: the module, the devicetree, or the probe.
 */
#include <errno.h>
#include <ftw.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "doctor.h"
#include "system.h"

#define COMPATIBLE	"sitronix,st7066"
#define DRIVER		"/sys/bus/platform/drivers/st7066"
#define DEVICES		"/sys/bus/platform/devices"
#define TREE		"/sys/firmware/devicetree/base"
#define DEFERRED	"/sys/kernel/debug/devices_deferred"

/* The last node of each kind in the tree, or "". nftw() passes its callback no context. */
static struct {
	char enabled[PATH_MAX], disabled[PATH_MAX], in_tree[PATH_MAX];
} nodes;

static bool is_compatible(const char *node, const char *with)
{
	char list[SYSTEM_TEXT_SIZE];
	size_t at, length = system_read(list, "%s/compatible", node);

	for (at = 0; at < length; at += strlen(list + at) + 1)
		if (!strcmp(list + at, with))
			return true;
	return false;
}

static int visit_node(const char *node, const struct stat *unused, int type, struct FTW *place)
{
	char status[SYSTEM_TEXT_SIZE], *kind = NULL;

	if (type != FTW_D)
		return 0;

	if (is_compatible(node, COMPATIBLE))
		kind = !system_read(status, "%s/status", node) || !strncmp(status, "ok", 2) ?
		       nodes.enabled : nodes.disabled;
	else if (is_compatible(node, "hit,hd44780"))
		kind = nodes.in_tree;

	if (kind)
		snprintf(kind, PATH_MAX, "%s", node + strlen(TREE));
	return 0;
}

static void explain_no_node(void)
{
	if (!system_has(TREE)) {
		report(PROBLEM,
		       "This machine has no devicetree, so no node can describe a display.");
		report(FIX, "Run lcdctl on the board that the display is wired to.");
		return;
	}

	nftw(TREE, visit_node, 16, FTW_PHYS);
	if (*nodes.enabled) {
		report(PROBLEM, "The kernel made no device of the node %s.", nodes.enabled);
		report(FIX,
		       "Move it to the root of the devicetree, even if it uses an I2C backpack.");
	} else if (*nodes.disabled) {
		report(PROBLEM, "The devicetree node %s is disabled.", nodes.disabled);
		report(FIX, "Give it status = \"okay\", and reboot.");
	} else if (*nodes.in_tree) {
		report(PROBLEM, "The devicetree node %s is for the in-tree driver.", nodes.in_tree);
		report(FIX, "Change its compatible to \"" COMPATIBLE "\", and reboot.");
	} else {
		report(PROBLEM, "No devicetree node is compatible with \"" COMPATIBLE "\".");
		report(FIX, "Apply an overlay, and reboot. On a Raspberry Pi, add to config.txt:");
		report(MORE, "  dtoverlay=st7066       for a module on GPIO pins, or");
		report(MORE, "  dtoverlay=st7066-i2c   for one with an I2C backpack");
	}
}

/* Only root can read the list, which has the reason; anyone can see a missing supplier. */
static bool is_deferred(const char *name, char reason[SYSTEM_TEXT_SIZE])
{
	FILE *list = fopen(DEFERRED, "r");
	size_t length = strlen(name);
	char line[SYSTEM_TEXT_SIZE];
	bool found = false;

	reason[0] = '\0';
	while (list && !found && fgets(line, sizeof(line), list)) {
		line[strcspn(line, "\n")] = '\0';
		found = !strncmp(line, name, length) && (!line[length] || line[length] == '\t');
		if (found)
			strcpy(reason, line + length + !!line[length]);
	}
	if (list)
		fclose(list);

	return found ||
	       (system_read(line, DEVICES "/%s/waiting_for_supplier", name) && line[0] == '1');
}

/* A kernel built without the names of errors logs their numbers. */
static bool is_error(const char *complaint, const char *name, int number)
{
	char named[32], numbered[32];

	snprintf(named, sizeof(named), "error -%s: ", name);
	snprintf(numbered, sizeof(numbered), "error -%d: ", number);
	return strstr(complaint, named) || strstr(complaint, numbered);
}

static void explain_unbound(const char *name)
{
	char text[SYSTEM_TEXT_SIZE];

	if (is_deferred(name, text)) {
		report(PROBLEM, "The probe of %s is deferred: its GPIO chip or supply is missing.",
		       name);
		if (*text)
			report(MORE, "  %s", text);
		report(FIX,
		       "For an I2C backpack, enable I2C, run 'sudo modprobe gpio-pcf857x', and");
		report(MORE, "check its address with i2cdetect; most are at 0x27 or 0x3f.");
	} else if (!system_last_complaint(name, text)) {
		report(PROBLEM, "The driver has not taken %s. Only root can see why.", name);
		report(FIX, "sudo lcdctl doctor");
	} else if (is_error(text, "EBUSY", EBUSY) || strstr(text, "Error applying")) {
		report(PROBLEM, "The pins of %s are busy: something else has one of them.", name);
		report(MORE, "  %s", text);
		report(FIX, "See who with gpioinfo. Free the pin or choose another, and reboot.");
	} else if (*text) {
		report(PROBLEM, "The driver refused the node of %s:", name);
		report(MORE, "  %s", text);
		report(FIX,
		       "Correct that in the devicetree or the overlay's parameters, and reboot.");
	} else {
		report(PROBLEM, "The driver is not bound to %s, and the log has no reason.", name);
		report(FIX, "echo %s | sudo tee " DRIVER "/bind", name);
	}
}

static bool is_overridden(const char *name)
{
	char driver[SYSTEM_TEXT_SIZE];

	return system_read(driver, DEVICES "/%s/driver_override", name) &&
	       strcmp(driver, "(null)") && strcmp(driver, "st7066");
}

/* An override is somebody's choice, so it is blamed only if nothing else can be. */
static void explain_devices(bool loaded, bool any_works)
{
	unsigned int found = 0, explained = 0;
	const char *overridden = NULL;
	char node[PATH_MAX];
	glob_t devices = {};
	size_t i;

	glob(DEVICES "/*", 0, NULL, &devices);
	for (i = 0; i < devices.gl_pathc; i++) {
		const char *name = strrchr(devices.gl_pathv[i], '/') + 1;

		snprintf(node, sizeof(node), DEVICES "/%s/of_node", name);
		if (!is_compatible(node, COMPATIBLE))
			continue;
		found++;

		if (!loaded || system_has(DRIVER "/%s", name))
			continue;
		if (is_overridden(name)) {
			overridden = overridden ?: name;
		} else {
			explain_unbound(name);
			explained++;
		}
	}

	if (!found) {
		explain_no_node();
	} else if (overridden && !explained && !any_works) {
		report(PROBLEM, "A driver_override keeps the driver from %s.", overridden);
		report(FIX, "echo | sudo tee " DEVICES "/%s/driver_override", overridden);
		report(MORE, "echo %s | sudo tee " DRIVER "/bind", overridden);
	}
	globfree(&devices);
}

/* Returns whether there are any. */
static bool suggest_displays(const char *path)
{
	const char *label = FIX;
	glob_t displays = {};
	char node[PATH_MAX];
	size_t i, count;

	glob(DRIVER "/*/misc/lcd[0-9]*", 0, NULL, &displays);
	count = displays.gl_pathc;
	if (count)
		report(PROBLEM, "There is no display at %s, but the driver has %zu.", path, count);

	for (i = 0; i < count; i++, label = MORE) {
		const char *name = strrchr(displays.gl_pathv[i], '/') + 1;

		snprintf(node, sizeof(node), "/dev/%s", name);
		if (strcmp(node, path) && system_has("%s", node))
			report(label, "Use it with: lcdctl -d %s", node);
		else
			report(label, "Make %s again: " RELOAD, node);
	}
	globfree(&displays);
	return count;
}

void doctor_explain_absence(const char *path)
{
	bool loaded = system_has(DRIVER);

	if (loaded) {
		report(GOOD, "The module st7066 is loaded.");
	} else {
		report(PROBLEM, "The module st7066 is not loaded.");
		report(FIX, "sudo modprobe st7066");
		report(MORE,
		       "If it is not found, it was not built for this kernel: see 'dkms status'.");
	}
	explain_devices(loaded, suggest_displays(path));
}
