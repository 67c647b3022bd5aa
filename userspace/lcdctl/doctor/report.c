// SPDX-License-Identifier: GPL-2.0-only
#include <stdarg.h>
#include <stdio.h>

#include "lcdctl/doctor/report.h"

void report(const char *label, const char *format, ...)
{
	va_list args;

	printf("%-9s", label);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
}
