// SPDX-License-Identifier: GPL-2.0-only
/*
 * Prints driver/text/unicode-tables.c. The argument is the folder that holds the Unicode
 * Character Database. driver/text/unicode-tables.h says what each table means.
 */
#include <ctype.h>
#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "ucd.h"

/* A line of output has room for this many characters after its tab. */
#define LINE_WIDTH		92

/* Each of these is the first code point after the part of Unicode that it names. */
#define ASCII_END		0x80
#define CYRILLIC_END		0x530
#define ARMENIAN_END		0x590
#define LETTERS_END		0x2000	/* The last accented letters are in Greek Extended. */
#define BASIC_PLANE_END		0x10000

#define FIRST_MARK		0x300
#define GRAVE			0x300
#define ACUTE			0x301
#define DOT_BELOW		0x323
#define COMBINING_SLASH		0x338
#define GREEK_CIRCUMFLEX	0x342
#define LAST_MARK		0x36f

/* These kanji are in the driver's font, so their circled forms can be shown too. */
#define DRAWN_KANJI		L"年月日火水木金土"

static int line_length;

static void begin_array(const char *declaration)
{
	printf("\n%s[] = {", declaration);
	/* Pretend that the line is full, so that the first row starts a new one. */
	line_length = LINE_WIDTH;
}

/* Print one row of an array. Rows share a line for as long as they fit. */
static void __attribute__((format(printf, 1, 2))) print_row(const char *format, ...)
{
	char text[LINE_WIDTH];
	va_list arguments;
	int length;

	va_start(arguments, format);
	length = vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);

	if (line_length + 1 + length > LINE_WIDTH) {
		printf("\n\t%s", text);
		line_length = length;
	} else {
		printf(" %s", text);
		line_length += 1 + length;
	}
}

static void end_array(void)
{
	printf("\n};\n\n");
}

static void end_range_table(const char *name)
{
	end_array();
	printf("const struct st7066_range_table st7066_%s = {\n", name);
	printf("\t.rows = %s,\n", name);
	printf("\t.count = ARRAY_SIZE(%s),\n", name);
	printf("\t.row_size = sizeof(*%s),\n", name);
	printf("};\n");
}

static bool within(uint32_t ch, uint32_t first, uint32_t last)
{
	return ch >= first && ch <= last;
}

static bool has_category(uint32_t ch, const char *category)
{
	return !strcmp(ucd[ch].category, category);
}

static bool is_letter(uint32_t ch)
{
	return ucd[ch].category[0] == 'L';
}

static bool is_zero_width(uint32_t ch)
{
	/* These categories are non-spacing marks, enclosing marks and format characters. */
	if (has_category(ch, "Mn") || has_category(ch, "Me") || has_category(ch, "Cf"))
		return !ucd[ch].prepended;	/* A prepended format character is visible. */

	return within(ch, 0x1160, 0x11ff) ||	/* Hangul vowels and final consonants */
	       within(ch, 0xd7b0, 0xd7ff) ||	/* the same, in Hangul Jamo Extended-B */
	       within(ch, 0x1f3fb, 0x1f3ff) ||	/* the skin tones of emoji */
	       ch == 0x2065 ||			/* reserved for an invisible character */
	       within(ch, 0xe0000, 0xe0fff);	/* tag characters, and reserved code points */
}

static void print_zero_width(void)
{
	begin_array("static const struct st7066_range zero_width");
	for (uint32_t ch = FIRST_MARK; ch < UCD_END; ch++) {
		uint32_t first = ch;

		if (!is_zero_width(ch))
			continue;
		while (is_zero_width(ch + 1))
			ch++;
		print_row("{ 0x%05x, 0x%05x },", first, ch);
	}
	end_range_table("zero_width");
}

/* Return true if @ch means exactly the same as another character and a combining mark. */
static bool is_accented(uint32_t ch)
{
	return !*ucd[ch].tag && within(ucd[ch].parts[1], FIRST_MARK, LAST_MARK) &&
	       !is_zero_width(ch);
}

static uint32_t compose(uint32_t base, uint32_t mark)
{
	for (uint32_t ch = 0; ch < BASIC_PLANE_END; ch++) {
		if (ucd[ch].parts[0] == base && ucd[ch].parts[1] == mark && is_accented(ch))
			return ch;
	}
	return 0;
}

static void print_compositions(void)
{
	begin_array("const struct st7066_composition st7066_compositions");
	for (uint32_t ch = 0; ch < LETTERS_END; ch++) {
		uint32_t base = ucd[ch].parts[0];
		uint32_t mark = ucd[ch].parts[1];
		uint32_t without_dot;

		if (!is_accented(ch))
			continue;
		print_row("{ 0x%04x, 0x%04x, 0x%04x },", ch, base, mark);

		/*
		 * Unicode spells the Vietnamese ệ as ẹ and a circumflex. People also type it
		 * as ê and a dot below, so such a letter gets a second row.
		 */
		if (!is_accented(base) || ucd[base].parts[1] != DOT_BELOW)
			continue;
		without_dot = compose(ucd[base].parts[0], mark);
		if (without_dot)
			print_row("{ 0x%04x, 0x%04x, 0x%04x },", ch, without_dot, DOT_BELOW);
	}
	end_array();
	printf("const size_t st7066_composition_count = ARRAY_SIZE(st7066_compositions);\n");
}

/* Return the sign that is @ch with a slash through it, such as ≠ for =, or 0. */
static uint32_t negation_of(uint32_t ch)
{
	bool is_arrow_or_operator = within(ch, 0x2190, 0x22ff);

	if (ch >= ASCII_END && !is_arrow_or_operator)
		return 0;
	return compose(ch, COMBINING_SLASH);
}

/*
 * Return true if @ch is in a part of Unicode where the driver can show some characters. The
 * driver shows any other character as "?", so a row that led to one would be of no use.
 */
static bool might_be_shown(uint32_t ch)
{
	return ch < ARMENIAN_END ||
	       within(ch, 0x1e00, 0x3002) ||	/* more letters, symbols, and the signs 、。 */
	       (ch < BASIC_PLANE_END && wcschr(DRAWN_KANJI, ch));
}

/* Return the ASCII letter in a symbol such as 🅐, or in one half of a flag, or else 0. */
static uint32_t enclosed_letter(uint32_t ch)
{
	const char *name = ucd[ch].name;
	const char *ending;
	char letter;

	/* The category is "symbol, other", and the name ends like "... LETTER A". */
	if (!has_category(ch, "So") || !(strstr(name, "LATIN") || strstr(name, "REGIONAL")))
		return 0;
	ending = strstr(name, " LETTER ");
	if (!ending || strlen(ending) != strlen(" LETTER A"))
		return 0;

	letter = ending[strlen(" LETTER ")];
	return strstr(name, "SMALL") ? tolower(letter) : letter;
}

/* Return the ASCII digit in a symbol such as ❾ or ⑶, or else 0. */
static uint32_t enclosed_digit(uint32_t ch)
{
	/* Enclosed Alphanumerics to Dingbats, and Enclosed Alphanumeric Supplement onwards. */
	bool is_in_symbol_blocks = within(ch, 0x2460, 0x27bf) || ch >= 0x1f100;

	/* The category is "number, other". */
	if (!is_in_symbol_blocks || !has_category(ch, "No") || !strstr(ucd[ch].name, "DIGIT"))
		return 0;
	return ucd[ch].digit;
}

/*
 * Return the plain form of a styled letter or digit, or else 0. This also covers a character
 * that Unicode defines as a duplicate of another, such as the Kelvin sign and K.
 */
static uint32_t plain_form_of(uint32_t ch)
{
	const struct character *c = &ucd[ch];
	bool has_one_part = c->parts[0] && !c->parts[1];

	if (has_one_part && !is_zero_width(ch) &&
	    (!*c->tag || strstr("<font> <circle> <wide> <small>", c->tag)))
		return might_be_shown(c->parts[0]) ? c->parts[0] : 0;

	return enclosed_letter(ch) ?: enclosed_digit(ch);
}

static void print_styles(void)
{
	begin_array("static const struct st7066_styled_range styles");
	for (uint32_t ch = 0; ch < UCD_END; ch++) {
		uint32_t first_plain = plain_form_of(ch);
		uint32_t first = ch;

		if (!first_plain)
			continue;
		while (plain_form_of(ch + 1) == plain_form_of(ch) + 1)
			ch++;
		print_row("{ { 0x%05x, 0x%05x }, 0x%04x },", first, ch, first_plain);
	}
	end_range_table("styles");
}

static const char *script_of(uint32_t ch)
{
	static const char *const scripts[] = { "LATIN", "GREEK", "CYRILLIC", NULL };

	if (!is_letter(ch))
		return NULL;
	for (size_t i = 0; scripts[i]; i++) {
		if (!strncmp(ucd[ch].name, scripts[i], strlen(scripts[i])))
			return scripts[i];
	}
	return NULL;
}

/*
 * Return the simpler letter that the name of @ch refers to, or 0. For example, "B WITH HOOK"
 * and "B BAR" both lead to B, and "OPEN O" leads to O.
 */
static uint32_t letter_in_name(uint32_t ch)
{
	const char *letter_case = strstr(ucd[ch].name, "CAPITAL") ? "CAPITAL" : "SMALL";
	char name[128], wanted[160];
	char *suffix;

	snprintf(name, sizeof(name), "%s", ucd[ch].name);
	suffix = strstr(name, " WITH ");
	if (suffix)
		*suffix = '\0';
	suffix = strrchr(name, ' ');
	if (!strcmp(suffix, " BAR"))
		*suffix = '\0';

	/* Drop words from the start of the name until the rest names another letter. */
	for (char *words = strchr(name, ' '); words; words = strchr(words + 1, ' ')) {
		snprintf(wanted, sizeof(wanted), "%s %s LETTER%s",
			 script_of(ch), letter_case, words);
		for (uint32_t other = 0; other < CYRILLIC_END; other++) {
			if (other != ch && ucd[other].name && !strcmp(ucd[other].name, wanted))
				return other;
		}
	}
	return 0;
}

/*
 * Return true for the letters that only phonetics and historical texts use. The gaps between
 * these ranges keep small capitals and raised letters, which people use to decorate titles.
 */
static bool is_specialist_letter(uint32_t ch)
{
	return within(ch, 0x1c80, 0x1c8f) ||	/* Cyrillic Extended-C */
	       within(ch, 0x1d66, 0x1d9b) ||	/* in Phonetic Extensions and its supplement */
	       within(ch, 0x1da1, 0x1dba) ||	/* in Phonetic Extensions Supplement */
	       within(ch, 0xa640, 0xa72f) ||	/* Cyrillic Extended-B, into Latin Extended-D */
	       within(ch, 0xa732, 0xa78a) ||	/* in Latin Extended-D */
	       within(ch, 0xa7ba, 0xabff);	/* from Latin Extended-D to past Extended-E */
}

/* Return the simpler character that the table "bases" should have for @ch, as o for ø, or 0. */
static uint32_t base_of(uint32_t ch)
{
	const struct character *c = &ucd[ch];
	bool is_ancient_greek = within(ch, 0x1f00, 0x1fff) && script_of(ch);
	uint32_t first = c->parts[0];
	uint32_t mark = c->parts[1];

	if (ch < ASCII_END || plain_form_of(ch) || is_specialist_letter(ch))
		return 0;

	/* Modern Greek has no breathing marks, and writes the acute for all three old accents. */
	if (is_ancient_greek && (mark == GRAVE || mark == ACUTE || mark == GREEK_CIRCUMFLEX))
		return compose(is_accented(first) ? ucd[first].parts[0] : first, ACUTE);

	/* The table of compositions already gives the base of an accented letter. */
	if (is_accented(ch))
		return 0;

	/* A raised or lowered character becomes a normal one, and a ligature its first letter. */
	if (first && is_letter(ch) && script_of(first))
		return first;
	if (first && !mark && first < ASCII_END && strstr("<super> <sub> <compat>", c->tag))
		return first;

	return script_of(ch) ? letter_in_name(ch) : 0;
}

/*
 * Return the other case of a letter, or 0. The two letters must lead back to each other.
 * That excludes the Turkish ı, because the small form of its capital I is i.
 */
static uint32_t other_case_of(uint32_t ch)
{
	bool is_latin_additional = within(ch, 0x1e00, 0x1eff);
	uint32_t other = ucd[ch].other_case;

	if (ch < ASCII_END || (ch >= CYRILLIC_END && !is_latin_additional) || !script_of(ch))
		return 0;
	if (other >= LETTERS_END || ucd[other].other_case != ch)
		return 0;
	return other;
}

static void print_cases(void)
{
	begin_array("static const struct st7066_case_range cases");
	for (uint32_t ch = 0; ch < LETTERS_END; ch++) {
		uint32_t first_other_case = other_case_of(ch);
		uint32_t first = ch;

		if (!first_other_case)
			continue;

		if (first_other_case == first + 1) {
			/* Capitals and small letters alternate here, so take two at a time. */
			ch++;
			while (other_case_of(ch + 1) == ch + 2)
				ch += 2;
			print_row("{ { 0x%04x, 0x%04x }, ST7066_ALTERNATING },", first, ch);
		} else {
			while (other_case_of(ch + 1) == other_case_of(ch) + 1)
				ch++;
			print_row("{ { 0x%04x, 0x%04x }, 0x%04x },", first, ch, first_other_case);
		}
	}
	end_range_table("cases");
}

/* Print a table with a pair for each character for which @value_of does not return 0. */
static void print_pair_table(const char *name, uint32_t (*value_of)(uint32_t ch))
{
	char declaration[LINE_WIDTH];

	snprintf(declaration, sizeof(declaration), "static const struct st7066_pair %s", name);
	begin_array(declaration);
	for (uint32_t ch = 0; ch < BASIC_PLANE_END; ch++) {
		uint32_t value = value_of(ch);

		if (value && value < BASIC_PLANE_END)
			print_row("{ 0x%04x, 0x%04x },", ch, value);
	}
	end_array();
	printf("const struct st7066_pair_table st7066_%s = {\n", name);
	printf("\t.rows = %s,\n", name);
	printf("\t.count = ARRAY_SIZE(%s),\n", name);
	printf("};\n");
}

int main(int argc, char **argv)
{
	if (argc != 2)
		errx(2, "usage: generate /usr/share/unicode");
	ucd_read(argv[1]);

	/* The SPDX line is split, so that licence scanners do not take it for this file's own. */
	printf("// %s-License-Identifier: GPL-2.0-only\n", "SPDX");
	printf("/*\n"
	       " * Facts about Unicode characters. unicode-tables.h describes each table.\n"
	       " *\n"
	       " * Do not edit this file. scripts/unicode/run.sh generates it from the Unicode\n"
	       " * Character Database %s, which is by Unicode, Inc.\n"
	       " */\n"
	       "#include \"text/unicode-tables.h\"\n", ucd_version);
	print_zero_width();
	print_compositions();
	print_pair_table("negations", negation_of);
	print_styles();
	print_pair_table("bases", base_of);
	print_cases();
	return fclose(stdout) ? 1 : 0;
}
