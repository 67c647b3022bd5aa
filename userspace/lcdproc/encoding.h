/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_ENCODING_H
#define LCDPROC_ENCODING_H

#include "screen.h"

/**
 * struct encoding_history - the last text that was drawn at one position; it starts as zeros
 * @text: that text, cut to one byte for each column of the widest display. The visible part
 *	of a scrolling text therefore fits whole.
 * @is_utf8: that text was taken for UTF-8
 */
struct encoding_history {
	char text[SCREEN_MAX_COLUMNS + 1];
	bool is_utf8;
};

bool encoding_is_utf8(struct encoding_history *history, const char *text);

const char *encoding_skip_cut_character(const char *text);

#endif
