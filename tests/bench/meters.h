/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCH_METERS_H
#define BENCH_METERS_H

#include "bed.h"

typedef void activity_fn(void *arg);

double cpu_used_ns(activity_fn *activity, void *arg, uint64_t window_ns);
unsigned long memory_to_bind(struct bed *bed);

#endif
