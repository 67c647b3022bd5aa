// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file draws a field. Other programs may be writing to the same display. So an update must
 * come out right whatever terminal modes they have set, and it must not move their cursor.
 */
#include <fcntl.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl/common/cells.h"
#include "lcdctl/common/field.h"
#include "text/utf8.h"

#define SAVE_CURSOR		"\0337"		/* DECSC */
/* Mode 1048 also restores a pending wrap. DECRC is for drivers before 1.3.0, which ignore it. */
#define RESTORE_CURSOR		"\0338\033[?1048l"
#define ORIGIN_MODE_OFF		"\033[?6l"	/* DECOM */
#define INSERT_MODE_OFF		"\033[4l"	/* IRM */
#define SELECT_ASCII		"\033(B\017"	/* SCS for the set G0, then SI to use G0 */
#define ERASE_SCREEN		"\033[2J"	/* ED */
#define MOVE_CURSOR_FORMAT	"\033[%u;%uH"	/* CUP */

/*
 * The buffer for an update allows ESCAPES_SIZE bytes of escape sequences at its start, at its
 * end and before each row. The total is well below the 4096 bytes that the driver applies in
 * one step, so another program's text cannot land in the middle of an update.
 */
#define ESCAPES_SIZE		32
#define ROW_SIZE		(ESCAPES_SIZE + MAX_COLUMNS * ST7066_UTF8_MAX)
#define UPDATE_SIZE		(2 * ESCAPES_SIZE + MAX_ROWS * ROW_SIZE)

void field_open(struct field *field, const struct request *request)
{
	const struct st7066_info *info = &field->device.info;
	unsigned int row = request->number[OPTION_ROW] ?: 1;
	unsigned int column = request->number[OPTION_COL] ?: 1;

	device_open(&field->device, request->device, O_WRONLY);
	device_check_position(&field->device, request, row, column);

	field->row = row - 1;
	field->column = column - 1;
	field->width = min_t(u32, request->number[OPTION_WIDTH] ?: MAX_COLUMNS,
			     info->columns - field->column);
	field->max_height = info->rows - field->row;
	field->height = 0;
	field->align = request->align;
	field->clear = request->given[OPTION_CLEAR];
	field->survive_bus_errors = false;
	field->had_bus_error = false;
}

static size_t left_margin(const struct field *field, size_t count)
{
	switch (field->align) {
	case ALIGN_CENTER:
		return (field->width - count) / 2;
	case ALIGN_RIGHT:
		return field->width - count;
	default:
		return 0;
	}
}

/* The row is cut, aligned and padded. It is ignored if it would be below the screen. */
void field_add_row(struct field *field, const u32 *cells, size_t count)
{
	u32 *row;

	if (field->height == field->max_height)
		return;

	row = field->cells[field->height++];
	count = cells_fit(cells, count, field->width);
	memset32(row, ' ', field->width);
	memcpy(row + left_margin(field, count), cells, count * sizeof(*cells));
}

/*
 * Each row starts with a cursor move and never passes the edge, so it does not matter whether
 * automatic wrapping is on. It is written in the direction that is set, because changing that
 * would cancel another program's pending wrap.
 */
static char *compose_row(const struct field *field, unsigned int row, bool right_to_left, char *end)
{
	unsigned int i, last = field->width - 1;

	end += sprintf(end, MOVE_CURSOR_FORMAT, field->row + row + 1,
		       field->column + (right_to_left ? last : 0) + 1);
	for (i = 0; i <= last; i++)
		end += st7066_utf8_encode(field->cells[row][right_to_left ? last - i : i],
					  (u8 *)end);
	return end;
}

static size_t compose_update(const struct field *field, bool right_to_left,
			     char update[UPDATE_SIZE])
{
	char *end = update;
	unsigned int row;

	/*
	 * Restoring the cursor at the end also restores the character set. Origin mode and
	 * insert mode stay off, because the driver cannot be asked whether they were on.
	 */
	end += sprintf(end, SAVE_CURSOR ORIGIN_MODE_OFF INSERT_MODE_OFF SELECT_ASCII);
	if (field->clear)
		end += sprintf(end, ERASE_SCREEN);
	for (row = 0; row < field->height; row++)
		end = compose_row(field, row, right_to_left, end);
	end += sprintf(end, RESTORE_CURSOR);
	return end - update;
}

/* Another program might have panned the view, which could hide the field. */
static void reset_pan(const struct device *device)
{
	struct st7066_pan pan = {};

	if (device->info.capabilities & ST7066_CAP_PAN)
		device_ioctl(device, ST7066_IOC_GET_PAN, &pan);
	if (pan.offset) {
		pan.offset = 0;
		device_ioctl(device, ST7066_IOC_SET_PAN, &pan);
	}
}

/* After a bus error the driver keeps the text, and shows it once the bus works again. */
static void wait_for_display(struct field *field)
{
	bool already_warned = field->had_bus_error;

	if (field->survive_bus_errors)
		field->had_bus_error = !device_try_sync(&field->device);
	else
		device_sync(&field->device);

	if (field->had_bus_error && !already_warned)
		warnx("%s: bus error; the text will be shown when the display works again",
		      field->device.path);
}

/* Send the rows as one update, and wait until the display has them. The field is then empty. */
void field_show(struct field *field)
{
	const struct device *device = &field->device;
	u32 entry_mode = device_get(device, ST7066_IOC_GET_ENTRY_MODE);
	bool right_to_left = entry_mode & ST7066_ENTRY_RIGHT_TO_LEFT;
	bool shifts = entry_mode & ST7066_ENTRY_SHIFT;
	char update[UPDATE_SIZE];

	reset_pan(device);

	if (shifts)
		device_set(device, ST7066_IOC_SET_ENTRY_MODE, entry_mode & ~ST7066_ENTRY_SHIFT);
	device_write(device, update, compose_update(field, right_to_left, update));
	if (shifts)
		device_set(device, ST7066_IOC_SET_ENTRY_MODE, entry_mode);

	wait_for_display(field);
	field->height = 0;
	field->clear = false;
}

/* A command that has gone on after a bus error must still fail if its last text is not shown. */
void field_finish(const struct field *field)
{
	if (field->had_bus_error)
		device_sync(&field->device);
}
