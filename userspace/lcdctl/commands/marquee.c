// SPDX-License-Identifier: GPL-2.0-only
/*
 * The text is followed by some blanks, and then starts again. At each step it is shown one cell
 * further to the left. A round is all the steps until the start of the text is back at the left
 * edge.
 *
 * Each step writes the row. The controller's own display shift is not used, because it moves
 * all the rows together, and mixes up the rows of a four-row display.
 */
#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <string.h>
#include <time.h>

#include "lcdctl/commands/line-reader.h"
#include "lcdctl/common/cells.h"
#include "lcdctl/common/field.h"
#include "lcdctl/common/stop-signals.h"

/* A dot takes about this long to change, so faster text is blurred. */
#define DEFAULT_INTERVAL_MS	300
/* Step 0 of each round lasts this many intervals, so that the start of the text can be read. */
#define START_PAUSE_INTERVALS	5
/* There are at least this many blank cells between the end of the text and its start. */
#define MIN_GAP			4

#define MS_PER_SECOND		1000LL
#define NS_PER_MS		1000000
#define NO_TIMEOUT		(-1)

struct marquee {
	const struct request *request;
	struct field field;
	struct cells text;
	bool stands_still;	/* There is no text yet, or the followed line fits the field. */
	uint64_t step;		/* the number of steps since this text was first shown */
	int64_t next_step_ms;	/* when the next step is due, on the monotonic clock */
};

static int64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * MS_PER_SECOND + now.tv_nsec / NS_PER_MS;
}

static size_t steps_per_round(const struct marquee *marquee)
{
	return max_t(size_t, marquee->text.count + MIN_GAP, marquee->field.width);
}

static bool is_moving(const struct marquee *marquee)
{
	/* This is 0 if --count was not given, and then there is no limit. */
	uint64_t rounds = marquee->request->number[OPTION_COUNT];

	if (marquee->stands_still)
		return false;
	return !rounds || marquee->step < rounds * steps_per_round(marquee);
}

static unsigned int step_duration_ms(const struct marquee *marquee, uint64_t step)
{
	unsigned int interval_ms = marquee->request->number[OPTION_INTERVAL_MS] ?:
				   DEFAULT_INTERVAL_MS;
	bool starts_round = step % steps_per_round(marquee) == 0;

	return starts_round ? START_PAUSE_INTERVALS * interval_ms : interval_ms;
}

static void show_step(struct marquee *marquee, uint64_t step)
{
	const struct cells *text = &marquee->text;
	/* Text that stands still is not padded here, so that the field can align it. */
	size_t length = marquee->stands_still ? text->count : marquee->field.width;
	u32 row[MAX_COLUMNS];
	size_t i;

	for (i = 0; i < length; i++) {
		size_t index = (step + i) % steps_per_round(marquee);

		if (index >= text->count || text->chars[index] == '\n')
			row[i] = ' ';
		else
			row[i] = text->chars[index];
	}
	marquee->step = step;
	marquee->next_step_ms = now_ms() + step_duration_ms(marquee, step);
	field_add_row(&marquee->field, row, length);
	field_show(&marquee->field);
}

static bool cells_equal(const struct cells *a, const struct cells *b)
{
	return a->count == b->count && !memcmp(a->chars, b->chars, a->count * sizeof(u32));
}

/* This frees @input. */
static void replace_text(struct marquee *marquee, struct input *input)
{
	bool follow = marquee->request->given[OPTION_FOLLOW];
	struct cells text;
	bool is_repeat;

	cells_from_input(&text, input);
	is_repeat = marquee->text.chars && cells_equal(&marquee->text, &text);
	free(marquee->text.chars);
	marquee->text = text;
	marquee->stands_still = follow && text.count <= marquee->field.width;

	/*
	 * A music player might send its title again and again, which must not restart the scroll.
	 * A title that stands still is written again, in case another program has covered it.
	 */
	if (!is_repeat || marquee->stands_still)
		show_step(marquee, 0);
}

static int ms_until_next_step(const struct marquee *marquee)
{
	if (!is_moving(marquee))
		return NO_TIMEOUT;
	return max(marquee->next_step_ms - now_ms(), 0);
}

/*
 * Run until the input has ended and the text has stopped. Returns false if a signal came first.
 * @reader->fd is -1 once the input has ended, and always without --follow.
 */
static bool scroll(struct marquee *marquee, struct line_reader *reader, int signal_fd)
{
	enum { POLL_SIGNAL, POLL_INPUT };

	while (reader->fd >= 0 || is_moving(marquee)) {
		struct pollfd files[] = {
			[POLL_SIGNAL] = { .fd = signal_fd, .events = POLLIN },
			[POLL_INPUT] = { .fd = reader->fd, .events = POLLIN },
		};
		int ready = poll(files, ARRAY_SIZE(files), ms_until_next_step(marquee));
		struct input line;

		if (ready < 0 && errno != EINTR)
			err(EXIT_FAILURE, "cannot wait for the next step");
		if (files[POLL_SIGNAL].revents)
			return false;
		if (files[POLL_INPUT].revents && line_reader_read_newest(reader, &line))
			replace_text(marquee, &line);
		if (is_moving(marquee) && now_ms() >= marquee->next_step_ms)
			show_step(marquee, marquee->step + 1);
	}
	return true;
}

static int run_marquee(const struct request *request)
{
	struct marquee marquee = { .request = request, .stands_still = true };
	bool follow = request->given[OPTION_FOLLOW];
	struct line_reader reader = { .fd = -1 };
	struct input input;
	int signal_fd;

	if (follow && request->operand_count)
		bad_usage(request, "--follow takes its text from standard input or --file");
	if (!follow && request->given[OPTION_ALIGN])
		bad_usage(request, "marquee takes --align only with --follow");

	if (follow)
		line_reader_open(&reader, request->given[OPTION_FILE] ?: "-");
	else
		input_from_request(&input, request);
	field_open(&marquee.field, request);
	marquee.field.survive_bus_errors = true;
	signal_fd = stop_signals_block();
	if (!follow)
		replace_text(&marquee, &input);

	if (!scroll(&marquee, &reader, signal_fd)) {
		/* Leave the start of the text on the display, as the last round would. */
		if (is_moving(&marquee))
			show_step(&marquee, 0);
		stop_signals_exit(signal_fd);
	}
	field_finish(&marquee.field);
	free(marquee.text.chars);
	return EXIT_SUCCESS;
}

const struct command marquee_command = {
	.name = "marquee",
	.summary = "scroll text along a row",
	.usage = "[OPTION...] [TEXT...]",
	.help = "Scroll the text to the left, round and round, until Ctrl-C. Before each round,\n"
		"the start of the text stays for five intervals. When the command ends, it\n"
		"leaves the start of the text on the display. Without TEXT or --file, the text\n"
		"is read from standard input.\n\n"
		FIELD_HELP FILE_HELP
		"  --count N        stop after N rounds\n"
		"  --interval-ms N  the time for each step; 300 by default\n"
		"  --follow         show each line as it arrives; one that fits stands still\n"
		"  --align WHERE    put a line that fits at the left (default), center or right\n"
		"\nExamples:\n"
		"  lcdctl marquee --row 2 'A line that is too long for the display'\n"
		"  uname -a | lcdctl marquee --count 1 --interval-ms 200\n"
		"  tail -F titles.log | lcdctl marquee --follow --align center\n",
	.options = FIELD_OPTIONS | BIT(OPTION_FILE) | BIT(OPTION_COUNT) | BIT(OPTION_INTERVAL_MS) |
		   BIT(OPTION_FOLLOW) | BIT(OPTION_ALIGN),
	.max_operands = INT_MAX,
	.run = run_marquee,
};
