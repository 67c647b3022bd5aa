/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_ABSENT_H
#define LCDCTL_DOCTOR_ABSENT_H

void doctor_explain_absence(const char *path);

#endif
