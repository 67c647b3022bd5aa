// SPDX-License-Identifier: GPL-2.0-only
/*
 * The program "panel" lets shell scripts in the guest attach a simulated display and look at
 * it. The demo uses it to draw the display.
 *
 *   panel attach NODE     unbind every display, then bind NODE to a fresh simulated one
 *   panel add NODE        bind NODE in the same way, but leave the other displays bound
 *   panel stick NODE      make each transfer on NODE's I2C bus time out after one second
 *   panel dip NODE        cut the power of NODE's I2C chip and display for a moment
 *   panel unplug NODE     disconnect them, until "panel plug NODE"
 *   panel transfers NODE  print how many transfers NODE's I2C bus has carried, even in vain
 *   panel press NODE KEY  hold down a key of Adafruit's LCD plate, such as "up" or "none"
 *   panel colour NODE     print a colour backlight's red, green and blue, from 0 to 255
 *   panel rw NODE         print the level of the R/W line, and how often it has risen
 *   panel text NODE       print the visible text on one line, with '|' between the rows
 *   panel draw NODE       draw the display dot by dot, and then as text
 *   panel dots NODE       print its columns and rows, then each cell's dots in hexadecimal
 *   panel watch NODE      keep drawing the display at the top of the terminal
 *   panel height NODE     print how many lines of the terminal "panel watch" takes
 *
 * NODE is a node of tests/support/qemu/board.dts without its "lcd-" prefix, such as 16x2.
 * The environment variables COLUMNS and LINES give the terminal's size. If COLOR is set,
 * the drawing has the backlight's colour.
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "dut.h"
#include "drawing.h"
#include "system.h"

/* "watch" shows a blinking cursor for this long, and then hides it for as long. */
#define BLINK_NS	(400 * MS)
#define POLL_NS		(50 * MS)
/* "watch" redraws after this many polls even without a change, in case of a cleared screen. */
#define REDRAW_POLLS	20
/* "watch" draws smaller if it would leave fewer lines than this for the shell. */
#define SHELL_LINES	10

#define DEFAULT_COLUMNS	132
#define DEFAULT_LINES	24

#define SAVE_CURSOR	"\0337"		/* DECSC */
#define RESTORE_CURSOR	"\0338"		/* DECRC */
#define SCROLL_FROM	"\033[%ur"	/* DECSTBM: only this line and those below it scroll */
#define CURSOR_HOME	"\033[H"	/* CUP */

/*
 * Adafruit's LCD plate has its backlight's LEDs and its keys on an MCP23017 port expander.
 * These are the LEDs' pins. An LED is lit while its pin is low.
 */
#define PLATE_RED	6
#define PLATE_GREEN	7
#define PLATE_BLUE	8
/* The index of each key is its pin. */
static const char *const plate_keys[] = { "select", "right", "down", "up", "left", NULL };

/* A Grove or Waveshare display has its backlight on these outputs of a PCA9633 LED driver. */
#define GROVE_RED	2
#define GROVE_GREEN	1
#define GROVE_BLUE	0

#define FULL_BRIGHTNESS	255

static unsigned int getenv_number(const char *variable, unsigned int default_value)
{
	const char *text = getenv(variable);

	return text && atoi(text) > 0 ? (unsigned int)atoi(text) : default_value;
}

/*
 * Wait until what has been written has reached the display. The kernel's hd44780 driver
 * needs no such wait, because its write() does all the work. An error is ignored, so that a
 * failing display can still be looked at.
 */
static void wait_for_driver(struct dut *dut)
{
	int fd;

	if (!dut_is_bound(dut) || strcmp(dut->driver, "st7066"))
		return;
	fd = dut_open(dut, O_RDONLY);
	fsync(fd);
	close(fd);
}

static void print_cell_dots(const uint8_t dots[GLASS_MAX_DOT_ROWS])
{
	unsigned int i;

	for (i = 0; i < GLASS_MAX_DOT_ROWS; i++)
		printf("%s%02x", i ? " " : "", dots[i]);
	putchar('\n');
}

static void print_dots(struct dut *dut)
{
	const struct board *board = dut_look(dut);
	const struct glass *glass = dut->glass;
	uint8_t dots[GLASS_MAX_DOT_ROWS];
	unsigned int row, column;

	printf("%u %u\n", glass->columns, glass->rows);
	for (row = 0; row < glass->rows; row++) {
		for (column = 0; column < glass->columns; column++) {
			glass_dots(glass, board, row, column, dots);
			print_cell_dots(dots);
		}
	}
}

static void press_key(struct dut *dut, const char *key)
{
	unsigned int pin;

	if (!strcmp(key, "none")) {
		dut_command(dut, LCDSIM_PRESS_KEYS, .keys = 0);
		return;
	}
	for (pin = 0; plate_keys[pin]; pin++) {
		if (!strcmp(key, plate_keys[pin])) {
			dut_command(dut, LCDSIM_PRESS_KEYS, .keys = 1U << pin);
			return;
		}
	}
	errx(2, "no key is called %s", key);
}

static unsigned int plate_brightness(const struct mcp23017 *mcp, unsigned int pin)
{
	return mcp23017_low_outputs(mcp) & (1U << pin) ? FULL_BRIGHTNESS : 0;
}

static void print_colour(struct dut *dut)
{
	const struct mcp23017 *mcp = &dut->seen.target.mcp23017;
	const struct pca9633 *pca = &dut->seen.pca9633;

	dut_look(dut);
	if (dut->seen.target.kind == TARGET_MCP23017)
		printf("%u %u %u\n", plate_brightness(mcp, PLATE_RED),
		       plate_brightness(mcp, PLATE_GREEN), plate_brightness(mcp, PLATE_BLUE));
	else
		printf("%u %u %u\n", pca9633_brightness(pca, GROVE_RED),
		       pca9633_brightness(pca, GROVE_GREEN), pca9633_brightness(pca, GROVE_BLUE));
}

static void print_rw(struct dut *dut)
{
	const struct board *board = dut_look(dut);

	printf("%s, and has risen %u times\n", board->controllers[0].pins.rw ? "high" : "low",
	       board->rw_rises);
}

static struct drawing_style choose_style(const struct glass *glass)
{
	struct drawing_style style = { .small = false, .colour = getenv("COLOR") };

	if (drawing_columns(glass, &style) > getenv_number("COLUMNS", DEFAULT_COLUMNS))
		style.small = true;
	return style;
}

/* Choose as choose_style() does, but also leave room for a shell below the drawing. */
static struct drawing_style choose_watch_style(const struct glass *glass)
{
	struct drawing_style style = choose_style(glass);

	if (drawing_lines(glass, &style) + SHELL_LINES > getenv_number("LINES", DEFAULT_LINES))
		style.small = true;
	return style;
}

static void draw(struct dut *dut)
{
	struct drawing_style style = choose_style(dut->glass);
	const struct board *board = dut_look(dut);

	/* "true" catches a blinking cursor while it is visible. */
	drawing_print(stdout, dut->glass, board, &style, true);
	drawing_print_text(stdout, dut->glass, board);
}

static void print_watch_height(const struct dut *dut)
{
	struct drawing_style style = choose_watch_style(dut->glass);

	printf("%u\n", drawing_lines(dut->glass, &style));
}

/*
 * Keep the drawing up to date until the process is killed. Each drawing is put together in
 * memory and sent with one write, so that the shell's output cannot land in the middle.
 */
static void watch(struct dut *dut)
{
	struct drawing_style style = choose_watch_style(dut->glass);
	unsigned int lines = drawing_lines(dut->glass, &style);
	char *previous = NULL, *text;
	unsigned int polls;
	size_t size;

	for (polls = 0;; polls++) {
		FILE *memory = open_memstream(&text, &size);
		bool blink_phase = (now_ns() / BLINK_NS) % 2;

		fprintf(memory, SAVE_CURSOR SCROLL_FROM CURSOR_HOME, lines + 1);
		drawing_print(memory, dut->glass, dut_look(dut), &style, blink_phase);
		fputs(RESTORE_CURSOR, memory);
		fclose(memory);

		if (!previous || strcmp(previous, text) || polls % REDRAW_POLLS == 0)
			dut_write(STDOUT_FILENO, text, size);
		free(previous);
		previous = text;
		sleep_ns(POLL_NS);
	}
}

int main(int argc, char **argv)
{
	static struct dut dut;
	const char *action, *node;

	if (argc == 4 && !strcmp(argv[1], "press")) {
		dut_find(&dut, argv[2]);
		press_key(&dut, argv[3]);
		return 0;
	}

	if (argc != 3)
		errx(2, "usage: panel ACTION NODE, or panel press NODE KEY");
	action = argv[1];
	node = argv[2];

	if (!strcmp(action, "attach")) {
		dut_start(&dut, node);
		return 0;
	}
	if (!strcmp(action, "add")) {
		dut_prepare(&dut, node);
		dut_add(&dut);
		return 0;
	}

	dut_find(&dut, node);
	if (!strcmp(action, "stick")) {
		dut_jam_i2c_bus(&dut);
	} else if (!strcmp(action, "dip")) {
		dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_DIP);
	} else if (!strcmp(action, "unplug")) {
		dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
	} else if (!strcmp(action, "plug")) {
		dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_PLUG);
	} else if (!strcmp(action, "transfers")) {
		dut_look(&dut);
		printf("%u\n", dut.seen.traffic.transfers);
	} else if (!strcmp(action, "colour")) {
		print_colour(&dut);
	} else if (!strcmp(action, "rw")) {
		print_rw(&dut);
	} else if (!strcmp(action, "text")) {
		wait_for_driver(&dut);
		puts(dut_glass(&dut));
	} else if (!strcmp(action, "dots")) {
		wait_for_driver(&dut);
		print_dots(&dut);
	} else if (!strcmp(action, "draw")) {
		wait_for_driver(&dut);
		draw(&dut);
	} else if (!strcmp(action, "watch")) {
		watch(&dut);
	} else if (!strcmp(action, "height")) {
		print_watch_height(&dut);
	} else {
		errx(2, "no command is called %s", action);
	}
	return 0;
}
