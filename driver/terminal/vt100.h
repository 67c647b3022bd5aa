/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_VT100_H
#define ST7066_VT100_H

#include <linux/types.h>

#include "terminal/effects.h"
#include "terminal/osc.h"
#include "terminal/parser.h"
#include "terminal/screen.h"
#include "text/utf8.h"

/**
 * struct st7066_vt100 - the input that one writer has started but not finished
 * @utf8: the bytes so far of a UTF-8 character
 * @parser: the escape sequence so far
 * @osc: the OSC string so far
 *
 * Each open file has its own, so that writers cannot break each other's sequences.
 * It starts as all zero.
 */
struct st7066_vt100 {
	struct st7066_utf8 utf8;
	struct st7066_parser parser;
	struct st7066_osc osc;
};

struct st7066_effects st7066_vt100_write(struct st7066_vt100 *vt, struct st7066_screen *screen,
					 const u8 *bytes, size_t count);
bool st7066_vt100_close(struct st7066_vt100 *vt, struct st7066_screen *screen);

#endif
