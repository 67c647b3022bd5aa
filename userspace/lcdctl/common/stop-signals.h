/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_STOP_SIGNALS_H
#define LCDCTL_STOP_SIGNALS_H

#include "lcdctl/common/command.h"

int stop_signals_block(void);
bool stop_signals_wait(int signal_fd, int timeout_ms);
never_returns void stop_signals_exit(int signal_fd);

#endif
