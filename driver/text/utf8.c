// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decodes and encodes UTF-8. Bytes that are not valid UTF-8 are read as Windows-1252, so
 * that no byte is lost and old text files are shown correctly.
 *
 * The kernel's own converter is not used, for two reasons. It is in nls_base, which might be
 * a module that is not loaded, and it cannot tell an unfinished sequence from an invalid one.
 *
 * The limits on each byte are those of the UTF-8 syntax in RFC 3629, section 4.
 */
#include <linux/bits.h>
#include <linux/kernel.h>

#include "text/utf8.h"

/* Each byte after the first has the form 10xxxxxx, and carries six bits of the character. */
#define CONTINUATION_FIRST	0x80
#define CONTINUATION_LAST	0xbf
#define CONTINUATION_BITS	6
#define CONTINUATION_MASK	GENMASK(CONTINUATION_BITS - 1, 0)

#define WINDOWS_1252_FIRST	0x80

/* The first byte of a sequence starts with these bits. The index is the sequence's length. */
static const u8 lead_prefix[ST7066_UTF8_MAX + 1] = { [2] = 0xc0, [3] = 0xe0, [4] = 0xf0 };

/*
 * Windows-1252 differs from Latin-1 only in these bytes, from 0x80 to 0x9f. It leaves five of
 * them undefined, and those keep their Latin-1 meaning as control characters.
 */
static const u16 windows_1252[] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

static u32 decode_windows_1252(u8 byte)
{
	if (byte >= WINDOWS_1252_FIRST && byte < WINDOWS_1252_FIRST + ARRAY_SIZE(windows_1252))
		return windows_1252[byte - WINDOWS_1252_FIRST];
	return byte;
}

/* Return the length of the sequence that starts with @lead, or 1 if it is ASCII or invalid. */
static unsigned int sequence_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 1;
	if (lead < lead_prefix[3])
		return 2;
	if (lead < lead_prefix[4])
		return 3;
	return 4;
}

static bool continues_sequence(const struct st7066_utf8 *utf8, u8 byte)
{
	if (byte < CONTINUATION_FIRST || byte > CONTINUATION_LAST)
		return false;
	if (utf8->length > 1)
		return true;

	/* After some first bytes, the second byte has a narrower range. */
	switch (utf8->bytes[0]) {
	case 0xe0:
		return byte >= 0xa0;	/* A lower character must be written in two bytes. */
	case 0xed:
		return byte < 0xa0;	/* The higher values are UTF-16's surrogates. */
	case 0xf0:
		return byte >= 0x90;	/* A lower character must be written in three bytes. */
	case 0xf4:
		return byte < 0x90;	/* Unicode ends at U+10FFFF. */
	default:
		return true;
	}
}

static u32 decode_complete_sequence(const struct st7066_utf8 *utf8)
{
	u32 ch = utf8->bytes[0] & ~lead_prefix[utf8->length];
	unsigned int i;

	for (i = 1; i < utf8->length; i++)
		ch = (ch << CONTINUATION_BITS) | (utf8->bytes[i] & CONTINUATION_MASK);
	return ch;
}

/*
 * Give up on an unfinished sequence. Store each of its bytes in @text as a Windows-1252
 * character, and return how many there are.
 */
unsigned int st7066_utf8_flush(struct st7066_utf8 *utf8, u32 text[ST7066_UTF8_MAX])
{
	unsigned int count = utf8->length;
	unsigned int i;

	for (i = 0; i < count; i++)
		text[i] = decode_windows_1252(utf8->bytes[i]);
	utf8->length = 0;
	return count;
}

/*
 * Take one byte. Store in @text the characters that are now complete, and return how many
 * there are. There can be several if @byte shows that the bytes before it were not UTF-8.
 */
unsigned int st7066_utf8_decode(struct st7066_utf8 *utf8, u8 byte, u32 text[ST7066_UTF8_MAX])
{
	unsigned int count = 0;

	if (utf8->length && !continues_sequence(utf8, byte))
		count = st7066_utf8_flush(utf8, text);

	/* ASCII takes this path too, because Windows-1252 includes it. */
	if (!utf8->length && sequence_length(byte) == 1) {
		text[count] = decode_windows_1252(byte);
		return count + 1;
	}

	utf8->bytes[utf8->length++] = byte;
	if (utf8->length < sequence_length(utf8->bytes[0]))
		return count;

	text[0] = decode_complete_sequence(utf8);
	utf8->length = 0;
	return 1;
}

static unsigned int encoded_length(u32 ch)
{
	if (ch < 0x80)
		return 1;
	if (ch < 0x800)
		return 2;
	if (ch < 0x10000)
		return 3;
	return 4;
}

unsigned int st7066_utf8_encode(u32 ch, u8 bytes[ST7066_UTF8_MAX])
{
	unsigned int length = encoded_length(ch);
	unsigned int i;

	for (i = length - 1; i > 0; i--) {
		bytes[i] = CONTINUATION_FIRST | (ch & CONTINUATION_MASK);
		ch >>= CONTINUATION_BITS;
	}
	bytes[0] = lead_prefix[length] | ch;
	return length;
}
