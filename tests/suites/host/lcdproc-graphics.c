// SPDX-License-Identifier: GPL-2.0-only
/* Tests the bars, icons and big digits of the plug-in for LCDproc. lcdproc.sh runs it. */
#include "kselftest_harness.h"

#include "lcdproc.h"

static bool is_lit(unsigned int x, unsigned int y)
{
	uint8_t dots[GLASS_MAX_DOT_ROWS];

	glass_dots(dut.glass, &dut.seen.board, y / 8, x / 5, dots);
	return dots[y % 8] >> (4 - x % 5) & 1;
}

/* Return whether the lit dots are exactly a rectangle in the bottom left corner. */
static bool shows_rectangle(unsigned int width, unsigned int height)
{
	unsigned int all_width = dut.glass->columns * 5, all_height = dut.glass->rows * 8;
	unsigned int x, y;

	dut_look(&dut);
	for (y = 0; y < all_height; y++)
		for (x = 0; x < all_width; x++)
			if (is_lit(x, y) != (x < width && y >= all_height - height))
				return false;
	return true;
}

/* On 24 columns, a dot is not a whole number of the thousandths in which LCDd counts. */
TEST(horizontal_bars_are_exact_to_the_dot)
{
	static const unsigned int lengths[] = { 0, 1, 2, 3, 4, 5, 6, 59, 83, 118, 119, 120, 999 };
	unsigned int i;

	start("24x2");
	lcdd_add_widget(client, "bar", "hbar", "1 2 0");
	for (i = 0; i < ARRAY_SIZE(lengths); i++) {
		lcdd_send(client, "widget_set s bar 1 2 %u", lengths[i]);
		next_redraw();
		EXPECT_TRUE(shows_rectangle(lengths[i], 8))
			TH_LOG("the bar of %u dots is wrong", lengths[i]);
	}
}

TEST(vertical_bars_are_exact_to_the_dot)
{
	unsigned int height;

	start("20x4");
	lcdd_add_widget(client, "bar", "vbar", "1 4 0");
	for (height = 0; height <= 32; height++) {
		lcdd_send(client, "widget_set s bar 1 4 %u", height);
		next_redraw();
		EXPECT_TRUE(shows_rectangle(5, height))
			TH_LOG("the bar of %u dots is wrong", height);
	}
}

TEST(a_bar_leaves_the_text_beyond_its_end)
{
	start("16x2");
	lcdd_add_widget(client, "above", "string", "1 1 top");
	lcdd_add_widget(client, "beside", "string", "8 2 right");
	lcdd_add_widget(client, "up", "vbar", "1 2 3");
	lcdd_add_widget(client, "across", "hbar", "3 2 12");
	EXPECT_REDRAW(L"top|▃ ██▍  right");
}

TEST(whatever_lies_outside_the_display_is_left_out)
{
	start("16x2");
	lcdd_add_widget(client, "a", "icon", "17 1 PLAY");
	lcdd_add_widget(client, "b", "icon", "0 0 PLAY");
	lcdd_add_widget(client, "c", "icon", "2147483647 2147483648 PLAY");
	lcdd_add_widget(client, "d", "hbar", "2000000000 1 50");
	lcdd_add_widget(client, "e", "vbar", "2 2000000000 2000000000");
	lcdd_add_widget(client, "f", "num", "2147483647 8");
	lcdd_add_widget(client, "g", "scroller", "1 999 16 999 h 1 below");
	lcdd_add_widget(client, "h", "scroller", "0 2 16 2 h 1 left");
	lcdd_add_widget(client, "i", "vbar", "9 3 12");
	lcdd_add_widget(client, "j", "string", "14 1 %0900d", 0);
	EXPECT_REDRAW(L"             000|eft     ▄");
}

TEST(every_icon_has_its_own_picture)
{
	static const struct {
		const char *name;
		const wchar_t *glass;
	} icons[] = {
		{ "BLOCK_FILLED", L"█bc" },	{ "ELLIPSIS", L"…bc" },
		{ "HEART_OPEN", L"○bc" },	{ "HEART_FILLED", L"♥bc" },
		{ "ARROW_UP", L"↑bc" },		{ "ARROW_DOWN", L"↓bc" },
		{ "ARROW_LEFT", L"←bc" },	{ "ARROW_RIGHT", L"→bc" },
		{ "CHECKBOX_OFF", L"□bc" },	{ "CHECKBOX_ON", L"✓bc" },
		{ "CHECKBOX_GRAY", L"▒bc" },	{ "SELECTOR_AT_LEFT", L"❯bc" },
		{ "SELECTOR_AT_RIGHT", L"❮bc" },
		/* These are two cells wide. */
		{ "STOP", L"■ c" },		{ "PAUSE", L"⏸ c" },
		{ "PLAY", L"▶ c" },		{ "PLAYR", L"◀ c" },
		{ "FF", L"⏩ c" },		{ "FR", L"⏪ c" },
		{ "NEXT", L"⏭ c" },		{ "PREV", L"⏮ c" },
		{ "REC", L"● c" },
	};
	unsigned int i;

	start("8x1");
	lcdd_add_widget(client, "text", "string", "1 1 abc");
	lcdd_add_widget(client, "icon", "icon", "1 1 STOP");
	for (i = 0; i < ARRAY_SIZE(icons); i++) {
		lcdd_send(client, "widget_set s icon 1 1 %s", icons[i].name);
		next_redraw();
		EXPECT_TRUE(shows(icons[i].glass))
			TH_LOG("%s is shown as %s", icons[i].name, dut_glass(&dut));
	}
}

TEST(a_bar_that_was_never_set_erases_no_text)
{
	start("16x2");
	lcdd_add_widget(client, "label", "string", "1 1 M");
	lcdd_send(client, "widget_add s bar hbar");
	EXPECT_REDRAW(L"M|");
	lcdd_send(client, "widget_del s label");
	EXPECT_REDRAW(L"▏|");
}

/*
 * Read the three cells from @column as a seven-segment digit. Returns '?' if they are none, or if
 * the two columns of dots at either side are not dark.
 */
static char read_big_digit(unsigned int column)
{
	/* The bits are the segments a to g, as in any table for such a digit. */
	static const uint8_t digits[] = {
		0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f,
	};
	unsigned int x = column * 5, height = dut.glass->rows * 8, y;
	const struct {
		unsigned int x, y;
	} segments[] = {
		{ 7, 0 }, { 11, height / 4 }, { 11, height * 3 / 4 }, { 7, height - 1 },
		{ 3, height * 3 / 4 }, { 3, height / 4 }, { 7, height / 2 - 1 },
	};
	const uint8_t *digit;
	uint8_t lit = 0;
	size_t i;

	for (y = 0; y < height; y++)
		if (is_lit(x, y) || is_lit(x + 1, y) || is_lit(x + 13, y) || is_lit(x + 14, y))
			return '?';
	for (i = 0; i < ARRAY_SIZE(segments); i++)
		lit |= is_lit(x + segments[i].x, segments[i].y) << i;
	digit = memchr(digits, lit, sizeof(digits));
	return digit ? '0' + (digit - digits) : '?';
}

/* The columns are those of Kodi's clock. The number 10 stands for a colon. */
TEST(big_digits_have_dark_dots_between_them)
{
	static const char *const nodes[] = { "16x2", "20x4" };
	static const char *const times[] = { "20:08", "13:45", "06:79", "88:88" };
	static const unsigned int columns[] = { 1, 4, 7, 8, 11 };
	unsigned int node, time, i;

	for (node = 0; node < ARRAY_SIZE(nodes); node++) {
		start(nodes[node]);
		for (i = 0; i < ARRAY_SIZE(columns); i++)
			lcdd_send(client, "widget_add s %u num", i);

		for (time = 0; time < ARRAY_SIZE(times); time++) {
			char shown[] = "?????";

			for (i = 0; i < ARRAY_SIZE(columns); i++)
				lcdd_send(client, "widget_set s %u %u %d", i, columns[i],
					  times[time][i] == ':' ? 10 : times[time][i] - '0');
			next_redraw();
			dut_look(&dut);
			for (i = 0; i < ARRAY_SIZE(columns); i++) {
				if (cell_shows(dut.glass->rows / 2, columns[i] - 1, L'•'))
					shown[i] = ':';
				else
					shown[i] = read_big_digit(columns[i] - 1);
			}
			EXPECT_STREQ(times[time], shown);
		}
	}
}

TEST(the_heartbeat_does_not_cover_a_big_digit)
{
	start("16x2");
	lcdd_send(client, "screen_set s -heartbeat on");
	lcdd_add_widget(client, "digit", "num", "14 9");
	next_redraw();
	dut_look(&dut);
	EXPECT_EQ('9', read_big_digit(13));
}

TEST(big_digits_give_their_slots_back)
{
	start("16x2");
	lcdd_add_widget(client, "digit", "num", "1 8");
	next_redraw();
	lcdd_send(client, "widget_del s digit");
	lcdd_add_widget(client, "text", "string", "1 1 БГДЖЗИЛФ");
	EXPECT_REDRAW(L"БГДЖЗИЛФ|");
}

TEST(big_digits_are_plain_on_one_row)
{
	start("8x1");
	lcdd_add_widget(client, "four", "num", "1 4");
	lcdd_add_widget(client, "colon", "num", "4 10");
	lcdd_add_widget(client, "zero", "num", "5 0");
	EXPECT_REDRAW(L"4  :0");
}

TEST_HARNESS_MAIN
