/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TERMINAL_CASES_H
#define TERMINAL_CASES_H

#include "glass.h"

#define CASE_INPUT_MAX	8192	/* in bytes; a longer input ends the run with an error */
#define CASE_CELLS	(BOARD_CONTROLLERS * CONTROLLER_DDRAM)
/*
 * An entry of a case's @cells is a Unicode character, unless it has this flag. With the flag,
 * it is the controller's own character code.
 */
#define CASE_CODE	0x80000000U

struct terminal_case {
	char name[160];
	const struct glass *glass;
	char rom_name[8];		/* the controller's character ROM, such as "0a" */
	unsigned int user_slots;	/* bit N is set if slot N holds a user-defined glyph */
	/*
	 * These are the @user_slots that @input itself must fill. The runner fills the other
	 * @user_slots before the case starts. Each gets the glyph of case_glyph_row().
	 */
	unsigned int input_slots;
	uint8_t input[CASE_INPUT_MAX];
	size_t length;			/* the number of bytes in @input */

	/* The remaining members are the expected result. */
	uint32_t cells[CASE_CELLS];	/* what the display shows */
	uint32_t text[CASE_CELLS];	/* what read() gives; all zero if that is not checked */
	unsigned int row, column;	/* the cursor's position, counted from 1 */
	bool underline, blink;		/* the cursor's style */
};

struct case_runner {
	/* Set up a blank display as the case describes it, and open a file on it. */
	void (*start)(const struct terminal_case *test);
	/* Write to that file, and wait until the display is up to date. */
	void (*write)(const void *bytes, size_t count);
	/* Close the file, open another, and wait until the display is up to date. */
	void (*reopen)(void);
	/* Return the current state of the simulated hardware. */
	const struct board *(*get_board)(void);
	/* Store what read() gives in @text, and return its length. */
	size_t (*read)(char text[GLASS_TEXT_MAX]);
	/*
	 * Each case is always written whole, and then byte by byte. If this is true, it is
	 * also split into two writes at every possible place.
	 */
	bool try_every_split;
};

/*
 * Return one row of the test glyph for @slot, as five bits, one for each dot. The constants
 * in the formula are arbitrary. They make each slot's glyph differ from the other slots'
 * glyphs, and from every glyph in the driver's font.
 */
static inline uint8_t case_glyph_row(unsigned int slot, unsigned int row)
{
	return (slot * 3 + row * 7 + 1) % 32;
}

int cases_run(const char *folder, const struct case_runner *runner);

#endif
