// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decodes the driver's two OSC (operating system command) strings. They let a program that
 * cannot call ioctl(), such as a shell script, define a glyph or set the backlight:
 *
 *   ESC ] 7066;glyph;SLOT;ROWS BEL
 *   ESC ] 7066;backlight;LEVEL BEL
 *
 * SLOT and LEVEL are decimal, and ROWS has two hex digits for each row of dots. A glyph string
 * with no ROWS releases the slot.
 *
 * Each character is decoded as it arrives, so a string of any length needs no buffer. A
 * write cannot report a bad sequence, so an unknown or malformed string is ignored.
 */
#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "compat_hex.h"
#include "terminal/cgram.h"
#include "terminal/osc.h"
#include "terminal/parser.h"

#define ST7066_OSC_DIGITS_PER_ROW	2

/*
 * The next three functions each take one character of their part of the string, and return the
 * part that the next character will belong to.
 */
static enum st7066_osc_part st7066_osc_prefix(struct st7066_osc *osc, u8 byte)
{
	osc->prefix[osc->length++] = byte;
	if (!strcmp(osc->prefix, ST7066_OSC_GLYPH))
		return ST7066_OSC_SLOT;
	if (!strcmp(osc->prefix, ST7066_OSC_BACKLIGHT))
		return ST7066_OSC_LEVEL;
	return osc->length < sizeof(osc->prefix) - 1 ? ST7066_OSC_PREFIX : ST7066_OSC_IGNORED;
}

static enum st7066_osc_part st7066_osc_number(struct st7066_osc *osc, u8 byte)
{
	unsigned int number = osc->number * 10 + byte - '0';

	if (byte == ';' && osc->length && osc->part == ST7066_OSC_SLOT)
		return ST7066_OSC_ROWS;
	if (!isdigit(byte) || number > U8_MAX)
		return ST7066_OSC_IGNORED;

	osc->number = number;
	osc->length = 1;
	return osc->part;
}

static enum st7066_osc_part st7066_osc_rows(struct st7066_osc *osc, u8 byte)
{
	unsigned int row = osc->length / ST7066_OSC_DIGITS_PER_ROW;

	/* Spaces are allowed between rows, but not between the digits of a row. */
	if (byte == ' ' && osc->length % ST7066_OSC_DIGITS_PER_ROW == 0)
		return ST7066_OSC_ROWS;
	if (!isxdigit(byte) || row == ST7066_GLYPH_ROWS_MAX)
		return ST7066_OSC_IGNORED;

	/*
	 * A row has five dots, so drop its top three bits, as the controller does. Glyphs that
	 * were written for LCD libraries often have rows of ff, and a write cannot report an error.
	 */
	osc->rows[row] = (osc->rows[row] << 4 | hex_to_bin(byte)) & ST7066_GLYPH_ROW_MASK;
	osc->length++;
	return ST7066_OSC_ROWS;
}

void st7066_osc_add(struct st7066_osc *osc, u32 ch)
{
	enum st7066_osc_part next;

	if (osc->part == ST7066_OSC_IGNORED || ch >= ASCII_DEL)
		next = ST7066_OSC_IGNORED;
	else if (osc->part == ST7066_OSC_PREFIX)
		next = st7066_osc_prefix(osc, ch);
	else if (osc->part == ST7066_OSC_ROWS)
		next = st7066_osc_rows(osc, ch);
	else
		next = st7066_osc_number(osc, ch);

	if (next != osc->part)
		osc->length = 0;
	osc->part = next;
}

static void st7066_osc_glyph(const struct st7066_osc *osc, struct st7066_screen *screen,
			     unsigned int digits)
{
	if (digits % ST7066_OSC_DIGITS_PER_ROW || !st7066_cgram_has_slot(screen, osc->number) ||
	    !st7066_cgram_fits(screen, osc->rows))
		return;

	if (digits)
		st7066_cgram_define(screen, osc->number, osc->rows);
	else
		st7066_cgram_release(screen, osc->number);
}

void st7066_osc_execute(const struct st7066_osc *osc, struct st7066_screen *screen,
			struct st7066_effects *effects)
{
	if (osc->part == ST7066_OSC_ROWS)
		st7066_osc_glyph(osc, screen, osc->length);
	else if (osc->part == ST7066_OSC_SLOT && osc->length)
		st7066_osc_glyph(osc, screen, 0);
	else if (osc->part == ST7066_OSC_LEVEL && osc->length)
		st7066_effects_set_brightness(effects, osc->number);
}
