/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_GLYPH_TEXT_H
#define LCDCTL_GLYPH_TEXT_H

#include "lcdctl/common/device.h"
#include "lcdctl/common/input.h"

#define GLYPH_MESSAGE_SIZE	200

/* @message is the error if the text was refused. Otherwise it is a warning, or empty. */
struct glyph_problem {
	unsigned int line;	/* the line of the text, counted from 1 */
	char message[GLYPH_MESSAGE_SIZE];
};

bool glyph_text_parse(const struct input *input, unsigned int height,
		      u8 rows[ST7066_GLYPH_ROWS_MAX], struct glyph_problem *problem);

#endif
