// SPDX-License-Identifier: GPL-2.0-only
/* Measures LCDd on a 20x4 backpack, with LCDproc's own driver and with the plug-in. */
#include <err.h>
#include <string.h>

#include "command.h"
#include "lcdd.h"
#include "lcdproc.h"
#include "workloads.h"

#define NODE		"20x4-pcf8574"
#define CONFIG		"/tmp/bench.conf"

/* LCDd notices an update and shows it within this time. */
#define UPDATE_NS	(500 * MS)

static struct dut dut;
static int client;

static void start(enum lcdd_driver driver)
{
	unsigned int row;

	dut_unbind_all();
	if (driver == LCDD_ST7066) {
		dut_start(&dut, NODE);
		dut_set(&dut, "refresh_ms", "0");
		lcdd_start(LCDD_CONFIG);
	} else {
		sh("grep -v ^Driver= " LCDD_CONFIG " >" CONFIG);
		lcdd_add_hd44780(&dut, NODE, CONFIG);
		lcdd_start(CONFIG);
	}

	client = lcdd_connect();
	lcdd_add_screen(client, "info");
	for (row = 1; row <= dut.glass->rows; row++)
		lcdd_send(client, "widget_add s %u string", row);
}

static void send_rows(const char *rows)
{
	unsigned int columns = dut.glass->columns, row;

	for (row = 0; row < dut.glass->rows; row++)
		lcdd_send(client, "widget_set s %u 1 %u {%.*s}", row + 1, row + 1, columns,
			  &rows[row * (columns + 1)]);
}

static double update_bus_ns(enum update update)
{
	char rows[SCREEN_TEXT_SIZE];
	double total_ns = 0;
	unsigned int i;

	for (i = 0; i <= SAMPLES; i++) {
		make_rows(rows, dut.glass, update, i);
		dut_mark(&dut);
		send_rows(rows);
		sleep_ns(UPDATE_NS);
		if (strcmp(dut_glass(&dut), rows))
			errx(1, "LCDd shows \"%s\", not \"%s\"", dut.text, rows);
		if (i > 0)
			total_ns += dut.seen.traffic.busy_ns;
	}
	return total_ns / SAMPLES;
}

struct lcdd_bus_times time_lcdd(enum lcdd_driver driver)
{
	struct lcdd_bus_times times;

	start(driver);
	times.new_screen_ns = update_bus_ns(REDRAW_ALL_CELLS);
	times.one_digit_ns = update_bus_ns(REDRAW_ONE_DIGIT);
	lcdd_stop();
	dut_stop(&dut);
	return times;
}
