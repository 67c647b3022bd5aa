// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests write() and fsync() on /dev/lcdN: what the driver sends to the display, when it
 * sends it, and what the caller is told.
 */
#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/uio.h>
#include <time.h>

#include "kselftest_harness.h"

#include "dut.h"
#include "system.h"

static struct dut dut;
static const struct controller *const controller = &dut.seen.board.controllers[0];

/* The periodic refresh is turned off, because it would add to the counts of instructions. */
static void start_without_refresh(const char *node)
{
	dut_start(&dut, node);
	dut_set(&dut, "refresh_ms", "0");
}

TEST(control_characters_move_the_cursor_and_scroll)
{
	start_without_refresh("16x2");
	dut_show(&dut, "abc\b\bX\tt\rY\nnext");
	EXPECT_STREQ("YXc     t|next", dut_glass(&dut));
	/* A newline on the last row leaves the scroll pending until more text comes. */
	dut_show(&dut, "\n");
	EXPECT_STREQ("YXc     t|next", dut_glass(&dut));
	dut_show(&dut, "third\n");
	EXPECT_STREQ("next|third", dut_glass(&dut));
	dut_show(&dut, "\f");
	EXPECT_STREQ("|", dut_glass(&dut));
}

/* Filling a row and then writing a newline must move down one row, and not two. */
TEST(a_newline_after_a_full_row_leaves_no_blank_row)
{
	start_without_refresh("20x2");
	dut_show(&dut, "01234567890123456789\nabc");
	EXPECT_STREQ("01234567890123456789|abc", dut_glass(&dut));

	dut_show(&dut, "\f");
	dut_show(&dut, "01234567890123456789");
	dut_show(&dut, "\n");
	dut_show(&dut, "abc");
	EXPECT_STREQ("01234567890123456789|abc", dut_glass(&dut));
}

/* In the controller's memory, the first row of a 20x4 display is followed by the third. */
TEST(long_text_continues_on_the_second_row)
{
	start_without_refresh("20x4");
	dut_show(&dut, "abcdefghijklmnopqrstuvwxyz12");
	EXPECT_STREQ("abcdefghijklmnopqrst|uvwxyz12||", dut_glass(&dut));
}

/*
 * The controller's clear instruction is slow, and text that follows too soon is lost. The
 * driver avoids that by overwriting the cells instead.
 */
TEST(text_straight_after_a_clear_is_never_lost)
{
	char text[32], rows[32];
	unsigned int i;

	start_without_refresh("16x2");
	dut_mark(&dut);
	for (i = 0; i < 1000; i++) {
		sprintf(text, "\f%s %u", i % 2 ? "Odd" : "Even", i);
		sprintf(rows, "%s|", text + 1);
		dut_show(&dut, text);
		ASSERT_STREQ(rows, dut_glass(&dut));
	}
	EXPECT_EQ(0, controller->record.done[DO_CLEAR]);
}

TEST(only_what_differs_is_sent)
{
	start_without_refresh("20x4");
	dut_show(&dut, "\fone\ntwo 1234\nthree\nfour");
	dut_mark(&dut);
	dut_show(&dut, "\fone\ntwo 1294\nthree\nfour");
	EXPECT_STREQ("one|two 1294|three|four", dut_glass(&dut));
	/* The driver sets the address (0x80) to row 1, column 6 (0x46), and writes the digit. */
	ASSERT_EQ(2, controller->record.logged);
	EXPECT_EQ(0x80 | 0x46, controller->record.log[0]);
	EXPECT_EQ(CONTROLLER_LOG_RAM | '9', controller->record.log[1]);

	dut_mark(&dut);
	dut_show(&dut, "\fone\ntwo 1294\nthree\nfour");
	dut_look(&dut);
	EXPECT_EQ(0, dut.seen.calls);
}

TEST(text_appears_without_fsync)
{
	start_without_refresh("16x2");
	dut_print(dut.fd, "unsynced");
	EXPECT_STREQ("unsynced|", dut_await(&dut, "unsynced|"));
}

TEST(a_write_with_o_sync_waits_for_the_display)
{
	int fd;

	start_without_refresh("20x4-backpack");
	fd = dut_open(&dut, O_WRONLY | O_SYNC);
	dut_print(fd, "\fat once\n");
	EXPECT_STREQ("at once|||", dut_glass(&dut));
}

TEST(fast_writers_are_coalesced)
{
	char text[32];
	unsigned int i;

	start_without_refresh("20x4-backpack");
	dut_mark(&dut);
	for (i = 0; i <= 2000; i++) {
		sprintf(text, "\f%u", i);
		dut_print(dut.fd, text);
	}
	dut_sync(dut.fd);
	EXPECT_STREQ("2000|||", dut_glass(&dut));
	EXPECT_LT(controller->record.done[DO_WRITE_RAM], 2000);
}

TEST(text_and_cursor_survive_a_close)
{
	start_without_refresh("16x2");
	dut_print(dut.fd, "one ");
	close(dut.fd);
	dut.fd = dut_open(&dut, O_WRONLY | O_APPEND | O_TRUNC);
	/* fopen() and Python seek to the end when they open a file for appending. */
	EXPECT_EQ(0, lseek(dut.fd, 0, SEEK_END));
	dut_show(&dut, "two");
	EXPECT_STREQ("one two|", dut_glass(&dut));
}

TEST(writev_and_splice_work)
{
	struct iovec parts[] = { { "\033[2", 3 }, { ";3Hv", 4 } };
	int pipes[2];

	start_without_refresh("16x2");
	ASSERT_EQ(7, writev(dut.fd, parts, 2));
	ASSERT_EQ(0, pipe(pipes));
	dut_print(pipes[1], "pipe");
	ASSERT_EQ(4, splice(pipes[0], NULL, dut.fd, NULL, 4, 0));
	EXPECT_EQ(0, write(dut.fd, "", 0));
	dut_sync(dut.fd);
	EXPECT_STREQ("|  vpipe", dut_glass(&dut));
}

TEST(a_bad_pointer_halfway_gives_a_short_write)
{
	size_t page = getpagesize();
	char *memory = mmap(NULL, 3 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
			    -1, 0);
	char *unreadable = memory + 2 * page;

	start_without_refresh("16x2");
	memset(memory, '\r', 2 * page);
	memcpy(unreadable - 8, "\fso far.", 8);
	ASSERT_EQ(0, mprotect(unreadable, page, PROT_NONE));

	EXPECT_EQ(8, write(dut.fd, unreadable - 8, 100));
	EXPECT_EQ(page + 16, write(dut.fd, unreadable - page - 16, 2 * page));
	EXPECT_EQ(-1, write(dut.fd, unreadable, 1));
	EXPECT_EQ(EFAULT, errno);
	dut_sync(dut.fd);
	EXPECT_STREQ("so far.|", dut_glass(&dut));
}

static void ignore_signal(int signal)
{
}

TEST(signals_shorten_no_delay)
{
	struct sigevent event = { .sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGUSR1 };
	struct itimerspec often = { { 0, 500 * US }, { 0, 500 * US } };
	struct sigaction action = { .sa_handler = ignore_signal };
	unsigned int i;
	timer_t timer;

	ASSERT_EQ(0, sigaction(SIGUSR1, &action, NULL));
	ASSERT_EQ(0, timer_create(CLOCK_MONOTONIC, &event, &timer));
	ASSERT_EQ(0, timer_settime(timer, 0, &often, NULL));

	/* The signals also arrive during the probe, which has the longest delays. */
	dut_start(&dut, "20x4");
	dut_set(&dut, "refresh_ms", "20");
	for (i = 0; i < 20; i++) {
		dut_show(&dut, "\faaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa");
		dut_show(&dut, "\fbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb");
	}
	dut_stop(&dut);
	EXPECT_STREQ("bbbbbbbbbbbbbbbbbbbb|bbbbbbbbbbbbbbbbbbbb||", dut_glass(&dut));
}

/*
 * Write blocks of one letter for ever. Each block fills the screen many times over, and
 * ends partway along the last row.
 */
static void write_letters(char letter)
{
	char block[4096];
	int fd = dut_open(&dut, O_WRONLY);

	memset(block, letter, sizeof(block));
	block[0] = '\f';
	for (;;) {
		dut_write(fd, block, sizeof(block));
		sleep_ns(letter * 10 * US);
	}
}

TEST(writes_never_interleave)
{
	pid_t writers[6];
	unsigned int i, j, switches = 0;
	char text[128], last = 0;

	start_without_refresh("20x4");
	for (i = 0; i < ARRAY_SIZE(writers); i++) {
		writers[i] = fork();
		if (!writers[i])
			write_letters('a' + i);
	}

	/* Read at least 100 times, and until the writers have changed places ten times. */
	for (i = 0; i < 100 || (switches < 10 && i < 10000); i++) {
		sleep_ns(MS);
		ASSERT_EQ(84, pread(dut.fd, text, sizeof(text), 0));
		if (text[0] != last)
			switches++;
		last = text[0];
		/*
		 * A read gives four rows of 20 cells and a newline. The 4095 letters of a
		 * block leave 15 on the last row, so the spaces begin at offset 78.
		 */
		for (j = 0; j < 84; j++)
			ASSERT_EQ(j % 21 == 20 ? '\n' : j < 78 ? last : ' ', text[j]);
	}
	EXPECT_GE(switches, 10);

	for (i = 0; i < ARRAY_SIZE(writers); i++) {
		kill(writers[i], SIGKILL);
		waitpid(writers[i], NULL, 0);
	}
	dut_sync(dut.fd);
	ASSERT_EQ(84, pread(dut.fd, text, sizeof(text), 0));
	/* Put the text that was read into the form that dut_glass() returns. */
	text[20] = '|';
	text[41] = '|';
	text[62] = '|';
	text[78] = '\0';
	EXPECT_STREQ(text, dut_glass(&dut));
}

/* Each write fills the screen with 'x' and then puts back "done", so no cell may change. */
TEST(no_write_is_shown_half_applied)
{
	char block[4096];
	unsigned int i;

	start_without_refresh("16x2");
	memset(block, 'x', sizeof(block));
	memcpy(block + sizeof(block) - 5, "\fdone", 5);
	dut_show(&dut, "done");
	dut_set(&dut, "refresh_ms", "1");
	dut_mark(&dut);
	for (i = 0; i < 200; i++)
		dut_write(dut.fd, block, sizeof(block));
	dut_set(&dut, "refresh_ms", "0");
	dut_sync(dut.fd);
	EXPECT_STREQ("done|", dut_await(&dut, "done|"));
	EXPECT_EQ(0, controller->record.cells_changed);
}

TEST_HARNESS_MAIN
