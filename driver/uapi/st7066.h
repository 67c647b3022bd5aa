/* SPDX-License-Identifier: GPL-2.0-only WITH Linux-syscall-note */
/*
 * The ioctls of /dev/lcdN. The manual page st7066(4) says what each one does and how it fails.
 *
 * Every structure has the same layout on all architectures. Rows, columns, slots and
 * controllers count from 0. A reserved field must be zero when it is passed in, and is zero
 * when it is returned.
 *
 * The "controller" is the chip on the display. It has three memories: the character ROM,
 * with its built-in font; the DDRAM, with the character code of each cell; and the CGRAM,
 * with a few "slots" for glyphs, which are characters drawn dot by dot.
 */
#ifndef _UAPI_ST7066_H
#define _UAPI_ST7066_H

#include <linux/const.h>
#include <linux/ioctl.h>
#include <linux/types.h>

/* Writing the Unicode character ST7066_RAW_BASE + n shows the controller's code n (0 to 255). */
#define ST7066_RAW_BASE		0xf000

#define ST7066_GLYPH_WIDTH	5	/* in dots */
#define ST7066_GLYPH_ROWS_MAX	16	/* the room in struct st7066_glyph; 8 or 11 are used */
#define ST7066_DDRAM_SIZE	80	/* in bytes, for one controller */
#define ST7066_CGRAM_SIZE	64	/* in bytes, for one controller */
#define ST7066_BACKLIGHT_MAX	255

/**
 * enum st7066_rom - the character set that a controller was made with
 * @ST7066_ROM_0A: English and Japanese; the same as Hitachi's A00
 * @ST7066_ROM_0B: Western European
 * @ST7066_ROM_0T: English and Cyrillic
 * @ST7066_ROM_A02: Hitachi's European set
 */
enum st7066_rom {
	ST7066_ROM_0A	= 0,
	ST7066_ROM_0B	= 1,
	ST7066_ROM_0T	= 2,
	ST7066_ROM_A02	= 3,
};

/**
 * enum st7066_capability - what a display can do beyond the basics
 * @ST7066_CAP_BACKLIGHT: the driver controls the backlight
 * @ST7066_CAP_PAN: rows can be made wider than the display, and scrolled sideways; see
 *	&struct st7066_pan
 * @ST7066_CAP_READ: the controller can be read, which the self-test needs
 * @ST7066_CAP_DIM: the backlight dims; without this it is fully on at any level above 0
 */
enum st7066_capability {
	ST7066_CAP_BACKLIGHT	= _BITUL(0),
	ST7066_CAP_PAN		= _BITUL(1),
	ST7066_CAP_READ		= _BITUL(2),
	ST7066_CAP_DIM		= _BITUL(3),
};

/**
 * struct st7066_info - the size and abilities of a display
 * @columns: characters in a visible row
 * @rows: visible rows
 * @bus_width: data lines, 4 or 8
 * @controllers: 1, or 2 on a display with two enable lines
 * @rom: an &enum st7066_rom
 * @glyph_slots: user glyphs that can be defined at once, 8 or 4
 * @glyph_height: dot rows in a glyph, 8 or 11
 * @line_length: characters in one line of the controller's RAM, 40 or 80
 * @capabilities: a mask of &enum st7066_capability; ignore unknown bits
 * @reserved: zero
 */
struct st7066_info {
	__u32 columns;
	__u32 rows;
	__u32 bus_width;
	__u32 controllers;
	__u32 rom;
	__u32 glyph_slots;
	__u32 glyph_height;
	__u32 line_length;
	__u32 capabilities;
	__u32 reserved[7];
};

/**
 * enum st7066_cursor_flag - what happens before the next character is shown
 * @ST7066_CURSOR_WRAP_WAITS: the row is full, so that character will start the next row
 * @ST7066_CURSOR_SCROLL_WAITS: the bottom row has ended, so the text will scroll first
 */
enum st7066_cursor_flag {
	ST7066_CURSOR_WRAP_WAITS	= _BITUL(0),
	ST7066_CURSOR_SCROLL_WAITS	= _BITUL(1),
};

/**
 * struct st7066_cursor - the cursor's position
 * @row: counted from the top of the screen, even in the VT100's origin mode
 * @column: counted from the left end of the row, even if the view is panned
 * @flags: a mask of &enum st7066_cursor_flag. Setting the position ignores
 *	these flags, and always cancels a pending wrap or scroll.
 * @reserved: zero
 */
struct st7066_cursor {
	__u32 row;
	__u32 column;
	__u32 flags;
	__u32 reserved;
};

/**
 * enum st7066_cursor_style - how the cursor looks; with neither flag, it is hidden
 * @ST7066_STYLE_UNDERLINE: a steady line under the cell
 * @ST7066_STYLE_BLINK: a blinking block
 */
enum st7066_cursor_style {
	ST7066_STYLE_UNDERLINE	= _BITUL(0),
	ST7066_STYLE_BLINK	= _BITUL(1),
};

/**
 * enum st7066_entry_mode - what moves when a character is printed
 * @ST7066_ENTRY_RIGHT_TO_LEFT: the cursor moves left, and rows start on the right
 * @ST7066_ENTRY_SHIFT: the view moves with the cursor; needs %ST7066_CAP_PAN
 */
enum st7066_entry_mode {
	ST7066_ENTRY_RIGHT_TO_LEFT	= _BITUL(0),
	ST7066_ENTRY_SHIFT		= _BITUL(1),
};

/**
 * struct st7066_pan - rows that are wider than the display, and the part that is in view
 * @width: characters in a row, from &st7066_info.columns to &st7066_info.line_length
 * @offset: the column at the left edge of the display; less than &st7066_info.line_length.
 *	The RAM line is a ring: column 0 follows its last column.
 * @reserved: zero
 */
struct st7066_pan {
	__u32 width;
	__u32 offset;
	__u32 reserved[2];
};

/**
 * struct st7066_glyph - a user glyph
 * @slot: less than &st7066_info.glyph_slots; writing a byte of this value shows the glyph
 * @rows: dots from the top down, bit 4 leftmost. Bits 5 to 7, and the rows
 *	from &st7066_info.glyph_height on, are zero.
 * @reserved: zero
 */
struct st7066_glyph {
	__u32 slot;
	__u8 rows[ST7066_GLYPH_ROWS_MAX];
	__u32 reserved[3];
};

/**
 * struct st7066_status - a controller's status register
 * @controller: which one to read; set by the caller
 * @busy: the busy flag, 0 or 1
 * @address: the address counter. If the cursor is in this controller's rows, this is the
 *	cursor's DDRAM address.
 * @reserved: zero
 */
struct st7066_status {
	__u32 controller;
	__u32 busy;
	__u32 address;
	__u32 reserved;
};

/**
 * struct st7066_ram - a controller's memory, as read from it
 * @controller: which one to read; set by the caller
 * @reserved: zero
 * @ddram: character codes. In two-line mode the second line starts at index 40.
 * @cgram: glyph rows, by CGRAM address
 */
struct st7066_ram {
	__u32 controller;
	__u32 reserved[3];
	__u8 ddram[ST7066_DDRAM_SIZE];
	__u8 cgram[ST7066_CGRAM_SIZE];
};

/**
 * enum st7066_verdict - the outcome of a self-test
 * @ST7066_SELFTEST_PASSED: every pattern came back as it was written
 * @ST7066_SELFTEST_NO_ANSWER: no data line ever changed: the display is missing or
 *	has no power, or its E or R/W pin is not connected
 * @ST7066_SELFTEST_BAD_LINES: data lines are stuck or shorted
 * @ST7066_SELFTEST_BAD_DATA: the answers were wrong, but no data line is stuck or shorted
 */
enum st7066_verdict {
	ST7066_SELFTEST_PASSED		= 0,
	ST7066_SELFTEST_NO_ANSWER	= 1,
	ST7066_SELFTEST_BAD_LINES	= 2,
	ST7066_SELFTEST_BAD_DATA	= 3,
};

/**
 * struct st7066_selftest - the findings of a self-test
 * @verdict: an &enum st7066_verdict
 * @controller: the controller that failed
 * @stuck_low: the data lines that always read low; bit n stands for the line DBn
 * @stuck_high: the data lines that always read high, in the same form
 * @shorted: the data lines that always have the level of another one, in the same form
 * @reserved: zero
 */
struct st7066_selftest {
	__u32 verdict;
	__u32 controller;
	__u32 stuck_low;
	__u32 stuck_high;
	__u32 shorted;
	__u32 reserved[3];
};

#define ST7066_IOC_MAGIC		'L'

#define ST7066_IOC_GET_INFO		_IOR(ST7066_IOC_MAGIC, 0x60, struct st7066_info)
#define ST7066_IOC_GET_CURSOR		_IOR(ST7066_IOC_MAGIC, 0x61, struct st7066_cursor)
#define ST7066_IOC_SET_CURSOR		_IOW(ST7066_IOC_MAGIC, 0x62, struct st7066_cursor)
/* The argument is a mask of enum st7066_cursor_style. */
#define ST7066_IOC_GET_CURSOR_STYLE	_IOR(ST7066_IOC_MAGIC, 0x63, __u32)
#define ST7066_IOC_SET_CURSOR_STYLE	_IOW(ST7066_IOC_MAGIC, 0x64, __u32)
/* The old text stays on the display for up to 10 ms, so that a redraw does not flicker. */
#define ST7066_IOC_CLEAR		_IO(ST7066_IOC_MAGIC, 0x65)
#define ST7066_IOC_HOME			_IO(ST7066_IOC_MAGIC, 0x66)
/* The argument is 1 if the display is on, and 0 if it is blanked. */
#define ST7066_IOC_GET_DISPLAY		_IOR(ST7066_IOC_MAGIC, 0x67, __u32)
#define ST7066_IOC_SET_DISPLAY		_IOW(ST7066_IOC_MAGIC, 0x68, __u32)
/* The argument is a mask of enum st7066_entry_mode. */
#define ST7066_IOC_GET_ENTRY_MODE	_IOR(ST7066_IOC_MAGIC, 0x69, __u32)
#define ST7066_IOC_SET_ENTRY_MODE	_IOW(ST7066_IOC_MAGIC, 0x6a, __u32)
#define ST7066_IOC_GET_PAN		_IOR(ST7066_IOC_MAGIC, 0x6b, struct st7066_pan)
#define ST7066_IOC_SET_PAN		_IOW(ST7066_IOC_MAGIC, 0x6c, struct st7066_pan)
#define ST7066_IOC_GET_GLYPH		_IOWR(ST7066_IOC_MAGIC, 0x6d, struct st7066_glyph)
#define ST7066_IOC_SET_GLYPH		_IOW(ST7066_IOC_MAGIC, 0x6e, struct st7066_glyph)
/* Give a slot back to the driver. The argument is the number of the slot. */
#define ST7066_IOC_RELEASE_GLYPH	_IOW(ST7066_IOC_MAGIC, 0x6f, __u32)
/* The argument is the brightness, from 0 to ST7066_BACKLIGHT_MAX. */
#define ST7066_IOC_GET_BACKLIGHT	_IOR(ST7066_IOC_MAGIC, 0x70, __u32)
#define ST7066_IOC_SET_BACKLIGHT	_IOW(ST7066_IOC_MAGIC, 0x71, __u32)
/* Initialise the controller, and send it the whole screen again. The text is kept. */
#define ST7066_IOC_REINIT		_IO(ST7066_IOC_MAGIC, 0x72)
#define ST7066_IOC_READ_STATUS		_IOWR(ST7066_IOC_MAGIC, 0x73, struct st7066_status)
#define ST7066_IOC_READ_RAM		_IOWR(ST7066_IOC_MAGIC, 0x74, struct st7066_ram)
#define ST7066_IOC_SELFTEST		_IOR(ST7066_IOC_MAGIC, 0x75, struct st7066_selftest)

#endif /* _UAPI_ST7066_H */
