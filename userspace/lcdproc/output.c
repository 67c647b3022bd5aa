// SPDX-License-Identifier: GPL-2.0-only
/*
 * Converts the screen to UTF-8 and escape sequences. The result is a whole redraw, and the
 * kernel's driver then sends only the cells that differ to the display.
 */
#include <stdarg.h>
#include <stdio.h>

#include "output.h"

#define RESET			"\033c"		/* RIS: reset to initial state */
#define MOVE_CURSOR		"\033[%u;%uH"	/* CUP: cursor position, counted from 1 */
#define SHOW_CURSOR		"\033[?25h"	/* DECTCEM: text cursor enable mode */
#define BLOCK_CURSOR		"\033[1 q"	/* DECSCUSR: set cursor style */
#define SET_BACKLIGHT		"\033]7066;backlight;%u\a"	/* the st7066 driver's own OSC */
#define SET_GLYPH		"\033]7066;glyph;%u;%s\a"	/* no rows release the slot */

static const struct {
	enum digit_slot slot;
	const char *rows;
} digit_glyphs[] = {
	{ SLOT_LEFT_STROKE,		"07 07 07 07 07 07 07 07" },
	{ SLOT_TOP_STROKE,		"1f 1f 00 00 00 00 00 00" },
	{ SLOT_TOP_AND_BOTTOM_STROKES,	"1f 1f 00 00 00 00 1f 1f" },
};

static __attribute__((format(printf, 2, 3)))
void add_escape(struct output *output, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	output->length += vsnprintf(&output->bytes[output->length],
				    sizeof(output->bytes) - output->length, format, args);
	va_end(args);
}

static void add_character(struct output *output, u32 ch)
{
	output->length += st7066_utf8_encode(ch, (u8 *)&output->bytes[output->length]);
}

/* RESET has left the cursor as a hidden underline. */
static void add_cursor(struct output *output, const struct screen *screen)
{
	if (screen->cursor == LCDD_CURSOR_OFF)
		return;

	add_escape(output, MOVE_CURSOR SHOW_CURSOR, screen->cursor_row + 1,
		   screen->cursor_column + 1);
	if (screen->cursor != LCDD_CURSOR_UNDERLINE)
		add_escape(output, BLOCK_CURSOR);
}

static void define_glyphs(struct output *output)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(digit_glyphs); i++)
		add_escape(output, SET_GLYPH, digit_glyphs[i].slot, digit_glyphs[i].rows);
}

void output_from_screen(struct output *output, const struct screen *screen,
			const struct st7066_info *display)
{
	unsigned int columns = min(screen->columns, display->columns);
	unsigned int rows = min(screen->rows, display->rows);
	unsigned int row, column;

	/* Another program might have left the display in any mode, or scrolled sideways. */
	output->length = 0;
	add_escape(output, RESET);

	output->defines_glyphs = screen->has_big_digits;
	if (output->defines_glyphs)
		define_glyphs(output);

	for (row = 0; row < rows; row++) {
		add_escape(output, MOVE_CURSOR, row + 1, 1U);
		for (column = 0; column < columns; column++)
			add_character(output, screen->cells[row][column]);
	}
	add_cursor(output, screen);
}

void output_release_glyphs(struct output *output)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(digit_glyphs); i++)
		add_escape(output, SET_GLYPH, digit_glyphs[i].slot, "");
}

void output_add_backlight(struct output *output, u8 level)
{
	add_escape(output, SET_BACKLIGHT, level);
}

bool output_equal(const struct output *a, const struct output *b)
{
	return a->length == b->length && !memcmp(a->bytes, b->bytes, a->length);
}
