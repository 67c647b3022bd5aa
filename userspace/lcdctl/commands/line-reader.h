/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_LINE_READER_H
#define LCDCTL_LINE_READER_H

#include "lcdctl/common/encoding.h"
#include "lcdctl/common/input.h"

#define LINE_MAX_CHARACTERS	4096
#define ENCODING_SAMPLE_SIZE	4096

struct line_reader {
	const char *name;
	int fd;				/* -1 once the file has ended */
	u8 sample[ENCODING_SAMPLE_SIZE];
	size_t sample_length;
	struct decoder decoder;
	size_t line_number;		/* counted from 1, for messages */
	bool previous_was_cr;
	u32 text[LINE_MAX_CHARACTERS];	/* the line that is not yet complete */
	size_t length;
};

void line_reader_open(struct line_reader *reader, const char *path);
bool line_reader_read_newest(struct line_reader *reader, struct input *line);

#endif
