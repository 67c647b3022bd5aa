/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Controls the display under test ("dut") from a program in the guest, which is the
 * emulated machine.
 *
 * The guest has no real display. The lcdsim kernel module simulates one, and that
 * simulation is called the model. A test binds the driver to a devicetree node that is
 * wired to the model, uses /dev/lcdN as any program would, and then asks the model what a
 * person would see. That visible text is called the glass. A typical test is:
 *
 *	dut_start(&dut, "16x2");
 *	dut_show(&dut, "one\ntwo");
 *	EXPECT_STREQ("one|two", dut_glass(&dut));
 *
 * The nodes are in tests/support/qemu/board.dts. Functions take a node's name without its
 * "lcd-" prefix. Unless its comment says otherwise, a function that fails prints a message
 * and ends the process, which fails the test.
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

/* This many bytes hold the name of a device, an I2C adapter or an I2C client. */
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

/*
 * Make @node the only display, on a fresh model, and open it. This is dut_unbind_all(),
 * dut_prepare() and dut_add() together. Call those separately to change the model before
 * the driver probes, or to add a second display.
 */
void dut_start(struct dut *dut, const char *node);

/* Unbind every display, including any that an earlier test left bound. */
void dut_unbind_all(void);

/* Fill in @dut for @node. The model and the driver are left as they are. */
void dut_find(struct dut *dut, const char *node);

/* Fill in @dut for @node, and reset the model to a new display that is just powering up. */
void dut_prepare(struct dut *dut, const char *node);

/* Bind the driver, and open the device as @dut->fd. */
void dut_add(struct dut *dut);

/* Bind the driver without opening the device. Returns 0, or the probe's negative errno. */
int dut_bind(struct dut *dut);

/* Unbind the driver, leaving any open files open. Returns 0 or a negative errno. */
int dut_unbind(struct dut *dut);

/* Return whether a driver is bound. This also updates the names and the path in @dut. */
bool dut_is_bound(struct dut *dut);

/* Open the device with the open(2) @flags, and return the new file descriptor. */
int dut_open(struct dut *dut, int flags);

/* Close @dut->fd and unbind the driver. The model can still be examined afterwards. */
void dut_stop(struct dut *dut);

/* Changing and examining the model */

void dut_send(struct dut *dut, struct lcdsim_command command);

/* For example: dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .after = 7, .count = 1); */
#define dut_command(dut, ...)	dut_send(dut, (struct lcdsim_command){ __VA_ARGS__ })

/*
 * Reset the model's counters and its log of instructions, so that they count from this
 * "mark". After dut_inject(), this also makes the model enforce all the datasheet's rules
 * again, unless the fault is still present.
 */
void dut_mark(struct dut *dut);

/*
 * Cause a hardware fault. board.h says what @argument means for each. The driver cannot
 * know the controller's state after a fault, so until the next dut_mark() the model
 * enforces only the datasheet's electrical rules, such as pulse widths.
 */
void dut_inject(struct dut *dut, enum board_fault fault, uint32_t argument);

/* Simulate a stuck I2C bus: from now on, each transfer times out after one second. */
void dut_jam_i2c_bus(struct dut *dut);

/*
 * Copy the model's present state to @dut->seen. Returns the part of that copy which
 * describes the display's circuit board: its controllers, its pins and its backlight.
 */
const struct board *dut_look(struct dut *dut);

/*
 * Call dut_look(), and return the visible text, such as "one|two". A '|' separates the
 * rows, and trailing spaces are left out. A code that has no character in the ROM, such as
 * that of a glyph, appears as U+F000 plus the code.
 *
 * A note in parentheses is appended if the driver has broken one of the datasheet's rules,
 * or if the controller's font or its one-line or two-line mode does not suit the display.
 * Every comparison of the text therefore checks those things too.
 */
const char *dut_glass(struct dut *dut);

/* Call dut_glass() until it returns @expected, for up to ten seconds. Returns the last text. */
const char *dut_await(struct dut *dut, const char *expected);

/*
 * Call dut_look(), and return the visible cursor's position as "row,column", counted from
 * 0, or "none". If several cells show a cursor, spaces separate their positions.
 */
const char *dut_cursor(struct dut *dut);

/* Using the device */

/* Write all @count bytes with a single write(2). The file need not be a display. */
void dut_write(int fd, const void *bytes, size_t count);

/* Write the string @text with a single write(2). */
void dut_print(int fd, const char *text);

/* Wait, with fsync(2), until everything written so far has reached the display. */
void dut_sync(int fd);

/* Write @text to @dut->fd, and wait until it has reached the display. */
void dut_show(struct dut *dut, const char *text);

/* Write to one of the display's sysfs attributes. Returns 0 or a negative errno. */
int dut_set(struct dut *dut, const char *attribute, const char *value);

/*
 * Return one of the display's sysfs attributes without its final newline, or "" if it cannot
 * be read. The next call of this function or of get_file() reuses the buffer.
 */
const char *dut_get(struct dut *dut, const char *attribute);

/* Return one of the counters in the driver's debugfs file, such as "refreshes". */
unsigned long dut_counter(struct dut *dut, const char *counter);

/*
 * Make the driver run its periodic refresh, which rewrites the whole display, and wait
 * for it to finish. This leaves the sysfs attribute refresh_ms at 0, so no other refresh
 * follows.
 */
void dut_refresh(struct dut *dut);

#endif
