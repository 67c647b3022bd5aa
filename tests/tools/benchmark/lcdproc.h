/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCHMARK_LCDPROC_H
#define BENCHMARK_LCDPROC_H

enum lcdd_driver {
	LCDD_HD44780,
	LCDD_ST7066,
};

/* These are the times for which the I2C bus is busy. */
struct lcdd_bus_times {
	double new_screen_ns;
	double one_digit_ns;
};

struct lcdd_bus_times time_lcdd(enum lcdd_driver driver);

#endif
