// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file converts text to the cells that it will fill on the display. Control characters and
 * escape sequences are removed, so that text can never act as a command. The driver's own parser
 * finds the end of each sequence, so the coloured output of another program leaves no stray
 * characters behind.
 */
#include "lcdctl/common/cells.h"
#include "terminal/parser.h"
#include "text/unicode.h"

/* A voiced kana, such as ガ, takes two cells: the plain kana カ, and then one of these marks. */
#define VOICED_MARK			0x309b
#define SEMI_VOICED_MARK		0x309c
#define HALF_WIDTH_VOICED_MARK		0xff9e
#define HALF_WIDTH_SEMI_VOICED_MARK	0xff9f
#define MAX_CELLS_PER_CHARACTER		2

static void add_character(struct cells *cells, u32 ch)
{
	u32 *next = &cells->chars[cells->count];
	u32 *previous = cells->count ? next - 1 : NULL;

	cells->count += st7066_unicode_to_cells(ch, previous, next);
}

/* This frees @input. The caller must free @cells->chars. */
void cells_from_input(struct cells *cells, struct input *input)
{
	struct st7066_parser parser = {};
	size_t i;

	cells->chars = allocate(MAX_CELLS_PER_CHARACTER * input->length, sizeof(u32));
	cells->count = 0;
	for (i = 0; i < input->length; i++) {
		u32 ch = input->text[i];
		enum st7066_token token = st7066_parser_next(&parser, ch);

		if (ch == '\n') {
			/* An unfinished escape sequence must not swallow the next line. */
			parser = (struct st7066_parser){};
			/* A newline at the very end does not start another line. */
			if (i + 1 < input->length)
				cells->chars[cells->count++] = '\n';
		} else if (token == ST7066_TOKEN_TEXT) {
			add_character(cells, ch);
		} else if (token == ST7066_TOKEN_CONTROL && ch == '\t') {
			add_character(cells, ' ');
		}
	}
	free(input->text);
}

static bool is_voicing_mark(u32 ch)
{
	return ch == VOICED_MARK || ch == SEMI_VOICED_MARK ||
	       ch == HALF_WIDTH_VOICED_MARK || ch == HALF_WIDTH_SEMI_VOICED_MARK;
}

/* Returns how many of the @count cells of @line can be shown in @width columns. */
size_t cells_fit(const u32 *line, size_t count, size_t width)
{
	if (count <= width)
		return count;

	/* A kana without its mark is a different syllable, so the two are dropped together. */
	if (width && is_voicing_mark(line[width]))
		return width - 1;
	return width;
}
