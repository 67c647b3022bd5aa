// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl is the command-line tool for displays of the st7066 driver. This file lists
 * its commands, prints the help, and runs the command that the user chose. The manual
 * page lcdctl(1) describes what each command does.
 */
#include <stdio.h>
#include <string.h>

#include "lcdctl/common/command.h"

/* The help lists the commands in this order. */
const struct command *const commands[] = {
	&print_command,		/* shows text */
	&bar_command,		/* draws a bar graph */
	&big_command,		/* draws large digits */
	&marquee_command,	/* scrolls text along a row */
	&glyph_command,		/* defines a user's own character */
	&clear_command,		/* blanks the screen */
	&cursor_command,	/* moves the cursor, or sets its style */
	&backlight_command,	/* switches or dims the backlight */
	&display_command,	/* shows or hides the text */
	&reset_command,		/* resets the screen and the controller */
	&screen_command,	/* copies the display's text to the terminal */
	&info_command,		/* lists the display's properties */
	&rom_command,		/* identifies the display's character set */
	&doctor_command,	/* finds out why nothing shows */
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

	/* The usage has one line for each way to call the command. */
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

int main(int argc, char **argv)
{
	int status = EXIT_SUCCESS;
	struct request request;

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
