// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads and runs the *.cases files. A case is some bytes to write to the terminal, with what
 * the display must then show. Each line of a file is a keyword and its value:
 *
 *   panel 16x2        the kind of display for the cases that follow
 *   case NAME         starts a case
 *   rom 0b            the controller's character ROM; the default is 0a
 *   glyphs 0 7        slots that are given a test glyph before the input is written
 *   defines 1         slots that the input itself must give their test glyph, whose dots
 *                     are those of case_glyph_row()
 *   in BYTES          the input; several lines are joined, and the device is then closed
 *   glass |one|two|   the rows that the display must show; trailing blanks may be left out
 *   read |one|two|    optional: the rows that read() must give, in the same form
 *   cursor 2 4        the cursor's row and column, counted from 1, followed by
 *                     "underline" or "blink" if it must be visible
 *
 * The values of "in", "glass" and "read" may use these escapes of C: \a, \b, \t, \v, \f,
 * \r, \\, \xHH, \uHHHH and the newline (\n). Hex digits must be in lower case. There is
 * also \e for ESC and \s for a space. In a "glass" line, \xHH is a controller code. Any
 * other character matches either its code in ROM 0A, or a slot that holds its glyph from
 * the driver's font.
 */
#include <err.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>

#include "cases.h"
#include "expectations.h"

struct reader {
	const char *path;
	unsigned int line, cases, failures;
	const struct case_runner *runner;
	const struct glass *glass;
	struct terminal_case test;
};

static void require(const struct reader *reader, bool condition, const char *what)
{
	if (!condition)
		errx(1, "%s:%u: %s", reader->path, reader->line, what);
}

static uint32_t take_hex(const struct reader *reader, const char **text, unsigned int digits)
{
	char number[8] = "";

	require(reader, strspn(*text, "0123456789abcdef") >= digits, "too few hex digits");
	memcpy(number, *text, digits);
	*text += digits;
	return strtoul(number, NULL, 16);
}

/*
 * Consume one character or escape from *@text, and return its Unicode value. A \x escape gives
 * its byte with the flag CASE_CODE.
 */
static uint32_t take_character(const struct reader *reader, const char **text)
{
	static const char names[] = "abtnvfres\\", meanings[] = "\a\b\t\n\v\f\r\e \\";
	uint32_t ch = (uint8_t)*(*text)++;

	/* Decode UTF-8 here, so that a fault in the driver's decoder cannot hide itself. */
	if (ch >= 0xc0) {
		unsigned int more = 1 + (ch >= 0xe0) + (ch >= 0xf0);

		for (ch &= 0x3f >> more; more; more--) {
			require(reader, (**text & 0xc0) == 0x80, "not UTF-8");
			ch = ch << 6 | (*(*text)++ & 0x3f);
		}
		return ch;
	}
	if (ch != '\\')
		return ch;

	ch = *(*text)++;
	if (ch == 'x')
		return CASE_CODE | take_hex(reader, text, 2);
	if (ch == 'u')
		return take_hex(reader, text, 4);
	require(reader, ch && strchr(names, ch), "unknown escape");
	return meanings[strchr(names, ch) - names];
}

static void read_input(struct reader *reader, const char *text)
{
	struct terminal_case *test = &reader->test;

	while (*text) {
		uint32_t ch = take_character(reader, &text);

		/* One character takes up to four bytes in UTF-8. */
		require(reader, test->length + 4 <= CASE_INPUT_MAX, "too much input");
		if (ch & CASE_CODE)
			test->input[test->length++] = ch;
		else
			test->length += encode_utf8(ch, (char *)&test->input[test->length]);
	}
}

static void read_rows(const struct reader *reader, const char *text, uint32_t *cells)
{
	for (unsigned int row = 0; row < reader->glass->rows; row++) {
		require(reader, *text++ == '|', "too few rows, or a row too long");
		for (unsigned int column = 0; column < reader->glass->columns; column++)
			*cells++ = *text && *text != '|' ? take_character(reader, &text) : ' ';
	}
	require(reader, !strcmp(text, "|"), "the last row should end here");
}

static void read_cursor(struct reader *reader, const char *text)
{
	struct terminal_case *test = &reader->test;
	char *rest;

	test->row = strtoul(text, &rest, 10);
	test->column = strtoul(rest, &rest, 10);
	test->underline = !strcmp(rest, " underline");
	test->blink = !strcmp(rest, " blink");
	require(reader, !*rest || test->underline || test->blink, "unknown cursor");
}

/* Turn a list of slots, such as "0 7", into a mask. */
static unsigned int read_slots(const char *text)
{
	unsigned int slots = 0;

	for (unsigned int slot = 0; slot < 8; slot++)
		if (strchr(text, '0' + slot))
			slots |= 1U << slot;
	return slots;
}

static void finish_case(struct reader *reader)
{
	struct terminal_case *test = &reader->test;
	bool passed;

	if (!*test->name)
		return;
	require(reader, test->length && test->cells[0] && test->row,
		"the previous case lacks an in, glass or cursor line");

	passed = check_case(test, reader->runner);
	if (!passed)
		reader->failures++;
	printf("%s %u %s\n", passed ? "ok" : "not ok", ++reader->cases, test->name);
	memset(test, 0, sizeof(*test));
}

static void read_line(struct reader *reader, const char *keyword, const char *value)
{
	struct terminal_case *test = &reader->test;

	if (!strcmp(keyword, "panel")) {
		finish_case(reader);
		reader->glass = glass_find(value);
		return;
	}
	require(reader, reader->glass, "a panel line with a known display must come first");

	if (!strcmp(keyword, "case")) {
		finish_case(reader);
		snprintf(test->name, sizeof(test->name), "%s: %s", basename(reader->path), value);
		test->glass = reader->glass;
		strcpy(test->rom_name, "0a");
		return;
	}
	require(reader, *test->name, "no case has started");

	if (!strcmp(keyword, "rom")) {
		snprintf(test->rom_name, sizeof(test->rom_name), "%s", value);
	} else if (!strcmp(keyword, "glyphs")) {
		test->user_slots |= read_slots(value);
	} else if (!strcmp(keyword, "defines")) {
		test->input_slots = read_slots(value);
		test->user_slots |= test->input_slots;
	} else if (!strcmp(keyword, "in")) {
		read_input(reader, value);
	} else if (!strcmp(keyword, "glass")) {
		read_rows(reader, value, test->cells);
	} else if (!strcmp(keyword, "read")) {
		read_rows(reader, value, test->text);
	} else {
		require(reader, !strcmp(keyword, "cursor"), "unknown keyword");
		read_cursor(reader, value);
	}
}

static void read_file(struct reader *reader, const char *path)
{
	FILE *file = fopen(path, "re");
	char *line = NULL;
	size_t size;

	if (!file)
		err(1, "%s", path);
	reader->path = path;
	reader->glass = NULL;

	for (reader->line = 1; getline(&line, &size, file) > 0; reader->line++) {
		char *value = line;

		line[strcspn(line, "\n")] = '\0';
		if (!*line || *line == '#')
			continue;
		strsep(&value, " \t");
		require(reader, value, "a keyword needs a value");
		read_line(reader, line, value + strspn(value, " \t"));
	}
	finish_case(reader);
	free(line);
	fclose(file);
}

/* Run every *.cases file in @folder, print the results as TAP, and return an exit status. */
int cases_run(const char *folder, const struct case_runner *runner)
{
	struct reader reader = { .runner = runner };
	char pattern[4096];
	glob_t files;

	snprintf(pattern, sizeof(pattern), "%s/*.cases", folder);
	if (glob(pattern, 0, NULL, &files))
		errx(1, "nothing matches %s", pattern);

	for (size_t i = 0; i < files.gl_pathc; i++)
		read_file(&reader, files.gl_pathv[i]);
	globfree(&files);

	printf("1..%u\n", reader.cases);
	return reader.failures || !reader.cases;
}
