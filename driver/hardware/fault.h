/* SPDX-License-Identifier: GPL-2.0-only */
/* Records why a display does not work, for the kernel log and the sysfs attribute "status". */
#ifndef ST7066_FAULT_H
#define ST7066_FAULT_H

#include <linux/compiler.h>
#include <linux/ratelimit.h>

struct device;

/**
 * enum st7066_health - the outcome of the last attempt to reach a display
 * @ST7066_HEALTH_OK: nothing failed
 * @ST7066_HEALTH_NO_ANSWER: nothing acknowledges the I2C address, or a display that
 *	can be read does not answer
 * @ST7066_HEALTH_BUS_ERROR: the I2C adapter or the GPIO provider reported another
 *	error, or a display that can be read gave a wrong answer
 * @ST7066_HEALTH_SUPPLY_ERROR: the regulator failed
 * @ST7066_HEALTH_PWM_ERROR: the backlight's PWM failed
 */
enum st7066_health {
	ST7066_HEALTH_OK,
	ST7066_HEALTH_NO_ANSWER,
	ST7066_HEALTH_BUS_ERROR,
	ST7066_HEALTH_SUPPLY_ERROR,
	ST7066_HEALTH_PWM_ERROR,
};

/**
 * struct st7066_fault - the fault that a display has at present
 * @dev: the device that log messages are about
 * @health: the kind of fault; written on the display's workqueue, and read by sysfs
 *	without a lock
 * @last_format: the format string of the last message, or NULL if the display works
 * @ratelimit: limits the messages about a fault that comes and goes
 */
struct st7066_fault {
	struct device *dev;
	enum st7066_health health;
	const char *last_format;
	struct ratelimit_state ratelimit;
};

void st7066_fault_init(struct st7066_fault *fault, struct device *dev);
/* Set the health, and log the message unless @format is that of the last message logged. */
__printf(3, 4) void st7066_fault_report(struct st7066_fault *fault, enum st7066_health health,
					const char *format, ...);
void st7066_fault_clear(struct st7066_fault *fault);

#endif
