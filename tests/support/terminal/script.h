/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A script is a string of bytes that describes a display and what users do to it. Every
 * string is a valid script, so that the fuzzer and the random tests can both make them.
 *
 * The first SCRIPT_HEADER bytes choose the display. The rest are written to it as text,
 * except that the byte SCRIPT_ACTION_MARKER starts an action. That byte is followed by one that
 * chooses an enum script_action, and one that is the action's argument.
 */
#ifndef TERMINAL_SCRIPT_H
#define TERMINAL_SCRIPT_H

#include <stddef.h>
#include <stdint.h>

#define SCRIPT_HEADER	3
#define SCRIPT_ACTION_MARKER	0xff
#define SCRIPT_ACTION_LENGTH	3

enum script_action {
	SCRIPT_PAINT,		/* update the display, and check the rules in invariants.c */
	SCRIPT_BYTE,		/* write the argument as text, even if it is SCRIPT_ACTION_MARKER */
	SCRIPT_WRITER,		/* switch to another enum script_writer */
	SCRIPT_CLOSE,		/* close and reopen a file */
	SCRIPT_DEFINE,
	SCRIPT_RELEASE,
	SCRIPT_ROM,
	SCRIPT_WIDTH,
	SCRIPT_PAN,
	SCRIPT_ENTRY_MODE,
	SCRIPT_DISPLAY,		/* turn the display on or off, and set the cursor's style */
	SCRIPT_REFRESH,
	SCRIPT_ESCAPES,		/* send the backlight and glyph escapes */
	SCRIPT_ACTION_COUNT,
};

/* A script has two files open on /dev/lcdN, and one on /dev/lcd. */
enum script_writer {
	SCRIPT_FIRST_FILE,
	SCRIPT_SECOND_FILE,
	SCRIPT_CHARLCD,
	SCRIPT_WRITERS,
};

const char *script_run(const uint8_t *bytes, size_t count);

#endif
