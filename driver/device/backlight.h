/* SPDX-License-Identifier: GPL-2.0-only */
/* The backlight's brightness, which users see as the LED lcdN::backlight. */
#ifndef ST7066_BACKLIGHT_H
#define ST7066_BACKLIGHT_H

#include <linux/atomic.h>
#include <linux/leds.h>
#include <linux/mutex.h>

#include "device/worker.h"
#include "terminal/effects.h"

/**
 * struct st7066_backlight - the brightness that the backlight should have
 * @led: the LED class device, through which users and LED triggers set the brightness
 * @worker: sends each change to the hardware
 * @lock: keeps @led from being unregistered while the driver itself is setting it
 * @registered: @led is registered and may be set
 * @target_brightness: the level that the LED core last asked for. During a suspend it is 0,
 *	while @led keeps the level to restore.
 * @flash_until: the ktime_t until which the backlight is on, even if @target_brightness is 0
 */
struct st7066_backlight {
	struct led_classdev led;
	struct st7066_worker *worker;
	struct mutex lock; /* protects registered */
	bool registered;
	u8 target_brightness;
	atomic64_t flash_until;
};

void st7066_backlight_init(struct st7066_backlight *backlight, struct st7066_worker *worker);
int st7066_backlight_register(struct st7066_backlight *backlight, struct device *dev,
			      const char *name);
u8 st7066_backlight_get(const struct st7066_backlight *backlight);
void st7066_backlight_set(struct st7066_backlight *backlight, u8 brightness);
void st7066_backlight_remove_trigger(struct st7066_backlight *backlight);
void st7066_backlight_apply_effects(struct st7066_backlight *backlight,
				    const struct st7066_effects *effects);
void st7066_backlight_fill_request(const struct st7066_backlight *backlight,
				   struct st7066_paint_request *request);

#endif
