// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests each finding of lcdctl doctor, by giving the guest the fault and checking the
 * advice. It also tests how lcdctl info shows the status attribute.
 */
#include <sched.h>
#include <sys/mount.h>
#include <sys/stat.h>

#include "kselftest_harness.h"

#include "command.h"

#define DEVICES	"/sys/bus/platform/devices"
#define TREE	"/sys/firmware/devicetree/base"
#define I2C	"/sys/bus/i2c"
#define NOBODY	65534

/* This runs the line that the doctor labels "fix", without its sudo. */
#define RUN_THE_FIX	"lcdctl doctor | sed -n 's/^fix//; T; s/sudo//p' | sh"

/* A string property includes its final NUL. @value must be a literal. */
#define WRITE_PROPERTY(path, value)	make_file(path, value, sizeof(value))

static struct dut dut, other;

/* Check that the doctor finds exactly one problem, and prints both @problem and @fix. */
static void expect_problem(struct __test_metadata *_metadata, const char *problem, const char *fix)
{
	EXPECT_EQ(1, sh("lcdctl doctor"));
	EXPECT_EQ(1, count_lines(command.out, "PROBLEM"))
		TH_LOG("%s", command.out);
	EXPECT_HAS(command.out, problem);
	EXPECT_HAS(command.out, fix);
}

/* Probe as the kernel does at boot. Unlike dut_bind(), a failure leaves no driver_override. */
static void probe(struct dut *display)
{
	put_file("\n", DEVICES "/%s/driver_override", display->node);
	put_file(display->node, "/sys/bus/platform/drivers_probe");
}

TEST(a_healthy_display_gets_contrast_advice)
{
	dut_start(&dut, "16x2");
	EXPECT_EQ(0, sh("lcdctl backlight off && lcdctl doctor"));
	EXPECT_HAS(command.out, "The screen is blank");
	EXPECT_HAS(command.out, "lcdctl backlight on");
	EXPECT_HAS(command.out, "cannot be tested");
	EXPECT_HAS(command.out, "contrast potentiometer");
	EXPECT_HAS(command.out, "settle_ns=3000");
	EXPECT_EQ(0, dut_look(&dut)->rw_rises);

	dut_start(&dut, "16x2-read");
	dut_show(&dut, "kept");
	EXPECT_EQ(0, sh("lcdctl doctor"));
	EXPECT_HAS(command.out, "self-test passed");
	EXPECT_EQ(0, count_lines(command.out, "note") + count_lines(command.out, "PROBLEM"));
	EXPECT_STREQ("kept|", dut_glass(&dut));

	ASSERT_EQ(0, sh("lcdctl display off"));
	expect_problem(_metadata, "switched off", "lcdctl display on");
	dut_stop(&dut);
}

TEST(reports_that_the_module_is_not_loaded)
{
	dut_unbind_all();
	ASSERT_EQ(0, unload_module("st7066"));
	expect_problem(_metadata, "st7066 is not loaded", "sudo modprobe st7066");
	ASSERT_EQ(0, load_module("st7066", ""));
}

/* The test hides parts of sysfs under empty folders, which only its own process can see. */
TEST(explains_each_kind_of_unusable_devicetree)
{
	dut_unbind_all();
	ASSERT_EQ(0, unshare(CLONE_NEWNS));
	ASSERT_EQ(0, mount("none", DEVICES, "tmpfs", 0, NULL));
	expect_problem(_metadata, "made no device of the node /lcd-", "root of the devicetree");

	ASSERT_EQ(0, mount("none", TREE, "tmpfs", 0, NULL));
	expect_problem(_metadata, "No devicetree node", "dtoverlay=st7066");
	EXPECT_HAS(command.out, "dtoverlay=st7066-backpack");

	ASSERT_EQ(0, mkdir(TREE "/lcd", 0755));
	WRITE_PROPERTY(TREE "/lcd/compatible", "sitronix,st7066-pcf8574");
	expect_problem(_metadata, "no I2C device of the node /lcd", "bus that is enabled");

	WRITE_PROPERTY(TREE "/lcd/compatible", "hit,hd44780");
	expect_problem(_metadata, "/lcd is for the in-tree driver", "\"sitronix,st7066\"");

	WRITE_PROPERTY(TREE "/lcd/compatible", "sitronix,st7066u\0sitronix,st7066");
	WRITE_PROPERTY(TREE "/lcd/status", "disabled");
	expect_problem(_metadata, "/lcd is disabled", "okay");

	ASSERT_EQ(0, mount("none", "/sys/firmware", "tmpfs", 0, NULL));
	expect_problem(_metadata, "has no devicetree", "sudo i2cdetect -l");
	EXPECT_HAS(command.out, "/i2c-BUS/new_device");
	EXPECT_EQ(0, count_lines(command.out, "i2c-1") + count_lines(command.out, "bus 1"));
}

TEST(reports_a_driver_override)
{
	dut_unbind_all();
	expect_problem(_metadata, "driver_override keeps", "/driver_override");
}

TEST(reports_that_the_expander_has_no_driver)
{
	dut_unbind_all();
	ASSERT_EQ(0, unload_module("gpio_pcf857x"));
	dut_prepare(&dut, "20x4-backpack");
	probe(&dut);
	expect_problem(_metadata, "lcd-20x4-backpack is deferred", "modprobe gpio-pcf857x");

	ASSERT_EQ(0, load_module("gpio-pcf857x", ""));
	while (!dut_is_bound(&dut) || !file_exists("/dev/lcd0"))
		sleep_ns(10 * MS);
	EXPECT_EQ(0, sh("lcdctl doctor"));
}

static void hide_debugfs(struct __test_metadata *_metadata)
{
	ASSERT_EQ(0, unshare(CLONE_NEWNS));
	ASSERT_EQ(0, umount2("/sys/kernel/debug", MNT_DETACH));
}

/* The expander's driver cannot tell a wrong address from an unplugged backpack, so unplug it. */
TEST(advises_on_the_address_of_a_missing_expander)
{
	dut_unbind_all();
	ASSERT_EQ(0, unload_module("gpio_pcf857x"));
	dut_prepare(&dut, "20x4-backpack");
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
	ASSERT_EQ(0, load_module("gpio-pcf857x", ""));
	probe(&dut);

	hide_debugfs(_metadata);
	for (int root = 0; root < 2; root++) {
		command.user = root ? 0 : NOBODY;
		expect_problem(_metadata, "address 0x27 of I2C bus", "Most likely it has another");
		EXPECT_HAS(command.out, "overlay's addr");
		EXPECT_EQ(0, count_lines(command.out, "bind"));
	}

	dut_unbind(&dut);
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_PLUG);
	ASSERT_EQ(0, unload_module("gpio_pcf857x"));
	ASSERT_EQ(0, load_module("gpio-pcf857x", ""));
}

/* The kernel logs this line only once, some seconds after boot, so the test writes it itself. */
TEST(finds_a_deferred_probe_in_the_log_without_debugfs)
{
	dut_start(&dut, "40x2");
	ASSERT_EQ(0, put_file(dut.node, DEVICES "/%s/driver/unbind", dut.node));
	ASSERT_EQ(0, put_file("platform lcd-40x2: deferred probe pending: (reason unknown)\n",
			      "/dev/kmsg"));
	/* The list in debugfs is always up to date, so the doctor believes it over the log. */
	expect_problem(_metadata, "not bound to lcd-40x2", "/st7066/bind");

	hide_debugfs(_metadata);
	expect_problem(_metadata, "lcd-40x2 is deferred", "check its address");
	EXPECT_EQ(0, count_lines(command.out, "bind"));
	dut_unbind(&dut);
}

TEST(reports_busy_pins)
{
	dut_unbind_all();
	dut_prepare(&dut, "16x2");
	dut_command(&dut, LCDSIM_FAIL_REQUEST, .nth_request = 3);
	probe(&dut);
	expect_problem(_metadata, "pins of lcd-16x2 are busy", "gpioinfo");
	EXPECT_HAS(command.out, "rs-gpios: cannot claim");
	dut_unbind(&dut);
}

/* The board has no pin controller, so the test logs what the driver core would. */
TEST(reports_pins_that_are_muxed_for_something_else)
{
	dut_start(&dut, "24x2");
	ASSERT_EQ(0, put_file(dut.node, DEVICES "/%s/driver/unbind", dut.node));
	ASSERT_EQ(0, put_file("st7066 lcd-24x2: Error applying setting, reverse things back\n",
			      "/dev/kmsg"));
	expect_problem(_metadata, "pins of lcd-24x2 are busy", "gpioinfo");
	dut_unbind(&dut);
}

TEST(quotes_why_the_driver_refused_a_node)
{
	dut_unbind_all();
	dut_prepare(&dut, "bad-rom");
	probe(&dut);
	expect_problem(_metadata, "refused the node of lcd-bad-rom", "Correct that");
	EXPECT_HAS(command.out, "sitronix,character-rom must be");

	put_file("1", "/proc/sys/kernel/dmesg_restrict");
	command.user = NOBODY;
	expect_problem(_metadata, "has not taken lcd-bad-rom", "sudo lcdctl doctor");
	dut_unbind(&dut);
}

TEST(its_command_binds_a_display_that_was_unbound)
{
	dut_start(&dut, "8x2");
	ASSERT_EQ(0, put_file(dut.node, DEVICES "/%s/driver/unbind", dut.node));
	expect_problem(_metadata, "not bound to lcd-8x2", "/st7066/bind");
	EXPECT_EQ(0, sh(RUN_THE_FIX " && lcdctl doctor"));
}

TEST(points_to_a_display_with_another_number)
{
	dut_start(&other, "16x2-alias7");
	expect_problem(_metadata, "no display at /dev/lcd0", "lcdctl -d /dev/lcd7");
}

TEST(explains_how_to_get_permission)
{
	static const char groups[] = "root:x:0:\nvideo:x:44:\nusers:x:100:\n";

	dut_start(&dut, "16x2");
	command.user = NOBODY;
	EXPECT_EQ(1, sh("lcdctl print x"));
	EXPECT_HAS(command.err, "Permission denied; run 'lcdctl doctor'");
	expect_problem(_metadata, "no permission", "60-st7066.rules");

	mkdir("/etc", 0755);
	make_file("/etc/group", groups, strlen(groups));
	ASSERT_EQ(0, chown("/dev/lcd0", 0, 44));
	ASSERT_EQ(0, chmod("/dev/lcd0", 0660));
	expect_problem(_metadata, "no permission", "usermod -aG video");

	ASSERT_EQ(0, chown("/dev/lcd0", 0, NOBODY));
	EXPECT_EQ(0, sh("lcdctl doctor"));
}

TEST(reports_a_regular_file_in_place_of_the_device)
{
	dut_unbind_all();
	ASSERT_EQ(0, sh("echo too early >/dev/lcd0"));
	dut_prepare(&dut, "16x2");
	ASSERT_EQ(0, dut_bind(&dut));
	expect_problem(_metadata, "/dev/lcd0 is a regular file", "sudo rm /dev/lcd0");

	ASSERT_EQ(0, unlink("/dev/lcd0"));
	expect_problem(_metadata, "no display at /dev/lcd0", "Make /dev/lcd0 again");
}

TEST(refuses_the_charlcd_device)
{
	dut_unbind_all();
	ASSERT_EQ(0, unload_module("st7066"));
	ASSERT_EQ(0, load_module("st7066", "charlcd=1"));
	dut_start(&dut, "16x2");
	EXPECT_EQ(1, sh("lcdctl -d /dev/lcd doctor"));
	EXPECT_HAS(command.out, "Name one of /dev/lcd0");
}

TEST(reports_that_no_display_answers)
{
	dut_unbind_all();
	dut_prepare(&dut, "16x2-read");
	dut_inject(&dut, FAULT_UNPLUG, FAULT_PULLED_UP);
	dut_add(&dut);
	expect_problem(_metadata, "no display answers", "Check its power");
}

TEST(bad_data_lines_are_named)
{
	dut_start(&dut, "20x4-8bit-read");
	dut_inject(&dut, FAULT_STUCK_LOW, BOARD_LINE(LINE_DB2));
	expect_problem(_metadata, "DB2 (pin 9 on most displays) is stuck low", "loose wire");

	dut_start(&dut, "16x2-read");
	dut_inject(&dut, FAULT_STUCK_HIGH, BOARD_LINE(LINE_DB5));
	expect_problem(_metadata, "DB5 (pin 12 on most displays) is stuck high", "solder");

	dut_start(&dut, "16x2-read");
	dut_inject(&dut, FAULT_SHORT, BOARD_LINE(LINE_DB6) | BOARD_LINE(LINE_DB7));
	EXPECT_EQ(1, sh("lcdctl doctor"));
	EXPECT_HAS(command.out, "DB6 (pin 13 on most displays) is shorted");
	EXPECT_HAS(command.out, "DB7 (pin 14 on most displays) is shorted");
}

/*
 * One bit is flipped, later in each round, until it hits the second controller's test data.
 * The first strobes are spared, because they carry instructions.
 */
TEST(reports_bad_data_with_no_line_to_blame)
{
	dut_start(&dut, "40x4-read");
	dut_set(&dut, "refresh_ms", "0");
	dut_sync(dut.fd);
	for (int strobes = 40; strobes < 100 && !strstr(command.out, "comes back"); strobes += 3) {
		dut_inject(&dut, FAULT_FLIP_DATA, FAULT_SECOND_CONTROLLER |
			   FAULT_ON(LINE_DB4) | FAULT_AFTER(strobes));
		sh("lcdctl doctor");
	}
	EXPECT_HAS(command.out, "PROBLEM  Self-test: data comes back wrong");
	EXPECT_HAS(command.out, "settle_ns=3000");
	EXPECT_HAS(command.out, "stopped at the controller on E2");
}

TEST(reports_a_gpio_expander_that_fails)
{
	dut_start(&dut, "20x4-backpack");
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = LCDSIM_ALL);
	expect_problem(_metadata, "GPIO expander at address 0x27", "pull-ups");
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 0);
}

TEST(an_unplugged_gpio_expander_is_not_blamed_on_the_address)
{
	dut_start(&dut, "20x4-backpack");
	dut_show(&dut, "kept");
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
	expect_problem(_metadata, "no longer answers", "plugged in firmly");
	EXPECT_EQ(0, count_lines(command.out, "i2cdetect") + count_lines(command.out, "pull-ups"));

	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_PLUG);
	EXPECT_SOON("kept|||");
	EXPECT_EQ(0, sh("lcdctl doctor"));
}

TEST(finds_no_problem_with_healthy_i2c_displays)
{
	static const char *const nodes[] = {
		"16x2-pcf8574-mjkdz", "16x2-mcp23008-new", "16x2-aip31068",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(nodes); i++) {
		dut_start(&dut, nodes[i]);
		dut_show(&dut, "kept");
		EXPECT_EQ(0, sh("lcdctl doctor"));
		EXPECT_HAS(command.out, i ? "sent with no error" : "self-test passed");
		EXPECT_STREQ("kept|", dut_glass(&dut));
	}

	EXPECT_EQ(1, sh("lcdctl -d /dev/lcd3 doctor"));
	EXPECT_HAS(command.out, "Use it with: lcdctl -d /dev/lcd0");
	EXPECT_EQ(1, count_lines(command.out, "PROBLEM"));
}

TEST(reports_a_wrong_i2c_address_to_any_user)
{
	char text[64];

	dut_start(&dut, "16x2-pcf8574-absent");
	dut_mark(&dut);
	expect_problem(_metadata, "Nothing answers at address 0x3f", "overlay's addr");
	sprintf(text, "i2cdetect -y %d\n", atoi(dut.client));
	EXPECT_HAS(command.out, text);

	put_file("1", "/proc/sys/kernel/dmesg_restrict");
	ASSERT_EQ(0, chmod("/dev/lcd0", 0666));
	command.user = NOBODY;
	expect_problem(_metadata, "Nothing answers at address 0x3f", "i2cdetect");

	dut_look(&dut);
	for (unsigned int address = 0; address < ARRAY_SIZE(dut.seen.traffic.written); address++)
		EXPECT_TRUE(address == 0x3f || !dut.seen.traffic.written[address]);
}

TEST(reports_a_wrong_address_or_name_given_to_new_device)
{
	dut_start(&dut, "16x2-pcf8574-new");
	ASSERT_EQ(0, put_file("0x27", I2C "/devices/%s/delete_device", dut.adapter));
	ASSERT_EQ(0, put_file("lcd1602-pcf8574 0x3f", I2C "/devices/%s/new_device", dut.adapter));
	expect_problem(_metadata, "Nothing answers at address 0x3f", "lcd1602-pcf8574 0xNN");
	EXPECT_EQ(0, sh("lcdctl doctor | sed -n '/delete_device/s/sudo//p' | sh"));
	EXPECT_FALSE(file_exists("/dev/lcd0"));

	ASSERT_EQ(0, put_file("lcd1602 0x27", I2C "/devices/%s/new_device", dut.adapter));
	expect_problem(_metadata, "does not know: lcd1602", "followed by pcf8574");
}

TEST(advises_on_the_wiring_of_a_stuck_i2c_bus)
{
	dut_start(&dut, "16x2-mcp23008");
	dut_sync(dut.fd);
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = LCDSIM_ALL);
	expect_problem(_metadata, "cannot reach the display at address 0x20", "pull-ups");
	dut_command(&dut, LCDSIM_FAIL_TRANSFERS, .count = 0);
}

TEST(a_failing_pwm_is_not_blamed_on_the_address)
{
	dut_start(&dut, "16x2-pcf8574-dimmed");
	ASSERT_EQ(0, put_file("Y", "/sys/module/lcdsim/parameters/pwm_fails"));
	put_file("5", "/sys/class/leds/lcd0::backlight/brightness");
	expect_problem(_metadata, "The PWM that dims the backlight fails", "dmesg");
	EXPECT_EQ(0, count_lines(command.out, "address"));
	ASSERT_EQ(0, put_file("N", "/sys/module/lcdsim/parameters/pwm_fails"));
}

TEST(a_failing_supply_is_not_blamed_on_the_address)
{
	dut_unbind_all();
	dut_prepare(&dut, "16x2-mcp23008-supplied");
	ASSERT_EQ(0, put_file("Y", "/sys/module/lcdsim/parameters/supply_fails"));
	dut_add(&dut);
	expect_problem(_metadata, "The regulator that powers the display", "vdd-supply");
	EXPECT_EQ(0, count_lines(command.out, "address"));
	ASSERT_EQ(0, put_file("N", "/sys/module/lcdsim/parameters/supply_fails"));
}

TEST(the_log_does_not_affect_the_advice_for_a_bound_display)
{
	char line[80];

	dut_start(&dut, "16x2-pcf8574-absent");
	sprintf(line, "st7066 %s: pwms: error -5; will try again\n", dut.client);
	ASSERT_EQ(0, put_file(line, "/dev/kmsg"));
	expect_problem(_metadata, "Nothing answers at address 0x3f", "i2cdetect");
}

TEST(turning_the_refresh_on_is_advised_only_on_i2c)
{
	static const char *const on_i2c[] = { "16x2-pcf8574", "20x4-backpack" };

	for (unsigned int i = 0; i < ARRAY_SIZE(on_i2c); i++) {
		dut_start(&dut, on_i2c[i]);
		dut_set(&dut, "refresh_ms", "0");
		EXPECT_EQ(0, sh("lcdctl doctor"));
		EXPECT_HAS(command.out, "refresh is off");

		EXPECT_EQ(0, sh("lcdctl doctor | sed -n '/refresh_ms/s/sudo//p' | sh"));
		EXPECT_STREQ("5000", dut_get(&dut, "refresh_ms"));
		EXPECT_EQ(0, sh("lcdctl doctor"));
		EXPECT_EQ(0, count_lines(command.out, "refresh"));
	}

	dut_start(&dut, "16x2");
	dut_set(&dut, "refresh_ms", "0");
	EXPECT_EQ(0, sh("lcdctl doctor"));
	EXPECT_EQ(0, count_lines(command.out, "refresh"));
}

TEST(info_shows_the_status)
{
	dut_start(&dut, "16x2-pcf8574");
	EXPECT_EQ(0, sh("lcdctl info && lcdctl info --json"));
	EXPECT_HAS(command.out, "\nstatus:       ok\n");
	EXPECT_HAS(command.out, "\"status\": \"ok\",\n");

	dut_start(&dut, "16x2-pcf8574-absent");
	EXPECT_EQ(0, sh("lcdctl info && lcdctl info --json"));
	EXPECT_HAS(command.out, "\nstatus:       no-answer\n");
	EXPECT_HAS(command.out, "\"status\": \"no-answer\",\n");
}

/* The test hides the attribute, which modules up to version 1.1.0 do not have. */
TEST(doctor_and_info_work_without_the_status_attribute)
{
	dut_start(&dut, "16x2-pcf8574");
	ASSERT_EQ(0, unshare(CLONE_NEWNS));
	ASSERT_EQ(0, mount("none", "/sys/class/misc", "tmpfs", 0, NULL));
	ASSERT_EQ(0, mkdir("/sys/class/misc/lcd0", 0755));
	ASSERT_EQ(0, symlink(dut.device, "/sys/class/misc/lcd0/device"));

	EXPECT_EQ(0, sh("lcdctl doctor && lcdctl info && lcdctl info --json"));
	EXPECT_HAS(command.out, "\nstatus:       unknown\n");
	EXPECT_HAS(command.out, "\"status\": null,\n");

	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
	expect_problem(_metadata, "cannot reach the display at address 0x27", "i2cdetect");
	EXPECT_HAS(command.out, "pull-ups");
	EXPECT_HAS(command.out, "dmesg");
}

TEST(explains_an_unbound_i2c_display)
{
	dut_start(&dut, "16x2-pcf8574-new");
	ASSERT_EQ(0, put_file(dut.client, "%s/driver/unbind", dut.device));
	expect_problem(_metadata, "is not bound to", I2C "/drivers/st7066/bind");
	EXPECT_EQ(0, sh(RUN_THE_FIX " && lcdctl doctor"));

	dut_unbind_all();
	dut_prepare(&dut, "bad-pin-8");
	probe(&dut);
	expect_problem(_metadata, "refused the node", "sitronix,rs-pin must be");
	dut_unbind(&dut);
}

TEST_HARNESS_MAIN
