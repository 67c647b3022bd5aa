// SPDX-License-Identifier: GPL-2.0-only
/* Tests how the plug-in for LCDproc decodes its clients' text. lcdproc.sh runs it. */
#include "kselftest_harness.h"

#include "lcdproc.h"

TEST(latin_1_and_utf_8_look_the_same)
{
	start("20x4");
	lcdd_add_widget(client, "latin", "string", "1 1 {\2611 K\374che caf\351}");
	lcdd_add_widget(client, "utf8", "string", "1 2 {±1 Küche café}");
	lcdd_add_widget(client, "combining", "string", "1 3 {±1 Ku\u0308che cafe\u0301}");
	lcdd_add_widget(client, "ends", "string", "1 4 {\261 or \351}");
	EXPECT_REDRAW(L"±1 Küche café|±1 Küche café|±1 Küche café|± or é");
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
