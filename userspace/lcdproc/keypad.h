/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_KEYPAD_H
#define LCDPROC_KEYPAD_H

#include "display.h"

/**
 * struct keypad - the five keys of Adafruit's plate
 * @enabled: the configuration has Keypad=yes
 * @fd: the request for their GPIO lines, or -1
 * @reported_error: the errno last logged, or 0 while the keys work
 * @retry_ms: the pause after the last failure, or 0 while the keys work
 * @poll_at_ms: the earliest time for the next reading
 * @down: the set of keys that are down, and have been reported
 * @repeating: the key that was pressed last, as a set
 * @repeat_at_ms: when that key is next reported, if it is still down
 */
struct keypad {
	bool enabled;
	int fd;
	int reported_error;
	unsigned int retry_ms;
	u64 poll_at_ms;
	unsigned int down;
	unsigned int repeating;
	u64 repeat_at_ms;
};

void keypad_open(struct keypad *keypad, const struct display *display);
void keypad_close(struct keypad *keypad);
const char *keypad_get_key(struct keypad *keypad, const struct display *display);

#endif
