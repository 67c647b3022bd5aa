// SPDX-License-Identifier: GPL-2.0-only
/* This file divides the lines of a text into the rows that "lcdctl print" shows. */
#include <string.h>

#include "lcdctl/commands/layout.h"

#define ELLIPSIS		0x2026	/* … */
#define IDEOGRAPHIC_SPACE	0x3000

/* The no-break space is left out on purpose, so that it keeps a number with its unit. */
static bool is_space(u32 ch)
{
	return ch == ' ' || ch == IDEOGRAPHIC_SPACE;
}

static size_t count_leading_spaces(const u32 *cells, size_t count)
{
	size_t spaces = 0;

	while (spaces < count && is_space(cells[spaces]))
		spaces++;
	return spaces;
}

static void start_line(struct layout *layout, size_t start)
{
	const struct cells *text = layout->text;
	size_t end = start;

	while (end < text->count && text->chars[end] != '\n')
		end++;
	layout->position = start;
	layout->line_end = end;
}

static void finish_line(struct layout *layout)
{
	if (layout->line_end == layout->text->count)
		layout->finished = true;
	else
		start_line(layout, layout->line_end + 1);
}

/* @width must be at least 1. Even an empty text has one row. */
void layout_init(struct layout *layout, const struct cells *text, size_t width,
		 enum overflow overflow)
{
	*layout = (struct layout){ .text = text, .width = width, .overflow = overflow };
	layout_rewind(layout);
}

void layout_rewind(struct layout *layout)
{
	layout->finished = false;
	start_line(layout, 0);
}

static size_t cut_line(const u32 *line, size_t count, size_t width, u32 *row)
{
	size_t length = cells_fit(line, count, width);

	memcpy(row, line, length * sizeof(*row));
	return length;
}

/* Spaces at the end of a line do not make it too long, because nothing is lost with them. */
static bool is_too_long(const u32 *line, size_t count, size_t width)
{
	return count > width && count_leading_spaces(line + width, count - width) < count - width;
}

/* Returns the number of cells to put on this row, from a @line that is longer than @width. */
static size_t find_break(const u32 *line, size_t count, size_t width)
{
	size_t end;

	/* Break after the last word that ends within the row. */
	for (end = width; end > 0; end--)
		if (is_space(line[end]) && !is_space(line[end - 1]))
			return end;

	/*
	 * The word is wider than the row, so break inside the word. Always take at least one
	 * cell. Otherwise a row of width 1 would never get past a character of two cells, such
	 * as the Japanese ガ.
	 */
	return max_t(size_t, cells_fit(line, count, width), 1);
}

/* Take one row from a line that is too long, and leave the rest for the next row. */
static size_t wrap_line(struct layout *layout, const u32 *line, size_t count, u32 *row)
{
	size_t length = find_break(line, count, layout->width);

	memcpy(row, line, length * sizeof(*row));
	layout->position += length + count_leading_spaces(line + length, count - length);
	return length;
}

/* If a line's first word does not fit after its indentation, drop the indentation. */
static void drop_excess_indentation(struct layout *layout)
{
	const u32 *line = layout->text->chars + layout->position;
	size_t count = layout->line_end - layout->position;
	size_t indentation = count_leading_spaces(line, count);
	size_t word_end = indentation;

	if (!indentation)
		return;

	while (word_end < count && !is_space(line[word_end]))
		word_end++;
	if (word_end > layout->width)
		layout->position += indentation;
}

/*
 * Store the next row in @row, which must have room for the layout's width, and return its number
 * of cells. Do not call this once @layout->finished is set.
 */
size_t layout_next_row(struct layout *layout, u32 *row)
{
	size_t count, length, width = layout->width;
	const u32 *line;

	if (layout->overflow == OVERFLOW_WRAP)
		drop_excess_indentation(layout);
	line = layout->text->chars + layout->position;
	count = layout->line_end - layout->position;

	if (layout->overflow == OVERFLOW_CUT || !is_too_long(line, count, width)) {
		length = cut_line(line, count, width, row);
	} else if (layout->overflow == OVERFLOW_ELLIPSIS) {
		length = cut_line(line, count, width - 1, row);
		row[length++] = ELLIPSIS;
	} else {
		return wrap_line(layout, line, count, row);
	}

	finish_line(layout);
	return length;
}
