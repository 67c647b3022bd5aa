/* SPDX-License-Identifier: GPL-2.0-only */
/* The worker is the only context that touches a display's hardware. */
#ifndef ST7066_WORKER_H
#define ST7066_WORKER_H

#include <linux/atomic.h>
#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "hardware/panel.h"

struct st7066_worker;

/**
 * struct st7066_paint_request - how the worker asks what the display should show
 * @now: set by the worker to the present time. For the last paint before the worker stops
 *	it is %KTIME_MAX, so that anything temporary, such as a flash of the backlight, counts
 *	as expired and does not stay on the display.
 * @target: to be filled in with the text, the cursor and the brightness
 * @seqno: to be set to the sequence number of the last change that @target includes
 * @repaint_at: starts as %KTIME_MAX. If @target holds something temporary, this is to
 *	be lowered to the time when that ends, and the worker will ask again then.
 */
struct st7066_paint_request {
	ktime_t now;
	struct st7066_panel_state *target;
	u32 seqno;
	ktime_t repaint_at;
};

typedef void st7066_fill_request_fn(struct st7066_worker *worker,
				    struct st7066_paint_request *request);

/**
 * struct st7066_worker - a display's workqueue, and the state of its background work
 * @panel: the hardware
 * @fill_request: the callback that says what the display should show
 * @queue: an ordered workqueue, so that only one piece of work runs at a time
 * @work: brings the display up to date
 * @timer: queues @work when a refresh, a retry or a repaint is due
 * @job_lock: lets only one system call at a time put a job on @queue
 * @paint_wait: where fsync() waits for @painted_seqno to advance
 * @seqno: counts the changes to anything that the display shows
 * @refresh_ms: the period of the refresh, or 0 if it is turned off
 * @terminated: the worker has stopped, or is about to, and will never be started again
 * @painted_seqno: the value of @seqno that the last paint included, whether or not it succeeded
 * @paint_failed: the last paint failed
 * @stopped: the hardware must not be touched. This is so before the worker first starts and
 *	during a suspend, as well as after it has been terminated.
 * @last_attempt: the time from which the next refresh or retry is counted
 * @failed_retries: how many attempts in a row have failed to initialise the display
 * @timer_due: the time that @timer was last set for
 * @refreshes: the number of refreshes begun, for debugfs
 * @errors: the number of paints and refreshes that failed, for debugfs
 *
 * Only code that runs on @queue writes to @panel, or to the fields from @painted_seqno on.
 */
struct st7066_worker {
	struct st7066_panel *panel;
	st7066_fill_request_fn *fill_request;
	struct workqueue_struct *queue;
	struct work_struct work;
	struct hrtimer timer;
	struct mutex job_lock; /* serialises st7066_job_run_for_user() */
	wait_queue_head_t paint_wait;
	atomic_t seqno;
	u32 refresh_ms;
	bool terminated;

	u32 painted_seqno;
	bool paint_failed;
	bool stopped;
	ktime_t last_attempt;
	unsigned int failed_retries;
	ktime_t timer_due;
	unsigned long refreshes;
	unsigned long errors;
};

int st7066_worker_init(struct st7066_worker *worker, const char *name, struct st7066_panel *panel,
		       st7066_fill_request_fn *fill_request);
void st7066_worker_destroy(struct st7066_worker *worker);

void st7066_worker_schedule(struct st7066_worker *worker);
void st7066_worker_notify_change(struct st7066_worker *worker);
u32 st7066_worker_latest_seqno(const struct st7066_worker *worker);
int st7066_worker_wait_for_paint(struct st7066_worker *worker);
u32 st7066_worker_get_refresh_ms(const struct st7066_worker *worker);
void st7066_worker_set_refresh_ms(struct st7066_worker *worker, u32 refresh_ms);

int st7066_worker_update(struct st7066_worker *worker);
void st7066_worker_stop(struct st7066_worker *worker);

#endif
