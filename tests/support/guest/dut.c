// SPDX-License-Identifier: GPL-2.0-only
/*
 * Binds the driver to the display under test, and talks to the model behind it.
 *
 * A stock kernel cannot change its devicetree while it runs, so the guest boots with a node
 * for every display that any test might want. Many of these nodes share the same pins. To
 * keep them from binding, each has a driver_override in sysfs that matches no driver.
 * Binding a display means clearing its override, and unbinding it puts the override back.
 *
 * I2C devices have no driver_override. For an I2C display, the node is therefore a
 * simulated I2C adapter, which does have one. The display is either a child of that node,
 * or is created through the adapter's new_device file.
 */
#include <arpa/inet.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/klog.h>
#include <unistd.h>

#include "dut.h"
#include "system.h"

#define PLATFORM_DEVICES	"/sys/bus/platform/devices"
#define PLATFORM_DRIVERS	"/sys/bus/platform/drivers"
#define I2C_BUS			"/sys/bus/i2c"
#define DEVICETREE		"/sys/firmware/devicetree/base"

/* The C library does not name this action of syslog(2). */
#define SYSLOG_ACTION_READ_ALL	3

#define STUCK_TRANSFER_MS	1000
#define AWAIT_TIMEOUT_NS	(10000 * MS)
#define AWAIT_POLL_NS		(2 * MS)

/* Read one of the properties that a node has for the tests alone, such as "dut,glass". */
static const char *test_property(const struct dut *dut, const char *name)
{
	return get_file(DEVICETREE "/%s/dut,%s", dut->node, name);
}

/*
 * Return a bit mask of the display's signals that are wired active low. It is 0 if the
 * property is absent, because get_file() then returns a buffer of zeros.
 */
static uint32_t inverted_lines(const struct dut *dut)
{
	uint32_t cell;

	memcpy(&cell, test_property(dut, "inverted"), sizeof(cell));
	return ntohl(cell);
}

/* Fill in @dut for @node. The model and the driver are left as they are. */
void dut_find(struct dut *dut, const char *node)
{
	char path[128];

	memset(dut, 0, sizeof(*dut));
	snprintf(dut->node, sizeof(dut->node), "lcd-%s", node);
	dut->driver = strstr(node, "hd44780") ? "hd44780" : "st7066";
	dut->fd = -1;

	dut->glass = glass_find(test_property(dut, "glass"));
	if (!dut->glass)
		errx(1, "the devicetree has no node %s", dut->node);

	/* Only a simulated I2C adapter has this property, which names the chip on its bus. */
	dut->on_i2c = file_exists(DEVICETREE "/%s/lcdsim,module", dut->node);
	snprintf(path, sizeof(path), "/sys/kernel/debug/lcdsim/%.32s", test_property(dut, "sim"));
	dut->sim = open(path, O_RDWR | O_CLOEXEC);
	if (dut->sim < 0)
		err(1, "%s", path);
}

/* Fill in @dut for @node, and reset the model to a new display that is just powering up. */
void dut_prepare(struct dut *dut, const char *node)
{
	dut_find(dut, node);
	dut_command(dut, LCDSIM_RESTORE, .inverted_lines = inverted_lines(dut));
	/*
	 * Reset the I2C chip in front of the display too, with a dip in its supply. on_i2c is
	 * false if the driver uses an I2C expander's pins as GPIOs. Such an expander is left
	 * alone, because the kernel's driver for it remembers the state of its pins.
	 */
	if (dut->on_i2c)
		dut_command(dut, LCDSIM_I2C_POWER, .power = TARGET_DIP);
	dut_command(dut, LCDSIM_REPLACE, .khz = DUT_KHZ);
}

static void forbid_binding(const char *node)
{
	put_file("none", PLATFORM_DEVICES "/%s/driver_override", node);
}

static void allow_binding(const char *node)
{
	put_file("\n", PLATFORM_DEVICES "/%s/driver_override", node);
}

static int unbind_node(const char *node)
{
	forbid_binding(node);
	return put_file(node, PLATFORM_DEVICES "/%s/driver/unbind", node);
}

/* Unbind every display, including any that an earlier test left bound. */
void dut_unbind_all(void)
{
	const char *pattern = PLATFORM_DRIVERS "/{st7066,hd44780,lcdsim-adapter}/lcd-*";
	glob_t bound;
	size_t i;

	if (glob(pattern, GLOB_BRACE, NULL, &bound))
		return;
	for (i = 0; i < bound.gl_pathc; i++)
		unbind_node(strrchr(bound.gl_pathv[i], '/') + 1);
	globfree(&bound);
}

/*
 * Look in @directory for a path that matches the wildcard @pattern. If there is one, copy
 * its last component to @name and return true.
 */
static bool find_name(char name[DUT_NAME_SIZE], const char *directory, const char *pattern)
{
	char path[256];
	glob_t found;

	snprintf(path, sizeof(path), "%s/%s", directory, pattern);
	if (glob(path, 0, NULL, &found))
		return false;
	snprintf(name, DUT_NAME_SIZE, "%s", strrchr(found.gl_pathv[0], '/') + 1);
	globfree(&found);
	return true;
}

/* Return whether a driver is bound. This also updates the names and the path in @dut. */
bool dut_is_bound(struct dut *dut)
{
	snprintf(dut->device, sizeof(dut->device), PLATFORM_DEVICES "/%s", dut->node);
	if (dut->on_i2c) {
		dut->adapter[0] = '\0';
		dut->client[0] = '\0';
		find_name(dut->adapter, dut->device, "i2c-*");
		/* A client is named after its bus and address, such as 9-0027. */
		if (!find_name(dut->client, dut->device, "i2c-*/*-00??"))
			return false;
		snprintf(dut->device, sizeof(dut->device), I2C_BUS "/devices/%s", dut->client);
	}

	/* The kernel's hd44780 driver has no numbered device, and always uses /dev/lcd. */
	if (!find_name(dut->name, dut->device, "misc/lcd[0-9]*"))
		strcpy(dut->name, "lcd");
	return file_exists("%s/driver", dut->device);
}

/*
 * Return the error that the kernel log gives for the last failed probe of @device, or
 * -ENODEV if it gives none. Before Linux 5.14, a write to a driver's bind file reports
 * every failed probe as ENODEV, and only the log has the real error.
 */
static int logged_probe_error(const char *device)
{
	char log[256] = "", prefix[96];
	const char *match;
	int error = -ENODEV;

	klogctl(SYSLOG_ACTION_READ_ALL, log, sizeof(log) - 1);
	snprintf(prefix, sizeof(prefix), "probe of %s failed with error ", device);
	for (match = strstr(log, prefix); match; match = strstr(match + 1, prefix))
		error = atoi(match + strlen(prefix));
	return error;
}

static int bind_on_i2c(struct dut *dut)
{
	const char *new_device;

	/*
	 * Create the adapter with automatic probing turned off. The display can then be
	 * bound by a separate write, which returns the probe's error.
	 */
	put_file("0", I2C_BUS "/drivers_autoprobe");
	put_file(dut->node, PLATFORM_DRIVERS "/lcdsim-adapter/bind");
	put_file("1", I2C_BUS "/drivers_autoprobe");

	/* This call fills in dut->adapter, and dut->client if the node has a child. */
	dut_is_bound(dut);
	if (dut->client[0])
		return put_file(dut->client, I2C_BUS "/drivers/st7066/bind");

	new_device = test_property(dut, "new-device");
	put_file(new_device, I2C_BUS "/devices/%s/new_device", dut->adapter);
	return dut_is_bound(dut) ? 0 : -ENODEV;
}

/* Bind the driver without opening the device. Returns 0, or the probe's negative errno. */
int dut_bind(struct dut *dut)
{
	int ret;

	allow_binding(dut->node);
	if (dut->on_i2c)
		ret = bind_on_i2c(dut);
	else
		ret = put_file(dut->node, PLATFORM_DRIVERS "/%s/bind", dut->driver);
	if (!dut_is_bound(dut))
		forbid_binding(dut->node);
	if (ret == -ENODEV)
		return logged_probe_error(dut->on_i2c ? dut->client : dut->node);
	return ret;
}

/* Unbind the driver, leaving any open files open. Returns 0 or a negative errno. */
int dut_unbind(struct dut *dut)
{
	if (dut->on_i2c && dut->client[0])
		put_file(dut->client, "%s/driver/unbind", dut->device);
	return unbind_node(dut->node);
}

int dut_open(struct dut *dut, int flags)
{
	char path[32];
	int fd;

	snprintf(path, sizeof(path), "/dev/%s", dut->name);
	fd = open(path, flags | O_CLOEXEC);
	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

void dut_add(struct dut *dut)
{
	int ret = dut_bind(dut);

	if (ret)
		errx(1, "binding %s: %s", dut->node, strerror(-ret));

	/* /dev/lcd cannot be opened for reading. */
	dut->fd = dut_open(dut, strcmp(dut->name, "lcd") ? O_RDWR : O_WRONLY);
}

/*
 * Make @node the only display, on a fresh model, and open it. Call the three steps separately
 * to change the model before the driver probes, or to add a second display.
 */
void dut_start(struct dut *dut, const char *node)
{
	dut_unbind_all();
	dut_prepare(dut, node);
	dut_add(dut);
}

/* Close @dut->fd and unbind the driver. The model can still be examined afterwards. */
void dut_stop(struct dut *dut)
{
	close(dut->fd);
	dut->fd = -1;
	dut_unbind(dut);
}

void dut_send(struct dut *dut, struct lcdsim_command command)
{
	dut_write(dut->sim, &command, sizeof(command));
}

/* Set the mark: see LCDSIM_MARK. */
void dut_mark(struct dut *dut)
{
	dut_command(dut, LCDSIM_MARK);
}

void dut_inject(struct dut *dut, enum board_fault fault, uint32_t argument)
{
	dut_command(dut, LCDSIM_INJECT, .fault = fault, .argument = argument);
}

void dut_jam_i2c_bus(struct dut *dut)
{
	dut_command(dut, LCDSIM_FAIL_WITH, .error = ETIMEDOUT, .delay_ms = STUCK_TRANSFER_MS);
	dut_command(dut, LCDSIM_FAIL_TRANSFERS, .count = LCDSIM_ALL);
}

/* Copy the model's present state to @dut->seen. */
const struct board *dut_look(struct dut *dut)
{
	if (read(dut->sim, &dut->seen, sizeof(dut->seen)) != sizeof(dut->seen))
		err(1, "reading the state of the simulated display");
	return &dut->seen.board;
}

/*
 * Call dut_look(), and return the visible text in the form of glass_text(), such as "one|two".
 *
 * A note in parentheses is appended if the driver has broken one of the datasheet's rules,
 * or if the controller's font or its one-line or two-line mode does not suit the display.
 * Every comparison of the text therefore checks those things too.
 */
const char *dut_glass(struct dut *dut)
{
	const struct board *board = dut_look(dut);
	unsigned int rule;

	glass_text(dut->glass, board, dut->text);
	for (rule = 0; rule < RULE_COUNT; rule++) {
		if (board_broken(board, rule)) {
			sprintf(dut->text + strlen(dut->text), " (%s)",
				controller_rule_names[rule]);
			return dut->text;
		}
	}
	if (!glass_mode_fits(dut->glass, board))
		strcat(dut->text, " (wrong mode)");
	return dut->text;
}

/* Wait for @expected, and return the last text that was seen. */
const char *dut_await(struct dut *dut, const char *expected)
{
	uint64_t deadline = now_ns() + AWAIT_TIMEOUT_NS;

	while (strcmp(dut_glass(dut), expected) && now_ns() < deadline)
		sleep_ns(AWAIT_POLL_NS);
	return dut->text;
}

/*
 * Call dut_look(), and return the visible cursor's position as "row,column", counted from
 * 0, or "none". If several cells show a cursor, spaces separate their positions.
 */
const char *dut_cursor(struct dut *dut)
{
	const struct board *board = dut_look(dut);
	unsigned int row, column;
	int length = 0;

	for (row = 0; row < dut->glass->rows; row++) {
		for (column = 0; column < dut->glass->columns; column++) {
			if (glass_has_cursor(dut->glass, board, row, column))
				length += sprintf(dut->text + length, "%s%u,%u",
						  length ? " " : "", row, column);
		}
	}
	return length ? dut->text : "none";
}

void dut_write(int fd, const void *bytes, size_t count)
{
	if (write(fd, bytes, count) != (ssize_t)count)
		err(1, "writing %zu bytes", count);
}

void dut_print(int fd, const char *text)
{
	dut_write(fd, text, strlen(text));
}

void dut_sync(int fd)
{
	if (fsync(fd))
		err(1, "fsync");
}

void dut_show(struct dut *dut, const char *text)
{
	dut_print(dut->fd, text);
	dut_sync(dut->fd);
}

/* Write to one of the display's sysfs attributes. Returns 0 or a negative errno. */
int dut_set(struct dut *dut, const char *attribute, const char *value)
{
	return put_file(value, "/sys/class/misc/%s/%s", dut->name, attribute);
}

/*
 * Return one of the display's sysfs attributes without its final newline, or "" if it cannot
 * be read. The next call of this function or of get_file() reuses the buffer.
 */
const char *dut_get(struct dut *dut, const char *attribute)
{
	return get_file("/sys/class/misc/%s/%s", dut->name, attribute);
}

/* Return one of the counters in the driver's debugfs file, such as "refreshes". */
unsigned long dut_counter(struct dut *dut, const char *counter)
{
	const char *text = strstr(get_file("/sys/kernel/debug/st7066-%s", dut->name), counter);

	if (!text)
		errx(1, "there is no counter %s", counter);
	return strtoul(text + strlen(counter), NULL, 10);
}

/*
 * Make the driver run its periodic refresh, which rewrites the whole display, and wait
 * for it to finish. This leaves the sysfs attribute refresh_ms at 0, so no other refresh
 * follows.
 */
void dut_refresh(struct dut *dut)
{
	unsigned long before = dut_counter(dut, "refreshes");

	/* Ask for a refresh every millisecond, and turn that off as soon as one has begun. */
	dut_set(dut, "refresh_ms", "1");
	while (dut_counter(dut, "refreshes") == before)
		sleep_ns(MS);
	dut_set(dut, "refresh_ms", "0");

	/* An error is ignored here, because some tests refresh a display that is failing. */
	fsync(dut->fd);
	while (dut_counter(dut, "refreshing"))
		sleep_ns(200 * US);
}
