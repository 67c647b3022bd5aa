// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws the glyphs of the driver's font as a PNG file. They are grouped by kind under
 * headings, and each has its Unicode code point below it. Braille is left out. Headings and
 * code points are written with the letters of the simulated controller's character ROM.
 */
#include <err.h>
#include <stdio.h>
#include <wchar.h>

#include "canvas.h"
#include "cgrom.h"
#include "text/font.h"
#include "text/table.h"

#define GLYPHS_PER_ROW	24
#define MAX_RANGES	4

/* The font has no glyph for a character above this. */
#define LAST_CHARACTER	0x1ffff

/* These sizes are in pixels. */
#define MARGIN		16
#define GLYPH_WIDTH	40
#define GLYPH_HEIGHT	64
#define LABEL_OFFSET	43
#define HEADING_BAR	33
#define HEADING_OFFSET	6
#define HEADING_HEIGHT	(HEADING_BAR + 12)
#define WIDTH		(MARGIN + GLYPHS_PER_ROW * GLYPH_WIDTH)

#define BACKGROUND	0xb4d234
#define INK		0x142008
#define UNLIT_DOT	0xa6c42e
#define LABEL_INK	0x40581a

static const struct canvas_dots glyph_dots = {
	.pitch = 5, .size = 4, .on = INK, .off = UNLIT_DOT,
};

static const struct canvas_dots heading_dots = {
	.pitch = 3, .size = 3, .on = BACKGROUND, .off = INK,
};

static const struct canvas_dots label_dots = {
	.pitch = 1, .size = 1, .on = LABEL_INK, .off = BACKGROUND,
};

/**
 * struct group - one kind of glyph
 * @heading: the title of the group, in ASCII
 * @listed: characters that belong here, even if they are in a range of another group
 * @ranges: the other characters that belong here
 */
struct group {
	const char *heading;
	const wchar_t *listed;
	struct st7066_range ranges[MAX_RANGES];
};

static const struct group groups[] = {
	{ "Weather", .listed = L"☀☁☂☾⚡⛅❄🌡🌧💧" },
	{ "Media players", .listed = L"⏏⏩⏪⏫⏬⏭⏮⏸♪♬🔀🔁🔇🔊" },
	{ "Home and servers", .listed = L"⌂⚙❮❯🌐💡💾💿📻🔥🚪" },
	{ "Status",
	  .listed = L"⌛⏻★☆☹☺♥⚠✉✓✗📶🔋🔌🔒🔓🔔🕒🪫" },
	{ "Arrows and shapes", .ranges = { { 0x2190, 0x21ff }, { 0x25a0, 0x25ff } } },
	{ "Lines and blocks", .ranges = { { 0x23ba, 0x23bd }, { 0x2500, 0x259f } } },
	{ "Currencies", .ranges = { { 0x00a2, 0x00a5 }, { 0x20a0, 0x20cf } } },
	{ "Mathematics", .listed = L"¬±²³¹¼½¾×÷", .ranges = { { 0x2200, 0x22ff } } },
	{ "Punctuation and other signs", .listed = L"\\{|}~¡", .ranges = {
		{ 0x00a6, 0x00bf }, { 0x02c0, 0x02ff }, { 0x2000, 0x218f }, { 0x2400, 0x243f },
	} },
	{ "Latin letters", .ranges = { { 0x00c0, 0x02bf }, { 0x1e00, 0x1eff } } },
	{ "Greek letters", .ranges = { { 0x0370, 0x03ff } } },
	{ "Cyrillic letters", .ranges = { { 0x0400, 0x052f } } },
	{ "Kanji for dates", .ranges = { { 0x4e00, 0x9fff } } },
};

/*
 * Characters that look the same share a glyph, which is shown only under the character that it
 * was drawn for.
 */
static bool is_in_picture(u32 ch)
{
	u16 glyph = st7066_font_find(ch);

	return glyph && !st7066_font_braille(glyph) && st7066_font_character(glyph) == ch;
}

/* Return the group of @ch. If the ranges of two groups contain it, the first one gets it. */
static const struct group *group_of(u32 ch)
{
	for (size_t i = 0; i < ARRAY_SIZE(groups); i++) {
		if (groups[i].listed && wcschr(groups[i].listed, ch))
			return &groups[i];
	}
	for (size_t i = 0; i < ARRAY_SIZE(groups); i++) {
		for (size_t j = 0; j < MAX_RANGES; j++) {
			if (ch >= groups[i].ranges[j].first && ch <= groups[i].ranges[j].last)
				return &groups[i];
		}
	}
	errx(1, "the glyph for U+%04X is in no group: add it to groups[] in %s", ch, __FILE__);
}

/* Return the height in pixels of @group, including its heading. */
static int group_height(const struct group *group)
{
	int count = 0, rows;

	for (u32 ch = 0; ch <= LAST_CHARACTER; ch++) {
		if (is_in_picture(ch) && group_of(ch) == group)
			count++;
	}
	rows = (count + GLYPHS_PER_ROW - 1) / GLYPHS_PER_ROW;
	return HEADING_HEIGHT + rows * GLYPH_HEIGHT;
}

static void draw_text(struct canvas *canvas, int x, int y, const char *text,
		      const struct canvas_dots *dots)
{
	u8 rows[ST7066_FONT_HEIGHT];

	for (; *text; text++) {
		cgrom_dots(*text, rows);
		canvas_cell(canvas, x, y, rows, ST7066_FONT_HEIGHT, dots);
		x += (CANVAS_CELL_DOTS + 1) * dots->pitch;
	}
}

static void draw_glyph(struct canvas *canvas, int x, int y, u32 ch)
{
	u8 rows[ST7066_FONT_HEIGHT];
	char label[sizeof("FFFFFFFF")];

	st7066_font_draw(st7066_font_find(ch), rows);
	canvas_cell(canvas, x, y, rows, ST7066_FONT_HEIGHT, &glyph_dots);

	snprintf(label, sizeof(label), "%04X", ch);
	draw_text(canvas, x, y + LABEL_OFFSET, label, &label_dots);
}

static void draw_group(struct canvas *canvas, int top, const struct group *group)
{
	int count = 0;

	canvas_fill(canvas, 0, top, WIDTH, HEADING_BAR, INK);
	draw_text(canvas, MARGIN, top + HEADING_OFFSET, group->heading, &heading_dots);

	for (u32 ch = 0; ch <= LAST_CHARACTER; ch++) {
		if (!is_in_picture(ch) || group_of(ch) != group)
			continue;
		draw_glyph(canvas, MARGIN + count % GLYPHS_PER_ROW * GLYPH_WIDTH,
			   top + HEADING_HEIGHT + count / GLYPHS_PER_ROW * GLYPH_HEIGHT, ch);
		count++;
	}
}

int main(int argc, char **argv)
{
	int tops[ARRAY_SIZE(groups)];
	struct canvas *canvas;
	int height = 0;
	int failed;

	if (argc != 2)
		errx(2, "usage: font FILE.png");

	for (size_t i = 0; i < ARRAY_SIZE(groups); i++) {
		tops[i] = height;
		height += group_height(&groups[i]);
	}

	canvas = canvas_new(WIDTH, height, BACKGROUND);
	if (!canvas)
		errx(1, "cannot make a picture of %d by %d", WIDTH, height);
	for (size_t i = 0; i < ARRAY_SIZE(groups); i++)
		draw_group(canvas, tops[i], &groups[i]);

	failed = canvas_save(canvas, argv[1]);
	canvas_free(canvas);
	return failed ? 1 : 0;
}
