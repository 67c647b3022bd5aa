/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_ENCODING_H
#define LCDCTL_ENCODING_H

#include <linux/kernel.h>

#include "text/utf8.h"

#define BYTE_ORDER_MARK		0xfeff
/*
 * One byte can complete up to this many characters. That happens when the byte breaks a UTF-8
 * sequence, because each byte of the sequence then becomes a character of its own.
 */
#define DECODER_MAX_OUTPUT	ST7066_UTF8_MAX

/* Each value is the size of a code unit in bytes. */
enum unit_size {
	UNIT_UTF8 = 1,		/* Bytes that are not valid UTF-8 are read as Windows-1252. */
	UNIT_UTF16 = 2,
	UNIT_UTF32 = 4,
};

struct encoding {
	enum unit_size unit_size;
	bool big_endian;
};

/* To start decoding, set @encoding and zero the rest. */
struct decoder {
	struct encoding encoding;
	struct st7066_utf8 utf8;
	u8 unit[UNIT_UTF32];		/* the bytes so far of a UTF-16 or UTF-32 code unit */
	unsigned int unit_length;
	u32 high_surrogate;		/* the first half of a UTF-16 pair, or 0 */
};

struct encoding encoding_detect(const u8 *bytes, size_t count);
__attribute__((noreturn))
void encoding_fail(struct encoding encoding, const char *name, size_t line);

int decoder_feed(struct decoder *decoder, u8 byte, u32 text[DECODER_MAX_OUTPUT]);
int decoder_finish(struct decoder *decoder, u32 text[DECODER_MAX_OUTPUT]);

#endif
