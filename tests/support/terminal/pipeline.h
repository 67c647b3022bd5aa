/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The pipeline joins the driver's layers that do no I/O (terminal/ and render/) to the
 * model, which is the simulated hardware. Tests use it to run those layers on the host,
 * with no kernel.
 *
 * To paint is to bring the simulated controllers up to date with the driver's screen. A
 * plan is the list of instructions that does so for one controller.
 */
#ifndef TERMINAL_PIPELINE_H
#define TERMINAL_PIPELINE_H

#include "glass.h"
#include "render/plan.h"
#include "render/render.h"

/*
 * This is the whole pipeline for one display. It must not be copied, because the screen
 * points to the geometry.
 */
struct pipeline {
	struct glass glass;	/* the size and wiring of the simulated display */
	struct board board;	/* its simulated controllers */
	struct st7066_geometry geometry;	/* the driver's description of @glass */
	struct st7066_screen screen;		/* the terminal's text and cursor */
	struct st7066_render render;		/* what rendering keeps between paints */
	struct st7066_frame frames[ST7066_MAX_CONTROLLERS];
	struct st7066_frame shadows[ST7066_MAX_CONTROLLERS];	/* what each is known to hold now */
};

/* Start with a display that has just been powered on, and a blank screen that is not painted. */
void pipeline_init(struct pipeline *pipeline, const struct glass *glass, enum st7066_rom rom);
/* Give one instruction of a plan to the simulated controller number @controller. */
void pipeline_execute(struct pipeline *pipeline, unsigned int controller, u16 instruction);
/* Write @text to the screen, as a newly opened /dev/lcdN would. */
void pipeline_write(struct pipeline *pipeline, const char *text);
/* Bring the simulated controllers up to date with the screen, as the driver's worker does. */
void pipeline_paint(struct pipeline *pipeline);

#endif
