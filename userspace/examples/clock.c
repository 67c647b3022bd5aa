// SPDX-License-Identifier: GPL-2.0-only
/*
 * This example shows the time, and the date if there is room, until you press Ctrl-C.
 *
 *   clock [DEVICE]
 */
#include <err.h>
#include <fcntl.h>
#include <st7066.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#define DATE_COLUMNS	10	/* the width of YYYY-MM-DD */
#define US_PER_SECOND	1000000
#define NS_PER_US	1000

int main(int argc, char **argv)
{
	const char *path = argc > 1 ? argv[1] : "/dev/lcd0";
	struct st7066_info info;
	struct timespec now;
	const char *format;
	char text[32];
	int fd;

	fd = open(path, O_WRONLY);
	if (fd < 0)
		err(1, "%s", path);
	if (ioctl(fd, ST7066_IOC_GET_INFO, &info))
		err(1, "%s", path);

	/*
	 * The form feed (\f) clears the screen. Redrawing everything does not flicker,
	 * because the driver sends only the characters that have changed.
	 */
	if (info.rows > 1 && info.columns >= DATE_COLUMNS)
		format = "\f%H:%M:%S\n%Y-%m-%d";
	else
		format = "\f%H:%M:%S";

	for (;;) {
		size_t length;

		clock_gettime(CLOCK_REALTIME, &now);
		length = strftime(text, sizeof(text), format, localtime(&now.tv_sec));
		if (write(fd, text, length) < 0)
			err(1, "%s", path);
		/* A bus error may pass, and the driver keeps the text meanwhile. */
		if (fsync(fd))
			warn("%s", path);

		/* Sleep until the next second starts. sleep(1) would drift and skip seconds. */
		clock_gettime(CLOCK_REALTIME, &now);
		usleep(US_PER_SECOND - now.tv_nsec / NS_PER_US);
	}
}
