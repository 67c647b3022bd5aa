/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_FIELD_H
#define LCDCTL_FIELD_H

#include "lcdctl/common/device.h"

#define FIELD_HELP \
	"  --row N          start on this row; 1 by default\n" \
	"  --col N          start in this column; 1 by default\n" \
	"  --width N        use only N columns; by default, all up to the right edge\n" \
	"  --clear          blank the rest of the screen in the same update\n"
#define ALIGN_HELP	"  --align WHERE    left (the default), center or right\n"
#define FILE_HELP	"  --file FILE      read the text from FILE; - is standard input\n"

struct field {
	struct device device;
	unsigned int row, column;	/* the top left cell, counted from 0 */
	unsigned int width;
	unsigned int max_height;	/* the number of rows from @row to the bottom */
	unsigned int height;		/* the number of rows that have been added */
	enum align align;
	bool clear;			/* The next update also blanks the rest of the screen. */
	bool survive_bus_errors;
	bool had_bus_error;		/* The last update failed, and the user has been warned. */
	u32 cells[MAX_ROWS][MAX_COLUMNS];
};

void field_open(struct field *field, const struct request *request);
void field_add_row(struct field *field, const u32 *cells, size_t count);
void field_show(struct field *field);
void field_finish(const struct field *field);

#endif
