/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Helpers with which lcdctl reads sysfs and the kernel's log. A function that has a
 * @path_format builds the path from that format and the next arguments, as printf() does.
 */
#ifndef LCDCTL_SYSTEM_H
#define LCDCTL_SYSTEM_H

#include <stddef.h>

#include "command.h"

/* This size includes the NUL. A longer file or log message is silently cut short. */
#define SYSTEM_TEXT_SIZE	1024

/* Each display has a folder here, such as lcd0, with its attributes. */
#define SYSFS_MISC		"/sys/class/misc"
#define I2C_DEVICES		"/sys/bus/i2c/devices"

/* Read a small file and append a NUL. Returns its length, or 0 if it is unreadable. */
size_t system_read_bytes(char bytes[SYSTEM_TEXT_SIZE], const char *path_format, ...)
	printf_like(2, 3);

/* Read a file as system_read_bytes() does, and drop a newline at its end. */
size_t system_read(char text[SYSTEM_TEXT_SIZE], const char *path_format, ...) printf_like(2, 3);

/* Read a sysfs attribute of the display at @path, such as /dev/lcd0, as system_read() does. */
size_t system_read_attribute(char text[SYSTEM_TEXT_SIZE], const char *path, const char *attribute);

/* Returns true if the file or folder exists. */
bool system_path_exists(const char *path_format, ...) printf_like(1, 2);

bool system_starts_with(const char *text, const char *prefix);

/* Returns the part of @path after its last slash. */
const char *system_last_part(const char *path);

/*
 * Returns the kernel's name for the device at @path, such as "lcd0", even if @path is a
 * link. If sysfs does not know the device, this returns the last part of @path. The
 * result is valid until the next call of a function in this file.
 */
const char *system_device_name(const char *path);

/* Returns true if sysfs knows the device at @path, and its name is not lcd0, lcd1 and so on. */
bool system_is_known_non_display(const char *path);

/*
 * Find the last message in the kernel's log that is about the device @name and starts
 * with one of @prefixes, a list that ends with NULL. The message is copied to @last, which
 * is left empty if there is none. Returns false if the user may not read the log.
 */
bool system_last_message(const char *name, const char *const *prefixes,
			 char last[SYSTEM_TEXT_SIZE]);

#endif
