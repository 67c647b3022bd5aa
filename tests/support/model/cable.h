/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated level shifter or long ribbon cable, which delays edges on their way. */
#ifndef MODEL_CABLE_H
#define MODEL_CABLE_H

#include "board.h"

/*
 * These macros turn a set of lines into a set of edges. The low half of the result has
 * a bit for each line's rising edge, and the high half one for its falling edge.
 */
#define CABLE_FALL_SHIFT	16
#define CABLE_RISES(lines)	((lines) & 0xffffU)
#define CABLE_FALLS(lines)	(CABLE_RISES(lines) << CABLE_FALL_SHIFT)
#define CABLE_EDGES(lines)	(CABLE_RISES(lines) * (1U + (1U << CABLE_FALL_SHIFT)))

/* This holds no pointers, so that it can be copied to a test program. */
struct cable {
	uint32_t slow;			/* the set of edges that are delayed */
	uint32_t edge_ns;		/* the delay */
	uint32_t levels, driven;	/* the sets of lines that the host sets high, and drives */
	uint32_t pending;		/* the set of lines whose edge has not arrived yet */
	uint32_t moved_in_strobe;	/* how often the host changed other lines with E high */
	uint64_t due_at[LINE_COUNT];	/* when each pending edge will arrive */
};

void cable_init(struct cable *cable, const struct board *board, uint32_t slow, uint32_t edge_ns);
void cable_advance(struct cable *cable, struct board *board, uint64_t now);
void cable_drive(struct cable *cable, struct board *board, uint64_t now, uint32_t levels,
		 uint32_t driven);
uint32_t cable_sense(struct cable *cable, struct board *board, uint64_t now);

#endif
