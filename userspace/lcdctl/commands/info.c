// SPDX-License-Identifier: GPL-2.0-only
/*
 * Scripts depend on the keys of the JSON form, so keys may be added, but never changed or
 * removed.
 */
#include <fcntl.h>
#include <stdio.h>

#include "lcdctl/common/device.h"
#include "lcdctl/common/system.h"

#define BACKLIGHT_NOT_CONTROLLED	(-1)

/*
 * @glyphs lists the slots that hold a glyph. @status is empty if the driver has no such
 * attribute.
 */
struct state {
	bool display_on;
	int backlight;
	struct st7066_cursor cursor;
	const char *cursor_style;
	char glyphs[64];
	char status[SYSTEM_TEXT_SIZE];
};

static void read_state(const struct device *device, struct state *state)
{
	u32 style = device_get(device, ST7066_IOC_GET_CURSOR_STYLE);
	struct st7066_glyph glyph;
	int length = 0;
	u32 slot;

	*state = (struct state){ .backlight = BACKLIGHT_NOT_CONTROLLED };
	system_read_attribute(state->status, device->path, "status");
	state->display_on = device_get(device, ST7066_IOC_GET_DISPLAY);
	state->cursor_style = cursor_styles[style & (ST7066_STYLE_UNDERLINE | ST7066_STYLE_BLINK)];
	device_ioctl(device, ST7066_IOC_GET_CURSOR, &state->cursor);
	if (device->info.capabilities & ST7066_CAP_BACKLIGHT)
		state->backlight = device_get(device, ST7066_IOC_GET_BACKLIGHT);

	for (slot = 0; slot < device->info.glyph_slots; slot++)
		if (device_get_glyph(device, slot, &glyph))
			length += sprintf(state->glyphs + length, "%s%u", length ? ", " : "", slot);
}

static void print_plain(const struct device *device, const struct state *state)
{
	const struct st7066_info *info = &device->info;

	printf("device:       %s\n", device->path);
	printf("size:         %ux%u\n", info->columns, info->rows);
	printf("bus:          %u bits, %s\n", info->bus_width,
	       info->capabilities & ST7066_CAP_READ ? "readable" : "write-only");
	printf("controllers:  %u\n", info->controllers);
	printf("rom:          %s\n", device_rom_name(device));
	printf("ram line:     %u characters, %s be panned\n", info->line_length,
	       info->capabilities & ST7066_CAP_PAN ? "can" : "cannot");
	printf("glyphs:       %u slots of %ux%u, defined: %s\n", info->glyph_slots,
	       ST7066_GLYPH_WIDTH, info->glyph_height, *state->glyphs ? state->glyphs : "none");
	printf("display:      %s\n", state->display_on ? "on" : "off");
	if (state->backlight == BACKLIGHT_NOT_CONTROLLED)
		puts("backlight:    not controlled");
	else
		printf("backlight:    %d, %s\n", state->backlight,
		       info->capabilities & ST7066_CAP_DIM ? "dims" : "only a switch: cannot dim");
	printf("cursor:       row %u, column %u, %s\n", state->cursor.row + 1,
	       state->cursor.column + 1, state->cursor_style);
	printf("status:       %s\n", *state->status ? state->status : "unknown");
}

static void print_json_string(const char *text)
{
	putchar('"');
	for (; *text; text++) {
		if (*text == '"' || *text == '\\' || (u8)*text < ' ')
			printf("\\u%04x", *text);
		else
			putchar(*text);
	}
	putchar('"');
}

static const char *json_bool(bool value)
{
	return value ? "true" : "false";
}

static void print_json(const struct device *device, const struct state *state)
{
	const struct st7066_info *info = &device->info;

	printf("{\n  \"device\": ");
	print_json_string(device->path);
	printf(",\n  \"columns\": %u,\n", info->columns);
	printf("  \"rows\": %u,\n", info->rows);
	printf("  \"bus_width\": %u,\n", info->bus_width);
	printf("  \"controllers\": %u,\n", info->controllers);
	printf("  \"rom\": \"%s\",\n", device_rom_name(device));
	printf("  \"line_length\": %u,\n", info->line_length);
	printf("  \"can_pan\": %s,\n", json_bool(info->capabilities & ST7066_CAP_PAN));
	printf("  \"can_read\": %s,\n", json_bool(info->capabilities & ST7066_CAP_READ));
	printf("  \"can_dim\": %s,\n", json_bool(info->capabilities & ST7066_CAP_DIM));
	printf("  \"glyph_slots\": %u,\n", info->glyph_slots);
	printf("  \"glyph_height\": %u,\n", info->glyph_height);
	printf("  \"glyphs_defined\": [%s],\n", state->glyphs);
	printf("  \"display_on\": %s,\n", json_bool(state->display_on));
	if (state->backlight == BACKLIGHT_NOT_CONTROLLED)
		puts("  \"backlight\": null,");
	else
		printf("  \"backlight\": %d,\n", state->backlight);
	if (*state->status)
		printf("  \"status\": \"%s\",\n", state->status);
	else
		puts("  \"status\": null,");
	printf("  \"cursor\": { \"row\": %u, \"column\": %u, \"style\": \"%s\" }\n}\n",
	       state->cursor.row + 1, state->cursor.column + 1, state->cursor_style);
}

static int run_info(const struct request *request)
{
	struct device device;
	struct state state;

	device_open(&device, request->device, O_RDONLY);
	read_state(&device, &state);
	if (request->given[OPTION_JSON])
		print_json(&device, &state);
	else
		print_plain(&device, &state);
	return EXIT_SUCCESS;
}

const struct command info_command = {
	.name = "info",
	.summary = "list the display's size, wiring and state",
	.usage = "[--json]",
	.help = "List the display's size, wiring and state.\n\n"
		"  --json           as one JSON object, for scripts\n"
		"\nExample:\n"
		"  lcdctl info --json | jq .columns\n",
	.options = BIT(OPTION_JSON),
	.run = run_info,
};
