// SPDX-License-Identifier: GPL-2.0-only
/*
 * A script's actions cover everything that users can do to a screen. Each action does what its
 * ioctl or sysfs attribute does, with an argument that the driver would accept.
 *
 * A function that returns a string returns NULL if all is well, or else says what went wrong.
 */
#include <stdio.h>

#include "invariants.h"
#include "script.h"
#include "terminal/charlcd.h"
#include "terminal/cursor.h"
#include "terminal/vt100.h"
#include "text/rom.h"

struct script {
	struct pipeline pipeline;
	struct last_paint last_paint;
	struct st7066_vt100 files[SCRIPT_SECOND_FILE + 1];	/* the files open on /dev/lcdN */
	struct st7066_charlcd charlcd;			/* the file open on /dev/lcd */
	enum script_writer writer;			/* the file that gets the text */
};

/*
 * Choose a display from the script's header. If the low four bits of @kind are an index of
 * glass_kinds[], the result is that standard display. Otherwise @shape and @size make up
 * any size and wiring that a devicetree may give. Bits 0 and 1 of @shape choose the number
 * of rows, and its higher bits choose the wiring. @size chooses the number of columns.
 */
static struct glass choose_glass(u8 kind, u8 shape, u8 size)
{
	struct glass glass = { .rows = 1 + shape % 4 };
	unsigned int kinds = 0, row_offset = 0;

	while (glass_kinds[kinds].name)
		kinds++;
	if (kind % 16 < kinds)
		return glass_kinds[kind % 16];

	glass.split = glass.rows == 1 && shape & 4;
	glass.tall = glass.rows == 1 && !glass.split && shape & 8;
	glass.two_controllers = glass.rows > 2 && shape & 4;
	glass.two_line = glass.rows > 1 || glass.split;

	/* A controller has 80 cells, either as one line or as two lines of 40. */
	if (glass.rows == 1) {
		glass.columns = glass.split ? 2 + size % 40 * 2 : 1 + size % 80;
	} else if (glass.rows == 2 || glass.two_controllers) {
		glass.columns = 1 + size % 40;
	} else {
		/* Rows 3 and 4 are later parts of the lines that hold rows 1 and 2. */
		glass.columns = 1 + size % 20;
		row_offset = glass.columns + shape / 8 % (41 - 2 * glass.columns);
	}
	glass.row_address[1] = ST7066_SECOND_LINE;
	glass.row_address[2] = row_offset;
	glass.row_address[3] = ST7066_SECOND_LINE + row_offset;
	return glass;
}

static void write_bytes(struct script *script, const u8 *bytes, size_t count)
{
	struct st7066_screen *screen = &script->pipeline.screen;

	if (script->writer == SCRIPT_CHARLCD)
		st7066_charlcd_write(&script->charlcd, screen, bytes, count);
	else
		st7066_vt100_write(&script->files[script->writer], screen, bytes, count);
}

/* Make up a row of five dots, so that each @pattern gives a different-looking glyph. */
static u8 glyph_row(u8 pattern, unsigned int row)
{
	return (pattern * (2 * row + 1) >> 3) % 32;
}

static void define_glyph(struct st7066_screen *screen, unsigned int slot, u8 pattern)
{
	u8 rows[ST7066_GLYPH_ROWS_MAX];

	for (int row = 0; row < ST7066_GLYPH_ROWS_MAX; row++)
		rows[row] = glyph_row(pattern, row);
	st7066_cgram_define(screen, slot, rows);
}

/*
 * Check that the glyph and backlight escapes have the same effect as their ioctls, even if
 * @file was in the middle of another sequence. @pattern is the brightness, and also chooses
 * the glyph's dots. Bit 3 of @pattern chooses how the dots are spelt, and bit 4 chooses the
 * terminator. A @pattern below 64 releases the glyph instead.
 */
static const char *send_escapes(struct st7066_vt100 *file, struct st7066_screen *screen,
				unsigned int slot, u8 pattern)
{
	unsigned int height = pattern < 64 ? 0 : st7066_cgram_height(st7066_cgram_is_tall(screen));
	struct st7066_screen expected;
	struct st7066_effects effects;
	char text[128], *end = text;

	/*
	 * The escape's first byte would make an unfinished UTF-8 character appear on the
	 * screen. Flush such a character now, so that @expected has it too.
	 */
	st7066_vt100_close(file, screen);
	memcpy(&expected, screen, sizeof(expected));
	if (height)
		define_glyph(&expected, slot, pattern);
	else
		st7066_cgram_release(&expected, slot);

	end += sprintf(end, "\e]7066;backlight;%u\a\e]7066;glyph;%u;", pattern, slot);
	for (unsigned int row = 0; row < height; row++)
		end += sprintf(end, pattern & 8 ? "%02x" : "%02X ", glyph_row(pattern, row));
	end = stpcpy(end, pattern & 16 ? "\a" : "\e\\");
	effects = st7066_vt100_write(file, screen, (u8 *)text, end - text);
	if (!effects.set_brightness || effects.brightness != pattern || effects.flash)
		return "the backlight escape does not do what its ioctl does";
	if (memcmp(&expected, screen, sizeof(expected)))
		return "the glyph escape does not do what its ioctl does";
	return NULL;
}

/* The ioctl refuses a glyph that is too wide, so no written text may store one either. */
static const char *check_glyph_widths(const struct st7066_screen *screen)
{
	for (int i = 0; i < ST7066_CGRAM_SIZE; i++)
		if (screen->cgram[i] >> ST7066_GLYPH_WIDTH)
			return "a glyph is too wide";
	return NULL;
}

static void set_entry_mode(struct st7066_screen *screen, bool right_to_left, bool shift)
{
	/* Setting the column cancels a pending wrap, which belongs to the old direction. */
	if (screen->right_to_left != right_to_left)
		st7066_cursor_set_column(screen, screen->cursor.column);
	screen->right_to_left = right_to_left;
	screen->entry_shift = shift;
}

/*
 * Imitate the driver's refresh: paint, forget a part of the shadow, and paint again.
 *
 * If @part is an index in RAM, the four bytes around it are forgotten. Otherwise an odd @part
 * forgets the display shift, and an even one forgets everything.
 */
static const char *refresh(struct script *script, u8 part)
{
	const char *failure = paint_and_check(&script->last_paint, &script->pipeline);

	for (int controller = 0; controller < ST7066_MAX_CONTROLLERS; controller++) {
		struct st7066_frame *shadow = &script->pipeline.shadows[controller];

		if (part < ST7066_RAM_SIZE)
			memset16(&shadow->ram[part & ~3], ST7066_ANY, 4);
		else if (part % 2)
			shadow->shift = ST7066_ANY;
		else
			st7066_frame_forget(shadow);
	}
	if (failure)
		return failure;
	return paint_and_check(&script->last_paint, &script->pipeline);
}

static const char *run_action(struct script *script, enum script_action action, u8 argument)
{
	struct st7066_screen *screen = &script->pipeline.screen;
	const struct st7066_geometry *geometry = screen->geometry;
	unsigned int slot = argument % st7066_cgram_slots(st7066_cgram_is_tall(screen));
	unsigned int line_length = st7066_line_length(st7066_geometry_two_line(geometry));
	unsigned int possible_widths = line_length + 1 - geometry->columns;
	bool can_pan = st7066_geometry_can_pan(geometry);

	switch (action) {
	case SCRIPT_BYTE:
		write_bytes(script, &argument, 1);
		break;
	case SCRIPT_WRITER:
		script->writer = argument % SCRIPT_WRITERS;
		break;
	case SCRIPT_CLOSE:
		st7066_vt100_close(&script->files[argument % 2], screen);
		script->files[argument % 2] = (struct st7066_vt100){};
		break;
	case SCRIPT_DEFINE:
		define_glyph(screen, slot, argument);
		break;
	case SCRIPT_RELEASE:
		st7066_cgram_release(screen, slot);
		break;
	case SCRIPT_ROM:
		screen->rom = argument % ST7066_ROM_COUNT;
		break;
	case SCRIPT_WIDTH:
		if (can_pan)
			st7066_screen_set_width(screen, line_length - argument % possible_widths);
		break;
	case SCRIPT_PAN:
		if (can_pan)
			screen->shift = argument % line_length;
		break;
	case SCRIPT_ENTRY_MODE:
		set_entry_mode(screen, argument & 1, can_pan && argument & 2);
		break;
	case SCRIPT_DISPLAY:
		/* The display is on if bit 0 or 1 is set. Bits 2 and 3 style the cursor. */
		screen->display_on = argument % 4;
		st7066_screen_set_cursor_style(screen, argument / 4 % 4);
		break;
	case SCRIPT_REFRESH:
		return refresh(script, argument);
	case SCRIPT_ESCAPES:
		return send_escapes(&script->files[script->writer % 2], screen, slot, argument);
	default:
		return paint_and_check(&script->last_paint, &script->pipeline);
	}
	return NULL;
}

const char *script_run(const uint8_t *bytes, size_t count)
{
	const u8 *end = bytes + count;
	struct script script = {};
	const char *failure = NULL;
	struct glass glass;

	if (count < SCRIPT_HEADER)
		return NULL;
	glass = choose_glass(bytes[0], bytes[1], bytes[2]);
	/* The high four bits of the first byte choose the character ROM. */
	pipeline_init(&script.pipeline, &glass, bytes[0] / 16 % ST7066_ROM_COUNT);

	for (bytes += SCRIPT_HEADER; !failure; bytes += SCRIPT_ACTION_LENGTH) {
		const u8 *action = memchr(bytes, SCRIPT_ACTION_MARKER, end - bytes) ?: end;

		write_bytes(&script, bytes, action - bytes);
		failure = check_glyph_widths(&script.pipeline.screen);
		if (failure)
			break;
		bytes = action;
		if (end - bytes < SCRIPT_ACTION_LENGTH)
			return paint_and_check(&script.last_paint, &script.pipeline);
		failure = run_action(&script, bytes[1] % SCRIPT_ACTION_COUNT, bytes[2]);
	}
	return failure;
}
