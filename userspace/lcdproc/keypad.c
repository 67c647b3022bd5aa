// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns readings of the plate's keys into presses and repeats. The plate has no interrupt line,
 * so the keys are read when LCDd asks, which it does 32 times a second.
 */
#include <errno.h>
#include <strings.h>
#include <time.h>
#include <unistd.h>

#include "key-lines.h"
#include "keypad.h"
#include "settings.h"

/* LCDd asks again at once after it has got a key. A reading then could catch a bounce. */
#define DEBOUNCE_MS		20
#define REPEAT_DELAY_MS		500
/* This is about one repeat for each of LCDd's redraws, so that every step can be seen. */
#define REPEAT_PERIOD_MS	125
/* A reading on a stuck bus holds LCDd up, so the pause after a failure doubles up to this. */
#define MAX_RETRY_MS		4000U
/* Failures are logged once the pause is this long, so that a lost transfer is not. */
#define REPORT_RETRY_MS		500

/*
 * This errno means that every key reads as down. The lines have no pull-ups, or the transfer
 * failed on a kernel whose pinctrl-mcp23s08 has no get_multiple(), and so gives low levels.
 */
#define ALL_DOWN		ERANGE

static u64 now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (u64)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void back_off(struct keypad *keypad)
{
	keypad->retry_ms = min(2 * keypad->retry_ms + DEBOUNCE_MS, MAX_RETRY_MS);
	keypad->poll_at_ms = now_ms() + keypad->retry_ms;
}

static bool try_open(struct keypad *keypad, const struct display *display)
{
	char chip[PATH_MAX];
	int ret;

	ret = key_lines_open(display->fd, chip);
	if (ret >= 0) {
		keypad->fd = ret;
		return true;
	}

	/* A display that has gone is logged already. */
	if (display->fd >= 0 && keypad->reported_error != -ret) {
		key_lines_report_open_error(display->path, chip, -ret);
		keypad->reported_error = -ret;
	}
	back_off(keypad);
	return false;
}

void keypad_open(struct keypad *keypad, const struct display *display)
{
	*keypad = (struct keypad){ .enabled = settings_get_flag("Keypad"), .fd = -1 };
	if (keypad->enabled)
		try_open(keypad, display);
}

void keypad_close(struct keypad *keypad)
{
	if (keypad->fd >= 0)
		close(keypad->fd);
	keypad->fd = -1;
}

static void handle_read_error(struct keypad *keypad, int error)
{
	back_off(keypad);
	if (error == ENODEV)
		keypad_close(keypad);
	if (keypad->retry_ms < REPORT_RETRY_MS || keypad->reported_error == error)
		return;

	keypad->reported_error = error;
	if (error == ALL_DOWN)
		report(LCDD_ERROR,
		       "st7066: all keys read as held; check the plate, and restart the computer");
	else
		report(LCDD_ERROR, "st7066: cannot read the keys: %s", strerror(error));
}

static int read_keys(const struct keypad *keypad)
{
	int down = key_lines_read(keypad->fd);
	int ret;

	/* A plate that answers again after a failure may have been without power. */
	if (down >= 0 && keypad->retry_ms) {
		ret = key_lines_discharge(keypad->fd);
		if (ret)
			return ret;
		down = key_lines_read(keypad->fd);
	}
	return down == ALL_KEYS ? -ALL_DOWN : down;
}

static const char *next_key(struct keypad *keypad, unsigned int down)
{
	unsigned int pressed = down & ~keypad->down;
	u64 now = now_ms();

	keypad->down &= down;
	if (pressed) {
		/* If there are several, the others count as pressed at the next readings. */
		keypad->repeating = BIT(ffs(pressed) - 1);
		keypad->down |= keypad->repeating;
		keypad->repeat_at_ms = now + REPEAT_DELAY_MS;
	} else if (down & keypad->repeating && now >= keypad->repeat_at_ms) {
		keypad->repeat_at_ms = now + REPEAT_PERIOD_MS;
	} else {
		return NULL;
	}
	return key_names[ffs(keypad->repeating) - 1];
}

/* Returns a name from key_names[], or NULL. */
const char *keypad_get_key(struct keypad *keypad, const struct display *display)
{
	int down;

	if (!keypad->enabled || now_ms() < keypad->poll_at_ms)
		return NULL;
	if (keypad->fd < 0 && !try_open(keypad, display))
		return NULL;

	down = read_keys(keypad);
	if (down < 0) {
		handle_read_error(keypad, -down);
		return NULL;
	}
	if (keypad->reported_error)
		report(LCDD_WARNING, "st7066: the keys work again");
	keypad->reported_error = 0;
	keypad->retry_ms = 0;
	keypad->poll_at_ms = now_ms() + DEBOUNCE_MS;
	return next_key(keypad, down);
}
