/* SPDX-License-Identifier: GPL-2.0-only */
/* What lcdd-backlight.c and lcdd-keys.c share. They run in the guest of lcdd-controls.sh. */
#ifndef HOST_LCDD_CONTROLS_H
#define HOST_LCDD_CONTROLS_H

#include <err.h>
#include <signal.h>

#include "kselftest_harness.h"

#include "command.h"
#include "lcdd.h"

#define PLATE		"/dev/lcd0"
#define SECOND_PLATE	"/dev/lcd1"
#define GROVE		"/dev/lcd3"

#define VIDEO_GROUP	44

#define TEST_CONFIG	"/tmp/test.conf"

static struct dut dut;
static pid_t server;
static int client;

/* Run a command that prepares a test. */
#define must(...) do {						\
	if (sh(__VA_ARGS__))					\
		errx(1, "line %d: %s", __LINE__, command.err);	\
} while (0)

/* LCDd redraws every 125 ms, and the display and the LEDs then follow in the background. */
static void settle(void)
{
	sleep_ns(300 * MS);
}

/* Start LCDd and a client. Spaces separate the lines of @settings. */
static void start_server(const char *device, const char *settings)
{
	must("{ grep -v ^Device= " LCDD_CONFIG "; printf '%%s\\n' Device=%s %s; } >" TEST_CONFIG,
	     device, settings);
	server = lcdd_start(TEST_CONFIG);
	client = lcdd_connect();
	lcdd_add_screen(client, "info");
	settle();
}

static void stop_server(void)
{
	kill(server, SIGTERM);
	sh_wait(server);
	server = 0;
}

static unsigned int logged(const char *text)
{
	return count_lines(get_file(LCDD_LOG), text);
}

/* Unbind and bind the drivers of the first plate, which makes its devices anew. */
static void restart_plate_drivers(void)
{
	must("cd /sys/bus/i2c/drivers/mcp230xx; expander=$(echo *-0020); "
	     "leds=/sys/bus/platform/drivers/leds-gpio; set -e; "
	     "echo st7066-backlight@20 >$leds/unbind; echo $expander >unbind; sleep 1; "
	     "echo $expander >bind; echo st7066-backlight@20 >$leds/bind; sleep 1; udevadm settle");
}

#endif
