// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "lcdctl/common/field.h"
#include "lib/bar.h"

/* A percentage is kept as a whole number of millionths of one percent. */
#define ONE_PERCENT	1000000ULL
#define FULL_SCALE	(100 * ONE_PERCENT)

/* strtod() is not used, because it would also accept "nan" and "0x10". */
static uint64_t parse_percentage(const struct request *request, const char *text)
{
	uint64_t value = 0, weight = ONE_PERCENT;
	const char *next = text;

	for (; isdigit((u8)*next) && value <= FULL_SCALE; next++)
		value = value * 10 + (*next - '0') * ONE_PERCENT;

	/* No number up to 100 has a thousands separator, so a comma must be a decimal comma. */
	if ((*next == '.' || *next == ',') && isdigit((u8)next[1])) {
		for (next++; isdigit((u8)*next); next++) {
			weight /= 10;
			value += (*next - '0') * weight;
		}
	}

	if (next == text || (*next && strcmp(next, "%")) || value > FULL_SCALE)
		bad_usage(request, "the percentage must be a number from 0 to 100, not '%s'", text);
	return value;
}

static int run_bar(const struct request *request)
{
	uint64_t value = parse_percentage(request, request->operands[0]);
	u32 cells[MAX_COLUMNS];
	struct field field;

	field_open(&field, request);
	bar_draw_horizontal(cells, field.width, value, FULL_SCALE);
	field_add_row(&field, cells, field.width);
	field_show(&field);
	return EXIT_SUCCESS;
}

const struct command bar_command = {
	.name = "bar",
	.summary = "draw a bar graph",
	.usage = "[OPTION...] PERCENT",
	.help = "Draw a bar of 0 to 100 percent, to the nearest column of dots.\n\n"
		FIELD_HELP
		"\nExamples:\n"
		"  lcdctl bar 60\n"
		"  lcdctl print --row 2 CPU; lcdctl bar --row 2 --col 5 37.5%\n",
	.options = FIELD_OPTIONS,
	.min_operands = 1,
	.max_operands = 1,
	.run = run_bar,
};
