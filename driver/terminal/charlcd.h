/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_CHARLCD_H
#define ST7066_CHARLCD_H

#include <linux/types.h>

#include "terminal/effects.h"
#include "terminal/screen.h"

/*
 * A command that is still incomplete this many bytes after its ESC is dropped, and what follows
 * is taken as text. The longest valid command, which defines a glyph, has 21 such bytes.
 */
#define ST7066_CHARLCD_MAX_COMMAND	24

/**
 * struct st7066_charlcd - the command that is being read; it starts as all zero
 * @in_command: an ESC has arrived, and its command is not complete yet
 * @length: the number of bytes in @command
 * @command: the bytes that have followed the ESC
 */
struct st7066_charlcd {
	bool in_command;
	u8 length;
	u8 command[ST7066_CHARLCD_MAX_COMMAND];
};

struct st7066_effects st7066_charlcd_write(struct st7066_charlcd *charlcd,
					   struct st7066_screen *screen,
					   const u8 *bytes, size_t count);

#endif
