/* SPDX-License-Identifier: GPL-2.0-only */
/* The protocol of the ST7066 controller. */
#ifndef ST7066_CONTROLLER_H
#define ST7066_CONTROLLER_H

#include <linux/types.h>

#include "hardware/bus.h"
#include "hardware/properties.h"

/**
 * enum st7066_delay - the reasons to leave a controller alone for a time
 * @ST7066_DELAY_INSTRUCTION: it is executing an ordinary instruction
 * @ST7066_DELAY_RAM: it is executing a write to or a read from its RAM
 * @ST7066_DELAY_HOME: it is executing "return home" or "clear display", which are slow
 * @ST7066_DELAY_BEFORE_STATUS: its status is about to be read, which needs extra time
 * @ST7066_DELAY_POWER_ON: it has just got power
 * @ST7066_DELAY_FIRST_SYNC: it has had the first function set of a resync
 * @ST7066_DELAY_SECOND_SYNC: it has had the second function set of a resync
 * @ST7066_DELAY_COUNT: the number of these
 */
enum st7066_delay {
	ST7066_DELAY_INSTRUCTION,
	ST7066_DELAY_RAM,
	ST7066_DELAY_HOME,
	ST7066_DELAY_BEFORE_STATUS,
	ST7066_DELAY_POWER_ON,
	ST7066_DELAY_FIRST_SYNC,
	ST7066_DELAY_SECOND_SYNC,
	ST7066_DELAY_COUNT,
};

/**
 * enum st7066_resync_reason - why the controllers are resynchronised
 * @ST7066_RESYNC_INIT: they may have just got power, so they get the datasheet's exact sequence
 * @ST7066_RESYNC_REFRESH: they are probably healthy, and nothing should show
 */
enum st7066_resync_reason {
	ST7066_RESYNC_INIT,
	ST7066_RESYNC_REFRESH,
};

/**
 * enum st7066_answer - how a controller responded to st7066_controller_check()
 * @ST7066_ANSWER_RIGHT: it is there, and understands what it is sent
 * @ST7066_ANSWER_WRONG: it is there, but is a nibble out of step or is badly wired
 * @ST7066_ANSWER_NONE: nothing drives the data lines
 */
enum st7066_answer {
	ST7066_ANSWER_RIGHT,
	ST7066_ANSWER_WRONG,
	ST7066_ANSWER_NONE,
};

/**
 * struct st7066_controller - the one or two controllers of a display
 * @bus: the connection to them
 * @count: how many there are
 * @delay_ns: the length of each &enum st7066_delay, for a controller whose oscillator runs at
 *	the lowest frequency that the devicetree allows for
 * @instructions: the number of instructions sent, for debugfs
 * @ram_writes: the number of bytes written to RAM, for debugfs
 */
struct st7066_controller {
	struct st7066_bus *bus;
	u8 count;
	u32 delay_ns[ST7066_DELAY_COUNT];
	unsigned long instructions;
	unsigned long ram_writes;
};

void st7066_controller_init(struct st7066_controller *ctl, struct st7066_bus *bus,
			    const struct st7066_properties *properties);
void st7066_controller_start_delay(struct st7066_controller *ctl, enum st7066_delay delay);
int st7066_controller_send(struct st7066_controller *ctl, unsigned int controller_mask, u16 word);
int st7066_controller_resync(struct st7066_controller *ctl, enum st7066_resync_reason reason,
			     u8 function_set);

int st7066_controller_read_status(struct st7066_controller *ctl, unsigned int controller);
int st7066_controller_check(struct st7066_controller *ctl, unsigned int controller);
int st7066_controller_read_ram(struct st7066_controller *ctl, unsigned int controller,
			       u8 set_address, u8 *bytes, unsigned int count);
int st7066_controller_test_pattern(struct st7066_controller *ctl, unsigned int controller,
				   u8 pattern, bool can_set_address);

#endif
