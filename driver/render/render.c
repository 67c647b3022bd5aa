// SPDX-License-Identifier: GPL-2.0-only
/*
 * Renders the screen into one frame for each controller, in three passes:
 *
 *  1. Each cell gets the code that its character has in the controller's ROM. If the ROM has
 *     none, the cell holds the ID of a glyph from the driver's font for now.
 *  2. slots.c shares the slots among those glyphs. Each ID is then replaced by the code of its
 *     slot. A glyph that got no slot is replaced by a fallback.
 *  3. The dots of the slots that are in use are drawn into the frames.
 *
 * Every frame is rendered from scratch, so a cell that shows a fallback gets its real
 * glyph when a slot becomes free. With two controllers, both get the same glyphs in the
 * same slots.
 */
#include <linux/bitops.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "render/render.h"
#include "terminal/view.h"
#include "text/font.h"
#include "text/rom.h"
#include "text/fallback.h"

#define ST7066_NORMAL_FONT_SLOTS	0xff
#define ST7066_TALL_FONT_SLOTS		(BIT(0) | BIT(2) | BIT(4) | BIT(6))

static u16 *st7066_render_cell(struct st7066_frame *frames, unsigned int index)
{
	return &frames[index / ST7066_DDRAM_SIZE].ram[index % ST7066_DDRAM_SIZE];
}

static bool st7066_render_is_glyph(u16 cell)
{
	return cell >= ST7066_FIRST_GLYPH && cell != ST7066_ANY;
}

/**
 * struct st7066_cgram_use - what the first pass learns about the use of CGRAM
 * @user_slots: the mask of the slots that the font must not use, because the user has
 *	defined them or a cell asks for them directly by their character code
 * @needs_font: at least one cell needs a glyph from the font
 */
struct st7066_cgram_use {
	u8 user_slots;
	bool needs_font;
};

/* Return the character code for @ch, or the ID of a font glyph, and update @use. */
static u16 st7066_render_character(const struct st7066_screen *screen, u32 ch,
				   struct st7066_cgram_use *use)
{
	u32 raw = ch - ST7066_RAW_BASE;
	u16 cell;

	if (st7066_all_roms_have(ch))
		return ch;

	if (raw <= U8_MAX) {
		bool tall = st7066_cgram_is_tall(screen);

		if (st7066_code_is_cgram(raw))
			use->user_slots |= BIT(st7066_cgram_first_code(raw, tall));
		return raw;
	}

	cell = st7066_fallback_nearest(screen->rom, ch);
	if (st7066_render_is_glyph(cell))
		use->needs_font = true;
	return cell;
}

/* This is pass 1. */
static void st7066_render_text(const struct st7066_screen *screen, struct st7066_frame *frames,
			       struct st7066_cgram_use *use)
{
	const struct st7066_geometry *geometry = screen->geometry;
	unsigned int row, column;

	for (row = 0; row < geometry->rows; row++) {
		const u32 *cells = st7066_screen_row(screen, row);

		for (column = 0; column < screen->width; column++)
			*st7066_render_cell(frames, st7066_geometry_index(geometry, row, column)) =
				st7066_render_character(screen, cells[column], use);
	}
}

static void st7066_render_count_cell(struct st7066_glyph_counts *needed,
				     struct st7066_frame *frames, unsigned int index)
{
	u16 cell = *st7066_render_cell(frames, index);

	if (st7066_render_is_glyph(cell))
		st7066_glyph_counts_add(needed, cell);
}

/* Count the glyphs in view, in reading order. With four rows, DDRAM has a different order. */
static void st7066_render_count_view(struct st7066_glyph_counts *needed,
				     const struct st7066_screen *screen,
				     struct st7066_frame *frames)
{
	unsigned int row, column;

	for (row = 0; row < screen->geometry->rows; row++)
		for (column = 0; column < screen->geometry->columns; column++)
			st7066_render_count_cell(needed, frames,
						 st7066_view_index(screen, row, column));
}

/* This is pass 2. */
static void st7066_render_glyphs(struct st7066_slots *slots, const struct st7066_screen *screen,
				 struct st7066_frame *frames, const struct st7066_cgram_use *use)
{
	const struct st7066_geometry *geometry = screen->geometry;
	bool has_hidden_cells = screen->width != geometry->columns || screen->shift;
	unsigned int index, ddram_size = geometry->controllers * ST7066_DDRAM_SIZE;
	struct st7066_glyph_counts needed = {};
	u8 available;

	if (st7066_cgram_is_tall(screen))
		available = ST7066_TALL_FONT_SLOTS & ~use->user_slots;
	else
		available = ST7066_NORMAL_FONT_SLOTS & ~use->user_slots;

	/* The allocator must also see a screen with no glyphs, to know that its slots are free. */
	if (use->needs_font)
		st7066_render_count_view(&needed, screen, frames);
	st7066_slots_allocate(slots, available, &needed, screen->rom);
	if (!use->needs_font)
		return;

	/* Cells that are out of view get only the slots that the cells in view do not need. */
	if (has_hidden_cells && needed.length < hweight8(available)) {
		for (index = 0; index < ddram_size; index++)
			st7066_render_count_cell(&needed, frames, index);
		st7066_slots_assign_free(slots, &needed);
	}

	for (index = 0; index < ddram_size; index++) {
		u16 *cell = st7066_render_cell(frames, index);

		if (st7066_render_is_glyph(*cell))
			*cell = st7066_slots_code(slots, *cell, screen->rom);
	}
}

/* This is pass 3. The slots that are not in use can hold anything. */
static void st7066_render_cgram(const struct st7066_slots *slots,
				const struct st7066_screen *screen, struct st7066_frame *frame,
				const struct st7066_cgram_use *use)
{
	bool tall = st7066_cgram_is_tall(screen);
	unsigned int code, row;

	for (code = 0; code < ST7066_CGRAM_CODES; code += st7066_cgram_codes_per_slot(tall)) {
		unsigned int address = code * ST7066_CGRAM_STRIDE;
		u8 font_rows[ST7066_GLYPH_ROWS_MAX] = {};
		const u8 *rows = font_rows;

		if (use->user_slots & BIT(code)) {
			frame->slot_owner[code] = ST7066_OWNER_USER;
			rows = &screen->cgram[address];
		} else if (slots->shown & BIT(code)) {
			frame->slot_owner[code] = slots->owner[code];
			st7066_font_draw(slots->owner[code], font_rows);
		} else {
			continue;
		}

		for (row = 0; row < st7066_cgram_height(tall); row++)
			frame->ram[ST7066_CGRAM_INDEX + address + row] = rows[row];
	}
}

/*
 * The controller is always set to increment its address. The screen itself implements
 * right-to-left text and the entry shift.
 */
static void st7066_render_modes(const struct st7066_screen *screen, struct st7066_frame *frame)
{
	frame->function = ST7066_FUNCTION;
	if (screen->two_line)
		frame->function |= ST7066_FUNCTION_TWO_LINE;
	if (st7066_cgram_is_tall(screen))
		frame->function |= ST7066_FUNCTION_TALL_FONT;

	frame->control = ST7066_CONTROL;
	if (screen->display_on)
		frame->control |= ST7066_CONTROL_DISPLAY;

	frame->entry_mode = ST7066_ENTRY_MODE | ST7066_ENTRY_INCREMENT;
	frame->shift = screen->shift % st7066_line_length(screen->two_line);
}

/*
 * Only the controller whose rows contain the cursor shows one. While a scroll is pending, it
 * is on the bottom row, where the next character will appear.
 */
static void st7066_render_cursor(struct st7066_render *render, const struct st7066_screen *screen,
				 struct st7066_frame *frames)
{
	unsigned int style = st7066_screen_cursor_style(screen);
	struct st7066_frame *frame;

	render->cursor = st7066_geometry_index(screen->geometry, screen->cursor.row,
					       screen->cursor.column);
	if (!style)
		return;

	frame = &frames[render->cursor / ST7066_DDRAM_SIZE];
	frame->address = render->cursor % ST7066_DDRAM_SIZE;
	if (style & ST7066_STYLE_UNDERLINE)
		frame->control |= ST7066_CONTROL_CURSOR;
	if (style & ST7066_STYLE_BLINK)
		frame->control |= ST7066_CONTROL_BLINK;
}

void st7066_render(struct st7066_render *render, const struct st7066_screen *screen,
		   struct st7066_frame frames[ST7066_MAX_CONTROLLERS])
{
	struct st7066_cgram_use use = { .user_slots = screen->defined };
	unsigned int controller, controllers = screen->geometry->controllers;

	for (controller = 0; controller < controllers; controller++) {
		st7066_frame_forget(&frames[controller]);
		st7066_render_modes(screen, &frames[controller]);
		/* A shift can bring DDRAM that belongs to no cell into view, so blank it all. */
		if (frames[controller].shift)
			memset16(frames[controller].ram, ' ', ST7066_DDRAM_SIZE);
	}

	st7066_render_text(screen, frames, &use);
	st7066_render_glyphs(&render->slots, screen, frames, &use);
	for (controller = 0; controller < controllers; controller++)
		st7066_render_cgram(&render->slots, screen, &frames[controller], &use);
	st7066_render_cursor(render, screen, frames);
}
