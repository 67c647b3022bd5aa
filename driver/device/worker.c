// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker decides when a display's hardware is touched.
 *
 * Whoever changes the screen or the backlight increments a sequence number and queues the work.
 * The work paints the display's contents as they are at that moment. A change that is made
 * during a paint queues the work once more. So if writers are faster than the bus, some states
 * are skipped, but the last one is always shown. After each paint the work publishes the
 * sequence number that the paint included, which is what fsync() waits for.
 *
 * The same work does the three things that happen by the clock: the refresh, the retry after an
 * error, and the repaint when something temporary, such as a flash of the backlight, has expired.
 * It ends by setting one timer for the earliest of the three. If none is expected, no timer is
 * set, and an idle display causes no wake-ups.
 */
#include <linux/minmax.h>

#include "compat.h"
#include "device/worker.h"
#include "hardware/refresh.h"

#define ST7066_DEFAULT_REFRESH_MS	5000

/*
 * The delay before the next attempt to reach a display, by the number of attempts that have
 * failed. The last delay repeats. Many I2C adapters log every failed transfer, so these
 * delays allow no more than 20 attempts in any minute. They still find a display within
 * about five seconds of its return, even if an attempt takes a second to time out.
 */
static const u32 st7066_retry_delays_ms[] = { 500, 500, 1000, 2000, 4000 };

/*
 * The first two retries never wait longer than a refresh would. If the user has set a refresh
 * period that is shorter than their delays in the table, they use that period instead.
 */
#define ST7066_QUICK_RETRIES	2

/* This may be called in any context, until the worker is destroyed. */
void st7066_worker_schedule(struct st7066_worker *worker)
{
	queue_work(worker->queue, &worker->work);
}

/* Call this, in any context, after changing something that the display shows. */
void st7066_worker_notify_change(struct st7066_worker *worker)
{
	/*
	 * The backlight is changed without a lock. The release ensures that a paint which
	 * sees the new number also sees the change. It pairs with st7066_worker_latest_seqno().
	 */
	atomic_inc_return_release(&worker->seqno);
	st7066_worker_schedule(worker);
}

u32 st7066_worker_latest_seqno(const struct st7066_worker *worker)
{
	return atomic_read_acquire(&worker->seqno);
}

u32 st7066_worker_get_refresh_ms(const struct st7066_worker *worker)
{
	return READ_ONCE(worker->refresh_ms);
}

void st7066_worker_set_refresh_ms(struct st7066_worker *worker, u32 refresh_ms)
{
	WRITE_ONCE(worker->refresh_ms, refresh_ms);
	/* Make the work run, so that it sets its timer for the new period. */
	st7066_worker_notify_change(worker);
}

static bool st7066_worker_has_painted(struct st7066_worker *worker, u32 seqno)
{
	/* This pairs with the release in st7066_worker_publish_result(). */
	u32 painted = smp_load_acquire(&worker->painted_seqno);

	/* The signed difference stays right when the numbers wrap around. */
	return (s32)(painted - seqno) >= 0;
}

/*
 * Wait until a paint has included every change made so far. Returns -EIO if that paint
 * failed; the kernel log and the sysfs attribute "status" then say why.
 */
int st7066_worker_wait_for_paint(struct st7066_worker *worker)
{
	u32 seqno;
	int ret;

	/* The fault might have cleared since the last paint failed, so make a fresh attempt. */
	if (READ_ONCE(worker->paint_failed))
		st7066_worker_notify_change(worker);
	seqno = st7066_worker_latest_seqno(worker);

	ret = wait_event_killable(worker->paint_wait, st7066_worker_has_painted(worker, seqno) ||
				  READ_ONCE(worker->terminated));
	if (ret)
		return -EINTR;
	if (READ_ONCE(worker->terminated))
		return -ENODEV;
	return READ_ONCE(worker->paint_failed) ? -EIO : 0;
}

static void st7066_worker_publish_result(struct st7066_worker *worker, u32 seqno, bool failed)
{
	if (failed)
		worker->errors++;
	WRITE_ONCE(worker->paint_failed, failed);
	/* A waiter that sees the new number in st7066_worker_has_painted() also sees the result. */
	smp_store_release(&worker->painted_seqno, seqno);
	wake_up_all(&worker->paint_wait);
}

/*
 * Returns the time of the next retry if the display has failed, or else that of the next
 * refresh. Returns KTIME_MAX if the display works and the refresh is turned off.
 */
static ktime_t st7066_worker_next_attempt(const struct st7066_worker *worker)
{
	u32 refresh_ms = st7066_worker_get_refresh_ms(worker);
	u32 retry_ms;

	if (!worker->panel->needs_init)
		return refresh_ms ? ktime_add_ms(worker->last_attempt, refresh_ms) : KTIME_MAX;

	retry_ms = st7066_retry_delays_ms[worker->failed_retries];
	if (worker->failed_retries < ST7066_QUICK_RETRIES)
		retry_ms = min_not_zero(retry_ms, refresh_ms);
	return ktime_add_ms(worker->last_attempt, retry_ms);
}

static void st7066_worker_set_timer(struct st7066_worker *worker, ktime_t due)
{
	if (due == KTIME_MAX)
		hrtimer_cancel(&worker->timer);
	else if (due != worker->timer_due || !hrtimer_is_queued(&worker->timer))
		hrtimer_start(&worker->timer, due, HRTIMER_MODE_ABS);
	worker->timer_due = due;
}

static int st7066_worker_refresh(struct st7066_worker *worker)
{
	ktime_t now = ktime_get();

	if (worker->panel->refreshing)
		return st7066_refresh_continue(worker->panel);
	if (ktime_before(now, st7066_worker_next_attempt(worker)))
		return 0;

	worker->last_attempt = now;
	worker->refreshes++;
	return st7066_refresh_begin(worker->panel);
}

/*
 * Record when the next refresh or retry counts from, after a paint that had to initialise the
 * display. That paint began at @started, and returned @result.
 */
static void st7066_worker_record_init(struct st7066_worker *worker, ktime_t started, int result)
{
	if (!result) {
		/* Everything has just been written, so this counts as a refresh. */
		worker->last_attempt = started;
		worker->failed_retries = 0;
		return;
	}

	/*
	 * Count the delay from the end of the attempt, so that even a slow failure leaves the
	 * bus free for other devices afterwards.
	 */
	worker->last_attempt = ktime_get();
	if (worker->failed_retries < ARRAY_SIZE(st7066_retry_delays_ms) - 1)
		worker->failed_retries++;
}

/*
 * Paint the display. *@repaint_at is set to the time when something temporary on the display
 * expires, or to KTIME_MAX if there is no such thing.
 */
static int st7066_worker_paint(struct st7066_worker *worker, ktime_t *repaint_at)
{
	struct st7066_paint_request request = {
		/* For the last paint, KTIME_MAX makes everything temporary count as expired. */
		.now = worker->stopped ? KTIME_MAX : ktime_get(),
		.target = &worker->panel->target,
		.repaint_at = KTIME_MAX,
	};
	bool needs_init = worker->panel->needs_init;
	bool changed;
	int ret;

	worker->fill_request(worker, &request);

	/* The last paint before a stop must leave the cursor in place, so it counts as a change. */
	changed = request.seqno != worker->painted_seqno || worker->stopped;
	ret = st7066_panel_paint(worker->panel, changed);
	st7066_worker_publish_result(worker, request.seqno, ret != 0);

	if (needs_init)
		st7066_worker_record_init(worker, request.now, ret);
	*repaint_at = request.repaint_at;
	return ret;
}

/*
 * Paint the display, do one slice of the refresh, and arrange the next run. Call this only on the
 * workqueue. A refresh is done in slices with a paint before each, so new text waits for one
 * slice at most.
 */
int st7066_worker_update(struct st7066_worker *worker)
{
	ktime_t repaint_at;
	int ret;

	if (worker->stopped || READ_ONCE(worker->terminated))
		return -ENODEV;

	ret = st7066_worker_paint(worker, &repaint_at);
	if (!ret) {
		ret = st7066_worker_refresh(worker);
		if (ret)
			st7066_worker_publish_result(worker, worker->painted_seqno,
						     /* failed */ true);
	}

	if (worker->panel->refreshing)
		st7066_worker_schedule(worker);
	else
		st7066_worker_set_timer(worker,
					min(repaint_at, st7066_worker_next_attempt(worker)));
	return ret;
}

/*
 * Paint one last time and then stop. Call this only from a job. The text stays for as long as the
 * display has power.
 */
void st7066_worker_stop(struct st7066_worker *worker)
{
	ktime_t repaint_at;

	if (worker->stopped)
		return;

	worker->stopped = true;
	st7066_worker_set_timer(worker, KTIME_MAX);
	st7066_worker_paint(worker, &repaint_at);
}

static void st7066_worker_work(struct work_struct *work)
{
	st7066_worker_update(container_of(work, struct st7066_worker, work));
}

static enum hrtimer_restart st7066_worker_alarm(struct hrtimer *timer)
{
	st7066_worker_schedule(container_of(timer, struct st7066_worker, timer));
	return HRTIMER_NORESTART;
}

/* The worker starts out stopped. */
int st7066_worker_init(struct st7066_worker *worker, const char *name, struct st7066_panel *panel,
		       st7066_fill_request_fn *fill_request)
{
	unsigned int flags = WQ_HIGHPRI;

	/*
	 * The worker sleeps after each byte or transfer. At normal priority, a busy process would
	 * get a whole time slice at each of those sleeps.
	 */
	if (ST7066_I2C_LOCK_FAVOURS_PRIORITY && panel->ctl.bus->shared)
		flags = 0;

	worker->queue = alloc_ordered_workqueue("st7066-%s", flags, name);
	if (!worker->queue)
		return -ENOMEM;

	worker->panel = panel;
	worker->fill_request = fill_request;
	worker->refresh_ms = ST7066_DEFAULT_REFRESH_MS;
	worker->stopped = true;
	INIT_WORK(&worker->work, st7066_worker_work);
	hrtimer_setup(&worker->timer, st7066_worker_alarm, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	mutex_init(&worker->job_lock);
	init_waitqueue_head(&worker->paint_wait);
	return 0;
}

/* The worker must be stopped. It is also safe to call this if st7066_worker_init() never ran. */
void st7066_worker_destroy(struct st7066_worker *worker)
{
	if (!worker->queue)
		return;

	destroy_workqueue(worker->queue);
	mutex_destroy(&worker->job_lock);
}
