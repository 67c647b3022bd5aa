// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests binding and unbinding: which devicetree nodes are refused, how devices are
 * numbered, what an unbind leaves behind, and that the probe copes with unusual controllers
 * and with any state in which it finds one.
 */
#include <fcntl.h>
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "dut.h"
#include "system.h"

static struct dut dut, other;

FIXTURE(bad_node) {
};

FIXTURE_VARIANT(bad_node) {
	const char *node;
	/* The error message must name this property. */
	const char *property;
};

FIXTURE_VARIANT_ADD(bad_node, five_lines) { "bad-five-lines", "data-gpios" };
FIXTURE_VARIANT_ADD(bad_node, no_rs) { "bad-no-rs", "rs-gpios" };
FIXTURE_VARIANT_ADD(bad_node, no_enable) { "bad-no-enable", "enable-gpios" };
FIXTURE_VARIANT_ADD(bad_node, no_size) { "bad-no-size", "display-height-chars" };
FIXTURE_VARIANT_ADD(bad_node, no_width) { "bad-no-width", "display-width-chars" };
FIXTURE_VARIANT_ADD(bad_node, too_wide) { "bad-41x2", "display-width-chars" };
FIXTURE_VARIANT_ADD(bad_node, width_beyond_a_byte) { "bad-272x1", "display-width-chars" };
FIXTURE_VARIANT_ADD(bad_node, too_high) { "bad-16x5", "display-height-chars" };
FIXTURE_VARIANT_ADD(bad_node, one_enable_for_40x4) { "bad-40x4", "enable-gpios" };
FIXTURE_VARIANT_ADD(bad_node, second_enable) { "bad-second-enable", "enable-gpios" };
FIXTURE_VARIANT_ADD(bad_node, rows_overlap) { "bad-fold", "internal-buffer-width" };
FIXTURE_VARIANT_ADD(bad_node, split_rows) { "bad-split", "sitronix,split-row" };
FIXTURE_VARIANT_ADD(bad_node, tall_rows) { "bad-font", "sitronix,font-5x11" };
FIXTURE_VARIANT_ADD(bad_node, unknown_rom) { "bad-rom", "sitronix,character-rom" };
FIXTURE_VARIANT_ADD(bad_node, speed_in_khz) { "bad-oscillator", "sitronix,min-oscillator-hz" };
FIXTURE_VARIANT_ADD(bad_node, read_without_rw) { "bad-read", "rw-gpios" };
FIXTURE_VARIANT_ADD(bad_node, settles_too_long) { "bad-settle", "sitronix,settle-ns" };
FIXTURE_VARIANT_ADD(bad_node, three_enables) { "bad-three-enables", "enable2-gpios" };
FIXTURE_VARIANT_ADD(bad_node, needless_enable2) { "bad-enable2", "enable2-gpios" };
FIXTURE_VARIANT_ADD(bad_node, no_such_pin) { "bad-pin-8", "sitronix,rs-pin" };
FIXTURE_VARIANT_ADD(bad_node, pin_beyond_a_byte) { "bad-pin-256", "sitronix,backlight-pin" };
FIXTURE_VARIANT_ADD(bad_node, three_data_pins) { "bad-three-pins", "sitronix,data-pins" };
FIXTURE_VARIANT_ADD(bad_node, data_pin_twice) { "bad-pin-twice", "sitronix,data-pins" };
FIXTURE_VARIANT_ADD(bad_node, rs_on_a_data_pin) { "bad-rs-on-data", "sitronix,rs-pin" };
FIXTURE_VARIANT_ADD(bad_node, backlight_on_e) { "bad-light-on-e", "sitronix,backlight-pin" };
FIXTURE_VARIANT_ADD(bad_node, enable_on_the_named_rw_pin) { "bad-named-rw", "sitronix,rw-pin" };
FIXTURE_VARIANT_ADD(bad_node, one_pin_for_40x4) { "bad-40x4-pins", "sitronix,enable-pins" };
FIXTURE_VARIANT_ADD(bad_node, second_enable_pin) { "bad-second-pin", "sitronix,enable-pins" };
FIXTURE_VARIANT_ADD(bad_node, too_wide_on_i2c) { "bad-41x2-pcf8574", "display-width-chars" };
FIXTURE_VARIANT_ADD(bad_node, read_with_e2_on_rw) { "bad-rw-gave-way", "sitronix,read-safe" };
FIXTURE_VARIANT_ADD(bad_node, read_mcp23008) { "bad-read-mcp23008", "sitronix,read-safe" };
FIXTURE_VARIANT_ADD(bad_node, read_aip31068) { "bad-read-aip31068", "sitronix,read-safe" };
FIXTURE_VARIANT_ADD(bad_node, pin_on_aip31068) { "bad-pin-aip31068", "sitronix,rs-pin" };
FIXTURE_VARIANT_ADD(bad_node, two_aip31068s) { "bad-40x4-aip31068", "display-" };

FIXTURE_SETUP(bad_node)
{
	dut_unbind_all();
	dut_prepare(&dut, variant->node);
	log_mark();
}

FIXTURE_TEARDOWN(bad_node)
{
}

TEST_F(bad_node, is_refused_and_the_property_is_named)
{
	const char *log;

	EXPECT_EQ(-EINVAL, dut_bind(&dut));
	log = log_text();
	EXPECT_EQ(1, count_lines(log, variant->property))
		TH_LOG("%s", log);
	EXPECT_FALSE(file_exists("/dev/lcd0"));
	dut_look(&dut);
	EXPECT_EQ(0, dut.seen.calls);
	EXPECT_EQ(0, dut.seen.traffic.transfers);
}

/*
 * Datasheets write the ROMs' names in capitals, as in A00, so those must be accepted. The
 * code that is sent for a degree sign shows which ROM the driver assumes.
 */
TEST(rom_names_are_accepted_as_datasheets_spell_them)
{
	static const struct {
		const char *node, *spelled, *name;
		int degree;
	} roms[] = {
		{ .node = "16x2-upper-a00", .spelled = "a00", .name = "0a", .degree = 0xdf },
		{ .node = "16x2-upper-a02", .spelled = "A02\n", .name = "a02", .degree = 0xb0 },
		{ .node = "16x2-upper-0a", .spelled = "A00", .name = "0a", .degree = 0xdf },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(roms); i++) {
		dut_start(&dut, roms[i].node);
		dut_show(&dut, "°");
		EXPECT_EQ(roms[i].degree, glass_code(dut.glass, dut_look(&dut), 0, 0));

		ASSERT_EQ(0, dut_set(&dut, "rom", "0B"));
		dut_sync(dut.fd);
		EXPECT_EQ(0xb2, glass_code(dut.glass, dut_look(&dut), 0, 0));
		ASSERT_EQ(0, dut_set(&dut, "rom", roms[i].spelled));
		dut_sync(dut.fd);
		EXPECT_EQ(roms[i].degree, glass_code(dut.glass, dut_look(&dut), 0, 0));
		EXPECT_STREQ(roms[i].name, dut_get(&dut, "rom"));
	}
	EXPECT_EQ(-EINVAL, dut_set(&dut, "rom", "A0"));
}

TEST(a_node_whose_pins_are_in_use_is_refused)
{
	dut_start(&dut, "16x2");
	dut_find(&other, "20x4");
	log_mark();
	EXPECT_EQ(-EBUSY, dut_bind(&other));
	EXPECT_EQ(1, count_lines(log_text(), "enable-gpios"));
	dut_show(&dut, "unharmed");
	EXPECT_STREQ("unharmed|", dut_glass(&dut));
}

TEST(a_failed_gpio_request_leaves_nothing_behind)
{
	unsigned int nth;

	dut_unbind_all();
	/* The node has twelve GPIOs: eight data lines, RS, R/W, E and the backlight. */
	for (nth = 1; nth <= 12; nth++) {
		dut_prepare(&dut, "20x4-8bit");
		dut_command(&dut, LCDSIM_FAIL_REQUEST, .nth_request = nth);
		ASSERT_EQ(-EBUSY, dut_bind(&dut));
		EXPECT_EQ(0, dut_look(&dut)->e_edges);
		EXPECT_EQ(0, dut.seen.requested);
		EXPECT_FALSE(file_exists("/dev/lcd0"));
	}

	/* There is no thirteenth request, so this probe succeeds. */
	dut_command(&dut, LCDSIM_FAIL_REQUEST, .nth_request = nth);
	dut_add(&dut);
	EXPECT_STREQ("lcd0", dut.name);
}

TEST(the_six_required_lines_are_enough)
{
	dut_start(&dut, "16x2-bare");
	dut_show(&dut, "six wires");
	EXPECT_STREQ("six wires|", dut_glass(&dut));
	EXPECT_FALSE(file_exists("/sys/class/leds/lcd0::backlight"));
}

TEST(two_displays_work_independently)
{
	dut_start(&dut, "20x4");
	dut_prepare(&other, "16x2-second");
	dut_add(&other);
	EXPECT_STREQ("lcd0", dut.name);
	EXPECT_STREQ("lcd1", other.name);

	dut_print(dut.fd, "large\033[");
	dut_show(&other, "small\none");
	dut_show(&dut, "4Hone");
	EXPECT_STREQ("large|||one", dut_glass(&dut));
	EXPECT_STREQ("small|one", dut_glass(&other));

	/* The number is free again even while an old file is open. */
	dut_unbind(&dut);
	dut_show(&other, " stays");
	EXPECT_STREQ("small|one stays", dut_glass(&other));
	dut_prepare(&dut, "16x2-third");
	dut_add(&dut);
	EXPECT_STREQ("lcd0", dut.name);
}

TEST(aliases_choose_and_reserve_device_numbers)
{
	static const char *const names[][2] = {
		{ "16x2-alias7", "lcd7" }, { "16x2", "lcd0" }, { "16x2-third", "lcd1" },
		/* lcd2 is skipped, because it is the alias of a display that probes later. */
		{ "16x2-supplied", "lcd3" }, { "16x2-alias2", "lcd2" },
	};
	unsigned int i;

	dut_unbind_all();
	for (i = 0; i < ARRAY_SIZE(names); i++) {
		dut_prepare(&dut, names[i][0]);
		dut_add(&dut);
		ASSERT_STREQ(names[i][1], dut.name);
		dut_show(&dut, "here");
		EXPECT_STREQ("here|", dut_glass(&dut));
	}
}

/* A 40x4 display has two controllers, each with its own glyphs and its own cursor. */
TEST(two_controllers_share_glyphs_and_one_cursor)
{
	uint8_t upper[GLASS_MAX_DOT_ROWS], lower[GLASS_MAX_DOT_ROWS];

	dut_start(&dut, "40x4");
	dut_show(&dut, "\033[?25h▁\033[4;40H▁\033[2;5H");
	glass_dots(dut.glass, dut_look(&dut), 0, 0, upper);
	glass_dots(dut.glass, dut_look(&dut), 3, 39, lower);
	EXPECT_EQ(0, memcmp(upper, LOW_BAR_DOTS, 8));
	EXPECT_EQ(0, memcmp(lower, LOW_BAR_DOTS, 8));
	EXPECT_STREQ("1,4", dut_cursor(&dut));
	dut_show(&dut, "\033[3;40H");
	EXPECT_STREQ("2,39", dut_cursor(&dut));
}

/*
 * Some compatible controllers run slower than the datasheet allows, here at 120 kHz. This
 * test uses a node with sitronix,min-oscillator-hz. A test in wiring.c shows that such a clone
 * loses text without that property.
 */
TEST(a_slow_clone_works_once_its_speed_is_given)
{
	dut_unbind_all();
	dut_prepare(&dut, "16x2-slow");
	dut_command(&dut, LCDSIM_REPLACE, .khz = 120);
	dut_add(&dut);
	dut_show(&dut, "slow enough\nnow");
	EXPECT_STREQ("slow enough|now", dut_glass(&dut));
}

/* Some compatible controllers do not reset their address when they clear the display. */
TEST(a_clone_whose_clear_keeps_the_address_works)
{
	dut_unbind_all();
	dut_prepare(&dut, "16x2");
	dut_command(&dut, LCDSIM_REPLACE, .khz = DUT_KHZ, .clear_keeps_address = true);
	dut_add(&dut);
	dut_show(&dut, "old\ntext");
	dut_show(&dut, "\ftop left");
	EXPECT_STREQ("top left|", dut_glass(&dut));

	dut_stop(&dut);
	dut_add(&dut);
	dut_show(&dut, "again");
	EXPECT_STREQ("again|", dut_glass(&dut));
}

/*
 * A reboot does not cut the display's power, and can come in the middle of a byte. The
 * probe must work from every state of the bus, whatever the RAM and the modes hold.
 */
TEST(probe_works_from_any_state_that_a_reboot_leaves)
{
	static const char *const nodes[] = { "16x2", "16x2-8bit" };
	unsigned int i, state;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		dut_start(&dut, nodes[i]);
		for (state = 0; state < BOARD_BUS_STATES; state++) {
			dut_stop(&dut);
			dut_inject(&dut, FAULT_SCRAMBLE_RAM, state);
			dut_inject(&dut, FAULT_SCRAMBLE_MODES, state);
			dut_inject(&dut, FAULT_BUS_STATE, state);
			/* After this mark the faults excuse nothing, so every rule applies. */
			dut_mark(&dut);
			dut_add(&dut);
			dut_show(&dut, "first\ntime");
			ASSERT_STREQ("first|time", dut_glass(&dut));
			ASSERT_STREQ("none", dut_cursor(&dut));
		}
	}
}

/* An unload must finish the last write, and then leave the display undisturbed. */
TEST(unloading_keeps_the_text_and_reloading_works)
{
	dut_start(&dut, "20x4-sleepy");
	dut_command(&dut, LCDSIM_SET_CALL_TIME, .call_us = 0);
	dut_print(dut.fd, "\flast\nwords\n");
	EXPECT_EQ(-EWOULDBLOCK, unload_module("st7066"));
	close(dut.fd);
	ASSERT_EQ(0, unload_module("st7066"));
	EXPECT_STREQ("last|words||", dut_glass(&dut));
	EXPECT_TRUE(dut.seen.board.backlight);
	EXPECT_EQ(0, dut.seen.requested);

	ASSERT_EQ(0, load_module("st7066", ""));
	ASSERT_TRUE(dut_is_bound(&dut));
	dut.fd = dut_open(&dut, O_WRONLY);
	dut_show(&dut, "back");
	EXPECT_STREQ("back|||", dut_glass(&dut));

	dut_mark(&dut);
	close(dut.fd);
	ASSERT_EQ(0, unload_module("st7066"));
	EXPECT_EQ(0, dut_look(&dut)->e_edges);
	EXPECT_STREQ("back|||", dut_glass(&dut));
	ASSERT_EQ(0, load_module("st7066", ""));
}

TEST(files_left_open_give_enodev)
{
	char byte;

	dut_start(&dut, "16x2");
	/* The driver holds back an unfinished redraw for a moment. The unbind must show it. */
	dut_print(dut.fd, "\fheld back\n");
	ASSERT_EQ(0, dut_unbind(&dut));
	EXPECT_STREQ("held back|", dut_glass(&dut));
	EXPECT_FALSE(file_exists("/dev/lcd0"));

	EXPECT_EQ(-ENODEV, result(write(dut.fd, "x", 1)));
	EXPECT_EQ(-ENODEV, result(read(dut.fd, &byte, 1)));
	EXPECT_EQ(-ENODEV, result(fsync(dut.fd)));
	EXPECT_EQ(-ENODEV, result(ioctl(dut.fd, ST7066_IOC_CLEAR)));
	EXPECT_EQ(0, close(dut.fd));
}

TEST_HARNESS_MAIN
