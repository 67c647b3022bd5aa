// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>

#include "lcdctl/commands/layout.h"
#include "lcdctl/common/field.h"
#include "lcdctl/common/stop-signals.h"

static enum overflow parse_overflow(const struct request *request)
{
	static const char *const names[] = {
		[OVERFLOW_CUT] = "cut", [OVERFLOW_ELLIPSIS] = "ellipsis", [OVERFLOW_WRAP] = "wrap",
		NULL
	};
	const char *name = request->given[OPTION_OVERFLOW] ?: names[OVERFLOW_CUT];
	int overflow = find_word(name, names);

	if (overflow < 0)
		bad_usage(request, "--overflow must be cut, ellipsis or wrap, not '%s'", name);
	return overflow;
}

static void fill_field(struct field *field, struct layout *layout)
{
	u32 row[MAX_COLUMNS];

	while (field->height < field->max_height && !layout->finished) {
		size_t count = layout_next_row(layout, row);

		field_add_row(field, row, count);
	}
}

/* A page blanks the rows that it does not use, so that nothing of an earlier page remains. */
static void show_page(struct field *field)
{
	static const u32 blank = ' ';

	while (field->height < field->max_height)
		field_add_row(field, &blank, 1);
	field_show(field);
}

static void show_next_page(struct field *field, struct layout *layout)
{
	fill_field(field, layout);
	show_page(field);
}

static void show_first_page(struct field *field, struct layout *layout)
{
	layout_rewind(layout);
	show_next_page(field, layout);
}

/* A round shows every page once. However the command ends, it leaves the first page showing. */
static void show_pages(const struct request *request, struct field *field, struct layout *layout)
{
	unsigned int rounds = request->number[OPTION_COUNT], rounds_done = 0;
	int signal_fd = stop_signals_block();

	fill_field(field, layout);
	field->survive_bus_errors = !layout->finished;
	show_page(field);
	if (layout->finished)
		return;

	while (!rounds || rounds_done < rounds) {
		if (stop_signals_wait(signal_fd, request->number[OPTION_PAGE_MS])) {
			show_first_page(field, layout);
			stop_signals_exit(signal_fd);
		}

		if (layout->finished) {
			show_first_page(field, layout);
			rounds_done++;
		} else {
			show_next_page(field, layout);
		}
	}
	field_finish(field);
}

static int run_print(const struct request *request)
{
	enum overflow overflow = parse_overflow(request);
	struct layout layout;
	struct input input;
	struct cells text;
	struct field field;

	if (request->given[OPTION_COUNT] && !request->given[OPTION_PAGE_MS])
		bad_usage(request, "print takes --count only with --page-ms");

	input_from_request(&input, request);
	cells_from_input(&text, &input);
	field_open(&field, request);
	layout_init(&layout, &text, field.width, overflow);

	if (request->given[OPTION_PAGE_MS]) {
		show_pages(request, &field, &layout);
	} else {
		fill_field(&field, &layout);
		field_show(&field);
	}
	free(text.chars);
	return EXIT_SUCCESS;
}

const struct command print_command = {
	.name = "print",
	.summary = "show text from the arguments, a file or a pipe",
	.usage = "[OPTION...] [TEXT...]",
	.help = "Each line of the text replaces one row. Other rows and the cursor stay as they\n"
		"are. Control characters and escape sequences are left out.\n"
		"Without TEXT or --file, the text is read from standard input.\n\n"
		FIELD_HELP ALIGN_HELP FILE_HELP
		"  --overflow HOW   what to do with a long line: cut it (cut, the default), end\n"
		"                   it with … (ellipsis), or continue on the next row (wrap)\n"
		"  --page-ms N      if there are too many rows, show them a page at a time, for\n"
		"                   N milliseconds each, until Ctrl-C\n"
		"  --count N        with --page-ms, stop after showing all the pages N times\n"
		"\nExamples:\n"
		"  lcdctl print --clear --align center Hello\n"
		"  lcdctl print --row 2 --col 11 --width 6 --align right 21.5°C\n"
		"  hostname -I | lcdctl print --row 2\n"
		"  lcdctl print --overflow wrap Washing machine has finished\n"
		"  lcdctl print --overflow wrap --page-ms 3000 --file notes.txt\n",
	.options = FIELD_OPTIONS | BIT(OPTION_ALIGN) | BIT(OPTION_FILE) | BIT(OPTION_OVERFLOW) |
		   BIT(OPTION_PAGE_MS) | BIT(OPTION_COUNT),
	.max_operands = INT_MAX,
	.run = run_print,
};
