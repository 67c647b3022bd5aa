// SPDX-License-Identifier: GPL-2.0-only
/*
 * These tests check the simulated controller, not the driver. It must do what the
 * datasheets say of each instruction, on both a 4-bit and an 8-bit bus. The expected text
 * has '|' between the rows of the display, and no trailing spaces.
 */
#include "kselftest_harness.h"

#include "wires.h"

FIXTURE(model) {
	struct wires w;
	struct board board;
	char text[GLASS_TEXT_MAX];
};

FIXTURE_VARIANT(model) {
	bool four_bit;
};

FIXTURE_VARIANT_ADD(model, four_bit) { FOUR_BIT_BUS };
FIXTURE_VARIANT_ADD(model, eight_bit) { EIGHT_BIT_BUS };

FIXTURE_SETUP(model)
{
	wires_power_on(&self->w, NOMINAL_KHZ);
	wires_initialise(&self->w, variant->four_bit);
}

/* No test here may break a timing rule. */
FIXTURE_TEARDOWN(model)
{
	EXPECT_EQ(0, wires_broken(&self->w));
}

/* Put the controller behind a display of this @kind, and return the visible text. */
static const char *glass_as(struct _test_data_model *self, const char *kind)
{
	self->board.powered = true;
	self->board.controllers[0] = self->w.controller;
	glass_text(glass_find(kind), &self->board, self->text);
	return self->text;
}

TEST(power_on_leaves_it_blank_busy_and_in_8_bit_mode)
{
	struct wires w;
	unsigned int i;

	wires_power_on(&w, NOMINAL_KHZ);
	for (i = 0; i < CONTROLLER_DDRAM; i++)
		ASSERT_EQ(' ', w.controller.ddram[i]);
	EXPECT_TRUE(w.controller.eight_bit && w.controller.increment);
	EXPECT_FALSE(w.controller.two_line || w.controller.tall_font ||
		     w.controller.shift_on_write);
	EXPECT_FALSE(w.controller.display || w.controller.cursor || w.controller.blink);
	EXPECT_EQ(BUSY_FLAG, wires_byte(&w, RS_INSTRUCTION, RW_READ, 0));
}

TEST_F(model, rows_of_a_20x4_interleave)
{
	wires_text(&self->w, "first               third               second              fourth");
	EXPECT_STREQ("first|second|third|fourth", glass_as(self, "20x4"));
	EXPECT_EQ(0x5a, self->w.controller.address);
}

TEST_F(model, set_ddram_address_chooses_the_cell)
{
	wires_instruct(&self->w, SET_DDRAM | 0x42);
	wires_text(&self->w, "x");
	EXPECT_STREQ("|  x", glass_as(self, "16x2"));
	EXPECT_STREQ("          x", glass_as(self, "16x1"));
}

TEST_F(model, address_counter_steps_between_lines)
{
	wires_instruct(&self->w, SET_DDRAM | 0x27);
	wires_text(&self->w, "a");
	EXPECT_EQ(0x40, self->w.controller.address);
	wires_instruct(&self->w, SET_DDRAM | 0x67);
	wires_text(&self->w, "a");
	EXPECT_EQ(0x00, self->w.controller.address);
}

TEST_F(model, one_line_mode_has_one_line_of_80_cells)
{
	wires_instruct(&self->w, SET_DDRAM | 0x40);
	wires_text(&self->w, "b");
	wires_instruct(&self->w, wires_function_set(&self->w));
	wires_instruct(&self->w, SET_DDRAM | 0x27);
	wires_text(&self->w, "a");
	EXPECT_EQ(0x28, self->w.controller.address);
	wires_instruct(&self->w, SET_DDRAM | 0x4f);
	wires_text(&self->w, "ab");
	EXPECT_STREQ("b|", glass_as(self, "16x2"));
	EXPECT_FALSE(glass_mode_fits(glass_find("16x2"), &self->board));
	EXPECT_TRUE(glass_mode_fits(glass_find("8x1"), &self->board));
}

TEST_F(model, clear_resets_text_address_shift_and_direction)
{
	wires_text(&self->w, "text");
	wires_instruct(&self->w, SHIFT | WHOLE_DISPLAY);
	wires_instruct(&self->w, ENTRY_MODE);
	wires_instruct(&self->w, CLEAR);
	wires_text(&self->w, "ab");
	EXPECT_STREQ("ab|", glass_as(self, "16x2"));
}

TEST_F(model, clear_keeps_the_address_on_a_clone)
{
	self->w.controller.clear_keeps_address = true;
	wires_text(&self->w, "text");
	wires_instruct(&self->w, CLEAR);
	wires_text(&self->w, "ab");
	EXPECT_STREQ("    ab|", glass_as(self, "16x2"));
}

TEST_F(model, home_resets_address_and_shift_but_keeps_text)
{
	wires_text(&self->w, "text");
	wires_instruct(&self->w, SHIFT | WHOLE_DISPLAY);
	/* The lowest bit of this instruction is ignored. */
	wires_instruct(&self->w, HOME | 1);
	wires_text(&self->w, "n");
	EXPECT_STREQ("next|", glass_as(self, "16x2"));
}

TEST_F(model, entry_mode_sets_direction_and_shift)
{
	wires_instruct(&self->w, SET_DDRAM | 5);
	wires_instruct(&self->w, ENTRY_MODE);
	wires_text(&self->w, "abc");
	EXPECT_STREQ("   cba|", glass_as(self, "16x2"));
	wires_instruct(&self->w, ENTRY_MODE | INCREMENT | AUTO_SHIFT);
	wires_text(&self->w, "d");
	EXPECT_STREQ(" dcba|", glass_as(self, "16x2"));
	wires_instruct(&self->w, ENTRY_MODE | AUTO_SHIFT);
	wires_text(&self->w, "ef");
	EXPECT_STREQ("   feba|", glass_as(self, "16x2"));
}

TEST_F(model, display_control_switches_display_and_cursor)
{
	wires_text(&self->w, "ab");
	wires_instruct(&self->w, DISPLAY_CONTROL | CURSOR_ON | BLINK_ON);
	EXPECT_STREQ("|", glass_as(self, "16x2"));
	EXPECT_EQ(1, self->w.controller.record.display_offs);
	wires_instruct(&self->w, DISPLAY_CONTROL | DISPLAY_ON | CURSOR_ON);
	EXPECT_STREQ("ab|", glass_as(self, "16x2"));
	EXPECT_TRUE(self->w.controller.cursor && !self->w.controller.blink);
	EXPECT_TRUE(glass_has_cursor(glass_find("16x2"), &self->board, 0, 2));
	EXPECT_FALSE(glass_has_cursor(glass_find("16x2"), &self->board, 1, 2));
}

TEST_F(model, shift_rotates_each_line_by_itself)
{
	wires_text(&self->w, "a                                      z");
	wires_text(&self->w, "b                                      y");
	wires_instruct(&self->w, SHIFT | WHOLE_DISPLAY | RIGHTWARDS);
	EXPECT_STREQ("za|yb", glass_as(self, "16x2"));
	EXPECT_EQ(0, self->w.controller.address);
	wires_instruct(&self->w, SHIFT | WHOLE_DISPLAY);
	wires_instruct(&self->w, SHIFT | RIGHTWARDS);
	wires_instruct(&self->w, SHIFT | RIGHTWARDS);
	wires_instruct(&self->w, SHIFT);
	EXPECT_STREQ("a|b", glass_as(self, "16x2"));
	EXPECT_EQ(1, self->w.controller.address);
}

TEST_F(model, cgram_defines_short_and_tall_glyphs)
{
	uint8_t dots[GLASS_MAX_DOT_ROWS];

	/* Fill slot 2 and a part of slot 3. The top three bits of 0xe8 are not dots. */
	wires_instruct(&self->w, SET_CGRAM | 2 * 8);
	wires_text(&self->w, "\x01\x02\x03\x04\x05\x06\x07\xe8\x09\x0a\x0b");
	wires_instruct(&self->w, SET_DDRAM);
	/* Code 0x0a is another name for slot 2. So is code 0x03, with the tall font. */
	wires_text(&self->w, "\x0a\x03");
	glass_as(self, "16x2");
	glass_dots(glass_find("16x2"), &self->board, 0, 0, dots);
	EXPECT_EQ(0, memcmp(dots, "\1\2\3\4\5\6\7\x08\0\0\0", sizeof(dots)));

	wires_instruct(&self->w, wires_function_set(&self->w) | TALL_FONT);
	glass_as(self, "16x1-tall");
	glass_dots(glass_find("16x1-tall"), &self->board, 0, 1, dots);
	EXPECT_EQ(0, memcmp(dots, "\1\2\3\4\5\6\7\x08\x09\x0a\x0b", sizeof(dots)));
}

TEST_F(model, reads_give_the_address_ram_and_busy_flag)
{
	wires_instruct(&self->w, SET_DDRAM | 0x45);
	wires_text(&self->w, "Hi");
	EXPECT_EQ(0x47, wires_byte_and_wait(&self->w, RS_INSTRUCTION, RW_READ, 0));
	wires_instruct(&self->w, SET_DDRAM | 0x45);
	EXPECT_EQ('H', wires_byte_and_wait(&self->w, RS_RAM, RW_READ, 0));
	EXPECT_EQ('i', wires_byte_and_wait(&self->w, RS_RAM, RW_READ, 0));

	wires_byte(&self->w, RS_INSTRUCTION, RW_WRITE, HOME);
	self->w.now += 100 * US;
	EXPECT_EQ(BUSY_FLAG, wires_byte_and_wait(&self->w, RS_INSTRUCTION, RW_READ, 0));
	EXPECT_EQ(0x00, wires_byte_and_wait(&self->w, RS_INSTRUCTION, RW_READ, 0));
}

TEST_F(model, initialisation_ends_in_phase_from_any_state)
{
	unsigned int state;

	for (state = 0; state < BOARD_BUS_STATES; state++) {
		self->board.controllers[0] = self->w.controller;
		board_inject(&self->board, self->w.now, FAULT_BUS_STATE, state);
		self->w.controller = self->board.controllers[0];

		wires_initialise(&self->w, variant->four_bit);
		wires_instruct(&self->w, CLEAR);
		wires_text(&self->w, "ok");
		ASSERT_STREQ("ok|", glass_as(self, "16x2"));
	}
}

TEST_F(model, time_in_the_wrong_line_mode_is_recorded)
{
	uint8_t one_line = wires_function_set(&self->w);

	controller_mark(&self->w.controller);
	wires_instruct(&self->w, one_line);
	wires_instruct(&self->w, one_line | TWO_LINES);
	wires_instruct(&self->w, one_line | TWO_LINES);
	/* The wrong mode lasts for one delay and one byte, at 1200 ns for each strobe. */
	EXPECT_EQ(LONG_DELAY_NS + (variant->four_bit ? 2400 : 1200),
		  self->w.controller.record.longest_wrong_mode);
	EXPECT_EQ(2, self->w.controller.record.line_mode_changes);
}

TEST_HARNESS_MAIN
