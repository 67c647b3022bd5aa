// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>
#include <string.h>

#include "lcdctl/commands/big-digits.h"
#include "lcdctl/common/cells.h"
#include "lcdctl/common/field.h"

/* Returns 0 if --height was not given. */
static unsigned int parse_height(const struct request *request)
{
	const char *height = request->given[OPTION_HEIGHT];

	if (!height)
		return 0;
	if (!strcmp(height, "2"))
		return BIG_DIGITS_SHORT;
	if (!strcmp(height, "4"))
		return BIG_DIGITS_TALL;
	bad_usage(request, "--height must be 2 or 4, not '%s'", height);
}

static int run_big(const struct request *request)
{
	unsigned int height = parse_height(request);
	u32 row[MAX_COLUMNS];
	struct input input;
	struct cells text;
	struct field field;
	size_t i;

	input_from_words(&input, request->operands, request->operand_count, ' ');
	cells_from_input(&text, &input);
	for (i = 0; i < text.count; i++)
		if (!big_digits_has_shape(text.chars[i]))
			bad_usage(request, "big can draw only digits, spaces and : . - ° C F");

	field_open(&field, request);
	if (!height)
		height = field.max_height < BIG_DIGITS_TALL ? BIG_DIGITS_SHORT : BIG_DIGITS_TALL;
	if (height > field.max_height)
		errx(EXIT_FAILURE, "the digits need %u rows, and from row %u there is room for %u",
		     height, field.row + 1, field.max_height);

	for (i = 0; i < height; i++) {
		size_t count = big_digits_draw_row(row, MAX_COLUMNS, text.chars, text.count,
						   height, i);

		/* The text is never cut, because part of a number would be a wrong number. */
		if (count > field.width)
			errx(EXIT_FAILURE,
			     "that needs %zu columns, and there is room for %u; use fewer digits",
			     count, field.width);
		field_add_row(&field, row, count);
	}
	field_show(&field);
	free(text.chars);
	return EXIT_SUCCESS;
}

const struct command big_command = {
	.name = "big",
	.summary = "draw large digits",
	.usage = "[OPTION...] TEXT...",
	.help = "Draw digits, spaces and : . - ° C F over two or four rows.\n\n"
		FIELD_HELP ALIGN_HELP
		"  --height 2|4     the rows to use; 4 by default where there is room\n"
		"\nExamples:\n"
		"  lcdctl big --align center \"$(date +%H:%M)\"\n"
		"  lcdctl big --row 3 --height 2 -5°C\n",
	.options = FIELD_OPTIONS | BIT(OPTION_ALIGN) | BIT(OPTION_HEIGHT),
	.min_operands = 1,
	.max_operands = INT_MAX,
	.run = run_big,
};
