// SPDX-License-Identifier: GPL-2.0-only
/* This file reads a whole text from the arguments, a file or standard input, or exits. */
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl/common/encoding.h"
#include "lcdctl/common/input.h"

#define MAX_INPUT_SIZE	(1024 * 1024)

/* Allocate @count zeroed elements, and one more that can terminate a string. */
void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count + 1, size);

	if (!memory)
		errx(EXIT_FAILURE, "out of memory");
	return memory;
}

/* Returns false, and stops, at the first bytes that are not valid. */
static bool append_decoded(struct input *input, const u8 *bytes, size_t count,
			   struct encoding encoding)
{
	struct decoder decoder = { .encoding = encoding };
	int added;
	size_t i;

	for (i = 0; i < count; i++) {
		added = decoder_feed(&decoder, bytes[i], input->text + input->length);
		if (added < 0)
			return false;
		input->length += added;
	}

	added = decoder_finish(&decoder, input->text + input->length);
	if (added < 0)
		return false;
	input->length += added;
	return true;
}

/*
 * Replace each line end with '\n', and remove byte-order marks and NULs. Any number of CRs
 * before an LF count as one line end, because a file that was converted twice has CR CR LF.
 */
static void normalise_line_ends(struct input *input)
{
	size_t from, to = 0, carriage_returns = 0;

	for (from = 0; from < input->length; from++) {
		u32 ch = input->text[from];

		if (ch == BYTE_ORDER_MARK || !ch)
			continue;

		if (ch == '\r') {
			input->text[to++] = '\n';
			carriage_returns++;
			continue;
		}

		/* CRs just before an LF belong to it, so remove the newlines stored for them. */
		if (ch == '\n')
			to -= carriage_returns;
		input->text[to++] = ch;
		carriage_returns = 0;
	}
	input->length = to;
}

static size_t last_line_number(const struct input *input)
{
	size_t i, line = 1;

	for (i = 0; i < input->length; i++)
		if (input->text[i] == '\n')
			line++;
	return line;
}

/* Reading stops as soon as there is too much, so an endless pipe is refused like a large file. */
static size_t read_all(const char *name, int fd, u8 bytes[MAX_INPUT_SIZE + 1])
{
	size_t count = 0;

	while (count <= MAX_INPUT_SIZE) {
		ssize_t received = read(fd, bytes + count, MAX_INPUT_SIZE + 1 - count);

		if (received < 0)
			err(EXIT_FAILURE, "cannot read %s", name);
		if (!received)
			return count;
		count += received;
	}
	errx(EXIT_FAILURE, "%s: over 1 MB; pass only the part to show, for example with head",
	     name);
}

/* The path "-" is standard input. *@name is set to what messages should call the file. */
int input_open(const char *path, const char **name)
{
	bool is_stdin = !strcmp(path, "-");
	int fd = is_stdin ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_NOCTTY);

	*name = is_stdin ? "standard input" : path;
	if (fd < 0)
		err(EXIT_FAILURE, "cannot read %s", *name);
	return fd;
}

void input_from_file(struct input *input, const char *path)
{
	u8 *bytes = allocate(MAX_INPUT_SIZE + 1, 1);
	struct encoding encoding;
	size_t count;
	bool valid;
	int fd;

	*input = (struct input){};
	fd = input_open(path, &input->name);
	count = read_all(input->name, fd, bytes);
	close(fd);

	input->text = allocate(count, sizeof(u32));
	encoding = encoding_detect(bytes, count);
	valid = append_decoded(input, bytes, count, encoding);
	free(bytes);

	normalise_line_ends(input);
	/* Decoding stopped at the invalid bytes, so they are on the last line that was decoded. */
	if (!valid)
		encoding_fail(encoding, input->name, last_line_number(input));
}

void input_from_words(struct input *input, char *const *words, int count, char separator)
{
	const struct encoding utf8 = { .unit_size = UNIT_UTF8 };
	size_t size = 0;
	int i;

	for (i = 0; i < count; i++)
		size += strlen(words[i]) + 1;

	*input = (struct input){ .text = allocate(size, sizeof(u32)) };
	for (i = 0; i < count; i++) {
		if (i)
			input->text[input->length++] = separator;
		/* This cannot fail, because invalid UTF-8 is read as Windows-1252. */
		append_decoded(input, (const u8 *)words[i], strlen(words[i]), utf8);
	}
	normalise_line_ends(input);
}

void input_from_request(struct input *input, const struct request *request)
{
	const char *path = request->given[OPTION_FILE];

	if (path && request->operand_count)
		bad_usage(request, "give the text or --file, not both");
	if (!path && !request->operand_count && isatty(STDIN_FILENO))
		bad_usage(request, "give the text as an argument, with --file or through a pipe");

	if (request->operand_count)
		input_from_words(input, request->operands, request->operand_count, ' ');
	else
		input_from_file(input, path ?: "-");
}
