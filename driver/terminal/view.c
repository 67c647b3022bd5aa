// SPDX-License-Identifier: GPL-2.0-only
/* Finds the cell at each position of the view, and makes the text that read() returns. */
#include "terminal/view.h"

/*
 * Return the index in DDRAM that the display shows at @row and @column. Panning rotates each
 * line separately, so what leaves one end of a line comes back at the other.
 */
unsigned int st7066_view_index(const struct st7066_screen *screen, unsigned int row,
			       unsigned int column)
{
	unsigned int index = st7066_geometry_index(screen->geometry, row, column);
	unsigned int line_length = st7066_line_length(screen->two_line);
	unsigned int line_start;

	if (!screen->shift)
		return index;

	line_start = index - index % line_length;
	return line_start + (index + screen->shift) % line_length;
}

static u32 st7066_view_character_at_index(const struct st7066_screen *screen, unsigned int index)
{
	const struct st7066_geometry *geometry = screen->geometry;
	unsigned int row, column;

	for (row = 0; row < geometry->rows; row++)
		for (column = 0; column < screen->width; column++)
			if (st7066_geometry_index(geometry, row, column) == index)
				return st7066_screen_row(screen, row)[column];
	return ' ';
}

static u32 st7066_view_character(const struct st7066_screen *screen, unsigned int row,
				 unsigned int column)
{
	if (!screen->shift)
		return st7066_screen_row(screen, row)[column];
	return st7066_view_character_at_index(screen, st7066_view_index(screen, row, column));
}

/*
 * Store the visible rows in @text as UTF-8, each with a newline, and return the number of
 * bytes.
 *
 * There is exactly one character for each cell, because programs such as lcdctl find a
 * column by counting characters. So a voiced Japanese kana such as ガ, which is shown in
 * two cells as カ and ゛, is returned as those two characters.
 */
size_t st7066_view_text(const struct st7066_screen *screen, u8 text[ST7066_VIEW_MAX])
{
	unsigned int row, column;
	size_t length = 0;

	for (row = 0; row < screen->geometry->rows; row++) {
		for (column = 0; column < screen->geometry->columns; column++)
			length += st7066_utf8_encode(st7066_view_character(screen, row, column),
						     &text[length]);
		text[length++] = '\n';
	}
	return length;
}
