// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file reads a stream line by line for "lcdctl marquee --follow". It uses a fixed
 * amount of memory. A line that is too long counts as complete when the buffer is full,
 * and the rest of it is dropped, so that even an endless line is shown.
 *
 * A pipe might deliver its first bytes a few at a time, too few to tell their encoding. Waiting
 * for more would hold back a short first line. So the reader decodes at once by its best guess,
 * and keeps the start of the stream as a sample. If later bytes change the guess, it decodes
 * the sample again. Once the sample is full, the encoding is fixed.
 */
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl/commands/line-reader.h"

/* This is the usual capacity of a pipe, so one read() reaches the newest line in the pipe. */
#define READ_SIZE	65536

static void start_decoding(struct line_reader *reader, struct encoding encoding)
{
	reader->decoder = (struct decoder){ .encoding = encoding };
	reader->line_number = 1;
	reader->previous_was_cr = false;
	reader->length = 0;
}

void line_reader_open(struct line_reader *reader, const char *path)
{
	*reader = (struct line_reader){};
	reader->fd = input_open(path, &reader->name);
	start_decoding(reader, (struct encoding){ .unit_size = UNIT_UTF8 });
}

/* Only the newest line is wanted, so this replaces any earlier line from the same read(). */
static void complete_line(const struct line_reader *reader, struct input *line)
{
	if (!line->text)
		line->text = allocate(LINE_MAX_CHARACTERS, sizeof(u32));
	line->length = reader->length;
	memcpy(line->text, reader->text, reader->length * sizeof(u32));
}

static void add_character(struct line_reader *reader, u32 ch, struct input *line)
{
	bool has_room = reader->length < LINE_MAX_CHARACTERS;

	if (ch == BYTE_ORDER_MARK || !ch)
		return;

	if (ch == '\n' || ch == '\r') {
		/* A CR ends the line at once. The rest of a CR LF or CR CR LF is then ignored. */
		if (!reader->previous_was_cr) {
			/* A line that filled the buffer has been completed already. */
			if (has_room)
				complete_line(reader, line);
			reader->line_number++;
		}
		reader->length = 0;
	} else if (has_room) {
		reader->text[reader->length++] = ch;
		if (reader->length == LINE_MAX_CHARACTERS)
			complete_line(reader, line);
	}
	reader->previous_was_cr = ch == '\r';
}

/* A negative @count means that the text is not valid. */
static void add_decoded(struct line_reader *reader, const u32 *text, int count, struct input *line)
{
	int i;

	if (count < 0)
		encoding_fail(reader->decoder.encoding, reader->name, reader->line_number);
	for (i = 0; i < count; i++)
		add_character(reader, text[i], line);
}

static void add_bytes(struct line_reader *reader, const u8 *bytes, size_t count, struct input *line)
{
	u32 text[DECODER_MAX_OUTPUT];
	size_t i;

	for (i = 0; i < count; i++)
		add_decoded(reader, text, decoder_feed(&reader->decoder, bytes[i], text), line);
}

/* Judge @length bytes of the sample. If the encoding changes, decode @decoded bytes again. */
static void detect_encoding(struct line_reader *reader, size_t length, size_t decoded,
			    struct input *line)
{
	struct encoding encoding = encoding_detect(reader->sample, length);
	struct encoding old = reader->decoder.encoding;

	if (encoding.unit_size == old.unit_size && encoding.big_endian == old.big_endian)
		return;

	start_decoding(reader, encoding);
	add_bytes(reader, reader->sample, decoded, line);
}

static void extend_sample(struct line_reader *reader, const u8 *bytes, size_t count,
			  struct input *line)
{
	size_t earlier = reader->sample_length;
	size_t length = min_t(size_t, earlier + count, ENCODING_SAMPLE_SIZE);

	if (length == earlier)
		return;
	memcpy(reader->sample + earlier, bytes, length - earlier);
	reader->sample_length = length;

	/* An odd length would rule out UTF-16, but here the next byte might still be on its way. */
	detect_encoding(reader, length - length % UNIT_UTF16, earlier, line);
}

static void end_file(struct line_reader *reader, struct input *line)
{
	u32 text[DECODER_MAX_OUTPUT];

	detect_encoding(reader, reader->sample_length, reader->sample_length, line);
	add_decoded(reader, text, decoder_finish(&reader->decoder, text), line);
	/* The last line of a file counts even if it has no line end. */
	if (reader->length)
		add_character(reader, '\n', line);
	reader->fd = -1;
}

/*
 * Call read() once. If that completes any lines, store the newest in @line and return true.
 * The caller must then free @line->text. At the end of the file, reader->fd becomes -1.
 */
bool line_reader_read_newest(struct line_reader *reader, struct input *line)
{
	u8 bytes[READ_SIZE];
	ssize_t count = read(reader->fd, bytes, sizeof(bytes));

	*line = (struct input){ .name = reader->name };
	if (count > 0) {
		extend_sample(reader, bytes, count, line);
		add_bytes(reader, bytes, count, line);
	} else if (!count) {
		end_file(reader, line);
	} else if (errno != EAGAIN) {
		err(EXIT_FAILURE, "cannot read %s", reader->name);
	}
	return line->text;
}
