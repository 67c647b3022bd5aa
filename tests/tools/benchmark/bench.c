// SPDX-License-Identifier: GPL-2.0-only
/*
 * The benchmark. It gives st7066 and the kernel's own hd44780 driver (the in-tree
 * driver) the same jobs on the same simulated display, and prints the tables of
 * docs/performance.md. It runs in a QEMU guest whose clock counts instructions, so the
 * load on the host does not change the figures. The jobs are in workloads.c and lcdproc.c.
 *
 * In the names of displays, "sleepy" is a GPIO chip that sleeps, "backpack" is a PCF8574 that is
 * used through gpio-pcf857x, and "plate" is Adafruit's LCD plate.
 */
#include <err.h>
#include <stdio.h>

#include "lcdproc.h"
#include "system.h"
#include "workloads.h"

#define MEGABYTE	1000000
#define KILOBYTE	1024.0

/* This is the number of cells on a 20x4, and on each controller of a 40x4. */
#define CELLS		80
#define CELLS_16X2	32

/*
 * The instruction table of the C204A-YTY-LW65 datasheet gives 43 us to write a cell and
 * 39 us to set an address, at 270 kHz. The simulated oscillator is slower: it runs at DUT_KHZ.
 */
#define CELL_NS		(43000.0 * 270 / DUT_KHZ)
#define ADDRESS_NS	(39000.0 * 270 / DUT_KHZ)

/* A byte on I2C takes nine clocks: eight bits and the acknowledge. */
#define I2C_BYTE_NS(khz)	(9.0 * MS / (khz))

/* This value leaves an entry of a table empty. */
#define NONE		0

/* The same hardware, as it is described to each driver. */
struct pair {
	struct wiring in_tree, st7066;
};

static const struct pair gpio = { { "20x4-hd44780" }, { "20x4" } };
static const struct pair gpio_8bit = { { "20x4-8bit-hd44780" }, { "20x4-8bit" } };

static const struct pair slow_gpio = {
	{ "20x4-sleepy-hd44780", .gpio_call_us = 200 },
	{ "20x4-sleepy", .gpio_call_us = 200 },
};

/* The in-tree driver can reach a PCF8574 only through the GPIO driver gpio-pcf857x. */
static const struct pair pcf8574 = {
	{ "20x4-backpack-hd44780", .i2c_khz = 100 },
	{ "20x4-pcf8574" },
};

static const struct pair pcf8574_400khz = {
	{ "20x4-backpack-hd44780", .i2c_khz = 400 },
	{ "20x4-pcf8574-400" },
};

static const struct pair pcf8574_as_gpio = {
	{ "20x4-backpack-hd44780", .i2c_khz = 100 },
	{ "20x4-backpack" },
};

/* A plate has 16 columns and 2 rows, so it is compared with a backpack of that size. */
static const struct pair plate = { { "16x2-plate-hd44780" }, { "16x2-plate" } };

static const struct pair pcf8574_16x2 = {
	{ "16x2-backpack-hd44780", .i2c_khz = 100 },
	{ "16x2-pcf8574" },
};

static void print_comparison_heading(const char *title)
{
	printf("\n### %s\n\n", title);
	puts("| Workload | In-tree | st7066 | Ratio | Limit | Of the limit |");
	puts("|---|--:|--:|--:|--:|--:|");
}

static void print_time(double ns)
{
	if (ns == NONE)
		printf(" |");
	else if (ns < MS)
		printf(" %.1f us |", ns / US);
	else
		printf(" %.2f ms |", ns / MS);
}

static void print_comparison(const char *label, double in_tree_ns, double st7066_ns,
			     double limit_ns)
{
	double ratio = in_tree_ns / st7066_ns;

	printf("| %s |", label);
	print_time(in_tree_ns);
	print_time(st7066_ns);
	if (in_tree_ns == NONE)
		printf(" |");
	else
		printf(" %.*fx |", ratio < 10 ? 2 : 0, ratio);
	print_time(limit_ns);
	if (limit_ns == NONE)
		printf(" |\n");
	else
		printf(" %.1f%% |\n", 100 * limit_ns / st7066_ns);
}

static void compare(const char *label, struct pair pair, enum update update, double limit_ns)
{
	double in_tree_ns = time_updates(pair.in_tree, update).shown_ns;
	double st7066_ns = time_updates(pair.st7066, update).shown_ns;

	print_comparison(label, in_tree_ns, st7066_ns, limit_ns);
}

/* Print a row for hardware on which the in-tree driver is not measured. */
static void measure(const char *label, const char *node, enum update update, double limit_ns)
{
	struct wiring wiring = { .node = node };

	print_comparison(label, NONE, time_updates(wiring, update).shown_ns, limit_ns);
}

/*
 * On an expander a cell takes four bytes: E high and E low for each nibble. At 400 kHz
 * two more must pass while the controller is busy. An AiP31068 takes one byte a cell.
 */
static void print_full_redraws(void)
{
	const enum update update = REDRAW_ALL_CELLS;

	print_comparison_heading("The whole screen is sent, and every cell changes");
	compare("GPIO", gpio, update, CELLS * CELL_NS);
	compare("GPIO, after a form feed", gpio, CLEAR_AND_REDRAW, CELLS * CELL_NS);
	print_comparison("GPIO, by ioctls", NONE, ioctl_redraw_ns("20x4", update), CELLS * CELL_NS);
	compare("GPIO, 8-bit bus", gpio_8bit, update, CELLS * CELL_NS);
	measure("GPIO, 40x4 (160 cells)", "40x4", update, CELLS * CELL_NS);
	compare("Slow GPIO", slow_gpio, update, NONE);
	compare("PCF8574", pcf8574, update, CELLS * 4 * I2C_BYTE_NS(100));
	compare("PCF8574, both through gpio-pcf857x", pcf8574_as_gpio, update, NONE);
	compare("PCF8574, 400 kHz", pcf8574_400khz, update, CELLS * 6 * I2C_BYTE_NS(400));
	measure("MCP23008", "20x4-mcp23008", update, CELLS * 4 * I2C_BYTE_NS(100));
	measure("AiP31068", "20x4-aip31068", update, CELLS * I2C_BYTE_NS(100));
	compare("PCF8574, 16x2 (32 cells)", pcf8574_16x2, update,
		CELLS_16X2 * 4 * I2C_BYTE_NS(100));
	compare("Plate, 16x2 (32 cells)", plate, update, NONE);
}

static void print_one_digit_redraws(void)
{
	const enum update update = REDRAW_ONE_DIGIT;

	print_comparison_heading("The whole screen is sent, and one digit differs");
	compare("GPIO", gpio, update, ADDRESS_NS + CELL_NS);
	print_comparison("GPIO, by ioctls", NONE, ioctl_redraw_ns("20x4", update),
			 ADDRESS_NS + CELL_NS);
	compare("Slow GPIO", slow_gpio, update, NONE);
	compare("PCF8574", pcf8574, update, NONE);
	measure("MCP23008", "20x4-mcp23008", update, NONE);
	measure("AiP31068", "20x4-aip31068", update, NONE);
	compare("Plate, 16x2", plate, update, NONE);
}

static void print_single_cells(void)
{
	print_comparison_heading("Only one cell is sent");
	compare("GPIO", gpio, SEND_ONE_CELL, ADDRESS_NS + CELL_NS);
	compare("PCF8574", pcf8574, SEND_ONE_CELL, NONE);
}

static void print_costs(void)
{
	struct memory in_tree, st7066;

	puts("\n### Processor time and memory\n");
	puts("| Cost | In-tree | st7066 |");
	puts("|---|--:|--:|");

	printf("| CPU time to change every cell |");
	print_time(cpu_ns_per_redraw(gpio.in_tree.node));
	print_time(cpu_ns_per_redraw(gpio.st7066.node));
	printf("\n| Time until that write() returns |");
	print_time(time_updates(gpio.in_tree, REDRAW_ALL_CELLS).write_ns);
	print_time(time_updates(gpio.st7066, REDRAW_ALL_CELLS).write_ns);
	printf("\n| CPU load when idle, with the refresh on | | %.3f%% |\n",
	       100 * idle_cpu_fraction());

	in_tree = memory_per_display(gpio.in_tree.node);
	st7066 = memory_per_display(gpio.st7066.node);
	printf("| Memory for one display | %.1f KB | %.1f KB |\n",
	       in_tree.driver_bytes / KILOBYTE, st7066.driver_bytes / KILOBYTE);
	printf("| The same, with the kernel's nodes for it | %.1f KB | %.1f KB |\n",
	       in_tree.total_bytes / KILOBYTE, st7066.total_bytes / KILOBYTE);
}

static void print_feature(const char *label, double ns)
{
	printf("| %s |", label);
	print_time(ns);
	printf("\n");
}

static void print_features(void)
{
	puts("\n### Measured on st7066 only\n");
	puts("| Workload | st7066 |");
	puts("|---|--:|");
	print_feature("A log scrolls by one line", log_scroll_ns());
	print_feature("Eight glyphs replace eight others", glyph_swap_ns());
	print_feature("A crowded Cyrillic marquee moves one step", marquee_step_ns());
	print_feature("1 MB of text", long_write_ns(MEGABYTE));
	print_feature("10 MB of text", long_write_ns(10 * MEGABYTE));
	print_feature("Bus time of a refresh, PCF8574", refresh_bus_ns("20x4-pcf8574"));
	print_feature("Bus time of a refresh, MCP23008", refresh_bus_ns("20x4-mcp23008"));
	print_feature("Bus time of a refresh, AiP31068", refresh_bus_ns("20x4-aip31068"));
}

static void print_bus_times(const char *label, double hd44780_ns, double st7066_ns)
{
	printf("| %s |", label);
	print_time(hd44780_ns);
	print_time(st7066_ns);
	printf(" %.2fx |\n", hd44780_ns / st7066_ns);
}

static void print_lcdproc(void)
{
	struct lcdd_bus_times hd44780 = time_lcdd(LCDD_HD44780);
	struct lcdd_bus_times st7066 = time_lcdd(LCDD_ST7066);

	puts("\n### Bus time with LCDproc\n");
	puts("| Workload | LCDproc's driver | st7066 | Ratio |");
	puts("|---|--:|--:|--:|");
	print_bus_times("A new screen", hd44780.new_screen_ns, st7066.new_screen_ns);
	print_bus_times("One digit changes", hd44780.one_digit_ns, st7066.one_digit_ns);
}

static void load_in_tree_module(const char *name)
{
	if (load_module(name, ""))
		errx(1, "cannot load the kernel's module %s", name);
}

int main(void)
{
	load_in_tree_module("charlcd");
	load_in_tree_module("hd44780_common");
	load_in_tree_module("hd44780");
	load_in_tree_module("pinctrl-mcp23s08");
	load_in_tree_module("pinctrl-mcp23s08_i2c");

	print_full_redraws();
	print_one_digit_redraws();
	print_single_cells();
	print_features();
	print_lcdproc();
	/* This comes last, because measuring the memory leaves displays bound. */
	print_costs();
	return 0;
}
