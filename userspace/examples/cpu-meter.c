// SPDX-License-Identifier: GPL-2.0-only
/*
 * Show how busy the processors are, as a number and a bar, until Ctrl-C.
 *
 *   cpu-meter [DEVICE]
 */
#include <err.h>
#include <fcntl.h>
#include <st7066.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* By width in dots. The driver draws these itself, so there are no glyphs to define. */
static const char *const blocks[] = { " ", "▏", "▍", "▌", "▊", "█" };

/* Since the last call, or at first since boot. */
static unsigned int busy_percent(void)
{
	static unsigned long long last_busy, last_idle;
	unsigned long long user, nice, system, idle, iowait, irq, softirq, busy, spent, total;
	FILE *stat = fopen("/proc/stat", "r");

	if (!stat || fscanf(stat, "cpu %llu %llu %llu %llu %llu %llu %llu", &user, &nice, &system,
			    &idle, &iowait, &irq, &softirq) != 7)
		errx(1, "cannot read /proc/stat");
	fclose(stat);

	busy = user + nice + system + irq + softirq;
	idle += iowait;
	spent = busy - last_busy;
	/* The kernel's count of iowait can go down. */
	total = spent + (idle > last_idle ? idle - last_idle : 0);
	last_busy = busy;
	last_idle = idle;
	return total ? (100 * spent + total / 2) / total : 0;
}

int main(int argc, char **argv)
{
	const char *path = argc > 1 ? argv[1] : "/dev/lcd0";
	int fd = open(path, O_WRONLY);
	struct st7066_info info;
	char text[512];

	if (fd < 0 || ioctl(fd, ST7066_IOC_GET_INFO, &info))
		err(1, "%s", path);

	for (;; sleep(1)) {
		unsigned int percent = busy_percent();
		int dots = info.rows > 1 ? percent * info.columns * 5 / 100 : 0;
		int length = sprintf(text, "\fCPU %3u%%\n", percent);

		for (; dots > 0; dots -= 5)
			length += sprintf(text + length, "%s", blocks[dots < 5 ? dots : 5]);

		/* One write, so that the display never shows half of it. */
		if (write(fd, text, length) < 0 || fsync(fd))
			err(1, "%s", path);
	}
}
