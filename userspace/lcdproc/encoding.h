/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_ENCODING_H
#define LCDPROC_ENCODING_H

#include <linux/types.h>

enum encoding {
	/* UTF-8 where the bytes are valid, and otherwise Latin-1 */
	ENCODING_AUTO,
	ENCODING_UTF8,
	/* The character set that the setting Encoding names */
	ENCODING_8_BIT,
};

/* Clients use this byte for a solid block, as LCDproc's own driver shows it. It is never UTF-8. */
#define BLOCK_BYTE	0xff

bool encoding_configure(const char *name);
enum encoding encoding_configured(void);
size_t encoding_read_utf8(const char *text, u32 *ch);
u32 encoding_next_character(enum encoding encoding, const char **text);

#endif
