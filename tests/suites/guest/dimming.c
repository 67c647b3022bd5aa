// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests a backlight that is dimmed by pulse-width modulation (PWM): its duty cycle must
 * follow the brightness, so that a low value such as 10 is dim and not fully on. The tests
 * read the output of a simulated PWM controller.
 */
#include <fcntl.h>
#include <limits.h>
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "dut.h"
#include "system.h"

#define LED		"/sys/class/leds/lcd0::backlight"
#define PWM_FAILS	"/sys/module/lcdsim/parameters/pwm_fails"

static struct dut dut;

static struct lcdsim_pwm pwm_output(void)
{
	struct lcdsim_pwm seen;

	memcpy(&seen, get_file("/sys/kernel/debug/lcdsim/pwm"), sizeof(seen));
	return seen;
}

/*
 * Return the duty cycle on the brightness scale of 0 to 255, or UINT_MAX if it falls
 * between two steps. The period of every node here is a multiple of 255.
 */
static unsigned int duty(void)
{
	struct lcdsim_pwm seen = pwm_output();
	unsigned int step_ns = seen.period_ns / ST7066_BACKLIGHT_MAX;

	if (seen.lit_ns % step_ns)
		return UINT_MAX;
	return seen.lit_ns / step_ns;
}

/* Return whether the duty cycle reaches @level within ten seconds. */
static bool await_duty(unsigned int level)
{
	uint64_t deadline = now_ns() + 10000 * MS;

	while (duty() != level) {
		if (now_ns() >= deadline)
			return false;
		sleep_ns(5 * MS);
	}
	return true;
}

static void set_brightness(unsigned int level)
{
	ioctl(dut.fd, ST7066_IOC_SET_BACKLIGHT, &(__u32){ level });
	dut_sync(dut.fd);
}

static bool can_dim(void)
{
	struct st7066_info info = {};

	ioctl(dut.fd, ST7066_IOC_GET_INFO, &info);
	return info.capabilities & ST7066_CAP_DIM && info.capabilities & ST7066_CAP_BACKLIGHT;
}

FIXTURE(dimmer) {
};

FIXTURE_VARIANT(dimmer) {
	const char *node;
	unsigned int period_ns;
	bool switched;	/* A GPIO or an expander's pin also switches the backlight. */
	bool inverted;	/* The PWM has inverted polarity. */
};

FIXTURE_VARIANT_ADD(dimmer, pwm_only) { "16x2-dimmed", .period_ns = 1020000 };
FIXTURE_VARIANT_ADD(dimmer, pwm_and_gpio) {
	"16x2-dimmed-switched", .period_ns = 1020000, .switched = true,
};

FIXTURE_VARIANT_ADD(dimmer, inverted) {
	"16x2-dimmed-inverted", .period_ns = 51000, .switched = true, .inverted = true,
};

FIXTURE_VARIANT_ADD(dimmer, pcf8574) {
	"16x2-pcf8574-dimmed", .period_ns = 1020000, .switched = true,
};

FIXTURE_VARIANT_ADD(dimmer, aip31068) { "16x2-aip31068-dimmed", .period_ns = 1020000 };

FIXTURE_SETUP(dimmer)
{
	dut_start(&dut, variant->node);
	dut_show(&dut, "dim");
}

FIXTURE_TEARDOWN(dimmer)
{
}

TEST_F(dimmer, duty_cycle_follows_the_brightness)
{
	static const unsigned int levels[] = { 10, 0, 1, 128, 254, 0, 255 };
	unsigned int i;
	char text[8];

	EXPECT_TRUE(can_dim());
	EXPECT_EQ(variant->period_ns, pwm_output().period_ns);
	EXPECT_EQ(255, duty());

	for (i = 0; i < ARRAY_SIZE(levels); i++) {
		sprintf(text, "%u", levels[i]);
		ASSERT_EQ(0, put_file(text, LED "/brightness"));
		dut_sync(dut.fd);
		EXPECT_EQ(levels[i], duty());
		EXPECT_EQ(variant->inverted, pwm_output().inverted);
		/* A disabled PWM may idle at either level, and so could turn the backlight on. */
		EXPECT_TRUE(pwm_output().enabled || !variant->inverted);
		if (variant->switched)
			EXPECT_EQ(!!levels[i], dut_look(&dut)->backlight);
	}

	ASSERT_EQ(0, system("lcdctl backlight 10"));
	dut_sync(dut.fd);
	EXPECT_EQ(10, duty());
	EXPECT_STREQ("dim|", dut_glass(&dut));
}

TEST_F(dimmer, pwm_is_off_in_suspend_and_while_unbound)
{
	set_brightness(77);
	EXPECT_EQ(77, duty());
	ASSERT_EQ(0, suspend_and_resume_devices());
	dut_sync(dut.fd);
	EXPECT_EQ(0, pwm_output().lit_in_suspend_ns);
	EXPECT_EQ(77, duty());

	set_brightness(255);
	dut_stop(&dut);
	EXPECT_FALSE(pwm_output().requested);
	EXPECT_EQ(0, duty());
	EXPECT_TRUE(dut_look(&dut)->backlight || !variant->switched);

	dut_start(&dut, variant->node);
	EXPECT_EQ(255, duty());
}

/*
 * The timer trigger sets the brightness from an interrupt. This PWM can sleep, so the
 * driver must not call it from there.
 */
TEST(a_trigger_blinks_at_the_chosen_brightness)
{
	dut_start(&dut, "16x2-dimmed");
	set_brightness(40);
	ASSERT_EQ(0, put_file("timer", LED "/trigger"));
	ASSERT_EQ(0, put_file("40", LED "/brightness"));
	EXPECT_TRUE(await_duty(0));
	EXPECT_TRUE(await_duty(40));
	EXPECT_TRUE(await_duty(0));
	dut_stop(&dut);
	EXPECT_FALSE(pwm_output().requested);
}

TEST(dimming_works_while_the_display_is_unplugged)
{
	dut_start(&dut, "16x2-aip31068-dimmed");
	dut_command(&dut, LCDSIM_I2C_POWER, .power = TARGET_UNPLUG);
	dut_print(dut.fd, "gone");
	ASSERT_EQ(-EIO, result(fsync(dut.fd)));
	ASSERT_EQ(0, put_file("3", LED "/brightness"));
	EXPECT_TRUE(await_duty(3));
}

TEST(a_pwm_that_fails_is_reported_and_tried_again)
{
	unsigned int i;

	dut_start(&dut, "16x2-dimmed");
	dut_set(&dut, "refresh_ms", "0");
	log_mark();
	ASSERT_EQ(0, put_file("Y", PWM_FAILS));
	put_file("5", LED "/brightness");
	for (i = 0; i < 3; i++) {
		dut_print(dut.fd, "text");
		EXPECT_EQ(-EIO, result(fsync(dut.fd)));
	}
	EXPECT_STREQ("texttexttext|", dut_glass(&dut));
	EXPECT_EQ(1, count_lines(log_text(), "pwms: "));

	ASSERT_EQ(0, put_file("N", PWM_FAILS));
	EXPECT_EQ(0, fsync(dut.fd));
	EXPECT_EQ(5, duty());
}

/* On real boards the PWM's driver is a module, which may load after this one. */
TEST(the_pwm_may_probe_late)
{
	dut_unbind_all();
	ASSERT_EQ(0, put_file("pwm", "/sys/bus/platform/drivers/lcdsim-pwm/unbind"));
	dut_prepare(&dut, "16x2-dimmed");
	put_file("\n", "/sys/bus/platform/devices/%s/driver_override", dut.node);
	put_file(dut.node, "/sys/bus/platform/drivers_probe");
	EXPECT_FALSE(dut_is_bound(&dut));

	ASSERT_EQ(0, put_file("pwm", "/sys/bus/platform/drivers/lcdsim-pwm/bind"));
	while (!dut_is_bound(&dut) || !file_exists("/dev/lcd0"))
		sleep_ns(10 * MS);
	EXPECT_TRUE(pwm_output().requested);
	EXPECT_TRUE(await_duty(255));
}

TEST(a_backlight_without_pwm_is_fully_on_and_reports_no_dimming)
{
	dut_start(&dut, "16x2");
	set_brightness(10);
	EXPECT_TRUE(dut_look(&dut)->backlight);
	EXPECT_FALSE(can_dim());
}

TEST_HARNESS_MAIN
