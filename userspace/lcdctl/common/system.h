/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SYSTEM_H
#define LCDCTL_SYSTEM_H

#include <stddef.h>

#include "lcdctl/common/command.h"

/* This size includes the NUL. A longer file or log message is silently cut short. */
#define SYSTEM_TEXT_SIZE	1024

#define SYSFS_MISC		"/sys/class/misc"
#define I2C_DEVICES		"/sys/bus/i2c/devices"

size_t system_read_bytes(char bytes[SYSTEM_TEXT_SIZE], const char *path_format, ...)
	printf_like(2, 3);

size_t system_read(char text[SYSTEM_TEXT_SIZE], const char *path_format, ...) printf_like(2, 3);

size_t system_read_attribute(char text[SYSTEM_TEXT_SIZE], const char *path, const char *attribute);

bool system_path_exists(const char *path_format, ...) printf_like(1, 2);

bool system_starts_with(const char *text, const char *prefix);

const char *system_last_part(const char *path);

const char *system_device_name(const char *path);

bool system_is_known_non_display(const char *path);

bool system_last_message(const char *name, const char *const *prefixes,
			 char last[SYSTEM_TEXT_SIZE]);

#endif
