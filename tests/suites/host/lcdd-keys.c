// SPDX-License-Identifier: GPL-2.0-only
/* Tests the plate's keys through LCDd, and both recipes of docs/lcdproc-keys.md. */
#include <grp.h>
#include <sys/socket.h>

#include "lcdd-controls.h"

#define GPIO_GROUP	997

/* These are the keys' pins on the plate's MCP23017. */
#define SELECT		(1U << 0)
#define RIGHT		(1U << 1)
#define DOWN		(1U << 2)
#define UP		(1U << 3)
#define LEFT		(1U << 4)

/* These are the GPIO numbers in the page's table of buttons. */
#define MENU_BUTTON	(1U << 17)
#define ENTER_BUTTON	(1U << 27)
#define UP_BUTTON	(1U << 22)
#define DOWN_BUTTON	(1U << 5)

#define TAP_NS		(80 * MS)
/* The plug-in tries again at least this often. */
#define RETRY_NS	(4200 * MS)

static void start_with_keys(const char *device)
{
	start_server(device, "Keypad=yes");
	lcdd_send(client, "client_add_key -exclusively Enter Up Down Left Right");
}

/* An LCDd that is started after this can open the keys again when it is no longer root. */
static void join_groups(void)
{
	const gid_t groups[] = { VIDEO_GROUP, GPIO_GROUP };

	if (setgroups(ARRAY_SIZE(groups), groups))
		err(1, "setgroups");
}

static void hold(uint32_t keys, uint64_t ns)
{
	dut_command(&dut, LCDSIM_PRESS_KEYS, .keys = keys);
	sleep_ns(ns);
}

static void tap(uint32_t keys)
{
	hold(keys, TAP_NS);
	hold(0, TAP_NS);
}

/* Return the keys that the client has been sent since the last call, with a comma after each. */
static const char *keys_sent(void)
{
	static char keys[1024];
	char text[1024] = "", *line, *end = keys;

	recv(client, text, sizeof(text) - 1, MSG_DONTWAIT);
	keys[0] = '\0';
	for (line = strtok(text, "\n"); line; line = strtok(NULL, "\n"))
		if (!strncmp(line, "key ", strlen("key ")))
			end += sprintf(end, "%s,", line + strlen("key "));
	return keys;
}

FIXTURE(keys) {};

/* A refresh would add to the bus's traffic, and take the faults that are meant for the keys. */
FIXTURE_SETUP(keys)
{
	dut_find(&dut, "plate");
	must("echo 0 >/sys/class/misc/lcd0/refresh_ms");
}

FIXTURE_TEARDOWN(keys)
{
	dut_command(&dut, LCDSIM_RESTORE);
	hold(0, 0);
	if (server)
		stop_server();
}

TEST_F(keys, one_press_gives_one_key)
{
	start_with_keys(PLATE);
	tap(SELECT);
	tap(RIGHT);
	tap(DOWN);
	tap(UP);
	hold(LEFT, 450 * MS);
	hold(0, 1000 * MS);
	EXPECT_STREQ("Enter,Right,Down,Up,Left,", keys_sent());
	tap(UP | LEFT);
	EXPECT_STREQ("Up,Left,", keys_sent());
	EXPECT_EQ(0, logged("st7066:"));
}

TEST_F(keys, a_contact_that_bounces_gives_one_key)
{
	unsigned int press, bounce;

	start_with_keys(PLATE);
	/* The presses fall at different points between two of LCDd's readings. */
	for (press = 0; press < 20; press++) {
		for (bounce = 0; bounce < 10; bounce++) {
			hold(UP, 500 * US);
			hold(0, 500 * US);
		}
		tap(UP);
		ASSERT_STREQ("Up,", keys_sent());
	}
}

TEST_F(keys, the_last_key_that_is_held_repeats)
{
	start_with_keys(PLATE);
	hold(UP, TAP_NS);
	hold(UP | DOWN, 990 * MS);
	hold(UP, 1000 * MS);
	/* The first repeat comes after 500 ms, and the others 125 ms apart. */
	EXPECT_STREQ("Up,Down,Down,Down,Down,Down,", keys_sent());
}

TEST_F(keys, each_plate_has_its_own)
{
	start_with_keys(SECOND_PLATE);
	tap(UP);
	dut_find(&dut, "second-plate");
	tap(DOWN);
	EXPECT_STREQ("Down,", keys_sent());
}

TEST_F(keys, they_are_left_alone_by_default)
{
	start_server(PLATE, "");
	lcdd_send(client, "client_add_key -exclusively Up");
	tap(UP);
	EXPECT_STREQ("", keys_sent());
	EXPECT_EQ(0, count_lines(get_file("/sys/kernel/debug/gpio"), "LCDd"));
}

TEST_F(keys, reading_them_takes_little_of_the_bus)
{
	start_with_keys(PLATE);
	dut_mark(&dut);
	hold(UP, 1000 * MS);
	dut_look(&dut);

	TH_LOG("%u readings took %llu us of the bus in a second", dut.seen.traffic.reads,
	       dut.seen.traffic.busy_ns / US);
	EXPECT_LT(0, dut.seen.traffic.reads);
	/* LCDd asks 32 times a second. A reading writes the register's number, and reads it. */
	EXPECT_GE(2 * 33, dut.seen.traffic.transfers);
}

TEST_F(keys, a_display_without_them_says_so_and_works)
{
	dut_find(&dut, "grove");
	start_with_keys(GROVE);
	lcdd_add_widget(client, "text", "string", "1 1 works");
	EXPECT_SOON("works|");
	sleep_ns(1000 * MS);
	EXPECT_EQ(1, logged("st7066: " GROVE " has no keys"));
}

TEST_F(keys, another_reader_is_named_as_the_cause)
{
	pid_t other;

	join_groups();
	must("sed '/^Driver=/a Port=13667' " LCDD_CONFIG " >/tmp/other.conf; "
	     "echo Keypad=yes >>/tmp/other.conf");
	other = sh_start("/usr/sbin/LCDd -f -s 0 -c /tmp/other.conf");
	sleep_ns(1000 * MS);
	start_with_keys(PLATE);
	EXPECT_EQ(1, logged("Device or resource busy; another program is reading them"));

	kill(other, SIGTERM);
	sh_wait(other);
	sleep_ns(RETRY_NS);
	tap(UP);
	EXPECT_STREQ("Up,", keys_sent());
}

TEST_F(keys, the_group_that_is_needed_is_named)
{
	const gid_t video = VIDEO_GROUP;

	ASSERT_EQ(0, setgroups(1, &video));
	start_with_keys(PLATE);
	restart_plate_drivers();
	sleep_ns(RETRY_NS);
	EXPECT_EQ(1, logged("Permission denied; start LCDd with the group 'gpio'"));
}

TEST_F(keys, they_are_opened_again_when_their_driver_comes_back)
{
	join_groups();
	start_with_keys(PLATE);
	restart_plate_drivers();
	sleep_ns(RETRY_NS);
	tap(UP);
	EXPECT_STREQ("Up,", keys_sent());
}

TEST_F(keys, a_lost_transfer_gives_no_key_and_no_message)
{
	start_with_keys(PLATE);
	hold(UP, TAP_NS);
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 1);
	hold(UP, 200 * MS);
	hold(0, TAP_NS);
	EXPECT_STREQ("Up,", keys_sent());
	EXPECT_EQ(0, logged("st7066:"));
}

TEST_F(keys, they_work_again_after_the_bus_has_failed)
{
	start_with_keys(PLATE);
	lcdd_add_widget(client, "text", "string", "1 1 before");
	EXPECT_SOON("before|");
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = LCDSIM_ALL);
	lcdd_send(client, "widget_set s text 1 1 after");
	sleep_ns(10000 * MS);
	EXPECT_EQ(1, logged("st7066: cannot read the keys: "));
	EXPECT_STREQ("", keys_sent());

	dut_command(&dut, LCDSIM_RESTORE);
	sleep_ns(RETRY_NS);
	tap(LEFT);
	EXPECT_STREQ("Left,", keys_sent());
	EXPECT_EQ(1, logged("st7066: the keys work again"));
	EXPECT_SOON("after|");
}

TEST_F(keys, a_stuck_bus_does_not_keep_clients_waiting)
{
	unsigned int answers = 0;
	uint64_t end;

	start_with_keys(PLATE);
	dut_jam_i2c_bus(&dut);
	sleep_ns(15000 * MS);
	/* A healthy LCDd answers 32 times a second. */
	for (end = now_ns() + 10000 * MS; now_ns() < end; answers++)
		lcdd_send(client, "noop");
	EXPECT_LT(160, answers);
}

TEST_F(keys, lines_that_float_after_a_loss_of_power_give_no_key)
{
	start_with_keys(PLATE);
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
	sleep_ns(2000 * MS);
	dut_command(&dut, LCDSIM_PRESS_KEYS, .charged = SELECT | DOWN);
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_PLUG);
	sleep_ns(2 * RETRY_NS);
	EXPECT_STREQ("", keys_sent());
	EXPECT_EQ(1, logged("st7066: all keys read as held"));
	restart_plate_drivers();
}

/* Wait for up to ten seconds until @text is a part of what the display shows. */
static void expect_shown(struct __test_metadata *_metadata, const char *text)
{
	unsigned int tries;

	for (tries = 0; tries < 100 && !strstr(dut_glass(&dut), text); tries++)
		sleep_ns(100 * MS);
	EXPECT_HAS(dut.text, text);
}

static void tap_button(uint32_t buttons)
{
	must("cd /sys/kernel/debug/lcdsim; echo %u >buttons; sleep 0.1; echo 0 >buttons; sleep 0.1",
	     buttons);
}

FIXTURE(recipe) {};

FIXTURE_SETUP(recipe)
{
	dut_find(&dut, "plate");
	must("sh -e /lcdproc/configure && bash -e /lcdproc/start");
}

FIXTURE_TEARDOWN(recipe)
{
	must("systemctl stop lcdproc && sh -e /lcdproc/configure");
}

/* Turn the backlight off in the menu, with a different key for each step. */
static void use_menu(struct __test_metadata *_metadata, void (*press)(uint32_t), uint32_t menu,
		     uint32_t enter, uint32_t up, uint32_t down)
{
	expect_shown(_metadata, "Cli: 0");
	press(menu);
	expect_shown(_metadata, "Options");
	press(enter);
	expect_shown(_metadata, "Heartbeat");
	press(down);
	press(down);
	expect_shown(_metadata, "TitleSpeed");
	press(up);
	/* The checkbox goes from on to grey, and then to off. */
	press(enter);
	press(enter);
	settle();
	must("panel colour plate");
	EXPECT_STREQ("0 0 0", command.out);
	press(menu);
	press(menu);
	expect_shown(_metadata, "Cli: 0");
}

TEST_F(recipe, the_keys_of_the_plate_work_the_menu)
{
	ASSERT_EQ(0, sh("bash -e /lcdproc/plate-keys 2>&1"));
	EXPECT_STREQ("", command.out);
	use_menu(_metadata, tap, LEFT, SELECT, UP, DOWN);
}

TEST_F(recipe, buttons_on_the_header_work_the_menu)
{
	EXPECT_EQ(0, sh("bash -e /lcdproc/list-buttons | diff /lcdproc/list-buttons.out -"))
		TH_LOG("%s", command.out);
	ASSERT_EQ(0, sh("bash -e /lcdproc/buttons 2>&1"));
	EXPECT_STREQ("", command.out);
	use_menu(_metadata, tap_button, MENU_BUTTON, ENTER_BUTTON, UP_BUTTON, DOWN_BUTTON);
}

TEST_HARNESS_MAIN
