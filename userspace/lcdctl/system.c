// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the kernel tells of a display besides its device: sysfs, and the log.
 */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "system.h"

/* The kernel refuses a read that has no room for the whole record. */
#define LOG_RECORD_SIZE	8192

size_t system_read(char text[SYSTEM_TEXT_SIZE], const char *path_format, ...)
{
	char path[PATH_MAX];
	size_t length = 0;
	va_list args;
	FILE *file;

	va_start(args, path_format);
	vsnprintf(path, sizeof(path), path_format, args);
	va_end(args);

	file = fopen(path, "r");
	if (file) {
		length = fread(text, 1, SYSTEM_TEXT_SIZE - 1, file);
		fclose(file);
	}
	if (length && text[length - 1] == '\n')
		length--;
	text[length] = '\0';
	return length;
}

bool system_has(const char *path_format, ...)
{
	char path[PATH_MAX];
	va_list args;

	va_start(args, path_format);
	vsnprintf(path, sizeof(path), path_format, args);
	va_end(args);
	return !access(path, F_OK);
}

static const char *last_part(const char *path)
{
	return strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
}

/* NULL if sysfs knows no character device by that number. */
static const char *kernel_name(const char *path)
{
	static char target[PATH_MAX];
	struct stat status;
	char link[64];

	if (stat(path, &status) || !S_ISCHR(status.st_mode))
		return NULL;

	snprintf(link, sizeof(link), "/sys/dev/char/%u:%u", major(status.st_rdev),
		 minor(status.st_rdev));
	return realpath(link, target) ? last_part(target) : NULL;
}

const char *system_device_name(const char *path)
{
	return kernel_name(path) ?: last_part(path);
}

bool system_is_another_kind(const char *path)
{
	const char *name = kernel_name(path);

	return name && (strncmp(name, "lcd", 3) || !isdigit((u8)name[3]));
}

bool system_last_complaint(const char *name, char complaint[SYSTEM_TEXT_SIZE])
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char record[LOG_RECORD_SIZE], prefix[NAME_MAX + 16];
	ssize_t length;

	complaint[0] = '\0';
	if (fd < 0)
		return false;

	snprintf(prefix, sizeof(prefix), ";st7066 %s: ", name);
	/* EPIPE says that records were overwritten, and the next read goes on after them. */
	while ((length = read(fd, record, sizeof(record) - 1)) > 0 || (length && errno == EPIPE)) {
		const char *message;

		record[length > 0 ? length : 0] = '\0';
		message = strstr(record, prefix);
		if (!message)
			continue;

		/* Not the line that the driver core adds, which has only the errno. */
		message += strlen(prefix);
		if (!strncmp(message, "error ", 6) || !strncmp(message, "Error applying", 14))
			snprintf(complaint, SYSTEM_TEXT_SIZE, "%.*s", (int)strcspn(message, "\n"),
				 message);
	}
	close(fd);
	return true;
}
