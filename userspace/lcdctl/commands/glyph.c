// SPDX-License-Identifier: GPL-2.0-only
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>

#include "lcdctl/commands/glyph-text.h"
#include "lcdctl/common/field.h"

static void define_glyph(const struct request *request, const struct device *device, u32 slot)
{
	struct st7066_glyph glyph = { .slot = slot };
	struct glyph_problem problem;
	struct input input;
	bool valid;

	if (request->given[OPTION_FILE])
		input_from_file(&input, request->given[OPTION_FILE]);
	else
		input_from_words(&input, request->operands + 1, request->operand_count - 1, '\n');

	valid = glyph_text_parse(&input, device->info.glyph_height, glyph.rows, &problem);
	if (*problem.message) {
		if (input.name)
			warnx("%s: line %u: %s", input.name, problem.line, problem.message);
		else if (valid)
			warnx("%s", problem.message);
		else
			bad_usage(request, "%s", problem.message);
	}
	if (!valid)
		exit(EXIT_FAILURE);
	free(input.text);
	device_ioctl(device, ST7066_IOC_SET_GLYPH, &glyph);
}

static struct st7066_glyph get_glyph_or_exit(const struct device *device, u32 slot)
{
	struct st7066_glyph glyph;

	if (!device_get_glyph(device, slot, &glyph))
		errx(EXIT_FAILURE,
		     "glyph %u is not defined; 'lcdctl glyph --help' shows how to define it", slot);
	return glyph;
}

/* The picture is in a form that --file can read back. */
static void print_picture(const struct device *device, u32 slot)
{
	struct st7066_glyph glyph = get_glyph_or_exit(device, slot);
	unsigned int row, dot;

	for (row = 0; row < device->info.glyph_height; row++) {
		for (dot = BIT(ST7066_GLYPH_WIDTH - 1); dot; dot >>= 1)
			putchar(glyph.rows[row] & dot ? '#' : '.');
		putchar('\n');
	}
}

static void show_glyph(struct field *field, u32 slot)
{
	u32 cell = ST7066_RAW_BASE + slot * device_codes_per_slot(&field->device);

	/* An empty slot would show as a blank cell, so report it as an error. */
	get_glyph_or_exit(&field->device, slot);
	field->width = 1;
	field_add_row(field, &cell, 1);
	field_show(field);
}

static int run_glyph(const struct request *request)
{
	u32 slot = parse_number(request, "the slot", request->operands[0], 0, GLYPH_CODES - 1);
	bool has_rows = request->operand_count > 1, has_file = request->given[OPTION_FILE];
	bool has_position = request->given[OPTION_ROW] || request->given[OPTION_COL];
	bool has_release = request->given[OPTION_RELEASE];
	bool changes_display = has_rows || has_file || has_position || has_release;
	struct field field;
	struct device *device = &field.device;

	if (has_rows + has_file + has_release > 1)
		bad_usage(request, "give only one of rows, --file and --release");
	if (has_release && has_position)
		bad_usage(request, "--release cannot be used with --row or --col");

	if (changes_display)
		field_open(&field, request);
	else
		device_open(device, request->device, O_RDONLY);
	if (slot >= device->info.glyph_slots)
		bad_usage(request, "this display has the slots 0 to %u",
			  device->info.glyph_slots - 1);

	if (has_rows || has_file)
		define_glyph(request, device, slot);
	if (has_release)
		device_set(device, ST7066_IOC_RELEASE_GLYPH, slot);

	if (has_position)
		show_glyph(&field, slot);
	else if (changes_display)
		device_sync(device);
	else
		print_picture(device, slot);
	return EXIT_SUCCESS;
}

const struct command glyph_command = {
	.name = "glyph",
	.summary = "define, show or release a character of your own",
	.usage = "SLOT HEX...\nSLOT --file FILE\nSLOT --release\nSLOT",
	.help = "Define the glyph in SLOT, 0 to 7, from its rows of five dots, top row first.\n"
		"With SLOT alone, print its picture.\n\n"
		"  --file FILE      read hex or binary rows, an array, or a picture of # and .\n"
		"  --release        give the slot back to the driver\n"
		"  --row N          put the glyph on the display, on this row\n"
		"  --col N          put the glyph on the display, in this column\n"
		"\nExamples:\n"
		"  lcdctl glyph 0 00 0a 1f 1f 0e 04 00 00; printf 'I \\000 it' > /dev/lcd0\n"
		"  lcdctl glyph 1 --file bell.txt --row 1 --col 16\n"
		"  lcdctl glyph 0 > heart.txt\n",
	.options = BIT(OPTION_FILE) | BIT(OPTION_RELEASE) | BIT(OPTION_ROW) | BIT(OPTION_COL),
	.min_operands = 1,
	.max_operands = INT_MAX,
	.run = run_glyph,
};
