/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * This header declares the guess of whether a client's text is UTF-8 or Latin-1.
 *
 * The clients are those of LCDproc's server, LCDd. It scrolls a long text one byte at a time,
 * and so can cut a UTF-8 character in half. Such a half must be hidden, whereas in Latin-1 the
 * same byte is a character to show. Clients do not say which encoding they use.
 */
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

/*
 * Return whether @text is UTF-8, apart from a character that may have been cut at either end.
 * Pass the same @history for each text that is drawn at the same position. If the bytes alone
 * do not settle the question, a text that has only scrolled can then keep its encoding.
 */
bool encoding_is_utf8(struct encoding_history *history, const char *text);

/* Return @text without the bytes at its start that are the end of a cut UTF-8 character. */
const char *encoding_skip_cut_character(const char *text);

#endif
