// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command line is not parsed with getopt_long(), for two reasons. That function accepts
 * abbreviations, which a new option could make ambiguous and so break a user's script. It also
 * takes a negative number, such as -5, for an option.
 */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl/common/device.h"

#define COMMON_OPTIONS	(BIT(OPTION_DEVICE) | BIT(OPTION_HELP) | BIT(OPTION_VERSION))

#define MAX_COUNT	1000000
#define MAX_INTERVAL_MS	60000
#define MAX_PAGE_MS	3600000

static const struct {
	const char *name;
	bool takes_value;
	unsigned int max;	/* If this is set, the value is a number from 1 to @max. */
	char letter;		/* the short form, if there is one */
} options[NUM_OPTIONS] = {
	[OPTION_DEVICE]		= { .name = "--device", .takes_value = true, .letter = 'd' },
	[OPTION_HELP]		= { .name = "--help", .letter = 'h' },
	[OPTION_VERSION]	= { .name = "--version" },
	[OPTION_ROW]		= { .name = "--row", .takes_value = true, .max = MAX_ROWS },
	[OPTION_COL]		= { .name = "--col", .takes_value = true, .max = MAX_COLUMNS },
	[OPTION_WIDTH]		= { .name = "--width", .takes_value = true, .max = MAX_COLUMNS },
	[OPTION_HEIGHT]		= { .name = "--height", .takes_value = true },
	[OPTION_ALIGN]		= { .name = "--align", .takes_value = true },
	[OPTION_CLEAR]		= { .name = "--clear" },
	[OPTION_FILE]		= { .name = "--file", .takes_value = true },
	[OPTION_JSON]		= { .name = "--json" },
	[OPTION_RELEASE]	= { .name = "--release" },
	[OPTION_COUNT]		= { .name = "--count", .takes_value = true, .max = MAX_COUNT },
	[OPTION_INTERVAL_MS]	= { .name = "--interval-ms", .takes_value = true,
				    .max = MAX_INTERVAL_MS },
	[OPTION_FOLLOW]		= { .name = "--follow" },
	[OPTION_OVERFLOW]	= { .name = "--overflow", .takes_value = true },
	[OPTION_PAGE_MS]	= { .name = "--page-ms", .takes_value = true, .max = MAX_PAGE_MS },
};

void bad_usage(const struct request *request, const char *format, ...)
{
	const struct command *command = request->command;
	va_list args;

	va_start(args, format);
	vwarnx(format, args);
	va_end(args);
	fprintf(stderr, "Try 'lcdctl %s%s--help'.\n", command ? command->name : "",
		command ? " " : "");
	exit(EXIT_USAGE);
}

unsigned int parse_number(const struct request *request, const char *what, const char *text,
			  unsigned int min, unsigned int max)
{
	char *end;
	unsigned long number = strtoul(text, &end, 10);

	if (!isdigit((u8)*text) || *end || number < min || number > max)
		bad_usage(request, "%s must be a number from %u to %u, not '%s'", what, min, max,
			  text);
	return number;
}

int find_word(const char *word, const char *const *words)
{
	int i;

	for (i = 0; words[i]; i++)
		if (!strcmp(word, words[i]))
			return i;
	return -1;
}

static const struct command *find_command(const struct request *request, const char *name)
{
	const struct command *const *command;

	for (command = commands; *command; command++)
		if (!strcmp(name, (*command)->name))
			return *command;
	bad_usage(request, "there is no command '%s'", name);
}

/*
 * Find the option that @word names. If the word also holds a value, as in --row=2 or
 * -d/dev/lcd1, @value is set to that value. Otherwise it is set to NULL.
 */
static enum option find_option(const struct request *request, const char *word, const char **value)
{
	size_t length = strcspn(word, "=");
	enum option option;

	for (option = 0; option < NUM_OPTIONS; option++) {
		if (word[1] == options[option].letter &&
		    (!word[2] || options[option].takes_value)) {
			*value = word[2] ? word + 2 : NULL;
			return option;
		}
		if (!strncmp(word, options[option].name, length) && !options[option].name[length]) {
			*value = word[length] ? word + length + 1 : NULL;
			return option;
		}
	}
	bad_usage(request, "there is no option '%s'; if it is text, put -- before it", word);
}

/* Parse the option in @words[0]. Returns the number of words that it used, which is 1 or 2. */
static int parse_option(struct request *request, char **words)
{
	const char *value;
	enum option option = find_option(request, words[0], &value);

	if (!options[option].takes_value) {
		if (value)
			bad_usage(request, "%s takes no value", options[option].name);
		request->given[option] = "";
		return 1;
	}

	if (value) {
		request->given[option] = value;
		return 1;
	}

	if (!words[1])
		bad_usage(request, "%s needs a value", words[0]);
	request->given[option] = words[1];
	return 2;
}

static enum align parse_align(const struct request *request)
{
	static const char *const names[] = {
		[ALIGN_LEFT] = "left", [ALIGN_CENTER] = "center", [ALIGN_RIGHT] = "right", NULL
	};
	const char *name = request->given[OPTION_ALIGN] ?: names[ALIGN_LEFT];
	int align = find_word(name, names);

	if (align < 0)
		bad_usage(request, "--align must be left, center or right, not '%s'", name);
	return align;
}

static void check_and_convert_options(struct request *request)
{
	const struct command *command = request->command;
	enum option option;

	for (option = 0; option < NUM_OPTIONS; option++) {
		const char *name = options[option].name, *value = request->given[option];

		if (value && !((command->options | COMMON_OPTIONS) & BIT(option)))
			bad_usage(request, "%s does not take %s", command->name, name);
		if (value && options[option].max)
			request->number[option] = parse_number(request, name, value, 1,
							       options[option].max);
	}

	request->align = parse_align(request);
	request->device = request->given[OPTION_DEVICE] ?: DEFAULT_DEVICE;
}

/* A lone "-" and negative numbers, such as -5 and -.5, are not options. */
static bool is_option(const char *word)
{
	return word[0] == '-' && word[1] && word[1] != '.' && !isdigit((u8)word[1]);
}

/* Exits if the command line is wrong. With --help or --version, only unknown words are errors. */
void request_parse(struct request *request, int argc, char **argv)
{
	bool options_ended = false;
	int i = 1;

	/* The operands are collected in argv itself, over words that have already been read. */
	*request = (struct request){ .operands = argv + 1 };
	while (i < argc) {
		if (!options_ended && !strcmp(argv[i], "--")) {
			options_ended = true;
			i++;
		} else if (!options_ended && is_option(argv[i])) {
			i += parse_option(request, &argv[i]);
		} else if (!request->command) {
			request->command = find_command(request, argv[i++]);
		} else {
			request->operands[request->operand_count++] = argv[i++];
		}
	}

	if (request->given[OPTION_HELP] || request->given[OPTION_VERSION])
		return;
	if (!request->command)
		bad_usage(request, "a command is needed");

	check_and_convert_options(request);
	if (request->operand_count < request->command->min_operands)
		bad_usage(request, "%s needs an argument", request->command->name);
	if (request->operand_count > request->command->max_operands)
		bad_usage(request, "'%s' is one argument too many",
			  request->operands[request->command->max_operands]);
}
