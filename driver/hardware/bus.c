// SPDX-License-Identifier: GPL-2.0-only
/* The timekeeping that every kind of bus shares. */
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/processor.h>
#include <linux/sched.h>

#include "hardware/bus.h"

/* Waking from a sleep takes about this long, so a sleep is ended this much early. */
#define ST7066_WAKE_UP_NS	(4 * NSEC_PER_USEC)

ktime_t st7066_bus_ready_at(const struct st7066_bus *bus, unsigned int controller_mask)
{
	ktime_t ready_at = 0;
	unsigned int controller;

	for (controller = 0; controller < ST7066_MAX_CONTROLLERS; controller++)
		if (controller_mask & BIT(controller))
			ready_at = max(ready_at, bus->ready_at[controller]);
	return ready_at;
}

void st7066_bus_mark_busy(struct st7066_bus *bus, unsigned int controller_mask, ktime_t until)
{
	unsigned int controller;

	for (controller = 0; controller < ST7066_MAX_CONTROLLERS; controller++)
		if (controller_mask & BIT(controller))
			bus->ready_at[controller] = max(bus->ready_at[controller], until);
}

void st7066_spin_until(ktime_t deadline)
{
	while (ktime_before(ktime_get(), deadline))
		cpu_relax();
}

void st7066_sleep_until(ktime_t deadline)
{
	ktime_t wake_at = ktime_sub_ns(deadline, ST7066_WAKE_UP_NS);

	while (ktime_before(ktime_get(), wake_at)) {
		/* Unlike TASK_UNINTERRUPTIBLE, this state does not add to the load average. */
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&wake_at, HRTIMER_MODE_ABS);
	}
	st7066_spin_until(deadline);
}
