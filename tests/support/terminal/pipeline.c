// SPDX-License-Identifier: GPL-2.0-only
/*
 * Instructions go straight into the controllers. The pins and their timing are tested in the
 * guest (the emulated machine), and not here.
 */
#include "pipeline.h"
#include "terminal/vt100.h"

/* The simulation needs a clock rate and a time, although nothing here depends on either. */
#define OSCILLATOR_KHZ	190
#define NOW_NS		0

#define NO_PINS		0

void pipeline_init(struct pipeline *pipeline, const struct glass *glass, enum st7066_rom rom)
{
	pipeline->glass = *glass;
	pipeline->geometry = (struct st7066_geometry){
		.columns = glass->columns,
		.rows = glass->rows,
		.controllers = glass->two_controllers ? 2 : 1,
		.row_offset = glass->row_address[2],
		.split_row = glass->split,
		.tall_font = glass->tall,
	};
	pipeline->render = (struct st7066_render){};

	board_init(&pipeline->board, NOW_NS, OSCILLATOR_KHZ, NO_PINS, NO_PINS);
	st7066_screen_init(&pipeline->screen, &pipeline->geometry, rom);
	for (int controller = 0; controller < ST7066_MAX_CONTROLLERS; controller++)
		st7066_frame_forget(&pipeline->shadows[controller]);
}

void pipeline_execute(struct pipeline *pipeline, unsigned int controller, u16 instruction)
{
	controller_execute(&pipeline->board.controllers[controller], NOW_NS,
			   instruction & ST7066_DATA, instruction);
}

void pipeline_write(struct pipeline *pipeline, const char *text)
{
	struct st7066_vt100 vt = {};

	st7066_vt100_write(&vt, &pipeline->screen, (const u8 *)text, strlen(text));
}

void pipeline_paint(struct pipeline *pipeline)
{
	const bool place_cursor = true;
	struct st7066_plan plan;

	st7066_render(&pipeline->render, &pipeline->screen, pipeline->frames);
	for (unsigned int controller = 0; controller < pipeline->geometry.controllers;
	     controller++) {
		st7066_plan(&plan, &pipeline->shadows[controller], &pipeline->frames[controller],
			    place_cursor);
		for (unsigned int i = 0; i < plan.length; i++)
			pipeline_execute(pipeline, controller, plan.instructions[i]);
	}
}
