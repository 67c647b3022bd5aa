// SPDX-License-Identifier: GPL-2.0-only
/* Tests the bars, icons and big digits of the plug-in for LCDproc. lcdproc.sh runs it. */
#include "kselftest_harness.h"

#include "lcdproc.h"

/* Return whether the lit dots are exactly a rectangle in the bottom left corner. */
static bool shows_rectangle(unsigned int width, unsigned int height)
{
	unsigned int all_width = dut.glass->columns * 5, all_height = dut.glass->rows * 8;
	const struct board *board = dut_look(&dut);
	uint8_t dots[GLASS_MAX_DOT_ROWS];
	unsigned int x, y;

	for (y = 0; y < all_height; y++) {
		for (x = 0; x < all_width; x++) {
			bool should_be_lit = x < width && y >= all_height - height;

			glass_dots(dut.glass, board, y / 8, x / 5, dots);
			if ((dots[y % 8] >> (4 - x % 5) & 1) != should_be_lit)
				return false;
		}
	}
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

/* The number 10 stands for a colon. */
static void show_big_digits(const char *node)
{
	start(node);
	lcdd_add_widget(client, "four", "num", "1 4");
	lcdd_add_widget(client, "colon", "num", "4 10");
	lcdd_add_widget(client, "zero", "num", "5 0");
}

TEST(big_digits_fill_four_rows)
{
	show_big_digits("20x4");
	EXPECT_REDRAW(L"█ █ █▀█|█▄█•█ █|  █•█ █|  █ █▄█");
}

TEST(big_digits_fill_two_rows)
{
	show_big_digits("16x2");
	EXPECT_REDRAW(L"█ █•█▀█|▀▀█•█▄█");
}

TEST(big_digits_are_plain_on_one_row)
{
	show_big_digits("8x1");
	EXPECT_REDRAW(L"4  :0");
}

TEST_HARNESS_MAIN
