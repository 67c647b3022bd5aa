/* SPDX-License-Identifier: GPL-2.0-only */
/* What the test programs of lcdproc.sh share: a display, LCDd, and one client with a screen. */
#ifndef HOST_LCDPROC_H
#define HOST_LCDPROC_H

#include <wchar.h>

#include "cgrom.h"
#include "command.h"
#include "expectations.h"
#include "lcdd.h"
#include "text/lookalike.h"

#define REDRAW_NS	(125 * MS)
#define OTHER_CONFIG	"/tmp/other.conf"

static struct dut dut;
static pid_t server;
static int client;

static inline void start_server(const char *config)
{
	server = lcdd_start(config);
	client = lcdd_connect();
	lcdd_add_screen(client, "info");
}

static inline void start(const char *node)
{
	dut_start(&dut, node);
	start_server(LCDD_CONFIG);
}

/* Wait until the display shows the result of the commands that have been sent. */
static inline void next_redraw(void)
{
	sleep_ns(REDRAW_NS + 10 * MS);
	dut_sync(dut.fd);
}

static inline bool cell_shows(unsigned int row, unsigned int column, wchar_t ch)
{
	const struct board *board = &dut.seen.board;
	uint32_t shown = cgrom_character(glass_code(dut.glass, board, row, column));

	return shown == (uint32_t)ch || shown == st7066_lookalike(ch) ||
	       shows_font_glyph(dut.glass, board, row, column, ch);
}

/*
 * Return whether the display shows @expected, which has the form of dut_glass()'s result.
 * Unlike that, this compares the dots of each character that is not in the ROM.
 */
static inline bool shows(const wchar_t *expected)
{
	unsigned int row, column;

	dut_look(&dut);
	for (row = 0; row < dut.glass->rows; row++) {
		for (column = 0; column < dut.glass->columns; column++) {
			bool row_ended = !*expected || *expected == '|';

			if (!cell_shows(row, column, row_ended ? ' ' : *expected++))
				return false;
		}
		if (*expected == '|')
			expected++;
	}
	return !*expected;
}

#define EXPECT_REDRAW(expected) do {					\
	next_redraw();							\
	EXPECT_TRUE(shows(expected))					\
		TH_LOG("the display shows %s", dut_glass(&dut));	\
} while (0)

#endif
