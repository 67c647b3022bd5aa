/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_LCDSIM_USER_H
#define SIM_LCDSIM_USER_H

#include "../board.h"

/*
 * Each simulated module is a file in /sys/kernel/debug/lcdsim/, named after its
 * devicetree node. A read gives a struct lcdsim_state, and a write takes a
 * struct lcdsim_command.
 */
enum lcdsim_operation {
	LCDSIM_REPLACE,		/* by a new module with an oscillator of a kHz; b: a clone */
	LCDSIM_MARK,
	LCDSIM_INJECT,		/* the fault a, with the argument b */
	LCDSIM_INVERT,		/* the set of lines a, between the GPIO chip and the module */
	LCDSIM_SET_CALL_TIME,	/* to a microseconds, where the chip can sleep */
	LCDSIM_FAIL_REQUEST,	/* the a-th GPIO request from now; 0 for none */
	LCDSIM_FAIL_TRANSFERS,	/* after a more I2C transfers, b of them */
};

struct lcdsim_command {
	uint32_t operation, a, b;
};

struct lcdsim_state {
	struct board board;
	uint32_t calls;		/* GPIO calls or I2C transfers that set lines, since the mark */
	uint32_t requested;	/* the set of lines that have a consumer */
	uint32_t set_reports_errors;	/* this kernel's GPIO setters can fail */
	uint32_t padding;
};

#endif
