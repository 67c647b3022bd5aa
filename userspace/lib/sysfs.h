/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_SYSFS_H
#define LIB_SYSFS_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

bool sysfs_find_device(int fd, char folder[PATH_MAX]);
int sysfs_open(const char *folder, const char *name, int access);
bool sysfs_read(const char *folder, const char *name, void *bytes, size_t size);

#endif
