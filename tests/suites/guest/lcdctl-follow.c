// SPDX-License-Identifier: GPL-2.0-only
/*
 * These tests check "lcdctl marquee --follow". Most of them act as a music player
 * that writes titles into a pipe.
 *
 * "dut" is the simulated display under test. dut_glass() returns the text that it shows,
 * with | between the rows.
 */
#include <fcntl.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "kselftest_harness.h"

#include "command.h"

#define PIPE	"/tmp/titles"

static struct dut dut;
static int player_fd;
static pid_t pid;

/* Start lcdctl on an 8x2 display, and open the pipe that it reads as player_fd. */
static void start_marquee(const char *options)
{
	char line[128];

	dut_start(&dut, "8x2");
	dut_show(&dut, "old\nkept");
	mkfifo(PIPE, 0600);
	snprintf(line, sizeof(line), "lcdctl marquee --follow %s <" PIPE, options);
	pid = sh_start(line);
	player_fd = open(PIPE, O_WRONLY | O_CLOEXEC);
}

/* Returns the number that follows @key in the /proc/PID/status of lcdctl. */
static long process_status(const char *key)
{
	return atol(strstr(get_file("/proc/%d/status", pid), key) + strlen(key));
}

/* Each step takes a minute here, so the test fails if a new title waits for the next step. */
TEST(each_line_replaces_the_text_at_once)
{
	start_marquee("--align right --interval-ms 60000");
	dut_print(player_fd, "A long title\n");
	EXPECT_SOON("A long t|kept");
	dut_print(player_fd, "skipped\nshort\nhalf a K\xc3");
	EXPECT_SOON("   short|kept");
	dut_print(player_fd, "\rK\xc3");
	EXPECT_SOON("half a K|kept");
	dut_print(player_fd, "\xa4s\r");
	EXPECT_SOON("     Käs|kept");
	dut_print(player_fd, "\r\n");
	sleep_ns(50 * MS);
	EXPECT_STREQ("     Käs|kept", dut_glass(&dut));
	dut_print(player_fd, "\n");
	EXPECT_SOON("|kept");

	dut_print(player_fd, "\xef\xbb\xbfno end\xe4");
	close(player_fd);
	EXPECT_EQ(0, sh_wait(pid));
	EXPECT_STREQ(" no endä|kept", dut_glass(&dut));
}

TEST(text_that_fits_stands_still_and_takes_no_cpu)
{
	long switches;

	start_marquee("--interval-ms 1");
	dut_print(player_fd, "A long title\n12345678\n");
	EXPECT_SOON("12345678|kept");
	sleep_ns(100 * MS);
	switches = process_status("\nvoluntary_ctxt_switches:");
	sleep_ns(500 * MS);
	EXPECT_EQ(switches, process_status("\nvoluntary_ctxt_switches:"));
	EXPECT_HAS(get_file("/proc/%d/status", pid), "S (sleeping)");
	EXPECT_STREQ("12345678|kept", dut_glass(&dut));

	kill(pid, SIGTERM);
	EXPECT_EQ(-SIGTERM, sh_wait(pid));
}

TEST(a_long_title_keeps_scrolling_when_repeated_and_after_the_input_ends)
{
	uint64_t deadline = now_ns() + 10000 * MS;

	start_marquee("--interval-ms 60");
	while (strcmp(dut_glass(&dut), "ng title|kept") && now_ns() < deadline) {
		dut_print(player_fd, "A long title\n");
		sleep_ns(10 * MS);
	}
	EXPECT_STREQ("ng title|kept", dut.text);

	close(player_fd);
	EXPECT_SOON("le    A|kept");
	kill(pid, SIGINT);
	EXPECT_EQ(-SIGINT, sh_wait(pid));
	EXPECT_STREQ("A long t|kept", dut_glass(&dut));
}

TEST(each_title_has_its_count_of_rounds)
{
	start_marquee("--count 1 --interval-ms 30");
	dut_print(player_fd, "123456789\n");
	EXPECT_SOON("456789|kept");
	EXPECT_SOON("12345678|kept");
	sleep_ns(200 * MS);
	EXPECT_STREQ("12345678|kept", dut_glass(&dut));

	dut_print(player_fd, "abcdefghi\n");
	close(player_fd);
	EXPECT_SOON("defghi|kept");
	EXPECT_EQ(0, sh_wait(pid));
	EXPECT_STREQ("abcdefgh|kept", dut_glass(&dut));
}

TEST(each_new_title_pauses_at_its_start)
{
	uint64_t sent;

	start_marquee("--interval-ms 100");
	dut_print(player_fd, "123456789\n");
	EXPECT_SOON("3456789|kept");

	sent = now_ns();
	dut_print(player_fd, "abcdefghi\n");
	EXPECT_SOON("abcdefgh|kept");
	EXPECT_SOON("bcdefghi|kept");
	/* lcdctl counts in whole milliseconds, so the pause may be up to one short. */
	EXPECT_GE(now_ns() - sent, (5 * 100 - 1) * MS);
	kill(pid, SIGTERM);
	EXPECT_EQ(-SIGTERM, sh_wait(pid));
}

/* Wait after each byte until lcdctl has read it, so that every character is split. */
static void send_byte_by_byte(const char *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		int unread;

		dut_write(player_fd, bytes + i, 1);
		while (!ioctl(player_fd, FIONREAD, &unread) && unread)
			sleep_ns(MS);
	}
}

/* The bytes include NULs, so their count is taken from the size of the literal. */
#define STREAM_CASE(bytes, glass)	{ bytes, sizeof(bytes) - 1, glass }

TEST(utf16_and_utf32_are_decoded_from_a_file_and_from_a_slow_pipe)
{
	static const struct {
		const char *bytes;
		size_t count;
		const char *glass;
	} streams[] = {
		STREAM_CASE("\xff\xfex\0\r\0\n\0K\0\xe4\0s\0\r\0\n\0", "Käs|kept"),
		STREAM_CASE("\xfe\xff\0x\0\n\0K\0\xe4\0s\0\n", "Käs|kept"),
		STREAM_CASE("\xff\xfe\0\0K\0\0\0\xe4\0\0\0\n\0\0\0", "Kä|kept"),
		STREAM_CASE("\xff\xfe\x35\xd8\x00\xdcx\0\n\0", "Ax|kept"),
		/* The rest have no byte-order mark. */
		STREAM_CASE("K\0\xe4\0s\0\n\0", "Käs|kept"),
		STREAM_CASE("\0K\0\xe4\0s\0\n", "Käs|kept"),
		STREAM_CASE("\xb1\x03\xb2\x03\n\0", "αβ|kept"),
		STREAM_CASE("\xab\x30\xb9\x30\n\0", "ｶｽ|kept"),
		/* This is UTF-8, although its first two bytes are also a kana in UTF-16. */
		STREAM_CASE("A0\n", "A0|kept"),
		STREAM_CASE("eth0 up\n\0eth0 down\n\0eth0\n\0", "eth0|kept"),
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(streams); i++) {
		start_marquee("");
		send_byte_by_byte(streams[i].bytes, streams[i].count);
		EXPECT_SOON(streams[i].glass);
		close(player_fd);
		EXPECT_EQ(0, sh_wait(pid));
		EXPECT_STREQ(streams[i].glass, dut_glass(&dut));

		dut_show(&dut, "\fold\nkept");
		make_file("/tmp/text", streams[i].bytes, streams[i].count);
		EXPECT_EQ(0, sh("lcdctl marquee --follow --file /tmp/text"));
		EXPECT_STREQ(streams[i].glass, dut_glass(&dut));
	}
}

TEST(a_long_utf16_stream_keeps_its_encoding)
{
	start_marquee("");
	for (int i = 0; i < 1000; i++)
		dut_write(player_fd, "o\0n\0e\0\n\0", 8);
	EXPECT_SOON("one|kept");
	send_byte_by_byte("\xb1\x03\n\0", 4);
	EXPECT_SOON("α|kept");
	close(player_fd);
	EXPECT_EQ(0, sh_wait(pid));
}

TEST(an_odd_length_rules_out_utf16_when_the_input_ends)
{
	dut_start(&dut, "8x1");
	EXPECT_EQ(0, sh("printf 'a\\0b' | lcdctl marquee --follow"));
	EXPECT_STREQ("ab", dut_glass(&dut));
}

TEST(broken_utf16_is_reported_with_its_line)
{
	dut_start(&dut, "8x1");
	make_file("/tmp/text", "\xff\xfex\0\r\0\n\0\0\xd8y\0", 12);
	EXPECT_EQ(1, sh("lcdctl marquee --follow --file /tmp/text"));
	EXPECT_HAS(command.err, "/tmp/text: line 2: broken UTF-16");
	make_file("/tmp/text", "\xff\xfex\0y", 5);
	EXPECT_EQ(1, sh("lcdctl marquee --follow </tmp/text"));
	EXPECT_HAS(command.err, "standard input: line 1: broken UTF-16");
}

TEST(an_endless_line_is_shown_and_takes_no_more_memory)
{
	static char text[256 * 1024];
	long peak_kb;

	start_marquee("--interval-ms 60000");
	memset(text, 'x', sizeof(text));
	dut_write(player_fd, text, sizeof(text));
	EXPECT_SOON("xxxxxxxx|kept");
	peak_kb = process_status("VmPeak:");

	memset(text, 'y', sizeof(text));
	for (int i = 0; i < 6; i++)
		dut_write(player_fd, text, sizeof(text));
	EXPECT_STREQ("xxxxxxxx|kept", dut_glass(&dut));
	dut_print(player_fd, "\nnext\n");
	EXPECT_SOON("next|kept");
	EXPECT_GT(peak_kb + 256, process_status("VmPeak:"));
	close(player_fd);
	EXPECT_EQ(0, sh_wait(pid));
}

TEST(endless_input_does_not_delay_a_signal)
{
	dut_start(&dut, "8x1");
	pid = sh_start("lcdctl marquee --follow --file /dev/zero");
	while (!process_status("SigBlk:"))
		sleep_ns(MS);
	kill(pid, SIGTERM);
	EXPECT_EQ(-SIGTERM, sh_wait(pid));
}

TEST(following_continues_after_a_bus_error)
{
	dut_start(&dut, "16x2-pcf8574");
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
	EXPECT_EQ(1, sh("(echo one; sleep 1; echo two) | lcdctl marquee --follow"));
	EXPECT_EQ(1, count_lines(command.err, "will be shown when"));
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_PLUG);
	EXPECT_SOON("two|");
}

TEST(empty_or_unreadable_input_changes_nothing)
{
	dut_start(&dut, "8x1");
	dut_show(&dut, "kept");
	EXPECT_EQ(0, sh("lcdctl marquee --follow"));
	EXPECT_EQ(1, sh("lcdctl marquee --follow <&-"));
	EXPECT_HAS(command.err, "cannot read standard input");
	EXPECT_EQ(1, sh("lcdctl marquee --follow --file /tmp"));
	EXPECT_HAS(command.err, "Is a directory");
	EXPECT_STREQ("kept", dut_glass(&dut));
}

TEST_HARNESS_MAIN
