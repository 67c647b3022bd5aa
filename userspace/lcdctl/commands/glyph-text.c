// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file finds the glyph in a text, which may be a whole program. The glyph is a picture with
 * rows such as ".###.", an array in brackets, or a plain list of numbers; see lcdctl(1).
 *
 * The text is first reduced to ASCII, and its comments are overwritten with spaces. Nothing
 * moves after that, so a pointer into the text gives the line number of an error.
 */
#include <string.h>

#include "lcdctl/commands/glyph-rows.h"
#include "text/unicode.h"

#define DOS_END_OF_FILE	0x1a
#define NO_BREAK_SPACE	0xa0

#define OPEN_BRACKETS	"{[("
#define CLOSE_BRACKETS	"}])"

enum hash_meaning {
	HASH_IS_COMMENT,
	HASH_IS_DOT_OR_COMMENT,
};

static unsigned int line_number(const char *text, const char *at)
{
	unsigned int line = 1;

	for (; text < at; text++)
		if (*text == '\n')
			line++;
	return line;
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
 * sides and no dot but a word follows it. A word is at least two adjacent characters that are not
 * dots or blanks, so the mistyped row "# o . . #" is an error and not a comment.
 */
static bool is_hash_comment(const char *text, const char *at, enum hash_meaning hash)
{
	if (hash == HASH_IS_COMMENT)
		return true;
	if (at > text && !strchr(BLANKS, at[-1]))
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

/* A block comment that has no end is left alone, as it may be a wildcard in a script's path. */
static void remove_comments(char *text, enum hash_meaning hash)
{
	bool may_have_end = true;
	char *at = text, *end;

	while (*at) {
		if (may_have_end && !strncmp(at, "/*", 2)) {
			end = strstr(at + 2, "*/");
			if (end)
				at = blank_out(at, end + 2);
			else
				may_have_end = false;
		} else if (!strncmp(at, "//", 2) ||
			   (*at == '#' && is_hash_comment(text, at, hash))) {
			at = blank_out(at, line_end(at));
		} else {
			at++;
		}
	}
}

/*
 * A line that starts with # could be dots or a comment, so it decides nothing. The text is a
 * picture if the first other line starts with a dark dot or has only dots, or if there is none.
 */
static bool is_picture(char *at)
{
	for (at += strspn(at, BLANKS); *at == '#'; at += strspn(at, BLANKS))
		at = line_end(at);
	return *at == '.' || at + strspn(at, LIT_MARKS ". ") == line_end(at);
}

/* How likely an array is to be the glyph that the user means, from the least to the most. */
enum likeness {
	NO_ARRAY,
	UNLIKE_GLYPH,
	PINS_OR_GLYPH,		/* valid, but all decimal and all different, as pin numbers are */
	FAULTY_GLYPH,		/* invalid, but with most of the rows of the usual glyph */
	VALID_GLYPH,
};

struct array {
	struct reader reader;
	enum likeness likeness;
	unsigned int numbers;
};

/* Parentheses after a name hold a call's arguments, as in lcd(12, 11, 10, 5, 4, 3, 2). */
static bool opens_call(const char *text, const char *bracket)
{
	const char *name, *end = bracket;

	if (*bracket != '(')
		return false;
	while (end > text && end[-1] == ' ')
		end--;
	name = end;
	while (name > text && (isalnum(name[-1]) || name[-1] == '_'))
		name--;

	/* Releases up to 1.2.0 have accepted rows as the arguments of these two. */
	if (!strncmp(name, "bytes(", strlen("bytes(")) ||
	    !strncmp(name, "bytearray(", strlen("bytearray(")))
		return false;
	return name < end;
}

/* An array is what an innermost pair of brackets holds. Returns its start, or NULL. */
static char *next_array(const char *text, char *at)
{
	while ((at = strpbrk(at, OPEN_BRACKETS))) {
		const char *next = strpbrk(at + 1, OPEN_BRACKETS CLOSE_BRACKETS);

		if ((!next || strchr(CLOSE_BRACKETS, *next)) && !opens_call(text, at))
			return at + 1;
		at++;
	}
	return NULL;
}

static struct array read_array(char *start, unsigned int height)
{
	struct array array = { .reader = { .height = height } };
	char *end = start + strcspn(start, CLOSE_BRACKETS);
	char bracket = *end;
	struct survey survey;
	bool valid, like_pins;

	array.reader.start = start + strspn(start, BLANKS);
	*end = '\0';
	survey = survey_words(start);
	if (bracket)
		valid = read_array_rows(&array.reader, start);
	else
		valid = complain(&array.reader, array.reader.start,
				 "the array that starts here has no end");
	*end = bracket;

	array.numbers = survey.numbers;
	like_pins = survey.all_decimal && !survey.has_repeat;
	if (valid)
		array.likeness = like_pins ? PINS_OR_GLYPH : VALID_GLYPH;
	else if (!like_pins && survey.numbers > NORMAL_HEIGHT / 2)
		array.likeness = FAULTY_GLYPH;
	else
		array.likeness = UNLIKE_GLYPH;
	return array;
}

static bool is_valid(const struct array *array)
{
	return array->likeness == PINS_OR_GLYPH || array->likeness == VALID_GLYPH;
}

/* Of arrays that are alike, the first wins. If none is like a glyph, the longest does. */
static struct array find_likeliest_array(char *text, unsigned int height)
{
	struct array best = { .likeness = NO_ARRAY };
	char *at;

	for (at = next_array(text, text); at; at = next_array(text, at)) {
		struct array array = read_array(at, height);

		if (array.likeness > best.likeness ||
		    (array.likeness == UNLIKE_GLYPH && best.likeness == UNLIKE_GLYPH &&
		     array.numbers > best.numbers))
			best = array;
	}
	return best;
}

/* Refuse the @chosen array if another could be meant, and warn of one that was taken for pins. */
static bool check_other_arrays(char *text, struct array *chosen)
{
	struct reader *reader = &chosen->reader;
	char *at;

	for (at = next_array(text, text); at; at = next_array(text, at)) {
		struct array other = read_array(at, reader->height);

		if (!is_valid(&other) ||
		    !memcmp(other.reader.rows, reader->rows, sizeof(reader->rows)))
			continue;
		if (other.likeness == chosen->likeness)
			return complain(reader, other.reader.start,
					"this could be the glyph, and so could the array on line %u; keep one in each file",
					line_number(text, reader->start));
		if (!reader->message_at)
			complain(reader, other.reader.start,
				 "warning: these were taken for pin numbers, and the glyph is from line %u",
				 line_number(text, reader->start));
	}
	return true;
}

static bool read_glyph(struct reader *reader, char *text)
{
	struct array array;
	bool valid;

	/* The form is not known yet, so at first keep every # that could be a dot. */
	remove_comments(text, HASH_IS_DOT_OR_COMMENT);
	if (is_picture(text))
		return read_picture(reader, text);

	remove_comments(text, HASH_IS_COMMENT);
	array = find_likeliest_array(text, reader->height);
	if (array.likeness == NO_ARRAY)
		return read_plain_list(reader, text);

	valid = is_valid(&array) && check_other_arrays(text, &array);
	*reader = array.reader;
	return valid;
}

bool glyph_text_parse(const struct input *input, unsigned int height,
		      u8 rows[ST7066_GLYPH_ROWS_MAX], struct glyph_problem *problem)
{
	char *text = reduce_to_ascii(input);
	struct reader reader = { .height = height, .start = text };
	bool valid = read_glyph(&reader, text);

	memcpy(rows, reader.rows, sizeof(reader.rows));
	problem->line = line_number(text, reader.message_at ?: text);
	strcpy(problem->message, reader.message);
	free(text);
	return valid;
}
