/* SPDX-License-Identifier: GPL-2.0-only */
/* The Unicode Character Database (UCD) in memory, for the table generator and for tests. */
#ifndef UCD_H
#define UCD_H

#include <stdbool.h>
#include <stdint.h>

#define UCD_END		0x110000

/**
 * struct character - what the UCD says about a code point; all zeros if it is not listed
 * @name: its name, such as "LATIN SMALL LETTER A"
 * @category: its general category, such as "Ll" for a small letter
 * @tag: the kind of its decomposition, such as "<font>"; empty for a canonical one
 * @parts: the first two characters of its decomposition, or 0 where there are fewer
 * @other_case: its capital or small form, or 0
 * @combining_class: the key by which Unicode sorts the combining accents on one letter
 * @digit: its value as an ASCII digit, or 0
 * @prepended: true for a format character that is visible, such as the Arabic number sign
 *
 * A decomposition spells a character with simpler ones. A canonical one means exactly the
 * same, as e and an acute accent do for é. The other kinds lose a style, such as bold.
 */
struct character {
	char *name;
	char category[3];
	char tag[12];
	uint32_t parts[2];
	uint32_t other_case;
	uint8_t combining_class;
	char digit;
	bool prepended;
};

extern struct character ucd[UCD_END];
extern char ucd_version[16];

void ucd_read(const char *folder);

#endif
