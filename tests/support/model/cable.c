// SPDX-License-Identifier: GPL-2.0-only
/*
 * A test chooses which rising and falling edges are "slow". Every slow edge reaches the board
 * late by the same time. If the host takes an edge back before then, the edge never arrives, so
 * a short pulse is lost. A MOSFET level shifter slows only the rising edges, while on a long
 * ribbon cable any line might be the slow one.
 */
#include "cable.h"

void cable_init(struct cable *cable, const struct board *board, uint32_t slow, uint32_t edge_ns)
{
	*cable = (struct cable){
		.slow = slow,
		.edge_ns = edge_ns,
		.levels = board->levels,
		.driven = board->driven,
	};
}

static void deliver_edges(struct cable *cable, struct board *board, uint64_t now, uint32_t lines)
{
	cable->pending &= ~lines;
	board_drive(board, now, (board->levels & ~lines) | (cable->levels & lines),
		    (board->driven & ~lines) | (cable->driven & lines));
}

/* Give the board the edges that are due by @now, each at its own time. */
void cable_advance(struct cable *cable, struct board *board, uint64_t now)
{
	while (cable->pending) {
		uint64_t earliest = now;
		uint32_t lines = 0;
		unsigned int line;

		/* Find the earliest time at which edges are due, and all the edges due then. */
		for (line = 0; line < LINE_COUNT; line++) {
			if (!(cable->pending & BOARD_LINE(line)) || cable->due_at[line] > earliest)
				continue;
			if (cable->due_at[line] < earliest)
				lines = 0;
			earliest = cable->due_at[line];
			lines |= BOARD_LINE(line);
		}
		if (!lines)
			return;
		deliver_edges(cable, board, earliest, lines);
	}
}

void cable_drive(struct cable *cable, struct board *board, uint64_t now, uint32_t levels,
		 uint32_t driven)
{
	uint32_t changed = (levels ^ cable->levels) | (driven ^ cable->driven);
	/* A line that the host lets go of is pulled up, so that counts as a rise. */
	uint32_t rising = changed & (levels | ~driven);
	uint32_t falling = changed & ~rising;
	uint32_t slow = (rising & cable->slow) | (falling & (cable->slow >> CABLE_FALL_SHIFT));
	unsigned int line;

	cable_advance(cable, board, now);
	/* The other lines should stay still during a strobe, and at both of its edges. */
	if (((levels | cable->levels) & BOARD_ENABLE_LINES) && (changed & ~BOARD_ENABLE_LINES))
		cable->moved_in_strobe++;
	cable->levels = levels;
	cable->driven = driven;

	for (line = 0; line < LINE_COUNT; line++)
		if (slow & BOARD_LINE(line))
			cable->due_at[line] = now + cable->edge_ns;
	cable->pending |= slow;
	deliver_edges(cable, board, now, changed & ~slow);
}

/* Data that is read crosses the cable too, so the host sees what the board gave earlier. */
uint32_t cable_sense(struct cable *cable, struct board *board, uint64_t now)
{
	uint64_t sampled_at = now;
	unsigned int controller;

	if (cable->slow & CABLE_EDGES(BOARD_DATA_LINES))
		sampled_at -= cable->edge_ns;

	cable_advance(cable, board, now);
	/* The controllers cannot be asked about a time before their last rise of E. */
	for (controller = 0; controller < BOARD_CONTROLLERS; controller++)
		if (board->controllers[controller].rose_at > sampled_at)
			sampled_at = board->controllers[controller].rose_at;
	return (board_sense(board, sampled_at) & BOARD_DATA_LINES) |
	       (cable->levels & ~BOARD_DATA_LINES);
}
