// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns text from LCDd's clients into cells. It uses the kernel driver's own decoder and width
 * tables, so it always agrees with the driver on how many cells a text takes.
 *
 * A client may send any byte. Each control character becomes a space, so that no text can move
 * the cursor or start an escape sequence, and the text after it stays in its column.
 */
#include "client-text.h"
#include "encoding.h"
#include "text/unicode.h"
#include "text/utf8.h"

/* DEL and the C1 control characters make up this range. */
#define FIRST_HIGH_CONTROL	0x7f
#define LAST_HIGH_CONTROL	0x9f

/* This is longer than a row of the display, because LCDd can start a text to the left of it. */
struct line {
	u32 cells[LCDD_MAX_SIZE];
	size_t count;
};

/* There is one history for each position at which a text can start. */
static struct encoding_history histories[SCREEN_MAX_ROWS][SCREEN_MAX_COLUMNS];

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

static void add_characters(struct line *line, const u32 *characters, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		add_character(line, characters[i]);
}

/*
 * LCDd's scrolling can leave half a UTF-8 character at either end of @text. If @is_utf8, those
 * bytes are dropped. Otherwise they are Latin-1 letters, and are kept.
 */
static void decode(struct line *line, const char *text, bool is_utf8)
{
	struct st7066_utf8 utf8 = {};
	u32 decoded[ST7066_UTF8_MAX];

	if (is_utf8)
		text = encoding_skip_cut_character(text);
	for (; *text; text++)
		add_characters(line, decoded, st7066_utf8_decode(&utf8, *text, decoded));
	if (!is_utf8)
		add_characters(line, decoded, st7066_utf8_flush(&utf8, decoded));
}

void draw_text(struct screen *screen, int64_t row, int64_t column, const char *text)
{
	int64_t first_visible_column = max(column, 0);
	struct line line = {};
	size_t i;

	if (!screen_contains(screen, row, first_visible_column))
		return;

	decode(&line, text, encoding_is_utf8(&histories[row][first_visible_column], text));
	for (i = 0; i < line.count; i++)
		screen_put(screen, row, column + i, line.cells[i]);
}
