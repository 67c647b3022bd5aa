// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws a simulated display in a terminal.
 *
 * The display is treated as one grid of dots. A gap, one dot wide, runs between the cells
 * and around the outside. Each character in the terminal shows a small rectangle of that
 * grid: 1x2 dots as a half block, or in the "small" style 2x4 dots as a braille pattern.
 * "Row" and "cell" refer to the display, and "line" to the terminal.
 */
#include "cgrom.h"
#include "drawing.h"

/* A cell is five dots wide, and has a gap on its left. */
#define CELL_WIDTH		6
/* The border takes one character on each side. */
#define BORDER_SIZE		2

#define BRAILLE_BLANK		0x2800
#define BRAILLE_WIDTH		2
#define BRAILLE_HEIGHT		4
#define HALF_BLOCK_HEIGHT	2

/* The character codes below this one select custom glyphs in the controller's RAM. */
#define FIRST_ROM_CODE		0x10

/* These SGR (select graphic rendition) sequences use the terminal's 256-colour palette. */
#define BLACK_ON_BRIGHT_GREEN	"\033[38;5;16;48;5;148m"
#define BLACK_ON_DARK_GREEN	"\033[38;5;16;48;5;58m"
#define DEFAULT_COLOURS		"\033[m"

struct picture {
	const struct glass *glass;
	const struct board *board;
	bool blink_phase;	/* a blinking cursor is in the phase in which it fills its cell */
};

static bool dot_is_on(const struct picture *picture, unsigned int x, unsigned int y)
{
	const struct glass *glass = picture->glass;
	unsigned int height = glass_dot_rows(glass);
	unsigned int row = y / (height + 1), column = x / CELL_WIDTH;
	uint8_t dots[GLASS_MAX_DOT_ROWS];
	const struct controller *controller;

	/* From here on, x and y count from the cell's corner, and 0 is in the gap. */
	x %= CELL_WIDTH;
	y %= height + 1;
	if (!x || !y || row >= glass->rows || column >= glass->columns)
		return false;

	controller = glass_controller(glass, picture->board, row);
	if (glass_has_cursor(glass, picture->board, row, column)) {
		if (controller->blink && picture->blink_phase)
			return true;
		if (controller->cursor && y == height)
			return true;
	}

	glass_dots(glass, picture->board, row, column, dots);
	return (dots[y - 1] >> (CELL_WIDTH - 1 - x)) & 1;
}

static uint32_t half_block_at(const struct picture *picture, unsigned int x, unsigned int y)
{
	bool upper = dot_is_on(picture, x, HALF_BLOCK_HEIGHT * y);
	bool lower = dot_is_on(picture, x, HALF_BLOCK_HEIGHT * y + 1);

	if (upper)
		return lower ? U'█' : U'▀';
	return lower ? U'▄' : ' ';
}

static uint32_t braille_at(const struct picture *picture, unsigned int x, unsigned int y)
{
	/* Unicode gives each dot of a braille character one bit of the code point. */
	static const uint8_t dot_bits[BRAILLE_HEIGHT][BRAILLE_WIDTH] = {
		{ 0x01, 0x08 },
		{ 0x02, 0x10 },
		{ 0x04, 0x20 },
		{ 0x40, 0x80 },
	};
	uint32_t character = BRAILLE_BLANK;
	unsigned int dx, dy;

	for (dy = 0; dy < BRAILLE_HEIGHT; dy++) {
		for (dx = 0; dx < BRAILLE_WIDTH; dx++) {
			if (dot_is_on(picture, BRAILLE_WIDTH * x + dx, BRAILLE_HEIGHT * y + dy))
				character |= dot_bits[dy][dx];
		}
	}
	return character;
}

/* Return the drawing's width in terminal columns, including its border. */
unsigned int drawing_columns(const struct glass *glass, const struct drawing_style *style)
{
	unsigned int dots = glass->columns * CELL_WIDTH;
	unsigned int dots_per_column = style->small ? BRAILLE_WIDTH : 1;

	/* One more column holds the gap after the last cell. */
	return dots / dots_per_column + 1 + BORDER_SIZE;
}

/* Return the drawing's height in terminal lines, including its border. */
unsigned int drawing_lines(const struct glass *glass, const struct drawing_style *style)
{
	unsigned int dots = glass->rows * (glass_dot_rows(glass) + 1);
	unsigned int dots_per_line = style->small ? BRAILLE_HEIGHT : HALF_BLOCK_HEIGHT;

	/* One more line holds the gap below the last row. */
	return dots / dots_per_line + 1 + BORDER_SIZE;
}

static void print_character(FILE *to, uint32_t character)
{
	char bytes[4];

	fwrite(bytes, 1, encode_utf8(character, bytes), to);
}

static void print_border(FILE *to, const char *left, unsigned int width, const char *right)
{
	fputs(left, to);
	while (width--)
		fputs("─", to);
	fprintf(to, "%s\n", right);
}

/* Draw the display dot by dot. A blinking cursor fills its cell if @blink_phase is true. */
void drawing_print(FILE *to, const struct glass *glass, const struct board *board,
		   const struct drawing_style *style, bool blink_phase)
{
	const char *colours = board->backlight ? BLACK_ON_BRIGHT_GREEN : BLACK_ON_DARK_GREEN;
	const struct picture picture = { glass, board, blink_phase };
	unsigned int width = drawing_columns(glass, style) - BORDER_SIZE;
	unsigned int height = drawing_lines(glass, style) - BORDER_SIZE;
	unsigned int x, y;

	print_border(to, "┌", width, "┐");
	for (y = 0; y < height; y++) {
		fprintf(to, "│%s", style->colour ? colours : "");
		for (x = 0; x < width; x++) {
			if (style->small)
				print_character(to, braille_at(&picture, x, y));
			else
				print_character(to, half_block_at(&picture, x, y));
		}
		fprintf(to, "%s│\n", style->colour ? DEFAULT_COLOURS : "");
	}
	print_border(to, "└", width, "┘");
}

static uint32_t character_for_code(int code)
{
	if (code == GLASS_NOT_SHOWN)
		return ' ';
	if (code >= FIRST_ROM_CODE && cgrom_character(code))
		return cgrom_character(code);
	return U'▒';
}

/*
 * Print the display's rows as ordinary text, followed by a note if the backlight is off.
 * A cell that shows a custom glyph, or a code that has no character in the ROM, is printed
 * as a shaded box.
 */
void drawing_print_text(FILE *to, const struct glass *glass, const struct board *board)
{
	unsigned int row, column;

	for (row = 0; row < glass->rows; row++) {
		fputc('|', to);
		for (column = 0; column < glass->columns; column++) {
			int code = glass_code(glass, board, row, column);

			print_character(to, character_for_code(code));
		}
		fputs("|\n", to);
	}
	if (!board->backlight)
		fputs("(the backlight is off)\n", to);
}
