/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_COMPAT_H
#define ST7066_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/version.h>

/* Stable kernels may gain the new call, but they never lose the old one. */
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
