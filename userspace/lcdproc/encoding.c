// SPDX-License-Identifier: GPL-2.0-only
/*
 * Guesses whether the text from one of LCDd's clients is UTF-8 or Latin-1, because clients do
 * not say.
 *
 * The kernel driver's decoder reads both, so whole texts need no guess. But LCDd scrolls a
 * long text one byte at a time, and so cuts UTF-8 characters in half. Such a half has to be
 * hidden, although the same byte is a letter in Latin-1: "caf\xe9" could be either.
 *
 * The middle of the text, which is all but a possible half at each end, settles the question if
 * it has any byte beyond ASCII. Otherwise the text is compared with its "history": the last
 * text that was drawn at the same position. A text that has only scrolled keeps its encoding,
 * and a new text is taken for Latin-1, which is the encoding of LCDproc's protocol.
 */
#include <stdio.h>

#include "encoding.h"
#include "text/utf8.h"

#define LAST_ASCII		0x7f
#define CONTINUATION_MASK	0xc0
#define CONTINUATION		0x80
/* In UTF-8, the accented letters of Western Europe start with this byte. In Latin-1 it is Ã. */
#define WESTERN_LETTER_START	0xc3

enum evidence {
	NO_EVIDENCE,
	SHOWS_UTF8,
	SHOWS_LATIN_1,
};

const char *encoding_skip_cut_character(const char *text)
{
	size_t count = 0;

	while (count < ST7066_UTF8_MAX - 1 && ((u8)text[count] & CONTINUATION_MASK) == CONTINUATION)
		count++;
	return text + count;
}

/*
 * Look for evidence of the encoding in @text. A cut character at either end is not evidence:
 * one at the start is skipped, and one at the end stays unfinished in the decoder.
 */
static enum evidence examine_middle(const char *text)
{
	enum evidence evidence = NO_EVIDENCE;
	struct st7066_utf8 utf8 = {};
	u32 decoded[ST7066_UTF8_MAX];

	for (text = encoding_skip_cut_character(text); *text; text++) {
		bool was_unfinished = utf8.length;
		unsigned int count = st7066_utf8_decode(&utf8, *text, decoded);

		if (!count || decoded[0] <= LAST_ASCII)
			continue;
		/* A valid sequence ends by giving one character, and leaves the decoder empty. */
		if (!was_unfinished || count > 1 || utf8.length)
			return SHOWS_LATIN_1;
		evidence = SHOWS_UTF8;
	}
	return evidence;
}

/* Return whether @text is @before, moved by one byte to the left or to the right. */
static bool has_scrolled(const char *before, const char *text)
{
	size_t length = strlen(text);

	if (length < 2 || strlen(before) != length)
		return false;
	return !memcmp(before + 1, text, length - 1) || !memcmp(before, text + 1, length - 1);
}

static bool guess_is_utf8(const struct encoding_history *history, const char *text)
{
	enum evidence evidence = examine_middle(text);

	if (evidence != NO_EVIDENCE)
		return evidence == SHOWS_UTF8;
	if (!strcmp(history->text, text))
		return history->is_utf8;
	if (!has_scrolled(history->text, text))
		return false;

	/* The first letter beyond ASCII may be scrolling into view just now. */
	return history->is_utf8 || (u8)text[strlen(text) - 1] == WESTERN_LETTER_START;
}

bool encoding_is_utf8(struct encoding_history *history, const char *text)
{
	history->is_utf8 = guess_is_utf8(history, text);
	snprintf(history->text, sizeof(history->text), "%s", text);
	return history->is_utf8;
}
