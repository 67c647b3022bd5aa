/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_OUTPUT_H
#define LCDPROC_OUTPUT_H

#include "screen.h"
#include "text/utf8.h"

/* This is the room for one redraw's escape sequences, which need less than half of it. */
#define OUTPUT_ESCAPES_MAX	512

/*
 * The kernel's driver applies a write of up to 4,096 bytes in one step. @bytes is smaller than
 * that, so the driver never has only a part of a redraw.
 */
struct output {
	size_t length;
	bool defines_glyphs;
	char bytes[SCREEN_MAX_ROWS * SCREEN_MAX_COLUMNS * ST7066_UTF8_MAX + OUTPUT_ESCAPES_MAX];
};

void output_from_screen(struct output *output, const struct screen *screen,
			const struct st7066_info *display);
void output_release_glyphs(struct output *output);
void output_add_backlight(struct output *output, u8 level);
bool output_equal(const struct output *a, const struct output *b);

#endif
