/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GUEST_LCDD_H
#define GUEST_LCDD_H

#include <sys/types.h>

#include "dut.h"
#include "system.h"

/* The command in docs/lcdproc.md writes this file. */
#define LCDD_CONFIG	"/etc/LCDd-st7066.conf"
#define LCDD_LOG	"/tmp/LCDd.log"

void lcdd_add_hd44780(struct dut *dut, const char *node, const char *config);
pid_t lcdd_start(const char *config);
void lcdd_stop(void);
int lcdd_connect(void);
const char *lcdd_send(int client, const char *format, ...) printf_like(2, 3);
void lcdd_add_screen(int client, const char *priority);
void lcdd_add_widget(int client, const char *name, const char *type, const char *format, ...)
	printf_like(4, 5);

#endif
