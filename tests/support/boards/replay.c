// SPDX-License-Identifier: GPL-2.0-only
/*
 * replay SIZE BASE SIGNAL=PIN... <TRACE
 *
 * QEMU's Raspberry Pi has no display on its pins. This program plays the kernel's gpio_value
 * trace from that machine into the model, and prints the text that the model shows, followed
 * by "(lit)" if the backlight is on. It fails if the trace breaks one of the datasheet's rules
 * for the controller's bus.
 *
 * SIZE is a kind of display that the model knows, such as 16x2. BASE is the kernel's
 * number for GPIO 0. A SIGNAL is d0 to d7, rs, rw, en, en2 or bl.
 *
 * The trace has a resolution of one microsecond. That is enough to check the delays
 * that instructions need. It is too coarse for the set-up and hold times and for the
 * enable (E) pulse, so for those only the order of the edges is checked.
 *
 * A "set" event records only what gpiolib asked of the GPIO chip. But the driver often
 * reads a pin back after setting it, to wait until the write has reached the GPIO chip.
 * Those reads are "get" events, and this program uses them to check that the pins really
 * took the levels.
 */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "glass.h"

#define BCM2835_GPIOS	54
/* The model's oscillator is as slow as the devicetree binding allows by default. */
#define SLOWEST_KHZ	190
#define RS_AND_RW	(1U << LINE_RS | 1U << LINE_RW)
#define ENABLES		(1U << LINE_E1 | 1U << LINE_E2)
#define NS_PER_US	1000ULL
#define NS_PER_SECOND	1000000000ULL

/*
 * The display is powered from time 0 of the trace, when every signal is low and the Pi does
 * not yet drive any pin.
 */
#define POWER_ON_NS	0
#define ALL_LOW		0
#define NONE_DRIVEN	0

/*
 * enum controller_rule lists the datasheet's rules. It starts with those for the set-up and hold
 * times and for the E pulse, which the trace is too coarse to check. This is the first rule
 * after them: the Pi and the controller must not both drive the data signals.
 */
#define FIRST_CHECKED_RULE	RULE_CONTENTION

/* The index of each name is the model's number for that signal, such as LINE_RS. */
static const char *const signal_names[] = {
	"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "rs", "rw", "en", "en2", "bl",
};

/* For each GPIO, this holds 1 << the number of the signal that it is wired to, or 0. */
static uint32_t wires[BCM2835_GPIOS];
static struct board board;
static unsigned int readbacks;

static void add_wire(char *argument)
{
	const char *name = strsep(&argument, "=");
	unsigned long pin = argument ? strtoul(argument, NULL, 10) : BCM2835_GPIOS;
	unsigned int number;

	if (pin >= BCM2835_GPIOS)
		errx(2, "%s needs a pin below %d", name, BCM2835_GPIOS);

	for (number = 0; number <= LINE_BACKLIGHT; number++) {
		if (!strcmp(name, signal_names[number])) {
			wires[pin] = 1U << number;
			return;
		}
	}
	errx(2, "no signal is called %s", name);
}

/* Play one line of the trace, such as "1.234567: gpio_value: 533 set 1". */
static void play_event(const char *event, unsigned int base)
{
	unsigned long long seconds, us;
	unsigned int gpio, value;
	uint32_t wire, levels;
	char verb[4];

	if (sscanf(event, " %llu.%llu: gpio_value: %u %3s %u", &seconds, &us, &gpio, verb,
		   &value) != 5)
		errx(1, "not an event: %s", event);
	if (gpio - base >= BCM2835_GPIOS || !wires[gpio - base])
		return;

	wire = wires[gpio - base];
	levels = value ? board.levels | wire : board.levels & ~wire;
	if (!strcmp(verb, "get")) {
		if (levels != board.levels)
			errx(1, "the pin did not follow: %s", event);
		readbacks++;
		return;
	}

	if (levels != board.levels && (wire & RS_AND_RW) && (levels & ENABLES))
		errx(1, "RS or R/W changed while E was high: %s", event);
	board_drive(&board, seconds * NS_PER_SECOND + us * NS_PER_US, levels, board.driven | wire);
}

int main(int argc, char **argv)
{
	const struct glass *glass = argc > 3 ? glass_find(argv[1]) : NULL;
	char event[128], text[GLASS_TEXT_MAX];
	int i;

	if (!glass)
		errx(2, "usage: replay SIZE BASE SIGNAL=PIN... <TRACE");
	for (i = 3; i < argc; i++)
		add_wire(argv[i]);

	board_init(&board, POWER_ON_NS, SLOWEST_KHZ, ALL_LOW, NONE_DRIVEN);
	while (fgets(event, sizeof(event), stdin))
		play_event(event, atoi(argv[2]));

	for (i = FIRST_CHECKED_RULE; i < RULE_COUNT; i++) {
		if (board_broken(&board, i))
			errx(1, "broken rule: %s", controller_rule_names[i]);
	}
	if (!readbacks)
		errx(1, "no level was read back");
	if (!glass_mode_fits(glass, &board))
		errx(1, "the controller's line mode does not fit the display");

	glass_text(glass, &board, text);
	printf("%s%s\n", text, board.backlight ? " (lit)" : "");
	return 0;
}
