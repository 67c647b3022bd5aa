// SPDX-License-Identifier: GPL-2.0-only
/*
 * The benchmark's meters for CPU time and kernel memory. They watch the whole system
 * and not one process, because a driver also works in kernel threads and interrupts.
 */
#include <err.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/mount.h>
#include <sys/wait.h>
#include <unistd.h>

#include "meters.h"
#include "system.h"

#define TRACING		"/sys/kernel/tracing"
#define MAX_OBJECTS	4096

static void count_for_ever(volatile uint64_t *count)
{
	if (sched_setscheduler(0, SCHED_IDLE, &(struct sched_param){}))
		err(1, "SCHED_IDLE");
	for (;;)
		++*count;
}

/* Return how far @count rises in each nanosecond of a window in which @activity runs. */
static double counting_rate(volatile uint64_t *count, activity_fn *activity, void *context,
			    uint64_t window_ns)
{
	uint64_t start = now_ns(), before = *count;

	if (activity)
		activity(context);
	if (now_ns() - start > window_ns)
		errx(1, "an activity outlasted its window");
	sleep_ns(start + window_ns - now_ns());
	return (double)(*count - before) / (now_ns() - start);
}

/*
 * Return the CPU time that @activity costs. A child process at idle priority counts
 * whenever nothing else wants the CPU. It runs for one window without the activity and
 * one with it, and the counts that it loses in the second show the time that was taken.
 */
double cpu_used_ns(activity_fn *activity, void *context, uint64_t window_ns)
{
	uint64_t *count = mmap(NULL, sizeof(*count), PROT_READ | PROT_WRITE,
			       MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	pid_t counter = fork();
	double quiet, busy;

	if (!counter)
		count_for_ever(count);

	/* Let the child lower its priority and start counting. */
	sleep_ns(20 * MS);
	quiet = counting_rate(count, NULL, NULL, window_ns);
	busy = counting_rate(count, activity, context, window_ns);

	kill(counter, SIGKILL);
	waitpid(counter, NULL, 0);
	munmap(count, sizeof(*count));
	return (1 - busy / quiet) * window_ns;
}

/* Return the number that follows @name in a line of the trace, or 0 if there is none. */
static unsigned long trace_field(const char *line, const char *name, int base)
{
	const char *value = strstr(line, name);

	return value ? strtoul(value + strlen(name), NULL, base) : 0;
}

/* The trace names the caller of the allocator. These belong to the driver, or work for it. */
static bool allocated_for_driver(const char *line)
{
	static const char *const callers[] = {
		"st7066", "hd44780", "charlcd", "devm_", "desc_set_label", "workqueue", "pwq",
		"cpumask",
	};
	const char *site = strstr(line, "call_site=");
	unsigned int i;

	for (i = 0; site && i < sizeof(callers) / sizeof(*callers); i++)
		if (strstr(site, callers[i]))
			return true;
	return false;
}

/* Add up the objects that the trace shows as allocated and not freed. */
static struct memory sum_live_allocations(void)
{
	static struct {
		unsigned long address, size;
		bool for_driver;
	} objects[MAX_OBJECTS];
	FILE *trace = fopen(TRACING "/trace", "r");
	struct memory memory = {};
	unsigned int count = 0, i;
	char line[512];

	while (trace && fgets(line, sizeof(line), trace) && count < MAX_OBJECTS) {
		unsigned long address = trace_field(line, " ptr=", 16);

		/* Any later event at an object's address means that the object was freed. */
		for (i = 0; i < count; i++)
			if (objects[i].address == address)
				objects[i].size = 0;
		objects[count].address = address;
		objects[count].for_driver = allocated_for_driver(line);
		objects[count++].size = trace_field(line, " bytes_alloc=", 10);
	}
	if (!trace || !feof(trace))
		errx(1, "cannot read the whole trace");
	fclose(trace);

	for (i = 0; i < count; i++) {
		memory.total_bytes += objects[i].size;
		if (objects[i].for_driver)
			memory.driver_bytes += objects[i].size;
	}
	return memory;
}

/*
 * Bind the display under test, and return the slab memory that its probe leaves
 * allocated. The kernel's kmem tracepoints give each size as the allocator rounds it up.
 */
struct memory memory_to_bind(struct dut *dut)
{
	static const char *const events[] = {
		"kmalloc", "kfree", "kmem_cache_alloc", "kmem_cache_free",
	};
	unsigned int i;
	char path[64];
	int bind;

	mount("none", TRACING, "tracefs", 0, NULL);
	snprintf(path, sizeof(path), "/sys/bus/platform/drivers/%s/bind", dut->driver);
	bind = open(path, O_WRONLY);
	/* Clear the override that prevents binding. */
	put_file("\n", "/sys/bus/platform/devices/%s/driver_override", dut->node);

	/* Trace real addresses, and start from an empty trace. */
	put_file("0", TRACING "/options/hash-ptr");
	put_file("0", TRACING "/tracing_on");
	close(open(TRACING "/trace", O_WRONLY | O_TRUNC));
	for (i = 0; i < sizeof(events) / sizeof(*events); i++)
		if (put_file("1", TRACING "/events/kmem/%s/enable", events[i]))
			errx(1, "cannot trace %s", events[i]);

	put_file("1", TRACING "/tracing_on");
	dut_print(bind, dut->node);
	/* Some objects are freed only after an RCU grace period, so wait for that. */
	sleep_ns(1000 * MS);
	put_file("0", TRACING "/tracing_on");
	put_file("0", TRACING "/events/enable");

	close(bind);
	return sum_live_allocations();
}
