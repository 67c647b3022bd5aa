// SPDX-License-Identifier: GPL-2.0-only
/*
 * Shows real text on the simulated display: the Latin, Greek and Cyrillic letters of Unicode,
 * and the names of days, months, countries and languages in Debian's locales.
 *
 * Unicode can spell é as one character, or as e and a combining accent. The first form is
 * called NFC, and the second is called NFD. Both must look the same on the display.
 *
 * A struct pipeline is the driver's terminal and renderer, connected to a simulated controller.
 */
#include <glob.h>
#include <wchar.h>

#include "kselftest_harness.h"

#include "invariants.h"
#include "terminal/view.h"
#include "text/rom.h"
#include "text/unicode.h"
#include "ucd.h"

#define TEXT_MAX	256
#define NAMES_MAX	128
#define TIME_LIMIT_S	300

/* The display that show() uses has this many columns. */
#define COLUMNS		40
#define ALL_SLOTS	0xff

#define GREEK_FIRST		0x0370
#define PUNCTUATION_FIRST	0x2000
#define PUNCTUATION_LAST	0x206f

FIXTURE(unicode) {
};

FIXTURE_SETUP(unicode)
{
	ucd_read("/usr/share/unicode");
}

FIXTURE_TEARDOWN(unicode)
{
}

/* Return true for Latin, Greek and Cyrillic, and for the marks and punctuation that they use. */
static bool is_supported(u32 ch)
{
	static const char *const scripts[] = { "LATIN", "GREEK", "CYRILLIC", "MODIFIER" };

	for (size_t i = 0; ucd[ch].name && i < ARRAY_SIZE(scripts); i++) {
		if (!strncmp(ucd[ch].name, scripts[i], strlen(scripts[i])))
			return true;
	}
	return ch < GREEK_FIRST || (ch >= PUNCTUATION_FIRST && ch <= PUNCTUATION_LAST);
}

static bool all_pass(bool (*test)(u32 ch), const wchar_t *text)
{
	while (*text && test(*text))
		text++;
	return !*text;
}

static bool takes_a_cell(u32 ch)
{
	return !st7066_unicode_is_zero_width(ch);
}

/* Return true if the NFD of @ch has more than one character that takes a cell. */
static bool has_spacing_part(u32 ch)
{
	const u32 *parts = ucd[ch].parts;

	return !*ucd[ch].tag && parts[1] && (takes_a_cell(parts[1]) || has_spacing_part(parts[0]));
}

/* Append the NFD of @ch to @text. */
static void decompose(wchar_t *text, u32 ch)
{
	unsigned int class = ucd[ch].combining_class;
	size_t at = wcslen(text);

	if (ucd[ch].parts[0] && !*ucd[ch].tag) {
		for (int i = 0; i < 2 && ucd[ch].parts[i]; i++)
			decompose(text, ucd[ch].parts[i]);
		return;
	}

	/* NFD sorts the marks on a letter by their combining class. A letter has class 0. */
	text[at + 1] = 0;
	while (at > 0 && class && ucd[text[at - 1]].combining_class > class) {
		text[at] = text[at - 1];
		at--;
	}
	text[at] = ch;
}

/* Return @text as UTF-8, in a buffer that the next call overwrites. */
static const char *utf8(const wchar_t *text)
{
	static char bytes[TEXT_MAX * ST7066_UTF8_MAX + 1];
	size_t length = 0;

	while (*text)
		length += encode_utf8(*text++, bytes + length);
	bytes[length] = '\0';
	return bytes;
}

static void show(struct pipeline *pipeline, enum st7066_rom rom, const wchar_t *text)
{
	pipeline_init(pipeline, glass_find("40x2"), rom);
	pipeline_write(pipeline, utf8(text));
	pipeline_paint(pipeline);
}

static bool has_question_mark(const struct pipeline *pipeline)
{
	return memchr(pipeline->board.controllers[0].ddram, '?', CONTROLLER_DDRAM);
}

/* @pipeline shows @text. Return true if the NFD of @text leaves a controller in the same state. */
static bool is_the_same_in_nfd(const struct pipeline *pipeline, const wchar_t *text)
{
	const struct controller *controller = &pipeline->board.controllers[0];
	wchar_t nfd[TEXT_MAX] = L"";
	struct pipeline other;

	while (*text)
		decompose(nfd, *text++);
	show(&other, pipeline->screen.rom, nfd);
	return !memcmp(controller->ddram, other.board.controllers[0].ddram,
		       sizeof(controller->ddram)) &&
	       !memcmp(controller->cgram, other.board.controllers[0].cgram,
		       sizeof(controller->cgram));
}

static bool reads_back(const struct pipeline *pipeline, const wchar_t *text)
{
	u8 view[ST7066_VIEW_MAX];

	st7066_view_text(&pipeline->screen, view);
	return !memcmp(view, utf8(text), strlen(utf8(text)));
}

/* Each letter is shown with all glyph slots free, and then with all of them taken by the user. */
TEST_F_TIMEOUT(unicode, no_letter_is_a_question_mark, TIME_LIMIT_S)
{
	static const u32 blocks[][2] = {
		{ 0xa0, 0x2af }, { 0x370, 0x52f }, { 0x1e00, 0x1fff }, { 0x2c60, 0x2c7f },
		{ L'Ꞌ', L'Ɦ' }, { L'Ɜ', L'ꞷ' },
	};
	unsigned int letters = 0;
	struct pipeline pipeline;

	for (size_t i = 0; i < ARRAY_SIZE(blocks); i++) {
		for (u32 ch = blocks[i][0]; ch <= blocks[i][1]; ch++) {
			/* The driver leaves out the sinological dot and old Volapük letters. */
			if (ucd[ch].category[0] != 'L' || !is_supported(ch) ||
			    wcschr(L"ꞏꞜꞝꞞꞟ", ch))
				continue;
			letters++;
			for (int rom = 0; rom < ST7066_ROM_COUNT; rom++) {
				show(&pipeline, rom, (wchar_t[]){ ch, 0 });
				EXPECT_FALSE(has_question_mark(&pipeline))
					TH_LOG("U+%04X", ch);
				pipeline.screen.defined = ALL_SLOTS;
				pipeline_paint(&pipeline);
				EXPECT_FALSE(has_question_mark(&pipeline))
					TH_LOG("U+%04X with no slot", ch);
			}
		}
	}
	EXPECT_GT(letters, 1400U);
}

TEST_F_TIMEOUT(unicode, every_character_is_the_same_in_nfd, TIME_LIMIT_S)
{
	unsigned int tried = 0;
	struct pipeline pipeline;

	for (u32 ch = 0; ch < UCD_END; ch++) {
		const wchar_t text[] = { ' ', ch, '!', 0 };

		/* In scripts that are not drawn, a spacing vowel is a question mark of its own. */
		if (!ucd[ch].parts[0] || *ucd[ch].tag || has_spacing_part(ch))
			continue;
		tried++;
		for (int rom = 0; rom < ST7066_ROM_COUNT; rom++) {
			show(&pipeline, rom, text);
			EXPECT_TRUE(is_the_same_in_nfd(&pipeline, text))
				TH_LOG("U+%04X on %s", ch, st7066_rom_names[rom]);
		}
	}
	EXPECT_GT(tried, 1900U);

	/* A Hangul syllable in NFD is three characters, but must still take one cell. */
	show(&pipeline, ST7066_ROM_0A, L"\u1112\u1161\u11ab!");
	EXPECT_EQ(0, memcmp("?! ", pipeline.board.controllers[0].ddram, 3));
}

struct names {
	wchar_t text[NAMES_MAX][TEXT_MAX / 4];
	unsigned int count;
};

/*
 * Read a string of a locale file, from just after its opening quote, and return the position of
 * its closing quote. The file may write é as <U00E9>. The string is added to @names only if
 * the driver supports its script.
 */
static char *read_name(struct names *names, char *next)
{
	wchar_t *name = names->text[names->count];
	struct st7066_utf8 state = {};
	u32 text[ST7066_UTF8_MAX];
	size_t length = 0;

	for (; *next && *next != '"' && length + 1 < ARRAY_SIZE(names->text[0]); next++) {
		if (!strncmp(next, "<U", 2))
			name[length++] = strtoul(next + 2, &next, 16);
		else if (!strncmp(next, "/\n", 2))
			next++;
		else if (st7066_utf8_decode(&state, *next, text))
			name[length++] = text[0];
	}
	name[length] = 0;
	if (length && all_pass(is_supported, name) && !wcschr(name, '?') &&
	    names->count + 1 < NAMES_MAX)
		names->count++;
	return strchrnul(next, '"');
}

/* Return the first place in @source where @keyword is followed by a blank, or NULL. */
static char *find_keyword(char *source, const char *keyword)
{
	char *found = strstr(source, keyword);

	while (found && !isblank(found[strlen(keyword)]))
		found = strstr(found + 1, keyword);
	return found;
}

/* Read each quoted string on the line that starts at @next. A final slash continues the line. */
static void read_line_of_names(struct names *names, char *next)
{
	for (; *next; next++) {
		if (*next == '\n' && next[-1] != '/')
			return;
		if (*next == '"')
			next = read_name(names, next + 1);
		if (!*next)
			return;
	}
}

/* Read the names of the days, the months, the country and the language from a locale file. */
static void read_names(struct names *names, const char *path)
{
	static const char *const keywords[] = {
		"\nday", "\nabday", "\nmon", "\nabmon", "\nalt_mon",
		"\ncountry_name", "\nlang_name",
	};
	FILE *file = fopen(path, "r");
	char *source = NULL;
	size_t size;

	if (!file || getdelim(&source, &size, '\0', file) < 0)
		abort();
	names->count = 0;
	for (size_t i = 0; i < ARRAY_SIZE(keywords); i++) {
		char *newline = find_keyword(source, keywords[i]);

		if (newline)
			read_line_of_names(names, newline + 1);
	}
	free(source);
	fclose(file);
}

/*
 * Write all the names, so that they scroll up a display. Most screens then need more glyphs than
 * there are slots. Returns a description of the first fault that is seen, or NULL.
 */
static const char *scroll(const struct names *names, enum st7066_rom rom)
{
	struct last_paint last = {};
	const char *broken = NULL;
	struct pipeline pipeline;

	pipeline_init(&pipeline, glass_find("20x4"), rom);
	for (unsigned int i = 0; !broken && i < names->count; i++) {
		pipeline_write(&pipeline, utf8(names->text[i]));
		pipeline_write(&pipeline, " ");
		if (i % 4 == 3)
			broken = paint_and_check(&last, &pipeline);
		if (has_question_mark(&pipeline))
			return "a question mark";
	}
	return broken;
}

TEST_F_TIMEOUT(unicode, the_names_in_every_locale_are_readable, TIME_LIMIT_S)
{
	unsigned int tried = 0, locales = 0;
	static struct names names;
	struct pipeline pipeline;
	glob_t files;

	ASSERT_EQ(0, glob("/usr/share/i18n/locales/[a-z]*_[A-Z]*", 0, NULL, &files));
	for (size_t n = 0; n < files.gl_pathc; n++) {
		read_names(&names, files.gl_pathv[n]);
		tried += names.count;
		/* Count a locale only if it gave more names than there are months. */
		if (names.count > 12)
			locales++;

		for (unsigned int i = 0; i < names.count; i++) {
			const wchar_t *name = names.text[i];
			bool is_whole = all_pass(takes_a_cell, name) && wcslen(name) <= COLUMNS;

			/* A name reads back unchanged only if the screen holds all of it. */
			show(&pipeline, ST7066_ROM_0A, name);
			EXPECT_TRUE(!has_question_mark(&pipeline) &&
				    is_the_same_in_nfd(&pipeline, name) &&
				    (!is_whole || reads_back(&pipeline, name)))
				TH_LOG("%s: %s", files.gl_pathv[n], utf8(name));
		}
		for (int rom = 0; rom < ST7066_ROM_COUNT; rom++) {
			const char *broken = scroll(&names, rom);

			EXPECT_EQ(NULL, broken)
				TH_LOG("%s, ROM %d: %s", files.gl_pathv[n], rom, broken);
		}
	}
	globfree(&files);
	TH_LOG("%u names; %u locales", tried, locales);
	EXPECT_GT(locales, 180U);
}

TEST_HARNESS_MAIN
