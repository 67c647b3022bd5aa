/* SPDX-License-Identifier: GPL-2.0-only */
/* Draws a simulated display in a terminal, for panel.c. */
#ifndef GUEST_DRAWING_H
#define GUEST_DRAWING_H

#include <stdio.h>

#include "glass.h"

/**
 * struct drawing_style - how to draw a display
 * @small: use braille characters, which hold 2x4 dots, and not half blocks, which hold 1x2
 * @colour: give the drawing the backlight's colour
 */
struct drawing_style {
	bool small;
	bool colour;
};

unsigned int drawing_columns(const struct glass *glass, const struct drawing_style *style);
unsigned int drawing_lines(const struct glass *glass, const struct drawing_style *style);
void drawing_print(FILE *to, const struct glass *glass, const struct board *board,
		   const struct drawing_style *style, bool blink_phase);
void drawing_print_text(FILE *to, const struct glass *glass, const struct board *board);

#endif
