// SPDX-License-Identifier: GPL-2.0-only
/*
 * Creates and frees the state of one display, and connects its screen to its worker.
 *
 * To change what the display shows, a caller takes the display's lock, changes the
 * screen in memory, calls st7066_display_queue_paint() and drops the lock. The worker then
 * calls back into this file to find out what it should send to the hardware.
 *
 * The state is reference-counted, because a file can stay open after the device has been
 * unbound. The unbind sets the flag "removed" and stops the worker, and the bus is freed
 * with the device. From then on, an operation on an open file sees the flag and fails with
 * -ENODEV. The state itself is freed when the last file is closed.
 */
#include <linux/device.h>
#include <linux/slab.h>

#include "device/display.h"
#include "device/number.h"
#include "terminal/screen.h"

/* Returns 0 with the display's lock held, or -ENODEV without it if the device has been removed. */
int st7066_display_lock_if_present(struct st7066 *lcd)
{
	mutex_lock(&lcd->lock);
	if (lcd->removed) {
		mutex_unlock(&lcd->lock);
		return -ENODEV;
	}
	return 0;
}

/* The boot message has a separate screen, which is shown until a program first uses lcd->screen. */
const struct st7066_screen *st7066_display_current_screen(struct st7066 *lcd)
	__must_hold(&lcd->lock)
{
	if (!lcd->boot_screen)
		return &lcd->screen;

	/* The character ROM might have been changed through sysfs since the message was made. */
	lcd->boot_screen->rom = lcd->screen.rom;
	return lcd->boot_screen;
}

static void st7066_display_fill_request(struct st7066_worker *worker,
					struct st7066_paint_request *request)
{
	struct st7066 *lcd = container_of(worker, struct st7066, worker);
	const struct st7066_screen *screen;

	mutex_lock(&lcd->lock);
	request->seqno = st7066_worker_latest_seqno(worker);
	st7066_backlight_fill_request(&lcd->backlight, request);

	screen = st7066_hold_get_screen(&lcd->hold, request);
	if (!screen)
		screen = st7066_display_current_screen(lcd);
	st7066_render(&lcd->render, screen, request->target->frames);
	request->target->cursor = lcd->render.cursor;
	mutex_unlock(&lcd->lock);
}

/*
 * Returns whether a program has done anything to the screen that should replace the boot
 * message. Choosing the character ROM or defining a glyph does not count.
 */
static bool st7066_display_screen_is_used(const struct st7066_screen *screen)
{
	const struct st7066_cursor_state *cursor = &screen->cursor;
	bool text_changed = screen->printed || screen->cleared || screen->edited;
	bool cursor_moved = cursor->row || cursor->column || cursor->scroll_pending;
	bool view_changed = screen->cursor_visible || !screen->display_on || screen->shift;

	return text_changed || cursor_moved || view_changed;
}

void st7066_display_queue_paint(struct st7066 *lcd)
	__must_hold(&lcd->lock)
{
	lockdep_assert_held(&lcd->lock);

	if (lcd->boot_screen && st7066_display_screen_is_used(&lcd->screen)) {
		kfree(lcd->boot_screen);
		lcd->boot_screen = NULL;
	}
	st7066_worker_notify_change(&lcd->worker);
}

/* If @file has a redraw hold, end it, so that the next paint includes all that it has written. */
void st7066_display_end_redraw(struct st7066 *lcd, const struct file *file)
	__must_hold(&lcd->lock)
{
	lockdep_assert_held(&lcd->lock);

	if (st7066_hold_end(&lcd->hold, file))
		st7066_worker_schedule(&lcd->worker);
}

static void st7066_display_free(struct kref *ref)
{
	struct st7066 *lcd = container_of(ref, struct st7066, ref);

	st7066_worker_destroy(&lcd->worker);
	mutex_destroy(&lcd->lock);
	kfree(lcd->boot_screen);
	kfree(lcd);
}

struct st7066 *st7066_display_get(struct st7066 *lcd)
{
	kref_get(&lcd->ref);
	return lcd;
}

void st7066_display_put(struct st7066 *lcd)
{
	kref_put(&lcd->ref, st7066_display_free);
}

/*
 * The N of /dev/lcdN is freed at unbind, and not with the last reference. The display can then
 * get the same number when it is bound again, even if a file is still open.
 */
static void st7066_display_unbind(void *data)
{
	struct st7066 *lcd = data;

	if (lcd->number >= 0)
		st7066_number_free(lcd->number);
	st7066_display_put(lcd);
}

/* @dev holds the first reference, until it is unbound. The worker is not started yet. */
struct st7066 *st7066_display_create(struct device *dev, struct st7066_bus *bus,
				     const struct st7066_properties *properties)
{
	struct st7066 *lcd;
	int ret;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	kref_init(&lcd->ref);
	mutex_init(&lcd->lock);
	lcd->dev = dev;
	lcd->number = st7066_number_alloc(dev);

	/* Add the action before checking the number, so that lcd is freed on every error path. */
	ret = devm_add_action_or_reset(dev, st7066_display_unbind, lcd);
	if (ret)
		return ERR_PTR(ret);
	if (lcd->number < 0)
		return ERR_PTR(dev_err_probe(dev, lcd->number, "cannot take a device number\n"));
	snprintf(lcd->name, sizeof(lcd->name), "lcd%d", lcd->number);

	ret = st7066_panel_init(&lcd->panel, dev, bus, properties);
	if (ret)
		return ERR_PTR(ret);
	ret = st7066_worker_init(&lcd->worker, lcd->name, &lcd->panel, st7066_display_fill_request);
	if (ret)
		return ERR_PTR(ret);

	lcd->geometry = properties->geometry;
	lcd->bus_width = bus->width;
	lcd->capabilities = st7066_panel_capabilities(&lcd->panel);
	if (st7066_geometry_can_pan(&lcd->geometry))
		lcd->capabilities |= ST7066_CAP_PAN;

	st7066_backlight_init(&lcd->backlight, &lcd->worker);
	st7066_screen_init(&lcd->screen, &lcd->geometry, properties->rom);
	/* Initialising the screen clears it, but that must not count as a program's first use. */
	lcd->screen.cleared = false;
	return lcd;
}
