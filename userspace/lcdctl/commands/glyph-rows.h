/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_GLYPH_ROWS_H
#define LCDCTL_GLYPH_ROWS_H

#include "lcdctl/commands/glyph-text.h"

/* A glyph has this many rows, unless the display uses the tall 5x11 font. */
#define NORMAL_HEIGHT	8

#define BLANKS		"\n "
#define LIT_MARKS	"#*@OoXx"

/* One attempt to read a part of the text as the glyph. */
struct reader {
	unsigned int height;		/* the number of rows that the display's glyphs have */
	const char *start;
	const char *last_row;
	unsigned int row_count;
	u8 rows[ST7066_GLYPH_ROWS_MAX];
	const char *message_at;
	char message[GLYPH_MESSAGE_SIZE];
};

/* What the words of a list look like, whether or not they make a glyph. */
struct survey {
	unsigned int numbers;
	bool all_decimal;	/* Each word has one or two decimal digits, and no leading zero. */
	bool has_tens;
	bool has_repeat;
};

bool complain(struct reader *reader, const char *at, const char *format, ...) printf_like(3, 4);
bool read_picture(struct reader *reader, const char *at);
bool read_array_rows(struct reader *reader, const char *text);
bool read_plain_list(struct reader *reader, const char *text);
struct survey survey_words(const char *at);

#endif
