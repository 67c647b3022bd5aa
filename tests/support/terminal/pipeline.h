/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The pipeline joins the driver's layers that do no I/O (terminal/ and render/) to the model.
 * Tests use it to run those layers on the host, with no kernel.
 */
#ifndef TERMINAL_PIPELINE_H
#define TERMINAL_PIPELINE_H

#include "glass.h"
#include "render/plan.h"
#include "render/render.h"

/* This must not be copied, because the screen points to the geometry. */
struct pipeline {
	struct glass glass;
	struct board board;
	struct st7066_geometry geometry;
	struct st7066_screen screen;
	struct st7066_render render;
	struct st7066_frame frames[ST7066_MAX_CONTROLLERS];
	struct st7066_frame shadows[ST7066_MAX_CONTROLLERS];
};

void pipeline_init(struct pipeline *pipeline, const struct glass *glass, enum st7066_rom rom);
void pipeline_execute(struct pipeline *pipeline, unsigned int controller, u16 instruction);
void pipeline_write(struct pipeline *pipeline, const char *text);
void pipeline_paint(struct pipeline *pipeline);

#endif
