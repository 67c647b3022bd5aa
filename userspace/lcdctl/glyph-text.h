/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_GLYPH_TEXT_H
#define LCDCTL_GLYPH_TEXT_H

#include "device.h"
#include "input.h"

struct glyph_error {
	unsigned int line;
	char message[200];
};

/* Read the rows of a glyph for slots of @height. Returns false, with @error set, if it is wrong. */
bool glyph_text_parse(const struct input *input, unsigned int height,
		      u8 rows[ST7066_GLYPH_ROWS_MAX], struct glyph_error *error);

#endif
