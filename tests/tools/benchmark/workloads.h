/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCHMARK_WORKLOADS_H
#define BENCHMARK_WORKLOADS_H

#include "meters.h"

/* Each time is the mean of this many updates. */
#define SAMPLES			10

/* The largest screen has four rows of 40 cells, and one more byte ends each row. */
#define SCREEN_TEXT_SIZE	(4 * (40 + 1))

/* These are the ways in which a program can update the screen. */
enum update {
	/* It moves the cursor home and writes every row. Every cell changes. */
	REDRAW_ALL_CELLS,
	/* It does the same, but starts with a form feed, which clears the screen. */
	CLEAR_AND_REDRAW,
	/* It moves the cursor home and writes every row. Only one digit changes. */
	REDRAW_ONE_DIGIT,
	/* It moves the cursor to one cell and writes a digit there. */
	SEND_ONE_CELL,
};

/* This is a display, and the speed of the bus that leads to it. */
struct wiring {
	const char *node;
	unsigned int gpio_call_us;	/* the time of a call to a GPIO chip that sleeps */
	unsigned int i2c_khz;		/* the I2C clock, or 0 for the one in the node */
};

/* Both times are means, and run from the start of write(). */
struct timing {
	double shown_ns;	/* until the controller has finished the last changed cell */
	double write_ns;	/* until write() returns */
};

void make_rows(char *rows, const struct glass *glass, enum update update, unsigned int number);
struct timing time_updates(struct wiring wiring, enum update update);
double cpu_ns_per_redraw(const char *node);
struct memory memory_per_display(const char *node);

/* The in-tree driver lacks the features that these measure. */
double ioctl_redraw_ns(const char *node, enum update update);
double idle_cpu_fraction(void);
double refresh_bus_ns(const char *node);
double log_scroll_ns(void);
double glyph_swap_ns(void);
double marquee_step_ns(void);
double long_write_ns(size_t size);

#endif
