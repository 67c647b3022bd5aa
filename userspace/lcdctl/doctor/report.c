// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file prints the lines of the report that "lcdctl doctor" gives. Each line has a
 * label in a column of its own, followed by the text.
 */
#include <stdarg.h>
#include <stdio.h>

#include "report.h"

void report(const char *label, const char *format, ...)
{
	va_list args;

	printf("%-9s", label);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
}
