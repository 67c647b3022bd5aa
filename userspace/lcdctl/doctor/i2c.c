// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C display is either an I2C device of the st7066 driver, or it is wired to the GPIOs of an
 * expander that has the kernel's own driver.
 *
 * Everything here is learnt from sysfs. The doctor never scans a bus itself, because a scan
 * sends messages to devices that belong to other drivers.
 */
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl/common/system.h"
#include "lcdctl/doctor/doctor.h"
#include "lcdctl/doctor/report.h"

#define I2C_DRIVERS	"/sys/bus/i2c/drivers"

#define PHANDLE_SIZE	4

/* The kernel names an I2C device after its bus and its address, as in "1-0027". */
struct client {
	char name[NAME_MAX + 1];
	unsigned int bus;
	unsigned int address;
};

/* Returns false if @device, a folder in sysfs, is not an I2C device. */
static bool find_client(struct client *client, const char *device)
{
	char folder[PATH_MAX];

	if (!realpath(device, folder))
		return false;
	snprintf(client->name, sizeof(client->name), "%s", system_last_part(folder));
	if (!system_path_exists(I2C_DEVICES "/%s", client->name))
		return false;
	return sscanf(client->name, "%u-%x", &client->bus, &client->address) == 2;
}

/* Find the I2C device that provides the GPIO for the E line of the display @device. */
static bool find_expander(struct client *client, const char *device)
{
	char gpios[SYSTEM_TEXT_SIZE], phandle[SYSTEM_TEXT_SIZE];
	glob_t devices = {};
	bool found = false;
	size_t i;

	/* A list of GPIOs starts with the phandle of the first one's provider. */
	if (system_read_bytes(gpios, "%s/of_node/enable-gpios", device) < PHANDLE_SIZE)
		return false;

	glob(I2C_DEVICES "/*", 0, NULL, &devices);
	for (i = 0; i < devices.gl_pathc && !found; i++) {
		const char *candidate = devices.gl_pathv[i];

		if (system_read_bytes(phandle, "%s/of_node/phandle", candidate) != PHANDLE_SIZE)
			continue;
		if (!memcmp(phandle, gpios, PHANDLE_SIZE))
			found = find_client(client, candidate);
	}
	globfree(&devices);
	return found;
}

static void find_device_folder(char folder[PATH_MAX], const char *path)
{
	snprintf(folder, PATH_MAX, SYSFS_MISC "/%s/device", system_device_name(path));
}

static void advise_on_attaching_again(const struct client *client)
{
	char name[SYSTEM_TEXT_SIZE];

	if (system_path_exists(I2C_DEVICES "/%s/of_node", client->name)) {
		report(MORE, "Give the address that you find as the overlay's addr parameter, or");
		report(MORE, "as the reg of your own devicetree node, and reboot.");
		return;
	}

	system_read(name, I2C_DEVICES "/%s/name", client->name);
	report(MORE, "Then attach the display again, with that address in place of NN:");
	report(MORE, "  echo 0x%02x | sudo tee " I2C_DEVICES "/i2c-%u/delete_device",
	       client->address, client->bus);
	report(MORE, "  echo %s 0xNN | sudo tee " I2C_DEVICES "/i2c-%u/new_device", name,
	       client->bus);
}

static void advise_on_address(const struct client *client)
{
	report(FIX, "Most likely it has another address. List the addresses that answer:");
	report(MORE, "  sudo modprobe i2c-dev");
	report(MORE, "  sudo i2cdetect -y %u", client->bus);
	report(MORE, "A BeagleBone needs -r too, which can hang a Grove or Waveshare display.");
	report(MORE, "Most backpacks are at 0x27 or 0x3f, Adafruit's and mjkdz's at 0x20, and");
	report(MORE, "Grove and Waveshare displays at 0x3e. Ignore UU, which only means that");
	report(MORE, "a driver has claimed the address.");
	advise_on_attaching_again(client);
	report(MORE, "If no other address answers, check the display's power, and check that");
	report(MORE, "SDA and SCL are neither swapped nor shorted.");
}

static void advise_on_bus_wiring(void)
{
	report(MORE, "Also check that SDA and SCL have pull-ups, and that no short circuit");
	report(MORE, "or unpowered device holds one of them low. Shorten the wires, or lower");
	report(MORE, "the bus's speed. The kernel's log has the error itself:");
	report(MORE, "  " SHOW_KERNEL_LOG);
}

/* The expander answered when its driver probed it, so its address is not in doubt. */
static void explain_lost_expander(const struct client *client, const char *status)
{
	bool is_silent = !strcmp(status, "no-answer");

	report(PROBLEM, "The GPIO expander at address 0x%02x of I2C bus %u %s.",
	       client->address, client->bus, is_silent ? "no longer answers" : "fails");
	report(FIX, "Check that the plate or backpack is plugged in firmly, and check its");
	report(MORE, "power, SDA and SCL. The text comes back when the expander answers.");
	if (!is_silent)
		advise_on_bus_wiring();
}

/* Returns false, and prints nothing, if the display is not on I2C. */
bool doctor_explain_i2c_failure(const char *path, const char *status)
{
	char device[PATH_MAX];
	struct client client;

	find_device_folder(device, path);
	if (find_expander(&client, device)) {
		explain_lost_expander(&client, status);
		return true;
	}
	if (!find_client(&client, device))
		return false;

	if (!strcmp(status, "no-answer")) {
		report(PROBLEM, "Nothing answers at address 0x%02x of I2C bus %u.", client.address,
		       client.bus);
		advise_on_address(&client);
		return true;
	}

	report(PROBLEM, "The driver cannot reach the display at address 0x%02x of I2C bus %u.",
	       client.address, client.bus);
	if (!strcmp(status, "bus-error"))
		report(MORE, "The adapter reports a bus error, as some do for a wrong address.");
	advise_on_address(&client);
	advise_on_bus_wiring();
	return true;
}

/* If the expander's driver is loaded, it must have refused the chip for not answering. */
static void explain_no_pcf8574(const char *name, const struct client *client)
{
	if (system_path_exists(I2C_DRIVERS "/pcf857x")) {
		report(PROBLEM, "The probe of %s is deferred: no backpack was found at", name);
		report(MORE, "address 0x%02x of I2C bus %u.", client->address, client->bus);
		advise_on_address(client);
	} else {
		report(PROBLEM, "The probe of %s is deferred: its backpack has no driver.", name);
		report(FIX, "sudo modprobe gpio-pcf857x");
		report(MORE, "If this kernel lacks that, use the overlay st7066-backpack instead.");
	}
}

static void explain_no_plate(const char *name, const struct client *client)
{
	if (system_path_exists(I2C_DRIVERS "/mcp230xx")) {
		report(PROBLEM, "The probe of %s is deferred: no plate was found at", name);
		report(MORE, "address 0x%02x of I2C bus %u.", client->address, client->bus);
		advise_on_address(client);
	} else {
		report(PROBLEM, "The probe of %s is deferred: its MCP23017 has no driver.", name);
		report(FIX, "sudo modprobe pinctrl-mcp23s08_i2c");
		report(MORE, "If that is not found, this kernel cannot use the plate.");
	}
}

/* Returns false, and prints nothing, unless the display @device is waiting for an expander. */
bool doctor_explain_no_expander(const char *device)
{
	const char *name = system_last_part(device);
	char chip[SYSTEM_TEXT_SIZE];
	struct client client;

	if (!find_expander(&client, device))
		return false;
	if (system_path_exists(I2C_DEVICES "/%s/driver", client.name))
		return false;
	system_read(chip, I2C_DEVICES "/%s/name", client.name);
	if (system_starts_with(chip, "pcf857"))
		explain_no_pcf8574(name, &client);
	else if (!strcmp(chip, "mcp23017"))
		explain_no_plate(name, &client);
	else
		return false;
	return true;
}

void doctor_warn_if_i2c_refresh_is_off(const char *path)
{
	char device[PATH_MAX], period[SYSTEM_TEXT_SIZE];
	struct client client;

	find_device_folder(device, path);
	if (!find_client(&client, device) && !find_expander(&client, device))
		return;
	system_read_attribute(period, path, "refresh_ms");
	if (strcmp(period, "0"))
		return;

	report(NOTE, "The periodic refresh is off. On I2C, noise can garble the text without");
	report(MORE, "any error, and only the refresh repairs that. Turn it on with:");
	report(MORE, "  echo 5000 | sudo tee " SYSFS_MISC "/%s/refresh_ms",
	       system_device_name(path));
}

void doctor_suggest_new_device(void)
{
	report(MORE, "An I2C display needs no devicetree. List the I2C buses:");
	report(MORE, "  sudo modprobe i2c-dev");
	report(MORE, "  sudo i2cdetect -l");
	report(MORE, "Put the number of the display's bus in place of BUS, and find the");
	report(MORE, "display's address. Do not scan other buses, as that can upset their chips.");
	report(MORE, "  sudo i2cdetect -y BUS");
	report(MORE, "Then attach the display, with that address in place of NN. For a 16x2");
	report(MORE, "display on the usual backpack:");
	report(MORE, "  echo lcd1602-pcf8574 0xNN | sudo tee " I2C_DEVICES "/i2c-BUS/new_device");
}
