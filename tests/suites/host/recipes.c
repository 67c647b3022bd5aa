// SPDX-License-Identifier: GPL-2.0-only
/*
 * This program runs the manual's recipes and examples in the guest (the emulated machine),
 * and judges the simulated display. recipes.sh has cut them out of their pages into
 * /recipes/, and Debian's systemd and udev are running. The user "member" is in the group
 * video, and the user "other" is not.
 */
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>

#include "kselftest_harness.h"

#include "command.h"

#define LED	"/sys/class/leds/lcd0::backlight"
#define EXAMPLES "/usr/local/share/st7066/examples"
/* The ROM's code for the degree sign is also a Japanese mark, and the model names it so. */
#define DEGREE	"\uff9f"
/* The status screen's first row has the host's name, cut to fit, and the load. */
#define STATUS	"kitchen-rad 1.25|"

static struct dut dut;

static void plug_in(const char *node)
{
	dut_start(&dut, node);
	sh("udevadm settle");
}

static bool is_lit(void)
{
	dut_sync(dut.fd);
	return dut_look(&dut)->backlight;
}

/* Run a recipe as a user would: in bash, in the home folder, and not as root. */
static int run_recipe(const char *name)
{
	return sh("su member -c 'cd; bash -e /recipes/%s'", name);
}

/* Start a recipe that does not end by itself. stop_recipe() ends it. */
static pid_t start_recipe(const char *name)
{
	char line[128];

	snprintf(line, sizeof(line), "setsid su member -c 'cd; bash -e /recipes/%s'", name);
	return sh_start(line);
}

/* setsid has given the recipe's processes a group of their own, so this ends them all. */
static void stop_recipe(pid_t pid)
{
	kill(-pid, SIGTERM);
	sh_wait(pid);
}

/* The display is connected late, is removed, and is connected again. */
TEST(the_status_screen_waits_for_its_display)
{
	pid_t pid;

	dut_unbind_all();
	ASSERT_EQ(0, sh("echo 1.25 0 0 >/run/load && mount --bind /run/load /proc/loadavg"));
	pid = sh_start("sh -e /recipes/status");
	while (sh("systemctl list-jobs | grep 'lcd-status.service.*waiting'"))
		sleep_ns(1000 * MS);
	EXPECT_FALSE(file_exists("/dev/lcd0"));

	plug_in("16x2");
	EXPECT_SOON(STATUS "no network");
	EXPECT_EQ(0, sh_wait(pid));
	EXPECT_EQ(0, sh("stat -c %%u /proc/$(systemctl show -P MainPID lcd-status)"));
	EXPECT_LT(0, atoi(command.out));

	ASSERT_EQ(0, sh("ip address add 192.0.2.123/32 dev dummy0 && ip link set dummy0 up"));
	dut_stop(&dut);
	while (!sh("systemctl is-active lcd-status"))
		sleep_ns(1000 * MS);
	EXPECT_FALSE(file_exists("/dev/lcd0"));

	/* As at a boot, nothing but the device starts it now. */
	plug_in("16x2");
	EXPECT_SOON(STATUS "192.0.2.123");

	/* A script that is killed cannot clear the display, so the service must. */
	EXPECT_EQ(0, sh("systemctl kill --signal=KILL lcd-status"));
	EXPECT_SOON("|");
	EXPECT_SOON(STATUS "192.0.2.123");

	EXPECT_EQ(0, sh("sh -e /recipes/status-off"));
	EXPECT_NE(0, sh("systemctl is-active lcd-status"));
	EXPECT_STREQ("|", dut_glass(&dut));
}

TEST(python_shows_each_frame_when_it_is_printed)
{
	pid_t pid;

	plug_in("16x2");
	pid = sh_start("su member -c 'sh -e /recipes/python'");
	EXPECT_SOON("Tea in 3 s|");
	EXPECT_STREQ("40", get_file(LED "/brightness"));
	EXPECT_SOON("Tea in 2 s|");
	EXPECT_SOON("Tea in 1 s|");
	EXPECT_SOON("\uf001 Tea is ready|");
	EXPECT_STREQ("04 0e 0e 0e 1f 00 04 00", cell_dots(&dut, 0, 0));
	EXPECT_STREQ("255", get_file(LED "/brightness"));
	EXPECT_EQ(0, sh_wait(pid));
	EXPECT_STREQ("", command.err);

	dut_stop(&dut);
	EXPECT_EQ(1, sh(EXAMPLES "/countdown.py"));
	EXPECT_HAS(command.err, "No such file or directory: '/dev/lcd0'");
	EXPECT_FALSE(file_exists("/dev/lcd0"));
}

/* Each line is far too short to fill a buffer, so it shows only if the buffer is bypassed. */
TEST(pipes_pass_each_line_on_at_once)
{
	pid_t pid;

	plug_in("16x2");
	pid = start_recipe("grep");
	while (!file_exists("/tmp/app.log"))
		sleep_ns(10 * MS);
	ASSERT_EQ(0, put_file("all is well\nERROR 42\n", "/tmp/app.log"));
	EXPECT_SOON("ERROR 42|");
	stop_recipe(pid);

	ASSERT_EQ(0, sh("lcdctl clear; echo 'This line is far too long' >/tmp/app.log"));
	pid = start_recipe("stdbuf");
	EXPECT_SOON("This line is far|");
	stop_recipe(pid);
}

TEST(two_writers_keep_to_their_rows)
{
	plug_in("16x2");
	EXPECT_EQ(0, run_recipe("writers"));
	EXPECT_SOON("First: 200|Second: 200");
}

TEST(long_text_is_wrapped_marked_or_paged)
{
	pid_t pid;

	plug_in("16x2");
	EXPECT_EQ(0, run_recipe("wrap"));
	EXPECT_SOON("Washing machine|has finished");
	EXPECT_EQ(0, run_recipe("ellipsis"));
	EXPECT_SOON("IP 192.168.100.\uf007|");
	EXPECT_STREQ("00 00 00 00 00 00 15 00", cell_dots(&dut, 0, 15));

	pid = start_recipe("pages");
	EXPECT_SOON("Inside  21" DEGREE "C|Outside  4" DEGREE "C");
	EXPECT_SOON("Wind  12 km/h|Rain   0 mm");
	stop_recipe(pid);
}

/* The named pipe /tmp/keys takes the place of the keyboard. */
TEST(script_shows_a_shell)
{
	FILE *keys;
	pid_t pid;

	plug_in("16x2");
	ASSERT_EQ(0, mkfifo("/tmp/keys", 0600));
	pid = sh_start("su member -c 'bash -e /recipes/shell' </tmp/keys");
	keys = fopen("/tmp/keys", "w");
	ASSERT_NE(NULL, keys);
	setbuf(keys, NULL);

	EXPECT_SOON("$|");
	fputs("expr 6 + 36", keys);
	EXPECT_SOON("$ expr 6 + 36|");
	fputs("\n", keys);
	EXPECT_SOON("42|$");
	fputs("exit\n", keys);
	EXPECT_EQ(0, sh_wait(pid));
	fclose(keys);
}

TEST(the_examples_in_the_readme_work)
{
	plug_in("16x2");
	EXPECT_EQ(0, run_recipe("readme-printf"));
	EXPECT_SOON("Kitchen   21.5" DEGREE "C|Door is closed");
	EXPECT_EQ(0, run_recipe("readme-escapes"));
	EXPECT_SOON("Kitchen   21.5" DEGREE "C|Door is open");
	EXPECT_HAS(command.out, "Door is open");
	EXPECT_EQ(0, run_recipe("readme-lcdctl"));
	EXPECT_HAS(dut_glass(&dut), "Washing machine|█████████");

	/* Longer values must not push the first row off the display. */
	EXPECT_EQ(0, sh("sed 's/Kitchen/Conservatory/; s/closed/closed and locked/' %s | bash",
			"/recipes/readme-printf"));
	EXPECT_SOON("Conservat 21.5" DEGREE "C|Door is closed a");
}

TEST(the_examples_on_the_terminal_page_work)
{
	plug_in("16x2");
	EXPECT_EQ(0, run_recipe("position"));
	EXPECT_SOON("|    Hello");
	EXPECT_EQ(0, run_recipe("full-row"));
	EXPECT_SOON("|Backup completed");
	EXPECT_EQ(0, run_recipe("backlight-off"));
	EXPECT_FALSE(is_lit());
	EXPECT_EQ(0, run_recipe("heart"));
	EXPECT_SOON("I \uf001 Linux|");
	EXPECT_STREQ("00 0a 1f 1f 0e 04 00 00", cell_dots(&dut, 0, 2));
	EXPECT_EQ(0, run_recipe("save-and-restore"));
	dut_sync(dut.fd);
	EXPECT_STREQ("I \uf001 Linux|", dut_glass(&dut));
}

/* Run the Python code that the table in docs/migrating.md gives in place of an RPLCD call. */
static int instead_of(const char *rplcd_call)
{
	int status;

	setenv("CALL", rplcd_call, 1);
	status = sh("code=$(grep -F \"$CALL\" /recipes/rplcd-table) && %s",
		    "printf '%s\\n' \"$code\" | cut -f 2 | cat /recipes/rplcd.py - | python3");
	dut_sync(dut.fd);
	return status;
}

TEST(the_table_for_rplcd_moves_the_cursor)
{
	plug_in("20x4");
	EXPECT_EQ(0, instead_of("lcd.cursor_mode = \"line\""));
	EXPECT_EQ(0, instead_of("lcd.cursor_pos = (1, 4)"));
	EXPECT_STREQ("1,4", dut_cursor(&dut));
	EXPECT_EQ(0, instead_of("lcd.lf()"));
	EXPECT_STREQ("2,4", dut_cursor(&dut));
	EXPECT_EQ(0, instead_of("lcd.cr()"));
	EXPECT_STREQ("2,0", dut_cursor(&dut));
	EXPECT_EQ(0, instead_of("lcd.crlf()"));
	EXPECT_STREQ("3,0", dut_cursor(&dut));
	EXPECT_EQ(0, instead_of("lcd.home()"));
	EXPECT_STREQ("0,0", dut_cursor(&dut));
	EXPECT_FALSE(dut_look(&dut)->controllers[0].blink);
	EXPECT_EQ(0, instead_of("lcd.cursor_mode = \"blink\""));
	EXPECT_TRUE(dut_look(&dut)->controllers[0].blink);
	EXPECT_EQ(0, instead_of("lcd.cursor_mode = \"hide\""));
	EXPECT_STREQ("none", dut_cursor(&dut));
}

TEST(the_table_for_rplcd_shows_text)
{
	plug_in("16x2");
	EXPECT_EQ(0, instead_of("lcd.write_string(\"Hello\")"));
	EXPECT_EQ(0, instead_of("lcd.write_string(chr(223))"));
	EXPECT_EQ(0, instead_of("lcd.write(0xF7)"));
	EXPECT_EQ(0, instead_of("lcd.create_char(0, (0, 10, 31, 31, 14, 4, 0, 0))"));
	EXPECT_EQ(0, instead_of("lcd.write_string(\"\\x00\")"));
	EXPECT_STREQ("Hello" DEGREE "π\uf000|", dut_glass(&dut));
	EXPECT_STREQ("00 0a 1f 1f 0e 04 00 00", cell_dots(&dut, 0, 7));

	EXPECT_EQ(0, sh("cd /recipes; echo '%s' | cat rplcd.py create-char.py - | python3",
			"create_char(0, (1, 2, 4, 8, 16, 31, 0, 0))"));
	dut_sync(dut.fd);
	EXPECT_STREQ("01 02 04 08 10 1f 00 00", cell_dots(&dut, 0, 7));

	EXPECT_EQ(0, instead_of("lcd.clear()"));
	EXPECT_EQ(0, instead_of("lcd.auto_linebreaks = False"));
	dut_show(&dut, "0123456789abcdeff");
	EXPECT_STREQ("0123456789abcdef|", dut_glass(&dut));

	EXPECT_EQ(0, instead_of("lcd.backlight_enabled = False"));
	EXPECT_FALSE(is_lit());
	EXPECT_EQ(0, instead_of("lcd.backlight_enabled = True"));
	EXPECT_TRUE(is_lit());
}

TEST(titles_come_through_the_named_pipe)
{
	plug_in("16x2");
	ASSERT_EQ(0, sh("su member -c 'set -e; . /recipes/titles; echo $!'"));
	EXPECT_SOON("| Clair de lune");
	EXPECT_EQ(0, put_file("The Girl with the Flaxen Hair\n", "/tmp/titles"));
	EXPECT_SOON("|Girl with the Fl");
	ASSERT_LT(1, atoi(command.out));
	EXPECT_EQ(0, kill(atoi(command.out), SIGTERM));
}

TEST(only_video_may_set_the_backlight_and_its_triggers)
{
	static const char *const nodes[] = { "16x2", "16x2-pcf8574" };

	for (unsigned int i = 0; i < ARRAY_SIZE(nodes); i++) {
		plug_in(nodes[i]);
		EXPECT_EQ(0, sh("systemctl start dev-lcd0.device"));
		EXPECT_EQ(0, sh("su member -c 'printf mine >/dev/lcd0'"));
		EXPECT_EQ(0, sh("su member -c 'echo 0 >" LED "/brightness'"));
		EXPECT_FALSE(is_lit());
		EXPECT_HAS(dut_glass(&dut), "mine|");
		EXPECT_EQ(0, sh("su member -c 'echo timer >" LED "/trigger' && udevadm settle"));
		EXPECT_EQ(0, sh("su member -c 'echo 123 >" LED "/delay_on'"));
		EXPECT_STREQ("123", get_file(LED "/delay_on"));

		EXPECT_NE(0, sh("su other -c 'echo 1 >" LED "/brightness'"));
		EXPECT_HAS(command.err, "Permission denied");
		EXPECT_EQ(0, sh("cd " LED " && find . -type f -perm /022 | sort | xargs"));
		EXPECT_STREQ("./brightness ./delay_off ./delay_on ./trigger", command.out);
	}
}

/* host/recipes.sh takes the rule from docs/troubleshooting.md. */
TEST(a_rule_makes_refresh_ms_last)
{
	plug_in("16x2");
	EXPECT_STREQ("60000", dut_get(&dut, "refresh_ms"));
}

/* The harness gives a test 30 seconds unless it has a fixture. */
FIXTURE(backlight) {
};

FIXTURE_SETUP(backlight)
{
}

FIXTURE_TEARDOWN(backlight)
{
}

TEST_F_TIMEOUT(backlight, the_backlight_goes_out_30_seconds_after_the_last_key, 120)
{
	plug_in("16x2");
	ASSERT_EQ(0, sh("su member -c '. /recipes/time-out'"))
		TH_LOG("%s", command.err);
	sleep_ns(20000 * MS);
	EXPECT_TRUE(is_lit());

	EXPECT_EQ(0, sh("su member -c '. /recipes/time-out'"));
	sleep_ns(29000 * MS);
	EXPECT_TRUE(is_lit());
	/* The kernel rounds so long a timer up by as much as an eighth. */
	sleep_ns(5000 * MS);
	EXPECT_FALSE(is_lit());

	EXPECT_EQ(0, sh("su member -c '. /recipes/time-out'"));
	EXPECT_TRUE(is_lit());
	EXPECT_EQ(0, sh("su member -c 'lcdctl backlight off'"));
	EXPECT_HAS(get_file(LED "/trigger"), "[none]");
}

TEST_HARNESS_MAIN
