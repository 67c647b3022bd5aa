// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws LCDd's bars, big digits and icons as Unicode characters. The kernel's driver has glyphs
 * for nearly all, and shares out the slots. So, unlike with most of LCDd's plug-ins, bars, digits
 * and icons can be on the screen together.
 */
#include <st7066.h>

#include "graphics.h"
#include "lib/bar.h"

#define BIG_COLON	10
#define GLYPH_IN(slot)	(ST7066_RAW_BASE + (slot))

/* These are the strokes of a seven-segment digit. */
#define TOP		BIT(0)
#define MIDDLE		BIT(1)
#define BOTTOM		BIT(2)
#define UPPER_LEFT	BIT(3)
#define UPPER_RIGHT	BIT(4)
#define LOWER_LEFT	BIT(5)
#define LOWER_RIGHT	BIT(6)
#define LEFT		(UPPER_LEFT | LOWER_LEFT)
#define RIGHT		(UPPER_RIGHT | LOWER_RIGHT)
#define ACROSS		(TOP | MIDDLE | BOTTOM)

static const u8 digit_strokes[] = {
	[0] = TOP | BOTTOM | LEFT | RIGHT,
	[1] = RIGHT,
	[2] = ACROSS | UPPER_RIGHT | LOWER_LEFT,
	[3] = ACROSS | RIGHT,
	[4] = MIDDLE | UPPER_LEFT | RIGHT,
	[5] = ACROSS | UPPER_LEFT | LOWER_RIGHT,
	[6] = ACROSS | LEFT | LOWER_RIGHT,
	[7] = TOP | RIGHT,
	[8] = ACROSS | LEFT | RIGHT,
	[9] = ACROSS | UPPER_LEFT | RIGHT,
};

static const struct {
	enum lcdd_icon icon;
	u32 ch;
} icons[] = {
	{ LCDD_ICON_BLOCK,		U'█' },
	/* The driver's font shows ♡ as ♥, but LCDd's heartbeat needs two different pictures. */
	{ LCDD_ICON_HEART_OPEN,		U'○' },
	{ LCDD_ICON_HEART_FILLED,	U'♥' },
	{ LCDD_ICON_ARROW_UP,		U'↑' },
	{ LCDD_ICON_ARROW_DOWN,		U'↓' },
	{ LCDD_ICON_ARROW_LEFT,		U'←' },
	{ LCDD_ICON_ARROW_RIGHT,	U'→' },
	{ LCDD_ICON_CHECKBOX_OFF,	U'□' },
	{ LCDD_ICON_CHECKBOX_ON,	U'✓' },
	{ LCDD_ICON_CHECKBOX_GRAY,	U'▒' },
	{ LCDD_ICON_SELECTOR_AT_LEFT,	U'❯' },
	{ LCDD_ICON_SELECTOR_AT_RIGHT,	U'❮' },
	{ LCDD_ICON_ELLIPSIS,		U'…' },
	{ LCDD_ICON_STOP,		U'■' },
	{ LCDD_ICON_PAUSE,		U'⏸' },
	{ LCDD_ICON_PLAY,		U'▶' },
	{ LCDD_ICON_PLAY_BACKWARDS,	U'◀' },
	{ LCDD_ICON_FAST_FORWARD,	U'⏩' },
	{ LCDD_ICON_REWIND,		U'⏪' },
	{ LCDD_ICON_NEXT,		U'⏭' },
	{ LCDD_ICON_PREVIOUS,		U'⏮' },
	{ LCDD_ICON_RECORD,		U'●' },
};

/* A bar fills @promille thousandths of @length cells. */
static bool is_valid_bar(int length, int promille)
{
	return length > 0 && length <= LCDD_MAX_SIZE && promille > 0;
}

/*
 * LCDd draws a bar that its client has never set as one dot in the top left cell. That would erase
 * the M of "lcdproc M" on two rows.
 */
static bool is_unset_bar_on_text(const struct screen *screen, int64_t row, int64_t column,
				 u32 first_cell)
{
	return row == 0 && column == 0 && first_cell == U'▏' && screen->cells[0][0] != ' ';
}

/*
 * Only the filled part of the bar is drawn. LCDd makes @length reach the edge of the display,
 * so drawing the empty part would erase any text that lies between the bar and the edge.
 *
 * The bar gets exactly as many dots as LCDd's client asked for. LCDd has rounded that number
 * down to whole thousandths, but no row has more than 400 dots, so the error is under half a
 * dot. bar_draw_horizontal() removes the error by rounding to the nearest dot.
 */
void draw_horizontal_bar(struct screen *screen, int64_t row, int64_t column, int length,
			 int promille)
{
	u32 cells[LCDD_MAX_SIZE];
	int i;

	if (!is_valid_bar(length, promille))
		return;

	bar_draw_horizontal(cells, length, promille, LCDD_FULL_SCALE);
	if (is_unset_bar_on_text(screen, row, column, cells[0]))
		return;
	for (i = 0; i < length && cells[i] != ' '; i++)
		screen_put(screen, row, column + i, cells[i]);
}

void draw_vertical_bar(struct screen *screen, int64_t row, int64_t column, int length,
		       int promille)
{
	u32 cells[LCDD_MAX_SIZE];
	int i;

	if (!is_valid_bar(length, promille))
		return;

	bar_draw_vertical(cells, length, promille, LCDD_FULL_SCALE);
	for (i = 0; i < length && cells[i] != ' '; i++)
		screen_put(screen, row - i, column, cells[i]);
}

/* Clients put digits three columns apart, so the gap between them must lie within those cells. */
static void draw_digit_row(struct screen *screen, int64_t column, u8 strokes, unsigned int row,
			   unsigned int height)
{
	static const u32 across[2][2] = {
		{ U' ', U'▂' },
		{ GLYPH_IN(SLOT_TOP_STROKE), GLYPH_IN(SLOT_TOP_AND_BOTTOM_STROKES) },
	};
	bool is_upper = row < height / 2;
	bool left = strokes & (is_upper ? UPPER_LEFT : LOWER_LEFT);
	bool right = strokes & (is_upper ? UPPER_RIGHT : LOWER_RIGHT);
	bool top = row == 0 && (strokes & TOP);
	bool bottom = (row == height / 2 - 1 && (strokes & MIDDLE)) ||
		      (row == height - 1 && (strokes & BOTTOM));

	screen_put(screen, row, column, left ? GLYPH_IN(SLOT_LEFT_STROKE) : ' ');
	screen_put(screen, row, column + 1, across[top][bottom]);
	screen_put(screen, row, column + 2, right ? U'▌' : ' ');
}

void draw_big_digit(struct screen *screen, int64_t column, int number)
{
	unsigned int height = screen->rows < 4 ? 2 : 4;
	unsigned int row;

	if (number < 0 || number > BIG_COLON)
		return;

	if (screen->rows == 1) {
		screen_put(screen, 0, column, number == BIG_COLON ? ':' : '0' + number);
	} else if (number == BIG_COLON) {
		screen_put(screen, height / 2 - 1, column, U'•');
		screen_put(screen, height / 2, column, U'•');
	} else {
		screen->has_big_digits = true;
		for (row = 0; row < height; row++)
			draw_digit_row(screen, column, digit_strokes[number], row, height);
	}
}

static bool is_heartbeat(const struct screen *screen, int64_t row, int64_t column,
			 enum lcdd_icon icon)
{
	return (icon == LCDD_ICON_HEART_OPEN || icon == LCDD_ICON_HEART_FILLED) && row == 0 &&
	       column == screen->columns - 1;
}

/* Returns false, and draws nothing, if the icon is unknown. */
bool draw_icon(struct screen *screen, int64_t row, int64_t column, enum lcdd_icon icon)
{
	size_t i;

	/* The heartbeat would cover a stroke of the last digit. */
	if (screen->has_big_digits && is_heartbeat(screen, row, column, icon))
		return true;

	for (i = 0; i < ARRAY_SIZE(icons); i++) {
		if (icons[i].icon != icon)
			continue;

		screen_put(screen, row, column, icons[i].ch);
		/* LCDd gives some icons two cells, but each of these characters needs only one. */
		if (icon >= LCDD_FIRST_WIDE_ICON)
			screen_put(screen, row, column + 1, ' ');
		return true;
	}
	return false;
}
