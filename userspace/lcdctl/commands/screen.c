// SPDX-License-Identifier: GPL-2.0-only
#include <fcntl.h>
#include <stdio.h>

#include "lcdctl/common/device.h"
#include "text/utf8.h"

/*
 * The driver reports the raw code n as ST7066_RAW_BASE + n, in Unicode's private use area. A
 * terminal would show nothing or an unrelated icon for that character, so a glyph is replaced by
 * its slot's number in subscript, and any other raw code by a box.
 */
static u32 printable(const struct device *device, u32 ch)
{
	u32 code;

	if (ch < ST7066_RAW_BASE || ch > ST7066_RAW_BASE + U8_MAX)
		return ch;

	/* The controller shows the same glyphs for codes 8 to 15 as for codes 0 to 7. */
	code = ch - ST7066_RAW_BASE;
	if (code < 2 * GLYPH_CODES)
		return U'₀' + (code % GLYPH_CODES) / device_codes_per_slot(device);
	return U'▯';
}

static void print_border(unsigned int columns)
{
	putchar('+');
	while (columns--)
		putchar('-');
	puts("+");
}

static int run_screen(const struct request *request)
{
	u32 cells[MAX_ROWS][MAX_COLUMNS];
	u8 bytes[ST7066_UTF8_MAX];
	unsigned int row, column;
	struct device device;

	device_open(&device, request->device, O_RDONLY);
	device_read_cells(&device, cells);

	print_border(device.info.columns);
	for (row = 0; row < device.info.rows; row++) {
		putchar('|');
		for (column = 0; column < device.info.columns; column++) {
			u32 ch = printable(&device, cells[row][column]);

			fwrite(bytes, 1, st7066_utf8_encode(ch, bytes), stdout);
		}
		puts("|");
	}
	print_border(device.info.columns);
	return EXIT_SUCCESS;
}

const struct command screen_command = {
	.name = "screen",
	.summary = "print the text that was written to the display",
	.usage = "",
	.help = "Print the text that was written to the display, in a border. The display itself\n"
		"may be off, or may show a similar character in place of one that it lacks.\n"
		"A user glyph appears as its slot's number, ₀ to ₇, and any other raw code as ▯.\n"
		"\nExample:\n"
		"  watch lcdctl screen\n",
	.run = run_screen,
};
