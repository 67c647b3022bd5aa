// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plans the instructions that change a controller from its shadow to a frame. The bus is slow,
 * so only differences are sent, and a value that the shadow does not know always differs.
 *
 * The display is visible while a plan is being sent, so the steps come in an order that
 * never shows a wrong character:
 *
 *  1. Set the line mode, the font size and the entry mode. If the shift is not known, reset it
 *     to 0.
 *  2. If the frame has the display off, turn it off before anything else changes.
 *  3. Find the slots whose dots will change. A cell that shows such a slot would change
 *     with it, so first give that cell its new code. If the cell's new glyph is not drawn
 *     yet either, give the cell a space for now.
 *  4. Write the new dots to CGRAM.
 *  5. Write the rest of DDRAM, including the spaces left by step 3.
 *  6. Shift the display, place the cursor, and set the display control.
 *
 * Clear Display is never used. It would make the text blink, and it takes as long as
 * writing 35 cells: 1.53 ms against 43 us each, by section 8.1, "Instruction Table", of
 * the datasheet of the Focus LCDs C162C-BW-LW65.
 */
#include <linux/bits.h>
#include <linux/string.h>

#include "render/plan.h"

/**
 * struct st7066_planner - the arguments that every step of planning needs
 * @plan: the instructions so far
 * @shadow: what the controller will hold once those instructions have been sent
 * @frame: what the controller should hold in the end
 * @tall: the frame uses the 5x11 font
 */
struct st7066_planner {
	struct st7066_plan *plan;
	struct st7066_frame *shadow;
	const struct st7066_frame *frame;
	bool tall;
};

static void st7066_plan_add(const struct st7066_planner *p, u16 instruction)
{
	p->plan->instructions[p->plan->length++] = instruction;
}

static void st7066_plan_mode(const struct st7066_planner *p, u16 *last_sent, u16 instruction)
{
	if (*last_sent != instruction)
		st7066_plan_add(p, instruction);
	*last_sent = instruction;
}

static void st7066_plan_set_address(const struct st7066_planner *p, unsigned int index)
{
	bool two_line = st7066_frame_two_line(p->shadow);

	if (p->shadow->address != index)
		st7066_plan_add(p, st7066_set_address_instruction(index, two_line));
	p->shadow->address = index;
}

static void st7066_plan_write(const struct st7066_planner *p, unsigned int index, u8 value)
{
	st7066_plan_set_address(p, index);
	st7066_plan_add(p, ST7066_DATA | value);
	p->shadow->ram[index] = value;

	/*
	 * The address counter advances after a write, also from the first line to the second.
	 * The datasheets do not say where it goes from the end of DDRAM or of CGRAM.
	 */
	index++;
	if (index == ST7066_CGRAM_INDEX || index == ST7066_RAM_SIZE)
		p->shadow->address = ST7066_ANY;
	else
		p->shadow->address = index;
}

static bool st7066_plan_differs(const struct st7066_planner *p, unsigned int index)
{
	return p->frame->ram[index] != p->shadow->ram[index] && p->frame->ram[index] != ST7066_ANY;
}

static void st7066_plan_range(const struct st7066_planner *p, unsigned int index, unsigned int end)
{
	for (; index < end; index++)
		if (st7066_plan_differs(p, index))
			st7066_plan_write(p, index, p->frame->ram[index]);
}

/*
 * Prepare for a change of the font size or the line mode. The size decides which dots a CGRAM
 * code shows, and the line mode decides where on the display an address is. So a cell with
 * a CGRAM code could show a wrong glyph afterwards, and is blanked first. This takes the
 * place of step 3, which then finds no such cell.
 */
static void st7066_plan_before_function_change(const struct st7066_planner *p)
{
	struct st7066_frame *shadow = p->shadow;
	unsigned int i;

	st7066_plan_mode(p, &shadow->entry_mode, p->frame->entry_mode);
	for (i = 0; i < ST7066_DDRAM_SIZE; i++)
		if (st7066_code_is_cgram(shadow->ram[i]))
			st7066_plan_write(p, i, ' ');

	/* The other line mode arranges DDRAM differently, so the shadow's copy is invalid. */
	if (st7066_frame_two_line(shadow) != st7066_frame_two_line(p->frame)) {
		memset16(shadow->ram, ST7066_ANY, ST7066_DDRAM_SIZE);
		shadow->shift = ST7066_ANY;
	}
}

/* This is step 1. The other steps depend on the modes that it sets. */
static void st7066_plan_setup(const struct st7066_planner *p)
{
	struct st7066_frame *shadow = p->shadow;

	if (shadow->function != ST7066_ANY && shadow->function != p->frame->function)
		st7066_plan_before_function_change(p);
	st7066_plan_mode(p, &shadow->function, p->frame->function);
	st7066_plan_mode(p, &shadow->entry_mode, p->frame->entry_mode);

	/* The shift instruction is relative, so only Return Home can make the shift known. */
	if (shadow->shift == ST7066_ANY) {
		st7066_plan_add(p, ST7066_HOME);
		shadow->shift = 0;
		shadow->address = ST7066_ANY;
	}
}

/* Return the bit for @code in a mask of slots, or 0 for a code from the ROM. */
static unsigned int st7066_plan_slot_bit(const struct st7066_planner *p, unsigned int code)
{
	return st7066_code_is_cgram(code) ? BIT(st7066_cgram_first_code(code, p->tall)) : 0;
}

static unsigned int st7066_plan_slots_to_rewrite(const struct st7066_planner *p)
{
	unsigned int address, slots = 0;

	for (address = 0; address < ST7066_CGRAM_SIZE; address++)
		if (st7066_plan_differs(p, ST7066_CGRAM_INDEX + address))
			slots |= st7066_plan_slot_bit(p, address / ST7066_CGRAM_STRIDE);
	return slots;
}

/* Copy the slots' owners to the shadow, and return the mask of the slots that have a new one. */
static unsigned int st7066_plan_update_owners(const struct st7066_planner *p)
{
	unsigned int code, slots = 0;

	for (code = 0; code < ST7066_CGRAM_CODES; code++) {
		u16 owner = p->frame->slot_owner[code];

		if (owner != ST7066_ANY && owner != p->shadow->slot_owner[code]) {
			p->shadow->slot_owner[code] = owner;
			slots |= BIT(code);
		}
	}
	return slots;
}

/* These are steps 3 and 4. */
static void st7066_plan_glyphs(const struct st7066_planner *p)
{
	unsigned int rewritten = st7066_plan_slots_to_rewrite(p);
	unsigned int reassigned = st7066_plan_update_owners(p);
	unsigned int i;

	if (!rewritten)
		return;

	for (i = 0; i < ST7066_DDRAM_SIZE; i++) {
		unsigned int old_slot = st7066_plan_slot_bit(p, p->shadow->ram[i]);
		unsigned int new_slot = st7066_plan_slot_bit(p, p->frame->ram[i]);
		bool unused = p->frame->ram[i] == ST7066_ANY;

		if (!(old_slot & rewritten))
			continue;
		/* A byte that the frame does not use is visible only while the text is shifted. */
		if (unused && !p->shadow->shift)
			continue;
		/* If the same owner's glyph is redefined or refreshed, the cell can stay. */
		if (new_slot == old_slot && !(old_slot & reassigned))
			continue;

		if (unused || (new_slot & rewritten))
			st7066_plan_write(p, i, ' ');
		else
			st7066_plan_write(p, i, p->frame->ram[i]);
	}

	st7066_plan_range(p, ST7066_CGRAM_INDEX, ST7066_RAM_SIZE);
}

/* Each instruction rotates the lines by one column, so go the shorter way round. */
static void st7066_plan_shift(const struct st7066_planner *p)
{
	unsigned int line_length = st7066_line_length(st7066_frame_two_line(p->frame));
	unsigned int columns = (p->frame->shift + line_length - p->shadow->shift) % line_length;
	u16 instruction = ST7066_SHIFT | ST7066_SHIFT_DISPLAY;

	if (columns > line_length / 2) {
		columns = line_length - columns;
		instruction |= ST7066_SHIFT_RIGHT;
	}
	while (columns--)
		st7066_plan_add(p, instruction);
	p->shadow->shift = p->frame->shift;
}

/*
 * Fill in @plan, and leave @shadow as the controller will be once the whole plan has been
 * sent. Writing to RAM moves the cursor, and the plan moves it back only if @place_cursor is
 * set.
 */
void st7066_plan(struct st7066_plan *plan, struct st7066_frame *shadow,
		 const struct st7066_frame *frame, bool place_cursor)
{
	const struct st7066_planner p = {
		.plan = plan,
		.shadow = shadow,
		.frame = frame,
		.tall = frame->function & ST7066_FUNCTION_TALL_FONT,
	};

	plan->length = 0;
	st7066_plan_setup(&p);

	/* The display goes off before the text changes, and comes on after. */
	if (!(frame->control & ST7066_CONTROL_DISPLAY))
		st7066_plan_mode(&p, &shadow->control, frame->control);

	st7066_plan_glyphs(&p);
	st7066_plan_range(&p, 0, ST7066_DDRAM_SIZE);
	st7066_plan_shift(&p);
	if (place_cursor && frame->address != ST7066_ANY)
		st7066_plan_set_address(&p, frame->address);
	st7066_plan_mode(&p, &shadow->control, frame->control);
}
