/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * This header declares the parser for glyphs that are written as text. A glyph is the
 * dot pattern of a character that the user draws. The text may be a picture made of "#"
 * and ".", a list of numbers, or an array in source code.
 */
#ifndef LCDCTL_GLYPH_TEXT_H
#define LCDCTL_GLYPH_TEXT_H

#include "lcdctl/common/device.h"
#include "lcdctl/common/input.h"

struct glyph_error {
	unsigned int line;	/* the line of the text, counted from 1 */
	char message[200];
};

/*
 * Parse @input into @rows, for a display whose glyphs are @height rows high. Each row has one
 * bit for each dot, and bit 4 is the leftmost. If the text is wrong, the function fills in
 * @error and returns false.
 */
bool glyph_text_parse(const struct input *input, unsigned int height,
		      u8 rows[ST7066_GLYPH_ROWS_MAX], struct glyph_error *error);

#endif
