/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The part of lcdctl doctor that finds out why the driver is not bound to a display.
 * In both functions, @device is a folder such as /sys/bus/i2c/devices/1-0027.
 */
#ifndef LCDCTL_DOCTOR_PROBE_H
#define LCDCTL_DOCTOR_PROBE_H

/* Explain why the driver is not bound to @device. */
void doctor_explain_unbound(const char *device);

/*
 * Print the shell command that binds the driver to @device. The line starts with @label, which
 * is one of the labels in report.h, such as FIX.
 */
void doctor_suggest_bind(const char *label, const char *device);

#endif
