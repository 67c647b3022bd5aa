// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checks which code each character ROM has for a character. For a character that a ROM lacks,
 * it checks the fallback, which is what the display shows when the font cannot be used.
 */
#include "kselftest_harness.h"

#include "charset.h"
#include "text/fallback.h"
#include "text/lookalike.h"
#include "text/unicode.h"

/* The codes below this one show the controller's RAM for glyphs (CGRAM), and not its ROM. */
#define FIRST_ROM_CODE	0x10

static bool is_shown(enum st7066_rom rom, u32 ch)
{
	return st7066_rom_find(rom, ch) || st7066_font_find(ch);
}

static bool is_shown_with_every_rom(u32 ch)
{
	for (int rom = 0; rom < ST7066_ROM_COUNT; rom++) {
		if (!is_shown(rom, ch))
			return false;
	}
	return true;
}

TEST(rom_tables_are_sorted)
{
	EXPECT_TRUE(pairs_are_sorted(&st7066_rom_0a));
	EXPECT_TRUE(pairs_are_sorted(&st7066_rom_0b));
	EXPECT_TRUE(pairs_are_sorted(&st7066_rom_0t));
	EXPECT_TRUE(pairs_are_sorted(&st7066_rom_a02));
}

TEST(lookalike_and_fallback_tables_are_sorted)
{
	EXPECT_TRUE(pairs_are_sorted(&st7066_lookalikes));
	EXPECT_TRUE(ranges_are_sorted(&st7066_relatives));
	for (int loss = ST7066_LOSS_SLIGHT; loss < ST7066_LOSS_TOTAL; loss++)
		EXPECT_TRUE(pairs_are_sorted(&st7066_simplifications[loss]));
}

TEST(a_lookalike_has_no_lookalike)
{
	for (u32 ch = 0; ch < TABLES_END; ch++)
		ASSERT_EQ(st7066_lookalike(ch), st7066_lookalike(st7066_lookalike(ch)));
}

/* A row is never used if its character has a look-alike, or has a row in a better table. */
TEST(every_simplification_can_be_reached)
{
	const struct st7066_pair_table *tables = st7066_simplifications;

	for (int loss = ST7066_LOSS_SLIGHT; loss < ST7066_LOSS_TOTAL; loss++) {
		for (size_t i = 0; i < tables[loss].count; i++) {
			u32 ch = tables[loss].rows[i].ch;

			EXPECT_EQ(ch, st7066_lookalike(ch));
			for (int better = ST7066_LOSS_SLIGHT; better < loss; better++)
				EXPECT_EQ(0U, st7066_find_value(&tables[better], ch));
		}
	}
}

TEST(common_ascii_is_itself)
{
	for (int rom = 0; rom < ST7066_ROM_COUNT; rom++) {
		for (u32 ch = ' '; ch <= 'z'; ch++) {
			if (ch != '\\')
				EXPECT_EQ(ch, st7066_rom_find(rom, ch));
		}
	}
}

TEST(promised_characters_are_shown_and_have_a_fallback)
{
	static const struct {
		u32 first, last;
	} promised[] = {
		{ ' ', '~' }, { 0xa0, 0x17f }, { L'Ș', L'ț' },
		{ L'΄', L'Ί' }, { L'Ό', L'Ό' }, { L'Ύ', L'Ρ' }, { L'Σ', L'ώ' },
		{ L'Ѐ', L'џ' }, { L'Ґ', L'ґ' }, { L'←', L'↓' },
		{ L'─', L'▟' }, { L'！', L'～' },
	};

	for (size_t i = 0; i < ARRAY_SIZE(promised); i++) {
		for (u32 ch = promised[i].first; ch <= promised[i].last; ch++) {
			EXPECT_TRUE(is_shown_with_every_rom(ch))
				TH_LOG("U+%04X", ch);
			/* For these, a question mark is the right fallback. */
			if (st7066_lookalike(ch) == '?' || ch == L'¿')
				continue;
			for (int rom = 0; rom < ST7066_ROM_COUNT; rom++) {
				EXPECT_NE('?', rom_nearest(rom, ch))
					TH_LOG("U+%04X", ch);
			}
		}
	}
}

TEST(windows_1252_dec_graphics_and_signs_are_shown)
{
	static const wchar_t *const sets[] = {
		L"€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ",
		L"◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│",
		L"≤≥π≠£·♥✓",
	};

	for (size_t i = 0; i < ARRAY_SIZE(sets); i++) {
		for (const wchar_t *p = sets[i]; *p; p++) {
			EXPECT_TRUE(is_shown_with_every_rom(*p))
				TH_LOG("U+%04X", *p);
		}
	}
}

TEST(the_degree_sign_uses_the_code_of_each_rom)
{
	EXPECT_CODES(ST7066_ROM_0A, L"30°C", "30\xdf\x43");
	EXPECT_CODES(ST7066_ROM_0B, L"30°C", "30\xb2\x43");
	EXPECT_CODES(ST7066_ROM_A02, L"30°C", "30\xb0\x43");
}

TEST(danish_letters_come_from_the_rom_or_else_the_font)
{
	EXPECT_CODES(ST7066_ROM_0B, L"æøå", "\x91\xaf\x86");
	EXPECT_CODES(ST7066_ROM_A02, L"æøå", "\xe6\xf8\xe5");
	for (const wchar_t *p = L"æøå"; *p; p++) {
		EXPECT_EQ(0, st7066_rom_find(ST7066_ROM_0A, *p));
		EXPECT_NE(0, st7066_font_find(*p));
	}
}

TEST(backslash_is_not_a_yen_sign)
{
	EXPECT_EQ(0, st7066_rom_find(ST7066_ROM_0A, '\\'));
	EXPECT_EQ(0x0010080402010000ULL, font_dots('\\'));
	EXPECT_NEAREST(ST7066_ROM_0A, L"\\~¥", "/-\x5c");
}

TEST(lookalikes_share_a_code)
{
	EXPECT_CODES(ST7066_ROM_0A, L"ß\u00b5\u03bc\u03a9\u2126█", "\xe2\xe4\xe4\xf4\xf4\xff");
	EXPECT_CODES(ST7066_ROM_0A, L"アｱンﾝー。「」、・゛゜",
		     "\xb1\xb1\xdd\xdd\xb0\xa1\xa2\xa3\xa4\xa5\xde\xdf");
	EXPECT_CODES(ST7066_ROM_0B, L"ГПФкё\u212b", "\xd4\xd9\xdc\xe8\x89\x8f");
	EXPECT_CODES(ST7066_ROM_0T, L"ΓΠΦκë", "\xa1\xa8\xaa\xba\xb5");
	for (int rom = 0; rom < ST7066_ROM_COUNT; rom++) {
		EXPECT_CODES(rom, L"АВЕКМНОРСТХ", "ABEKMHOPCTX");
		EXPECT_CODES(rom, L"аеорсухі", "aeopcyxi");
		EXPECT_CODES(rom, L"ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo");
		EXPECT_CODES(rom, L"‘’–—−\u00a0\u2009\u3000", "''---   ");
		EXPECT_CODES(rom, L"Ａｚ！\u212a", "Az!K");
	}
}

TEST(own_code_comes_before_a_lookalike)
{
	EXPECT_CODES(ST7066_ROM_A02, L"“”", "\x12\x13");
	EXPECT_CODES(ST7066_ROM_0A, L"“”", "\"\"");
}

TEST(unconfirmed_codes_are_not_used)
{
	for (const wchar_t *p = L"\\{|}~¢£█"; *p; p++)
		EXPECT_EQ(0, st7066_rom_find(ST7066_ROM_0T, *p));
	EXPECT_EQ(0, st7066_rom_find(ST7066_ROM_0B, L'█'));
	EXPECT_EQ(0, st7066_rom_find(ST7066_ROM_A02, L'█'));
}

TEST(a_character_without_a_slot_becomes_the_nearest_in_the_rom)
{
	EXPECT_NEAREST(ST7066_ROM_0A, L"éÅłșệΔλЖж┌═║€", "eAlseDl**+-|E");
	EXPECT_NEAREST(ST7066_ROM_0A, L"άあんн▇", "\xe0\xb1\xddH\xff");
	EXPECT_NEAREST(ST7066_ROM_0T, L"{│}ґ▇", "(!)\xb4#");
	EXPECT_NEAREST(ST7066_ROM_A02, L"жя。ア中🦊", "\x82\xad.???");
}

TEST(every_character_has_a_nearest_code_outside_cgram)
{
	for (int rom = 0; rom < ST7066_ROM_COUNT; rom++) {
		for (u32 ch = 0; ch < TABLES_END; ch++)
			ASSERT_GE(rom_nearest(rom, ch), FIRST_ROM_CODE);
	}
}

TEST(high_code_points_are_not_cut_to_16_bits)
{
	static const u32 planes[] = { 0x20000, 0x100000, 0x1000000, 0xffff0000 };

	for (size_t i = 0; i < ARRAY_SIZE(planes); i++) {
		EXPECT_EQ(0, st7066_rom_find(ST7066_ROM_A02, planes[i] | L'é'));
		EXPECT_EQ('?', rom_nearest(ST7066_ROM_0A, planes[i] | L'é'));
		EXPECT_EQ(0, st7066_font_find(planes[i] | L'é'));
		EXPECT_EQ(0U, st7066_unicode_compose(planes[i] | 'e', 0x301));
		EXPECT_EQ(0U, st7066_unicode_compose('e', planes[i] | 0x301));
	}
	EXPECT_EQ(0, st7066_font_find(0));
}

TEST(rom_0a_agrees_with_the_simulated_display)
{
	for (unsigned int code = '!'; code <= 0xff; code++) {
		u32 ch = cgrom_character(code);

		EXPECT_EQ(ch == ' ', !rom_dots(code));
		if (ch > ' ')
			EXPECT_EQ(code, st7066_rom_find(ST7066_ROM_0A, ch));
	}
	for (size_t i = 0; i < st7066_rom_0a.count; i++) {
		u32 ch = st7066_rom_0a.rows[i].ch;
		u32 shown = cgrom_character(st7066_rom_0a.rows[i].value);

		/* These three borrow the code of a different character with a similar shape. */
		if (ch != L'°' && ch != L'ß' && ch != L'·')
			EXPECT_EQ(st7066_lookalike(ch), st7066_lookalike(shown));
	}
}

TEST_HARNESS_MAIN
