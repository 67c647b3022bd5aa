// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns LCDd's "on" and "off" into levels, both for a backlight that the kernel's driver controls
 * and for the LEDs of a colour backlight. Those keep the colour that the user has written to
 * them. Their files stay open, because LCDd gives up root once the plug-in has started.
 */
#include <errno.h>

#include "backlight.h"
#include "settings.h"

/* This rounds up, so that only 0 is dark. */
static u8 scale(u8 level, int brightness)
{
	return (level * brightness + LCDD_FULL_SCALE - 1) / LCDD_FULL_SCALE;
}

static int wanted_brightness(const struct backlight *backlight, bool dims)
{
	if (backlight->is_on)
		return backlight->on_brightness;
	/* A light that cannot dim would be fully on at any level above 0. */
	return dims ? backlight->off_brightness : 0;
}

u8 backlight_level(const struct backlight *backlight, const struct display *display)
{
	bool dims = display->info.capabilities & ST7066_CAP_DIM;

	return scale(ST7066_BACKLIGHT_MAX, wanted_brightness(backlight, dims));
}

static bool open_leds(struct backlight *backlight, const struct display *display)
{
	int ret;

	if (!colour_backlight_find(&backlight->leds, display->fd))
		return false;
	backlight->has_leds = true;

	ret = colour_backlight_open(&backlight->leds);
	if (ret && backlight->reported_error != -ret)
		report(LCDD_ERROR, "st7066: cannot open the backlight of %s: %s%s", display->path,
		       strerror(-ret), ret == -EACCES ? "; start LCDd with the group 'video'" : "");
	backlight->reported_error = -ret;
	backlight->leds_are_open = !ret;
	return !ret;
}

static void close_leds(struct backlight *backlight)
{
	colour_backlight_close(&backlight->leds);
	backlight->leds_are_open = false;
}

/* Levels that the plug-in did not set are the user's colour, unless they are all 0. */
static int notice_colour(struct backlight *backlight)
{
	static const u8 dark[COLOUR_LEDS];
	u8 now[COLOUR_LEDS];
	int ret;

	ret = colour_backlight_get(&backlight->leds, now);
	if (ret)
		return ret;
	if (!memcmp(now, backlight->seen, sizeof(now)))
		return 0;

	backlight->user_set_leds = true;
	memcpy(backlight->seen, now, sizeof(now));
	if (memcmp(now, dark, sizeof(now)))
		memcpy(backlight->colour, now, sizeof(now));
	return 0;
}

static int set_leds(struct backlight *backlight, int brightness)
{
	u8 levels[COLOUR_LEDS];
	unsigned int i;
	int ret;

	for (i = 0; i < COLOUR_LEDS; i++)
		levels[i] = scale(backlight->colour[i], brightness);
	backlight->user_set_leds = false;

	/* Writing 0 would remove a trigger that the user has given to an LED. */
	if (!memcmp(levels, backlight->seen, sizeof(levels)))
		return 0;

	ret = colour_backlight_set(&backlight->leds, levels);
	if (ret)
		return ret;
	return colour_backlight_get(&backlight->leds, backlight->seen);
}

/* The LEDs are set only when the brightness changes, so what a user writes to them can last. */
static int follow_brightness(struct backlight *backlight, bool changed)
{
	int ret = notice_colour(backlight);

	if (ret || !changed)
		return ret;
	return set_leds(backlight, wanted_brightness(backlight, backlight->leds.dims));
}

/* LEDs that have come back are white, which is not the user's choice. */
static int restore_leds(struct backlight *backlight)
{
	int ret = colour_backlight_get(&backlight->leds, backlight->seen);

	if (ret)
		return ret;
	return set_leds(backlight, wanted_brightness(backlight, backlight->leds.dims));
}

void backlight_update_leds(struct backlight *backlight, const struct display *display)
{
	int brightness = wanted_brightness(backlight, backlight->leds.dims);
	bool changed = brightness != backlight->last_brightness;
	int ret;

	backlight->last_brightness = brightness;
	if (backlight->leds_are_open) {
		/* The next display with this name may have other LEDs. */
		ret = display->fd < 0 ? -ENODEV : follow_brightness(backlight, changed);
	} else if (backlight->has_leds) {
		if (!open_leds(backlight, display))
			return;
		ret = restore_leds(backlight);
	} else {
		/* The LEDs' driver may be late. Most displays have none, so search seldom. */
		if (!changed || !open_leds(backlight, display))
			return;
		ret = follow_brightness(backlight, changed);
	}

	if (ret)
		close_leds(backlight);
}

void backlight_open(struct backlight *backlight, const struct display *display)
{
	u8 level = display_get_backlight(display);
	int present;

	*backlight = (struct backlight){ .is_on = true, .last_brightness = -1 };
	backlight->off_brightness = settings_get_brightness("OffBrightness", 0);

	/* By default "on" is the present level, unless the backlight was left "off". */
	if (level <= scale(ST7066_BACKLIGHT_MAX, backlight->off_brightness))
		level = ST7066_BACKLIGHT_MAX;
	present = level * LCDD_FULL_SCALE / ST7066_BACKLIGHT_MAX;
	backlight->on_brightness = settings_get_brightness("Brightness", present);

	/* LEDs that are dark to begin with become white. */
	memset(backlight->colour, ST7066_BACKLIGHT_MAX, sizeof(backlight->colour));
	open_leds(backlight, display);
}

/* Only the LEDs remember the colour until LCDd starts again, so they must not stay dimmed. */
void backlight_close(struct backlight *backlight)
{
	if (!backlight->leds_are_open)
		return;
	if (!notice_colour(backlight) && !backlight->user_set_leds)
		set_leds(backlight, LCDD_FULL_SCALE);
	close_leds(backlight);
}
