// SPDX-License-Identifier: GPL-2.0-only
/* The timekeeping that every kind of bus shares. */
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/processor.h>
#include <linux/sched.h>

#include "hardware/bus.h"

/* Waking from a sleep takes about this long, so a sleep is ended this much early. */
#define ST7066_WAKE_UP_NS	(4 * NSEC_PER_USEC)

/* The start-up time of the AiP31068, which is the slowest of the supported controllers. */
#define ST7066_PLUG_IN_MS	50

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

/* Even if the I2C chip answers, the display might have been plugged in only a moment ago. */
int st7066_bus_setup_after_plug_in(struct st7066_bus *bus)
{
	int ret;

	ret = bus->ops->setup(bus);
	if (ret)
		return ret;

	st7066_bus_mark_busy(bus, ST7066_ALL_CONTROLLERS,
			     ktime_add_ms(ktime_get(), ST7066_PLUG_IN_MS));
	return 0;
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
