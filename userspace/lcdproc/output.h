/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * This header declares the conversion of a screen to the bytes that are written to the display.
 *
 * A "screen" is one complete picture for the display, as drawn by LCDproc's server, LCDd.
 */
#ifndef LCDPROC_OUTPUT_H
#define LCDPROC_OUTPUT_H

#include "screen.h"
#include "text/utf8.h"

/* This is the room for one screen's escape sequences, which need less than half of it. */
#define OUTPUT_ESCAPES_MAX	256

/*
 * This holds the bytes for one write(). The kernel's driver applies a write of up to 4,096 bytes
 * in one step. @bytes is smaller than that, so the driver never has only a part of a screen.
 */
struct output {
	size_t length;
	char bytes[SCREEN_MAX_ROWS * SCREEN_MAX_COLUMNS * ST7066_UTF8_MAX + OUTPUT_ESCAPES_MAX];
};

/* Fill @output with the bytes that draw all of @screen, cut to the size of @display. */
void output_from_screen(struct output *output, const struct screen *screen,
		       const struct st7066_info *display);

/* Append the escape sequence that sets the backlight to @level. */
void output_add_backlight(struct output *output, u8 level);

bool output_equal(const struct output *a, const struct output *b);

#endif
