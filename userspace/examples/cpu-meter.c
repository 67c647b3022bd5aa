// SPDX-License-Identifier: GPL-2.0-only
/*
 * This example shows how busy the processors are, as a number and a bar, until you
 * press Ctrl-C.
 *
 *   cpu-meter [DEVICE]
 */
#include <err.h>
#include <fcntl.h>
#include <st7066.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define DOTS_PER_CELL	5

/* The index is the width in dots. The driver's own font has all of these blocks. */
static const char *const blocks[] = { " ", "▏", "▍", "▌", "▊", "█" };

/* These are the times that the processors have spent since boot, in clock ticks. */
struct cpu_times {
	unsigned long long busy, idle;
};

static struct cpu_times read_cpu_times(void)
{
	unsigned long long user, nice, system, idle, iowait, irq, softirq;
	FILE *stat = fopen("/proc/stat", "r");

	if (!stat)
		errx(1, "cannot read /proc/stat");
	if (fscanf(stat, "cpu %llu %llu %llu %llu %llu %llu %llu", &user, &nice, &system, &idle,
		   &iowait, &irq, &softirq) != 7)
		errx(1, "cannot read /proc/stat");
	fclose(stat);

	return (struct cpu_times){
		.busy = user + nice + system + irq + softirq,
		.idle = idle + iowait,
	};
}

/* Returns the load since the previous call. The first call returns the load since boot. */
static unsigned int busy_percent(void)
{
	static struct cpu_times last;
	struct cpu_times now = read_cpu_times();
	unsigned long long busy = now.busy - last.busy;
	/* The idle time includes the kernel's count of iowait, which can go down. */
	unsigned long long idle = now.idle > last.idle ? now.idle - last.idle : 0;
	unsigned long long total = busy + idle;

	last = now;
	return total ? (100 * busy + total / 2) / total : 0;
}

int main(int argc, char **argv)
{
	const char *path = argc > 1 ? argv[1] : "/dev/lcd0";
	struct st7066_info info;
	char text[512];
	int fd;

	fd = open(path, O_WRONLY);
	if (fd < 0)
		err(1, "%s", path);
	if (ioctl(fd, ST7066_IOC_GET_INFO, &info))
		err(1, "%s", path);

	for (;;) {
		unsigned int percent = busy_percent();
		/* The bar goes on the second row, if there is one. \f clears the screen. */
		int dots = info.rows > 1 ? percent * info.columns * DOTS_PER_CELL / 100 : 0;
		int length = sprintf(text, "\fCPU %3u%%\n", percent);

		while (dots > 0) {
			int lit = dots < DOTS_PER_CELL ? dots : DOTS_PER_CELL;

			length += sprintf(text + length, "%s", blocks[lit]);
			dots -= lit;
		}

		/* Send everything in one write, so that the display never shows half an update. */
		if (write(fd, text, length) < 0)
			err(1, "%s", path);
		/* A bus error may pass, and the driver keeps the text meanwhile. */
		if (fsync(fd))
			warn("%s", path);
		sleep(1);
	}
}
