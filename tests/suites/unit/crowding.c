// SPDX-License-Identifier: GPL-2.0-only
/*
 * These tests show screens that need more glyphs than the controller has slots. They check
 * which glyphs get a slot, and that the choice does not flicker as the text changes.
 * driver/render/slots.c explains the rules.
 */
#include <wchar.h>

#include "kselftest_harness.h"

#include "invariants.h"
#include "text/font.h"

#define TITLE	"Пётр Чайковский\nЩелкунчик: вальс"

struct display {
	struct pipeline pipeline;
	struct last_paint last;
};

static void start(struct display *display, const char *panel)
{
	display->last = (struct last_paint){};
	pipeline_init(&display->pipeline, glass_find(panel), ST7066_ROM_0A);
}

/* Write @text and paint it. The test fails if that breaks an invariant. */
static void show(struct __test_metadata *_metadata, struct display *display, const char *text)
{
	const char *failure;

	pipeline_write(&display->pipeline, text);
	failure = paint_and_check(&display->last, &display->pipeline);
	ASSERT_EQ(NULL, failure)
		TH_LOG("%s", failure);
}

/* Return a cell's ROM code, or the character whose dots are in the slot that it shows. */
static u32 shown_character(const struct display *display, unsigned int row, unsigned int column)
{
	int code = glass_code(&display->pipeline.glass, &display->pipeline.board, row, column);

	if (st7066_code_is_cgram(code))
		return st7066_font_character(display->last.drawn[code]);
	return code;
}

static const char *row_text(const struct display *display, unsigned int row)
{
	static char text[GLASS_TEXT_MAX];
	size_t length = 0;

	for (unsigned int column = 0; column < display->pipeline.glass.columns; column++)
		length += encode_utf8(shown_character(display, row, column), text + length);
	while (length && text[length - 1] == ' ')
		length--;
	text[length] = '\0';
	return text;
}

/* In the expected rows, the letters that look Latin are Latin, and к is the Greek κ. */
TEST(a_russian_title_is_readable)
{
	struct display display;

	start(&display, "16x2");
	show(_metadata, &display, TITLE);
	EXPECT_STREQ("ПëTp ЧaйκoBcκий", row_text(&display, 0));
	EXPECT_STREQ("ЩeлκyHЧиκ: Baлbc", row_text(&display, 1));
}

TEST(a_rare_letter_with_no_good_fallback_beats_common_ones_that_have_one)
{
	struct display display;

	start(&display, "40x2");
	show(_metadata, &display, "мммттнннввккииппггббззччшш");
	show(_metadata, &display, "мммттнннввкк\n");
	show(_metadata, &display, "жцяюыдлф");
	EXPECT_STREQ("жцяюыдлф", row_text(&display, 1));
}

TEST(among_equals_the_commoner_letter_wins)
{
	struct display display;

	start(&display, "16x2");
	show(_metadata, &display, "àáâãèéêëìì");
	EXPECT_STREQ("àáâãèéêeìì", row_text(&display, 0));
}

/* Slots are given out from 7 down, as they have been since version 1.0.0. */
TEST(a_screen_that_fits_gets_its_slots_in_reading_order)
{
	static const u8 codes[] = { 7, 6, 5, 4, 'o', 3, 2, 2, 2, 1, 0, 0xe1, 7 };
	struct display display;

	start(&display, "16x2");
	show(_metadata, &display, "тмнÄоéжжж▃Жäт");
	EXPECT_EQ(0, memcmp(codes, display.pipeline.board.controllers[0].ddram, sizeof(codes)));
}

TEST(a_clock_beside_a_title_moves_no_slot)
{
	struct display display;
	const struct controller *controller = &display.pipeline.board.controllers[0];
	struct controller before;

	start(&display, "20x4");
	show(_metadata, &display, TITLE "\n▶ 0:00");
	before = *controller;

	for (int second = 1; second < 200; second++) {
		char text[128];

		snprintf(text, sizeof(text), "\f" TITLE "\n▶ %d:%02d", second / 60, second % 60);
		show(_metadata, &display, text);
		/* The glyphs stay the same, and so do the title's two rows. */
		ASSERT_EQ(0, memcmp(before.cgram, controller->cgram, CONTROLLER_CGRAM));
		ASSERT_EQ(0, memcmp(before.ddram, controller->ddram, 20));
		ASSERT_EQ(0, memcmp(before.ddram + 40, controller->ddram + 40, 20));
	}
}

TEST(a_marquee_changes_few_letters_in_view)
{
	static const wchar_t *const phrases[] = {
		L"Вальс цветов из второго действия балета, ",
		L"запись Большого театра. ",
		L"Дирижирует главный дирижёр, ",
		L"в перерыве прогноз погоды ",
		L"на будущую неделю: ночью небольшой снег, ",
		L"днём облачно, ветер южный, ",
		L"местами гололедица.",
	};
	wchar_t song[256] = L"";
	u32 last_shown[ARRAY_SIZE(song)] = {};
	unsigned int steps, changes = 0;
	struct display display;

	for (size_t i = 0; i < ARRAY_SIZE(phrases); i++)
		wcscat(song, phrases[i]);
	steps = wcslen(song) - 15;

	start(&display, "16x2");
	for (unsigned int step = 0; step < steps; step++) {
		char text[128] = "\fПётр Чайковский\n";
		size_t length = strlen(text);

		for (int i = 0; i < 16; i++)
			length += encode_utf8(song[step + i], text + length);
		show(_metadata, &display, text);

		for (int i = 0; i < 16; i++) {
			u32 shown = shown_character(&display, 1, i);

			if (last_shown[step + i] && last_shown[step + i] != shown)
				changes++;
			last_shown[step + i] = shown;
		}
	}
	TH_LOG("%u changes in %u steps", changes, steps);
	EXPECT_LE(changes, steps / 20);
}

TEST(a_slight_loss_is_accepted_only_while_text_scrolls)
{
	struct display display;

	start(&display, "16x2");
	show(_metadata, &display, "жцяюыдлфтмн");
	show(_metadata, &display, "\fцяюыдлфтмн");
	EXPECT_STREQ("цяюыдлфTMH", row_text(&display, 0));

	/* This is a larger change, so the slots are shared out again. */
	show(_metadata, &display, "\fцяюыдвкттмн");
	EXPECT_STREQ("цяюыдвκттMH", row_text(&display, 0));

	/* Once the text fits, every letter gets its own glyph. */
	show(_metadata, &display, "\fяюыдвктмн");
	show(_metadata, &display, "\fюыдвктмн");
	EXPECT_STREQ("юыдвκтмн", row_text(&display, 0));
}

TEST(more_glyphs_than_the_allocator_counts_keep_the_invariants)
{
	struct display display;

	start(&display, "40x4");
	for (int first = 1; first < 96; first += 7) {
		char text[GLASS_TEXT_MAX] = "\f";

		/* Fill the screen with different braille patterns, of three bytes each. */
		for (int i = 0; i < 160; i++)
			encode_utf8(0x2800 + first + i, text + 1 + 3 * i);
		show(_metadata, &display, text);
	}
}

TEST_HARNESS_MAIN
