/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The interface between the controller's protocol and the wires.
 *
 * A bus delays each byte until its controller has finished with the one before. The code above
 * this interface does not know whether the bus is made of GPIO lines or of I2C transfers.
 */
#ifndef ST7066_BUS_H
#define ST7066_BUS_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "hardware/fault.h"
#include "render/instruction.h"

/*
 * A word is a byte with two flags. ST7066_DATA sets RS. ST7066_SINGLE_STROBE makes only one
 * strobe, so a 4-bit bus transfers only the high nibble.
 */
#define ST7066_SINGLE_STROBE	0x200

/*
 * The timing of a strobe. Each figure is the strictest in the datasheets of the controllers
 * and of the five Focus LCDs displays that the driver is specified for. Each is cited by
 * a display's part number, and by the table and the symbol in that display's datasheet.
 */
/* RS and R/W are steady this long before E rises: C162C-BW-LW65, table 7.1, tsu1. */
#define ST7066_SETUP_NS		100
/* RS and R/W stay steady this long after E falls: C81C-FTW-LW65, table 7.1, th1. */
#define ST7066_HOLD_NS		20
/*
 * E stays high this long: C81BXBSYSY6WT33XAA, table "Read cycle", tpw. That also covers the
 * data's set-up time of 195 ns and its delay of 360 ns in a read (C81C-FTW-LW65, tables 7.1
 * and 7.2).
 */
#define ST7066_E_HIGH_NS	480
/* One rise of E follows another no sooner than this: C81BXBSYSY6WT33XAA, "Write cycle", tc. */
#define ST7066_E_CYCLE_NS	1200

#define ST7066_ALL_CONTROLLERS	GENMASK(ST7066_MAX_CONTROLLERS - 1, 0)

struct st7066_bus;

/**
 * struct st7066_bus_ops - the operations of one kind of bus
 * @reset: bring the lines to their idle levels from any state, without making a strobe and
 *	without changing the backlight
 * @setup: configure an I2C chip again, in case it has lost power unnoticed
 * @write: send @word to the controllers in @controller_mask, which are then busy for @busy_ns
 * @read: read a byte of RAM if @word has %ST7066_DATA, or else the status byte, and return
 *	it. The controller is then busy for @busy_ns. Only a readable bus needs this.
 * @loopback: put @pattern on the data lines without a strobe, and return the levels that
 *	they really have. Only a readable bus needs this.
 * @set_backlight: switch the backlight on or off
 * @flush: finish everything that the other operations have queued, and leave R/W low
 *
 * If an operation fails, it reports the cause to &st7066_bus.fault and returns -EIO.
 */
struct st7066_bus_ops {
	int (*reset)(struct st7066_bus *bus);
	int (*setup)(struct st7066_bus *bus);
	int (*write)(struct st7066_bus *bus, unsigned int controller_mask, u16 word, u32 busy_ns);
	int (*read)(struct st7066_bus *bus, unsigned int controller, u16 word, u32 busy_ns);
	int (*loopback)(struct st7066_bus *bus, u8 pattern);
	int (*set_backlight)(struct st7066_bus *bus, bool on);
	int (*flush)(struct st7066_bus *bus);
};

/**
 * struct st7066_bus - the connection to one display; it is freed at unbind
 * @ops: the operations of this kind of bus
 * @fault: why the display does not work, if it does not
 * @width: the number of data lines, 4 or 8
 * @readable: the devicetree says that it is safe to read from the display
 * @has_backlight: the bus has a line that switches the backlight
 * @shared: other devices use the same bus, as on I2C
 * @avoid_sleep: set by the caller while a long delay would be visible on the display. A bus
 *	should then spin instead of sleeping, if it can.
 * @ready_at: for each controller, the time when it will have finished its last byte
 */
struct st7066_bus {
	const struct st7066_bus_ops *ops;
	struct st7066_fault fault;
	u8 width;
	bool readable;
	bool has_backlight;
	bool shared;
	bool avoid_sleep;
	ktime_t ready_at[ST7066_MAX_CONTROLLERS];
};

ktime_t st7066_bus_ready_at(const struct st7066_bus *bus, unsigned int controller_mask);
void st7066_bus_mark_busy(struct st7066_bus *bus, unsigned int controller_mask, ktime_t until);
int st7066_bus_setup_after_plug_in(struct st7066_bus *bus);
void st7066_spin_until(ktime_t deadline);
void st7066_sleep_until(ktime_t deadline);

#endif
