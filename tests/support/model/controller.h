/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The simulated ST7066 controller on which the tests judge the driver. strobe.c models
 * its pins and controller.c its instructions. This model can be built into the kernel
 * module lcdsim or into an ordinary program. All times are in nanoseconds.
 */
#ifndef MODEL_CONTROLLER_H
#define MODEL_CONTROLLER_H

#ifdef __KERNEL__
#include <linux/string.h>
#include <linux/types.h>
#else
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#endif

#define CONTROLLER_DDRAM		80
#define CONTROLLER_CGRAM		64

/* In two-line mode, each line has half of DDRAM, and the second starts at this address. */
#define CONTROLLER_LINE_LENGTH		(CONTROLLER_DDRAM / 2)
#define CONTROLLER_LINE2_ADDRESS	0x40

/* Only these bits of a CGRAM byte are shown as dots. */
#define CONTROLLER_DOT_MASK		0x1f

#define CONTROLLER_LOG			1024
/* An entry in the log has this flag if its byte was written to RAM, with RS high. */
#define CONTROLLER_LOG_RAM		0x8000

enum controller_rule {
	/* These rules of the pins apply even after a test has injected a hardware fault. */
	RULE_SELECT_SETUP,
	RULE_SELECT_HOLD,
	RULE_E_HIGH,
	RULE_E_CYCLE,
	RULE_DATA_SETUP,
	RULE_DATA_HOLD,
	RULE_DATA_DELAY,
	RULE_CONTENTION,
	RULE_WRITE_ONLY,
	/*
	 * These rules of the protocol are waived after such a fault, because the host then
	 * cannot know what state the controller is in.
	 */
	RULE_POWER_ON,
	RULE_INIT_WAIT,
	RULE_BUSY,
	RULE_STATUS_TOO_SOON,
	RULE_AFTER_STATUS,
	RULE_READ_UNADDRESSED,
	RULE_NO_SUCH_ADDRESS,
	RULE_COUNT,
};

/* From DO_CLEAR to DO_SET_DDRAM, the value is the number of the opcode's highest set bit. */
enum controller_instruction {
	DO_CLEAR,
	DO_HOME,
	DO_ENTRY_MODE,
	DO_DISPLAY_CONTROL,
	DO_SHIFT,
	DO_FUNCTION_SET,
	DO_SET_CGRAM,
	DO_SET_DDRAM,
	DO_READ_STATUS,
	DO_WRITE_RAM,
	DO_READ_RAM,
	DO_COUNT,
};

struct controller_pins {
	bool e, rs, rw;
	uint8_t data;		/* the levels of DB0 to DB7 */
	uint8_t driven;		/* the data lines that the host is driving */
};

/* This is what has happened since the mark. */
struct controller_record {
	uint64_t changed_at;		/* when the last write that changed DDRAM was latched */
	uint64_t changed_done_at;	/* when the controller finished that write */
	/* This is the longest time for which two_line or tall_font was not as at the mark. */
	uint64_t longest_wrong_mode;
	uint32_t done[DO_COUNT];	/* how often each instruction was carried out */
	uint32_t cells_changed;		/* changes to a byte of DDRAM */
	uint32_t dots_changed;		/* changes to a row of dots in CGRAM */
	uint32_t line_mode_changes;	/* how often two_line changed */
	uint32_t display_offs;		/* how often the display went from on to off */
	uint32_t logged;		/* how many written bytes were accepted */
	uint16_t log[CONTROLLER_LOG];		/* the latest of those bytes, as a ring */
};

/*
 * The whole state of one controller. It holds no pointers and has the same layout in
 * 32-bit and 64-bit code, so that the kernel can hand a copy to a test program.
 */
struct controller {
	uint32_t oscillator_khz;
	bool clear_keeps_address;	/* true for clones whose clear leaves the address */

	uint8_t ddram[CONTROLLER_DDRAM];
	uint8_t cgram[CONTROLLER_CGRAM];
	uint8_t address;		/* the address counter */
	uint8_t shift;			/* the display shift, in steps to the left modulo 80 */
	bool in_cgram;			/* the address counter points into CGRAM */
	bool eight_bit, two_line, tall_font;
	bool increment, shift_on_write;
	bool display, cursor, blink;

	/* These track the progress of a transfer. */
	bool low_nibble_next;
	uint8_t high_nibble;		/* the first half of the byte, in bits 4 to 7 */
	uint8_t read_register;		/* the byte that the next RAM read will give */
	bool read_register_valid;	/* false after a reset or a RAM write, until reloaded */
	uint8_t read_byte;		/* the byte that is being read now */
	uint8_t function_sets;		/* "function set" instructions since power-on, up to 3 */

	struct controller_pins pins;
	bool strobing;			/* a strobe has begun and not yet ended */
	bool strobe_lost;		/* the strobe is ignored: the controller was not ready */
	bool marked_two_line, marked_tall_font;	/* the mode at the mark */

	/* These say when something last happened. */
	uint64_t rose_at, fell_at;	/* the edges of E */
	uint64_t select_changed_at;	/* a change of RS or R/W */
	uint64_t data_changed_at;
	uint64_t powered_at;

	/* These say how long the host has to wait. */
	uint64_t busy_until;		/* for the last instruction to finish */
	uint64_t init_until;		/* after the first or second function set */
	uint64_t status_allowed_at;	/* before it reads the busy flag */
	uint64_t access_allowed_at;	/* after it has seen the busy flag clear */

	uint64_t wrong_mode_since;	/* when the controller left the mark's mode */
	bool any_broken;		/* some count in broken[] is not 0 */
	uint32_t broken[RULE_COUNT];	/* how often each rule was broken since the mark */
	struct controller_record record;
};

extern const char *const controller_rule_names[RULE_COUNT];

/* Count @rule as broken unless it was @kept, and return @kept. */
static inline bool controller_require(struct controller *controller, enum controller_rule rule,
				      bool kept)
{
	if (!kept) {
		controller->broken[rule]++;
		controller->any_broken = true;
	}
	return kept;
}

static inline uint32_t controller_half_periods_ns(const struct controller *controller,
						  uint32_t count)
{
	return count * 500000 / controller->oscillator_khz;
}

void controller_power_on(struct controller *controller, uint64_t now, struct controller_pins pins);
void controller_set_pins(struct controller *controller, uint64_t now, struct controller_pins pins);
uint8_t controller_sample(struct controller *controller, uint64_t now);
uint8_t controller_driven_lines(const struct controller *controller);

void controller_reset(struct controller *controller);
void controller_mark(struct controller *controller);
void controller_execute(struct controller *controller, uint64_t now, bool ram, uint8_t byte);
void controller_finish_read(struct controller *controller, uint64_t now);
int controller_ddram_index(const struct controller *controller, unsigned int address);

#endif
