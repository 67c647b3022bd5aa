/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * This header declares the handling of SIGINT, SIGTERM and SIGHUP for the commands
 * that keep running. The signals are blocked and read from a file descriptor, so that
 * none can interrupt an update, and the command can tidy the display before it ends.
 */
#ifndef LCDCTL_STOP_SIGNALS_H
#define LCDCTL_STOP_SIGNALS_H

#include "command.h"

/* Block the signals. Returns a file descriptor that becomes readable when one arrives. */
int stop_signals_block(void);
/* Sleep for @timeout_ms, or until a signal arrives on @signal_fd. Returns true if one has. */
bool stop_signals_wait(int signal_fd, int timeout_ms);
/*
 * Let the signal that has arrived on @signal_fd kill the program. A shell stops its script after
 * Ctrl-C only if the program dies in that way, and not if it calls exit().
 */
never_returns void stop_signals_exit(int signal_fd);

#endif
