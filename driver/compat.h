/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Lets the rest of the driver use today's kernel API on every kernel from 5.10 on.
 *
 * A stable kernel may gain a new function through a backport, but it never loses the old
 * one. So each shim here uses only the old function, and does not mind if the new one exists.
 */
#ifndef ST7066_COMPAT_H
#define ST7066_COMPAT_H

#include <linux/fs.h>
#include <linux/hrtimer.h>
#include <linux/pm.h>
#include <linux/pwm.h>
#include <linux/version.h>

/*
 * Before 5.15, a thread of high priority that releases an I2C adapter's lock can take it again
 * ahead of the threads that are already waiting for it.
 */
#define ST7066_I2C_LOCK_FAVOURS_PRIORITY	(KERNEL_VERSION(5, 15, 0) > LINUX_VERSION_CODE)

#if KERNEL_VERSION(5, 17, 0) > LINUX_VERSION_CODE
#undef DEFINE_SIMPLE_DEV_PM_OPS
#define DEFINE_SIMPLE_DEV_PM_OPS	SIMPLE_DEV_PM_OPS
#undef pm_sleep_ptr
#define pm_sleep_ptr(ops)	(ops)
#endif

/* The member of struct i2c_driver for a probe function that takes only the client. */
#if KERNEL_VERSION(6, 3, 0) > LINUX_VERSION_CODE
#define ST7066_I2C_PROBE	probe_new
#else
#define ST7066_I2C_PROBE	probe
#endif

#if KERNEL_VERSION(6, 5, 0) > LINUX_VERSION_CODE
#define copy_splice_read	generic_file_splice_read
#endif

#if KERNEL_VERSION(6, 8, 0) > LINUX_VERSION_CODE
#define pwm_apply_might_sleep	pwm_apply_state
#endif

#if KERNEL_VERSION(6, 13, 0) > LINUX_VERSION_CODE
#define hrtimer_setup st7066_hrtimer_setup

static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#endif
