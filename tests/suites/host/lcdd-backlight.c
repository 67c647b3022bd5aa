// SPDX-License-Identifier: GPL-2.0-only
/* Tests the plug-in's settings, and what it does with each kind of backlight. */
#include <grp.h>

#include "lcdd-controls.h"

#define WHITE		"255 255 255"
#define DARK		"0 0 0"

static void start_on_gpio(const char *node, const char *settings)
{
	char device[32];

	dut_prepare(&dut, node);
	dut_add(&dut);
	snprintf(device, sizeof(device), "/dev/%s", dut.name);
	start_server(device, settings);
}

static void switch_backlight(const char *state)
{
	lcdd_send(client, "backlight %s", state);
	settle();
}

static unsigned int pwm_percent(void)
{
	struct lcdsim_pwm pwm;

	memcpy(&pwm, get_file("/sys/kernel/debug/lcdsim/pwm"), sizeof(pwm));
	return pwm.lit_ns / (pwm.period_ns / 100);
}

static const char *colour_of(const char *model)
{
	must("panel colour %s", model);
	return command.out;
}

/* @address is the number in the LEDs' names. */
static void choose_colour(unsigned int address, const char *colour)
{
	static const char *const leds[] = { "red", "green", "blue" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(leds); i++)
		must("set -- %s; echo $%u >/sys/class/leds/%s:lcd-backlight-%u/brightness", colour,
		     i + 1, leds[i], address);
	settle();
}

#define choose_plate_colour(colour)	choose_colour(0x20, colour)
#define choose_grove_colour(colour)	choose_colour(0x62, colour)

FIXTURE(backlight) {};

FIXTURE_SETUP(backlight)
{
	must("for device in " PLATE " " GROVE "; do lcdctl -d $device backlight on || exit; done");
}

FIXTURE_TEARDOWN(backlight)
{
	if (server)
		stop_server();
	if (dut.node[0])
		dut_stop(&dut);
}

TEST_F(backlight, the_settings_give_the_levels_for_on_and_off)
{
	start_on_gpio("16x2-dimmed", "Brightness=600 OffBrightness=100");
	EXPECT_EQ(60, pwm_percent());
	switch_backlight("off");
	EXPECT_EQ(10, pwm_percent());
	switch_backlight("on");
	EXPECT_EQ(60, pwm_percent());
	EXPECT_EQ(0, logged("st7066:"));
}

TEST_F(backlight, a_level_that_was_left_as_off_is_not_taken_for_on)
{
	char device[32];

	start_on_gpio("16x2-dimmed", "OffBrightness=100");
	switch_backlight("off");
	stop_server();
	snprintf(device, sizeof(device), "/dev/%s", dut.name);
	start_server(device, "OffBrightness=100");
	EXPECT_EQ(100, pwm_percent());
}

TEST_F(backlight, off_is_dark_where_nothing_can_dim)
{
	start_on_gpio("16x2", "Brightness=1 OffBrightness=100");
	EXPECT_TRUE(dut_look(&dut)->backlight);
	switch_backlight("off");
	EXPECT_FALSE(dut_look(&dut)->backlight);
	stop_server();

	start_server(PLATE, "Brightness=1 OffBrightness=100");
	EXPECT_STREQ(WHITE, colour_of("plate"));
	switch_backlight("off");
	EXPECT_STREQ(DARK, colour_of("plate"));
}

TEST_F(backlight, a_bad_value_gets_a_warning_and_the_default)
{
	start_on_gpio("16x2-dimmed", "Brightness=60% OffBrightness=1001 Keypad=maybe");
	EXPECT_EQ(100, pwm_percent());
	switch_backlight("off");
	EXPECT_EQ(0, pwm_percent());
	EXPECT_EQ(1, logged("st7066: Brightness=60% is ignored; write a number from 0 to 1000"));
	EXPECT_EQ(1, logged("st7066: OffBrightness=1001 is ignored"));
	EXPECT_EQ(1, logged("st7066: Keypad=maybe is ignored; write yes or no"));
}

TEST_F(backlight, the_settings_of_the_hd44780_driver_get_advice)
{
	start_server(PLATE, "port=0x20 CharMap=hd44780_cp1251 KeyDirect_5=Up KeyMatrix_4_1=Up");
	EXPECT_EQ(4, logged("st7066:"));
	EXPECT_EQ(1, logged("Port is ignored; give the overlay addr"));
	EXPECT_EQ(1, logged("CharMap is ignored; write Encoding=CP1251"));
	EXPECT_EQ(1, logged("KeyDirect_5 is ignored; the keys are Enter, Up"));

	stop_server();
	start_server(PLATE, "ConnectionType=i2c-piplate Size=16x2 Backlight=yes i2c_line_D7=0x80");
	EXPECT_EQ(4, logged("st7066:"));
}

TEST_F(backlight, a_plate_keeps_its_colour_and_the_others_stay_lit)
{
	choose_plate_colour("1 1 0");
	start_server(PLATE, "");
	EXPECT_STREQ("255 255 0", colour_of("plate"));
	switch_backlight("off");
	EXPECT_STREQ(DARK, colour_of("plate"));
	EXPECT_STREQ(WHITE, colour_of("second-plate"));
	EXPECT_STREQ(WHITE, colour_of("grove"));
	switch_backlight("on");
	EXPECT_STREQ("255 255 0", colour_of("plate"));
}

TEST_F(backlight, a_colour_that_is_chosen_meanwhile_lasts)
{
	start_server(GROVE, "");
	choose_grove_colour("10 20 30");
	lcdd_add_widget(client, "text", "string", "1 1 new");
	settle();
	EXPECT_STREQ("10 20 30", colour_of("grove"));
	switch_backlight("off");
	EXPECT_STREQ(DARK, colour_of("grove"));
	switch_backlight("on");
	EXPECT_STREQ("10 20 30", colour_of("grove"));
}

TEST_F(backlight, dimming_keeps_the_colour_and_does_not_add_up)
{
	unsigned int run;

	choose_grove_colour("250 100 0");
	for (run = 0; run < 2; run++) {
		start_server(GROVE, "Brightness=600 OffBrightness=100");
		EXPECT_STREQ("150 60 0", colour_of("grove"));
		switch_backlight("off");
		EXPECT_STREQ("25 10 0", colour_of("grove"));
		stop_server();
		settle();
		EXPECT_STREQ("250 100 0", colour_of("grove"));
	}
}

TEST_F(backlight, a_dark_one_starts_white_and_the_user_can_still_turn_it_off)
{
	choose_grove_colour(DARK);
	start_server(GROVE, "");
	EXPECT_STREQ(WHITE, colour_of("grove"));
	must("lcdctl -d " GROVE " backlight off");
	settle();
	stop_server();
	settle();
	EXPECT_STREQ(DARK, colour_of("grove"));
}

TEST_F(backlight, a_trigger_survives_the_start)
{
	const char *led = "/sys/class/leds/red:lcd-backlight-98";

	must("cd %s; echo 0 >brightness; echo transient >trigger", led);
	start_server(GROVE, "");
	EXPECT_HAS(get_file("%s/trigger", led), "[transient]");
	must("echo none >%s/trigger", led);
}

TEST_F(backlight, leds_that_come_back_get_the_state_and_the_colour_again)
{
	const gid_t group = VIDEO_GROUP;

	ASSERT_EQ(0, setgroups(1, &group));
	choose_plate_colour("1 0 0");
	start_server(PLATE, "");
	switch_backlight("off");
	restart_plate_drivers();
	settle();
	EXPECT_STREQ(DARK, colour_of("plate"));
	switch_backlight("on");
	EXPECT_STREQ("255 0 0", colour_of("plate"));
}

TEST_F(backlight, leds_that_come_late_need_the_group)
{
	const char *driver = "/sys/bus/platform/drivers/leds-gpio";

	must("echo st7066-backlight@20 >%s/unbind", driver);
	start_server(PLATE, "");
	must("echo st7066-backlight@20 >%s/bind; udevadm settle", driver);
	switch_backlight("off");
	settle();
	EXPECT_EQ(1, logged("backlight of " PLATE ": Permission denied; start LCDd with"));

	must("chmod 666 /sys/class/leds/*-32/brightness");
	settle();
	EXPECT_STREQ(DARK, colour_of("plate"));
}

TEST_HARNESS_MAIN
