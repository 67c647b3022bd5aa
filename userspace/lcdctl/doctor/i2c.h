/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_I2C_H
#define LCDCTL_DOCTOR_I2C_H

#include <stdbool.h>

bool doctor_explain_i2c_failure(const char *path, const char *status);

bool doctor_explain_no_expander(const char *device);

void doctor_warn_if_i2c_refresh_is_off(const char *path);

void doctor_suggest_new_device(void);

#endif
