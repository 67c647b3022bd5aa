/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The interface between the test programs and lcdsim, the kernel module that holds the
 * simulated displays.
 *
 * Each simulated display has a file in /sys/kernel/debug/lcdsim/, named after its
 * devicetree node. Reading the file gives a struct lcdsim_state. Writing a struct
 * lcdsim_command to it changes the display or its bus.
 */
#ifndef SIM_LCDSIM_USER_H
#define SIM_LCDSIM_USER_H

#include "../cable.h"
#include "../pca9633.h"
#include "../target.h"

#define LCDSIM_I2C_ADDRESSES	128

/* The comments refer to the fields of struct lcdsim_command. */
enum lcdsim_operation {
	/*
	 * Replace the display with a new one whose oscillator runs at @khz. Some third-party
	 * copies of the controller have the quirk @clear_keeps_address.
	 */
	LCDSIM_REPLACE,
	/*
	 * Reset the counters. After an injected fault, the driver is allowed to break some
	 * rules of the datasheet. This ends that allowance, unless the fault is still present.
	 */
	LCDSIM_MARK,
	/* Inject @fault with its @argument. */
	LCDSIM_INJECT,
	/*
	 * Undo the operations below, except LCDSIM_I2C_POWER and LCDSIM_PRESS_KEYS. From now
	 * on, @inverted_lines are inverted between the GPIO chip and the display.
	 */
	LCDSIM_RESTORE,

	/* The next operations are for displays on GPIO. */

	/* If the GPIO chip is one that can sleep, make each call to it take @call_us. */
	LCDSIM_SET_CALL_TIME,
	/* Make the @nth_request from now for a GPIO line fail. If that is 0, none fails. */
	LCDSIM_FAIL_REQUEST,
	/* Make the set of @edges (see cable.h) take @delay_ns to cross the cable. */
	LCDSIM_SET_CABLE,

	/* The remaining operations are for displays on I2C. */

	/* Run the bus at @clock_hz, whatever the adapter's devicetree node says. */
	LCDSIM_SET_CLOCK,
	/* Make adapters that are added from now on be of the kind @adapter. */
	LCDSIM_SET_ADAPTER,
	/* Let @after more transfers succeed, and then make @count of them fail. */
	LCDSIM_FAIL_TRANSFERS,
	/* Make LCDSIM_FAIL_TRANSFERS give the errno @error, not ETIMEDOUT, after @delay_ms. */
	LCDSIM_FAIL_WITH,
	/*
	 * Let @after more bytes be written, and cut the transfer off by not acknowledging the
	 * next one. With @byte_acts, that byte takes effect all the same.
	 */
	LCDSIM_CUT_TRANSFER,
	/* Inject the fault @power into the I2C chip's supply. */
	LCDSIM_I2C_POWER,
	/* While this is @enabled, the display loses its power whenever the system is suspended. */
	LCDSIM_POWER_OFF_IN_SUSPEND,
	/* Let @after more bytes be written, and cut the transfer off by losing arbitration. */
	LCDSIM_LOSE_ARBITRATION,
	/*
	 * Hold down the keys on the set of an MCP23017's pins @keys, and release the others. The
	 * pins in @charged read high while they float, until they are driven low.
	 */
	LCDSIM_PRESS_KEYS,
};

enum lcdsim_adapter {
	ADAPTER_I2C,		/* any I2C message */
	ADAPTER_SHORT_WRITES,	/* I2C messages, with a quirk that limits writes to 8 bytes */
	ADAPTER_SMBUS_BLOCK,	/* SMBus only, up to block writes */
	ADAPTER_SMBUS_WORD,	/* SMBus only, up to a command and two bytes */
	ADAPTER_SMBUS_BYTE,	/* SMBus only, up to a command and one byte */
	ADAPTER_SMBUS_PLAIN,	/* SMBus only, and only one byte with no command */
	ADAPTER_COUNT,
};

#define LCDSIM_ALL	0xffffffffU	/* as a @count */

struct lcdsim_command {
	uint32_t operation;
	union {
		uint32_t khz, inverted_lines, call_us, nth_request, delay_ns, clock_hz;
		uint32_t after, error, enabled, keys;
		uint32_t fault;		/* enum board_fault */
		uint32_t adapter;	/* enum lcdsim_adapter */
		uint32_t power;		/* enum target_fault */
	};
	union {
		uint32_t clear_keeps_address, argument, edges, count, delay_ms, byte_acts, charged;
	};
};

/**
 * struct lcdsim_traffic - what an I2C bus has carried since the mark
 * @busy_ns: the time for which the bus was in use
 * @transfers: the number of messages, including those that failed
 * @reads: how many of the messages were reads
 * @bytes: the total length of the messages, without the address bytes
 * @longest: the length of the longest message
 * @written: for each address, whether a write was sent there, even if nothing answered
 */
struct lcdsim_traffic {
	uint64_t busy_ns;
	uint32_t transfers;
	uint32_t reads;
	uint32_t bytes;
	uint32_t longest;
	bool written[LCDSIM_I2C_ADDRESSES];
};

/**
 * struct lcdsim_state - everything that a test can see of a simulated display
 * @board: the display's controllers and its connector
 * @cable: the wires between the GPIO chip and the display
 * @target: the I2C chip in front of the display, if there is one
 * @pca9633: the chip that drives a colour backlight, if the same bus has one
 * @traffic: what the display's I2C bus has carried
 * @calls: the number of I2C writes, and of GPIO calls that set lines, since the mark
 * @requested: the set of GPIO lines that a driver has claimed
 * @set_reports_errors: in this kernel, a call that sets a GPIO can return an error
 * @cutting: an LCDSIM_CUT_TRANSFER or an LCDSIM_LOSE_ARBITRATION has not taken effect yet
 * @lit_in_suspend: the backlight was on when the I2C adapter was last suspended
 */
struct lcdsim_state {
	struct board board;
	struct cable cable;
	struct target target;
	struct pca9633 pca9633;
	struct lcdsim_traffic traffic;
	uint32_t calls;
	uint32_t requested;
	bool set_reports_errors;
	bool cutting;
	bool lit_in_suspend;
};

/**
 * struct lcdsim_pwm - the simulated PWM's output, as read from the debugfs file "pwm"
 * @period_ns: its period
 * @lit_ns: the part of each period for which the backlight is on; 0 while it is disabled
 * @lit_in_suspend_ns: the value that @lit_ns had when the PWM was last suspended
 * @enabled: it is running
 * @inverted: its polarity is inverted
 * @requested: a driver has claimed it
 */
struct lcdsim_pwm {
	uint32_t period_ns;
	uint32_t lit_ns;
	uint32_t lit_in_suspend_ns;
	bool enabled;
	bool inverted;
	bool requested;
};

#endif
