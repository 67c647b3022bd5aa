// SPDX-License-Identifier: GPL-2.0-only
/*
 * Show the time, and the date if there is a row for it, until Ctrl-C.
 *
 *   clock [DEVICE]
 */
#include <err.h>
#include <fcntl.h>
#include <st7066.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	const char *path = argc > 1 ? argv[1] : "/dev/lcd0";
	int fd = open(path, O_WRONLY);
	struct st7066_info info;
	struct timespec now;
	const char *format;
	char text[32];

	if (fd < 0 || ioctl(fd, ST7066_IOC_GET_INFO, &info))
		err(1, "%s", path);

	/* Redraw everything after a form feed: the driver sends only the cells that differ. */
	format = info.rows > 1 && info.columns >= 10 ? "\f%H:%M:%S\n%Y-%m-%d" : "\f%H:%M:%S";

	for (;;) {
		size_t length;

		clock_gettime(CLOCK_REALTIME, &now);
		length = strftime(text, sizeof(text), format, localtime(&now.tv_sec));
		if (write(fd, text, length) < 0 || fsync(fd))
			err(1, "%s", path);

		/* To the start of the next second, as sleep(1) would drift and skip one. */
		clock_gettime(CLOCK_REALTIME, &now);
		usleep(1000000 - now.tv_nsec / 1000);
	}
}
