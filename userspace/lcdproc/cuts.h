/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_CUTS_H
#define LCDPROC_CUTS_H

#include "encoding.h"
#include "screen.h"

/**
 * struct reading - how to show a text that LCDd may have cut
 * @encoding: how to decode it
 * @mended: the character whose last bytes start the text, or 0 if that is not known
 */
struct reading {
	enum encoding encoding;
	u32 mended;
};

struct reading cuts_examine(const struct screen *screen, unsigned int row, unsigned int column,
			    const char *text);

#endif
