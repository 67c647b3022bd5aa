/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * This header declares the line reader, which reads a file or a pipe as its lines
 * arrive. If the file cannot be read, these functions print a message and exit.
 */
#ifndef LCDCTL_LINE_READER_H
#define LCDCTL_LINE_READER_H

#include "lcdctl/common/encoding.h"
#include "lcdctl/common/input.h"

/* A line counts as complete once it has this many characters, and the rest of it is dropped. */
#define LINE_MAX_CHARACTERS	4096
/* The encoding is detected from this many bytes at the start of the file. */
#define ENCODING_SAMPLE_SIZE	4096

struct line_reader {
	const char *name;		/* the file's name for messages */
	int fd;				/* -1 once the file has ended */
	/* The file's first bytes are kept, to decode again if the detected encoding changes. */
	u8 sample[ENCODING_SAMPLE_SIZE];
	size_t sample_length;
	struct decoder decoder;
	size_t line_number;		/* counted from 1, for messages */
	bool previous_was_cr;		/* used to count CR LF as one line end */
	u32 text[LINE_MAX_CHARACTERS];	/* the line that is not yet complete */
	size_t length;			/* the number of characters in @text */
};

/* The path "-" is standard input. */
void line_reader_open(struct line_reader *reader, const char *path);
/*
 * Call read() once. If the new bytes complete one or more lines, store the newest of them in
 * @line, discard the others, and return true. The caller must then free @line->text.
 */
bool line_reader_read_newest(struct line_reader *reader, struct input *line);

#endif
