// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl marquee. Each step is a redraw, because the controller's display shift
 * moves all rows together, and is of no use on four of them.
 */
#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <time.h>

#include "cells.h"
#include "field.h"

/* The liquid crystal takes about this long to settle; faster text smears. */
#define DEFAULT_INTERVAL_MS	300
/* Blank cells between the end of the text and its start. */
#define GAP			4

static int64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* They are taken between steps only, so that none can cut an update short. */
static void block_signals(sigset_t *signals)
{
	struct sigaction hangup;

	sigemptyset(signals);
	sigaddset(signals, SIGINT);
	sigaddset(signals, SIGTERM);
	/* A blocked signal is delivered even if it is ignored, which would defeat nohup. */
	if (!sigaction(SIGHUP, NULL, &hangup) && hangup.sa_handler != SIG_IGN)
		sigaddset(signals, SIGHUP);
	sigprocmask(SIG_BLOCK, signals, NULL);
}

/* Returns the signal that came first, or 0. */
static int sleep_until(int64_t due_ms, const sigset_t *signals)
{
	int caught;

	do {
		int64_t left = due_ms - now_ms();
		struct timespec timeout = {};

		if (left > 0)
			timeout = (struct timespec){ left / 1000, left % 1000 * 1000000 };
		caught = sigtimedwait(signals, NULL, &timeout);
	} while (caught < 0 && errno == EINTR);
	return caught < 0 ? 0 : caught;
}

/* A shell stops its script only if the program was ended by the signal. */
static void die_of(int caught, const sigset_t *signals)
{
	signal(caught, SIG_DFL);
	raise(caught);
	sigprocmask(SIG_UNBLOCK, signals, NULL);
}

/* The text and the blanks after it make a ring of @ring cells. */
static void show_from(struct field *field, const struct cells *text, size_t ring, size_t start)
{
	u32 row[MAX_COLUMNS];
	size_t i;

	for (i = 0; i < field->width; i++) {
		size_t at = (start + i) % ring;

		row[i] = at < text->count && text->at[at] != '\n' ? text->at[at] : ' ';
	}
	field_add(field, row, field->width);
	field_show(field);
}

static int run_marquee(const struct request *request)
{
	unsigned int interval_ms = request->number[OPTION_INTERVAL] ?: DEFAULT_INTERVAL_MS;
	uint64_t step, steps;
	struct input input;
	struct cells text;
	struct field field;
	sigset_t signals;
	int caught = 0;
	size_t ring;

	input_from_request(&input, request);
	cells_from_input(&text, &input);
	field_open(&field, request);
	block_signals(&signals);

	ring = text.count + GAP > field.width ? text.count + GAP : field.width;
	steps = (uint64_t)request->number[OPTION_COUNT] * ring ?: UINT64_MAX;
	for (step = 0; step < steps && !caught; step++) {
		int64_t due_ms = now_ms() + interval_ms;

		show_from(&field, &text, ring, step % ring);
		caught = sleep_until(due_ms, &signals);
	}

	show_from(&field, &text, ring, 0);
	free(text.at);
	if (caught)
		die_of(caught, &signals);
	return EXIT_SUCCESS;
}

const struct command marquee_command = {
	.name = "marquee",
	.summary = "scroll text along a row",
	.usage = "[OPTION...] [TEXT...]",
	.help = "Scroll the text to the left, round and round, until Ctrl-C. The row is left\n"
		"showing the start of the text. Without TEXT or --file, the text is read from\n"
		"standard input.\n\n"
		FIELD_HELP FILE_HELP
		"  --count N        stop after N rounds\n"
		"  --interval-ms N  the time for each step; 300 by default\n"
		"\nExamples:\n"
		"  lcdctl marquee --row 2 'A line that is too long for the display'\n"
		"  uname -a | lcdctl marquee --count 1 --interval-ms 200\n",
	.options = FIELD_OPTIONS | BIT(OPTION_FILE) | BIT(OPTION_COUNT) | BIT(OPTION_INTERVAL),
	.max_operands = INT_MAX,
	.run = run_marquee,
};
