// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checks the rules that every paint must keep, on the simulated controller:
 *
 *  - The plan fits its buffer, and has no Clear Display.
 *  - Afterwards, the controller holds the frame.
 *  - After each instruction, every visible cell looks as it did before the paint or as it
 *    will afterwards. Only a cell whose glyph slot changes may be blank in between.
 *  - The display shows the text that a read() of /dev/lcdN would give.
 *  - A cell shows a fallback only if the glyph slots are too few. It is then the best fallback
 *    there is, and the slots go where they are needed most.
 *  - Painting an unchanged screen again sends nothing.
 *
 * The layout of DDRAM and CGRAM is written out again here, so that a mistake in the driver's
 * helpers cannot hide itself.
 *
 * A check that returns a string gives the rule that was broken, or NULL if all is well.
 */
#include "invariants.h"
#include "terminal/view.h"
#include "text/font.h"
#include "text/fallback.h"

#define FIRST_ROM_CODE	16
#define SLOT_BYTES	8
#define NORMAL_HEIGHT	8
#define TALL_HEIGHT	11
#define LINE_LENGTH	(CONTROLLER_DDRAM / 2)
#define SECOND_LINE	0x40	/* the address of DDRAM's second line, in two-line mode */

/*
 * An image is one number for what a cell looks like. It is either IMAGE_ROM plus a ROM code,
 * or five bits for each row of dots. No cell ever has the image IMAGE_NONE.
 */
#define IMAGE_ROM	(1ULL << 63)
#define IMAGE_BLANK	0
#define IMAGE_NONE	(~0ULL)
#define IMAGE_ROW(row)	(0x1fULL << 5 * (row))

static bool is_tall(const struct controller *controller)
{
	return controller->tall_font && !controller->two_line;
}

static unsigned int glyph_height(const struct controller *controller)
{
	return is_tall(controller) ? TALL_HEIGHT : NORMAL_HEIGHT;
}

/* Return the lowest code that shows the same slot as @code. A tall glyph has two codes. */
static unsigned int first_code(unsigned int code, bool tall)
{
	return code & (tall ? 6 : 7);
}

static u64 image_of_rows(const u8 *rows, unsigned int count)
{
	u64 image = 0;

	while (count--)
		image = image << 5 | (rows[count] & 0x1f);
	return image;
}

static u64 image_of_code(const struct controller *controller, unsigned int code)
{
	bool tall = is_tall(controller);

	if (code >= FIRST_ROM_CODE)
		return code == ' ' ? IMAGE_BLANK : IMAGE_ROM | code;
	return image_of_rows(&controller->cgram[first_code(code, tall) * SLOT_BYTES],
			     glyph_height(controller));
}

static u64 image_of_glyph(u16 glyph)
{
	u8 rows[ST7066_FONT_HEIGHT];

	st7066_font_draw(glyph, rows);
	return image_of_rows(rows, ST7066_FONT_HEIGHT);
}

struct transition {
	struct controller before, after;
	const struct st7066_frame *frame;
	unsigned int user_slots;	/* the mask of the slots that stay the user's */
};

/* A user's glyph is redefined in place, so meanwhile each of its rows may be old or new. */
static bool is_between(u64 image, u64 old, u64 new)
{
	for (int row = 0; row < TALL_HEIGHT; row++)
		if ((image ^ old) & IMAGE_ROW(row) && (image ^ new) & IMAGE_ROW(row))
			return false;
	return !(image & IMAGE_ROM);
}

/* Return true if the cell at @index in DDRAM looks acceptable in the middle of a paint. */
static bool cell_is_allowed(const struct transition *transition,
			    const struct controller *controller, unsigned int index)
{
	unsigned int from = transition->before.ddram[index], to = transition->frame->ram[index];
	u64 image = image_of_code(controller, controller->ddram[index]);
	u64 old = image_of_code(&transition->before, from), new;
	bool tall = is_tall(controller);

	if (image == old)
		return true;
	new = to == ST7066_ANY ? IMAGE_NONE : image_of_code(&transition->after, to);
	if (image == new)
		return true;
	if (from >= FIRST_ROM_CODE)
		return false;

	/* The cell showed a slot. A change of font or line mode blanks all such cells. */
	if (transition->before.two_line != transition->after.two_line ||
	    is_tall(&transition->before) != is_tall(&transition->after))
		return image == IMAGE_BLANK;
	/* The cell keeps showing the same slot of the user's, which might be redefined. */
	if (to < FIRST_ROM_CODE && first_code(from, tall) == first_code(to, tall) &&
	    transition->user_slots & BIT(first_code(to, tall)))
		return is_between(image, old, new);

	/*
	 * Otherwise the cell may only be blank, and only while the frame does not use it or
	 * it waits for another glyph.
	 */
	if (image != IMAGE_BLANK)
		return false;
	return to == ST7066_ANY || (to < FIRST_ROM_CODE && (from != to || old != new));
}

/* Mark the bytes of one controller's DDRAM that are visible when the text is not shifted. */
static void find_visible_ddram(const struct glass *glass, unsigned int controller,
			       bool in_view[CONTROLLER_DDRAM])
{
	unsigned int width = glass->split ? glass->columns / 2 : glass->columns;

	/* A row that is split between DDRAM's two lines counts here as two half rows. */
	for (unsigned int row = 0; row < glass->rows + glass->split; row++) {
		unsigned int address = glass->row_address[row];
		unsigned int index = address / SECOND_LINE * LINE_LENGTH + address % SECOND_LINE;

		/* If there is a second controller, it has the rows from 2 on. */
		if (controller == (glass->two_controllers && row >= 2))
			memset(&in_view[index], true, width);
	}
}

static bool all_cells_are_allowed(const struct transition *transition,
				  const struct controller *controller, const bool *in_view)
{
	unsigned int line_length = controller->two_line ? LINE_LENGTH : CONTROLLER_DDRAM;

	for (unsigned int i = 0; controller->display && i < CONTROLLER_DDRAM; i++) {
		unsigned int shifted = i - i % line_length + (i + controller->shift) % line_length;

		if (in_view[i] && !cell_is_allowed(transition, controller, shifted))
			return false;
	}
	return true;
}

bool controller_holds_frame(const struct controller *controller, const struct st7066_frame *frame)
{
	for (int i = 0; i < ST7066_RAM_SIZE; i++) {
		u8 have = i < CONTROLLER_DDRAM ? controller->ddram[i] :
						 controller->cgram[i - CONTROLLER_DDRAM];

		if (frame->ram[i] != ST7066_ANY && frame->ram[i] != have)
			return false;
	}
	if (frame->address != ST7066_ANY &&
	    (controller->in_cgram ||
	     controller_ddram_index(controller, controller->address) != frame->address))
		return false;

	/* Rebuild Function Set, Display Control and Entry Mode Set from the model's state. */
	return frame->function == (0x20 | controller->two_line << 3 | controller->tall_font << 2) &&
	       frame->control == (0x08 | controller->display << 2 | controller->cursor << 1 |
				  controller->blink) &&
	       frame->entry_mode ==
		       (0x04 | controller->increment << 1 | controller->shift_on_write) &&
	       frame->shift ==
		       controller->shift % (controller->two_line ? LINE_LENGTH : CONTROLLER_DDRAM);
}

static const char *paint_and_check_controller(const struct last_paint *last,
					      struct pipeline *pipeline, unsigned int number)
{
	struct controller *controller = &pipeline->board.controllers[number];
	struct st7066_frame *shadow = &pipeline->shadows[number];
	struct transition transition = { .frame = &pipeline->frames[number] };
	bool in_view[CONTROLLER_DDRAM] = {};
	const bool place_cursor = true;
	struct st7066_plan plan;

	for (int code = 0; code < ST7066_CGRAM_CODES; code++)
		if (shadow->slot_owner[code] == ST7066_OWNER_USER &&
		    transition.frame->slot_owner[code] == ST7066_OWNER_USER)
			transition.user_slots |= BIT(code);

	st7066_plan(&plan, shadow, transition.frame, place_cursor);
	if (plan.length > ST7066_PLAN_MAX)
		return "the plan is longer than ST7066_PLAN_MAX";

	transition.before = *controller;
	for (unsigned int i = 0; i < plan.length; i++)
		pipeline_execute(pipeline, number, plan.instructions[i]);
	if (controller->record.done[DO_CLEAR])
		return "a clear was sent";
	/* Of the datasheet's rules, only that for addresses can be broken here. */
	if (controller->any_broken)
		return "a byte went to an address that does not exist";
	if (!controller_holds_frame(controller, transition.frame))
		return "the controller does not hold the frame";

	/* Now that the final state is known, replay the plan and check each step. */
	transition.after = *controller;
	*controller = transition.before;
	find_visible_ddram(&pipeline->glass, number, in_view);
	for (unsigned int i = 0; i < plan.length; i++) {
		u16 instruction = plan.instructions[i];

		pipeline_execute(pipeline, number, instruction);
		/* Setting an address changes no cell, so skip the check for speed. */
		if (instruction & ST7066_DATA || instruction < ST7066_SET_CGRAM)
			if (last->painted &&
			    !all_cells_are_allowed(&transition, controller, in_view))
				return "a cell showed a wrong glyph during the paint";
	}
	return NULL;
}

/*
 * Return the mask of the slots that the driver's font may use. The user takes a slot by
 * defining it, or by putting its raw code in a cell.
 */
static unsigned int find_available_slots(const struct st7066_screen *screen, bool tall)
{
	/* With the tall font, only the even codes have a slot. */
	unsigned int codes = (tall ? 0x55 : 0xff) & ~screen->defined;

	for (unsigned int row = 0; row < screen->geometry->rows; row++) {
		for (unsigned int column = 0; column < screen->width; column++) {
			u32 raw = st7066_screen_row(screen, row)[column] - ST7066_RAW_BASE;

			if (raw < FIRST_ROM_CODE)
				codes &= ~BIT(first_code(raw, tall));
		}
	}
	return codes;
}

/* This is a font glyph that is in view, with the code that shows it and its number of cells. */
struct visible_glyph {
	struct st7066_fallbacks fallbacks;
	unsigned int code, cells;
};

/*
 * A survey of the display finds what each slot holds now, and all the font glyphs in view.
 * now.drawn[] has, for each slot, the ID of the font glyph that is in view from it, or 0.
 */
struct survey {
	struct last_paint now;
	struct visible_glyph visible[ST7066_MAX_CELLS];
	unsigned int count;
};

/*
 * Return true if the character code @code can stand for @ch, and add the cell to @survey.
 * Whether a fallback is the best one is left to check_fallbacks().
 */
static bool cell_is_right(struct survey *survey, const struct st7066_screen *screen,
			  const struct controller *controller, unsigned int code, u32 ch)
{
	unsigned int slot = first_code(code, is_tall(controller));
	struct visible_glyph *visible = survey->visible;
	u32 raw = ch - ST7066_RAW_BASE;
	u16 glyph;

	if (raw < FIRST_ROM_CODE)
		return code == raw && image_of_code(controller, code) ==
		       image_of_rows(&screen->cgram[slot * SLOT_BYTES], glyph_height(controller));
	if (raw <= U8_MAX)
		return code == raw;
	glyph = st7066_fallback_nearest(screen->rom, ch);
	if (glyph < ST7066_FIRST_GLYPH)
		return code == glyph;

	/* Find the glyph's entry, or add one. All cells of one glyph must have the same code. */
	while (visible < survey->visible + survey->count && visible->fallbacks.glyph != glyph)
		visible++;
	visible->cells++;
	if (visible->cells == 1) {
		visible->fallbacks = st7066_fallbacks_for(screen->rom, glyph);
		visible->code = code;
		survey->count++;
	}
	if (code >= FIRST_ROM_CODE)
		return code == visible->code;

	if (image_of_code(controller, code) == image_of_glyph(glyph))
		survey->now.drawn[slot] = glyph;
	return code == visible->code && code == slot && survey->now.available_slots & BIT(slot);
}

/* The loss is 0 if the glyph has its own slot. */
static enum st7066_loss loss_of(const struct survey *survey, const struct visible_glyph *visible)
{
	if (visible->code >= FIRST_ROM_CODE)
		return visible->fallbacks.loss;
	if (!survey->now.drawn[visible->code])
		return ST7066_LOSS_TOTAL;
	return st7066_fallback_loss(&visible->fallbacks, survey->now.drawn[visible->code]);
}

/* Return true if every glyph that the slot @code shows has a readable fallback in the ROM. */
static bool rom_could_replace_slot(const struct survey *survey, unsigned int code)
{
	for (unsigned int i = 0; i < survey->count; i++)
		if (survey->visible[i].code == code &&
		    survey->visible[i].fallbacks.loss >= ST7066_LOSS_WRONG)
			return false;
	return true;
}

/*
 * @evicted has lost its slot. Return true if another glyph has just got a slot, and either
 * is in more cells than @evicted, or would lose more without a slot than @evicted does now.
 */
static bool was_evicted_fairly(const struct last_paint *last, const struct survey *survey,
			       const struct visible_glyph *evicted)
{
	const struct visible_glyph *visible;

	for (visible = survey->visible; visible < survey->visible + survey->count; visible++)
		if (!loss_of(survey, visible) &&
		    last->drawn[visible->code] != visible->fallbacks.glyph &&
		    (visible->fallbacks.loss > loss_of(survey, evicted) ||
		     visible->cells > evicted->cells))
			return true;
	return false;
}

static const char *check_fallback(const struct last_paint *last, const struct survey *survey,
				  const struct visible_glyph *visible)
{
	const struct last_paint *now = &survey->now;
	enum st7066_loss loss = loss_of(survey, visible);

	if (visible->code >= FIRST_ROM_CODE) {
		if (visible->code != visible->fallbacks.code)
			return "the display does not show what read() gives";
	} else if (loss == ST7066_LOSS_TOTAL || loss > visible->fallbacks.loss) {
		return "the display does not show what read() gives";
	}
	if (survey->count <= (unsigned int)__builtin_popcount(now->available_slots))
		return "a cell shows a fallback though the screen fits";

	for (int code = 0; code < ST7066_CGRAM_CODES; code++) {
		if (!(now->available_slots & BIT(code)))
			continue;
		if (now->drawn[code] &&
		    st7066_fallback_loss(&visible->fallbacks, now->drawn[code]) < loss)
			return "a slot has a better fallback than the one that is shown";
		/* The driver counts only this many glyphs, so later ones get no slot. */
		if (visible - survey->visible >= ST7066_MAX_COUNTED_GLYPHS)
			continue;
		if (!now->drawn[code] && loss > ST7066_LOSS_SLIGHT)
			return "a cell shows a fallback though a slot could be had";
		if (loss >= ST7066_LOSS_WRONG && rom_could_replace_slot(survey, code))
			return "a cell is wrong while a slot does what the ROM could";
		if (last->drawn[code] == visible->fallbacks.glyph &&
		    !was_evicted_fairly(last, survey, visible))
			return "a glyph in view lost its slot to one with no better claim";
	}
	return NULL;
}

static const char *check_fallbacks(const struct last_paint *last, const struct survey *survey)
{
	const char *failure = NULL;

	for (unsigned int i = 0; !failure && i < survey->count; i++)
		if (loss_of(survey, &survey->visible[i]))
			failure = check_fallback(last, survey, &survey->visible[i]);
	return failure;
}

static u32 next_character(const u8 **text)
{
	struct st7066_utf8 utf8 = {};
	u32 characters[ST7066_UTF8_MAX];

	while (!st7066_utf8_decode(&utf8, *(*text)++, characters))
		;
	return characters[0];
}

/* Compare each cell of the display with what read() gives, and update @last. */
static const char *check_display(struct last_paint *last, const struct pipeline *pipeline)
{
	const struct st7066_screen *screen = &pipeline->screen;
	const struct glass *glass = &pipeline->glass;
	struct survey survey = { .now.painted = true };
	struct last_paint before = *last;
	u8 text[ST7066_VIEW_MAX];
	size_t length = st7066_view_text(screen, text);
	const u8 *next = text;
	bool dark = false;

	/* /dev/lcd can choose a line mode that does not suit the display. Skip the checks then. */
	*last = survey.now;
	if (screen->two_line != glass->two_line)
		return NULL;

	survey.now.available_slots = find_available_slots(screen,
							  is_tall(&pipeline->board.controllers[0]));
	for (unsigned int row = 0; row < glass->rows; row++) {
		const struct controller *controller =
			glass_controller(glass, &pipeline->board, row);

		for (unsigned int column = 0; column < glass->columns; column++) {
			int code = glass_code(glass, &pipeline->board, row, column);
			u32 ch = next_character(&next);

			/* A dark cell is one that the controller does not drive. */
			if (code == GLASS_NOT_SHOWN)
				dark = true;
			else if (!screen->display_on)
				return "a display that is off shows something";
			else if (!cell_is_right(&survey, screen, controller, code, ch))
				return "the display does not show what read() gives";
		}
		if (*next++ != '\n')
			return "read() gives a row of the wrong width";
	}
	if (next != text + length)
		return "read() gives more than the rows";

	*last = survey.now;
	return dark ? NULL : check_fallbacks(&before, &survey);
}

static const char *check_repaint_is_empty(struct pipeline *pipeline)
{
	const bool place_cursor = true;
	struct st7066_plan plan;

	st7066_render(&pipeline->render, &pipeline->screen, pipeline->frames);
	for (unsigned int controller = 0; controller < pipeline->geometry.controllers;
	     controller++) {
		st7066_plan(&plan, &pipeline->shadows[controller], &pipeline->frames[controller],
			    place_cursor);
		if (plan.length)
			return "an unchanged screen planned something";
	}
	return NULL;
}

/* Paint as pipeline_paint() does, and check every rule. */
const char *paint_and_check(struct last_paint *last, struct pipeline *pipeline)
{
	const struct st7066_screen *screen = &pipeline->screen;
	const char *failure = NULL;

	if (screen->cursor.row >= pipeline->geometry.rows ||
	    screen->cursor.column >= screen->width ||
	    (screen->cursor.scroll_pending && screen->cursor.row != screen->region_bottom))
		return "the cursor is at an impossible position";

	st7066_render(&pipeline->render, screen, pipeline->frames);
	for (unsigned int controller = 0; !failure && controller < pipeline->geometry.controllers;
	     controller++)
		failure = paint_and_check_controller(last, pipeline, controller);
	if (!failure)
		failure = check_display(last, pipeline);
	return failure ?: check_repaint_is_empty(pipeline);
}
