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
#include <unistd.h>

#include "command.h"
#include "lcdd.h"

#define PID_FILE	"/tmp/LCDd.pid"
#define LCDD_PORT	13666
#define CONNECT_TRIES	100
#define LINE_SIZE	1024

/*
 * Kill the LCDd that an earlier test started, so that its port is free. Each test is a process
 * of its own, so the server's process ID is passed on in a file.
 */
static void stop_earlier_server(void)
{
	pid_t pid = atoi(get_file(PID_FILE));

	while (pid > 0 && !kill(pid, SIGKILL))
		sleep_ns(10 * MS);
}

pid_t lcdd_start(const char *config)
{
	char line[LINE_SIZE];
	pid_t pid;

	stop_earlier_server();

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
