// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests a display's attributes in sysfs, its counters in debugfs, and its backlight's LED
 * class device.
 */
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "command.h"

#define LED		"/sys/class/leds/lcd0::backlight/"
#define SUPPLY_FAILS	"/sys/module/lcdsim/parameters/supply_fails"
#define PWM_FAILS	"/sys/module/lcdsim/parameters/pwm_fails"
#define NOBODY		65534

static struct dut dut;

TEST(columns_and_rows_are_read_only)
{
	dut_start(&dut, "20x4");
	EXPECT_STREQ("20", dut_get(&dut, "columns"));
	EXPECT_STREQ("4", dut_get(&dut, "rows"));
	EXPECT_EQ(-EACCES, dut_set(&dut, "rows", "2"));
}

TEST(changing_the_rom_repaints_the_text)
{
	dut_start(&dut, "16x2");
	EXPECT_STREQ("0a", dut_get(&dut, "rom"));
	dut_show(&dut, "°");
	EXPECT_EQ(0xdf, glass_code(dut.glass, dut_look(&dut), 0, 0));

	ASSERT_EQ(0, dut_set(&dut, "rom", "a02\n"));
	EXPECT_EQ(-EINVAL, dut_set(&dut, "rom", "a03"));
	EXPECT_STREQ("a02", dut_get(&dut, "rom"));
	dut_sync(dut.fd);
	EXPECT_EQ(0xb0, glass_code(dut.glass, dut_look(&dut), 0, 0));
}

TEST(refresh_ms_takes_only_a_32_bit_number)
{
	static const char *const bad[] = { "-1", "soon", "4294967296", "1.5", "\n" };
	unsigned int i;

	dut_start(&dut, "16x2");
	for (i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_GT(0, dut_set(&dut, "refresh_ms", bad[i]));
	EXPECT_STREQ("5000", dut_get(&dut, "refresh_ms"));

	ASSERT_EQ(0, dut_set(&dut, "refresh_ms", "4294967295\n"));
	EXPECT_STREQ("4294967295", dut_get(&dut, "refresh_ms"));

	/* If the period overflowed, a refresh would start at once and send a function set. */
	dut_mark(&dut);
	dut_show(&dut, "x");
	EXPECT_EQ(0, dut_look(&dut)->controllers[0].record.done[DO_FUNCTION_SET]);
}

TEST(anyone_can_read_the_status_and_nobody_can_write_it)
{
	dut_start(&dut, "16x2");
	EXPECT_EQ(-EACCES, dut_set(&dut, "status", "ok"));
	command.user = NOBODY;
	EXPECT_EQ(0, sh("cat /sys/class/misc/lcd0/status"));
	EXPECT_STREQ("ok", command.out);
}

/* Make the driver try to reach a display that has a fault, and check the status. */
static void expect_failure(struct __test_metadata *_metadata, const char *status)
{
	EXPECT_NE(0, ioctl(dut.fd, ST7066_IOC_REINIT));
	EXPECT_STREQ(status, dut_get(&dut, "status"));
}

/* Once the fault is gone, the driver's own retry must bring the status back to "ok". */
static void expect_recovery(struct __test_metadata *_metadata)
{
	uint64_t deadline = now_ns() + 10000 * MS;

	while (strcmp(dut_get(&dut, "status"), "ok") && now_ns() < deadline)
		sleep_ns(50 * MS);
	EXPECT_STREQ("ok", dut_get(&dut, "status"));
	dut_show(&dut, "back");
	EXPECT_EQ('b', glass_code(dut.glass, dut_look(&dut), 0, 0));
}

TEST(status_is_no_answer_while_an_i2c_display_is_unplugged)
{
	dut_start(&dut, "16x2-pcf8574");
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
	expect_failure(_metadata, "no-answer");
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_PLUG);
	expect_recovery(_metadata);
}

TEST(status_is_no_answer_while_a_readable_display_is_unplugged)
{
	dut_start(&dut, "16x2-read");
	dut_inject(&dut, FAULT_UNPLUG, FAULT_PULLED_UP);
	expect_failure(_metadata, "no-answer");
	dut_inject(&dut, FAULT_UNPLUG, FAULT_OVER);
	expect_recovery(_metadata);
}

TEST(status_is_bus_error_while_i2c_transfers_time_out)
{
	dut_start(&dut, "16x2-pcf8574");
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = LCDSIM_ALL);
	expect_failure(_metadata, "bus-error");
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 0);
	expect_recovery(_metadata);
}

TEST(status_is_bus_error_while_the_gpio_provider_fails)
{
	dut_start(&dut, "20x4-backpack");
	dut_look(&dut);
	if (!dut.seen.set_reports_errors)
		SKIP(return, "this kernel hides a GPIO provider's errors");

	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = LCDSIM_ALL);
	expect_failure(_metadata, "bus-error");
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 0);
	expect_recovery(_metadata);
}

TEST(status_is_bus_error_while_a_readable_display_answers_wrongly)
{
	dut_start(&dut, "20x4-8bit-read");
	dut_inject(&dut, FAULT_STUCK_LOW, BOARD_LINE(LINE_DB2));
	expect_failure(_metadata, "bus-error");
	dut_inject(&dut, FAULT_STUCK_LOW, FAULT_OVER);
	expect_recovery(_metadata);
}

TEST(status_is_supply_error_while_the_regulator_fails)
{
	dut_unbind_all();
	dut_prepare(&dut, "16x2-supplied");
	ASSERT_EQ(0, put_file("Y", SUPPLY_FAILS));
	dut_add(&dut);
	expect_failure(_metadata, "supply-error");
	ASSERT_EQ(0, put_file("N", SUPPLY_FAILS));
	expect_recovery(_metadata);
}

TEST(status_is_pwm_error_while_the_pwm_fails)
{
	dut_start(&dut, "16x2-dimmed");
	ASSERT_EQ(0, put_file("Y", PWM_FAILS));
	EXPECT_EQ(0, put_file("5", LED "brightness"));
	expect_failure(_metadata, "pwm-error");
	ASSERT_EQ(0, put_file("N", PWM_FAILS));
	expect_recovery(_metadata);
}

TEST(counters_agree_with_the_controller)
{
	const struct controller_record *record = &dut.seen.board.controllers[0].record;

	dut_start(&dut, "16x2-8bit");
	dut_set(&dut, "refresh_ms", "0");
	dut_show(&dut, "count\nthese");
	dut_look(&dut);
	EXPECT_EQ(record->done[DO_WRITE_RAM], dut_counter(&dut, "ram_writes"));
	EXPECT_EQ(record->logged - record->done[DO_WRITE_RAM], dut_counter(&dut, "instructions"));
}

TEST(the_led_brightness_switches_the_backlight)
{
	dut_start(&dut, "20x4-backpack");
	EXPECT_STREQ("255", get_file(LED "max_brightness"));
	ASSERT_EQ(0, put_file("0", LED "brightness"));
	dut_show(&dut, "dark");
	EXPECT_FALSE(dut_look(&dut)->backlight);

	ASSERT_EQ(0, put_file("7", LED "brightness"));
	dut_sync(dut.fd);
	EXPECT_TRUE(dut_look(&dut)->backlight);
	EXPECT_STREQ("dark|||", dut_glass(&dut));
}

/* The timer trigger calls from interrupt context, and is still running at the unbind. */
TEST(a_trigger_blinks_the_backlight_while_text_is_written)
{
	unsigned int blinks;

	dut_start(&dut, "20x4-sleepy");
	ASSERT_EQ(0, put_file("timer", LED "trigger"));
	ASSERT_EQ(0, put_file("50", LED "delay_on"));
	ASSERT_EQ(0, put_file("50", LED "delay_off"));
	/* The harness times out if the backlight stops changing. */
	for (blinks = 0; blinks < 6; blinks++) {
		while (dut_look(&dut)->backlight == blinks % 2) {
			dut_show(&dut, "\rblinking");
			sleep_ns(5 * MS);
		}
	}

	EXPECT_STREQ("blinking|||", dut_glass(&dut));
	dut_stop(&dut);
	EXPECT_FALSE(file_exists(LED));
}

TEST(switching_the_backlight_off_by_ioctl_removes_a_trigger)
{
	__u32 off = 0, on = 255;

	dut_start(&dut, "16x2");
	ASSERT_EQ(0, put_file("timer", LED "trigger"));
	sleep_ns(10 * MS);
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SET_BACKLIGHT, &off));
	EXPECT_NE(NULL, strstr(get_file(LED "trigger"), "[none]"));
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SET_BACKLIGHT, &on));
	sleep_ns(700 * MS);
	EXPECT_TRUE(dut_look(&dut)->backlight);
}

TEST_HARNESS_MAIN
