// SPDX-License-Identifier: GPL-2.0-only
/*
 * The module parameters boot_message and halt_message. The first is shown when a display
 * appears, as a sign of life from a computer that has no monitor. The second is shown when
 * the system halts, for example to say that it is safe to unplug the computer.
 */
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string_helpers.h>

#include "device/message.h"
#include "terminal/vt100.h"

#define ST7066_MESSAGE_MAX	255

static char st7066_boot_message[ST7066_MESSAGE_MAX + 1];
static char st7066_halt_message[ST7066_MESSAGE_MAX + 1];

static int st7066_message_set(const char *value, const struct kernel_param *param)
{
	size_t length = strlen(value);

	/* Drop the newline that echo appends. */
	if (length && value[length - 1] == '\n')
		length--;
	if (length > ST7066_MESSAGE_MAX)
		return -ENOSPC;

	memcpy_and_pad(param->arg, ST7066_MESSAGE_MAX + 1, value, length, 0);
	return 0;
}

static int st7066_message_get(char *buffer, const struct kernel_param *param)
{
	return snprintf(buffer, PAGE_SIZE, "%s\n", (const char *)param->arg);
}

static const struct kernel_param_ops st7066_message_ops = {
	.set = st7066_message_set,
	.get = st7066_message_get,
};

module_param_cb(boot_message, &st7066_message_ops, st7066_boot_message, 0444);
MODULE_PARM_DESC(boot_message, "Shown when a display appears; up to 255 bytes, with C escapes");
module_param_cb(halt_message, &st7066_message_ops, st7066_halt_message, 0644);
MODULE_PARM_DESC(halt_message, "Shown at halt and power-off; up to 255 bytes, with C escapes");

static struct st7066_effects st7066_message_write(struct st7066_screen *screen, char *message)
{
	struct st7066_vt100 vt100 = {};
	char text[ST7066_MESSAGE_MAX + 1];
	struct st7066_effects effects;
	int length;

	/* Without the lock, a write to the parameter's sysfs file could change @message. */
	kernel_param_lock(THIS_MODULE);
	length = string_unescape_any(message, text, sizeof(text));
	kernel_param_unlock(THIS_MODULE);

	st7066_screen_reset(screen);
	effects = st7066_vt100_write(&vt100, screen, (const u8 *)text, length);
	st7066_vt100_close(&vt100, screen);
	return effects;
}

/*
 * The boot message gets a screen of its own. lcd->screen stays blank, so the first program finds
 * it just as it would without a message. The caller must apply *@effects to the backlight once it
 * has dropped the display's lock.
 */
int st7066_message_show_boot(struct st7066 *lcd, struct st7066_effects *effects)
	__must_hold(&lcd->lock)
{
	if (!st7066_boot_message[0])
		return 0;

	lcd->boot_screen = kmemdup(&lcd->screen, sizeof(lcd->screen), GFP_KERNEL);
	if (!lcd->boot_screen)
		return -ENOMEM;

	*effects = st7066_message_write(lcd->boot_screen, st7066_boot_message);
	return 0;
}

/* The caller must apply *@effects to the backlight once it has dropped the display's lock. */
void st7066_message_show_halt(struct st7066 *lcd, struct st7066_effects *effects)
	__must_hold(&lcd->lock)
{
	u8 brightness;

	if (!READ_ONCE(st7066_halt_message[0]))
		return;

	*effects = st7066_message_write(&lcd->screen, st7066_halt_message);
	if (effects->set_brightness)
		return;

	/*
	 * Some displays are unreadable without their backlight, and a user or an LED trigger
	 * might have turned it off. Keep a dimmed level, but replace 0 by full brightness.
	 */
	brightness = st7066_backlight_get(&lcd->backlight);
	st7066_effects_set_brightness(effects, brightness ? brightness : ST7066_BACKLIGHT_MAX);
}
