/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_COMMAND_H
#define LCDCTL_COMMAND_H

#include <err.h>

#include <linux/kernel.h>

#define EXIT_USAGE	2
#define DEFAULT_DEVICE	"/dev/lcd0"

#define never_returns __attribute__((noreturn))
#define printf_like(format_arg, first_arg) __attribute__((format(printf, format_arg, first_arg)))

enum option {
	OPTION_DEVICE,
	OPTION_HELP,
	OPTION_VERSION,
	OPTION_ROW,
	OPTION_COL,
	OPTION_WIDTH,
	OPTION_HEIGHT,
	OPTION_ALIGN,
	OPTION_CLEAR,
	OPTION_FILE,
	OPTION_JSON,
	OPTION_RELEASE,
	OPTION_COUNT,
	OPTION_INTERVAL_MS,
	OPTION_FOLLOW,
	OPTION_OVERFLOW,
	OPTION_PAGE_MS,
	NUM_OPTIONS,
};

#define FIELD_OPTIONS	(BIT(OPTION_ROW) | BIT(OPTION_COL) | BIT(OPTION_WIDTH) | BIT(OPTION_CLEAR))

enum align {
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

/* A request is the parsed command line. @given and @number are indexed by enum option. */
struct request {
	const struct command *command;
	const char *device;
	/* This is each option's value as typed: "" if it takes none, and NULL if it is absent. */
	const char *given[NUM_OPTIONS];
	/* This is the value of a numeric option, or 0 if the option was not given. */
	unsigned int number[NUM_OPTIONS];
	enum align align;
	char **operands;		/* the words after the command that are not options */
	int operand_count;
};

struct command {
	const char *name;
	const char *summary;		/* one line for "lcdctl --help" */
	const char *usage;		/* the arguments, with one line for each form */
	const char *help;		/* the text for "lcdctl COMMAND --help" */
	unsigned long options;		/* BIT(option) for each option that it accepts */
	int min_operands, max_operands;
	int (*run)(const struct request *request);	/* returns the exit status */
};

extern const struct command info_command, screen_command, print_command, clear_command,
	reset_command, display_command, backlight_command, cursor_command, glyph_command,
	bar_command, big_command, marquee_command, rom_command, doctor_command;

extern const struct command *const commands[];

void request_parse(struct request *request, int argc, char **argv);
never_returns printf_like(2, 3)
void bad_usage(const struct request *request, const char *format, ...);
unsigned int parse_number(const struct request *request, const char *what, const char *text,
			  unsigned int min, unsigned int max);
int find_word(const char *word, const char *const *words);

#endif
