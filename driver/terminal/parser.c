// SPDX-License-Identifier: GPL-2.0-only
/*
 * This state machine knows the syntax of escape sequences (ECMA-48), but not their
 * meaning. It finds where each sequence ends, so that the terminal can drop the whole
 * of a sequence that it does not know.
 *
 *            ESC            [              0-9 ; < = > ?
 *   GROUND ------> ESCAPE -----> CSI_ENTRY -------------> CSI_PARAM
 *                    |  ]                       P
 *                    +-----------> OSC_ENTRY -----> PALETTE
 *                    |                 | other         |
 *                    |                OSC              | not a hex digit
 *                    |  P X ^ _                        |
 *                    +-----------> STRING <------------+
 *
 * A final byte leads back to GROUND. In every state, ESC starts a new sequence, and CAN
 * and SUB abort the current one. A string ends at BEL or at ST (string terminator, ESC \),
 * which is parsed like any other escape sequence. The characters of an OSC (operating
 * system command) string are passed to the caller one by one, and are not stored.
 */
#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "terminal/parser.h"

/* A palette command has one hex digit for the colour, and two each for red, green and blue. */
#define ST7066_PALETTE_DIGITS	7

#define ST7066_LAST_C1_CONTROL	0x9f

/*
 * ECMA-48 gives each part of a sequence its own range of bytes. The st7066_parser_is_*()
 * functions are given only bytes from ' ' to '~', so they need not test those two limits.
 */
static bool st7066_parser_is_intermediate(u8 byte)
{
	return byte <= '/';
}

static bool st7066_parser_is_marker(u8 byte)
{
	return byte >= '<' && byte <= '?';
}

static bool st7066_parser_is_csi_final(u8 byte)
{
	return byte >= '@';
}

static enum st7066_token st7066_parser_finish(struct st7066_parser *parser,
					      enum st7066_token token)
{
	parser->state = ST7066_PARSER_GROUND;
	return parser->malformed ? ST7066_TOKEN_NONE : token;
}

/* No sequence that the terminal knows has more than one intermediate byte. */
static void st7066_parser_intermediate(struct st7066_parser *parser, u8 byte)
{
	if (parser->intermediate)
		parser->malformed = true;
	parser->intermediate = byte;
}

static enum st7066_token st7066_parser_escape(struct st7066_parser *parser, u8 byte)
{
	if (st7066_parser_is_intermediate(byte)) {
		st7066_parser_intermediate(parser, byte);
		return ST7066_TOKEN_NONE;
	}
	if (parser->intermediate)
		return st7066_parser_finish(parser, ST7066_TOKEN_ESCAPE);

	switch (byte) {
	case '[':	/* CSI: control sequence introducer */
		parser->state = ST7066_PARSER_CSI_ENTRY;
		return ST7066_TOKEN_NONE;
	case ']':	/* OSC: operating system command */
		parser->state = ST7066_PARSER_OSC_ENTRY;
		return ST7066_TOKEN_OSC_START;
	case '\\':	/* ST: string terminator */
		if (parser->after_osc)
			return st7066_parser_finish(parser, ST7066_TOKEN_OSC_END);
		return st7066_parser_finish(parser, ST7066_TOKEN_ESCAPE);
	case 'P':	/* DCS: device control string */
	case 'X':	/* SOS: start of string */
	case '^':	/* PM: privacy message */
	case '_':	/* APC: application program command */
		parser->state = ST7066_PARSER_STRING;
		return ST7066_TOKEN_NONE;
	default:
		return st7066_parser_finish(parser, ST7066_TOKEN_ESCAPE);
	}
}

static void st7066_parser_param(struct st7066_parser *parser, u8 byte)
{
	u16 *param;

	if (parser->index == ST7066_PARSER_MAX_PARAMS)
		return;

	param = &parser->params[parser->index];
	if (byte == ';')
		parser->index++;
	else
		*param = min_t(u32, *param * 10 + byte - '0', U16_MAX);
}

static enum st7066_token st7066_parser_csi(struct st7066_parser *parser, u8 byte)
{
	bool first = parser->state == ST7066_PARSER_CSI_ENTRY;

	if (st7066_parser_is_csi_final(byte))
		return st7066_parser_finish(parser, ST7066_TOKEN_CSI);

	parser->state = ST7066_PARSER_CSI_PARAM;
	if (st7066_parser_is_intermediate(byte))
		st7066_parser_intermediate(parser, byte);
	else if (st7066_parser_is_marker(byte) && first)
		parser->marker = byte;
	else if (st7066_parser_is_marker(byte) || byte == ':' || parser->intermediate)
		parser->malformed = true;
	else
		st7066_parser_param(parser, byte);
	return ST7066_TOKEN_NONE;
}

/*
 * Unlike in ECMA-48, LF also ends a string of any kind, and still starts a new row. So a stray
 * ESC ] in a program's output hides no more than one line.
 */
static enum st7066_token st7066_parser_string(struct st7066_parser *parser, u32 ch)
{
	if (ch == '\n') {
		parser->state = ST7066_PARSER_GROUND;
		return ST7066_TOKEN_CONTROL;
	}

	parser->state = ch == ASCII_BEL ? ST7066_PARSER_GROUND : ST7066_PARSER_STRING;
	return ST7066_TOKEN_NONE;
}

static enum st7066_token st7066_parser_osc(struct st7066_parser *parser, u32 ch)
{
	if (ch == '\n')
		return st7066_parser_string(parser, ch);
	if (ch == ASCII_BEL)
		return st7066_parser_finish(parser, ST7066_TOKEN_OSC_END);

	parser->state = ST7066_PARSER_OSC;
	return ST7066_TOKEN_OSC;
}

/*
 * The Linux console's two palette commands, ESC ] R and ESC ] P nrrggbb, look like OSC
 * strings but have no terminator. The reset(1) program sends the first of them if TERM=linux.
 */
static enum st7066_token st7066_parser_osc_entry(struct st7066_parser *parser, u32 ch)
{
	if (ch != 'R' && ch != 'P')
		return st7066_parser_osc(parser, ch);

	parser->state = ch == 'P' ? ST7066_PARSER_PALETTE : ST7066_PARSER_GROUND;
	return ST7066_TOKEN_NONE;
}

static enum st7066_token st7066_parser_palette(struct st7066_parser *parser, u32 ch)
{
	if (ch >= ASCII_DEL || !isxdigit(ch))
		return st7066_parser_string(parser, ch);

	if (++parser->index == ST7066_PALETTE_DIGITS)
		parser->state = ST7066_PARSER_GROUND;
	return ST7066_TOKEN_NONE;
}

/*
 * Take the next character, and return what it means. For ST7066_TOKEN_ESCAPE and
 * ST7066_TOKEN_CSI, @ch is the final byte, and the rest of the sequence is in @parser.
 */
enum st7066_token st7066_parser_next(struct st7066_parser *parser, u32 ch)
{
	if (ch == ASCII_ESC) {
		*parser = (struct st7066_parser){
			.state = ST7066_PARSER_ESCAPE,
			.after_osc = parser->state == ST7066_PARSER_OSC,
		};
		return ST7066_TOKEN_NONE;
	}
	if (ch == ASCII_CAN || ch == ASCII_SUB)
		return st7066_parser_finish(parser, ST7066_TOKEN_NONE);
	if (parser->state == ST7066_PARSER_OSC_ENTRY)
		return st7066_parser_osc_entry(parser, ch);
	if (parser->state == ST7066_PARSER_OSC)
		return st7066_parser_osc(parser, ch);
	if (parser->state == ST7066_PARSER_PALETTE)
		return st7066_parser_palette(parser, ch);
	if (parser->state == ST7066_PARSER_STRING)
		return st7066_parser_string(parser, ch);

	/* DEL and the C1 controls are ignored. */
	if (ch >= ASCII_DEL && ch <= ST7066_LAST_C1_CONTROL)
		return ST7066_TOKEN_NONE;

	/* Sequences are all ASCII, so any other character aborts one and is printed. */
	if (ch > ASCII_DEL)
		parser->state = ST7066_PARSER_GROUND;
	if (parser->state == ST7066_PARSER_GROUND)
		return ch < ' ' ? ST7066_TOKEN_CONTROL : ST7066_TOKEN_TEXT;

	/*
	 * As on a VT100, a control character acts even in the middle of a sequence. The
	 * exceptions are NUL to BEL (0 to 7), whose action is to print one of the user's
	 * glyphs. They are ignored in a sequence, because programs send NUL as padding.
	 */
	if (ch < ' ')
		return ch > ASCII_BEL ? ST7066_TOKEN_CONTROL : ST7066_TOKEN_NONE;

	if (parser->state == ST7066_PARSER_ESCAPE)
		return st7066_parser_escape(parser, ch);
	return st7066_parser_csi(parser, ch);
}
