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
#include <wchar.h>

#include "kselftest_harness.h"

#include "cgrom.h"
#include "command.h"
#include "expectations.h"
#include "lcdd.h"

#define REDRAW_NS	(125 * MS)
#define OTHER_CONFIG	"/tmp/other.conf"
#define KEYS		"/tmp/keys"

static struct dut dut;
static pid_t server;
static int client;

static void start_server(const char *config)
{
	server = lcdd_start(config);
	client = lcdd_connect();
	lcdd_add_screen(client, "info");
}

static void start(const char *node)
{
	dut_start(&dut, node);
	start_server(LCDD_CONFIG);
}

/* Wait until the display shows the result of the commands that have been sent. */
static void next_redraw(void)
{
	sleep_ns(REDRAW_NS + 10 * MS);
	dut_sync(dut.fd);
}

static bool cell_shows(unsigned int row, unsigned int column, wchar_t ch)
{
	const struct board *board = &dut.seen.board;

	return cgrom_character(glass_code(dut.glass, board, row, column)) == (uint32_t)ch ||
	       shows_font_glyph(dut.glass, board, row, column, ch);
}

/*
 * Return whether the display shows @expected, which has the form of dut_glass()'s result.
 * Unlike that, this compares the dots of each character that is not in the ROM.
 */
static bool shows(const wchar_t *expected)
{
	unsigned int row, column;

	dut_look(&dut);
	for (row = 0; row < dut.glass->rows; row++) {
		for (column = 0; column < dut.glass->columns; column++) {
			bool row_ended = !*expected || *expected == '|';

			if (!cell_shows(row, column, row_ended ? ' ' : *expected++))
				return false;
		}
		if (*expected == '|')
			expected++;
	}
	return !*expected;
}

#define EXPECT_REDRAW(expected) do {					\
	next_redraw();							\
	EXPECT_TRUE(shows(expected))					\
		TH_LOG("the display shows %s", dut_glass(&dut));	\
} while (0)

/* Return whether the lit dots are exactly a rectangle in the bottom left corner. */
static bool shows_rectangle(unsigned int width, unsigned int height)
{
	unsigned int all_width = dut.glass->columns * 5, all_height = dut.glass->rows * 8;
	const struct board *board = dut_look(&dut);
	uint8_t dots[GLASS_MAX_DOT_ROWS];
	unsigned int x, y;

	for (y = 0; y < all_height; y++) {
		for (x = 0; x < all_width; x++) {
			bool should_be_lit = x < width && y >= all_height - height;

			glass_dots(dut.glass, board, y / 8, x / 5, dots);
			if ((dots[y % 8] >> (4 - x % 5) & 1) != should_be_lit)
				return false;
		}
	}
	return true;
}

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

TEST(latin_1_and_utf_8_look_the_same)
{
	start("20x4");
	lcdd_add_widget(client, "latin", "string", "1 1 {\2611 K\374che caf\351}");
	lcdd_add_widget(client, "utf8", "string", "1 2 {±1 Küche café}");
	lcdd_add_widget(client, "combining", "string", "1 3 {±1 Ku\u0308che cafe\u0301}");
	lcdd_add_widget(client, "ends", "string", "1 4 {\261 or \351}");
	EXPECT_REDRAW(L"±1 Küche café|±1 Küche café|±1 Küche café|± or é");
}

/* LCDd scrolls by bytes. Only the é is beyond ASCII, so a half of it is all that LCDd sends. */
TEST(a_scroller_never_shows_half_a_character)
{
	unsigned int redraw, column, redraws_with_accent = 0;

	start("8x2");
	lcdd_add_widget(client, "text", "scroller", "1 1 8 1 h 1 {aaaaaaaaaéaaaaaaaaa}");
	for (redraw = 0; redraw < 30; redraw++) {
		next_redraw();
		dut_look(&dut);
		for (column = 0; column < 8; column++) {
			if (cell_shows(0, column, L'é'))
				redraws_with_accent++;
			else
				ASSERT_TRUE(cell_shows(0, column, 'a') ||
					    cell_shows(0, column, ' '))
					TH_LOG("the display shows %s", dut_glass(&dut));
		}
	}
	EXPECT_LT(8, redraws_with_accent);

	/* A new text in the same place does not inherit the scroller's encoding. */
	lcdd_send(client, "widget_set s text 1 1 8 1 h 1 {\261 caf\351}");
	EXPECT_REDRAW(L"± café|");
}

TEST(text_cannot_act_as_an_escape_or_a_control)
{
	start("20x4");
	dut_show(&dut, "\033]7066;glyph;1;1f\a");
	lcdd_add_widget(client, "osc", "string", "1 1 {\033]7066;backlight;0\a.}");
	lcdd_add_widget(client, "c0", "string", "1 2 {a\\nb\\rc\\td\fe\bf\001g\016h\177i}");
	lcdd_add_widget(client, "csi", "string", "1 3 {\033[2Ja\302\2332Jb\033cc}");
	lcdd_add_widget(client, "unfinished", "string", "1 4 {a\033}");
	lcdd_add_widget(client, "after", "string", "3 4 cb");
	EXPECT_REDRAW(L" ]7066;backlight;0 .|a b c d e f g h i| [2Ja 2Jb cc|a cb");
	EXPECT_TRUE(dut_look(&dut)->backlight);
}

/* On 24 columns, a dot is not a whole number of the thousandths in which LCDd counts. */
TEST(horizontal_bars_are_exact_to_the_dot)
{
	static const unsigned int lengths[] = { 0, 1, 2, 3, 4, 5, 6, 59, 83, 118, 119, 120, 999 };
	unsigned int i;

	start("24x2");
	lcdd_add_widget(client, "bar", "hbar", "1 2 0");
	for (i = 0; i < ARRAY_SIZE(lengths); i++) {
		lcdd_send(client, "widget_set s bar 1 2 %u", lengths[i]);
		next_redraw();
		EXPECT_TRUE(shows_rectangle(lengths[i], 8))
			TH_LOG("the bar of %u dots is wrong", lengths[i]);
	}
}

TEST(vertical_bars_are_exact_to_the_dot)
{
	unsigned int height;

	start("20x4");
	lcdd_add_widget(client, "bar", "vbar", "1 4 0");
	for (height = 0; height <= 32; height++) {
		lcdd_send(client, "widget_set s bar 1 4 %u", height);
		next_redraw();
		EXPECT_TRUE(shows_rectangle(5, height))
			TH_LOG("the bar of %u dots is wrong", height);
	}
}

TEST(a_bar_leaves_the_text_beyond_its_end)
{
	start("16x2");
	lcdd_add_widget(client, "above", "string", "1 1 top");
	lcdd_add_widget(client, "beside", "string", "8 2 right");
	lcdd_add_widget(client, "up", "vbar", "1 2 3");
	lcdd_add_widget(client, "across", "hbar", "3 2 12");
	EXPECT_REDRAW(L"top|▃ ██▍  right");
}

TEST(whatever_lies_outside_the_display_is_left_out)
{
	start("16x2");
	lcdd_add_widget(client, "a", "icon", "17 1 PLAY");
	lcdd_add_widget(client, "b", "icon", "0 0 PLAY");
	lcdd_add_widget(client, "c", "icon", "2147483647 2147483648 PLAY");
	lcdd_add_widget(client, "d", "hbar", "2000000000 1 50");
	lcdd_add_widget(client, "e", "vbar", "2 2000000000 2000000000");
	lcdd_add_widget(client, "f", "num", "2147483647 8");
	lcdd_add_widget(client, "g", "scroller", "1 999 16 999 h 1 below");
	lcdd_add_widget(client, "h", "scroller", "0 2 16 2 h 1 left");
	lcdd_add_widget(client, "i", "vbar", "9 3 12");
	lcdd_add_widget(client, "j", "string", "14 1 %0900d", 0);
	EXPECT_REDRAW(L"             000|eft     ▄");
}

TEST(every_icon_has_its_own_picture)
{
	static const struct {
		const char *name;
		const wchar_t *glass;
	} icons[] = {
		{ "BLOCK_FILLED", L"█bc" },	{ "ELLIPSIS", L"…bc" },
		{ "HEART_OPEN", L"○bc" },	{ "HEART_FILLED", L"♥bc" },
		{ "ARROW_UP", L"↑bc" },		{ "ARROW_DOWN", L"↓bc" },
		{ "ARROW_LEFT", L"←bc" },	{ "ARROW_RIGHT", L"→bc" },
		{ "CHECKBOX_OFF", L"□bc" },	{ "CHECKBOX_ON", L"✓bc" },
		{ "CHECKBOX_GRAY", L"▒bc" },	{ "SELECTOR_AT_LEFT", L"❯bc" },
		{ "SELECTOR_AT_RIGHT", L"❮bc" },
		/* These are two cells wide. */
		{ "STOP", L"■ c" },		{ "PAUSE", L"⏸ c" },
		{ "PLAY", L"▶ c" },		{ "PLAYR", L"◀ c" },
		{ "FF", L"⏩ c" },		{ "FR", L"⏪ c" },
		{ "NEXT", L"⏭ c" },		{ "PREV", L"⏮ c" },
		{ "REC", L"● c" },
	};
	unsigned int i;

	start("8x1");
	lcdd_add_widget(client, "text", "string", "1 1 abc");
	lcdd_add_widget(client, "icon", "icon", "1 1 STOP");
	for (i = 0; i < ARRAY_SIZE(icons); i++) {
		lcdd_send(client, "widget_set s icon 1 1 %s", icons[i].name);
		next_redraw();
		EXPECT_TRUE(shows(icons[i].glass))
			TH_LOG("%s is shown as %s", icons[i].name, dut_glass(&dut));
	}
}

/* The number 10 stands for a colon. */
static void show_big_digits(const char *node)
{
	start(node);
	lcdd_add_widget(client, "four", "num", "1 4");
	lcdd_add_widget(client, "colon", "num", "4 10");
	lcdd_add_widget(client, "zero", "num", "5 0");
}

TEST(big_digits_fill_four_rows)
{
	show_big_digits("20x4");
	EXPECT_REDRAW(L"█ █ █▀█|█▄█•█ █|  █•█ █|  █ █▄█");
}

TEST(big_digits_fill_two_rows)
{
	show_big_digits("16x2");
	EXPECT_REDRAW(L"█ █•█▀█|▀▀█•█▄█");
}

TEST(big_digits_are_plain_on_one_row)
{
	show_big_digits("8x1");
	EXPECT_REDRAW(L"4  :0");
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
