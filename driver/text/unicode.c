// SPDX-License-Identifier: GPL-2.0-only
/*
 * Joins Unicode letters with their accents, takes them apart again, and works out how many
 * cells of the display a character takes: none, one or two.
 *
 * A voiced Japanese kana such as ガ is in no character ROM. It takes two cells: the plain
 * kana カ, and the voicing mark ゛.
 */
#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "text/unicode-tables.h"
#include "text/unicode.h"

#define SOFT_HYPHEN		0x00ad
#define GREEK_FIRST		0x0370
#define CYRILLIC_LAST_LETTER	0x0481	/* Cyrillic's combining marks come after this. */

/*
 * These are combining marks. Every mark in st7066_compositions is in the range from
 * FIRST_ACCENT to LAST_ACCENT.
 */
#define FIRST_ACCENT		0x0300
#define ACUTE			0x0301
#define DIAERESIS		0x0308
#define COMBINING_SLASH		0x0338
#define DIAERESIS_AND_ACUTE	0x0344
#define LAST_ACCENT		0x0345

/* Japanese has two voicing marks. Each has a combining form, and a form that takes a cell. */
#define COMBINING_VOICED	0x3099
#define COMBINING_SEMI_VOICED	0x309a
#define VOICED			0x309b	/* ゛ */
#define SEMI_VOICED		0x309c	/* ゜ */

#define FIRST_VOICED_HIRAGANA	0x304c	/* が */
#define LAST_VOICED_HIRAGANA	0x3094	/* ゔ */
#define VOICED_HIRAGANA_REPEAT	0x309e	/* ゞ */
#define VOICED_KATAKANA_REPEAT	0x30fe	/* ヾ */

/* Adding this to a hiragana gives the katakana for the same sound. */
#define HIRAGANA_TO_KATAKANA	0x60

/**
 * struct st7066_voicing - voiced katakana that are evenly spaced in Unicode
 * @first: the first of them
 * @last: the last of them
 * @step: the distance from each one to the next
 * @offset: subtracting this from a voiced kana gives the plain kana
 * @mark: the voicing mark that is shown after the plain kana
 */
struct st7066_voicing {
	u16 first;
	u16 last;
	u8 step;
	u8 offset;
	u16 mark;
};

static const struct st7066_voicing voicings[] = {
	/* ガ to ヂ */
	{ .first = 0x30ac, .last = 0x30c2, .step = 2, .offset = 1, .mark = VOICED },
	/* ヅ to ド */
	{ .first = 0x30c5, .last = 0x30c9, .step = 2, .offset = 1, .mark = VOICED },
	/* バ to ボ */
	{ .first = 0x30d0, .last = 0x30dc, .step = 3, .offset = 1, .mark = VOICED },
	/* パ to ポ */
	{ .first = 0x30d1, .last = 0x30dd, .step = 3, .offset = 2, .mark = SEMI_VOICED },
	/* ヴ */
	{ .first = 0x30f4, .last = 0x30f4, .step = 1, .offset = 78, .mark = VOICED },
	/* ヷ to ヺ */
	{ .first = 0x30f7, .last = 0x30fa, .step = 1, .offset = 8, .mark = VOICED },
	/* ヾ */
	{ .first = 0x30fe, .last = 0x30fe, .step = 1, .offset = 1, .mark = VOICED },
};

bool st7066_unicode_is_zero_width(u32 ch)
{
	/* Latin, Greek and Cyrillic letters are the common case, and need no search. */
	if (ch < FIRST_ACCENT)
		return ch == SOFT_HYPHEN;
	if (ch >= GREEK_FIRST && ch <= CYRILLIC_LAST_LETTER)
		return false;

	return st7066_find_range(&st7066_zero_width, ch);
}

/*
 * This search is linear, because the table is sorted by result, for st7066_unicode_base().
 * That function can run for every paint, but composing is needed only when a combining mark is
 * written.
 */
static u32 find_composition(u32 base, u32 mark)
{
	size_t i;

	for (i = 0; i < st7066_composition_count; i++) {
		const struct st7066_composition *row = &st7066_compositions[i];

		if (row->base == base && row->mark == mark)
			return row->result;
	}
	return 0;
}

/* Return the one character that @base and the combining @mark make, or 0 if none is known. */
u32 st7066_unicode_compose(u32 base, u32 mark)
{
	if (mark < FIRST_ACCENT || mark > LAST_ACCENT)
		return 0;
	/* A slash negates a sign, so that = becomes ≠. */
	if (mark == COMBINING_SLASH)
		return st7066_find_value(&st7066_negations, base);

	/* Unicode defines this mark as two others, one after the other. */
	if (mark == DIAERESIS_AND_ACUTE)
		return find_composition(find_composition(base, DIAERESIS), ACUTE);

	return find_composition(base, mark);
}

/* Return @ch with one accent, hook or stroke removed, or 0 if it has none. */
u32 st7066_unicode_base(u32 ch)
{
	const struct st7066_composition *row;
	u32 base = st7066_find_value(&st7066_bases, ch);

	if (base)
		return base;

	row = bsearch(&ch, st7066_compositions, st7066_composition_count, sizeof(*row),
		      st7066_compare_characters);
	return row ? row->base : 0;
}

/* Return the capital of a small letter, or the reverse. ASCII and all else give 0. */
u32 st7066_unicode_other_case(u32 ch)
{
	const struct st7066_case_range *row = st7066_find_range(&st7066_cases, ch);
	u32 index;

	if (!row)
		return 0;

	index = ch - row->range.first;
	/* In an alternating range, each capital is followed by its small letter: ĀāĂă. */
	if (row->first_other_case == ST7066_ALTERNATING)
		return index % 2 == 0 ? ch + 1 : ch - 1;
	return row->first_other_case + index;
}

static const struct st7066_voicing *find_voicing(u32 ch)
{
	unsigned int i;

	if (ch < FIRST_VOICED_HIRAGANA || ch > VOICED_KATAKANA_REPEAT)
		return NULL;

	/* Hiragana are in the same order as katakana, but they have nothing like ヷ to ヺ. */
	if (ch <= LAST_VOICED_HIRAGANA || ch == VOICED_HIRAGANA_REPEAT)
		ch += HIRAGANA_TO_KATAKANA;

	for (i = 0; i < ARRAY_SIZE(voicings); i++) {
		const struct st7066_voicing *voicing = &voicings[i];

		if (ch >= voicing->first && ch <= voicing->last &&
		    (ch - voicing->first) % voicing->step == 0)
			return voicing;
	}
	return NULL;
}

/* Store in @cells the one or two characters that show @ch, and return how many there are. */
unsigned int st7066_unicode_expand(u32 ch, u32 cells[2])
{
	const struct st7066_voicing *voicing = find_voicing(ch);

	if (voicing) {
		cells[0] = ch - voicing->offset;
		cells[1] = voicing->mark;
		return 2;
	}

	if (ch == COMBINING_VOICED)
		cells[0] = VOICED;
	else if (ch == COMBINING_SEMI_VOICED)
		cells[0] = SEMI_VOICED;
	else
		cells[0] = ch;
	return 1;
}

/*
 * Store in @cells the new cells that @ch adds to a row, and return how many there are. A
 * combining mark adds none, but is merged into *@previous if the two make a known character.
 * Any other character of zero width is dropped. @previous can be NULL.
 */
unsigned int st7066_unicode_to_cells(u32 ch, u32 *previous, u32 cells[2])
{
	unsigned int count = st7066_unicode_expand(ch, cells);
	u32 composed;

	if (!st7066_unicode_is_zero_width(cells[0]))
		return count;

	composed = previous ? st7066_unicode_compose(*previous, cells[0]) : 0;
	if (composed)
		*previous = composed;
	return 0;
}
