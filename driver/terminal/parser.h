/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The parts of a control sequence have their names from ECMA-48. In ESC [ ? 1 ; 2 $ p, "ESC ["
 * is the control sequence introducer (CSI), '?' is a private marker, 1 and 2 are parameters,
 * '$' is an intermediate byte, and 'p' is the final byte.
 */
#ifndef ST7066_PARSER_H
#define ST7066_PARSER_H

#include <linux/ctype.h>
#include <linux/types.h>

/* Any further parameters are dropped, but the sequence is still valid. */
#define ST7066_PARSER_MAX_PARAMS	16

#define ASCII_BEL	0x07
#define ASCII_SO	0x0e
#define ASCII_SI	0x0f
#define ASCII_CAN	0x18
#define ASCII_SUB	0x1a
#define ASCII_ESC	0x1b
#define ASCII_DEL	0x7f

enum st7066_parser_state {
	ST7066_PARSER_GROUND,		/* outside any sequence */
	ST7066_PARSER_ESCAPE,		/* after ESC */
	ST7066_PARSER_CSI_ENTRY,	/* just after ESC [ */
	ST7066_PARSER_CSI_PARAM,	/* later in a control sequence */
	ST7066_PARSER_OSC_ENTRY,	/* just after ESC ] */
	ST7066_PARSER_OSC,		/* later in an OSC string */
	ST7066_PARSER_PALETTE,		/* in the Linux console's ESC ] P nrrggbb */
	ST7066_PARSER_STRING,		/* in a string that is being skipped */
};

enum st7066_token {
	ST7066_TOKEN_NONE,
	ST7066_TOKEN_TEXT,
	ST7066_TOKEN_CONTROL,
	ST7066_TOKEN_ESCAPE,		/* the final byte of an escape sequence, such as ESC 7 */
	ST7066_TOKEN_CSI,		/* the final byte of a control sequence */
	ST7066_TOKEN_OSC_START,
	ST7066_TOKEN_OSC,		/* a character of an OSC string */
	ST7066_TOKEN_OSC_END,		/* the end of an OSC string that was not aborted */
};

/**
 * struct st7066_parser - the escape sequence that is being read; it starts as all zero
 * @state: which part of a sequence the last character was in
 * @malformed: the sequence is invalid, so it will be read to its end and then dropped
 * @after_osc: this sequence's ESC arrived inside an OSC string. If a backslash follows, the
 *	two are the string's terminator; any other sequence aborts the string.
 * @marker: the private marker of a control sequence, such as '?', or 0
 * @intermediate: the intermediate byte, such as '(', or 0
 * @index: which parameter, or which digit of a palette command, is being read
 * @params: the parameters; one that is left out is 0
 */
struct st7066_parser {
	enum st7066_parser_state state;
	bool malformed;
	bool after_osc;
	u8 marker;
	u8 intermediate;
	u8 index;
	u16 params[ST7066_PARSER_MAX_PARAMS];
};

enum st7066_token st7066_parser_next(struct st7066_parser *parser, u32 ch);

#endif
