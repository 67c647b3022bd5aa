// SPDX-License-Identifier: GPL-2.0-only
/*
 * Interprets what is written to /dev/lcdN: UTF-8 text, with a VT100's escape sequences.
 *
 * Each sequence is labelled with its mnemonic from the ECMA-48 standard or from DEC's
 * terminals. docs/terminal.md describes the sequences for users.
 */
#include <linux/minmax.h>
#include <linux/string.h>

#include "terminal/cgram.h"
#include "terminal/cursor.h"
#include "terminal/vt100.h"
#include "text/unicode.h"

/*
 * Pack the bytes that identify a sequence into one number, for use as a case label. If
 * there is no private marker and no intermediate byte, the number is just the final byte.
 */
#define SEQUENCE(marker, intermediate, final)	((marker) << 16 | (intermediate) << 8 | (final))

/* These are the modes of SM and RM (set and reset mode). DEC's own have the marker '?'. */
#define MODE(marker, number)	((marker) << 16 | (number))
#define MODE_IRM		MODE(0, 4)	/* insertion replacement mode */
#define MODE_DECOM		MODE('?', 6)	/* origin mode */
#define MODE_DECAWM		MODE('?', 7)	/* autowrap mode */
#define MODE_DECTCEM		MODE('?', 25)	/* text cursor enable mode */
#define MODE_SAVE_CURSOR	MODE('?', 1048)	/* from xterm */

/* These are the parameters of TBC (tabulation clear). */
#define TBC_AT_CURSOR		0
#define TBC_ALL			3

/*
 * For DECSCUSR (set cursor style), 0 to 2 are blocks, 3 and 4 are underlines, and 5 and 6
 * are bars.
 */
#define DECSCUSR_LAST_BLOCK	2
#define DECSCUSR_LAST_BAR	6

#define SCS_LINE_DRAWING	'0'

/* DEC's line-drawing set ("special graphics") shows these in place of '_' to '~'. */
static const u16 st7066_line_drawing[] = {
	0x0020, 0x25c6, 0x2592, 0x2409,	/*   ◆ ▒ ␉ */
	0x240c, 0x240d, 0x240a, 0x00b0,	/* ␌ ␍ ␊ ° */
	0x00b1, 0x2424, 0x240b, 0x2518,	/* ± ␤ ␋ ┘ */
	0x2510, 0x250c, 0x2514, 0x253c,	/* ┐ ┌ └ ┼ */
	0x23ba, 0x23bb, 0x2500, 0x23bc,	/* ⎺ ⎻ ─ ⎼ */
	0x23bd, 0x251c, 0x2524, 0x2534,	/* ⎽ ├ ┤ ┴ */
	0x252c, 0x2502, 0x2264, 0x2265,	/* ┬ │ ≤ ≥ */
	0x03c0, 0x2260, 0x00a3, 0x00b7,	/* π ≠ £ · */
};

static void st7066_vt100_text(struct st7066_screen *screen, u32 ch)
{
	unsigned int count, i;
	u32 cells[2];

	if (ch < ASCII_DEL) {
		if (screen->cursor.line_drawing[screen->cursor.charset] && ch >= '_')
			ch = st7066_line_drawing[ch - '_'];
		st7066_screen_put(screen, ch);
		return;
	}

	count = st7066_unicode_to_cells(ch, st7066_screen_previous_cell(screen), cells);
	for (i = 0; i < count; i++)
		st7066_screen_put(screen, cells[i]);
}

static void st7066_vt100_control(struct st7066_screen *screen, u8 control)
{
	u32 glyph;

	switch (control) {
	case 0 ... ST7066_CGRAM_CODES - 1:	/* Byte n prints the user's glyph number n. */
		glyph = st7066_cgram_character(screen, control);
		if (glyph)
			st7066_screen_put(screen, glyph);
		break;
	case '\b':	/* BS: backspace */
		st7066_cursor_backspace(screen);
		break;
	case '\t':	/* HT: horizontal tab */
		st7066_cursor_tab(screen);
		break;
	case '\n':	/* LF: line feed */
	case '\v':	/* VT: vertical tab */
		st7066_screen_line_feed(screen);
		break;
	case '\f':	/* FF: form feed */
		st7066_screen_clear(screen);
		break;
	case '\r':	/* CR: carriage return */
		st7066_cursor_to_row_start(screen);
		break;
	case ASCII_SO:	/* SO: shift out, to character set G1 */
		screen->cursor.charset = 1;
		break;
	case ASCII_SI:	/* SI: shift in, to character set G0 */
		screen->cursor.charset = 0;
		break;
	}
}

static void st7066_vt100_escape(struct st7066_screen *screen, u8 intermediate, u8 final)
{
	/* SCS: select character set. Every set other than line drawing is treated as ASCII. */
	if (intermediate == '(')
		screen->cursor.line_drawing[0] = final == SCS_LINE_DRAWING;
	else if (intermediate == ')')
		screen->cursor.line_drawing[1] = final == SCS_LINE_DRAWING;

	switch (SEQUENCE(0, intermediate, final)) {
	case '7':	/* DECSC: save cursor */
		screen->saved_cursor = screen->cursor;
		break;
	case '8':	/* DECRC: restore cursor */
		st7066_cursor_restore(screen);
		break;
	case 'c':	/* RIS: reset to initial state */
		st7066_screen_reset(screen);
		break;
	case 'D':	/* IND: index */
		st7066_screen_index(screen);
		break;
	case 'E':	/* NEL: next line */
		st7066_screen_index(screen);
		st7066_cursor_to_row_start(screen);
		break;
	case 'H':	/* HTS: horizontal tab set */
		screen->tab_stops[screen->cursor.column] = true;
		break;
	case 'M':	/* RI: reverse index */
		st7066_screen_reverse_index(screen);
		break;
	}
}

static void st7066_vt100_set_modes(struct st7066_screen *screen,
				   const struct st7066_parser *csi, bool on)
{
	unsigned int i;

	for (i = 0; i < ST7066_PARSER_MAX_PARAMS; i++) {
		switch (MODE(csi->marker, csi->params[i])) {
		case MODE_IRM:
			screen->insert_mode = on;
			break;
		case MODE_DECOM:
			screen->origin_mode = on;
			st7066_cursor_place_from_origin(screen, 0, 0);
			break;
		case MODE_DECAWM:
			screen->autowrap = on;
			break;
		case MODE_DECTCEM:
			screen->cursor_visible = on;
			break;
		case MODE_SAVE_CURSOR:
			if (on)
				screen->saved_cursor = screen->cursor;
			else
				st7066_cursor_restore_with_wrap(screen);
			break;
		}
	}
}

/*
 * @top and @bottom count from 1, and a @bottom of 0 means the last row. A region of fewer than
 * two rows is ignored, unless the screen has only one row.
 */
static void st7066_vt100_set_region(struct st7066_screen *screen, int top, int bottom)
{
	int rows = screen->geometry->rows;

	if (!bottom || bottom > rows)
		bottom = rows;
	if (bottom - top + 1 < min(2, rows))
		return;

	screen->region_top = top - 1;
	screen->region_bottom = bottom - 1;
	st7066_cursor_place_from_origin(screen, 0, 0);
}

static void st7066_vt100_clear_tabs(struct st7066_screen *screen, unsigned int which)
{
	if (which == TBC_AT_CURSOR)
		screen->tab_stops[screen->cursor.column] = false;
	else if (which == TBC_ALL)
		memset(screen->tab_stops, 0, sizeof(screen->tab_stops));
}

/*
 * The controller's block cursor always blinks. The controller has no bar cursor, so a bar
 * is shown as an underline.
 */
static void st7066_vt100_set_cursor_style(struct st7066_screen *screen, unsigned int style)
{
	if (style <= DECSCUSR_LAST_BLOCK)
		screen->cursor_style = ST7066_STYLE_BLINK;
	else if (style <= DECSCUSR_LAST_BAR)
		screen->cursor_style = ST7066_STYLE_UNDERLINE;
}

static int st7066_vt100_param_or_1(const struct st7066_parser *csi, unsigned int index)
{
	return csi->params[index] ?: 1;
}

static void st7066_vt100_csi(struct st7066_screen *screen, const struct st7066_parser *csi,
			     u8 final)
{
	unsigned int selector = csi->params[0];
	int column = screen->cursor.column;
	int n = st7066_vt100_param_or_1(csi, 0);

	switch (SEQUENCE(csi->marker, csi->intermediate, final)) {
	case 'A':	/* CUU: cursor up */
		st7066_cursor_up(screen, n);
		break;
	case 'B':	/* CUD: cursor down */
		st7066_cursor_down(screen, n);
		break;
	case 'C':	/* CUF: cursor forward */
		st7066_cursor_set_column(screen, column + n);
		break;
	case 'D':	/* CUB: cursor backward */
		st7066_cursor_set_column(screen, column - n);
		break;
	case 'E':	/* CNL: cursor next line */
		st7066_cursor_down(screen, n);
		st7066_cursor_to_row_start(screen);
		break;
	case 'F':	/* CPL: cursor preceding line */
		st7066_cursor_up(screen, n);
		st7066_cursor_to_row_start(screen);
		break;
	case 'G':	/* CHA: cursor character absolute */
		st7066_cursor_set_column(screen, n - 1);
		break;
	case 'H':	/* CUP: cursor position */
	case 'f':	/* HVP: horizontal and vertical position */
		st7066_cursor_place_from_origin(screen, n - 1, st7066_vt100_param_or_1(csi, 1) - 1);
		break;
	case 'd':	/* VPA: vertical position absolute */
		st7066_cursor_place_from_origin(screen, n - 1, column);
		break;
	case 'J':	/* ED: erase in display */
		if (selector <= ST7066_ERASE_ALL)
			st7066_screen_erase(screen, selector);
		break;
	case 'K':	/* EL: erase in line */
		if (selector <= ST7066_ERASE_ALL)
			st7066_screen_erase_row(screen, selector);
		break;
	case 'X':	/* ECH: erase characters */
		st7066_screen_erase_cells(screen, n);
		break;
	case '@':	/* ICH: insert characters */
		st7066_screen_insert_cells(screen, n);
		break;
	case 'P':	/* DCH: delete characters */
		st7066_screen_delete_cells(screen, n);
		break;
	case 'L':	/* IL: insert lines */
		st7066_screen_insert_rows(screen, n);
		break;
	case 'M':	/* DL: delete lines */
		st7066_screen_delete_rows(screen, n);
		break;
	case 'S':	/* SU: scroll up */
		st7066_screen_scroll_up(screen, n);
		break;
	case 'T':	/* SD: scroll down */
		st7066_screen_scroll_down(screen, n);
		break;
	case 'r':	/* DECSTBM: set top and bottom margins */
		st7066_vt100_set_region(screen, n, csi->params[1]);
		break;
	case 's':	/* SCOSC: save cursor */
		screen->saved_cursor = screen->cursor;
		break;
	case 'u':	/* SCORC: restore cursor */
		st7066_cursor_restore(screen);
		break;
	case 'g':	/* TBC: tabulation clear */
		st7066_vt100_clear_tabs(screen, selector);
		break;
	case 'h':	/* SM: set mode */
	case 'l':	/* RM: reset mode */
	case SEQUENCE('?', 0, 'h'):	/* DECSET: set private mode */
	case SEQUENCE('?', 0, 'l'):	/* DECRST: reset private mode */
		st7066_vt100_set_modes(screen, csi, final == 'h');
		break;
	case SEQUENCE(0, ' ', 'q'):	/* DECSCUSR: set cursor style */
		st7066_vt100_set_cursor_style(screen, selector);
		break;
	}
}

static void st7066_vt100_feed(struct st7066_vt100 *vt, struct st7066_screen *screen,
			      struct st7066_effects *effects, const u32 *text, unsigned int count)
{
	struct st7066_parser *parser = &vt->parser;

	for (; count; count--, text++) {
		switch (st7066_parser_next(parser, *text)) {
		case ST7066_TOKEN_NONE:
			break;
		case ST7066_TOKEN_TEXT:
			st7066_vt100_text(screen, *text);
			break;
		case ST7066_TOKEN_CONTROL:
			st7066_vt100_control(screen, *text);
			break;
		case ST7066_TOKEN_ESCAPE:
			st7066_vt100_escape(screen, parser->intermediate, *text);
			break;
		case ST7066_TOKEN_CSI:
			st7066_vt100_csi(screen, parser, *text);
			break;
		case ST7066_TOKEN_OSC_START:
			vt->osc = (struct st7066_osc){};
			break;
		case ST7066_TOKEN_OSC:
			st7066_osc_add(&vt->osc, *text);
			break;
		case ST7066_TOKEN_OSC_END:
			st7066_osc_execute(&vt->osc, screen, effects);
			break;
		}
	}
}

struct st7066_effects st7066_vt100_write(struct st7066_vt100 *vt, struct st7066_screen *screen,
					 const u8 *bytes, size_t count)
{
	struct st7066_effects effects = {};
	u32 text[ST7066_UTF8_MAX];

	for (; count; count--, bytes++) {
		/*
		 * Most bytes are printable ASCII outside any escape sequence or UTF-8
		 * character. The decoder and the parser would pass those on unchanged, so
		 * skip both for speed.
		 */
		if (*bytes >= ' ' && *bytes < ASCII_DEL && !vt->utf8.length &&
		    vt->parser.state == ST7066_PARSER_GROUND)
			st7066_vt100_text(screen, *bytes);
		else
			st7066_vt100_feed(vt, screen, &effects, text,
					  st7066_utf8_decode(&vt->utf8, *bytes, text));
	}
	return effects;
}

/*
 * The writer has finished. If it stopped in the middle of a UTF-8 character, show those
 * bytes as any other invalid UTF-8 is shown. Return true if there were such bytes.
 */
bool st7066_vt100_close(struct st7066_vt100 *vt, struct st7066_screen *screen)
{
	struct st7066_effects effects = {};
	u32 text[ST7066_UTF8_MAX];
	unsigned int count = st7066_utf8_flush(&vt->utf8, text);

	st7066_vt100_feed(vt, screen, &effects, text, count);
	return count;
}
