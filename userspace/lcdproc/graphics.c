// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws LCDd's bars, big digits and icons as Unicode characters. The kernel's driver has glyphs
 * for them, and shares out the slots. So, unlike with most of LCDd's plug-ins, bars, digits and
 * icons can be on the screen together.
 */
#include "graphics.h"
#include "lib/bar.h"
#include "lib/big-digits.h"

#define BIG_DIGIT_MAX_WIDTH	3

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

/* @number is 0 to 9, or 10 for a colon. */
void draw_big_digit(struct screen *screen, int64_t column, int number)
{
	static const u32 characters[] = { '0', '1', '2', '3', '4', '5', '6', '7', '8', '9', ':' };
	unsigned int height = screen->rows < BIG_DIGITS_TALL ? BIG_DIGITS_SHORT : BIG_DIGITS_TALL;
	u32 cells[BIG_DIGIT_MAX_WIDTH];
	unsigned int row;
	size_t i, width;

	if (number < 0 || (size_t)number >= ARRAY_SIZE(characters))
		return;

	if (screen->rows < BIG_DIGITS_SHORT) {
		screen_put(screen, 0, column, characters[number]);
		return;
	}

	for (row = 0; row < height; row++) {
		width = big_digits_draw_row(cells, ARRAY_SIZE(cells), &characters[number], 1,
					    height, row);
		for (i = 0; i < min(width, ARRAY_SIZE(cells)); i++)
			screen_put(screen, row, column + i, cells[i]);
	}
}

/* Returns false, and draws nothing, if the icon is unknown. */
bool draw_icon(struct screen *screen, int64_t row, int64_t column, enum lcdd_icon icon)
{
	size_t i;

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
