// SPDX-License-Identifier: GPL-2.0-only
/*
 * Offers the backlight as the LED lcdN::backlight.
 *
 * The worker writes both the backlight and the text to the hardware, because behind an I2C port
 * expander they share a bus.
 */
#include <linux/device.h>
#include <linux/sched.h>

#include "device/backlight.h"

/* An escape on /dev/lcd turns the backlight on for this long, as in the kernel's hd44780 driver. */
#define ST7066_FLASH_MS	4000

void st7066_backlight_init(struct st7066_backlight *backlight, struct st7066_worker *worker)
{
	backlight->worker = worker;
	mutex_init(&backlight->lock);
}

/* This must not sleep, because triggers run in any context. */
static void st7066_backlight_brightness_set(struct led_classdev *led,
					    enum led_brightness brightness)
{
	struct st7066_backlight *backlight = container_of(led, struct st7066_backlight, led);

	/*
	 * Ignore the "cpu" triggers, which call this whenever a CPU goes idle. Waking the
	 * worker from there would keep the CPU from ever becoming idle.
	 */
	if (is_idle_task(current) && in_task())
		return;

	WRITE_ONCE(backlight->target_brightness, brightness);
	st7066_worker_notify_change(backlight->worker);
}

/* Returns the level that sysfs shows. The hardware can differ during a flash or a suspend. */
u8 st7066_backlight_get(const struct st7066_backlight *backlight)
{
	return READ_ONCE(backlight->led.brightness);
}

/*
 * Removing an LED trigger is slow, because it waits for an RCU grace period. The caller must not
 * hold the display's lock, or every write() to the display would wait too.
 */
void st7066_backlight_remove_trigger(struct st7066_backlight *backlight)
{
	mutex_lock(&backlight->lock);
	if (backlight->registered)
		led_trigger_remove(&backlight->led);
	mutex_unlock(&backlight->lock);
}

/* This can remove the LED trigger, so the caller must not hold the display's lock. */
void st7066_backlight_set(struct st7066_backlight *backlight, u8 brightness)
{
	mutex_lock(&backlight->lock);
	if (backlight->registered) {
		/* Brightness 0 removes the LED trigger, as it does in sysfs. */
		if (!brightness)
			led_trigger_remove(&backlight->led);
		led_set_brightness(&backlight->led, brightness);
	}
	mutex_unlock(&backlight->lock);
}

/* The caller must not hold the display's lock. */
void st7066_backlight_apply_effects(struct st7066_backlight *backlight,
				    const struct st7066_effects *effects)
{
	if (effects->flash) {
		atomic64_set(&backlight->flash_until, ktime_add_ms(ktime_get(), ST7066_FLASH_MS));
		st7066_worker_notify_change(backlight->worker);
	}
	if (effects->set_brightness)
		st7066_backlight_set(backlight, effects->brightness);
}

void st7066_backlight_fill_request(const struct st7066_backlight *backlight,
				   struct st7066_paint_request *request)
{
	ktime_t flash_until = atomic64_read(&backlight->flash_until);
	u8 brightness = READ_ONCE(backlight->target_brightness);

	if (!brightness && ktime_before(request->now, flash_until)) {
		brightness = ST7066_BACKLIGHT_MAX;
		request->repaint_at = min(request->repaint_at, flash_until);
	}
	request->target->brightness = brightness;
}

/*
 * led_classdev_unregister() removes the trigger first and the sysfs files last. If a
 * user chose a trigger between those two steps, the trigger would keep a pointer to the
 * LED after it had been freed. Disabling the sysfs files beforehand closes that gap.
 */
static void st7066_backlight_disable_access(void *data)
{
	struct st7066_backlight *backlight = data;

	mutex_lock(&backlight->lock);
	backlight->registered = false;
	mutex_unlock(&backlight->lock);

	mutex_lock(&backlight->led.led_access);
	led_sysfs_disable(&backlight->led);
	mutex_unlock(&backlight->led.led_access);
}

int st7066_backlight_register(struct st7066_backlight *backlight, struct device *dev,
			      const char *name)
{
	struct led_classdev *led = &backlight->led;
	int ret;

	led->name = devm_kasprintf(dev, GFP_KERNEL, "%s::backlight", name);
	if (!led->name)
		return -ENOMEM;

	backlight->target_brightness = ST7066_BACKLIGHT_MAX;
	led->brightness = ST7066_BACKLIGHT_MAX;
	led->max_brightness = ST7066_BACKLIGHT_MAX;
	led->brightness_set = st7066_backlight_brightness_set;
	/* Some displays are unreadable without their backlight, so keep it on at shutdown. */
	led->flags = LED_CORE_SUSPENDRESUME | LED_RETAIN_AT_SHUTDOWN;
	ret = devm_led_classdev_register(dev, led);
	if (ret)
		return ret;

	backlight->registered = true;
	return devm_add_action_or_reset(dev, st7066_backlight_disable_access, backlight);
}
