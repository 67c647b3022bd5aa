/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_REPORT_H
#define LCDCTL_REPORT_H

#include "lcdctl/common/command.h"

void report(const char *label, const char *format, ...) printf_like(2, 3);

#define GOOD	"ok"
#define NOTE	"note"
#define PROBLEM	"PROBLEM"
#define FIX	"fix"
#define MORE	""	/* The line continues the one before it. */

#define RELOAD_MODULE	"sudo modprobe -r st7066; sudo modprobe st7066"
#define SHOW_KERNEL_LOG	"sudo dmesg | grep st7066"

#endif
