// SPDX-License-Identifier: GPL-2.0-only
/* Reads the plug-in's section of LCDd's configuration, and warns of what it cannot use. */
#include <linux/kernel.h>
#include <stdio.h>
#include <strings.h>

#include "lcdd.h"
#include "settings.h"

/* The hd44780 driver's KeyDirect_X and KeyMatrix_X_Y go up to these numbers. */
#define KEYPAD_MAX_X	5
#define KEYPAD_MAX_Y	11

#define OVERLAY		"give the overlay "
#define PINS		OVERLAY "pin_rs, pin_rw, pin_en, pin_en2, pin_d4 to pin_d7 and pin_bl"
#define KEY_NAMES	"the keys are Enter, Up, Down, Left and Right; give them jobs in [menu]"

/*
 * These are the settings of LCDproc's hd44780 driver, in 0.5.9 and in its development branch.
 * LCDd cannot list the keys of a section, so each has to be asked for. Spaces separate them.
 */
static const struct {
	const char *keys;
	const char *advice;
} unused_settings[] = {
	{ "ConnectionType gpiochip",
	  "the overlay chooses the connection: st7066, st7066-backpack or st7066-plate" },
	{ "Port", OVERLAY "addr" },
	{ "Size vspan", OVERLAY "display_width and display_height" },
	{ "pin_RS pin_RW pin_EN pin_EN2 pin_D4 pin_D5 pin_D6 pin_D7 pin_BL", PINS },
	{ "i2c_line_RS i2c_line_RW i2c_line_EN i2c_line_BL", PINS },
	{ "i2c_line_D4 i2c_line_D5 i2c_line_D6 i2c_line_D7", PINS },
	{ "Backlight BacklightDevice",
	  "the overlay sets up the backlight; write Backlight=on or Backlight=off in [server]" },
	{ "BacklightInvert", OVERLAY "bl_active_low if the backlight is on when it should be off" },
	{ "BacklightCmdOn BacklightCmdOff", "write Brightness and OffBrightness" },
	{ "FontBank", OVERLAY "character_rom" },
	{ "DelayMult", OVERLAY "min_oscillator_hz=120000 if characters are lost" },
	{ "DelayBus", OVERLAY "settle_ns=3000 if the text is garbled" },
	{ "RefreshDisplay KeepAliveDisplay",
	  "the driver refreshes the display; its sysfs attribute refresh_ms says how often" },
	{ "Contrast", "turn the display's contrast potentiometer" },
	{ "Model ExtendedMode LineAddress LastLine OutputPort",
	  "remove it, as the driver has no such feature" },
	{ "Speed VendorID ProductID SerialNumber UsbDescription ftdi_mode ftdi_line_backlight",
	  "remove it, as the display must be on GPIO or I2C" },
	{ "ftdi_line_RS ftdi_line_RW ftdi_line_EN ftdi_line_EN2",
	  "remove it, as the display must be on GPIO or I2C" },
};

/* These character maps of the hd44780 driver are for clients that do not send Latin-1. */
static const struct {
	const char *name;
	const char *advice;
} character_maps[] = {
	{ "hd44780_koi8_r", "write Encoding=KOI8-R, and " OVERLAY "character_rom" },
	{ "hd44780_cp1251", "write Encoding=CP1251, and " OVERLAY "character_rom" },
	{ "hd44780_8859_5", "write Encoding=ISO-8859-5, and " OVERLAY "character_rom" },
};

static const char *get(const char *key)
{
	return config_get_string(SETTINGS_SECTION, key, 0, NULL);
}

/* As in LCDproc's own drivers, a bad value gets a warning and the default. */
int settings_get_brightness(const char *key, int default_value)
{
	long value = config_get_int(SETTINGS_SECTION, key, 0, -1);

	if (value >= 0 && value <= LCDD_FULL_SCALE)
		return value;
	if (get(key))
		report(LCDD_WARNING, "st7066: %s=%s is ignored; write a number from 0 to %d", key,
		       get(key), LCDD_FULL_SCALE);
	return default_value;
}

bool settings_get_flag(const char *key)
{
	int value = config_get_bool(SETTINGS_SECTION, key, 0, -1);

	if (value < 0 && get(key))
		report(LCDD_WARNING, "st7066: %s=%s is ignored; write yes or no", key, get(key));
	return value > 0;
}

static void warn_if_set(const char *key, const char *advice)
{
	if (get(key))
		report(LCDD_WARNING, "st7066: %s is ignored; %s", key, advice);
}

static void warn_of_each(const char *keys, const char *advice)
{
	char key[32];
	int length;

	for (; sscanf(keys, "%31s%n", key, &length) == 1; keys += length)
		warn_if_set(key, advice);
}

static const char *character_map_advice(void)
{
	const char *name = config_get_string(SETTINGS_SECTION, "CharMap", 0, "");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(character_maps); i++)
		if (!strcasecmp(name, character_maps[i].name))
			return character_maps[i].advice;
	return "write Encoding for the clients' text, and " OVERLAY "character_rom";
}

static void warn_of_key_names(void)
{
	unsigned int x, y;
	char key[32];

	for (x = 1; x <= KEYPAD_MAX_X; x++) {
		snprintf(key, sizeof(key), "KeyDirect_%u", x);
		warn_if_set(key, KEY_NAMES);
		for (y = 1; y <= KEYPAD_MAX_Y; y++) {
			snprintf(key, sizeof(key), "KeyMatrix_%u_%u", x, y);
			warn_if_set(key, "use gpio-keys or matrix-keypad, with linux_input");
		}
	}
}

void settings_warn_of_unused(void)
{
	unsigned int i;

	warn_if_set("CharMap", character_map_advice());
	for (i = 0; i < ARRAY_SIZE(unused_settings); i++)
		warn_of_each(unused_settings[i].keys, unused_settings[i].advice);
	warn_of_key_names();
}
