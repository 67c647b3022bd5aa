// SPDX-License-Identifier: GPL-2.0-only
/*
 * These tests check parts of the simulated hardware, not the driver: the chips that
 * connect a display to I2C (support/model/target.c), the chip behind a colour backlight
 * (support/model/pca9633.c), and the cable with slow edges (support/model/cable.c).
 */
#include "kselftest_harness.h"

#include "cable.h"
#include "pca9633.h"
#include "target.h"

#define MS		1000000ULL
#define SLOWEST_KHZ	190

#define RS		BOARD_LINE(LINE_RS)
#define E		BOARD_LINE(LINE_E1)
#define BACKLIGHT	BOARD_LINE(LINE_BACKLIGHT)

/* These are the MCP23008's registers, and the bit of IOCON that holds the pointer still. */
#define IODIR		0x00
#define IOCON		0x05
#define GPIO		0x09
#define OLAT		0x0a
#define SEQOP		0x20

/* These are the MCP23017's registers for port A. Port B's are one address higher. */
#define IODIRA		0x00
#define IOCONA		0x0a
#define GPPUA		0x0c
#define GPIOA		0x12
#define OLATA		0x14

/* These are the PCA9633's registers. */
#define MODE1		0x00
#define PWM1		0x03
#define LEDOUT		0x08

/* These are the AiP31068's control bytes, which say what follows them. */
#define INSTRUCTIONS	0x00
#define DATA		0x40
#define ONE_INSTRUCTION	0x80
#define ONE_DATA_BYTE	0xc0

/* Send the bytes in one I2C write, and return how many of them were acknowledged. */
#define SEND(...)	send((uint8_t[]){ __VA_ARGS__ }, sizeof((uint8_t[]){ __VA_ARGS__ }))

static struct target target;
static struct board board;
static const struct controller *const controller = board.controllers;
static uint64_t now = 1000 * MS;
/* Each byte takes this long on the bus. */
static uint64_t byte_ns = 5 * MS;

static void power_on(struct target model)
{
	target = model;
	target_power_on(&target);
	board_init(&board, now, SLOWEST_KHZ, target_levels(&target), target_driven(&target));
	now += 40 * MS;
}

static size_t send(const uint8_t *bytes, size_t count)
{
	size_t sent;

	if (!target_start(&target, &board, now))
		return 0;
	for (sent = 0; sent < count; sent++) {
		now += byte_ns;
		if (!target_write(&target, &board, now, bytes[sent]))
			break;
	}
	return sent;
}

/* On the common backpack, 0x01 is RS, 0x02 is R/W, 0x04 is E, and the high nibble is data. */
static void power_on_pcf8574(void)
{
	power_on((struct target){
		.kind = TARGET_PCF8574,
		.lines = { LINE_RS, LINE_RW, LINE_E1, LINE_BACKLIGHT,
			   LINE_DB4, LINE_DB4 + 1, LINE_DB4 + 2, LINE_DB4 + 3 },
	});
}

TEST(pcf8574_writes_and_reads_the_controller)
{
	power_on_pcf8574();
	EXPECT_EQ(RS | E | BACKLIGHT, board.levels & (RS | E | BACKLIGHT));
	/* Select the 4-bit bus, write 'A' (0x41) as two nibbles, and begin a status read. */
	EXPECT_EQ(10, SEND(0x00, 0x24, 0x20, 0x01, 0x45, 0x41, 0x15, 0x11, 0xf2, 0xf6));
	EXPECT_EQ('A', controller->ddram[0]);

	/* The two nibbles of the status say that it is not busy, and that the address is 1. */
	EXPECT_EQ(0x06, target_read(&target, &board, now + MS));
	SEND(0xf2, 0xf6);
	EXPECT_EQ(0x16, target_read(&target, &board, now + MS));
	EXPECT_FALSE(controller->any_broken);
}

TEST(a_reset_excuses_only_the_next_byte)
{
	power_on_pcf8574();
	SEND(0x00);
	now += MS;
	target_inject(&target, &board, now, TARGET_RESET);
	EXPECT_FALSE(target_write(&target, &board, now, 0x00));
	/* The reset left every pin high. This byte has to lower E and RS together. */
	SEND(0x00);
	EXPECT_EQ(0, board_broken(&board, RULE_SELECT_HOLD));
	/* Changing RS as E falls is now the host's own mistake. */
	SEND(0x04, 0x01);
	EXPECT_EQ(1, board_broken(&board, RULE_SELECT_HOLD));

	target_inject(&target, &board, now, TARGET_UNPLUG);
	EXPECT_EQ(0, SEND(0x00));
	target_inject(&target, &board, now, TARGET_PLUG);
	EXPECT_EQ(1, SEND(0x00));
}

TEST(mcp23008_steps_through_its_registers_until_seqop)
{
	power_on((struct target){
		.kind = TARGET_MCP23008,
		.lines = { LINE_COUNT, LINE_RS, LINE_E1, LINE_DB4, LINE_DB4 + 1, LINE_DB4 + 2,
			   LINE_DB4 + 3, LINE_BACKLIGHT },
	});
	/* The backlight's pin is set in the latch, but it is still an input. */
	SEND(OLAT, 0x80);
	EXPECT_FALSE(board.backlight);
	/* The second byte wraps round to IODIR. */
	SEND(OLAT, 0x80, 0x7f);
	EXPECT_EQ(BACKLIGHT, board.driven);
	EXPECT_TRUE(board.backlight);

	SEND(IOCON, SEQOP);
	SEND(IODIR, 0x00);
	/* Raise RS, and strobe the nibble 4. DB0 to DB3 are not wired, so they read high. */
	SEND(GPIO, 0x02, 0x26, 0x22);
	EXPECT_EQ(0x4f, controller->ddram[0]);
	EXPECT_EQ(0x22, target_read(&target, &board, now));

	target_inject(&target, &board, now, TARGET_RESET);
	EXPECT_EQ(0, board.driven);
	EXPECT_EQ(0, target.registers[IOCON]);
}

/* On port B of a plate, 0x80 is RS, 0x40 is R/W, 0x20 is E, and 0x10 down to 0x02 are data. */
static void power_on_plate(void)
{
	power_on((struct target){
		.kind = TARGET_MCP23017,
		.lines = { LINE_COUNT, LINE_DB4 + 3, LINE_DB4 + 2, LINE_DB4 + 1, LINE_DB4,
			   LINE_E1, LINE_RW, LINE_RS },
	});
}

TEST(mcp23017_drives_the_display_from_port_b)
{
	power_on_plate();
	/* R/W is high until the host drives it low. */
	EXPECT_TRUE(controller->pins.rw);
	SEND(IODIRA, 0xff, 0x00);
	EXPECT_FALSE(controller->pins.rw);

	/* Raise RS, and strobe the nibble 4. DB0 to DB3 are not wired, so they read high. */
	SEND(OLATA, 0x00, 0x80);
	SEND(OLATA, 0x00, 0xa4);
	SEND(OLATA, 0x00, 0x84);
	EXPECT_EQ(0x4f, controller->ddram[0]);

	target_inject(&target, &board, now, TARGET_RESET);
	EXPECT_EQ(0, mcp23017_outputs(&target.mcp23017));
}

TEST(mcp23017_steps_through_its_registers_until_seqop)
{
	power_on_plate();
	/* The third byte goes on to the next register, and leaves the directions alone. */
	SEND(IODIRA, 0xfe, 0xff, 0xfd);
	EXPECT_EQ(0x0001, mcp23017_outputs(&target.mcp23017));

	/* With SEQOP, the third byte goes back to port A. */
	SEND(IOCONA, SEQOP);
	SEND(IODIRA, 0xfe, 0xff, 0xfd);
	EXPECT_EQ(0x0002, mcp23017_outputs(&target.mcp23017));
}

TEST(mcp23017_reads_a_released_key_as_high_only_with_a_pull_up)
{
	power_on_plate();
	target.mcp23017.grounded = 0x01;
	SEND(GPPUA, 0x03);
	SEND(GPIOA);
	EXPECT_EQ(0x02, target_read(&target, &board, now));
}

static void set_pca9633(struct pca9633 *pca, uint8_t reg, uint8_t value)
{
	pca9633_start(pca);
	pca9633_write(pca, reg);
	pca9633_write(pca, value);
}

TEST(pca9633_is_dark_until_it_is_woken_and_its_outputs_are_on)
{
	struct pca9633 pca;

	pca9633_power_on(&pca);
	/* Turn output 0 fully on, and give output 1 its own duty cycle. */
	set_pca9633(&pca, PWM1, 100);
	set_pca9633(&pca, LEDOUT, 0x09);
	EXPECT_EQ(0, pca9633_brightness(&pca, 0));

	set_pca9633(&pca, MODE1, 0x00);
	EXPECT_EQ(255, pca9633_brightness(&pca, 0));
	EXPECT_EQ(100, pca9633_brightness(&pca, 1));
	EXPECT_EQ(0, pca9633_brightness(&pca, 2));
}

TEST(aip31068_obeys_control_bytes_and_loses_early_ones)
{
	power_on((struct target){ .kind = TARGET_AIP31068 });
	byte_ns = MS;
	/* This function set comes 42 ms after power-on, and the AiP31068 needs 50. */
	SEND(INSTRUCTIONS, 0x38);
	EXPECT_EQ(1, board_broken(&board, RULE_POWER_ON));

	byte_ns = 5 * MS;
	/* 0x85 sets the address 5. After DATA, the byte 0x80 is a character like any other. */
	SEND(ONE_INSTRUCTION, 0x38, ONE_DATA_BYTE, 'a', ONE_INSTRUCTION, 0x85, DATA, 0x80, 'c');
	EXPECT_EQ(0, memcmp(controller->ddram, "a    \200c ", 8));

	/* A write to RAM takes exactly this long at 190 kHz. */
	byte_ns = 61105;
	SEND(DATA, 'd', 'e');
	EXPECT_EQ(0, board_broken(&board, RULE_BUSY));
	byte_ns--;
	EXPECT_EQ(3, SEND(DATA, 'f', 'g'));
	EXPECT_EQ(1, board_broken(&board, RULE_BUSY));
	EXPECT_EQ(0, memcmp(controller->ddram + 7, "def ", 4));

	/* A read hangs the chip. */
	target_read(&target, &board, now);
	EXPECT_EQ(1, board_broken(&board, RULE_WRITE_ONLY));
	EXPECT_EQ(0, SEND(DATA));
}

TEST(a_slow_rise_shortens_a_pulse_or_swallows_it)
{
	/* The rise of E takes 3000 ns, and the controller then needs it high for 480 ns. */
	static const struct {
		uint32_t high_ns, strobes, too_short;
	} pulses[] = {
		{ .high_ns = 2999, .strobes = 0, .too_short = 0 },
		{ .high_ns = 3479, .strobes = 1, .too_short = 1 },
		{ .high_ns = 3480, .strobes = 1, .too_short = 0 },
	};
	struct cable cable;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pulses); i++) {
		board_init(&board, 0, SLOWEST_KHZ, 0, RS | E);
		cable_init(&cable, &board, CABLE_RISES(E), 3000);
		cable_drive(&cable, &board, now, E, RS | E);
		cable_drive(&cable, &board, now + pulses[i].high_ns, 0, RS | E);
		cable_advance(&cable, &board, now + MS);
		EXPECT_EQ(pulses[i].strobes, controller->record.logged);
		EXPECT_EQ(pulses[i].too_short, board_broken(&board, RULE_E_HIGH));
		EXPECT_EQ(0, cable.moved_in_strobe);
	}

	cable_drive(&cable, &board, now + 2 * MS, RS | E, RS | E);
	EXPECT_EQ(1, cable.moved_in_strobe);
}

TEST_HARNESS_MAIN
