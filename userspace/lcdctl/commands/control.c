// SPDX-License-Identifier: GPL-2.0-only
/* The small commands, which each change one thing: clear, reset, display, backlight and cursor. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>

#include "lcdctl/common/device.h"
#include "lib/colour-backlight.h"

#define FULL_RESET	"\033c"	/* RIS: reset to initial state */

static const char *const off_on[] = { "off", "on", NULL };

static int run_clear(const struct request *request)
{
	struct device device;

	device_open(&device, request->device, O_WRONLY);
	device_ioctl(&device, ST7066_IOC_CLEAR, NULL);
	device_sync(&device);
	return EXIT_SUCCESS;
}

const struct command clear_command = {
	.name = "clear",
	.summary = "blank the screen, and move the cursor to the top left",
	.usage = "",
	.help = "Blank the screen, and move the cursor to the top left corner.\n"
		"\nExample:\n"
		"  lcdctl clear\n",
	.run = run_clear,
};

static int run_reset(const struct request *request)
{
	struct device device;

	device_open(&device, request->device, O_WRONLY);
	device_write(&device, FULL_RESET, strlen(FULL_RESET));
	device_ioctl(&device, ST7066_IOC_REINIT, NULL);
	device_sync(&device);
	return EXIT_SUCCESS;
}

const struct command reset_command = {
	.name = "reset",
	.summary = "reset the screen, its modes and the controller",
	.usage = "",
	.help = "Blank the screen, reset every mode, and initialise the controller again.\n"
		"User glyphs and the backlight are kept.\n"
		"\nExample:\n"
		"  lcdctl reset\n",
	.run = run_reset,
};

static int run_display(const struct request *request)
{
	int on = find_word(request->operands[0], off_on);
	struct device device;

	if (on < 0)
		bad_usage(request, "display takes on or off, not '%s'", request->operands[0]);

	device_open(&device, request->device, O_WRONLY);
	device_set(&device, ST7066_IOC_SET_DISPLAY, on);
	device_sync(&device);
	return EXIT_SUCCESS;
}

const struct command display_command = {
	.name = "display",
	.summary = "show or hide the text",
	.usage = "on|off",
	.help = "Show or hide the text. Hidden text is kept, and the backlight does not change.\n"
		"\nExample:\n"
		"  lcdctl display off\n",
	.min_operands = 1,
	.max_operands = 1,
	.run = run_display,
};

/* Returns false if the display has no colour backlight. */
static bool set_colour_backlight(const struct device *device, u8 level)
{
	const u8 levels[COLOUR_LEDS] = { level, level, level };
	struct colour_backlight backlight;
	int ret;

	if (!colour_backlight_find(&backlight, device->fd))
		return false;

	ret = colour_backlight_open(&backlight);
	if (!ret) {
		ret = colour_backlight_set(&backlight, levels);
		colour_backlight_close(&backlight);
	}
	if (ret)
		errx(EXIT_FAILURE, "%s: cannot set the backlight's LEDs: %s%s", device->path,
		     strerror(-ret),
		     ret == -EACCES ? "; is the driver's udev rule installed?" : "");
	return true;
}

static int run_backlight(const struct request *request)
{
	const char *word = request->operands[0];
	int on = find_word(word, off_on);
	struct device device;
	bool has_colour;
	u32 level;

	if (on >= 0)
		level = on ? ST7066_BACKLIGHT_MAX : 0;
	else
		level = parse_number(request, "a level other than on or off", word, 0,
				     ST7066_BACKLIGHT_MAX);

	device_open(&device, request->device, O_WRONLY);
	has_colour = set_colour_backlight(&device, level);
	if (device.info.capabilities & ST7066_CAP_BACKLIGHT)
		device_set(&device, ST7066_IOC_SET_BACKLIGHT, level);
	else if (!has_colour)
		errx(EXIT_FAILURE, "%s: the driver does not control the backlight.\n"
		     "Name its pin in the devicetree's backlight-gpios, pwms or\n"
		     "sitronix,backlight-pin. For a Grove or Waveshare display with a colour\n"
		     "backlight, give the overlay the parameter rgb_addr.", device.path);
	device_sync(&device);
	return EXIT_SUCCESS;
}

const struct command backlight_command = {
	.name = "backlight",
	.summary = "switch or dim the backlight",
	.usage = "on|off|LEVEL",
	.help = "Set the backlight. LEVEL is from 0 to 255. Dimming needs a PWM output. Without\n"
		"one, the backlight is fully on at any level above 0. 'lcdctl info' says\n"
		"whether your display has one. On a colour backlight, all three LEDs get\n"
		"the level.\n"
		"\nExample:\n"
		"  lcdctl backlight off\n",
	.min_operands = 1,
	.max_operands = 1,
	.run = run_backlight,
};

static int move_cursor(const struct request *request)
{
	u32 row = parse_number(request, "the row", request->operands[0], 1, MAX_ROWS);
	u32 column = parse_number(request, "the column", request->operands[1], 1, MAX_COLUMNS);
	struct st7066_cursor cursor = { .row = row - 1, .column = column - 1 };
	struct device device;

	device_open(&device, request->device, O_WRONLY);
	device_check_position(&device, request, row, column);
	device_ioctl(&device, ST7066_IOC_SET_CURSOR, &cursor);
	device_sync(&device);
	return EXIT_SUCCESS;
}

static int run_cursor(const struct request *request)
{
	int style = find_word(request->operands[0], cursor_styles);
	struct device device;

	if (request->operand_count == 2)
		return move_cursor(request);
	if (style < 0)
		bad_usage(request,
			  "cursor takes off, underline, blink, both, or a row and a column");

	device_open(&device, request->device, O_WRONLY);
	device_set(&device, ST7066_IOC_SET_CURSOR_STYLE, style);
	device_sync(&device);
	return EXIT_SUCCESS;
}

const struct command cursor_command = {
	.name = "cursor",
	.summary = "move the cursor, or choose its look",
	.usage = "off|underline|blink|both\nROW COL",
	.help = "Choose how the cursor looks, or move it. Text written to the device goes there.\n"
		"\nExamples:\n"
		"  lcdctl cursor blink\n"
		"  lcdctl cursor 2 5; printf here > /dev/lcd0\n",
	.min_operands = 1,
	.max_operands = 2,
	.run = run_cursor,
};
