/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Runs shell commands in the guest, so that programs such as lcdctl can be tested as a user
 * runs them. It also has checks that those tests share.
 */
#ifndef GUEST_COMMAND_H
#define GUEST_COMMAND_H

#include <stddef.h>
#include <sys/types.h>

#include "dut.h"
#include "system.h"

/**
 * struct command_state - who runs commands, and what the last command printed
 * @user: the user and group ID that commands run with; root unless the test sets it
 * @out: the last command's standard output, without the final newline
 * @err: the last command's standard error, without the final newline
 *
 * Output that is too long for @out or @err is silently cut short.
 */
struct command_state {
	uid_t user;
	char out[8192];
	char err[8192];
};

/* All commands share this state and its output files, so run only one at a time. */
extern struct command_state command;

int sh(const char *format, ...) printf_like(1, 2);
pid_t sh_start(const char *line);
int sh_wait(pid_t pid);
void make_file(const char *path, const void *bytes, size_t count);
const char *cell_dots(struct dut *dut, unsigned int row, unsigned int column);

#define EXPECT_HAS(text, part) do {				\
	const char *whole = (text), *wanted = (part);		\
								\
	EXPECT_TRUE(strstr(whole, wanted))			\
		TH_LOG("no '%s' in: %s", wanted, whole);	\
} while (0)

/*
 * Check that the display shows the text @glass within ten seconds. The caller must have a
 * struct dut that is named dut.
 */
#define EXPECT_SOON(glass) do {					\
	const char *awaited = (glass);				\
								\
	EXPECT_STREQ(awaited, dut_await(&dut, awaited));	\
} while (0)

#endif
