/* SPDX-License-Identifier: GPL-2.0-only */
/* The state of one display, which the device files, sysfs and the worker share. */
#ifndef ST7066_DISPLAY_H
#define ST7066_DISPLAY_H

#include <linux/kref.h>
#include <linux/mutex.h>

#include "device/backlight.h"
#include "device/redraw_hold.h"
#include "device/worker.h"
#include "hardware/panel.h"
#include "render/render.h"
#include "terminal/charlcd.h"

/**
 * struct st7066 - one display
 * @ref: the bound device holds one reference, and so does each open file
 * @dev: the platform or I2C device; it must not be used after the unbind
 * @geometry: the display's size, and how its cells map to its controllers
 * @bus_width: the number of data lines, 4 or 8
 * @capabilities: a mask of &enum st7066_capability
 * @number: the N of /dev/lcdN
 * @name: the string "lcdN"
 * @lock: protects the fields from @removed to @charlcd_open, and each open file's escape
 *	sequence parser. It is never held across bus I/O, a copy to or from user space, or a
 *	call to the LED core.
 * @removed: the device has been unbound or shut down, so open files get -ENODEV. This
 *	may be read without @lock, as a quick check.
 * @screen: the terminal's text, cursor and modes
 * @boot_screen: the boot message, which is shown until @screen is first used; or NULL
 * @hold: the redraw hold
 * @render: remembers which glyph is in which slot
 * @charlcd: the escape sequence parser of /dev/lcd. It keeps its state after a close, whereas
 *	each open of /dev/lcdN gets a new parser.
 * @charlcd_open: /dev/lcd is open; it allows one user at a time
 * @backlight: the brightness that users have asked for
 * @worker: paints the screen and the brightness
 * @panel: the hardware; only code that runs on the workqueue of @worker may change it
 */
struct st7066 {
	struct kref ref;
	struct device *dev;
	struct st7066_geometry geometry;
	u8 bus_width;
	u32 capabilities;
	int number;
	char name[16];

	struct mutex lock; /* protects the fields from here to charlcd_open */
	bool removed;
	struct st7066_screen screen;
	struct st7066_screen *boot_screen;
	struct st7066_hold hold;
	struct st7066_render render;
	struct st7066_charlcd charlcd;
	bool charlcd_open;

	struct st7066_backlight backlight;
	struct st7066_worker worker;
	struct st7066_panel panel;
};

struct st7066 *st7066_display_create(struct device *dev, struct st7066_bus *bus,
				     const struct st7066_properties *properties);
struct st7066 *st7066_display_get(struct st7066 *lcd);
void st7066_display_put(struct st7066 *lcd);

int st7066_display_lock_if_present(struct st7066 *lcd);
void st7066_display_queue_paint(struct st7066 *lcd) __must_hold(&lcd->lock);
void st7066_display_end_redraw(struct st7066 *lcd, const struct file *file)
	__must_hold(&lcd->lock);
const struct st7066_screen *st7066_display_current_screen(struct st7066 *lcd)
	__must_hold(&lcd->lock);

#endif
