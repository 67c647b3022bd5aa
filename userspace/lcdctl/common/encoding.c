// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file detects and decodes the encodings in which editors save text: UTF-8, Windows-1252,
 * UTF-16 and UTF-32. A UTF-16 or UTF-32 byte-order mark at the start of a text settles the
 * encoding. Without one, the text is taken for UTF-16 only if its characters give strong
 * evidence. Any other text is read as UTF-8, in which each invalid byte stands for a
 * Windows-1252 character.
 */
#include <err.h>

#include "lcdctl/common/encoding.h"

#define HIGH_SURROGATE_FIRST	0xd800
#define HIGH_SURROGATE_LAST	0xdbff
#define LOW_SURROGATE_FIRST	0xdc00
#define LOW_SURROGATE_LAST	0xdfff
#define SURROGATE_BITS		10
#define FIRST_PAIRED_CHARACTER	0x10000
#define LAST_CHARACTER		0x10ffff

#define ASCII_LAST		0x7f
/* The Latin, Greek, Cyrillic, Hebrew and Arabic alphabets all lie at or below this value. */
#define ALPHABETS_LAST		0x7ff
#define KANA_FIRST		0x3040
#define KANA_LAST		0x30ff

static const struct encoding utf8 = { .unit_size = UNIT_UTF8 };
static const struct encoding utf16_le = { .unit_size = UNIT_UTF16 };
static const struct encoding utf16_be = { .unit_size = UNIT_UTF16, .big_endian = true };
static const struct encoding utf32_le = { .unit_size = UNIT_UTF32 };
static const struct encoding utf32_be = { .unit_size = UNIT_UTF32, .big_endian = true };

static bool is_between(u32 value, u32 first, u32 last)
{
	return value >= first && value <= last;
}

static u32 read_unit(const u8 *bytes, struct encoding encoding)
{
	unsigned int i, last = encoding.unit_size - 1;
	u32 value = 0;

	for (i = 0; i <= last; i++)
		value = value << CHAR_BIT | bytes[encoding.big_endian ? i : last - i];
	return value;
}

/* A sequence that is cut off by the end counts as valid, because a stream may go on. */
static bool is_utf8(const u8 *bytes, size_t count)
{
	size_t i, encoded_length = 0;
	struct st7066_utf8 state = {};

	for (i = 0; i < count; i++) {
		u32 text[ST7066_UTF8_MAX];
		u8 encoded[ST7066_UTF8_MAX];
		unsigned int j, decoded = st7066_utf8_decode(&state, bytes[i], text);

		/* An invalid byte becomes a character that takes at least two. */
		for (j = 0; j < decoded; j++)
			encoded_length += st7066_utf8_encode(text[j], encoded);
		if (encoded_length > i + 1)
			return false;
	}
	return true;
}

/*
 * Return a score for how much the bytes look like UTF-16, or 0 if they do not.
 *
 * When 8-bit text is read as UTF-16, it gives characters far above the alphabets. But a few
 * familiar ones arise by chance: a byte followed by a NUL gives a letter or a line end, and
 * "h0" gives a kana. So line ends do not count as characters, kana count only in text that
 * has line ends, and most characters must be familiar. One is enough in lines that are not
 * UTF-8 and not mostly ASCII either, which lets in Chinese, Japanese and Korean.
 */
static size_t utf16_score(const u8 *bytes, size_t count, struct encoding encoding)
{
	size_t i, characters, familiar, letters = 0, ascii = 0, kana = 0, line_ends = 0;
	size_t ascii_pairs = 0;
	bool is_likely;

	if (count % UNIT_UTF16)
		return 0;

	for (i = 0; i < count; i += UNIT_UTF16) {
		u32 unit = read_unit(bytes + i, encoding);

		if (unit == '\n' || unit == '\r')
			line_ends++;
		else if (is_between(unit, 1, ALPHABETS_LAST))
			letters++;
		else if (is_between(unit, KANA_FIRST, KANA_LAST))
			kana++;
		else if (is_between(bytes[i], ' ', '~') && is_between(bytes[i + 1], ' ', '~'))
			ascii_pairs++;
		if (is_between(unit, 1, ASCII_LAST))
			ascii++;
	}
	characters = count / UNIT_UTF16 - line_ends;
	familiar = line_ends ? letters + kana : letters;

	if (!characters)
		is_likely = true;
	else if (familiar > characters / 2)
		is_likely = (letters && ascii) || familiar + line_ends > 2;
	else
		is_likely = line_ends && familiar && 2 * ascii_pairs < characters &&
			    !is_utf8(bytes, count);
	return is_likely ? familiar + line_ends : 0;
}

struct encoding encoding_detect(const u8 *bytes, size_t count)
{
	/* UTF-32 comes first, because its little-endian mark begins with the mark of UTF-16. */
	const struct encoding marked[] = { utf32_le, utf32_be, utf16_le, utf16_be };
	size_t i, le_score, be_score;

	for (i = 0; i < ARRAY_SIZE(marked); i++)
		if (count >= marked[i].unit_size && read_unit(bytes, marked[i]) == BYTE_ORDER_MARK)
			return marked[i];

	le_score = utf16_score(bytes, count, utf16_le);
	be_score = utf16_score(bytes, count, utf16_be);
	if (be_score > le_score)
		return utf16_be;
	return le_score ? utf16_le : utf8;
}

void encoding_fail(struct encoding encoding, const char *name, size_t line)
{
	errx(EXIT_FAILURE, "%s: line %zu: broken UTF-%u; save the file again as UTF-8",
	     name, line, CHAR_BIT * encoding.unit_size);
}

/*
 * Decode a whole UTF-16 or UTF-32 unit. Returns 1 if a character is now complete in @ch,
 * 0 if another unit is needed, or -1 if the text is not valid.
 */
static int decode_unit(struct decoder *decoder, u32 unit, u32 *ch)
{
	u32 high = decoder->high_surrogate;

	if (high) {
		if (!is_between(unit, LOW_SURROGATE_FIRST, LOW_SURROGATE_LAST))
			return -1;
		*ch = FIRST_PAIRED_CHARACTER + ((high - HIGH_SURROGATE_FIRST) << SURROGATE_BITS) +
		      (unit - LOW_SURROGATE_FIRST);
		decoder->high_surrogate = 0;
		return 1;
	}

	if (decoder->encoding.unit_size == UNIT_UTF16 &&
	    is_between(unit, HIGH_SURROGATE_FIRST, HIGH_SURROGATE_LAST)) {
		decoder->high_surrogate = unit;
		return 0;
	}

	if (is_between(unit, HIGH_SURROGATE_FIRST, LOW_SURROGATE_LAST) || unit > LAST_CHARACTER)
		return -1;
	*ch = unit;
	return 1;
}

/* Take one byte. Returns how many characters it has put in @text, or -1 for invalid text. */
int decoder_feed(struct decoder *decoder, u8 byte, u32 text[DECODER_MAX_OUTPUT])
{
	if (decoder->encoding.unit_size == UNIT_UTF8)
		return st7066_utf8_decode(&decoder->utf8, byte, text);

	decoder->unit[decoder->unit_length++] = byte;
	if (decoder->unit_length < decoder->encoding.unit_size)
		return 0;

	decoder->unit_length = 0;
	return decode_unit(decoder, read_unit(decoder->unit, decoder->encoding), text);
}

/* Call this after the last byte. It returns as decoder_feed() does. */
int decoder_finish(struct decoder *decoder, u32 text[DECODER_MAX_OUTPUT])
{
	if (decoder->unit_length || decoder->high_surrogate)
		return -1;
	return st7066_utf8_flush(&decoder->utf8, text);
}
