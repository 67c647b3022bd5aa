// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs LCDproc's server, LCDd, and talks to it as a client over the guest's loopback network. A
 * function that fails ends the process.
 */
#include <err.h>
#include <netinet/in.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "command.h"
#include "lcdd.h"

#define PID_FILE	"/tmp/LCDd.pid"
#define LCDD_PORT	13666
#define CONNECT_TRIES	100
#define LINE_SIZE	1024
#define POWER_ON_NS	(40 * MS)
/* LCDproc's own driver does not wait long enough for the slowest oscillator to clear the RAM. */
#define TYPICAL_KHZ	270

/*
 * Kill the last LCDd that was started, if it still runs. Each test is a process of its own, so
 * the server's process ID is passed on in a file.
 */
void lcdd_stop(void)
{
	pid_t pid = atoi(get_file(PID_FILE));

	while (pid > 0 && !kill(pid, SIGKILL)) {
		sleep_ns(10 * MS);
		waitpid(pid, NULL, WNOHANG);
	}
}

/*
 * Attach the PCF8574 backpack @node with no kernel driver, and add LCDproc's own driver for it to
 * the file @config, before any other driver. BacklightInvert is what the usual backpack needs.
 * The bus cannot be removed again until LCDd has been stopped.
 */
void lcdd_add_hd44780(struct dut *dut, const char *node, const char *config)
{
	FILE *file;

	if (!file_exists("/sys/class/i2c-dev") && load_module("i2c-dev", ""))
		errx(1, "cannot load i2c-dev");

	dut_prepare(dut, node);
	if (dut_bind(dut) || put_file(dut->client, "%s/driver/unbind", dut->device))
		errx(1, "cannot attach the bus of %s", node);
	dut_command(dut, LCDSIM_REPLACE, .khz = TYPICAL_KHZ);
	sleep_ns(POWER_ON_NS);

	if (sh("sed -i '/^DriverPath=/a Driver=hd44780' %s", config))
		errx(1, "%s", command.err);
	file = fopen(config, "a");
	if (!file)
		err(1, "%s", config);
	fprintf(file, "[hd44780]\nConnectionType=i2c\nDevice=/dev/%s\nPort=0x27\nSize=%ux%u\n"
		"Backlight=yes\nBacklightInvert=yes\nDelayBus=no\n"
		"i2c_line_RS=0x01\ni2c_line_RW=0x02\ni2c_line_EN=0x04\ni2c_line_BL=0x08\n"
		"i2c_line_D4=0x10\ni2c_line_D5=0x20\ni2c_line_D6=0x40\ni2c_line_D7=0x80\n",
		dut->adapter, dut->glass->columns, dut->glass->rows);
	if (fclose(file))
		err(1, "%s", config);
}

pid_t lcdd_start(const char *config)
{
	char line[LINE_SIZE];
	pid_t pid;

	lcdd_stop();

	/* -f keeps LCDd in the foreground, and -s 0 makes it log to stderr and not to syslog. */
	snprintf(line, sizeof(line), "/usr/sbin/LCDd -f -s 0 -c %s >%s 2>&1", config, LCDD_LOG);
	pid = sh_start(line);

	snprintf(line, sizeof(line), "%d", pid);
	make_file(PID_FILE, line, strlen(line));
	return pid;
}

/* Connect as a new client, and return the socket. This waits for LCDd to start. */
int lcdd_connect(void)
{
	const struct sockaddr_in address = {
		.sin_family = AF_INET,
		.sin_port = htons(LCDD_PORT),
		.sin_addr.s_addr = htonl(INADDR_LOOPBACK),
	};
	unsigned int i;

	for (i = 0; i < CONNECT_TRIES; i++) {
		int client = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);

		if (client < 0)
			err(1, "socket");
		if (!connect(client, (const struct sockaddr *)&address, sizeof(address)))
			return client;
		close(client);
		sleep_ns(50 * MS);
	}
	errx(1, "LCDd does not answer: %s", get_file(LCDD_LOG));
}

static void read_line(int client, char line[LINE_SIZE])
{
	size_t length;

	for (length = 0; length < LINE_SIZE - 1; length++) {
		if (read(client, &line[length], 1) != 1)
			errx(1, "LCDd has hung up: %s", get_file(LCDD_LOG));
		if (line[length] == '\n')
			break;
	}
	line[length] = '\0';
}

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* Send one command and wait until LCDd has accepted it. Returns the answer. */
const char *lcdd_send(int client, const char *format, ...)
{
	static char answer[LINE_SIZE];
	char line[LINE_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(line, sizeof(line), format, args);
	va_end(args);
	dprintf(client, "%s\n", line);

	/* Skip the notices that LCDd sends whenever a screen comes into view or leaves it. */
	do {
		read_line(client, answer);
	} while (starts_with(answer, "listen ") || starts_with(answer, "ignore "));

	/* LCDd starts every error message with this word. */
	if (starts_with(answer, "huh?"))
		errx(1, "LCDd refuses '%s': %s", line, answer);
	return answer;
}

/*
 * Greet LCDd, and add a screen named "s". LCDd answers each option of screen_set separately, so
 * each has a command of its own.
 */
void lcdd_add_screen(int client, const char *priority)
{
	lcdd_send(client, "hello");
	lcdd_send(client, "screen_add s");
	lcdd_send(client, "screen_set s -heartbeat off");
	lcdd_send(client, "screen_set s -priority %s", priority);
}

/* Add a widget to the screen "s". @format gives its values for the command widget_set. */
void lcdd_add_widget(int client, const char *name, const char *type, const char *format, ...)
{
	char values[LINE_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(values, sizeof(values), format, args);
	va_end(args);
	lcdd_send(client, "widget_add s %s %s", name, type);
	lcdd_send(client, "widget_set s %s %s", name, values);
}
