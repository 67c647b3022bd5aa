// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests how the driver shares out the controller's glyph slots.
 *
 * A glyph is a dot pattern, and the controller's character generator RAM (CGRAM) has eight
 * slots for them. When text needs a character that the ROM lacks, the driver loads a glyph
 * from its own font into a slot. If none is free, it shows a fallback, such as "e" for "é".
 * The user can also define glyphs, and the font must leave those slots alone.
 *
 * The tests identify each cell by the dots that it shows, whichever slot they come from.
 */
#include <err.h>
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "expectations.h"
#include "dut.h"

/* The default ROM has none of these letters, so together they fill all eight slots. */
#define EIGHT_LETTERS	"àáâãèéêë"

#define SLOTS		8
/* Character codes below this one select a slot, and not a character of the ROM. */
#define FIRST_ROM_CODE	16

/* These are all the letters that the tests take from the font. */
static const wchar_t letters[] = L"àáâãèéêëìíòó";

/* The periodic refresh is turned off, because it would add to the counts of instructions. */
static void start_without_refresh(struct dut *dut, const char *node)
{
	dut_start(dut, node);
	dut_set(dut, "refresh_ms", "0");
}

static void define_user_glyph(struct dut *dut, unsigned int slot)
{
	struct st7066_glyph glyph = { .slot = slot };

	for (unsigned int row = 0; row < glass_dot_rows(dut->glass); row++)
		glyph.rows[row] = case_glyph_row(slot, row);
	if (ioctl(dut->fd, ST7066_IOC_SET_GLYPH, &glyph))
		err(1, "defining slot %u", slot);
	dut_sync(dut->fd);
}

static void release_user_glyph(struct dut *dut, uint32_t slot)
{
	if (ioctl(dut->fd, ST7066_IOC_RELEASE_GLYPH, &slot))
		err(1, "releasing slot %u", slot);
	dut_sync(dut->fd);
}

/*
 * Return the letter whose dots a cell shows. A user's glyph gives the digit of its slot,
 * any other glyph gives '!', and a character of the ROM gives its code.
 */
static uint32_t identify_cell(const struct dut *dut, unsigned int row, unsigned int column)
{
	int code = glass_code(dut->glass, &dut->seen.board, row, column);

	for (const wchar_t *letter = letters; *letter; letter++)
		if (shows_font_glyph(dut->glass, &dut->seen.board, row, column, *letter))
			return *letter;
	for (unsigned int slot = 0; slot < SLOTS; slot++)
		if (shows_user_glyph(dut->glass, &dut->seen.board, row, column, slot))
			return '0' + slot;
	return code < FIRST_ROM_CODE ? '!' : code;
}

/* Return a row as identify_cell() reads it, without its trailing spaces. */
static const char *visible_row(struct dut *dut, unsigned int row)
{
	char *next = dut->text, *end = next;

	dut_look(dut);
	for (unsigned int column = 0; column < dut->glass->columns; column++) {
		uint32_t ch = identify_cell(dut, row, column);

		next += encode_utf8(ch, next);
		if (ch != ' ')
			end = next;
	}
	*end = '\0';
	return dut->text;
}

static const struct controller_record *controller_record(struct dut *dut)
{
	return &dut_look(dut)->controllers[0].record;
}

TEST(free_slots_are_reused)
{
	struct dut dut;

	start_without_refresh(&dut, "16x2");
	dut_show(&dut, EIGHT_LETTERS);
	EXPECT_STREQ(EIGHT_LETTERS, visible_row(&dut, 0));
	dut_show(&dut, "\fìíòó\nàáâã");
	EXPECT_STREQ("ìíòó", visible_row(&dut, 0));
	EXPECT_STREQ("àáâã", visible_row(&dut, 1));
}

TEST(a_glyph_that_comes_back_is_not_sent_again)
{
	struct dut dut;

	start_without_refresh(&dut, "16x2");
	dut_show(&dut, "é");
	dut_show(&dut, "\fàáâ");
	dut_mark(&dut);
	dut_show(&dut, "\fé");
	EXPECT_STREQ("é", visible_row(&dut, 0));
	EXPECT_EQ(0, controller_record(&dut)->done[DO_SET_CGRAM]);
}

TEST(the_least_recently_used_slot_is_reused_first)
{
	struct dut dut;

	start_without_refresh(&dut, "16x2");
	dut_show(&dut, EIGHT_LETTERS);
	dut_show(&dut, "\fàáâèéêë");
	dut_show(&dut, "\fì");
	dut_mark(&dut);
	dut_show(&dut, "àáâèéêë");
	EXPECT_STREQ("ìàáâèéêë", visible_row(&dut, 0));
	EXPECT_EQ(0, controller_record(&dut)->done[DO_SET_CGRAM]);
}

TEST(a_glyph_on_screen_keeps_its_slot)
{
	struct dut dut;

	start_without_refresh(&dut, "16x2");
	dut_show(&dut, "\n" EIGHT_LETTERS);
	dut_mark(&dut);
	dut_show(&dut, "\e[Hìò");
	EXPECT_STREQ("io", visible_row(&dut, 0));
	EXPECT_STREQ(EIGHT_LETTERS, visible_row(&dut, 1));
	EXPECT_EQ(0, controller_record(&dut)->dots_changed);
}

TEST(a_glyph_loses_its_slot_to_a_much_commoner_one)
{
	struct dut dut;

	start_without_refresh(&dut, "16x2");
	dut_show(&dut, EIGHT_LETTERS);
	dut_show(&dut, "\nìì");
	EXPECT_STREQ("ii", visible_row(&dut, 1));
	dut_show(&dut, "ì");
	EXPECT_STREQ("àáâãèéêe", visible_row(&dut, 0));
	EXPECT_STREQ("ììì", visible_row(&dut, 1));
}

TEST(a_fallback_becomes_a_glyph_when_a_slot_is_freed)
{
	struct dut dut;

	start_without_refresh(&dut, "16x2");
	dut_show(&dut, EIGHT_LETTERS "à");
	dut_show(&dut, "\nìòì");
	EXPECT_STREQ("ioi", visible_row(&dut, 1));

	/* Overwriting the first "à" frees no slot, because another cell still shows one. */
	dut_show(&dut, "\e[Hx");
	EXPECT_STREQ("ioi", visible_row(&dut, 1));
	dut_show(&dut, "x");
	EXPECT_STREQ("ìoì", visible_row(&dut, 1));
	EXPECT_STREQ("xxâãèéêëà", visible_row(&dut, 0));

	/* The first row scrolls away, which frees its slots. */
	dut_show(&dut, "\n\nx");
	EXPECT_STREQ("ìòì", visible_row(&dut, 0));
}

TEST(the_users_slots_are_never_taken)
{
	struct dut dut;

	start_without_refresh(&dut, "16x2");
	define_user_glyph(&dut, 0);
	define_user_glyph(&dut, 7);
	dut_show(&dut, EIGHT_LETTERS);
	EXPECT_STREQ("àáâãèéee", visible_row(&dut, 0));

	dut_mark(&dut);
	dut_show(&dut, "\n\uf000\7");
	EXPECT_STREQ("07", visible_row(&dut, 1));
	EXPECT_EQ(0, controller_record(&dut)->dots_changed);
}

TEST(a_font_glyph_moves_when_the_user_takes_its_slot)
{
	struct dut dut;

	start_without_refresh(&dut, "16x2");
	dut_show(&dut, "é");
	for (unsigned int slot = 7; slot; slot--) {
		define_user_glyph(&dut, slot);
		EXPECT_STREQ("é", visible_row(&dut, 0));
	}
	define_user_glyph(&dut, 0);
	dut_show(&dut, "\1\3");
	EXPECT_STREQ("e13", visible_row(&dut, 0));

	release_user_glyph(&dut, 3);
	EXPECT_STREQ("é1", visible_row(&dut, 0));
}

/* U+F00A asks for the character code 0x0a, which is a second code for slot 2. */
TEST(a_raw_code_keeps_its_slot_from_the_font)
{
	struct dut dut;

	start_without_refresh(&dut, "16x2");
	dut_show(&dut, EIGHT_LETTERS "\n\uf00a");
	EXPECT_STREQ("àáâãèéêe", visible_row(&dut, 0));
	EXPECT_STREQ("!", visible_row(&dut, 1));
	define_user_glyph(&dut, 2);
	EXPECT_STREQ("2", visible_row(&dut, 1));
}

TEST(glyphs_in_view_come_before_those_panned_away)
{
	struct st7066_pan pan = { .width = 16, .offset = 8 };
	struct dut dut;

	start_without_refresh(&dut, "16x2");
	dut_show(&dut, EIGHT_LETTERS "ìí");
	EXPECT_STREQ(EIGHT_LETTERS "ii", visible_row(&dut, 0));
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SET_PAN, &pan));
	dut_sync(dut.fd);
	EXPECT_STREQ("ìí", visible_row(&dut, 0));
}

TEST(tall_cells_have_four_slots)
{
	struct dut dut;

	start_without_refresh(&dut, "16x1-tall");
	define_user_glyph(&dut, 1);
	dut_show(&dut, "\1àáâã");
	EXPECT_STREQ("1àáâa", visible_row(&dut, 0));

	/* The user's glyph has 11 rows, and its last three must not stay under the font's. */
	release_user_glyph(&dut, 1);
	EXPECT_STREQ(" àáâã", visible_row(&dut, 0));
}

/* A 40x4 display has one controller for the upper two rows, and one for the lower two. */
TEST(both_controllers_get_the_glyphs)
{
	struct dut dut;

	start_without_refresh(&dut, "40x4");
	define_user_glyph(&dut, 4);
	dut_show(&dut, "àáâ\4\nãè\nàéê\4\nëì");
	EXPECT_STREQ("àáâ4", visible_row(&dut, 0));
	EXPECT_STREQ("ãè", visible_row(&dut, 1));
	EXPECT_STREQ("àéê4", visible_row(&dut, 2));
	EXPECT_STREQ("ei", visible_row(&dut, 3));

	/*
	 * The scroll moves the third row to the upper controller, which frees two slots in
	 * the lower one.
	 */
	dut_show(&dut, "\nx");
	EXPECT_STREQ("àéê4", visible_row(&dut, 1));
	EXPECT_STREQ("ëì", visible_row(&dut, 2));
}

TEST_HARNESS_MAIN
