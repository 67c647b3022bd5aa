/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * This header declares lcdctl's access to a display's device file, /dev/lcdN.
 *
 * A cell is one character position on the display. A glyph is a dot pattern that the user
 * defines, and a slot is a place for one glyph in the display's controller.
 */
#ifndef LCDCTL_DEVICE_H
#define LCDCTL_DEVICE_H

#include <st7066.h>

#include "command.h"

#define MAX_ROWS	4
/* One row can be as long as the controller's whole text memory, the display data RAM. */
#define MAX_COLUMNS	ST7066_DDRAM_SIZE
/* The controller has this many character codes for glyphs that the user defines. */
#define GLYPH_CODES	8

/* This is an open display. @info is its size and abilities, as they were when it was opened. */
struct device {
	const char *path;
	int fd;
	struct st7066_info info;
};

/*
 * Open a display. @access is O_RDONLY, O_WRONLY or O_RDWR. Returns 0 or a negative errno,
 * which is -ENOTTY if @path is not a display of this driver.
 */
int device_try_open(struct device *device, const char *path, int access);

/* If a function from here to device_read() fails, it prints a message and exits. */
void device_open(struct device *device, const char *path, int access);
/*
 * Check that the display has this cell. @row and @column count from 1. @request is the parsed
 * command line, and is needed only for the usage message.
 */
void device_check_position(const struct device *device, const struct request *request,
			   unsigned int row, unsigned int column);
/* Make the ioctl @call. device_get() and device_set() are for ioctls that pass one number. */
void device_call(const struct device *device, unsigned long call, void *argument);
u32 device_get(const struct device *device, unsigned long call);
void device_set(const struct device *device, unsigned long call, u32 value);
void device_write(const struct device *device, const void *bytes, size_t count);
/* Wait until the driver has sent every change to the display. */
void device_sync(const struct device *device);
/* This is like device_sync(), but after a bus error it returns false and does not exit. */
bool device_try_sync(const struct device *device);
/* Read the glyph in @slot. Returns false if none is defined there. */
bool device_get_glyph(const struct device *device, u32 slot, struct st7066_glyph *glyph);
/* Read the visible text, as one Unicode character for each cell. */
void device_read(const struct device *device, u32 cells[MAX_ROWS][MAX_COLUMNS]);

/* Returns the name of the character set that the driver is set to, such as "0a". */
const char *device_rom_name(const struct device *device);
/* Returns how many character codes each glyph slot takes: 1, or 2 with the tall 5x11 font. */
unsigned int device_codes_per_slot(const struct device *device);

/* These names are indexed by enum st7066_cursor_style, and end with NULL. */
extern const char *const cursor_styles[];

#endif
