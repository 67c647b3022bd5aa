/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include <stdbool.h>

/* absent.c */
void doctor_explain_absence(const char *path);

/* probe.c */
void doctor_explain_unbound(const char *device);
void doctor_suggest_bind(const char *label, const char *device);

/* i2c.c */
bool doctor_explain_i2c_failure(const char *path, const char *status);
bool doctor_explain_no_expander(const char *device);
void doctor_warn_if_i2c_refresh_is_off(const char *path);
void doctor_suggest_new_device(void);

#endif
