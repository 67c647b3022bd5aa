// SPDX-License-Identifier: GPL-2.0-only
/* Runs shell commands for tests in the guest, and keeps what they print. */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "command.h"

#define OUT_FILE	"/tmp/command.out"
#define ERR_FILE	"/tmp/command.err"

struct command_state command;

/* A shell exits with this status when it cannot run a command. */
#define EXIT_CANNOT_RUN	127

/* This returns only if it fails. */
static void exec_shell(const char *line)
{
	if (!freopen("/dev/null", "r", stdin))
		return;
	if (!freopen(OUT_FILE, "w", stdout))
		return;
	if (!freopen(ERR_FILE, "w", stderr))
		return;
	if (setgid(command.user))
		return;
	if (setuid(command.user))
		return;
	execl("/bin/sh", "sh", "-c", line, NULL);
}

static pid_t spawn(const char *line)
{
	pid_t pid;

	/* Without this, the child would print the test's buffered output a second time. */
	fflush(NULL);
	pid = fork();
	if (pid < 0)
		err(1, "fork");
	if (pid == 0) {
		exec_shell(line);
		_exit(EXIT_CANNOT_RUN);
	}
	return pid;
}

/*
 * Start a command in the background, and return its process ID. The shell replaces itself
 * with the program, so a signal sent to that ID reaches the program.
 */
pid_t sh_start(const char *line)
{
	char exec_line[512];

	snprintf(exec_line, sizeof(exec_line), "exec %s", line);
	return spawn(exec_line);
}

/*
 * Wait for a command to end, and store what it printed in command.out and command.err.
 * Returns its exit status, or the negative number of the signal that killed it.
 */
int sh_wait(pid_t pid)
{
	int status;

	if (waitpid(pid, &status, 0) != pid)
		err(1, "waitpid");
	snprintf(command.out, sizeof(command.out), "%s", get_file(OUT_FILE));
	snprintf(command.err, sizeof(command.err), "%s", get_file(ERR_FILE));
	return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

/*
 * Format a command line as printf() would, run it with /bin/sh, and wait for it to end.
 * Its standard input is /dev/null. Its output goes to command.out and command.err, and the
 * return value is the same as for sh_wait().
 */
int sh(const char *format, ...)
{
	char line[1024];
	va_list args;

	va_start(args, format);
	vsnprintf(line, sizeof(line), format, args);
	va_end(args);
	return sh_wait(spawn(line));
}

void make_file(const char *path, const void *bytes, size_t count)
{
	int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0644);

	if (fd < 0)
		err(1, "%s", path);
	dut_write(fd, bytes, count);
	close(fd);
}

/*
 * Return the dots that one cell of the display under test shows, as a hexadecimal number
 * for each row, such as "00 0a 1f 1f 0e 04 00 00". The next call reuses the buffer.
 */
const char *cell_dots(struct dut *dut, unsigned int row, unsigned int column)
{
	/* Each row of dots takes two digits and a space. */
	static char text[3 * GLASS_MAX_DOT_ROWS + 1];
	uint8_t dots[GLASS_MAX_DOT_ROWS];
	unsigned int i;
	int length = 0;

	glass_dots(dut->glass, dut_look(dut), row, column, dots);
	for (i = 0; i < glass_dot_rows(dut->glass); i++)
		length += sprintf(text + length, "%s%02x", i ? " " : "", dots[i]);
	return text;
}
