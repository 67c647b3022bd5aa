// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws large digits with Unicode's block elements, such as █ and ▀. The driver's font has
 * these blocks, so the digits overwrite no glyph that a user has defined.
 */
#include "lcdctl/commands/big-digits.h"

/* The shapes below are drawn in ASCII. This table gives the real character for each symbol. */
static const uint32_t blocks[] = {
	['#'] = U'█', ['^'] = U'▀', ['_'] = U'▄', ['['] = U'▌', [']'] = U'▐',
	[' '] = U' ', ['*'] = U'•', ['o'] = U'°', ['.'] = U'.',
};

/* Each row is a string with one symbol for each cell. */
struct shape {
	uint32_t ch;
	const char *short_rows[BIG_DIGITS_SHORT];
	const char *tall_rows[BIG_DIGITS_TALL];
};

static const struct shape shapes[] = {
	{
		.ch = U'0',
		.short_rows = { "#^#",
				"#_#" },
		.tall_rows  = { "#^#",
				"# #",
				"# #",
				"#_#" },
	},
	{
		.ch = U'1',
		.short_rows = { "^# ",
				"_#_" },
		.tall_rows  = { "_# ",
				" # ",
				" # ",
				"_#_" },
	},
	{
		.ch = U'2',
		.short_rows = { "^^#",
				"##_" },
		.tall_rows  = { "^^#",
				"__#",
				"#  ",
				"#__" },
	},
	{
		.ch = U'3',
		.short_rows = { "^##",
				"__#" },
		.tall_rows  = { "^^#",
				" _#",
				"  #",
				"__#" },
	},
	{
		.ch = U'4',
		.short_rows = { "# #",
				"^^#" },
		.tall_rows  = { "# #",
				"#_#",
				"  #",
				"  #" },
	},
	{
		.ch = U'5',
		.short_rows = { "##^",
				"__#" },
		.tall_rows  = { "#^^",
				"#__",
				"  #",
				"__#" },
	},
	{
		.ch = U'6',
		.short_rows = { "#__",
				"#_#" },
		.tall_rows  = { "#^^",
				"#__",
				"# #",
				"#_#" },
	},
	{
		.ch = U'7',
		.short_rows = { "^^#",
				" # " },
		.tall_rows  = { "^^#",
				"  #",
				" # ",
				" # " },
	},
	{
		.ch = U'8',
		.short_rows = { "]#[",
				"#_#" },
		.tall_rows  = { "#^#",
				"#_#",
				"# #",
				"#_#" },
	},
	{
		.ch = U'9',
		.short_rows = { "#^#",
				"^^#" },
		.tall_rows  = { "#^#",
				"#_#",
				"  #",
				"__#" },
	},
	{
		.ch = U' ',
		.short_rows = { "   ",
				"   " },
		.tall_rows  = { "   ",
				"   ",
				"   ",
				"   " },
	},
	{
		.ch = U'-',
		.short_rows = { "__",
				"  " },
		.tall_rows  = { "  ",
				"__",
				"  ",
				"  " },
	},
	{
		.ch = U'C',
		.short_rows = { "#^^",
				"#__" },
		.tall_rows  = { "#^^",
				"#  ",
				"#  ",
				"#__" },
	},
	{
		.ch = U'F',
		.short_rows = { "#^^",
				"#^ " },
		.tall_rows  = { "#^^",
				"#_ ",
				"#  ",
				"#  " },
	},
	{
		.ch = U'°',
		.short_rows = { "o",
				" " },
		.tall_rows  = { "o",
				" ",
				" ",
				" " },
	},
	{
		.ch = U':',
		.short_rows = { "*",
				"*" },
		.tall_rows  = { " ",
				"*",
				"*",
				" " },
	},
	{
		.ch = U'.',
		.short_rows = { " ",
				"." },
		.tall_rows  = { " ",
				" ",
				" ",
				"." },
	},
};

static const struct shape *find_shape(uint32_t ch)
{
	size_t i;

	for (i = 0; i < sizeof(shapes) / sizeof(shapes[0]); i++)
		if (shapes[i].ch == ch)
			return &shapes[i];
	return NULL;
}

bool big_digits_has_shape(uint32_t ch)
{
	return find_shape(ch);
}

/* These characters take the place of the gap between two digits, so that 12:34 fits 16 columns. */
static bool is_narrow(uint32_t ch)
{
	return ch == ':' || ch == '.' || ch == U'°';
}

static void store_if_room(uint32_t *cells, size_t capacity, size_t index, uint32_t ch)
{
	if (index < capacity)
		cells[index] = ch;
}

/*
 * Draw one row of the @length characters in @text, skipping any that has no shape. @row counts
 * from 0 at the top, and must be less than @height. Like snprintf(), this returns the length of
 * the whole row, even if it exceeds @capacity.
 */
size_t big_digits_draw_row(uint32_t *cells, size_t capacity, const uint32_t *text, size_t length,
			   unsigned int height, unsigned int row)
{
	const struct shape *previous = NULL;
	size_t i, count = 0;

	for (i = 0; i < length; i++) {
		const struct shape *shape = find_shape(text[i]);
		const char *symbol;

		if (!shape)
			continue;

		if (previous && !is_narrow(previous->ch) && !is_narrow(shape->ch))
			store_if_room(cells, capacity, count++, ' ');

		symbol = height == BIG_DIGITS_TALL ? shape->tall_rows[row] : shape->short_rows[row];
		for (; *symbol; symbol++)
			store_if_room(cells, capacity, count++, blocks[(unsigned char)*symbol]);
		previous = shape;
	}
	return count;
}
