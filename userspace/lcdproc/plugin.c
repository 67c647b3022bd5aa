// SPDX-License-Identifier: GPL-2.0-only
/*
 * The entry points of st7066.so, a plug-in for LCDproc's server, LCDd.
 *
 * LCDd finds each function by its name. Eight times a second, it calls st7066_clear(), then
 * a function for each item on the screen, and then st7066_flush(). LCDd gives a position as a
 * column @x and a row @y, which count from 1.
 */
#include "backlight.h"
#include "client-text.h"
#include "display.h"
#include "encoding.h"
#include "graphics.h"
#include "keypad.h"
#include "lib/bar.h"
#include "settings.h"

/* Everything without this attribute is hidden, so that it cannot clash with a name in LCDd. */
#define EXPORTED	__attribute__((visibility("default")))

#define DEFAULT_DEVICE	"/dev/lcd0"

/* LCDd checks this version of its plug-in interface, and adds the prefix to function names. */
EXPORTED const char *api_version = "0.5";
EXPORTED const char *symbol_prefix = "st7066_";
/* Both of these are false: LCDd may run in the background, and this plug-in has one display. */
EXPORTED int stay_in_foreground;
EXPORTED int supports_multiple;

static struct display display;
static struct screen screen;
static struct backlight backlight;
static struct keypad keypad;

static int64_t from_0(int position)
{
	return (int64_t)position - 1;
}

EXPORTED int st7066_init(struct lcdd_driver *driver)
{
	const char *path = config_get_string(SETTINGS_SECTION, "Device", 0, DEFAULT_DEVICE);

	settings_warn_of_unused();
	if (!encoding_configure(config_get_string(SETTINGS_SECTION, "Encoding", 0, "auto")))
		return -1;
	if (!display_open(&display, path))
		return -1;

	screen.columns = display.info.columns;
	screen.rows = display.info.rows;
	screen_clear(&screen);

	backlight_open(&backlight, &display);
	keypad_open(&keypad, &display);
	return 0;
}

EXPORTED void st7066_close(struct lcdd_driver *driver)
{
	keypad_close(&keypad);
	backlight_close(&backlight);
	display_close(&display);
}

EXPORTED const char *st7066_get_info(struct lcdd_driver *driver)
{
	return "st7066 character LCD";
}

EXPORTED int st7066_width(struct lcdd_driver *driver)
{
	return screen.columns;
}

EXPORTED int st7066_height(struct lcdd_driver *driver)
{
	return screen.rows;
}

EXPORTED int st7066_cellwidth(struct lcdd_driver *driver)
{
	return BAR_CELL_WIDTH;
}

EXPORTED int st7066_cellheight(struct lcdd_driver *driver)
{
	return BAR_CELL_HEIGHT;
}

EXPORTED void st7066_clear(struct lcdd_driver *driver)
{
	screen_clear(&screen);
}

EXPORTED void st7066_flush(struct lcdd_driver *driver)
{
	display_show(&display, &screen, backlight_level(&backlight, &display));
	backlight_update_leds(&backlight, &display);
}

EXPORTED void st7066_string(struct lcdd_driver *driver, int x, int y, const char *text)
{
	draw_text(&screen, from_0(y), from_0(x), text);
}

EXPORTED void st7066_chr(struct lcdd_driver *driver, int x, int y, char ch)
{
	const char text[] = { ch, '\0' };

	draw_text(&screen, from_0(y), from_0(x), text);
}

/*
 * A bar fills @promille thousandths of @length cells. @pattern is ignored, because LCDd asks
 * only for solid bars.
 */
EXPORTED void st7066_hbar(struct lcdd_driver *driver, int x, int y, int length, int promille,
			  int pattern)
{
	draw_horizontal_bar(&screen, from_0(y), from_0(x), length, promille);
}

EXPORTED void st7066_vbar(struct lcdd_driver *driver, int x, int y, int length, int promille,
			  int pattern)
{
	draw_vertical_bar(&screen, from_0(y), from_0(x), length, promille);
}

/* @number is 0 to 9, or 10 for a colon. */
EXPORTED void st7066_num(struct lcdd_driver *driver, int x, int number)
{
	draw_big_digit(&screen, from_0(x), number);
}

/* If this returns -1, LCDd draws the icon in ASCII. */
EXPORTED int st7066_icon(struct lcdd_driver *driver, int x, int y, int icon)
{
	return draw_icon(&screen, from_0(y), from_0(x), icon) ? 0 : -1;
}

EXPORTED void st7066_cursor(struct lcdd_driver *driver, int x, int y, int style)
{
	screen_set_cursor(&screen, from_0(y), from_0(x), style);
}

EXPORTED void st7066_backlight(struct lcdd_driver *driver, int on)
{
	backlight.is_on = on;
}

/* This function and the next serve LCDd's own menu. */
EXPORTED int st7066_get_brightness(struct lcdd_driver *driver, int on)
{
	return on ? backlight.on_brightness : backlight.off_brightness;
}

EXPORTED void st7066_set_brightness(struct lcdd_driver *driver, int on, int promille)
{
	int brightness = clamp(promille, 0, LCDD_FULL_SCALE);

	if (on)
		backlight.on_brightness = brightness;
	else
		backlight.off_brightness = brightness;
}

EXPORTED const char *st7066_get_key(struct lcdd_driver *driver)
{
	return keypad_get_key(&keypad, &display);
}
