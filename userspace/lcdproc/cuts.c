// SPDX-License-Identifier: GPL-2.0-only
/*
 * Deals with the UTF-8 characters that LCDd cuts in two. It counts bytes when it fits a long text
 * into a title or a scroller, and gives the plug-in only the "pieces" that are in view. A piece
 * can end with the "head" of a character, and start with the "tail" of one.
 *
 * A text that scrolls sideways only has to hide them. But with Encoding=auto, the same bytes may
 * be Latin-1 letters: "caf\xe9" could be either. The middle of the piece settles that if it has
 * any byte beyond ASCII. Otherwise a text that has only scrolled keeps its encoding, and a new
 * one is taken for Latin-1, which is the encoding of LCDproc's protocol.
 *
 * A vertical scroller breaks its text into rows, and hiding both halves would lose a letter for
 * good. So the head of one piece and the tail of the next are mended into a character again. LCDd
 * does not say which pieces belong together, so that is inferred from how they move.
 */
#include <stdio.h>

#include "cuts.h"
#include "text/utf8.h"

#define CONTINUATION_MASK	0xc0
#define CONTINUATION		0x80
#define FIRST_LEAD_BYTE		0xc0
/* The UTF-8 of the letters from À to ÿ starts with this byte. */
#define WESTERN_LEAD_BYTE	0xc3

/*
 * These bytes start the UTF-8 of Western signs and letters, of Cyrillic, and of quotation marks.
 * In Latin-1 they are Â, Ã, Ð and â, which seldom end a word.
 */
#define LIKELY_HEADS		"\xc2\xc3\xd0\xe2"

/* Latin-1 such as "CAFÉ" above "£2" can be mended by chance, mostly into this range. */
#define FIRST_CHANCE_CHARACTER	0x180
#define LAST_CHANCE_CHARACTER	0x7ff

/* A text that has not moved for this many redraws, or one second, is not scrolling sideways. */
#define STILL_REDRAWS		8

#define PIECE_SIZE		(SCREEN_MAX_COLUMNS + 1)
#define REMEMBERED_CUTS		32

/* Of two pieces' evidence, the later value in this list wins. */
enum evidence {
	NO_EVIDENCE,
	SHOWS_UTF8,
	SHOWS_LATIN_1,
};

/**
 * struct place - the pieces that have started at one cell
 * @text: the last piece
 * @previous: the piece that it replaced
 * @age: the number of redraws since then, up to STILL_REDRAWS
 * @scrolls_sideways: @text is @previous, moved to the left or right
 * @is_utf8: @text is taken for UTF-8
 */
struct place {
	char text[PIECE_SIZE];
	char previous[PIECE_SIZE];
	unsigned int age;
	bool scrolls_sideways;
	bool is_utf8;
};

/* A scroller shows the same pieces again and again, but not always beside their neighbours. */
struct cut {
	char before[PIECE_SIZE];
	char after[PIECE_SIZE];
	u32 ch;
};

static struct place places[SCREEN_MAX_ROWS][SCREEN_MAX_COLUMNS];
static const struct place *last_drawn;
static struct cut cuts[REMEMBERED_CUTS];
static unsigned int oldest_cut;

static int tail_length(const char *text)
{
	int length = 0;

	while (length < ST7066_UTF8_MAX - 1 &&
	       ((u8)text[length] & CONTINUATION_MASK) == CONTINUATION)
		length++;
	return length;
}

/* The result is an empty string if @text has no head. */
static const char *find_head(const char *text)
{
	struct st7066_utf8 utf8 = {};
	u32 decoded[ST7066_UTF8_MAX];

	for (; *text; text++)
		st7066_utf8_decode(&utf8, *text, decoded);
	return text - utf8.length;
}

static enum evidence examine_middle(const char *text)
{
	enum evidence evidence = NO_EVIDENCE;
	const char *head = find_head(text);
	size_t length;
	u32 ch;

	if (encoding_configured() == ENCODING_UTF8)
		return SHOWS_UTF8;

	for (text += tail_length(text); text < head; text += length ?: 1) {
		length = encoding_read_utf8(text, &ch);
		if (length > 1)
			evidence = SHOWS_UTF8;
		else if (!length && (u8)*text != BLOCK_BYTE)
			return SHOWS_LATIN_1;
	}
	return evidence;
}

/* Return whether @text starts as @before goes on after its first @shift bytes. */
static bool overlaps(const char *before, const char *text, size_t shift)
{
	size_t length = min(strlen(before + shift), strlen(text));

	return !memcmp(before + shift, text, length);
}

/* A fast scroller moves by several bytes, and the piece at the end of a text is a byte short. */
static bool has_scrolled(const char *before, const char *text)
{
	size_t shorter = min(strlen(before), strlen(text));
	size_t longer = max(strlen(before), strlen(text));
	size_t shift;

	if (longer - shorter > 1)
		return false;
	for (shift = 1; shift <= shorter / 2; shift++)
		if (overlaps(before, text, shift) || overlaps(text, before, shift))
			return true;
	return false;
}

/* Return the character that was cut if @after is the row after @before, or 0 if there is none. */
static u32 mend(const char *before, const char *after)
{
	enum evidence evidence = max(examine_middle(before), examine_middle(after));
	const char *head = find_head(before);
	char bytes[2 * ST7066_UTF8_MAX];
	u32 ch;

	if (!*head || strlen(after) > strlen(before) || evidence == SHOWS_LATIN_1)
		return 0;

	snprintf(bytes, sizeof(bytes), "%s%.*s", head, tail_length(after), after);
	if (encoding_read_utf8(bytes, &ch) != strlen(bytes))
		return 0;
	if (evidence == NO_EVIDENCE && ch >= FIRST_CHANCE_CHARACTER && ch <= LAST_CHANCE_CHARACTER)
		return 0;
	return ch;
}

/* Return the remembered cut at the start of @text, or NULL. */
static struct cut *find_cut(const char *text)
{
	struct cut *cut;

	for (cut = cuts; cut < cuts + REMEMBERED_CUTS; cut++)
		if (cut->ch && !strcmp(cut->after, text))
			return cut;
	return NULL;
}

static bool is_beside_cut(const char *text)
{
	const struct cut *cut;

	for (cut = cuts; cut < cuts + REMEMBERED_CUTS; cut++)
		if (cut->ch && (!strcmp(cut->before, text) || !strcmp(cut->after, text)))
			return true;
	return false;
}

static void remember_cut(const char *before, const char *after)
{
	struct cut *cut = find_cut(after);
	u32 ch = mend(before, after);

	if (!ch)
		return;
	if (!cut) {
		cut = &cuts[oldest_cut];
		oldest_cut = (oldest_cut + 1) % REMEMBERED_CUTS;
	}
	snprintf(cut->before, sizeof(cut->before), "%s", before);
	snprintf(cut->after, sizeof(cut->after), "%s", after);
	cut->ch = ch;
}

static bool is_western(const char *text)
{
	for (; *text; text++)
		if ((u8)*text >= FIRST_LEAD_BYTE && (u8)*text != WESTERN_LEAD_BYTE)
			return false;
	return true;
}

/* Western letters all have the same head, so even the wrong piece gives the right letter. */
static bool is_safe_to_mend(const char *before, const char *after)
{
	return is_western(before) && is_western(after);
}

/* A row follows the piece that it replaces, unless the scroller is on its way back. */
static void mend_with_previous(const char *previous, const char *text)
{
	bool fits_backwards = strlen(text) == strlen(previous) &&
			      !*find_head(text) == !tail_length(previous);

	if (!fits_backwards || is_safe_to_mend(previous, text))
		remember_cut(previous, text);
}

/* Sideways scrollers on two rows, such as a title above an artist, often fit together by chance. */
static void mend_with_row_above(const struct place *above, const struct place *place)
{
	bool moved_together = !strcmp(place->previous, above->text) ||
			      !strcmp(place->text, above->previous);
	bool stood_still = min(above->age, place->age) == STILL_REDRAWS;

	if (above->scrolls_sideways || place->scrolls_sideways)
		return;
	if (moved_together || stood_still || is_safe_to_mend(above->text, place->text))
		remember_cut(above->text, place->text);
}

static void update_place(struct place *place, const char *text)
{
	bool scrolled_sideways = place->scrolls_sideways;

	if (!strcmp(place->text, text)) {
		if (place->age < STILL_REDRAWS)
			place->age++;
		return;
	}

	memcpy(place->previous, place->text, sizeof(place->previous));
	snprintf(place->text, sizeof(place->text), "%s", text);
	place->age = 0;
	place->scrolls_sideways = has_scrolled(place->previous, text);
	if (!scrolled_sideways && !place->scrolls_sideways)
		mend_with_previous(place->previous, text);
}

static bool guess_is_utf8(const struct place *place, bool ends_at_edge)
{
	enum evidence evidence = examine_middle(place->text);
	const char *head = find_head(place->text);

	if (evidence != NO_EVIDENCE)
		return evidence == SHOWS_UTF8;
	if ((place->scrolls_sideways && place->is_utf8) || is_beside_cut(place->text))
		return true;

	/* The first character beyond ASCII may be coming into view. */
	return (place->scrolls_sideways || ends_at_edge) && *head && strchr(LIKELY_HEADS, *head);
}

/* This must see every text of every redraw, in LCDd's order. The cell must be on @screen. */
struct reading cuts_examine(const struct screen *screen, unsigned int row, unsigned int column,
			    const char *text)
{
	struct reading reading = { .encoding = encoding_configured() };
	struct place *place = &places[row][column];
	size_t length = strlen(text);
	const struct cut *cut;

	if (reading.encoding == ENCODING_8_BIT || length >= PIECE_SIZE)
		return reading;

	update_place(place, text);
	if (row && last_drawn == &places[row - 1][column])
		mend_with_row_above(last_drawn, place);
	last_drawn = place;

	place->is_utf8 = guess_is_utf8(place, column + length == screen->columns);
	if (place->is_utf8)
		reading.encoding = ENCODING_UTF8;
	cut = find_cut(text);
	if (cut && !place->scrolls_sideways)
		reading.mended = cut->ch;
	return reading;
}
