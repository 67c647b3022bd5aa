// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests the plug-in for LCDproc. This program runs in the guest that lcdproc.sh prepares.
 * It acts as a client of Debian's real LCDd, and judges the simulated display.
 */
#include <fcntl.h>
#include <linux/input.h>
#include <signal.h>
#include <st7066.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "kselftest_harness.h"

#include "lcdproc.h"

#define KEYS		"/tmp/keys"

static unsigned long server_writes(void)
{
	const char *line = strstr(get_file("/proc/%d/io", server), "syscw:");

	return strtoul(line + strlen("syscw:"), NULL, 10);
}

/* Return the backlight's brightness from 0 to 255, as the simulated PWM puts it out. */
static unsigned int pwm_level(void)
{
	struct lcdsim_pwm pwm;

	next_redraw();
	memcpy(&pwm, get_file("/sys/kernel/debug/lcdsim/pwm"), sizeof(pwm));
	return pwm.lit_ns / (pwm.period_ns / ST7066_BACKLIGHT_MAX);
}

TEST(clients_learn_the_size_of_the_display)
{
	start("40x4");
	EXPECT_HAS(lcdd_send(lcdd_connect(), "hello"), "wid 40 hgt 4 cellwid 5 cellhgt 8");
	EXPECT_HAS(lcdd_send(client, "info"), "st7066");
	lcdd_add_widget(client, "first", "string", "1 1 first");
	lcdd_add_widget(client, "last", "string", "37 4 {last and more}");
	EXPECT_REDRAW(L"first|||                                    last");
}

TEST(the_cursor_has_its_place_and_its_style)
{
	static const struct {
		const char *name, *place;
		bool underline, blink;
	} styles[] = {
		{ "block", "1,15", false, true }, { "under", "1,15", true, false },
		{ "on", "1,15", false, true }, { "off", "none", false, false },
	};
	unsigned int i;

	start("16x2");
	lcdd_send(client, "screen_set s -cursor_x 16");
	lcdd_send(client, "screen_set s -cursor_y 2");
	for (i = 0; i < ARRAY_SIZE(styles); i++) {
		lcdd_send(client, "screen_set s -cursor %s", styles[i].name);
		next_redraw();
		EXPECT_STREQ(styles[i].place, dut_cursor(&dut));
		EXPECT_EQ(styles[i].underline, dut.seen.board.controllers[0].cursor);
		EXPECT_EQ(styles[i].blink, dut.seen.board.controllers[0].blink);
	}
}

TEST(a_client_switches_a_backlight_that_keeps_its_brightness)
{
	dut_start(&dut, "16x2-dimmed");
	ASSERT_EQ(0, sh("lcdctl backlight 40"));
	start_server(LCDD_CONFIG);
	EXPECT_EQ(40, pwm_level());
	lcdd_send(client, "backlight off");
	EXPECT_EQ(0, pwm_level());
	lcdd_send(client, "backlight on");
	EXPECT_EQ(40, pwm_level());

	/* New text does not undo a brightness that the user has set meanwhile. */
	ASSERT_EQ(0, sh("lcdctl backlight 90"));
	lcdd_add_widget(client, "text", "string", "1 1 new");
	EXPECT_EQ(90, pwm_level());
}

static void press(int keys, uint16_t key, unsigned int times)
{
	const struct input_event event = { .type = EV_KEY, .code = key, .value = 1 };

	while (times--) {
		dut_write(keys, &event, sizeof(event));
		next_redraw();
	}
}

/* LCDd's own driver linux_input reads the keys, here from a FIFO. */
TEST(the_menu_sets_both_brightnesses)
{
	static const char key_settings[] =
		"[linux_input]\nDevice=" KEYS "\n"
		"[menu]\nMenuKey=Escape\nEnterKey=Enter\nUpKey=Up\nDownKey=Down\n";
	int keys;

	ASSERT_EQ(0, sh("mkfifo " KEYS "; sed '/^Driver=/a Driver=linux_input' " LCDD_CONFIG
			" >" OTHER_CONFIG));
	ASSERT_EQ(0, sh("printf '%s' >>" OTHER_CONFIG, key_settings));
	keys = open(KEYS, O_RDWR);
	dut_start(&dut, "16x2-dimmed");
	start_server(OTHER_CONFIG);

	/* Go to Options, st7066 and On Brightness. Each step there is 25 thousandths. */
	press(keys, KEY_ESC, 1);
	press(keys, KEY_ENTER, 1);
	press(keys, KEY_DOWN, 3);
	press(keys, KEY_ENTER, 2);
	press(keys, KEY_DOWN, 8);
	EXPECT_EQ(204, pwm_level());

	/* Go on to Off Brightness, and then leave the menu. */
	press(keys, KEY_ENTER, 1);
	press(keys, KEY_DOWN, 1);
	press(keys, KEY_ENTER, 1);
	press(keys, KEY_UP, 8);
	press(keys, KEY_ESC, 4);
	EXPECT_EQ(204, pwm_level());
	lcdd_send(client, "backlight off");
	EXPECT_EQ(51, pwm_level());
}

TEST(an_unchanged_screen_causes_no_write_and_no_bus_traffic)
{
	unsigned long writes;

	start("16x2-pcf8574");
	ASSERT_EQ(0, dut_set(&dut, "refresh_ms", "0"));
	lcdd_add_widget(client, "text", "string", "1 1 café");
	lcdd_add_widget(client, "bar", "hbar", "1 2 7");
	EXPECT_REDRAW(L"café|█▍");

	dut_mark(&dut);
	writes = server_writes();
	sleep_ns(16 * REDRAW_NS);
	EXPECT_EQ(writes, server_writes());
	dut_look(&dut);
	EXPECT_EQ(0, dut.seen.traffic.transfers);

	lcdd_send(client, "widget_set s text 1 1 cafe");
	EXPECT_REDRAW(L"cafe|█▍");
	EXPECT_EQ(1, dut.seen.board.controllers[0].record.cells_changed);
	EXPECT_EQ(0, dut.seen.board.controllers[0].record.done[DO_CLEAR]);
}

TEST(text_cursor_and_backlight_go_in_one_write)
{
	unsigned long writes;

	start("20x4");
	lcdd_add_widget(client, "top", "string", "1 1 top");
	lcdd_add_widget(client, "bottom", "string", "1 4 bottom");
	lcdd_send(client, "screen_set s -cursor under");
	next_redraw();

	/* LCDd makes one other write, which is its answer to this command. */
	writes = server_writes();
	lcdd_send(client, "backlight off");
	EXPECT_REDRAW(L"top|||bottom");
	EXPECT_FALSE(dut.seen.board.backlight);
	EXPECT_EQ(writes + 2, server_writes());
}

TEST(the_client_with_the_higher_priority_is_shown)
{
	int urgent;

	start("16x2");
	lcdd_add_widget(client, "text", "string", "1 1 {Now playing}");
	EXPECT_REDRAW(L"Now playing|");

	urgent = lcdd_connect();
	lcdd_add_screen(urgent, "foreground");
	lcdd_add_widget(urgent, "text", "string", "1 2 Doorbell");
	EXPECT_REDRAW(L"|Doorbell");
	/* Screens of the same priority would take turns after four seconds. */
	sleep_ns(5000 * MS);
	EXPECT_REDRAW(L"|Doorbell");

	lcdd_send(urgent, "screen_set s -priority background");
	EXPECT_REDRAW(L"Now playing|");
}

TEST(the_modes_that_another_program_left_do_not_matter)
{
	start("16x2");
	next_redraw();
	dut_show(&dut, "\033(0\033[4h\033[?25hleft over");
	lcdd_add_widget(client, "text", "string", "1 2 plain");
	EXPECT_REDRAW(L"|plain");
	EXPECT_STREQ("none", dut_cursor(&dut));
}

TEST(the_device_is_optional_and_can_be_chosen)
{
	struct dut first;

	dut_start(&first, "16x2");
	dut_prepare(&dut, "16x2-second");
	dut_add(&dut);
	ASSERT_EQ(0, sh("sed s/lcd0/lcd1/ " LCDD_CONFIG " >" OTHER_CONFIG));
	start_server(OTHER_CONFIG);
	EXPECT_REDRAW(L"");
	ASSERT_EQ(0, kill(server, SIGTERM));
	EXPECT_EQ(0, sh_wait(server));
	dut_sync(dut.fd);
	EXPECT_HAS(dut_glass(&dut), "Thanks for using|");

	ASSERT_EQ(0, sh("grep -v Device " LCDD_CONFIG " >" OTHER_CONFIG));
	start_server(OTHER_CONFIG);
	lcdd_add_widget(client, "text", "string", "1 1 default");
	EXPECT_STREQ("default|", dut_await(&first, "default|"));
}

TEST(a_missing_or_wrong_device_is_explained)
{
	dut_unbind_all();
	EXPECT_EQ(1, sh_wait(lcdd_start(LCDD_CONFIG)));
	EXPECT_HAS(get_file(LCDD_LOG), "st7066: cannot open /dev/lcd0: No such file or directory");
	EXPECT_FALSE(file_exists("/dev/lcd0"));

	ASSERT_EQ(0, sh("sed s/lcd0/null/ " LCDD_CONFIG " >" OTHER_CONFIG));
	EXPECT_EQ(1, sh_wait(lcdd_start(OTHER_CONFIG)));
	EXPECT_HAS(get_file(LCDD_LOG), "st7066: /dev/null is not a display of the st7066 driver");
}

/* The first number in this file is the time for which the process has run. */
static uint64_t server_cpu_ns(void)
{
	return strtoull(get_file("/proc/%d/schedstat", server), NULL, 10);
}

/* This guest has no udev, so a new device file is closed to LCDd until the test opens it up. */
TEST(the_server_waits_quietly_for_a_display_that_has_gone)
{
	uint64_t cpu_ns;

	start("16x2");
	lcdd_add_widget(client, "text", "string", "1 1 {still here}");
	lcdd_send(client, "backlight off");
	EXPECT_REDRAW(L"still here|");

	dut_stop(&dut);
	cpu_ns = server_cpu_ns();
	sleep_ns(2000 * MS);
	EXPECT_LT(0, cpu_ns);
	EXPECT_GT(200 * MS, server_cpu_ns() - cpu_ns);
	lcdd_send(client, "noop");

	dut_start(&dut, "16x2");
	sleep_ns(1000 * MS);
	ASSERT_EQ(0, chmod("/dev/lcd0", 0666));
	EXPECT_REDRAW(L"still here|");
	EXPECT_FALSE(dut.seen.board.backlight);

	EXPECT_EQ(1, count_lines(get_file(LCDD_LOG), "lost /dev/lcd0"));
	EXPECT_EQ(1, count_lines(get_file(LCDD_LOG), "No such file or directory"));
	EXPECT_EQ(1, count_lines(get_file(LCDD_LOG), "Permission denied; start LCDd with"));
	EXPECT_EQ(1, count_lines(get_file(LCDD_LOG), "/dev/lcd0 is back"));
}

TEST(a_smaller_display_that_takes_its_place_shows_the_top_left)
{
	start("20x4");
	lcdd_add_widget(client, "first", "string", "1 1 {a long first row}");
	lcdd_add_widget(client, "second", "string", "1 2 second");
	lcdd_add_widget(client, "third", "string", "1 3 third");
	dut_start(&dut, "8x2");
	ASSERT_EQ(0, chmod("/dev/lcd0", 0666));
	next_redraw();
	EXPECT_REDRAW(L"a long f|second");
	EXPECT_HAS(get_file(LCDD_LOG), "is now 8x2; restart LCDd");
}

TEST_HARNESS_MAIN
