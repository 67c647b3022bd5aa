// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draw a character of your own, and show it.
 *
 *   define-glyph [DEVICE]
 */
#include <err.h>
#include <fcntl.h>
#include <st7066.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	const char *path = argc > 1 ? argv[1] : "/dev/lcd0";
	struct st7066_glyph bell = {
		.slot = 1,
		.rows = {
			0x04,	/* ..#.. */
			0x0e,	/* .###. */
			0x0e,	/* .###. */
			0x0e,	/* .###. */
			0x1f,	/* ##### */
			0x00,	/* ..... */
			0x04,	/* ..#.. */
		},
	};
	int fd = open(path, O_WRONLY);

	if (fd < 0 || ioctl(fd, ST7066_IOC_SET_GLYPH, &bell))
		err(1, "%s", path);

	/* The byte 1 shows slot 1. Only fsync() tells whether it reached the display. */
	if (dprintf(fd, "\f\1 Ring") < 0 || fsync(fd))
		err(1, "%s", path);
	return 0;
}
