// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl's system calls on /dev/lcdN. Unless its name has "try" in it, a function that fails
 * prints a message and exits.
 */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lcdctl/common/device.h"
#include "lcdctl/common/system.h"
#include "text/utf8.h"

const char *const cursor_styles[] = { "off", "underline", "blink", "both", NULL };

static never_returns void fail_and_suggest_doctor(const struct device *device, const char *problem)
{
	if (strcmp(device->path, DEFAULT_DEVICE))
		errx(EXIT_FAILURE, "%s: %s; run 'lcdctl -d %s doctor'", device->path, problem,
		     device->path);
	errx(EXIT_FAILURE, "%s: %s; run 'lcdctl doctor'", device->path, problem);
}

/*
 * fsync() reports every fault of the bus as EIO. To tell a missing display from the other
 * faults, read the status of the display's controller: the read times out only if the display
 * is missing.
 */
static bool read_times_out(const struct device *device)
{
	struct st7066_status status = {};

	return ioctl(device->fd, ST7066_IOC_READ_STATUS, &status) && errno == ETIMEDOUT;
}

static never_returns void device_fail(const struct device *device)
{
	int error = errno;

	if (error == ETIMEDOUT || (error == EIO && read_times_out(device)))
		fail_and_suggest_doctor(device, "the display does not answer");
	if (error == EIO)
		fail_and_suggest_doctor(device, "bus error: the display was not updated");
	if (error == ENODEV)
		fail_and_suggest_doctor(device, "the display has been removed");
	fail_and_suggest_doctor(device, strerror(error));
}

static bool has_valid_size(const struct st7066_info *info)
{
	return info->rows >= 1 && info->rows <= MAX_ROWS &&
	       info->columns >= 1 && info->columns <= MAX_COLUMNS;
}

/* Returns 0 or a negative errno, which is -ENOTTY if @path is not a display of this driver. */
int device_try_open(struct device *device, const char *path, int access)
{
	struct stat status;
	int error;

	*device = (struct device){ .path = path, .fd = -1 };

	/*
	 * Check the kind of file first, because opening the wrong one can do harm. Opening
	 * a FIFO can block, and opening a watchdog device starts its timer.
	 */
	if (stat(path, &status))
		return -errno;
	if (!S_ISCHR(status.st_mode) || system_is_known_non_display(path))
		return -ENOTTY;

	device->fd = open(path, access | O_NOCTTY | O_NONBLOCK);
	if (device->fd < 0)
		return -errno;

	if (ioctl(device->fd, ST7066_IOC_GET_INFO, &device->info))
		error = errno == ENODEV ? -ENODEV : -ENOTTY;
	else if (!has_valid_size(&device->info))
		error = -ENOTTY;
	else
		return 0;

	close(device->fd);
	return error;
}

void device_open(struct device *device, const char *path, int access)
{
	int error = device_try_open(device, path, access);

	if (error == -ENOTTY)
		fail_and_suggest_doctor(device, "not a display of the st7066 driver");
	if (error)
		fail_and_suggest_doctor(device, strerror(-error));
}

/* @row and @column count from 1. */
void device_check_position(const struct device *device, const struct request *request,
			   unsigned int row, unsigned int column)
{
	if (row > device->info.rows || column > device->info.columns)
		bad_usage(request, "row %u, column %u is outside this %ux%u display", row, column,
			  device->info.columns, device->info.rows);
}

void device_ioctl(const struct device *device, unsigned long request_code, void *argument)
{
	if (ioctl(device->fd, request_code, argument))
		device_fail(device);
}

u32 device_get(const struct device *device, unsigned long request_code)
{
	u32 value = 0;

	device_ioctl(device, request_code, &value);
	return value;
}

void device_set(const struct device *device, unsigned long request_code, u32 value)
{
	device_ioctl(device, request_code, &value);
}

void device_write(const struct device *device, const void *bytes, size_t count)
{
	/* A short write sets no errno, so it is reported as EIO. */
	errno = EIO;
	if (write(device->fd, bytes, count) != (ssize_t)count)
		device_fail(device);
}

/* Returns false after a bus error, and exits after any other. */
bool device_try_sync(const struct device *device)
{
	if (!fsync(device->fd))
		return true;
	if (errno != EIO)
		device_fail(device);
	return false;
}

void device_sync(const struct device *device)
{
	if (!device_try_sync(device))
		device_fail(device);
}

/* Returns false if no glyph is defined in @slot. */
bool device_get_glyph(const struct device *device, u32 slot, struct st7066_glyph *glyph)
{
	*glyph = (struct st7066_glyph){ .slot = slot };
	if (!ioctl(device->fd, ST7066_IOC_GET_GLYPH, glyph))
		return true;
	if (errno != ENOENT)
		device_fail(device);
	return false;
}

void device_read_cells(const struct device *device, u32 cells[MAX_ROWS][MAX_COLUMNS])
{
	u8 bytes[MAX_ROWS * (MAX_COLUMNS * ST7066_UTF8_MAX + 1)];
	ssize_t i, length = pread(device->fd, bytes, sizeof(bytes), 0);
	unsigned int row = 0, column = 0;
	struct st7066_utf8 utf8 = {};
	u32 text[ST7066_UTF8_MAX];

	if (length < 0)
		device_fail(device);

	memset(cells, 0, MAX_ROWS * sizeof(*cells));
	for (i = 0; i < length && row < MAX_ROWS; i++) {
		if (!st7066_utf8_decode(&utf8, bytes[i], text))
			continue;
		if (text[0] == '\n') {
			row++;
			column = 0;
		} else if (column < MAX_COLUMNS) {
			cells[row][column++] = text[0];
		}
	}
}

const char *device_rom_name(const struct device *device)
{
	static const char *const names[] = {
		[ST7066_ROM_0A] = "0a", [ST7066_ROM_0B] = "0b", [ST7066_ROM_0T] = "0t",
		[ST7066_ROM_A02] = "a02",
	};

	return device->info.rom < ARRAY_SIZE(names) ? names[device->info.rom] : "unknown";
}

/* A slot takes one character code, or two in the 5x11 font. */
unsigned int device_codes_per_slot(const struct device *device)
{
	return GLYPH_CODES / device->info.glyph_slots;
}
