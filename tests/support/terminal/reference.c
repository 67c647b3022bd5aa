// SPDX-License-Identifier: GPL-2.0-only
/*
 * Most input reaches libvterm unchanged. Where it and the driver are known to differ, libvterm
 * is sent other bytes that should give the driver's result.
 *
 * A comment that starts with "Driver:" marks a place where the driver differs on purpose.
 * One that starts with "libvterm:" marks a place where libvterm differs from DEC's
 * terminals. libvterm.md, beside this file, lists both kinds.
 *
 * Nothing here reads the driver's screen, so a fault in that screen cannot be copied.
 *
 * reference_text(), _control(), _escape(), _csi() and _mode() each translate one character or
 * one whole sequence that the driver was sent. reference_send() does not translate.
 */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include <linux/minmax.h>

#include "reference.h"
#include "text/unicode.h"

#define SHIFT_OUT	0x0e	/* SO: use character set G1 */
#define SHIFT_IN	0x0f	/* SI: use character set G0 */
#define MODE_DECOM	6	/* origin mode */

void reference_send(struct reference *ref, const char *format, ...)
{
	char bytes[128];
	va_list args;
	int length;

	va_start(args, format);
	length = vsnprintf(bytes, sizeof(bytes), format, args);
	va_end(args);
	vterm_input_write(ref->vterm, bytes, length);
}

VTermPos reference_cursor(const struct reference *ref)
{
	VTermPos cursor;

	vterm_state_get_cursorpos(vterm_obtain_state(ref->vterm), &cursor);
	return cursor;
}

uint32_t reference_cell(const struct reference *ref, int row, int column)
{
	VTermPos place = { row, column };
	VTermScreenCell cell;
	uint32_t ch;

	vterm_screen_get_cell(vterm_obtain_screen(ref->vterm), place, &cell);
	ch = cell.chars[0];

	/* Driver: a combining mark joins its letter, or else is dropped. */
	for (int i = 1; ch && i < VTERM_MAX_CHARS_PER_CELL && cell.chars[i]; i++)
		ch = st7066_unicode_compose(ch, cell.chars[i]) ?: ch;

	/* libvterm: line drawing has the slanted forms of ≤ and ≥. */
	if (ch == U'⩽')
		return U'≤';
	if (ch == U'⩾')
		return U'≥';
	return ch ?: ' ';
}

/* The result 1 accepts the change. */
static int note_property(VTermProp property, VTermValue *value, void *user)
{
	struct reference *ref = user;

	if (property == VTERM_PROP_CURSORVISIBLE)
		ref->cursor_visible = value->boolean;
	else if (property == VTERM_PROP_CURSORSHAPE)
		ref->cursor_block = value->number == VTERM_PROP_CURSORSHAPE_BLOCK;
	return 1;
}

static void reset(struct reference *ref)
{
	/*
	 * Send RIS (reset), hide the cursor, make it an underline, and save it.
	 *
	 * Driver: the cursor starts as a hidden underline.
	 * libvterm: a reset keeps the saved cursor, so save it again.
	 */
	reference_send(ref, "\ec\e[?25l\e[4 q\e7");
	ref->top = 0;
	ref->bottom = ref->rows - 1;
	ref->saved_row = 0;
	ref->cursor = (struct reference_cursor_state){};
	ref->saved = ref->cursor;
}

void reference_open(struct reference *ref, int rows, int columns)
{
	static const VTermScreenCallbacks callbacks = { .settermprop = note_property };

	*ref = (struct reference){ vterm_new(rows, columns), rows, columns };
	vterm_set_utf8(ref->vterm, true);
	vterm_screen_set_callbacks(vterm_obtain_screen(ref->vterm), &callbacks, ref);
	vterm_screen_reset(vterm_obtain_screen(ref->vterm), true);	/* a hard reset */
	reset(ref);
}

void reference_close(struct reference *ref)
{
	vterm_free(ref->vterm);
}

/*
 * libvterm: some moves leave a wrap pending if the cursor ends up where it was. CHA (move
 * to a column) always cancels the wrap, so send it with the current column.
 */
static void cancel_pending_wrap(struct reference *ref)
{
	reference_send(ref, "\e[%dG", reference_cursor(ref).col + 1);
}

/* Driver: a scroll can be pending. libvterm's cursor stays on the bottom row meanwhile. */
static void do_pending_scroll(struct reference *ref)
{
	if (ref->cursor.scroll_pending)
		reference_send(ref, "\eD");	/* IND: index, which scrolls here */
	ref->cursor.scroll_pending = false;
}

void reference_text(struct reference *ref, const char *bytes)
{
	do_pending_scroll(ref);

	/* libvterm: line drawing shows '_' as itself, and not as a blank. */
	if (*bytes == '_' && ref->cursor.line_drawing[ref->cursor.uses_g1])
		bytes = " ";
	reference_send(ref, "%s", bytes);
}

void reference_control(struct reference *ref, char control)
{
	switch (control) {
	case '\n':
	case '\v':
		/* Driver: LF and VT also go to the start of the row. */
		do_pending_scroll(ref);
		ref->cursor.scroll_pending = reference_cursor(ref).row == ref->bottom;
		if (!ref->cursor.scroll_pending)
			reference_send(ref, "%c", control);
		reference_send(ref, "\r");
		return;
	case '\f':
		/* Driver: FF clears the screen and homes the cursor. */
		ref->cursor.scroll_pending = false;
		reference_send(ref, "\e[2J\e[H");
		return;
	case SHIFT_OUT:
	case SHIFT_IN:
		ref->cursor.uses_g1 = control == SHIFT_OUT;
		break;
	}
	reference_send(ref, "%c", control);
}

static void save(struct reference *ref)
{
	reference_send(ref, "\e7");
	ref->saved = ref->cursor;
	ref->saved_row = reference_cursor(ref).row;
}

static void restore(struct reference *ref)
{
	const struct reference_cursor_state *saved = &ref->saved;
	bool visible = ref->cursor_visible, block = ref->cursor_block;

	reference_send(ref, "\e8");
	ref->cursor = *saved;
	ref->cursor.scroll_pending &= ref->saved_row == ref->bottom;

	/*
	 * libvterm: ESC 8 restores the cursor's style, but not the character sets. So set
	 * the style back (1 is a block and 4 an underline), and select the saved sets ('0'
	 * is line drawing and 'B' is ASCII).
	 */
	reference_send(ref, "\e[?25%c\e[%d q", visible ? 'h' : 'l', block ? 1 : 4);
	reference_send(ref, "\e(%c\e)%c%c", saved->line_drawing[0] ? '0' : 'B',
		       saved->line_drawing[1] ? '0' : 'B', saved->uses_g1 ? SHIFT_OUT : SHIFT_IN);
	/* This also brings a cursor in origin mode into the region, as ESC 8 should have. */
	cancel_pending_wrap(ref);
}

void reference_escape(struct reference *ref, const char *bytes)
{
	switch (bytes[1]) {
	case '7':	/* DECSC: save cursor */
		save(ref);
		return;
	case '8':	/* DECRC: restore cursor */
		restore(ref);
		return;
	case 'c':	/* RIS: reset to initial state */
		reset(ref);
		return;
	case '(':	/* SCS: select character set */
	case ')':
		ref->cursor.line_drawing[bytes[1] == ')'] = bytes[2] == '0';
		break;
	case 'D':	/* IND: index */
	case 'E':	/* NEL: next line */
		do_pending_scroll(ref);
		break;
	case 'M':	/* RI: reverse index */
		/* Driver: moving up from the imaginary row only cancels the pending scroll. */
		if (!ref->cursor.scroll_pending)
			break;
		ref->cursor.scroll_pending = false;
		return;
	}

	reference_send(ref, "%s", bytes);
	if (bytes[1] == 'D' || bytes[1] == 'M')
		cancel_pending_wrap(ref);
}

/* Translate CUU, CUD, CNL or CPL (cursor up, down, next line or preceding line). */
static void move_vertically(struct reference *ref, const char *bytes, char final, int count)
{
	int row = reference_cursor(ref).row, room = count;
	bool up = final == 'A' || final == 'F';
	/* Leaving the row of a pending scroll uses up one step, which libvterm must not take. */
	int moved = up && ref->cursor.scroll_pending;

	/*
	 * libvterm: the margins stop the cursor in origin mode only. So work out how many rows
	 * it may move ("room"), and shorten the move if necessary.
	 */
	if (up && row >= ref->top && ref->top)
		room = row - ref->top;
	else if (!up && row <= ref->bottom && ref->bottom < ref->rows - 1)
		room = ref->bottom - row;

	if (up)
		ref->cursor.scroll_pending = false;
	if (!moved && room >= count)
		reference_send(ref, "%s", bytes);
	else if (min(count - moved, room))
		reference_send(ref, "\e[%d%c", min(count - moved, room), final);
	else if (final == 'E' || final == 'F')
		reference_send(ref, "\r");
	else
		cancel_pending_wrap(ref);
}

/*
 * libvterm: outside the scroll region, cells cannot be inserted or deleted. So remove the
 * region, send @bytes, and set the region again. Each change of the region moves the
 * cursor, which must then be put back.
 */
static void edit_outside_region(struct reference *ref, const char *bytes)
{
	VTermPos at = reference_cursor(ref);

	/*
	 * In the last column, inserting and deleting both only blank the cell. ECH (erase
	 * characters) does the same, and keeps a pending wrap.
	 */
	if (at.col == ref->columns - 1)
		reference_send(ref, "\e[X");
	else
		reference_send(ref, "\e[r\e[%d;%dH%s\e[%d;%dr\e[%d;%dH", at.row + 1, at.col + 1,
			       bytes, ref->top + 1, ref->bottom + 1, at.row + 1, at.col + 1);
}

/* Translate DECSTBM (set margins). @top and @bottom count from 1; @bottom is 0 if left out. */
static void set_region(struct reference *ref, const char *bytes, int top, int bottom)
{
	int last = min(bottom ?: ref->rows, ref->rows);

	/* libvterm: it accepts a region of one row, and resets the region for an empty one. */
	if (last <= top && !(ref->rows == 1 && top == 1))
		return;

	/* libvterm: a bottom margin of 0 does not mean the last row. */
	if (bottom)
		reference_send(ref, "%s", bytes);
	else
		reference_send(ref, "\e[%dr", top);
	cancel_pending_wrap(ref);
	ref->top = top - 1;
	ref->bottom = last - 1;
	ref->cursor.scroll_pending = false;
}

/* @first and @second are the parameters of the sequence. One that was left out is 0. */
void reference_csi(struct reference *ref, const char *bytes, int first, int second)
{
	char final = bytes[strlen(bytes) - 1];
	int row = reference_cursor(ref).row;

	/*
	 * Driver: the row of a pending scroll is below the region, and has no cells. So
	 * erasing, inserting or deleting there does nothing (CSI K, X, @, P, L, M and 0 J).
	 * Erasing up to the cursor (CSI 1 J) takes in all of the last row. A move to an absolute
	 * row (CSI H, f or d) cancels the scroll.
	 */
	if (ref->cursor.scroll_pending) {
		if (strchr("KX@PLM", final) || (final == 'J' && first == 0))
			return;
		if (final == 'J' && first == 1)
			reference_send(ref, "\e[2K");
		if (strchr("Hfd", final))
			ref->cursor.scroll_pending = false;
	}

	/* Driver: CSI s and u save and restore the cursor, which they do not do in libvterm. */
	if (final == 's')
		save(ref);
	else if (final == 'u')
		restore(ref);
	else if (final == 'r')
		set_region(ref, bytes, first ?: 1, second);
	else if (strchr("ABEF", final))
		move_vertically(ref, bytes, final, first ?: 1);
	else if (strchr("@P", final) && (row < ref->top || row > ref->bottom))
		edit_outside_region(ref, bytes);
	else
		reference_send(ref, "%s", bytes);
}

/*
 * @dec is true for DEC's private modes.
 *
 * libvterm: only the first mode of a sequence is set, so send each mode by itself.
 */
void reference_mode(struct reference *ref, bool dec, int mode, bool on)
{
	reference_send(ref, "\e[%s%d%c", dec ? "?" : "", mode, on ? 'h' : 'l');
	if (dec && mode == MODE_DECOM) {
		ref->cursor.scroll_pending = false;
		cancel_pending_wrap(ref);
	}
}
