/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Controls the display under test from a program in the guest.
 *
 * The nodes are in tests/support/qemu/board.dts. Functions take a node's name without its
 * "lcd-" prefix. Unless its comment says otherwise, a function that fails prints a message and
 * ends the process, which fails the test.
 */
#ifndef GUEST_DUT_H
#define GUEST_DUT_H

#include <stdarg.h>
#include <stddef.h>

#include "glass.h"
#include "module/lcdsim_user.h"

/*
 * The model's oscillator runs at this speed unless a test chooses another. It is the
 * slowest that the datasheets allow, so it needs the longest delays from the driver.
 */
#define DUT_KHZ		190

#define DUT_NAME_SIZE	16

/* These are the eight rows of dots of "▁" (U+2581), which tests use as a simple glyph. */
#define LOW_BAR_DOTS	"\0\0\0\0\0\0\0\x1f"

/**
 * struct dut - a display under test: a devicetree node, and the model that it is wired to
 * @node: the node's full name, such as "lcd-16x2"
 * @driver: the driver that the node is for, "st7066" or the kernel's own "hd44780"
 * @glass: the display's size, and the controller addresses of its rows. This is not the
 *	visible text, which dut_glass() returns.
 * @sim: the file descriptor of the model's file in debugfs
 * @on_i2c: true if the display is an I2C device; false if the driver uses GPIOs, even
 *	those of an I2C expander
 * @adapter: the I2C adapter's name, such as "i2c-9"; set by dut_is_bound()
 * @client: the I2C client's name, such as "9-0027"; set by dut_is_bound()
 * @device: the path of the device's directory in sysfs; set by dut_is_bound()
 * @name: the name in /dev, such as "lcd0", or "lcd" for hd44780; set by dut_is_bound()
 * @fd: the device as dut_add() opened it, or -1
 * @seen: the copy of the model's state that the last dut_look() made
 * @text: holds the string that dut_glass(), dut_await() or dut_cursor() last returned
 */
struct dut {
	char node[48];
	const char *driver;
	const struct glass *glass;
	int sim;
	bool on_i2c;
	char adapter[DUT_NAME_SIZE];
	char client[DUT_NAME_SIZE];
	char device[80];
	char name[DUT_NAME_SIZE];
	int fd;
	struct lcdsim_state seen;
	char text[GLASS_TEXT_MAX + 64];
};

/* Binding and unbinding */

void dut_start(struct dut *dut, const char *node);
void dut_unbind_all(void);
void dut_find(struct dut *dut, const char *node);
void dut_prepare(struct dut *dut, const char *node);
void dut_add(struct dut *dut);
int dut_bind(struct dut *dut);
int dut_unbind(struct dut *dut);
bool dut_is_bound(struct dut *dut);
int dut_open(struct dut *dut, int flags);
void dut_stop(struct dut *dut);

/* Changing and examining the model */

void dut_send(struct dut *dut, struct lcdsim_command command);

/* For example: dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .after = 7, .count = 1); */
#define dut_command(dut, ...)	dut_send(dut, (struct lcdsim_command){ __VA_ARGS__ })

void dut_mark(struct dut *dut);
void dut_inject(struct dut *dut, enum board_fault fault, uint32_t argument);
void dut_jam_i2c_bus(struct dut *dut);
const struct board *dut_look(struct dut *dut);
const char *dut_glass(struct dut *dut);
const char *dut_await(struct dut *dut, const char *expected);
const char *dut_cursor(struct dut *dut);

/* Using the device */

void dut_write(int fd, const void *bytes, size_t count);
void dut_print(int fd, const char *text);
void dut_sync(int fd);
void dut_show(struct dut *dut, const char *text);
int dut_set(struct dut *dut, const char *attribute, const char *value);
const char *dut_get(struct dut *dut, const char *attribute);
unsigned long dut_counter(struct dut *dut, const char *counter);
void dut_refresh(struct dut *dut);

#endif
