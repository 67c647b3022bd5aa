// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns text from LCDd's clients into cells. It uses the kernel driver's own decoder and width
 * tables, so it always agrees with the driver on how many cells a text takes.
 *
 * A client may send any byte. Each control character becomes a space, so that no text can move
 * the cursor or start an escape sequence, and the text after it stays in its column.
 */
#include "client-text.h"
#include "cuts.h"
#include "text/unicode.h"

/* DEL and the C1 control characters make up this range. */
#define FIRST_HIGH_CONTROL	0x7f
#define LAST_HIGH_CONTROL	0x9f

/* This is longer than a row of the display, because LCDd can start a text to the left of it. */
struct line {
	u32 cells[LCDD_MAX_SIZE];
	size_t count;
};

static bool is_control(u32 ch)
{
	return ch < ' ' || (ch >= FIRST_HIGH_CONTROL && ch <= LAST_HIGH_CONTROL);
}

static void add_character(struct line *line, u32 ch)
{
	u32 *previous = line->count ? &line->cells[line->count - 1] : NULL;
	unsigned int i, count;
	u32 cells[2];

	count = st7066_unicode_to_cells(is_control(ch) ? ' ' : ch, previous, cells);
	for (i = 0; i < count && line->count < ARRAY_SIZE(line->cells); i++)
		line->cells[line->count++] = cells[i];
}

static void decode(struct line *line, const char *text, struct reading reading)
{
	if (reading.mended)
		add_character(line, reading.mended);
	while (*text) {
		u32 ch = encoding_next_character(reading.encoding, &text);

		if (ch)
			add_character(line, ch);
	}
}

void draw_text(struct screen *screen, int64_t row, int64_t column, const char *text)
{
	int64_t first_visible_column = max(column, 0);
	struct line line = {};
	size_t i;

	if (!screen_contains(screen, row, first_visible_column))
		return;

	decode(&line, text, cuts_examine(screen, row, first_visible_column, text));
	for (i = 0; i < line.count; i++)
		screen_put(screen, row, column + i, line.cells[i]);
}
