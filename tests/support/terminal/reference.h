/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The reference is libvterm, an independent terminal emulator that the driver's terminal is
 * compared with.
 */
#ifndef TERMINAL_REFERENCE_H
#define TERMINAL_REFERENCE_H

#include <stdbool.h>
#include <stdint.h>
#include <vterm.h>

/* The driver saves this state with the cursor (ESC 7), and libvterm does not. */
struct reference_cursor_state {
	bool scroll_pending;
	bool line_drawing[2];	/* for character sets G0 and G1: it is line drawing, not ASCII */
	bool uses_g1;		/* G1 is the character set in use */
};

/* The state that is needed to translate input for libvterm. Rows count from 0. */
struct reference {
	VTerm *vterm;
	int rows, columns;
	int top, bottom;	/* the scroll region */
	int saved_row;		/* the row of the saved cursor */
	struct reference_cursor_state cursor, saved;
	/* libvterm reports through a callback whether the cursor is visible, and is a block. */
	bool cursor_visible, cursor_block;
};

void reference_open(struct reference *ref, int rows, int columns);
void reference_close(struct reference *ref);

void reference_send(struct reference *ref, const char *format, ...)
	__attribute__((format(printf, 2, 3)));
void reference_text(struct reference *ref, const char *bytes);
void reference_control(struct reference *ref, char control);
void reference_escape(struct reference *ref, const char *bytes);
void reference_csi(struct reference *ref, const char *bytes, int first, int second);
void reference_mode(struct reference *ref, bool dec, int mode, bool on);

VTermPos reference_cursor(const struct reference *ref);
uint32_t reference_cell(const struct reference *ref, int row, int column);

#endif
