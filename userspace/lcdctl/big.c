// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl big. The digits are made of the driver's block elements, which it lends
 * free slots to for as long as they show. So no slot of the user's is touched,
 * and none stays taken afterwards.
 */
#include <limits.h>
#include <string.h>

#include "cells.h"
#include "field.h"

#define SHORT	2
#define TALL	4

static const u32 characters[] = {
	'0', '1', '2', '3', '4', '5', '6', '7', '8', '9', ' ', '-', 'C', 'F', U'°', ':', '.', 0
};

/* The shapes stand side by side in the order of characters[], each ended by a bar. */
static const char *const short_shapes[SHORT] = {
	"#^#|^# |^^#|^##|# #|##^|#__|^^#|]#[|#^#|   |__|#^^|#^^|o|*| |",
	"#_#|_#_|##_|__#|^^#|__#|#_#| # |#_#|^^#|   |  |#__|#^ | |*|.|",
};

static const char *const tall_shapes[TALL] = {
	"#^#|_# |^^#|^^#|# #|#^^|#^^|^^#|#^#|#^#|   |  |#^^|#^^|o| | |",
	"# #| # |__#| _#|#_#|#__|#__|  #|#_#|#_#|   |__|#  |#_ | |*| |",
	"# #| # |#  |  #|  #|  #|# #| # |# #|  #|   |  |#  |#  | |*| |",
	"#_#|_#_|#__|__#|  #|__#|#_#| # |#_#|__#|   |  |#__|#  | | |.|",
};

/* What the signs in the shapes stand for. */
static const u32 pieces[] = {
	['#'] = U'█', ['^'] = U'▀', ['_'] = U'▄', ['['] = U'▌', [']'] = U'▐',
	[' '] = U' ', ['*'] = U'•', ['o'] = U'°', ['.'] = U'.',
};

static int find_character(u32 ch)
{
	int i;

	for (i = 0; characters[i]; i++)
		if (characters[i] == ch)
			return i;
	return -1;
}

/* These take the place of the gap between two digits, so that 12:34 fits 16 columns. */
static bool is_narrow(u32 ch)
{
	return ch == ':' || ch == '.' || ch == U'°';
}

/* Returns the cells that the row needs, which may be more than @row has taken. */
static size_t draw_row(const struct cells *text, const char *shapes, u32 row[MAX_COLUMNS])
{
	size_t i, count = 0;

	for (i = 0; i < text->count; i++) {
		int skip = find_character(text->at[i]);
		const char *shape = shapes;

		if (i && !is_narrow(text->at[i]) && !is_narrow(text->at[i - 1]))
			row[min_t(size_t, count++, MAX_COLUMNS - 1)] = ' ';
		while (skip)
			skip -= *shape++ == '|';
		while (*shape != '|')
			row[min_t(size_t, count++, MAX_COLUMNS - 1)] = pieces[(u8)*shape++];
	}
	return count;
}

static unsigned int asked_height(const struct request *request)
{
	const char *height = request->given[OPTION_HEIGHT];

	if (height && strcmp(height, "2") && strcmp(height, "4"))
		bad_usage(request, "--height must be 2 or 4, not '%s'", height);
	return height ? *height - '0' : 0;
}

static int run_big(const struct request *request)
{
	unsigned int height = asked_height(request);
	u32 row[MAX_COLUMNS];
	struct input input;
	struct cells text;
	struct field field;
	size_t i;

	input_from_words(&input, request->operands, request->operand_count, ' ');
	cells_from_input(&text, &input);
	for (i = 0; i < text.count; i++)
		if (find_character(text.at[i]) < 0)
			bad_usage(request, "big has only digits, the space and : . - ° C F");

	field_open(&field, request);
	height = height ?: field.max_height < TALL ? SHORT : TALL;
	if (height > field.max_height)
		errx(EXIT_FAILURE, "the digits need %u rows, and from row %u there is room for %u",
		     height, field.row + 1, field.max_height);

	for (i = 0; i < height; i++) {
		const char *shapes = height == TALL ? tall_shapes[i] : short_shapes[i];
		size_t count = draw_row(&text, shapes, row);

		/* A number that was cut would read as another number. */
		if (count > field.width)
			errx(EXIT_FAILURE,
			     "that needs %zu columns, and there is room for %u; use fewer digits",
			     count, field.width);
		field_add(&field, row, count);
	}
	field_show(&field);
	free(text.at);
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
