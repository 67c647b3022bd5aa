// SPDX-License-Identifier: GPL-2.0-only
/*
 * write() and fsync(): what is sent, when it is sent, and what callers are told.
 */
#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>

#include <sys/uio.h>
#include <time.h>

#include "kselftest_harness.h"

#include "bed.h"
#include "system.h"

static struct bed bed;
static const struct chip *const chip = &bed.seen.board.chips[0];

static void start(const char *node)
{
	bed_start(&bed, node);
	bed_set(&bed, "refresh_ms", "0");
}

TEST(plain_controls)
{
	start("16x2");
	bed_show(&bed, "abc\b\bX\tt\rY\nnext");
	EXPECT_STREQ("YXc     t|next", bed_glass(&bed));
	bed_show(&bed, "\n");
	EXPECT_STREQ("YXc     t|next", bed_glass(&bed));
	bed_show(&bed, "third\n");
	EXPECT_STREQ("next|third", bed_glass(&bed));
	bed_show(&bed, "\f");
	EXPECT_STREQ("|", bed_glass(&bed));
}

/* Field case 2. */
TEST(full_row_then_newline)
{
	start("20x2");
	bed_show(&bed, "01234567890123456789\nabc");
	EXPECT_STREQ("01234567890123456789|abc", bed_glass(&bed));

	bed_show(&bed, "\f");
	bed_show(&bed, "01234567890123456789");
	bed_show(&bed, "\n");
	bed_show(&bed, "abc");
	EXPECT_STREQ("01234567890123456789|abc", bed_glass(&bed));
}

/* Field case 3. */
TEST(long_text_continues_on_the_second_row)
{
	start("20x4");
	bed_show(&bed, "abcdefghijklmnopqrstuvwxyz12");
	EXPECT_STREQ("abcdefghijklmnopqrst|uvwxyz12||", bed_glass(&bed));
}

/* Field case 11. */
TEST(clear_and_text_a_thousand_times)
{
	char text[32], rows[32];
	unsigned int i;

	start("16x2");
	bed_mark(&bed);
	for (i = 0; i < 1000; i++) {
		sprintf(text, "\f%s %u", i % 2 ? "Odd" : "Even", i);
		sprintf(rows, "%s|", text + 1);
		bed_show(&bed, text);
		ASSERT_STREQ(rows, bed_glass(&bed));
	}
	EXPECT_EQ(0, chip->record.done[DO_CLEAR]);
}

TEST(only_what_differs_is_sent)
{
	start("20x4");
	bed_show(&bed, "\fone\ntwo 1234\nthree\nfour");
	bed_mark(&bed);
	bed_show(&bed, "\fone\ntwo 1294\nthree\nfour");
	EXPECT_STREQ("one|two 1294|three|four", bed_glass(&bed));
	ASSERT_EQ(2, chip->record.logged);
	EXPECT_EQ(0x80 | 0x46, chip->record.log[0]);
	EXPECT_EQ(CHIP_LOG_RAM | '9', chip->record.log[1]);

	bed_mark(&bed);
	bed_show(&bed, "\fone\ntwo 1294\nthree\nfour");
	bed_look(&bed);
	EXPECT_EQ(0, bed.seen.calls);
}

TEST(the_glass_follows_without_fsync)
{
	start("16x2");
	bed_print(bed.fd, "unsynced");
	EXPECT_STREQ("unsynced|", bed_await(&bed, "unsynced|"));
}

TEST(o_sync_waits)
{
	int fd;

	start("20x4-backpack");
	fd = bed_open(&bed, O_WRONLY | O_SYNC);
	bed_print(fd, "\fat once\n");
	EXPECT_STREQ("at once|||", bed_glass(&bed));
}

TEST(fast_writers_are_coalesced)
{
	char text[32];
	unsigned int i;

	start("20x4-backpack");
	bed_mark(&bed);
	for (i = 0; i <= 2000; i++) {
		sprintf(text, "\f%u", i);
		bed_print(bed.fd, text);
	}
	bed_sync(bed.fd);
	EXPECT_STREQ("2000|||", bed_glass(&bed));
	EXPECT_LT(chip->record.done[DO_WRITE_RAM], 2000);
}

TEST(state_outlives_a_close)
{
	start("16x2");
	bed_print(bed.fd, "one ");
	close(bed.fd);
	bed.fd = bed_open(&bed, O_WRONLY | O_APPEND | O_TRUNC);
	/* As fopen() and Python do to append. */
	EXPECT_EQ(0, lseek(bed.fd, 0, SEEK_END));
	bed_show(&bed, "two");
	EXPECT_STREQ("one two|", bed_glass(&bed));
}

TEST(writev_and_splice)
{
	struct iovec parts[] = { { "\033[2", 3 }, { ";3Hv", 4 } };
	int pipes[2];

	start("16x2");
	ASSERT_EQ(7, writev(bed.fd, parts, 2));
	ASSERT_EQ(0, pipe(pipes));
	bed_print(pipes[1], "pipe");
	ASSERT_EQ(4, splice(pipes[0], NULL, bed.fd, NULL, 4, 0));
	EXPECT_EQ(0, write(bed.fd, "", 0));
	bed_sync(bed.fd);
	EXPECT_STREQ("|  vpipe", bed_glass(&bed));
}

TEST(bad_pointer_halfway)
{
	size_t page = getpagesize();
	char *memory = mmap(NULL, 3 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
			    -1, 0);
	char *hole = memory + 2 * page;

	start("16x2");
	memset(memory, '\r', 2 * page);
	memcpy(hole - 8, "\fso far.", 8);
	ASSERT_EQ(0, mprotect(hole, page, PROT_NONE));

	EXPECT_EQ(8, write(bed.fd, hole - 8, 100));
	EXPECT_EQ(page + 16, write(bed.fd, hole - page - 16, 2 * page));
	EXPECT_EQ(-1, write(bed.fd, hole, 1));
	EXPECT_EQ(EFAULT, errno);
	bed_sync(bed.fd);
	EXPECT_STREQ("so far.|", bed_glass(&bed));
}

static void ignore(int signal)
{
}

TEST(signals_shorten_no_wait)
{
	struct sigevent event = { .sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGUSR1 };
	struct itimerspec often = { { 0, 500 * US }, { 0, 500 * US } };
	struct sigaction action = { .sa_handler = ignore };
	unsigned int i;
	timer_t timer;

	ASSERT_EQ(0, sigaction(SIGUSR1, &action, NULL));
	ASSERT_EQ(0, timer_create(CLOCK_MONOTONIC, &event, &timer));
	ASSERT_EQ(0, timer_settime(timer, 0, &often, NULL));

	/* The probe and its long waits are under fire too. */
	bed_start(&bed, "20x4");
	bed_set(&bed, "refresh_ms", "20");
	for (i = 0; i < 20; i++) {
		bed_show(&bed, "\faaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa");
		bed_show(&bed, "\fbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb");
	}
	bed_stop(&bed);
	EXPECT_STREQ("bbbbbbbbbbbbbbbbbbbb|bbbbbbbbbbbbbbbbbbbb||", bed_glass(&bed));
}

/* Each write fills the screen with one letter many times over, and ends in mid-screen. */
static void write_letters(char letter)
{
	char block[4096];
	int fd = bed_open(&bed, O_WRONLY);

	memset(block, letter, sizeof(block));
	block[0] = '\f';
	for (;;) {
		bed_write(fd, block, sizeof(block));
		sleep_ns(letter * 10 * US);
	}
}

TEST(writes_never_interleave)
{
	pid_t writers[6];
	unsigned int i, j, switches = 0;
	char text[128], last = 0;

	start("20x4");
	for (i = 0; i < ARRAY_SIZE(writers); i++) {
		writers[i] = fork();
		if (!writers[i])
			write_letters('a' + i);
	}

	for (i = 0; i < 100 || (switches < 10 && i < 10000); i++) {
		sleep_ns(MS);
		ASSERT_EQ(84, pread(bed.fd, text, sizeof(text), 0));
		switches += text[0] != last;
		last = text[0];
		/* 4095 letters leave 15 on the last row. */
		for (j = 0; j < 84; j++)
			ASSERT_EQ(j % 21 == 20 ? '\n' : j < 78 ? last : ' ', text[j]);
	}
	EXPECT_GE(switches, 10);

	for (i = 0; i < ARRAY_SIZE(writers); i++) {
		kill(writers[i], SIGKILL);
		waitpid(writers[i], NULL, 0);
	}
	bed_sync(bed.fd);
	ASSERT_EQ(84, pread(bed.fd, text, sizeof(text), 0));
	text[20] = '|';
	text[41] = '|';
	text[62] = '|';
	text[78] = '\0';
	EXPECT_STREQ(text, bed_glass(&bed));
}

TEST(no_write_is_shown_half_applied)
{
	char block[4096];
	unsigned int i;

	start("16x2");
	memset(block, 'x', sizeof(block));
	memcpy(block + sizeof(block) - 5, "\fdone", 5);
	bed_show(&bed, "done");
	bed_set(&bed, "refresh_ms", "1");
	bed_mark(&bed);
	for (i = 0; i < 200; i++)
		bed_write(bed.fd, block, sizeof(block));
	bed_set(&bed, "refresh_ms", "0");
	bed_sync(bed.fd);
	EXPECT_STREQ("done|", bed_await(&bed, "done|"));
	EXPECT_EQ(0, chip->record.cells_changed);
}

TEST_HARNESS_MAIN
