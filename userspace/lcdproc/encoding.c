// SPDX-License-Identifier: GPL-2.0-only
/* The setting Encoding, and the decoding of clients' bytes by it. */
#include <errno.h>
#include <iconv.h>
#include <string.h>
#include <strings.h>
#include <wchar.h>

#include "encoding.h"
#include "lcdd.h"
#include "text/utf8.h"

#define REPLACEMENT_CHARACTER	0xfffd

static enum encoding configured;
static u32 eight_bit_set[256];

/* Returns false if @byte is only the start of a character. */
static bool convert_byte(iconv_t converter, char byte, u32 *ch)
{
	wchar_t converted = REPLACEMENT_CHARACTER;
	size_t in_left = 1, out_left = sizeof(converted);
	char *in = &byte, *out = (char *)&converted;

	if (iconv(converter, &in, &in_left, &out, &out_left) == (size_t)-1 && errno == EINVAL)
		return false;
	/* The converter for CP1258 holds back a letter, in case an accent follows. */
	iconv(converter, NULL, NULL, &out, &out_left);
	*ch = converted;
	return true;
}

static bool load_eight_bit_set(const char *name)
{
	iconv_t converter = iconv_open("WCHAR_T", name);
	bool is_eight_bit = true;
	size_t byte;

	if (converter == (iconv_t)-1) {
		report(LCDD_ERROR, "st7066: Encoding=%s is unknown; 'iconv -l' lists the names",
		       name);
		return false;
	}
	for (byte = 0; byte < ARRAY_SIZE(eight_bit_set) && is_eight_bit; byte++)
		is_eight_bit = convert_byte(converter, byte, &eight_bit_set[byte]);
	iconv_close(converter);

	if (!is_eight_bit)
		report(LCDD_ERROR,
		       "st7066: Encoding=%s is neither UTF-8 nor an 8-bit character set", name);
	return is_eight_bit;
}

/* Logs the reason for a failure. */
bool encoding_configure(const char *name)
{
	if (!*name || !strcasecmp(name, "auto"))
		configured = ENCODING_AUTO;
	else if (!strcasecmp(name, "UTF-8") || !strcasecmp(name, "UTF8"))
		configured = ENCODING_UTF8;
	else
		configured = ENCODING_8_BIT;
	return configured != ENCODING_8_BIT || load_eight_bit_set(name);
}

enum encoding encoding_configured(void)
{
	return configured;
}

/* Return the length of the valid UTF-8 character at the start of @text, or 0 if there is none. */
size_t encoding_read_utf8(const char *text, u32 *ch)
{
	struct st7066_utf8 utf8 = {};
	u32 decoded[ST7066_UTF8_MAX];
	u8 encoded[ST7066_UTF8_MAX];
	size_t length = 0;

	while (!st7066_utf8_decode(&utf8, text[length], decoded))
		length++;
	*ch = decoded[0];

	/* The decoder reads an invalid byte as Latin-1, and that encodes to other bytes. */
	length = st7066_utf8_encode(*ch, encoded);
	return strncmp(text, (const char *)encoded, length) ? 0 : length;
}

/* Decode one character and move @text past it. Returns 0 for a byte that is to be left out. */
u32 encoding_next_character(enum encoding encoding, const char **text)
{
	u8 byte = **text;
	size_t length;
	u32 ch;

	if (encoding == ENCODING_8_BIT) {
		(*text)++;
		return eight_bit_set[byte];
	}

	length = encoding_read_utf8(*text, &ch);
	*text += length ?: 1;
	if (byte == BLOCK_BYTE)
		return U'█';
	return length || encoding == ENCODING_AUTO ? ch : 0;
}
