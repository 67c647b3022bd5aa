// SPDX-License-Identifier: GPL-2.0-only
/* This file reads a glyph's rows, as dots or as numbers, from ASCII text that has no comments. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl/commands/glyph-rows.h"

#define MAX_ROW_VALUE	(BIT(ST7066_GLYPH_WIDTH) - 1)
/* A row without a prefix such as 0x has at most this many hex or decimal digits. */
#define DIGITS_PER_ROW	2

#define SEPARATORS	BLANKS ",;\"'"
#define BINARY_DIGITS	"01"
#define DECIMAL_DIGITS	"0123456789"
#define HEX_DIGITS	DECIMAL_DIGITS "abcdefABCDEF"

#define DECIMAL_ADVICE	"put decimal rows in brackets, as in [14, 10, 14, ...]"

/* An error message quotes only the start of a long word. */
#define QUOTED_LENGTH(length)	min_t(int, length, 24)

/* Where a row is written decides whether a number without a prefix is hex or decimal. */
enum row_place {
	IN_LIST,	/* hex */
	IN_ARRAY,	/* decimal, as in source code */
};

/* Record an error or a warning about the position @at. This always returns false. */
bool complain(struct reader *reader, const char *at, const char *format, ...)
{
	va_list args;

	reader->message_at = at;
	va_start(args, format);
	vsnprintf(reader->message, sizeof(reader->message), format, args);
	va_end(args);
	return false;
}

static bool add_row(struct reader *reader, const char *at, u8 dots)
{
	if (reader->row_count == reader->height)
		return complain(reader, at, "too many rows; a glyph of this display has %u",
				reader->height);

	reader->rows[reader->row_count++] = dots;
	reader->last_row = at;
	return true;
}

/*
 * The last row may be missing, because the cursor uses it and many glyphs leave it out.
 * A glyph of the normal height is also accepted on a display with the tall font.
 */
static bool check_height(struct reader *reader)
{
	unsigned int count = reader->row_count;

	if (count == NORMAL_HEIGHT - 1 || count == NORMAL_HEIGHT || count >= reader->height - 1)
		return true;
	return complain(reader, reader->last_row ?: reader->start,
			"the glyph ends after %u row%s; it needs %u", count, count == 1 ? "" : "s",
			reader->height);
}

/* The first lit dot settles the mark for the others, because o might mean "off" beside an x. */
bool read_picture(struct reader *reader, const char *at)
{
	const char *first_lit = at + strspn(at, BLANKS ".");
	char lit = *first_lit && strchr(LIT_MARKS, *first_lit) ? *first_lit : '#';
	const char *line;

	for (at += strspn(at, BLANKS); *at; at += strspn(at, BLANKS)) {
		unsigned int width = 0, dots = 0;

		for (line = at; *at == lit || *at == '.' || *at == ' '; at++) {
			if (*at != ' ') {
				dots = dots << 1 | (*at == lit);
				width++;
			}
		}
		if (width != ST7066_GLYPH_WIDTH || (*at && *at != '\n'))
			return complain(reader, line,
					"'%.*s' is not five dots; write %c for a lit dot and . for a dark one",
					QUOTED_LENGTH(strcspn(line, "\n")), line, lit);
		if (!add_row(reader, line, dots))
			return false;
	}
	return check_height(reader);
}

static bool consists_of(const char *word, size_t length, const char *digits)
{
	return length && strspn(word, digits) == length;
}

/*
 * Returns the value of a word, or -1 if it is not a number. The notations cannot be confused.
 * "0b" alone is the hex number 11, because no binary digits follow it. "B10" and "01010"
 * are binary, because as hex they would have too many digits for a row.
 */
static long word_value(const char *word, size_t length, enum row_place place)
{
	static const struct {
		const char *prefix;
		int base;
	} notations[] = {
		{ "0x", 16 }, { "$", 16 }, { "&h", 16 },
		{ "0b", 2 }, { "b", 2 }, { "%", 2 }, { "&b", 2 },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(notations); i++) {
		size_t skip = strlen(notations[i].prefix);
		int base = notations[i].base;

		if (!strncasecmp(word, notations[i].prefix, skip) &&
		    consists_of(word + skip, length - skip, base == 2 ? BINARY_DIGITS : HEX_DIGITS))
			return strtol(word + skip, NULL, base);
	}
	if ((length == ST7066_GLYPH_WIDTH || length == CHAR_BIT) &&
	    consists_of(word, length, BINARY_DIGITS))
		return strtol(word, NULL, 2);

	/* Longer numbers are refused. A compiler reads 010 as 8, but the user may mean 10 or 16. */
	if (length > DIGITS_PER_ROW)
		return -1;
	if (place == IN_ARRAY)
		return consists_of(word, length, DECIMAL_DIGITS) ? strtol(word, NULL, 10) : -1;
	return consists_of(word, length, HEX_DIGITS) ? strtol(word, NULL, 16) : -1;
}

/* Read @word as one row. An error is reported at the position @at in the text. */
static bool read_number(struct reader *reader, const char *at, const char *word, size_t length,
			enum row_place place)
{
	long value = word_value(word, length, place);

	if (value < 0 && place == IN_ARRAY)
		return complain(reader, at,
				"'%.*s' is no row; in an array, write a row like 0x1f, 0b11111 or 31",
				QUOTED_LENGTH(length), word);
	if (value < 0)
		return complain(reader, at,
				"'%.*s' is no row; write rows like 1f, 0x1f or 0b11111, or draw them all like .###.",
				QUOTED_LENGTH(length), word);
	if (value > (long)MAX_ROW_VALUE)
		return complain(reader, at,
				"'%.*s' is wider than five dots; a row is at most %s",
				QUOTED_LENGTH(length), word,
				place == IN_ARRAY ? "0x1f, or 31" :
				"1f, in hex; " DECIMAL_ADVICE);
	return add_row(reader, at, value);
}

/* All the rows, or all but the last, may be packed into one word, such as 000a1f1f0e040000. */
static bool is_packed_rows(const char *word, size_t length)
{
	return length >= DIGITS_PER_ROW * (NORMAL_HEIGHT - 1) && length % DIGITS_PER_ROW == 0 &&
	       consists_of(word, length, HEX_DIGITS);
}

static bool read_packed_rows(struct reader *reader, const char *word, size_t length)
{
	size_t i;

	for (i = 0; i < length; i += DIGITS_PER_ROW) {
		const char digits[] = { word[i], word[i + 1], '\0' };

		if (!read_number(reader, word, digits, DIGITS_PER_ROW, IN_LIST))
			return false;
	}
	return true;
}

static bool read_numbers(struct reader *reader, const char *at, enum row_place place)
{
	for (at += strspn(at, SEPARATORS); *at; at += strspn(at, SEPARATORS)) {
		size_t length = strcspn(at, SEPARATORS);
		bool valid;

		if (place == IN_LIST && is_packed_rows(at, length))
			valid = read_packed_rows(reader, at, length);
		else
			valid = read_number(reader, at, at, length, place);
		if (!valid)
			return false;
		at += length;
	}
	return check_height(reader);
}

struct survey survey_words(const char *at)
{
	struct survey survey = { .all_decimal = true };
	bool seen[100] = {};

	for (at += strspn(at, SEPARATORS); *at; at += strspn(at, SEPARATORS)) {
		size_t length = strcspn(at, SEPARATORS);
		long value = word_value(at, length, IN_ARRAY);

		if (value >= 0)
			survey.numbers++;
		if (consists_of(at, length, DECIMAL_DIGITS) &&
		    (length == 1 || (length == DIGITS_PER_ROW && *at != '0'))) {
			survey.has_tens |= length > 1;
			survey.has_repeat |= seen[value];
			seen[value] = true;
		} else {
			survey.all_decimal = false;
		}
		at += length;
	}
	return survey;
}

bool read_array_rows(struct reader *reader, const char *text)
{
	return read_numbers(reader, text, IN_ARRAY);
}

bool read_plain_list(struct reader *reader, const char *text)
{
	struct survey survey = survey_words(text);

	if (!read_numbers(reader, text, IN_LIST))
		return false;
	if (survey.all_decimal && survey.has_tens)
		complain(reader, text + strspn(text, SEPARATORS),
			 "warning: the rows were read as hex; write 0x before each to confirm that, or "
			 DECIMAL_ADVICE);
	return true;
}
