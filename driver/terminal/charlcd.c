// SPDX-License-Identifier: GPL-2.0-only
/*
 * Interprets what is written to /dev/lcd. docs/migrating.md lists the commands.
 *
 * In this protocol, x is the column and y is the row, and both count from 0. Text does not
 * wrap. When a row is full, the cursor is one place past its end, and further text is
 * dropped. The screen records that position as the last column with wrap_pending set.
 */
#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "compat_hex.h"
#include "terminal/cgram.h"
#include "terminal/charlcd.h"
#include "terminal/cursor.h"
#include "terminal/parser.h"
#include "text/rom.h"

static unsigned int st7066_charlcd_x(const struct st7066_screen *screen)
{
	return screen->cursor.wrap_pending ? screen->cursor.column + 1 : screen->cursor.column;
}

/* A @y beyond the last row wraps round to the top, because this protocol never scrolls. */
static void st7066_charlcd_move(struct st7066_screen *screen, unsigned int x, unsigned int y)
{
	unsigned int columns = screen->geometry->columns;

	st7066_cursor_place(screen, y % screen->geometry->rows, min(x, columns - 1));
	screen->cursor.wrap_pending = x >= columns;
}

static void st7066_charlcd_move_left(struct st7066_screen *screen)
{
	unsigned int x = st7066_charlcd_x(screen);

	st7066_charlcd_move(screen, x ? x - 1 : 0, screen->cursor.row);
}

/*
 * In this protocol a byte is the controller's own character code, and is not translated. A
 * code that shows the same ASCII character on every ROM is stored as that character, so that
 * read() returns it as text.
 */
static void st7066_charlcd_print(struct st7066_screen *screen, u8 code)
{
	unsigned int x = st7066_charlcd_x(screen);

	if (x >= screen->geometry->columns)
		return;

	st7066_screen_row(screen, screen->cursor.row)[x] =
		st7066_all_roms_have(code) ? code : ST7066_RAW_BASE + code;
	screen->printed = true;
	st7066_charlcd_move(screen, x + 1, screen->cursor.row);
}

static void st7066_charlcd_erase_to_row_end(struct st7066_screen *screen)
{
	unsigned int x;

	for (x = st7066_charlcd_x(screen); x < screen->geometry->columns; x++)
		st7066_screen_row(screen, screen->cursor.row)[x] = ' ';
}

static void st7066_charlcd_clear(struct st7066_screen *screen)
{
	st7066_screen_clear(screen);
	st7066_charlcd_move(screen, 0, 0);
}

static void st7066_charlcd_set_style(struct st7066_screen *screen, unsigned int style, bool on)
{
	unsigned int old = st7066_screen_cursor_style(screen);

	st7066_screen_set_cursor_style(screen, on ? old | style : old & ~style);
}

/* @text has any number of x<digits> and y<digits>, and then a semicolon. */
static void st7066_charlcd_goto(struct st7066_screen *screen, const u8 *text)
{
	unsigned int x = st7066_charlcd_x(screen), y = screen->cursor.row;

	while (*text != ';') {
		u8 axis = *text++;
		unsigned int value = 0;

		if ((axis != 'x' && axis != 'y') || !isdigit(*text))
			return;
		for (; isdigit(*text); text++)
			value = min_t(unsigned int, value * 10 + *text - '0', U16_MAX);

		if (axis == 'x')
			x = value;
		else
			y = value;
	}
	st7066_charlcd_move(screen, x, y);
}

/*
 * @text has one digit for the character code, two hex digits for each row of dots, and then a
 * semicolon. Other characters are skipped. Rows of dots that are left out stay as they were.
 */
static void st7066_charlcd_glyph(struct st7066_screen *screen, const u8 *text)
{
	unsigned int code = *text - '0', digits = 0;
	u8 rows[ST7066_CGRAM_STRIDE] = {};

	if (code >= ST7066_CGRAM_CODES)
		return;

	for (text++; *text != ';' && digits < 2 * sizeof(rows); text++) {
		u8 *row = &rows[digits / 2];

		if (!isxdigit(*text))
			continue;
		*row = (*row << 4 | hex_to_bin(*text)) & ST7066_GLYPH_ROW_MASK;
		digits++;
	}
	st7066_cgram_set_rows(screen, code, rows, digits / 2);
}

/* @text is what follows ESC [ L. */
static void st7066_charlcd_special(struct st7066_screen *screen, struct st7066_effects *effects,
				   const u8 *text)
{
	bool on = isupper(*text);

	switch (*text) {
	case 'D':	/* display */
	case 'd':
		screen->display_on = on;
		break;
	case 'C':	/* underline cursor */
	case 'c':
		st7066_charlcd_set_style(screen, ST7066_STYLE_UNDERLINE, on);
		break;
	case 'B':	/* blinking cursor */
	case 'b':
		st7066_charlcd_set_style(screen, ST7066_STYLE_BLINK, on);
		break;
	case 'F':	/* 5x11 font */
	case 'f':
		screen->tall_font = on;
		break;
	case 'N':	/* two-line mode */
	case 'n':
		screen->two_line = on;
		break;
	case '+':	/* backlight on */
		st7066_effects_set_brightness(effects, ST7066_BACKLIGHT_MAX);
		break;
	case '-':	/* backlight off */
		st7066_effects_set_brightness(effects, 0);
		break;
	case '*':	/* flash the backlight */
		effects->flash = true;
		break;
	case 'l':	/* cursor left */
		st7066_charlcd_move_left(screen);
		break;
	case 'r':	/* cursor right */
		st7066_charlcd_move(screen, st7066_charlcd_x(screen) + 1, screen->cursor.row);
		break;
	case 'L':	/* shift the text left, by moving the view right */
		st7066_screen_pan_right(screen);
		break;
	case 'R':	/* shift the text right, by moving the view left */
		st7066_screen_pan_left(screen);
		break;
	case 'k':	/* erase to the end of the row */
		st7066_charlcd_erase_to_row_end(screen);
		break;
	case 'I':	/* initialise the display */
		/* The kernel's charlcd also ends with both cursors on and the backlight off. */
		st7066_screen_reset(screen);
		st7066_screen_set_cursor_style(screen, ST7066_STYLE_UNDERLINE | ST7066_STYLE_BLINK);
		st7066_effects_set_brightness(effects, 0);
		break;
	case 'G':	/* define a glyph */
		st7066_charlcd_glyph(screen, text + 1);
		break;
	case 'x':	/* go to a position */
	case 'y':
		st7066_charlcd_goto(screen, text);
		break;
	}
}

/* If the command is complete, carry it out and return true. */
static bool st7066_charlcd_command(struct st7066_charlcd *charlcd, struct st7066_screen *screen,
				   struct st7066_effects *effects)
{
	const u8 *command = charlcd->command;
	unsigned int length = charlcd->length;
	u8 last = command[length - 1];

	/*
	 * An unknown sequence is dropped. As in ECMA-48, it ends at its final byte, which
	 * is any byte from '0' up, or from '@' up if the sequence starts with ESC [.
	 */
	if (command[0] != '[')
		return last >= '0';
	if (length == 1)
		return false;

	if (command[1] != 'L') {
		/* Of ECMA-48, only CUP (cursor position) and ED (erase in display) are known. */
		if (length == 2 && last == 'H')
			st7066_charlcd_move(screen, 0, 0);
		else if (length == 3 && !memcmp(command, "[2J", length))
			st7066_charlcd_clear(screen);
		return last >= '@';
	}

	if (length == 2)
		return false;
	/* These three commands have arguments, which end at a semicolon. */
	if ((command[2] == 'G' || command[2] == 'x' || command[2] == 'y') && last != ';')
		return false;
	st7066_charlcd_special(screen, effects, &command[2]);
	return true;
}

static void st7066_charlcd_byte(struct st7066_charlcd *charlcd, struct st7066_screen *screen,
				struct st7066_effects *effects, u8 byte)
{
	/* LF and ESC abort a command, and then have their usual effect. */
	if (charlcd->in_command && byte != '\n' && byte != ASCII_ESC) {
		charlcd->command[charlcd->length++] = byte;
		if (st7066_charlcd_command(charlcd, screen, effects) ||
		    charlcd->length == ST7066_CHARLCD_MAX_COMMAND)
			charlcd->in_command = false;
		return;
	}

	charlcd->in_command = byte == ASCII_ESC;
	switch (byte) {
	case ASCII_ESC:
		charlcd->length = 0;
		break;
	case '\b':
		st7066_charlcd_move_left(screen);
		st7066_charlcd_print(screen, ' ');
		st7066_charlcd_move_left(screen);
		break;
	case '\t':
		st7066_charlcd_print(screen, ' ');
		break;
	case '\n':
		st7066_charlcd_erase_to_row_end(screen);
		st7066_charlcd_move(screen, 0, screen->cursor.row + 1);
		break;
	case '\f':
		st7066_charlcd_clear(screen);
		break;
	case '\r':
		st7066_charlcd_move(screen, 0, screen->cursor.row);
		break;
	default:
		st7066_charlcd_print(screen, byte);
		break;
	}
}

struct st7066_effects st7066_charlcd_write(struct st7066_charlcd *charlcd,
					   struct st7066_screen *screen,
					   const u8 *bytes, size_t count)
{
	struct st7066_effects effects = {};

	for (; count; count--, bytes++)
		st7066_charlcd_byte(charlcd, screen, &effects, *bytes);
	return effects;
}
