/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_PROBE_H
#define LCDCTL_DOCTOR_PROBE_H

void doctor_explain_unbound(const char *device);

void doctor_suggest_bind(const char *label, const char *device);

#endif
