/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of lcdctl doctor that gives advice on I2C displays. */
#ifndef LCDCTL_DOCTOR_I2C_H
#define LCDCTL_DOCTOR_I2C_H

#include <stdbool.h>

/*
 * Explain why the driver cannot reach the display at @path, such as /dev/lcd0. @status is
 * the word in the display's status attribute, or "" if it has none. If the display is not
 * an I2C device, this prints nothing and returns false.
 */
bool doctor_explain_i2c_failure(const char *path, const char *status);

/*
 * Explain that @device, a folder in sysfs, is waiting for the I2C expander that provides
 * its GPIOs. If it is not waiting for one, this prints nothing and returns false.
 */
bool doctor_explain_no_expander(const char *device);

/*
 * Print a note if the display at @path is on I2C and its periodic refresh is off. The refresh
 * rewrites the whole display, and is the only thing that repairs text garbled by noise.
 */
void doctor_warn_if_i2c_refresh_is_off(const char *path);

/* Say how to attach an I2C display that no devicetree describes. */
void doctor_suggest_new_device(void);

#endif
