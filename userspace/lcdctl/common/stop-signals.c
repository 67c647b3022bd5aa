// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file holds back the signals that ask lcdctl to stop (SIGINT, SIGTERM and
 * SIGHUP) until the running command is ready for them. No signal can then interrupt an
 * update, and the command can tidy the display before it ends.
 */
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "lcdctl/common/stop-signals.h"

static bool is_ignored(int signal_number)
{
	struct sigaction action;

	return !sigaction(signal_number, NULL, &action) && action.sa_handler == SIG_IGN;
}

/* Returns a file descriptor that becomes readable when one of the signals arrives. */
int stop_signals_block(void)
{
	sigset_t signals;
	int signal_fd;

	sigemptyset(&signals);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);
	/* The kernel queues a blocked signal even if it is ignored, which would defeat nohup. */
	if (!is_ignored(SIGHUP))
		sigaddset(&signals, SIGHUP);
	sigprocmask(SIG_BLOCK, &signals, NULL);

	signal_fd = signalfd(-1, &signals, 0);
	if (signal_fd < 0)
		err(EXIT_FAILURE, "cannot watch for signals");
	return signal_fd;
}

/* Returns true if a signal has arrived within @timeout_ms. */
bool stop_signals_wait(int signal_fd, int timeout_ms)
{
	struct pollfd file = { .fd = signal_fd, .events = POLLIN };

	if (poll(&file, 1, timeout_ms) < 0 && errno != EINTR)
		err(EXIT_FAILURE, "cannot watch for signals");
	return file.revents;
}

/*
 * After Ctrl-C, a shell stops its script only if the program was ended by the signal.
 * A plain exit() would let the script go on, so the signal is raised again.
 */
void stop_signals_exit(int signal_fd)
{
	struct signalfd_siginfo caught;
	sigset_t signals;

	if (read(signal_fd, &caught, sizeof(caught)) < 0)
		err(EXIT_FAILURE, "cannot read a signal");

	signal(caught.ssi_signo, SIG_DFL);
	raise(caught.ssi_signo);
	sigemptyset(&signals);
	sigaddset(&signals, caught.ssi_signo);
	sigprocmask(SIG_UNBLOCK, &signals, NULL);

	/*
	 * This is reached only if lcdctl is process 1, as it can be in a container. The kernel
	 * does not end process 1 for a signal that has no handler.
	 */
	exit(EXIT_SUCCESS);
}
