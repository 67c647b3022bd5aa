/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DEVICE_H
#define LCDCTL_DEVICE_H

#include <st7066.h>

#include "lcdctl/common/command.h"

#define MAX_ROWS	4
/* One row can be as long as the whole DDRAM. */
#define MAX_COLUMNS	ST7066_DDRAM_SIZE
/* The controller has this many character codes for glyphs. */
#define GLYPH_CODES	8

struct device {
	const char *path;
	int fd;
	struct st7066_info info;
};

int device_try_open(struct device *device, const char *path, int access);

void device_open(struct device *device, const char *path, int access);
void device_check_position(const struct device *device, const struct request *request,
			   unsigned int row, unsigned int column);
void device_ioctl(const struct device *device, unsigned long request_code, void *argument);
u32 device_get(const struct device *device, unsigned long request_code);
void device_set(const struct device *device, unsigned long request_code, u32 value);
void device_write(const struct device *device, const void *bytes, size_t count);
void device_sync(const struct device *device);
bool device_try_sync(const struct device *device);
bool device_get_glyph(const struct device *device, u32 slot, struct st7066_glyph *glyph);
void device_read_cells(const struct device *device, u32 cells[MAX_ROWS][MAX_COLUMNS]);

const char *device_rom_name(const struct device *device);
unsigned int device_codes_per_slot(const struct device *device);

/* These names are indexed by enum st7066_cursor_style, and end with NULL. */
extern const char *const cursor_styles[];

#endif
