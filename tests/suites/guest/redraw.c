// SPDX-License-Identifier: GPL-2.0-only
/* Tests the redraw hold. */
#include <fcntl.h>
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "dut.h"
#include "system.h"

static struct dut dut;
static const struct controller *const controller = &dut.seen.board.controllers[0];

static void show_first_screen(void)
{
	dut_start(&dut, "20x4");
	dut_show(&dut, "\fCPU 41%\nRAM 12%\nNet up\nDisk ok");
	dut_mark(&dut);
}

/*
 * Make the writes that bash makes for one printf, far enough apart for the driver's worker
 * to run between them.
 */
static void redraw_line_by_line(int fd, const char *first_write)
{
	const char *const writes[] = { first_write, "RAM 12%\n", "Net up\n", "Disk ok" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(writes); i++) {
		dut_print(fd, writes[i]);
		sleep_ns(2 * MS);
	}
}

TEST(a_close_ends_the_hold)
{
	int fd;

	show_first_screen();
	fd = dut_open(&dut, O_WRONLY);
	redraw_line_by_line(fd, "\fCPU 42%\n");
	EXPECT_STREQ("CPU 41%|RAM 12%|Net up|Disk ok", dut_glass(&dut));

	close(fd);
	sleep_ns(MS);
	EXPECT_STREQ("CPU 42%|RAM 12%|Net up|Disk ok", dut_glass(&dut));
	/* Only one address and one character were sent. */
	EXPECT_EQ(1, controller->record.done[DO_WRITE_RAM]);
	EXPECT_EQ(2, controller->record.logged);
}

TEST(a_redraw_by_bash_sends_only_the_change)
{
	const char *command =
		"bash -c 'printf \"\\fCPU 47%%\\nRAM 12%%\\nNet up\\nDisk ok\\n\" >/dev/lcd0'";

	show_first_screen();
	ASSERT_EQ(0, system(command));
	dut_sync(dut.fd);
	EXPECT_STREQ("CPU 47%|RAM 12%|Net up|Disk ok", dut_glass(&dut));
	EXPECT_EQ(2, controller->record.logged);
}

TEST(every_way_to_clear_starts_a_hold)
{
	static const char *const clears[] = {
		"\f", "\033[H\033[2J", "\033[H\033[J", "\033[H\033[2J\033[3J", "\033c",
	};
	unsigned int i;

	show_first_screen();
	for (i = 0; i < ARRAY_SIZE(clears); i++) {
		dut_print(dut.fd, clears[i]);
		sleep_ns(MS);
		redraw_line_by_line(dut.fd, i % 2 ? "\fCPU 41%\n" : "CPU 41%\n");
		dut_sync(dut.fd);
		EXPECT_STREQ("CPU 41%|RAM 12%|Net up|Disk ok", dut_glass(&dut));
		ASSERT_EQ(0, controller->record.logged);
	}
}

TEST(the_hold_lasts_10_ms_at_most)
{
	uint64_t written;

	show_first_screen();
	dut_print(dut.fd, "\fCPU 42%\nRAM 12%\nNet up\nDisk ok\n");
	written = now_ns();
	EXPECT_STREQ("CPU 42%|RAM 12%|Net up|Disk ok",
		     dut_await(&dut, "CPU 42%|RAM 12%|Net up|Disk ok"));
	EXPECT_GT(controller->record.changed_at - written, 9 * MS);
	EXPECT_LE(controller->record.changed_at - written, 10 * MS);
}

TEST(an_unchanged_redraw_by_ioctls_sends_nothing)
{
	static const char *const rows[] = { "CPU 41%", "RAM 12%", "Net up", "Disk ok" };
	unsigned int i, row;

	show_first_screen();
	for (i = 0; i < 20; i++) {
		ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_CLEAR));
		for (row = 0; row < ARRAY_SIZE(rows); row++) {
			struct st7066_cursor cursor = { .row = row };

			sleep_ns(MS);
			ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SET_CURSOR, &cursor));
			dut_print(dut.fd, rows[row]);
		}
		/* Every second redraw follows while the hold of the one before is in force. */
		if (i % 2)
			sleep_ns(20 * MS);
	}
	EXPECT_STREQ("CPU 41%|RAM 12%|Net up|Disk ok", dut_glass(&dut));
	EXPECT_EQ(0, controller->record.logged);
}

TEST(a_clear_by_ioctl_with_nothing_after_it_shows_within_10_ms)
{
	uint64_t cleared;

	dut_start(&dut, "20x4");
	dut_show(&dut, "x");
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_CLEAR));
	cleared = now_ns();
	EXPECT_STREQ("|||", dut_await(&dut, "|||"));
	EXPECT_GT(controller->record.changed_at - cleared, 9 * MS);
	EXPECT_LE(controller->record.changed_at - cleared, 10 * MS);
}

TEST(a_finished_redraw_is_not_held)
{
	show_first_screen();
	dut_print(dut.fd, "\fCPU 42%\nRAM 12%\nNet up\nDisk ok");
	sleep_ns(MS);
	EXPECT_STREQ("CPU 42%|RAM 12%|Net up|Disk ok", dut_glass(&dut));
}

TEST(another_file_ends_the_hold_by_fsync_but_not_by_close)
{
	int other;

	show_first_screen();
	other = dut_open(&dut, O_WRONLY);
	dut_print(dut.fd, "\fCPU 42%\n");
	close(other);
	sleep_ns(MS);
	EXPECT_STREQ("CPU 41%|RAM 12%|Net up|Disk ok", dut_glass(&dut));

	dut_sync(dut_open(&dut, O_RDONLY));
	EXPECT_STREQ("CPU 42%|||", dut_glass(&dut));
}

TEST(constant_redraws_are_shown_without_flicker)
{
	char first[32];
	unsigned int i;

	show_first_screen();
	for (i = 2; i <= 9; i++) {
		sprintf(first, "\fCPU 4%u%%\n", i);
		redraw_line_by_line(dut.fd, first);
	}
	EXPECT_STREQ("CPU 48%|RAM 12%|Net up|Disk ok", dut_glass(&dut));
	EXPECT_EQ(7, controller->record.done[DO_WRITE_RAM]);
}

TEST(a_refresh_does_not_show_half_of_a_redraw)
{
	unsigned int i;

	show_first_screen();
	dut_set(&dut, "refresh_ms", "7");
	for (i = 0; i < 20; i++) {
		redraw_line_by_line(dut.fd, "\fCPU 41%\n");
		dut_sync(dut.fd);
	}
	dut_look(&dut);
	EXPECT_GT(controller->record.done[DO_HOME], 0);
	EXPECT_EQ(0, controller->record.cells_changed);
}

TEST_HARNESS_MAIN
