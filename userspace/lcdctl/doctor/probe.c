// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file finds out why the driver is not bound to a display's device. A @device is a folder
 * in sysfs, such as /sys/bus/i2c/devices/1-0027.
 *
 * This is the only part of the doctor that reads the kernel's log. A probe that fails leaves no
 * attributes behind, so the log is the only record of the reason.
 */
#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl/common/system.h"
#include "lcdctl/doctor/doctor.h"
#include "lcdctl/doctor/report.h"

#define DEFERRED_LIST		"/sys/kernel/debug/devices_deferred"

/* The kernel's driver core logs messages that start with these words. */
#define LOG_DEFERRED		"deferred probe pending"
#define LOG_PINCTRL_FAILED	"Error applying"
/* dev_err_probe() starts its messages with this word, followed by the error. */
#define LOG_PROBE_ERROR		"error "

/* Only root can read the list, and only if debugfs is mounted. */
static bool is_listed_as_deferred(const char *name, char reason[SYSTEM_TEXT_SIZE])
{
	FILE *list = fopen(DEFERRED_LIST, "r");
	char line[SYSTEM_TEXT_SIZE];
	bool found = false;

	if (!list)
		return false;

	/* A line is the name of a device, optionally followed by a tab and the reason. */
	while (!found && fgets(line, sizeof(line), list)) {
		char *remainder = line;

		line[strcspn(line, "\n")] = '\0';
		found = !strcmp(strsep(&remainder, "\t"), name);
		if (found && remainder)
			strcpy(reason, remainder);
	}
	fclose(list);
	return found;
}

/* Any user can read these attributes. */
static bool lacks_supplier(const char *device)
{
	char text[SYSTEM_TEXT_SIZE], pattern[PATH_MAX];
	bool lacks = false;
	glob_t links = {};
	size_t i;

	/* This attribute is 1 while a supplier has no device yet. */
	system_read(text, "%s/waiting_for_supplier", device);
	if (!strcmp(text, "1"))
		return true;

	/* The device link to a supplier is dormant while the supplier has no driver. */
	snprintf(pattern, sizeof(pattern), "%s/supplier:*/status", device);
	glob(pattern, 0, NULL, &links);
	for (i = 0; i < links.gl_pathc; i++) {
		system_read(text, "%s", links.gl_pathv[i]);
		if (!strcmp(text, "dormant"))
			lacks = true;
	}
	globfree(&links);
	return lacks;
}

static void explain_deferred(const char *name, const char *reason)
{
	report(PROBLEM, "The probe of %s is deferred: a GPIO chip, PWM or supply that", name);
	report(MORE, "its node names is missing.");
	if (*reason)
		report(MORE, "  %s", reason);
	report(FIX, "Check the pin numbers, and check that the drivers for the GPIO chip,");
	report(MORE, "the PWM and the supply are loaded.");
	report(MORE, "For a backpack, enable I2C, and check its address with i2cdetect.");
}

static bool says_pins_are_busy(const char *message)
{
	char by_number[32];

	/* A kernel that is built without the names of errors logs their numbers. */
	snprintf(by_number, sizeof(by_number), LOG_PROBE_ERROR "-%d: ", EBUSY);
	return strstr(message, LOG_PROBE_ERROR "-EBUSY: ") || strstr(message, by_number) ||
	       strstr(message, LOG_PINCTRL_FAILED);
}

void doctor_suggest_bind(const char *label, const char *device)
{
	report(label, "echo %s | sudo tee /sys/bus/%s/drivers/st7066/bind",
	       system_last_part(device), strstr(device, I2C_DEVICES) ? "i2c" : "platform");
}

void doctor_explain_unbound(const char *device)
{
	/* The driver core's own "probe failed" line gives no reason, so it is left out. */
	static const char *const prefixes[] = {
		LOG_PROBE_ERROR, LOG_PINCTRL_FAILED, LOG_DEFERRED, NULL
	};
	char message[SYSTEM_TEXT_SIZE], reason[SYSTEM_TEXT_SIZE] = "";
	const char *name = system_last_part(device);
	bool logged_as_deferred;

	if (doctor_explain_no_expander(device))
		return;

	if (is_listed_as_deferred(name, reason) || lacks_supplier(device)) {
		explain_deferred(name, reason);
		return;
	}

	if (!system_last_message(name, prefixes, message)) {
		report(PROBLEM, "The driver has not taken %s. Only root can see why.", name);
		report(FIX, "sudo lcdctl doctor");
		return;
	}

	/* A logged deferral might be over, so it counts only if DEFERRED_LIST is unavailable. */
	logged_as_deferred = strstr(message, LOG_DEFERRED);
	if (logged_as_deferred && !system_path_exists(DEFERRED_LIST)) {
		explain_deferred(name, message);
	} else if (says_pins_are_busy(message)) {
		report(PROBLEM, "The pins of %s are busy: something else has one of them.", name);
		report(MORE, "  %s", message);
		report(FIX, "Run gpioinfo to see what has the pin. Free it or choose another pin,");
		report(MORE, "and reboot.");
	} else if (*message && !logged_as_deferred) {
		report(PROBLEM, "The driver refused the node of %s:", name);
		report(MORE, "  %s", message);
		report(FIX,
		       "Correct that in the devicetree or the overlay's parameters, and reboot.");
	} else {
		report(PROBLEM, "The driver is not bound to %s, and the log has no reason.", name);
		doctor_suggest_bind(FIX, device);
	}
}
