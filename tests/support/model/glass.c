// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a person would see is worked out from the controllers' state alone, and never from the
 * driver's copy of the screen.
 */
#include "cgrom.h"
#include "glass.h"

#define SHORT_DOT_ROWS		8
#define TALL_DOT_ROWS		GLASS_MAX_DOT_ROWS
#define FIRST_ROM_CODE		0x10

/* CGRAM has eight slots of eight bytes. A tall glyph takes two, and starts at an even one. */
#define SLOT_BYTES		8
#define SLOT_MASK		0x07
#define TALL_SLOT_MASK		0x06

#define PRIVATE_USE_BASE	0xf000U

/* Each entry starts with the name, the columns, the rows, and each row's DDRAM address. */
const struct glass glass_kinds[] = {
	{ "8x1", 8, 1, { 0x00 }, .two_line = false },
	{ "8x2", 8, 2, { 0x00, 0x40 }, .two_line = true },
	{ "16x1", 16, 1, { 0x00, 0x40 }, .two_line = true, .split = true },
	{ "16x1-linear", 16, 1, { 0x00 }, .two_line = false },
	{ "16x1-tall", 16, 1, { 0x00 }, .tall = true },
	{ "16x2", 16, 2, { 0x00, 0x40 }, .two_line = true },
	{ "16x4", 16, 4, { 0x00, 0x40, 0x10, 0x50 }, .two_line = true },
	/* This 16x4 is wired like a 20x4, so there is a gap between its rows in DDRAM. */
	{ "16x4-gapped", 16, 4, { 0x00, 0x40, 0x14, 0x54 }, .two_line = true },
	{ "20x2", 20, 2, { 0x00, 0x40 }, .two_line = true },
	{ "20x4", 20, 4, { 0x00, 0x40, 0x14, 0x54 }, .two_line = true },
	{ "24x2", 24, 2, { 0x00, 0x40 }, .two_line = true },
	{ "40x2", 40, 2, { 0x00, 0x40 }, .two_line = true },
	{ "40x4", 40, 4, { 0x00, 0x40, 0x00, 0x40 }, .two_line = true, .two_controllers = true },
	{ NULL }
};

const struct glass *glass_find(const char *name)
{
	const struct glass *glass;

	for (glass = glass_kinds; glass->name; glass++)
		if (!strcmp(glass->name, name))
			return glass;
	return NULL;
}

unsigned int glass_dot_rows(const struct glass *glass)
{
	return glass->tall ? TALL_DOT_ROWS : SHORT_DOT_ROWS;
}

const struct controller *glass_controller(const struct glass *glass, const struct board *board,
					  unsigned int row)
{
	if (glass->two_controllers && row >= 2)
		return &board->controllers[1];
	return &board->controllers[0];
}

/* The controller ignores its font bit in two-line mode. */
static bool shows_tall_font(const struct controller *controller)
{
	return controller->tall_font && !controller->two_line;
}

/* Return the index in ddram[] of the byte that a cell shows, or GLASS_NOT_SHOWN. */
static int shown_index(const struct glass *glass, const struct board *board, unsigned int row,
		       unsigned int column)
{
	const struct controller *controller = glass_controller(glass, board, row);
	unsigned int address = glass->row_address[row] + column;
	unsigned int line_length = controller->two_line ? CONTROLLER_LINE_LENGTH : CONTROLLER_DDRAM;
	unsigned int line, offset;

	if (glass->split && column >= glass->columns / 2)
		address = glass->row_address[1] + column - glass->columns / 2;

	line = address / CONTROLLER_LINE2_ADDRESS;
	offset = address % CONTROLLER_LINE2_ADDRESS;

	if (!board->powered || !controller->display)
		return GLASS_NOT_SHOWN;
	/* In one-line mode, the controller does not drive the second line. */
	if (line > 0 && !controller->two_line)
		return GLASS_NOT_SHOWN;
	/* The display shift scrolls the text sideways, and each line wraps round separately. */
	return line * line_length + (offset + controller->shift) % line_length;
}

int glass_code(const struct glass *glass, const struct board *board, unsigned int row,
	       unsigned int column)
{
	int index = shown_index(glass, board, row, column);

	if (index == GLASS_NOT_SHOWN)
		return GLASS_NOT_SHOWN;
	return glass_controller(glass, board, row)->ddram[index];
}

/* Return whether an underline or a blinking block is on the cell. */
bool glass_has_cursor(const struct glass *glass, const struct board *board, unsigned int row,
		      unsigned int column)
{
	const struct controller *controller = glass_controller(glass, board, row);
	int index = shown_index(glass, board, row, column);

	return (controller->cursor || controller->blink) && !controller->in_cgram &&
	       index != GLASS_NOT_SHOWN &&
	       index == controller_ddram_index(controller, controller->address);
}

/* Get a cell's rows of dots, from the top down and without the cursor. Bit 4 is leftmost. */
void glass_dots(const struct glass *glass, const struct board *board, unsigned int row,
		unsigned int column, uint8_t dots[GLASS_MAX_DOT_ROWS])
{
	const struct controller *controller = glass_controller(glass, board, row);
	bool tall = shows_tall_font(controller);
	int code = glass_code(glass, board, row, column);
	unsigned int slot, i;

	memset(dots, 0, GLASS_MAX_DOT_ROWS);
	if (code == GLASS_NOT_SHOWN)
		return;
	if (code >= FIRST_ROM_CODE) {
		cgrom_dots(code, dots);
		return;
	}

	slot = code & (tall ? TALL_SLOT_MASK : SLOT_MASK);
	for (i = 0; i < (tall ? TALL_DOT_ROWS : SHORT_DOT_ROWS); i++)
		dots[i] = controller->cgram[slot * SLOT_BYTES + i] & CONTROLLER_DOT_MASK;
}

/* Return whether the controllers have the line mode and font that the glass was made for. */
bool glass_mode_fits(const struct glass *glass, const struct board *board)
{
	unsigned int row;

	for (row = 0; row < glass->rows; row++) {
		const struct controller *controller = glass_controller(glass, board, row);

		if (controller->two_line != glass->two_line ||
		    shows_tall_font(controller) != glass->tall)
			return false;
	}
	return true;
}

static bool cell_looks_the_same(const struct glass *glass, const struct board *a,
				const struct board *b, unsigned int row, unsigned int column)
{
	const struct controller *controller_a = glass_controller(glass, a, row);
	const struct controller *controller_b = glass_controller(glass, b, row);
	uint8_t dots_a[GLASS_MAX_DOT_ROWS], dots_b[GLASS_MAX_DOT_ROWS];

	glass_dots(glass, a, row, column, dots_a);
	glass_dots(glass, b, row, column, dots_b);
	return glass_code(glass, a, row, column) == glass_code(glass, b, row, column) &&
	       !memcmp(dots_a, dots_b, sizeof(dots_a)) &&
	       glass_has_cursor(glass, a, row, column) == glass_has_cursor(glass, b, row, column) &&
	       controller_a->cursor == controller_b->cursor &&
	       controller_a->blink == controller_b->blink &&
	       controller_a->two_line == controller_b->two_line;
}

/* Compare two boards by their cells' codes and dots, cursor, line mode and backlight. */
bool glass_looks_the_same(const struct glass *glass, const struct board *a, const struct board *b)
{
	unsigned int row, column;

	for (row = 0; row < glass->rows; row++)
		for (column = 0; column < glass->columns; column++)
			if (!cell_looks_the_same(glass, a, b, row, column))
				return false;
	return a->backlight == b->backlight;
}

/* Encode @character as UTF-8 in @bytes, with no terminator, and return its length. */
size_t encode_utf8(uint32_t character, char *bytes)
{
	static const uint8_t lead_bits[] = { [1] = 0x00, [2] = 0xc0, [3] = 0xe0, [4] = 0xf0 };
	size_t length, i;

	if (character <= 0x7f)
		length = 1;
	else if (character <= 0x7ff)
		length = 2;
	else if (character <= 0xffff)
		length = 3;
	else
		length = 4;

	for (i = length - 1; i > 0; i--) {
		bytes[i] = 0x80 | (character & 0x3f);
		character >>= 6;
	}
	bytes[0] = lead_bits[length] | character;
	return length;
}

/*
 * Get the visible text as UTF-8, as a display with the character ROM 0A would show it.
 * Rows lose their trailing spaces and have '|' between them, as in "one|two". A code n
 * that has no character, such as a glyph from CGRAM, becomes U+F000 + n.
 */
void glass_text(const struct glass *glass, const struct board *board, char text[GLASS_TEXT_MAX])
{
	unsigned int row, column;

	for (row = 0; row < glass->rows; row++) {
		char *trimmed_end = text;

		for (column = 0; column < glass->columns; column++) {
			int code = glass_code(glass, board, row, column);
			uint32_t character = code >= FIRST_ROM_CODE ? cgrom_character(code) : 0;

			if (code == GLASS_NOT_SHOWN || code == ' ') {
				*text++ = ' ';
				continue;
			}
			if (character <= ' ')
				character = PRIVATE_USE_BASE + code;
			text += encode_utf8(character, text);
			trimmed_end = text;
		}
		text = trimmed_end;
		*text++ = row + 1 < glass->rows ? '|' : '\0';
	}
}
