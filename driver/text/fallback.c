// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses the fallback for a character that cannot be shown.
 *
 * Every character can be simplified to another one: й becomes и, and и becomes u. A
 * character with no better replacement becomes '?'. These steps never form a cycle, and
 * they always reach ASCII that every character ROM has. The loops in this file rely on that.
 *
 * Braille patterns are mostly used to draw plots, so they have rules of their own.
 */
#include <linux/bitops.h>
#include <linux/minmax.h>

#include "text/fallback.h"
#include "text/font.h"
#include "text/lookalike.h"
#include "text/rom.h"
#include "text/unicode.h"

#define HIRAGANA_FIRST		0x3041	/* ぁ */
#define HIRAGANA_LAST		0x3096	/* ゖ */
#define KATAKANA_FIRST		0x30a1	/* ァ */

/* A braille pattern has four rows of two dots. These masks select rows of it. */
#define BRAILLE_TOP_ROW		0x09
#define BRAILLE_MIDDLE_ROWS	0x36
#define BRAILLE_BOTTOM_ROW	0xc0

/* A braille pattern with at least this many of its eight dots looks solid. */
#define BRAILLE_SOLID_DOTS	6

/* One braille pattern never replaces another if more dots than this differ. */
#define BRAILLE_MAX_WRONG_DOTS	2

/* Replace *@ch with the next simpler character, and return the loss of that one step. */
static enum st7066_loss simplify(u32 *ch)
{
	/* The tables list only one character of each group of look-alikes. */
	u32 from = st7066_lookalike(*ch);
	enum st7066_loss loss;

	/* No ROM has hiragana. Unicode lists katakana in the same order. */
	if (from >= HIRAGANA_FIRST && from <= HIRAGANA_LAST) {
		*ch = from - HIRAGANA_FIRST + KATAKANA_FIRST;
		return ST7066_LOSS_SLIGHT;
	}

	for (loss = ST7066_LOSS_SLIGHT; loss < ST7066_LOSS_TOTAL; loss++) {
		*ch = st7066_find_value(&st7066_simplifications[loss], from);
		if (*ch)
			return loss;
	}

	*ch = st7066_unicode_base(from);
	if (*ch)
		return ST7066_LOSS_MARK;

	*ch = '?';
	return ST7066_LOSS_TOTAL;
}

/*
 * Return the ROM code or else the glyph ID for @ch, or for the first simpler character that
 * has one. This assumes that a slot is free.
 */
u16 st7066_fallback_nearest(enum st7066_rom rom, u32 ch)
{
	for (;;) {
		u16 glyph;
		u8 code;

		code = st7066_rom_find(rom, ch);
		if (code)
			return code;

		glyph = st7066_font_find(ch);
		if (glyph)
			return glyph;

		simplify(&ch);
	}
}

/* Choose punctuation at about the height of the dots, so that a plot keeps its outline. */
static u8 punctuation_for_braille(u8 braille)
{
	if (hweight8(braille) >= BRAILLE_SOLID_DOTS)
		return '#';
	if (braille & BRAILLE_TOP_ROW)
		return braille & BRAILLE_BOTTOM_ROW ? ':' : '\'';
	if (braille & BRAILLE_BOTTOM_ROW)
		return braille & BRAILLE_MIDDLE_ROWS ? ',' : '_';
	return '-';
}

static void keep_best_code(struct st7066_fallbacks *fallbacks, u8 code, enum st7066_loss loss)
{
	if (code && loss <= fallbacks->loss) {
		fallbacks->code = code;
		fallbacks->loss = loss;
	}
}

struct st7066_fallbacks st7066_fallbacks_for(enum st7066_rom rom, u16 glyph)
{
	struct st7066_fallbacks fallbacks = { .glyph = glyph, .loss = ST7066_LOSS_TOTAL };
	enum st7066_loss loss = ST7066_LOSS_SLIGHT;
	u32 ch = st7066_font_character(glyph);
	u8 braille = st7066_font_braille(glyph);
	u8 code;

	if (braille) {
		fallbacks.code = st7066_rom_find(rom, punctuation_for_braille(braille));
		fallbacks.loss = ST7066_LOSS_WRONG;
		return fallbacks;
	}

	fallbacks.other_case = st7066_font_find(st7066_unicode_other_case(ch));

	/*
	 * Simplify the character until the ROM has it. Before each step, try its other case
	 * too, which might lose less. The loss of several steps is the loss of the worst
	 * one.
	 */
	do {
		enum st7066_loss step_loss;

		code = st7066_rom_find(rom, st7066_unicode_other_case(ch));
		keep_best_code(&fallbacks, code, loss);

		step_loss = simplify(&ch);
		loss = max(loss, step_loss);
		if (!fallbacks.base && loss <= ST7066_LOSS_MARK)
			fallbacks.base = st7066_font_find(ch);

		code = st7066_rom_find(rom, ch);
		keep_best_code(&fallbacks, code, loss);
	} while (!code);

	return fallbacks;
}

/*
 * @shown is 0 for a glyph that is not braille. A sparse pattern is easily spoiled, so the dots
 * that differ may number at most half of those that are wanted.
 */
static enum st7066_loss braille_loss(u8 wanted, u8 shown)
{
	unsigned int wrong = hweight8(wanted ^ shown);

	if (!shown || wrong > BRAILLE_MAX_WRONG_DOTS || 2 * wrong > hweight8(wanted))
		return ST7066_LOSS_TOTAL;
	return wrong == 1 ? ST7066_LOSS_MARK : ST7066_LOSS_ROUGH;
}

/* Return the loss of showing the glyph @shown in place of fallbacks->glyph. */
enum st7066_loss st7066_fallback_loss(const struct st7066_fallbacks *fallbacks, u16 shown)
{
	u8 braille = st7066_font_braille(fallbacks->glyph);

	if (shown == fallbacks->glyph)
		return ST7066_LOSS_NONE;
	if (shown == fallbacks->other_case)
		return ST7066_LOSS_SLIGHT;
	if (shown == fallbacks->base)
		return ST7066_LOSS_MARK;
	if (braille)
		return braille_loss(braille, st7066_font_braille(shown));
	return ST7066_LOSS_TOTAL;
}
