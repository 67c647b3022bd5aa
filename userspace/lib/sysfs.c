// SPDX-License-Identifier: GPL-2.0-only
/* Access to sysfs, for finding the devices that belong with a display. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "sysfs.h"

/* @folder gets the real path of the platform device or I2C client behind the device file @fd. */
bool sysfs_find_device(int fd, char folder[PATH_MAX])
{
	struct stat status;
	char link[64];

	if (fstat(fd, &status))
		return false;
	snprintf(link, sizeof(link), "/sys/dev/char/%u:%u/device", major(status.st_rdev),
		 minor(status.st_rdev));
	return realpath(link, folder);
}

/* Returns a file descriptor or a negative errno. */
int sysfs_open(const char *folder, const char *name, int access)
{
	char path[PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	fd = open(path, access | O_CLOEXEC);
	return fd < 0 ? -errno : fd;
}

/* This reads up to @size bytes, and adds no NUL. */
bool sysfs_read(const char *folder, const char *name, void *bytes, size_t size)
{
	int fd = sysfs_open(folder, name, O_RDONLY);
	ssize_t length;

	if (fd < 0)
		return false;
	length = read(fd, bytes, size);
	close(fd);
	return length > 0;
}
