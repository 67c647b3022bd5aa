// SPDX-License-Identifier: GPL-2.0-only
/* Tests how the plug-in for LCDproc decodes its clients' text. lcdproc.sh runs it. */
#include "kselftest_harness.h"

#include "lcdproc.h"

static void write_config(const char *encoding)
{
	sh("{ cat " LCDD_CONFIG "; echo Encoding=%s; } >" OTHER_CONFIG, encoding);
}

static void start_with_encoding(const char *node, const char *encoding)
{
	dut_start(&dut, node);
	write_config(encoding);
	start_server(OTHER_CONFIG);
}

/* Return the first cell of @row that is neither blank nor a character of @text, or -1. */
static int find_foreign_cell(unsigned int row, const wchar_t *text)
{
	unsigned int column;
	const wchar_t *ch;

	for (column = 0; column < dut.glass->columns; column++) {
		for (ch = text; *ch && !cell_shows(row, column, *ch); ch++)
			;
		if (!*ch && !cell_shows(row, column, ' '))
			return column;
	}
	return -1;
}

/* Watch @redraws of them, and return in how many the first two rows had a foreign character. */
static unsigned int count_wrong_redraws(unsigned int redraws, const wchar_t *first,
					const wchar_t *second)
{
	unsigned int wrong = 0;

	while (redraws--) {
		sleep_ns(REDRAW_NS);
		dut_sync(dut.fd);
		dut_look(&dut);
		if (find_foreign_cell(0, first) >= 0 || find_foreign_cell(1, second) >= 0) {
			printf("# the display shows %s\n", dut_glass(&dut));
			wrong++;
		}
	}
	return wrong;
}

static bool comes_to_show(const wchar_t *expected)
{
	unsigned int redraw;

	for (redraw = 0; redraw < 64; redraw++) {
		sleep_ns(REDRAW_NS);
		dut_sync(dut.fd);
		if (shows(expected))
			return true;
	}
	return false;
}

TEST(latin_1_and_utf_8_look_the_same)
{
	start("20x4");
	lcdd_add_widget(client, "latin", "string", "1 1 {\2611 K\374che caf\351}");
	lcdd_add_widget(client, "utf8", "string", "1 2 {±1 Küche café}");
	lcdd_add_widget(client, "combining", "string", "1 3 {±1 Ku\u0308che cafe\u0301}");
	lcdd_add_widget(client, "ends", "string", "1 4 {\261 or \351}");
	EXPECT_REDRAW(L"±1 Küche café|±1 Küche café|±1 Küche café|± or é");
}

TEST(the_byte_ff_is_a_block_unless_the_character_set_has_a_letter_there)
{
	start("16x2");
	lcdd_add_widget(client, "blocks", "string", "1 1 {1 \377 3 \377\377 \351}");
	lcdd_add_widget(client, "letter", "string", "1 2 {L'Haÿ \377}");
	EXPECT_REDRAW(L"1 █ 3 ██ é|L'Haÿ █");

	start_with_encoding("16x2", "ISO-8859-1");
	lcdd_add_widget(client, "letter", "string", "1 1 {L'Ha\377}");
	EXPECT_REDRAW(L"L'Haÿ|");
}

/* These are the character sets that Kodi's add-on offers, and one that iconv buffers. */
TEST(text_is_read_in_the_chosen_character_set)
{
	static const struct {
		const char *encoding, *bytes;
		const wchar_t *glass;
	} texts[] = {
		{ "CP1251", "\315\356\342\356\361\362\350", L"Новости|" },
		{ "CP1251", "\344\355\377", L"дня|" },
		{ "koi8-r", "\356\317\327\317\323\324\311", L"Новости|" },
		{ "ISO-8859-5", "\275\336\322\336\341\342\330", L"Новости|" },
		{ "ISO-8859-15", "5 \244, \275uvre", L"5 €, œuvre|" },
		/* The same bytes are é in UTF-8, and a control character is still a space. */
		{ "ISO-8859-1", "\303\251\233c\033c", L"Ã© c c|" },
		{ "CP1258", "\360i xa", L"đi xa|" },
		{ "CP1251", "unassigned \230", L"unassigned ?|" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(texts); i++) {
		start_with_encoding("16x2", texts[i].encoding);
		lcdd_add_widget(client, "text", "scroller", "1 1 16 1 m 1 {%s}", texts[i].bytes);
		EXPECT_REDRAW(texts[i].glass);
	}
}

TEST(an_unusable_encoding_stops_the_server_with_a_message)
{
	dut_start(&dut, "16x2");
	write_config("CP1215");
	EXPECT_EQ(1, sh_wait(lcdd_start(OTHER_CONFIG)));
	EXPECT_HAS(get_file(LCDD_LOG), "st7066: Encoding=CP1215 is unknown");

	write_config("SJIS");
	EXPECT_EQ(1, sh_wait(lcdd_start(OTHER_CONFIG)));
	EXPECT_HAS(get_file(LCDD_LOG), "Encoding=SJIS is neither UTF-8 nor an 8-bit character set");
}

/* mpdlcd puts a title and an artist in such scrollers. One's cut often fits the other's. */
TEST(sideways_scrollers_in_utf_8_show_only_their_own_characters)
{
	static const char *const motions[] = { "h 1", "m 2", "m -3" };
	unsigned int i;

	start_with_encoding("8x2", "UTF-8");
	lcdd_add_widget(client, "title", "scroller", "1 1 8 1 h 1 {}");
	lcdd_add_widget(client, "artist", "scroller", "1 2 8 2 h 1 {}");
	for (i = 0; i < ARRAY_SIZE(motions); i++) {
		lcdd_send(client, "widget_set s title 1 1 8 1 %s {Łza: Don’t cry, Кино}",
			  motions[i]);
		lcdd_send(client, "widget_set s artist 1 2 8 2 %s {Сектор Газа}",
			  motions[i]);
		EXPECT_EQ(0, count_wrong_redraws(48, L"Łza:Don’tcry,Кино",
						 L"СекторГаза"));
	}
}

TEST(a_scrolling_title_in_utf_8_shows_only_its_own_characters)
{
	start_with_encoding("16x2", "utf-8");
	lcdd_add_widget(client, "title", "title", "{Please don’t go, Łucja}");
	EXPECT_EQ(0, count_wrong_redraws(56, L"█Pleasedon’tgo,Łucja", L""));
	EXPECT_TRUE(comes_to_show(L"██ ase don’   ██|"));
}

TEST(a_vertical_scroller_mends_a_letter_between_two_rows)
{
	static const char *const encodings[] = { "auto", "UTF-8" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(encodings); i++) {
		start_with_encoding("20x4", encodings[i]);
		lcdd_add_widget(client, "de", "scroller",
				"1 1 20 2 v 8 {Waschmaschine der Küche}");
		EXPECT_REDRAW(L"Waschmaschine der K|üche||");
		lcdd_add_widget(client, "ru", "scroller", "1 3 20 4 v 8 {Холодный чай}");
		lcdd_send(client, "widget_del s de");
		EXPECT_TRUE(comes_to_show(L"||Холодный ч|ай"));
	}
}

TEST(a_vertical_scroller_that_moves_loses_no_letter)
{
	start("20x4");
	lcdd_add_widget(client, "text", "scroller", "1 1 20 1 v 4 {Waschmaschine der Küche}");
	EXPECT_TRUE(comes_to_show(L"Waschmaschine der K|||"));
	EXPECT_TRUE(comes_to_show(L"üche|||"));
	EXPECT_EQ(0, count_wrong_redraws(32, L"WaschmaschinederKüche", L""));

	/* Each full row ends in half a letter, and the letters have two different heads. */
	start_with_encoding("8x2", "UTF-8");
	lcdd_add_widget(client, "text", "scroller",
			"1 1 8 2 v 2 {1секретарестораторе}");
	EXPECT_EQ(0, count_wrong_redraws(32, L"1секртао", L"секртао"));
	EXPECT_TRUE(comes_to_show(L"рета|рест"));
	EXPECT_TRUE(comes_to_show(L"рест|орат"));
}

TEST(latin_1_rows_that_happen_to_fit_together_are_left_alone)
{
	start("16x2");
	lcdd_add_widget(client, "name", "string", "1 1 {CAF\311}");
	lcdd_add_widget(client, "price", "string", "1 2 {\2432}");
	sleep_ns(16 * REDRAW_NS);
	EXPECT_REDRAW(L"CAFÉ|£2");
}

/* LCDd scrolls by bytes. Only the é is beyond ASCII, so a half of it is all that LCDd sends. */
TEST(a_scroller_never_shows_half_a_character)
{
	unsigned int redraw, column, redraws_with_accent = 0;

	start("8x2");
	lcdd_add_widget(client, "text", "scroller", "1 1 8 1 h 1 {aaaaaaaaaéaaaaaaaaa}");
	for (redraw = 0; redraw < 30; redraw++) {
		next_redraw();
		dut_look(&dut);
		for (column = 0; column < 8; column++) {
			if (cell_shows(0, column, L'é'))
				redraws_with_accent++;
			else
				ASSERT_TRUE(cell_shows(0, column, 'a') ||
					    cell_shows(0, column, ' '))
					TH_LOG("the display shows %s", dut_glass(&dut));
		}
	}
	EXPECT_LT(8, redraws_with_accent);

	/* A new text in the same place does not inherit the scroller's encoding. */
	lcdd_send(client, "widget_set s text 1 1 8 1 h 1 {\261 caf\351}");
	EXPECT_REDRAW(L"± café|");
}

TEST(text_cannot_act_as_an_escape_or_a_control)
{
	start("20x4");
	dut_show(&dut, "\033]7066;glyph;1;1f\a");
	lcdd_add_widget(client, "osc", "string", "1 1 {\033]7066;backlight;0\a.}");
	lcdd_add_widget(client, "c0", "string", "1 2 {a\\nb\\rc\\td\fe\bf\001g\016h\177i}");
	lcdd_add_widget(client, "csi", "string", "1 3 {\033[2Ja\302\2332Jb\033cc}");
	lcdd_add_widget(client, "unfinished", "string", "1 4 {a\033}");
	lcdd_add_widget(client, "after", "string", "3 4 cb");
	EXPECT_REDRAW(L" ]7066;backlight;0 .|a b c d e f g h i| [2Ja 2Jb cc|a cb");
	EXPECT_TRUE(dut_look(&dut)->backlight);
}

TEST_HARNESS_MAIN
