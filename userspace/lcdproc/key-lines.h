/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_KEY_LINES_H
#define LCDPROC_KEY_LINES_H

#include <limits.h>
#include <linux/bits.h>

/* A set of keys has one bit for each. */
#define KEY_LINES	5
#define ALL_KEYS	(BIT(KEY_LINES) - 1)

/* These are LCDproc's names for the keys, in the order of their bits. */
extern const char *const key_names[KEY_LINES];

int key_lines_open(int display_fd, char chip[PATH_MAX]);
void key_lines_report_open_error(const char *display, const char *chip, int error);
int key_lines_read(int fd);
int key_lines_discharge(int fd);

#endif
