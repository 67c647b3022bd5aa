// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl is the command-line tool for displays of the st7066 driver. See lcdctl(1). */
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl/common/command.h"

/* The help lists the commands in this order. */
const struct command *const commands[] = {
	&print_command,
	&bar_command,
	&big_command,
	&marquee_command,
	&glyph_command,
	&clear_command,
	&cursor_command,
	&backlight_command,
	&display_command,
	&reset_command,
	&screen_command,
	&info_command,
	&rom_command,
	&doctor_command,
	NULL
};

static void show_help(void)
{
	const struct command *const *command;

	puts("Usage: lcdctl [-d DEVICE] COMMAND [ARGUMENT...]\n"
	     "Control a character LCD of the st7066 driver. Rows and columns count from 1.\n"
	     "\nCommands:");
	for (command = commands; *command; command++)
		printf("  %-11s%s\n", (*command)->name, (*command)->summary);
	puts("\nOptions:\n"
	     "  -d, --device DEVICE  use this display; /dev/lcd0 by default\n"
	     "  -h, --help           show this help, or the help for COMMAND\n"
	     "      --version        show the version\n"
	     "\nExamples:\n"
	     "  lcdctl print --align center 'Hello, 21°C'\n"
	     "  lcdctl bar --row 2 60\n"
	     "  lcdctl -d /dev/lcd1 big 12:34\n"
	     "  lcdctl marquee --help\n"
	     "\nIf nothing shows, run: lcdctl doctor");
}

static void show_command_help(const struct command *command)
{
	const char *line = command->usage, *heading = "Usage:";

	for (;;) {
		int length = strcspn(line, "\n");

		printf("%6s lcdctl %s", heading, command->name);
		if (length)
			printf(" %.*s", length, line);
		putchar('\n');

		if (!line[length])
			break;
		line += length + 1;
		heading = "";
	}
	printf("\n%s", command->help);
}

/*
 * If a standard stream is closed, the next open() takes its number, and messages would go to
 * the display. With O_PATH, reads and writes still fail as they do on a closed stream.
 */
static void reserve_standard_streams(void)
{
	int fd;

	for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 && open("/", O_PATH) < 0)
			err(EXIT_FAILURE, "cannot replace a closed standard stream");
}

int main(int argc, char **argv)
{
	int status = EXIT_SUCCESS;
	struct request request;

	reserve_standard_streams();
	request_parse(&request, argc, argv);
	if (request.given[OPTION_VERSION])
		puts("lcdctl " ST7066_VERSION);
	else if (!request.command)
		show_help();
	else if (request.given[OPTION_HELP])
		show_command_help(request.command);
	else
		status = request.command->run(&request);

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "cannot write to standard output");
	return status;
}
