// SPDX-License-Identifier: GPL-2.0-only
/* Helpers that read sysfs and the kernel's log. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "lcdctl/common/system.h"

/* The kernel refuses a read of /dev/kmsg that has no room for the whole record. */
#define LOG_RECORD_SIZE	8192

static size_t read_file(char text[SYSTEM_TEXT_SIZE], const char *path_format, va_list args)
{
	char path[PATH_MAX];
	size_t length = 0;
	FILE *file;

	vsnprintf(path, sizeof(path), path_format, args);
	file = fopen(path, "r");
	if (file) {
		length = fread(text, 1, SYSTEM_TEXT_SIZE - 1, file);
		fclose(file);
	}
	text[length] = '\0';
	return length;
}

/* Read a small file and append a NUL. Returns its length, or 0 if it is unreadable. */
size_t system_read_bytes(char bytes[SYSTEM_TEXT_SIZE], const char *path_format, ...)
{
	va_list args;
	size_t length;

	va_start(args, path_format);
	length = read_file(bytes, path_format, args);
	va_end(args);
	return length;
}

/* Like system_read_bytes(), but this drops a newline at the end. */
size_t system_read(char text[SYSTEM_TEXT_SIZE], const char *path_format, ...)
{
	va_list args;
	size_t length;

	va_start(args, path_format);
	length = read_file(text, path_format, args);
	va_end(args);
	if (length && text[length - 1] == '\n')
		text[--length] = '\0';
	return length;
}

size_t system_read_attribute(char text[SYSTEM_TEXT_SIZE], const char *path, const char *attribute)
{
	return system_read(text, SYSFS_MISC "/%s/%s", system_device_name(path), attribute);
}

bool system_starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

bool system_path_exists(const char *path_format, ...)
{
	char path[PATH_MAX];
	va_list args;

	va_start(args, path_format);
	vsnprintf(path, sizeof(path), path_format, args);
	va_end(args);
	return !access(path, F_OK);
}

const char *system_last_part(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

/* Returns the name that sysfs has for the character device at @path, or NULL if it has none. */
static const char *kernel_name(const char *path)
{
	static char target[PATH_MAX];
	struct stat status;
	char link[64];

	if (stat(path, &status) || !S_ISCHR(status.st_mode))
		return NULL;

	snprintf(link, sizeof(link), "/sys/dev/char/%u:%u", major(status.st_rdev),
		 minor(status.st_rdev));
	if (!realpath(link, target))
		return NULL;
	return system_last_part(target);
}

/*
 * Returns the kernel's name for the device at @path, such as "lcd0", even if @path is a link. If
 * sysfs does not know the device, this returns the last part of @path. The result is valid until
 * the next call of a function in this file.
 */
const char *system_device_name(const char *path)
{
	const char *name = kernel_name(path);

	return name ? name : system_last_part(path);
}

/* The displays are named lcd0, lcd1 and so on. A device that sysfs does not know gives false. */
bool system_is_known_non_display(const char *path)
{
	const char *name = kernel_name(path);

	if (!name)
		return false;
	return !system_starts_with(name, "lcd") || !isdigit((u8)name[strlen("lcd")]);
}

/*
 * Returns the message in a @record of /dev/kmsg if it is about the device @name, and
 * otherwise NULL. Such a record has the form "FIELDS;DRIVER NAME: MESSAGE". For a device
 * without a driver, DRIVER is the name of its bus.
 */
static const char *message_about(const char *record, const char *name)
{
	const char *text = strchr(record, ';');

	if (!text)
		return NULL;
	text = strchr(text, ' ');
	if (!text)
		return NULL;

	text++;
	if (!system_starts_with(text, name))
		return NULL;

	text += strlen(name);
	if (!system_starts_with(text, ": "))
		return NULL;
	return text + strlen(": ");
}

static bool read_record(int fd, char record[LOG_RECORD_SIZE])
{
	ssize_t length;

	/* EPIPE means that records were overwritten. The next read continues after them. */
	do {
		length = read(fd, record, LOG_RECORD_SIZE - 1);
	} while (length < 0 && errno == EPIPE);

	if (length <= 0)
		return false;
	record[length] = '\0';
	return true;
}

static bool starts_with_any(const char *text, const char *const *prefixes)
{
	for (; *prefixes; prefixes++)
		if (system_starts_with(text, *prefixes))
			return true;
	return false;
}

/*
 * Find the last message in the kernel's log that is about the device @name and starts with one
 * of @prefixes. @last is left empty if there is none. Returns false if the user may not read the
 * log.
 */
bool system_last_message(const char *name, const char *const *prefixes,
			 char last[SYSTEM_TEXT_SIZE])
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char record[LOG_RECORD_SIZE];

	last[0] = '\0';
	if (fd < 0)
		return false;

	while (read_record(fd, record)) {
		const char *message = message_about(record, name);
		int length;

		if (!message || !starts_with_any(message, prefixes))
			continue;
		length = strcspn(message, "\n");
		snprintf(last, SYSTEM_TEXT_SIZE, "%.*s", length, message);
	}
	close(fd);
	return true;
}
