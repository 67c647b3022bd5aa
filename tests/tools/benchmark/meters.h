/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCHMARK_METERS_H
#define BENCHMARK_METERS_H

#include "dut.h"

struct memory {
	/* The driver's state, GPIO lines, workqueue and managed resources take this much. */
	unsigned long driver_bytes;
	/* This adds what the kernel keeps for the device, LED and file nodes. */
	unsigned long total_bytes;
};

typedef void activity_fn(void *context);

double cpu_used_ns(activity_fn *activity, void *context, uint64_t window_ns);
struct memory memory_to_bind(struct dut *dut);

#endif
