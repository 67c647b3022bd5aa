/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_UTF8_H
#define ST7066_UTF8_H

#include <linux/types.h>

/* A character has at most this many bytes, and one call decodes at most this many characters. */
#define ST7066_UTF8_MAX	4

/**
 * struct st7066_utf8 - the state of a decoder, which starts as all zeros
 * @bytes: the start of a character whose other bytes have not arrived yet
 * @length: the number of bytes in @bytes
 */
struct st7066_utf8 {
	u8 bytes[ST7066_UTF8_MAX];
	u8 length;
};

unsigned int st7066_utf8_decode(struct st7066_utf8 *utf8, u8 byte, u32 text[ST7066_UTF8_MAX]);
unsigned int st7066_utf8_flush(struct st7066_utf8 *utf8, u32 text[ST7066_UTF8_MAX]);
unsigned int st7066_utf8_encode(u32 ch, u8 bytes[ST7066_UTF8_MAX]);

#endif
