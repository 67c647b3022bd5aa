/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of lcdctl doctor that finds out why a display has no device file. */
#ifndef LCDCTL_DOCTOR_ABSENT_H
#define LCDCTL_DOCTOR_ABSENT_H

/* Explain why there is no display at @path, such as /dev/lcd0. */
void doctor_explain_absence(const char *path);

#endif
