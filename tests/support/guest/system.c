// SPDX-License-Identifier: GPL-2.0-only
/* Gives test programs access to the guest's files, kernel modules, kernel log and clock. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#include "system.h"

#define PATH_SIZE	256
#define NS_PER_SECOND	(1000 * MS)

static int kmsg_fd = -1;

static int open_path(int flags, const char *format, va_list args)
{
	char path[PATH_SIZE];

	vsnprintf(path, sizeof(path), format, args);
	return open(path, flags | O_CLOEXEC);
}

/* Write the string @value to a file that already exists. Returns 0 or a negative errno. */
int put_file(const char *value, const char *path_format, ...)
{
	va_list args;
	int fd, ret;

	va_start(args, path_format);
	fd = open_path(O_WRONLY, path_format, args);
	va_end(args);
	if (fd < 0)
		return -errno;

	ret = write(fd, value, strlen(value)) < 0 ? -errno : 0;
	close(fd);
	return ret;
}

/*
 * Return the contents of a file of under 8 KiB, without the final newline. A file that
 * cannot be read gives "". The result is in a static buffer, padded with zero bytes,
 * which the next call overwrites.
 */
const char *get_file(const char *path_format, ...)
{
	static char text[8192];
	ssize_t length = 0;
	va_list args;
	int fd;

	va_start(args, path_format);
	fd = open_path(O_RDONLY, path_format, args);
	va_end(args);
	memset(text, 0, sizeof(text));
	if (fd >= 0) {
		length = read(fd, text, sizeof(text) - 1);
		close(fd);
	}

	if (length > 0 && text[length - 1] == '\n')
		text[length - 1] = '\0';
	return text;
}

bool file_exists(const char *path_format, ...)
{
	va_list args;
	int fd;

	va_start(args, path_format);
	fd = open_path(O_PATH, path_format, args);
	va_end(args);
	if (fd < 0)
		return false;

	close(fd);
	return true;
}

/*
 * With pm_test set to "devices", the kernel goes only as far as suspending the devices. It then
 * waits for pm_test_delay seconds, and resumes without needing a wake-up event. Returns 0 or a
 * negative errno.
 */
int suspend_and_resume_devices(void)
{
	put_file("0", "/sys/module/suspend/parameters/pm_test_delay");
	if (put_file("devices", "/sys/power/pm_test"))
		errx(1, "this kernel has no pm_test");
	return put_file("freeze", "/sys/power/state");
}

/* Load the kernel module /modules/@name.ko. Returns 0 or a negative errno. */
int load_module(const char *name, const char *parameters)
{
	char path[PATH_SIZE];
	int fd, ret;

	snprintf(path, sizeof(path), "/modules/%s.ko", name);
	fd = open(path, O_RDONLY);
	if (fd < 0)
		return -errno;

	ret = syscall(SYS_finit_module, fd, parameters, 0) ? -errno : 0;
	close(fd);
	return ret;
}

/* Unload a kernel module. Returns 0 or a negative errno. */
int unload_module(const char *name)
{
	return syscall(SYS_delete_module, name, O_NONBLOCK) ? -errno : 0;
}

/* Make the next log_text() start after the messages that are in the kernel log now. */
void log_mark(void)
{
	if (kmsg_fd < 0)
		kmsg_fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (kmsg_fd < 0 || lseek(kmsg_fd, 0, SEEK_END) < 0)
		err(1, "/dev/kmsg");
}

/*
 * Return the kernel's messages since the last log_mark() or log_text(), one on each line.
 * The next call reuses the buffer.
 */
const char *log_text(void)
{
	static char text[65536];
	char record[8192];
	size_t length = 0;
	ssize_t record_length;

	text[0] = '\0';
	while ((record_length = read(kmsg_fd, record, sizeof(record) - 1)) > 0) {
		const char *message;

		/* Each read gives one record, of the form "metadata;message\n". */
		record[record_length] = '\0';
		message = strchr(record, ';') + 1;
		if (length + record_length < sizeof(text))
			length += sprintf(text + length, "%.*s\n", (int)strcspn(message, "\n"),
					  message);
	}
	return text;
}

unsigned int count_lines(const char *text, const char *containing)
{
	unsigned int count = 0;

	while (*text) {
		size_t length = strcspn(text, "\n");

		if (memmem(text, length, containing, strlen(containing)))
			count++;
		text += length;
		if (*text == '\n')
			text++;
	}
	return count;
}

/* Return the monotonic time. The simulated displays record their times by the same clock. */
uint64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_SECOND + now.tv_nsec;
}

/* Sleep for at least @ns nanoseconds, even if signals arrive. */
void sleep_ns(uint64_t ns)
{
	struct timespec left = { .tv_sec = ns / NS_PER_SECOND, .tv_nsec = ns % NS_PER_SECOND };

	while (nanosleep(&left, &left))
		continue;
}
