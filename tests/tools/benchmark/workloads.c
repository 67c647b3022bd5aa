// SPDX-License-Identifier: GPL-2.0-only
/*
 * The jobs that the benchmark times. A fast but wrong result is worth nothing, so each job ends
 * the program if the simulated display shows the wrong text, or if the driver has broken one of
 * the controller's timing rules.
 *
 * A display's node decides which driver runs: names that end in "-hd44780" use the in-tree
 * driver.
 */
#include <err.h>
#include <st7066.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#include "system.h"
#include "workloads.h"

#define ESCAPE_SIZE		16

/* The digit that changes is in this cell. Rows and columns count from 0. */
#define DIGIT_ROW		1
#define DIGIT_COLUMN		10

#define CURSOR_HOME		"\033[H"
#define FORM_FEED		"\f"

/* This is the driver's default period between refreshes. */
#define REFRESH_MS		5000
#define REFRESH_MS_TEXT		"5000"

struct sample {
	char bytes[ESCAPE_SIZE + SCREEN_TEXT_SIZE];	/* what the program writes */
	char rows[SCREEN_TEXT_SIZE];			/* the result, with '|' between rows */
};

static struct dut dut;

static bool driver_is_st7066(void)
{
	return !strcmp(dut.driver, "st7066");
}

static void attach_wiring(struct wiring wiring)
{
	if (dut.glass)
		dut_stop(&dut);
	dut_prepare(&dut, wiring.node);
	dut_command(&dut, LCDSIM_SET_CALL_TIME, .call_us = wiring.gpio_call_us);
	if (wiring.i2c_khz)
		dut_command(&dut, LCDSIM_SET_CLOCK, .clock_hz = wiring.i2c_khz * 1000);
	/* The controller needs 40 ms after power-on, and the in-tree driver waits only 20. */
	sleep_ns(40 * MS);
	dut_add(&dut);
}

static void attach(const char *node)
{
	attach_wiring((struct wiring){ .node = node });
}

/* Fill the screen with letters. Each step of @rotation changes every one of them. */
static void fill_with_letters(char *rows, const struct glass *glass, unsigned int rotation)
{
	unsigned int row, column;

	for (row = 0; row < glass->rows; row++) {
		for (column = 0; column < glass->columns; column++)
			*rows++ = 'A' + (row * 7 + column + rotation) % 26;
		*rows++ = row + 1 < glass->rows ? '|' : '\0';
	}
}

static char digit_of(unsigned int number)
{
	return '0' + number % 10;
}

/* Store what update @number of a series must show, with '|' between the rows. */
void make_rows(char *rows, const struct glass *glass, enum update update, unsigned int number)
{
	if (update == REDRAW_ALL_CELLS || update == CLEAR_AND_REDRAW) {
		fill_with_letters(rows, glass, number);
	} else {
		fill_with_letters(rows, glass, 0);
		rows[DIGIT_ROW * (glass->columns + 1) + DIGIT_COLUMN] = digit_of(number);
	}
}

static void encode_redraw(struct sample *sample, const char *prefix)
{
	char *separator;

	sprintf(sample->bytes, "%s%s", prefix, sample->rows);
	while ((separator = strchr(sample->bytes, '|')))
		*separator = '\n';
}

/* Each driver has its own escape sequence to move the cursor. VT100's counts from 1. */
static void encode_one_cell(struct sample *sample, char digit)
{
	if (driver_is_st7066())
		sprintf(sample->bytes, "\033[%d;%dH%c", DIGIT_ROW + 1, DIGIT_COLUMN + 1, digit);
	else
		sprintf(sample->bytes, "\033[Lx%dy%d;%c", DIGIT_COLUMN, DIGIT_ROW, digit);
}

/* Make update @number of a series. Number 0 always draws the whole screen. */
static struct sample make_sample(enum update update, unsigned int number)
{
	struct sample sample;

	make_rows(sample.rows, dut.glass, update, number);
	if (update == SEND_ONE_CELL && number > 0)
		encode_one_cell(&sample, digit_of(number));
	else
		encode_redraw(&sample, update == CLEAR_AND_REDRAW ? FORM_FEED : CURSOR_HOME);
	return sample;
}

/* dut_glass() adds any broken timing rule to the text, so that fails here too. */
static void expect_glass(const char *rows)
{
	if (strcmp(dut_glass(&dut), rows))
		errx(1, "%s shows \"%s\", not \"%s\"", dut.node, dut.text, rows);
}

/* The in-tree driver needs no fsync(), because its write() does all the work. */
static void wait_until_shown(void)
{
	if (driver_is_st7066())
		dut_sync(dut.fd);
}

static void wait_until_idle(void)
{
	wait_until_shown();
	sleep_ns(MS);
}

/* Return the time from @start until the controllers have finished the last changed cell. */
static double wait_for_last_cell(uint64_t start)
{
	const struct board *board;
	unsigned int controller;
	uint64_t finish = 0;

	wait_until_idle();
	board = dut_look(&dut);
	for (controller = 0; controller < BOARD_CONTROLLERS; controller++)
		if (board->controllers[controller].record.changed_done_at > finish)
			finish = board->controllers[controller].record.changed_done_at;
	return finish - start;
}

static struct timing time_write(const char *bytes)
{
	uint64_t start = now_ns();
	struct timing timing;

	dut_print(dut.fd, bytes);
	timing.write_ns = now_ns() - start;
	timing.shown_ns = wait_for_last_cell(start);
	return timing;
}

struct timing time_updates(struct wiring wiring, enum update update)
{
	struct timing mean = {};
	unsigned int i;

	attach_wiring(wiring);
	for (i = 0; i <= SAMPLES; i++) {
		struct sample sample = make_sample(update, i);
		struct timing timing = time_write(sample.bytes);

		expect_glass(sample.rows);
		/* The first update only gives the others something to change. */
		if (i > 0) {
			mean.shown_ns += timing.shown_ns / SAMPLES;
			mean.write_ns += timing.write_ns / SAMPLES;
		}
	}
	return mean;
}

static void redraw_by_ioctls(const char *rows)
{
	unsigned int columns = dut.glass->columns;
	struct st7066_cursor cursor = {};

	if (ioctl(dut.fd, ST7066_IOC_CLEAR))
		err(1, "ST7066_IOC_CLEAR");
	for (; cursor.row < dut.glass->rows; cursor.row++) {
		if (ioctl(dut.fd, ST7066_IOC_SET_CURSOR, &cursor))
			err(1, "ST7066_IOC_SET_CURSOR");
		dut_write(dut.fd, &rows[cursor.row * (columns + 1)], columns);
	}
}

double ioctl_redraw_ns(const char *node, enum update update)
{
	char rows[SCREEN_TEXT_SIZE];
	double total_ns = 0;
	unsigned int i;

	attach(node);
	for (i = 0; i <= SAMPLES; i++) {
		uint64_t start;
		double shown_ns;

		make_rows(rows, dut.glass, update, i);
		start = now_ns();
		redraw_by_ioctls(rows);
		shown_ns = wait_for_last_cell(start);
		expect_glass(rows);
		if (i > 0)
			total_ns += shown_ns;
	}
	return total_ns / SAMPLES;
}

static void write_samples(void *context)
{
	const struct sample *samples = context;
	unsigned int i;

	for (i = 0; i < SAMPLES; i++) {
		dut_print(dut.fd, samples[i].bytes);
		wait_until_shown();
	}
}

double cpu_ns_per_redraw(const char *node)
{
	/* Both drivers finish a redraw in less than 30 ms. */
	const uint64_t window_ns = SAMPLES * 30 * MS;
	struct sample samples[SAMPLES];
	unsigned int i;
	double used_ns;

	attach(node);
	for (i = 0; i < SAMPLES; i++)
		samples[i] = make_sample(REDRAW_ALL_CELLS, i);
	used_ns = cpu_used_ns(write_samples, samples, window_ns);
	expect_glass(samples[SAMPLES - 1].rows);
	return used_ns / SAMPLES;
}

struct memory memory_per_display(const char *node)
{
	/* Bind once beforehand, so that memory which all displays share is not counted. */
	attach(node);
	dut_stop(&dut);
	return memory_to_bind(&dut);
}

static struct sample attach_without_refresh(const char *node)
{
	struct sample sample;

	attach(node);
	sample = make_sample(REDRAW_ALL_CELLS, 0);
	dut_show(&dut, sample.bytes);
	dut_set(&dut, "refresh_ms", "0");
	return sample;
}

static void turn_refresh_on(void *unused)
{
	dut_set(&dut, "refresh_ms", REFRESH_MS_TEXT);
}

/* Return the fraction of the CPU's time that the refresh takes while no program writes. */
double idle_cpu_fraction(void)
{
	/* The window is just short of a period, so that it holds exactly one refresh. */
	const uint64_t window_ns = (REFRESH_MS - 10) * MS;
	struct sample sample = attach_without_refresh("20x4");
	double used_ns;

	sleep_ns(100 * MS);
	used_ns = cpu_used_ns(turn_refresh_on, NULL, window_ns);
	dut_set(&dut, "refresh_ms", "0");

	expect_glass(sample.rows);
	/* The probe resynchronises the controller once, and so does each refresh. */
	if (dut_counter(&dut, "resyncs") != 2)
		errx(1, "the window did not hold exactly one refresh");
	return used_ns / (REFRESH_MS * MS);
}

/* Return the time for which one refresh keeps the I2C bus busy. */
double refresh_bus_ns(const char *node)
{
	struct sample sample = attach_without_refresh(node);

	wait_until_idle();
	dut_mark(&dut);
	turn_refresh_on(NULL);
	sleep_ns((REFRESH_MS + 2000) * MS);

	expect_glass(sample.rows);
	if (dut_counter(&dut, "refreshes") != 1)
		errx(1, "the window did not hold exactly one refresh");
	return dut.seen.traffic.busy_ns;
}

double log_scroll_ns(void)
{
	static const char last_lines[] =
		"12:00:10 no carrier|12:00:11 link is up|12:00:12 no carrier|12:00:13 link is up";
	const unsigned int rows = 4;
	double total_ns = 0;
	unsigned int i;
	char line[32];

	attach("20x4");
	for (i = 0; i < rows + SAMPLES; i++) {
		struct timing timing;

		sprintf(line, "12:00:%02u %s\n", i, i % 2 ? "link is up" : "no carrier");
		timing = time_write(line);
		/* The first lines fill the screen, and do not scroll it. */
		if (i >= rows)
			total_ns += timing.shown_ns;
	}
	expect_glass(last_lines);
	return total_ns / SAMPLES;
}

/*
 * Check the first cell. The bar "▁" has a full bottom row of dots and an empty top
 * row. The letter "Б" has dots in its top row and none in its bottom row.
 */
static void expect_first_glyph(bool is_letter)
{
	uint8_t dots[GLASS_MAX_DOT_ROWS];
	bool right;

	glass_dots(dut.glass, &dut.seen.board, 0, 0, dots);
	if (is_letter)
		right = dots[0] != 0 && dots[7] == 0;
	else
		right = dots[0] == 0 && dots[7] == 0x1f;
	/* dut_glass() reports a broken rule in parentheses. */
	if (!right || strchr(dut_glass(&dut), '('))
		errx(1, "the glyphs are wrong: %s", dut.text);
}

/* Each update needs eight glyphs that the one before did not, in the same cells. */
double glyph_swap_ns(void)
{
	static const char bars[] = FORM_FEED "▁▂▃▄▅▆▇▏";
	static const char letters[] = FORM_FEED "БГДЖЗИЛФ";
	double total_ns = 0;
	unsigned int i;

	attach("20x4");
	for (i = 0; i <= SAMPLES; i++) {
		bool is_letter = i % 2;
		struct timing timing = time_write(is_letter ? letters : bars);

		expect_first_glyph(is_letter);
		if (i > 0)
			total_ns += timing.shown_ns;
	}
	return total_ns / SAMPLES;
}

static const char *skip_utf8_characters(const char *text, unsigned int count)
{
	while (count--) {
		text++;
		while ((*text & 0xc0) == 0x80)
			text++;
	}
	return text;
}

/* A title scrolls above a name. Together they need more than the controller's eight glyphs. */
double marquee_step_ns(void)
{
	static const char title[] = "Щелкунчик - вальс цветов и фей";
	double total_ns = 0;
	unsigned int i;

	attach("16x2");
	dut_show(&dut, "\033[2HПётр Чайковский");
	for (i = 0; i <= SAMPLES; i++) {
		const char *start = skip_utf8_characters(title, i);
		const char *end = skip_utf8_characters(start, dut.glass->columns);
		char bytes[ESCAPE_SIZE + sizeof(title)];
		struct timing timing;

		snprintf(bytes, sizeof(bytes), CURSOR_HOME "%.*s", (int)(end - start), start);
		timing = time_write(bytes);
		/* A parenthesis reports a broken rule, and '?' is a letter that was not drawn. */
		if (strpbrk(dut_glass(&dut), "(?"))
			errx(1, "the marquee is wrong: %s", dut.text);
		if (i > 0)
			total_ns += timing.shown_ns;
	}
	return total_ns / SAMPLES;
}

/* Return the time to write @size bytes of text in one call, and to wait for fsync(). */
double long_write_ns(size_t size)
{
	static const char line[] = "a line of a long log, over two rows\n";
	static const char ending[] = FORM_FEED "end";
	uint64_t start, elapsed_ns;
	char *text = malloc(size);
	size_t i;

	if (!text)
		err(1, "allocating %zu bytes", size);
	for (i = 0; i < size; i++)
		text[i] = line[i % strlen(line)];
	memcpy(text + size - strlen(ending), ending, strlen(ending));

	attach("20x4");
	start = now_ns();
	dut_write(dut.fd, text, size);
	dut_sync(dut.fd);
	elapsed_ns = now_ns() - start;

	expect_glass("end|||");
	free(text);
	return elapsed_ns;
}
