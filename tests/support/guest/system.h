/* SPDX-License-Identifier: GPL-2.0-only */
/* Small files, suspend, kernel modules, the kernel log and the clock of the guest. */
#ifndef GUEST_SYSTEM_H
#define GUEST_SYSTEM_H

#include <errno.h>
#include <stdbool.h>
#include <stdint.h>

/* Times are in nanoseconds. */
#define MS	1000000ULL
#define US	1000ULL

#define printf_like(format_index, first)	__attribute__((format(printf, format_index, first)))

/*
 * Return @ret, the result of a system call, or the negative errno if the call failed.
 * One assertion can then check both: EXPECT_EQ(-EIO, result(fsync(fd))).
 */
static inline long result(long ret)
{
	return ret < 0 ? -errno : ret;
}

int put_file(const char *value, const char *path_format, ...) printf_like(2, 3);
const char *get_file(const char *path_format, ...) printf_like(1, 2);
bool file_exists(const char *path_format, ...) printf_like(1, 2);
int suspend_and_resume_devices(void);
int load_module(const char *name, const char *parameters);
int unload_module(const char *name);
void log_mark(void);
const char *log_text(void);
unsigned int count_lines(const char *text, const char *containing);
uint64_t now_ns(void);
void sleep_ns(uint64_t ns);

#endif
