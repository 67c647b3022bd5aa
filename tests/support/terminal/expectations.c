// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs one terminal case. It judges the simulated display's codes, dots and cursor, and not
 * the driver's own copy of them.
 */
#include <stdio.h>

#include "cgrom.h"
#include "text/font.h"
#include "expectations.h"

#define CGRAM_CODES	16

/* Return true if the cell shows a slot, and that slot holds the @expected dots. */
static bool shows_dots(const struct glass *glass, const struct board *board, unsigned int row,
		       unsigned int column, const uint8_t expected[GLASS_MAX_DOT_ROWS])
{
	unsigned int code = glass_code(glass, board, row, column);
	uint8_t dots[GLASS_MAX_DOT_ROWS];

	glass_dots(glass, board, row, column, dots);
	return code < CGRAM_CODES && !memcmp(dots, expected, sizeof(dots));
}

bool shows_font_glyph(const struct glass *glass, const struct board *board, unsigned int row,
		      unsigned int column, uint32_t ch)
{
	uint8_t dots[GLASS_MAX_DOT_ROWS] = {};
	uint16_t glyph = st7066_font_find(ch);

	if (!glyph)
		return false;
	st7066_font_draw(glyph, dots);
	return shows_dots(glass, board, row, column, dots);
}

/* Return true if the cell shows the test glyph that case_glyph_row() makes for @slot. */
bool shows_user_glyph(const struct glass *glass, const struct board *board, unsigned int row,
		      unsigned int column, unsigned int slot)
{
	uint8_t dots[GLASS_MAX_DOT_ROWS] = {};

	for (unsigned int i = 0; i < glass_dot_rows(glass); i++)
		dots[i] = case_glyph_row(slot, i);
	return shows_dots(glass, board, row, column, dots);
}

/*
 * A character can come from the ROM or from the driver's font. A code must match exactly, and
 * if it shows a slot that the case defines, the slot must hold the dots that case_glyph_row()
 * makes up for that slot.
 */
static bool cell_is_right(const struct terminal_case *test, const struct board *board,
			  unsigned int row, unsigned int column)
{
	const struct glass *glass = test->glass;
	uint32_t expected = test->cells[row * glass->columns + column];
	unsigned int code = glass_code(glass, board, row, column);
	/* Codes 8 to 15 repeat codes 0 to 7, and a slot of the 5x11 font has two codes. */
	unsigned int slot = code % 8 / (glass->tall ? 2 : 1);

	if (expected == ' ')
		return code == ' ';
	if (!(expected & CASE_CODE) && code < CGRAM_CODES)
		return shows_font_glyph(glass, board, row, column, expected);
	/* The code is above UINT8_MAX for a cell that the controller does not drive. */
	if (!(expected & CASE_CODE))
		return code <= UINT8_MAX && cgrom_character(code) == expected;

	if (expected != (CASE_CODE | code))
		return false;
	return code >= CGRAM_CODES || !(test->user_slots >> slot & 1) ||
	       shows_user_glyph(glass, board, row, column, slot);
}

static bool cells_are_right(const struct terminal_case *test, const struct board *board)
{
	const struct glass *glass = test->glass;
	char text[GLASS_TEXT_MAX];

	for (unsigned int i = 0; i < glass->rows * glass->columns; i++) {
		unsigned int row = i / glass->columns, column = i % glass->columns;

		if (cell_is_right(test, board, row, column))
			continue;
		glass_text(glass, board, text);
		printf("# row %u, column %u has code %#x in |%s|\n", row + 1, column + 1,
		       glass_code(glass, board, row, column), text);
		return false;
	}
	return true;
}

static bool controller_is_right(const struct terminal_case *test, const struct board *board)
{
	const struct controller *controller = glass_controller(test->glass, board, test->row - 1);
	const char *wrong = NULL;

	if (!glass_mode_fits(test->glass, board))
		wrong = "the line mode or the font";
	if (controller->cursor != test->underline || controller->blink != test->blink)
		wrong = "the cursor's style";
	for (unsigned int rule = 0; rule < RULE_COUNT; rule++)
		if (board_broken(board, rule))
			wrong = controller_rule_names[rule];

	if (wrong)
		printf("# wrong: %s\n", wrong);
	return !wrong;
}

static bool read_is_right(const struct terminal_case *test, const struct case_runner *runner)
{
	char expected[GLASS_TEXT_MAX], text[GLASS_TEXT_MAX];
	size_t length = 0, got = runner->read(text);

	for (unsigned int i = 0; i < test->glass->rows * test->glass->columns; i++) {
		length += encode_utf8(test->text[i], expected + length);
		if ((i + 1) % test->glass->columns == 0)
			expected[length++] = '\n';
	}
	if (got == length && !memcmp(text, expected, length))
		return true;

	for (size_t i = 0; i < got; i++)
		text[i] = text[i] == '\n' ? '|' : text[i];
	printf("# read() gives |%.*s\n", (int)got, text);
	return false;
}

/* The position of a hidden cursor cannot be seen, so make the cursor visible first. */
static bool cursor_is_right(const struct terminal_case *test, const struct case_runner *runner)
{
	static const char show_cursor[] = "\e[?25h";
	const struct glass *glass = test->glass;
	const struct board *board;
	bool right = true;

	runner->write(show_cursor, strlen(show_cursor));
	board = runner->get_board();
	for (unsigned int row = 1; row <= glass->rows; row++) {
		for (unsigned int column = 1; column <= glass->columns; column++) {
			bool has = glass_has_cursor(glass, board, row - 1, column - 1);

			if (has == (row == test->row && column == test->column))
				continue;
			printf("# %s cursor at %u %u\n", has ? "a" : "no", row, column);
			right = false;
		}
	}
	return right;
}

/* Run the case once. The first write has @first bytes, and each later one has @next. */
static bool passes(const struct terminal_case *test, const struct case_runner *runner,
		   size_t first, size_t next)
{
	const struct board *board;

	runner->start(test);
	runner->write(test->input, first);
	for (size_t done = first; done < test->length; done += next)
		runner->write(test->input + done, next);
	/* Closing the file makes the driver show the bytes of an unfinished UTF-8 character. */
	runner->reopen();

	board = runner->get_board();
	if (cells_are_right(test, board) && controller_is_right(test, board) &&
	    (!test->text[0] || read_is_right(test, runner)) && cursor_is_right(test, runner))
		return true;

	printf("# with %zu of the %zu bytes in the first write, and %zu in each other\n", first,
	       test->length, next);
	return false;
}

/* Print what is wrong, if anything, as TAP comments. */
bool check_case(const struct terminal_case *test, const struct case_runner *runner)
{
	/* Write the input whole, and then byte by byte. */
	if (!passes(test, runner, test->length, 0) || !passes(test, runner, 1, 1))
		return false;

	for (size_t first = 1; runner->try_every_split && first < test->length; first++)
		if (!passes(test, runner, first, test->length - first))
			return false;
	return true;
}
