// SPDX-License-Identifier: GPL-2.0-only
/*
 * This example puts text in the bottom right corner, and then leaves a blinking cursor
 * after a prompt.
 *
 *   move-cursor [DEVICE]
 */
#include <err.h>
#include <fcntl.h>
#include <st7066.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* In the ioctls, rows and columns count from 0. */
static void print_at(int fd, unsigned int row, unsigned int column, const char *text)
{
	struct st7066_cursor cursor = { .row = row, .column = column };

	if (ioctl(fd, ST7066_IOC_SET_CURSOR, &cursor))
		err(1, "row %u, column %u", row, column);
	if (dprintf(fd, "%s", text) < 0)
		err(1, "row %u, column %u", row, column);
}

int main(int argc, char **argv)
{
	const char *path = argc > 1 ? argv[1] : "/dev/lcd0";
	__u32 style = ST7066_STYLE_BLINK;
	struct st7066_info info;
	int fd;

	fd = open(path, O_WRONLY);
	if (fd < 0)
		err(1, "%s", path);
	if (ioctl(fd, ST7066_IOC_GET_INFO, &info))
		err(1, "%s", path);
	if (ioctl(fd, ST7066_IOC_CLEAR))
		err(1, "%s", path);

	print_at(fd, info.rows - 1, info.columns - 2, "OK");
	print_at(fd, 0, 0, "PIN:");

	if (ioctl(fd, ST7066_IOC_SET_CURSOR_STYLE, &style))
		err(1, "%s", path);
	if (fsync(fd))
		err(1, "%s", path);
	return 0;
}
