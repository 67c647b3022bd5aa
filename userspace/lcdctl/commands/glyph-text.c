// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file parses the forms of a glyph that lcdctl(1) describes.
 *
 * The text is first reduced to ASCII, and its comments are overwritten with spaces. Nothing
 * moves after that, so a pointer into the text gives the line number of an error.
 */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl/commands/glyph-text.h"
#include "text/unicode.h"

#define MAX_ROW_VALUE	(BIT(ST7066_GLYPH_WIDTH) - 1)
/* A glyph has this many rows, unless the display uses the tall 5x11 font. */
#define NORMAL_HEIGHT	8
/* A row without a prefix such as 0x has at most this many hex or decimal digits. */
#define DIGITS_PER_ROW	2
#define DOS_END_OF_FILE	0x1a
#define NO_BREAK_SPACE	0xa0

#define BLANKS		"\n "
#define SEPARATORS	BLANKS ",;\"'"
#define OPEN_BRACKETS	"{[("
#define CLOSE_BRACKETS	"}])"
#define BINARY_DIGITS	"01"
#define DECIMAL_DIGITS	"0123456789"
#define HEX_DIGITS	DECIMAL_DIGITS "abcdefABCDEF"

/* An error message quotes only the start of a long word. */
#define QUOTED_LENGTH(length)	min_t(int, length, 24)

enum hash_meaning {
	HASH_IS_COMMENT,
	HASH_IS_DOT_OR_COMMENT,
};

/* Where a row is written decides whether a number without a prefix is hex or decimal. */
enum row_place {
	IN_LIST,	/* hex */
	IN_ARRAY,	/* decimal, as in source code */
};

struct reader {
	char *text;
	const char *last_row;		/* the place in @text of the row that was read last */
	unsigned int height;		/* the number of rows that the display's glyphs have */
	unsigned int row_count;		/* the number of rows read so far */
	u8 *rows;			/* the result, with one bit for each dot */
	struct glyph_error *error;
};

/* Record an error at the position @at in the text. This always returns false. */
static printf_like(3, 4)
bool parse_error(struct reader *reader, const char *at, const char *format, ...)
{
	struct glyph_error *error = reader->error;
	const char *ch;
	va_list args;

	error->line = 1;
	for (ch = reader->text; ch < at; ch++)
		if (*ch == '\n')
			error->line++;

	va_start(args, format);
	vsnprintf(error->message, sizeof(error->message), format, args);
	va_end(args);
	return false;
}

static char *reduce_to_ascii(const struct input *input)
{
	char *text = allocate(input->length, 1), *end = text;
	size_t i;

	for (i = 0; i < input->length; i++) {
		u32 ch = input->text[i];

		if (ch == '\t' || ch == DOS_END_OF_FILE || ch == NO_BREAK_SPACE)
			*end++ = ' ';
		else if (ch == '\n' || (ch >= ' ' && ch <= '~'))
			*end++ = ch;
		else if (!st7066_unicode_is_zero_width(ch))
			*end++ = '?';
	}
	return text;
}

/* Overwrite the text from @at to @end with spaces, but keep its newlines. Returns @end. */
static char *blank_out(char *at, char *end)
{
	for (; at < end; at++)
		if (*at != '\n')
			*at = ' ';
	return end;
}

static char *line_end(char *at)
{
	return at + strcspn(at, "\n");
}

/*
 * Decide whether the # at @at starts a comment. Outside a picture it always does. In a
 * picture it could be a lit dot, so it starts a comment only if it has blanks on both
 * sides and a word follows it. A word is at least two adjacent characters that are not dots or
 * blanks, so the mistyped row "# o . . #" is reported as an error and not taken for a comment.
 */
static bool is_hash_comment(const struct reader *reader, const char *at, enum hash_meaning hash)
{
	if (hash == HASH_IS_COMMENT)
		return true;
	if (at > reader->text && !strchr(BLANKS, at[-1]))
		return false;

	at += strspn(at, "#");
	if (*at != ' ')
		return false;
	at += strspn(at, " ");
	if (strchr("#.\n", *at))
		return false;

	for (; *at && *at != '\n'; at++)
		if (!strchr("#. ", at[0]) && !strchr("\n#. ", at[1]))
			return true;
	return false;
}

static bool remove_comments(struct reader *reader, enum hash_meaning hash)
{
	char *at = reader->text, *end;

	while (*at) {
		if (!strncmp(at, "/*", 2)) {
			end = strstr(at + 2, "*/");
			if (!end)
				return parse_error(reader, at, "this comment has no */ to end it");
			at = blank_out(at, end + 2);
		} else if (!strncmp(at, "//", 2) ||
			   (*at == '#' && is_hash_comment(reader, at, hash))) {
			at = blank_out(at, line_end(at));
		} else {
			at++;
		}
	}
	return true;
}

/*
 * A line that starts with # could be dots or a comment, so it decides nothing. The text is a
 * picture if the first other line starts with a dark dot (.), or if there is no other line.
 */
static bool is_picture(char *at)
{
	for (at += strspn(at, BLANKS); *at == '#'; at += strspn(at, BLANKS))
		at = line_end(at);
	return !*at || *at == '.';
}

static bool add_row(struct reader *reader, const char *at, u8 dots)
{
	if (reader->row_count == reader->height)
		return parse_error(reader, at, "too many rows; a glyph of this display has %u",
				   reader->height);

	reader->rows[reader->row_count++] = dots;
	reader->last_row = at;
	return true;
}

static bool read_picture(struct reader *reader)
{
	char *line, *at = reader->text;

	for (at += strspn(at, BLANKS); *at; at += strspn(at, BLANKS)) {
		unsigned int width = 0, dots = 0;

		for (line = at; *at == '#' || *at == '.' || *at == ' '; at++) {
			if (*at != ' ') {
				dots = dots << 1 | (*at == '#');
				width++;
			}
		}
		if (width != ST7066_GLYPH_WIDTH || (*at && *at != '\n'))
			return parse_error(reader, line,
					   "'%.*s' is not five dots; write # for a lit dot and . for a dark one",
					   QUOTED_LENGTH(line_end(line) - line), line);
		if (!add_row(reader, line, dots))
			return false;
	}
	return true;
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
	if (!strncasecmp(word, "0x", 2) && consists_of(word + 2, length - 2, HEX_DIGITS))
		return strtol(word + 2, NULL, 16);
	if (!strncasecmp(word, "0b", 2) && consists_of(word + 2, length - 2, BINARY_DIGITS))
		return strtol(word + 2, NULL, 2);
	if (toupper(*word) == 'B' && consists_of(word + 1, length - 1, BINARY_DIGITS))
		return strtol(word + 1, NULL, 2);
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
		return parse_error(reader, at,
				   "'%.*s' is no row; in an array, write a row like 0x1f, 0b11111 or 31",
				   QUOTED_LENGTH(length), word);
	if (value < 0)
		return parse_error(reader, at,
				   "'%.*s' is no row; write rows like 1f, 0x1f or 0b11111, or draw them all like .###.",
				   QUOTED_LENGTH(length), word);
	if (value > (long)MAX_ROW_VALUE)
		return parse_error(reader, at,
				   "'%.*s' is wider than five dots; a row is at most %s",
				   QUOTED_LENGTH(length), word,
				   place == IN_ARRAY ? "0x1f, or 31" : "1f, in hex");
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
	return true;
}

static bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

/* Returns the first row of the C or Python array that starts at @at, or NULL if none does. */
static char *first_row_of_array(char *at)
{
	at += strspn(at, BLANKS);
	if (starts_with(at, "bytearray(") || starts_with(at, "bytes("))
		at = strchr(at, '(');
	if (!*at || !strchr(OPEN_BRACKETS, *at))
		return NULL;
	return at + strspn(at, OPEN_BRACKETS BLANKS);
}

/*
 * Glyph editors often put the array inside a whole program. So the array is either at the
 * start of the text, or after an equals sign. Returns its first row, or NULL.
 */
static char *find_array(char *at)
{
	char *rows = first_row_of_array(at);

	while (!rows) {
		at = strchr(at, '=');
		if (!at)
			return NULL;
		at++;
		rows = first_row_of_array(at);
	}
	return rows;
}

static bool read_array(struct reader *reader, char *rows)
{
	char *end = rows + strcspn(rows, CLOSE_BRACKETS), *rest, *second_glyph;

	if (!*end)
		return parse_error(reader, rows, "the array that starts here has no end");

	/* Another number or another array after the closing bracket is a second glyph. */
	rest = end + strspn(end, CLOSE_BRACKETS SEPARATORS);
	second_glyph = isdigit(*rest) ? rest : find_array(rest);
	*end = '\0';
	if (!read_numbers(reader, rows, IN_ARRAY))
		return false;

	if (second_glyph)
		return parse_error(reader, second_glyph,
				   "a second glyph starts here; keep one in each file");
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
	return parse_error(reader, reader->last_row, "the glyph ends after %u row%s; it needs %u",
			   count, count == 1 ? "" : "s", reader->height);
}

static bool read_glyph(struct reader *reader)
{
	char *array;

	/* The form is not known yet, so at first keep every # that could be a dot. */
	if (!remove_comments(reader, HASH_IS_DOT_OR_COMMENT))
		return false;
	if (is_picture(reader->text))
		return read_picture(reader);

	if (!remove_comments(reader, HASH_IS_COMMENT))
		return false;
	array = find_array(reader->text);
	return array ? read_array(reader, array) : read_numbers(reader, reader->text, IN_LIST);
}

bool glyph_text_parse(const struct input *input, unsigned int height,
		      u8 rows[ST7066_GLYPH_ROWS_MAX], struct glyph_error *error)
{
	char *text = reduce_to_ascii(input);
	struct reader reader = {
		.text = text, .last_row = text, .height = height, .rows = rows, .error = error,
	};
	bool valid;

	memset(rows, 0, ST7066_GLYPH_ROWS_MAX);
	valid = read_glyph(&reader) && check_height(&reader);
	free(text);
	return valid;
}
