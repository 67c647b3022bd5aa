/* SPDX-License-Identifier: GPL-2.0-only */
/* Runs a function on a display's workqueue and waits for it. */
#ifndef ST7066_JOB_H
#define ST7066_JOB_H

#include "device/worker.h"

typedef int st7066_job_fn(struct st7066_worker *worker, void *arg);

int st7066_job_run_for_user(struct st7066_worker *worker, st7066_job_fn *fn, void *arg);
void st7066_job_start_worker(struct st7066_worker *worker);
void st7066_job_suspend_worker(struct st7066_worker *worker);
void st7066_job_terminate_worker(struct st7066_worker *worker, bool power_off);

#endif
