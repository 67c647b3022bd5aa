/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_LAYOUT_H
#define LCDCTL_LAYOUT_H

#include "lcdctl/common/cells.h"

enum overflow {
	OVERFLOW_CUT,
	OVERFLOW_ELLIPSIS,
	OVERFLOW_WRAP,
};

struct layout {
	const struct cells *text;
	size_t width;
	enum overflow overflow;
	size_t position;	/* the index in @text at which the next row starts */
	size_t line_end;	/* the index just after the current line's last cell */
	bool finished;		/* Every row has been taken. */
};

void layout_init(struct layout *layout, const struct cells *text, size_t width,
		 enum overflow overflow);
void layout_rewind(struct layout *layout);
size_t layout_next_row(struct layout *layout, u32 *row);

#endif
