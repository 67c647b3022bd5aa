/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include <stddef.h>

#include "lcdctl/common/command.h"

/* The text is in Unicode characters, and every kind of line end has become '\n'. */
struct input {
	const char *name;	/* the file's name for messages, or NULL for arguments */
	u32 *text;
	size_t length;
};

int input_open(const char *path, const char **name);
void input_from_file(struct input *input, const char *path);
void input_from_words(struct input *input, char *const *words, int count, char separator);
void input_from_request(struct input *input, const struct request *request);

void *allocate(size_t count, size_t size);

#endif
