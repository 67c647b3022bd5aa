/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * This header declares how lcdctl reads a whole text from its arguments, a file or
 * standard input. If the text cannot be read, these functions print a message and exit.
 */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include <stddef.h>

#include "command.h"

/* The text is in Unicode characters, and every kind of line end has become '\n'. */
struct input {
	const char *name;	/* the file's name for messages, or NULL for arguments */
	u32 *text;
	size_t length;
};

/*
 * Open @path, where "-" is standard input, and return a file descriptor. *@name is set to what
 * messages should call the file: @path, or "standard input".
 */
int input_open(const char *path, const char **name);
/* Read the whole file at @path, where "-" is standard input. */
void input_from_file(struct input *input, const char *path);
/* Join @count command-line arguments, with @separator between them. */
void input_from_words(struct input *input, char *const *words, int count, char separator);
/*
 * Take the text from where @request, the parsed command line, says: from the command's
 * arguments, from --file, or else from standard input.
 */
void input_from_request(struct input *input, const struct request *request);
void input_free(struct input *input);

/* Allocate @count zeroed elements and one more as a terminator. Exit if there is no memory. */
void *allocate(size_t count, size_t size);

#endif
