// SPDX-License-Identifier: GPL-2.0-only
/*
 * Records why a display does not work. The fault is reported at every attempt to reach the
 * display, but the log gets only one line for as long as it lasts, and one more when it ends.
 */
#include <linux/device.h>

#include "hardware/fault.h"

/* A recovery is logged only if its fault was, so this limits those lines too. */
#define ST7066_FAULTS_LOGGED_PER_MINUTE	5

void st7066_fault_init(struct st7066_fault *fault, struct device *dev)
{
	fault->dev = dev;
	ratelimit_state_init(&fault->ratelimit, 60 * HZ, ST7066_FAULTS_LOGGED_PER_MINUTE);
	/* This flag turns off the "callbacks suppressed" line, which would not name the display. */
	ratelimit_set_flags(&fault->ratelimit, RATELIMIT_MSG_ON_RELEASE);
}

/* Two reports count as the same fault if they come with the same format string. */
void st7066_fault_report(struct st7066_fault *fault, enum st7066_health health,
			 const char *format, ...)
{
	va_list args;
	struct va_format message = { .fmt = format, .va = &args };

	WRITE_ONCE(fault->health, health);
	if (fault->last_format == format || !__ratelimit(&fault->ratelimit))
		return;

	fault->last_format = format;
	va_start(args, format);
	dev_err(fault->dev, "%pV", &message);
	va_end(args);
}

void st7066_fault_clear(struct st7066_fault *fault)
{
	WRITE_ONCE(fault->health, ST7066_HEALTH_OK);
	if (fault->last_format)
		dev_info(fault->dev, "the display works again\n");
	fault->last_format = NULL;
}
