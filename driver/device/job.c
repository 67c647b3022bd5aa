// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs a function on a display's workqueue and waits for it. The function then has the hardware
 * to itself, without a lock.
 *
 * The caller must not hold the display's lock, because a paint takes that lock, and a job might
 * paint or have to wait behind a paint.
 */
#include <linux/workqueue.h>

#include "device/job.h"

/**
 * struct st7066_job - one function call on the workqueue; it lives on the caller's stack
 * @work: the work item
 * @worker: the worker that owns the workqueue
 * @fn: the function to call
 * @arg: the argument to @fn
 * @needs_running_worker: give -ENODEV instead of calling @fn if the worker has stopped
 * @result: what @fn returned
 */
struct st7066_job {
	struct work_struct work;
	struct st7066_worker *worker;
	st7066_job_fn *fn;
	void *arg;
	bool needs_running_worker;
	int result;
};

static void st7066_job_work(struct work_struct *work)
{
	struct st7066_job *job = container_of(work, struct st7066_job, work);
	struct st7066_worker *worker = job->worker;

	if (job->needs_running_worker && (worker->stopped || READ_ONCE(worker->terminated)))
		job->result = -ENODEV;
	else
		job->result = job->fn(worker, job->arg);
}

static int st7066_job_run(struct st7066_job *job)
{
	INIT_WORK_ONSTACK(&job->work, st7066_job_work);
	queue_work(job->worker->queue, &job->work);
	flush_work(&job->work);
	destroy_work_on_stack(&job->work);
	return job->result;
}

/*
 * Run @fn for a system call, and return its result.
 *
 * The wait for a queued job cannot be interrupted, because the job is on the caller's stack.
 * So only one caller at a time queues a job. The others wait for a mutex, where they can
 * be killed, and where they do not delay a paint or an unbind.
 */
int st7066_job_run_for_user(struct st7066_worker *worker, st7066_job_fn *fn, void *arg)
{
	struct st7066_job job = {
		.worker = worker,
		.fn = fn,
		.arg = arg,
		.needs_running_worker = true,
	};
	int ret;

	if (mutex_lock_killable(&worker->job_lock))
		return -EINTR;
	ret = st7066_job_run(&job);
	mutex_unlock(&worker->job_lock);
	return ret;
}

static int st7066_job_start(struct st7066_worker *worker, void *unused)
{
	st7066_panel_prepare_power_on(worker->panel);
	worker->stopped = false;
	return st7066_worker_update(worker);
}

static int st7066_job_stop(struct st7066_worker *worker, void *unused)
{
	st7066_worker_stop(worker);
	return 0;
}

static int st7066_job_power_off(struct st7066_worker *worker, void *unused)
{
	st7066_worker_stop(worker);
	st7066_panel_power_off(worker->panel);
	return 0;
}

/*
 * Start the worker at probe or resume, and return after its first paint. It is no error if
 * that paint fails: the worker keeps trying, so that a display can be plugged in later.
 */
void st7066_job_start_worker(struct st7066_worker *worker)
{
	struct st7066_job job = { .worker = worker, .fn = st7066_job_start };

	st7066_job_run(&job);
}

void st7066_job_suspend_worker(struct st7066_worker *worker)
{
	struct st7066_job job = { .worker = worker, .fn = st7066_job_power_off };

	st7066_job_run(&job);
}

/* Stop the worker for good. Every process that is waiting in fsync() gets -ENODEV. */
void st7066_job_terminate_worker(struct st7066_worker *worker, bool power_off)
{
	struct st7066_job job = {
		.worker = worker,
		.fn = power_off ? st7066_job_power_off : st7066_job_stop,
	};

	WRITE_ONCE(worker->terminated, true);
	st7066_job_run(&job);
	wake_up_all(&worker->paint_wait);
}
