/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the plug-in needs from LCDd 0.5.9, which calls its plug-ins "drivers".
 *
 * Debian ships no headers for LCDd, so the constants of its driver interface (version 0.5)
 * are declared here. In LCDproc's source they are in server/drivers/lcd.h and shared/report.h.
 */
#ifndef LCDPROC_LCDD_H
#define LCDPROC_LCDD_H

/*
 * LCDd passes this structure to each function of a driver. Its layout differs between
 * versions of LCDd that have the same interface version, so the plug-in never looks inside.
 */
struct lcdd_driver;

enum lcdd_cursor {
	LCDD_CURSOR_OFF		= 0,
	LCDD_CURSOR_DEFAULT	= 1,
	LCDD_CURSOR_BLOCK	= 4,
	LCDD_CURSOR_UNDERLINE	= 5,
};

enum lcdd_icon {
	LCDD_ICON_BLOCK			= 0x100,
	LCDD_ICON_HEART_OPEN		= 0x108,
	LCDD_ICON_HEART_FILLED		= 0x109,
	LCDD_ICON_ARROW_UP		= 0x110,
	LCDD_ICON_ARROW_DOWN		= 0x111,
	LCDD_ICON_ARROW_LEFT		= 0x112,
	LCDD_ICON_ARROW_RIGHT		= 0x113,
	LCDD_ICON_CHECKBOX_OFF		= 0x120,
	LCDD_ICON_CHECKBOX_ON		= 0x121,
	LCDD_ICON_CHECKBOX_GRAY		= 0x122,
	/* A selector stands beside the selected item of a menu, and points at it. */
	LCDD_ICON_SELECTOR_AT_LEFT	= 0x128,
	LCDD_ICON_SELECTOR_AT_RIGHT	= 0x129,
	LCDD_ICON_ELLIPSIS		= 0x130,
	LCDD_ICON_STOP			= 0x200,
	LCDD_ICON_PAUSE			= 0x201,
	LCDD_ICON_PLAY			= 0x202,
	LCDD_ICON_PLAY_BACKWARDS	= 0x203,
	LCDD_ICON_FAST_FORWARD		= 0x204,
	LCDD_ICON_REWIND		= 0x205,
	LCDD_ICON_NEXT			= 0x206,
	LCDD_ICON_PREVIOUS		= 0x207,
	LCDD_ICON_RECORD		= 0x208,
};

/* The icons from this number on are two cells wide. */
#define LCDD_FIRST_WIDE_ICON	LCDD_ICON_STOP

/* LCDd gives the brightness, and also a bar graph's length, as a number from 0 to this. */
#define LCDD_FULL_SCALE		1000

/* LCDd supports no display with more columns or rows than this. */
#define LCDD_MAX_SIZE		256

/* These are levels for report(). By default, LCDd logs both. */
#define LCDD_ERROR		1
#define LCDD_WARNING		2

/* LCDd exports these functions to its drivers. */
void report(int level, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* If a key is repeated, @index chooses which. */
const char *config_get_string(const char *section, const char *key, int index,
			      const char *default_value);
/* These give @default_value for a value that is malformed, too. */
long config_get_int(const char *section, const char *key, int index, long default_value);
short config_get_bool(const char *section, const char *key, int index, short default_value);

#endif
