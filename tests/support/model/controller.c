// SPDX-License-Identifier: GPL-2.0-only
/*
 * The instructions of the simulated ST7066 controller. This model is written from the
 * datasheets and shares no code with the driver, so that a mistake in one shows up as a
 * disagreement with the other.
 *
 * The model makes two choices where the datasheets are silent. The address counter wraps at the
 * end of each RAM. And the second line of two-line mode uses the same storage as the second
 * half of the long line of one-line mode.
 */
#include "controller.h"

/*
 * These execution times and the instructions' bits below are from table 8.1,
 * "Instruction Table", of the Focus LCDs C204A-YTY-LW65 datasheet.
 */
#define NOMINAL_KHZ		270
#define INSTRUCTION_US		39
#define RAM_ACCESS_US		43
#define CLEAR_OR_HOME_US	1530

#define ENTRY_INCREMENT		0x02
#define ENTRY_SHIFT		0x01
#define CONTROL_DISPLAY		0x04
#define CONTROL_CURSOR		0x02
#define CONTROL_BLINK		0x01
#define SHIFT_DISPLAY		0x08
#define SHIFT_RIGHT		0x04
#define FUNCTION_8_BIT		0x10
#define FUNCTION_TWO_LINE	0x08
#define FUNCTION_TALL_FONT	0x04
#define CGRAM_ADDRESS_MASK	0x3f
#define DDRAM_ADDRESS_MASK	0x7f

/*
 * After power-on, the host must wait this long after its first Function Set instruction and
 * after its second. The figures are from "Initializing by Instruction" in Hitachi's HD44780U
 * datasheet.
 */
#define FIRST_INIT_NS		4100000
#define SECOND_INIT_NS		100000

/*
 * The address counter changes 1.5 oscillator periods after a RAM access has finished.
 * This is tADD in figure 10, "Address Counter Update", of the HD44780U datasheet.
 */
#define ADDRESS_UPDATE_HALF_PERIODS	3

/*
 * The ST7066U needs this long between an instruction and a read of the busy flag. The
 * figure is second-hand: it has not been checked against the ST7066U's datasheet.
 */
#define STATUS_DELAY_NS		80000

/* Execution times grow in proportion as the oscillator gets slower. */
static uint32_t execution_ns(const struct controller *controller, uint32_t nominal_us)
{
	return nominal_us * 1000 * NOMINAL_KHZ / controller->oscillator_khz;
}

/* Carry out the internal reset that follows power-on. */
void controller_reset(struct controller *controller)
{
	unsigned int i;

	memset(controller->ddram, ' ', sizeof(controller->ddram));
	/* The reset does not clear CGRAM, so fill it with an arbitrary pattern. */
	for (i = 0; i < CONTROLLER_CGRAM; i++)
		controller->cgram[i] = i * 29 + 7;

	controller->address = 0;
	controller->in_cgram = false;
	controller->shift = 0;
	controller->eight_bit = true;
	controller->two_line = false;
	controller->tall_font = false;
	controller->increment = true;
	controller->shift_on_write = false;
	controller->display = false;
	controller->cursor = false;
	controller->blink = false;
	controller->low_nibble_next = false;
	controller->read_register_valid = false;
	controller->function_sets = 0;
}

/* The present line mode and font count as the right ones from now on. */
void controller_mark(struct controller *controller)
{
	memset(&controller->record, 0, sizeof(controller->record));
	memset(controller->broken, 0, sizeof(controller->broken));
	controller->any_broken = false;
	controller->marked_two_line = controller->two_line;
	controller->marked_tall_font = controller->tall_font;
}

/* Return the index of @address in ddram[], or -1 if the line mode has no such address. */
int controller_ddram_index(const struct controller *controller, unsigned int address)
{
	if (address < (controller->two_line ? CONTROLLER_LINE_LENGTH : CONTROLLER_DDRAM))
		return address;
	if (controller->two_line && address >= CONTROLLER_LINE2_ADDRESS &&
	    address < CONTROLLER_LINE2_ADDRESS + CONTROLLER_LINE_LENGTH)
		return address - CONTROLLER_LINE2_ADDRESS + CONTROLLER_LINE_LENGTH;
	return -1;
}

/* This is the inverse of controller_ddram_index(). */
static uint8_t ddram_address(const struct controller *controller, int index)
{
	if (controller->two_line && index >= CONTROLLER_LINE_LENGTH)
		return index - CONTROLLER_LINE_LENGTH + CONTROLLER_LINE2_ADDRESS;
	return index;
}

/* Return the byte of RAM at the address counter, or NULL if there is no such address. */
static uint8_t *addressed_byte(struct controller *controller)
{
	int index = controller_ddram_index(controller, controller->address);

	if (controller->in_cgram)
		return &controller->cgram[controller->address % CONTROLLER_CGRAM];
	return index < 0 ? NULL : &controller->ddram[index];
}

static void step_address(struct controller *controller, bool up)
{
	int index = controller_ddram_index(controller, controller->address);
	int step = up ? 1 : -1;

	if (controller->in_cgram)
		controller->address =
			(controller->address + CONTROLLER_CGRAM + step) % CONTROLLER_CGRAM;
	else if (index < 0)
		controller->address = (controller->address + step) & DDRAM_ADDRESS_MASK;
	else
		controller->address =
			ddram_address(controller,
				      (index + CONTROLLER_DDRAM + step) % CONTROLLER_DDRAM);
}

static void step_display(struct controller *controller, bool left)
{
	controller->shift =
		(controller->shift + (left ? 1 : CONTROLLER_DDRAM - 1)) % CONTROLLER_DDRAM;
}

/* The controller fetches a byte when the address is set, and a later read returns it. */
static void load_read_register(struct controller *controller)
{
	const uint8_t *byte = addressed_byte(controller);

	controller->read_register = byte ? *byte : 0xff;
	controller->read_register_valid = true;
}

static void set_address(struct controller *controller, bool in_cgram, uint8_t address)
{
	controller->in_cgram = in_cgram;
	controller->address = address;
	load_read_register(controller);
}

static void clear(struct controller *controller)
{
	unsigned int i;

	for (i = 0; i < CONTROLLER_DDRAM; i++)
		if (controller->ddram[i] != ' ')
			controller->record.cells_changed++;
	memset(controller->ddram, ' ', sizeof(controller->ddram));
	controller->shift = 0;
	controller->increment = true;
	if (!controller->clear_keeps_address)
		set_address(controller, false, 0);
}

static bool in_marked_mode(const struct controller *controller)
{
	return controller->two_line == controller->marked_two_line &&
	       controller->tall_font == controller->marked_tall_font;
}

static void function_set(struct controller *controller, uint64_t now, uint8_t byte)
{
	struct controller_record *record = &controller->record;

	/*
	 * The display looks wrong while its line mode or font differs from that at the mark, so
	 * record how long that lasts.
	 */
	if (in_marked_mode(controller))
		controller->wrong_mode_since = now;
	else if (now - controller->wrong_mode_since > record->longest_wrong_mode)
		record->longest_wrong_mode = now - controller->wrong_mode_since;
	if (controller->two_line != !!(byte & FUNCTION_TWO_LINE))
		record->line_mode_changes++;

	controller->eight_bit = byte & FUNCTION_8_BIT;
	controller->two_line = byte & FUNCTION_TWO_LINE;
	controller->tall_font = byte & FUNCTION_TALL_FONT;

	if (controller->function_sets == 0)
		controller->init_until = now + FIRST_INIT_NS;
	else if (controller->function_sets == 1)
		controller->init_until = now + SECOND_INIT_NS;
	if (controller->function_sets < 3)
		controller->function_sets++;
}

static void execute_instruction(struct controller *controller, uint64_t now,
				enum controller_instruction instruction, uint8_t byte)
{
	switch (instruction) {
	case DO_CLEAR:
		clear(controller);
		break;
	case DO_HOME:
		controller->shift = 0;
		set_address(controller, false, 0);
		break;
	case DO_ENTRY_MODE:
		controller->increment = byte & ENTRY_INCREMENT;
		controller->shift_on_write = byte & ENTRY_SHIFT;
		break;
	case DO_DISPLAY_CONTROL:
		if (controller->display && !(byte & CONTROL_DISPLAY))
			controller->record.display_offs++;
		controller->display = byte & CONTROL_DISPLAY;
		controller->cursor = byte & CONTROL_CURSOR;
		controller->blink = byte & CONTROL_BLINK;
		break;
	case DO_SHIFT:
		if (byte & SHIFT_DISPLAY) {
			step_display(controller, !(byte & SHIFT_RIGHT));
		} else {
			step_address(controller, byte & SHIFT_RIGHT);
			load_read_register(controller);
		}
		break;
	case DO_FUNCTION_SET:
		function_set(controller, now, byte);
		break;
	case DO_SET_CGRAM:
		set_address(controller, true, byte & CGRAM_ADDRESS_MASK);
		break;
	case DO_SET_DDRAM:
	default:
		set_address(controller, false, byte & DDRAM_ADDRESS_MASK);
		break;
	}
}

static void write_ram(struct controller *controller, uint64_t now, uint8_t byte)
{
	uint8_t *target = addressed_byte(controller);

	controller_require(controller, RULE_NO_SUCH_ADDRESS, target);
	if (controller->in_cgram) {
		if ((*target ^ byte) & CONTROLLER_DOT_MASK)
			controller->record.dots_changed++;
		*target = byte;
	} else if (target && *target != byte) {
		controller->record.cells_changed++;
		controller->record.changed_at = now;
		controller->record.changed_done_at = controller->busy_until;
		*target = byte;
	}

	controller->read_register_valid = false;
	step_address(controller, controller->increment);
	if (controller->shift_on_write && !controller->in_cgram)
		step_display(controller, controller->increment);
}

static void become_busy(struct controller *controller, uint64_t now,
			enum controller_instruction instruction)
{
	bool ram = instruction == DO_WRITE_RAM || instruction == DO_READ_RAM;
	uint32_t nominal_us = INSTRUCTION_US;

	if (ram)
		nominal_us = RAM_ACCESS_US;
	else if (instruction == DO_CLEAR || instruction == DO_HOME)
		nominal_us = CLEAR_OR_HOME_US;

	controller->record.done[instruction]++;
	controller->busy_until = now + execution_ns(controller, nominal_us);
	controller->status_allowed_at = now + STATUS_DELAY_NS;

	/* The status includes the address counter, so it must also wait for that to change. */
	if (ram) {
		uint64_t updated_at =
			controller->busy_until +
			controller_half_periods_ns(controller, ADDRESS_UPDATE_HALF_PERIODS);

		if (updated_at > controller->status_allowed_at)
			controller->status_allowed_at = updated_at;
	}
}

/* The highest bit that is set in @byte, which must not be 0, names the instruction. */
static enum controller_instruction decode(uint8_t byte)
{
	enum controller_instruction instruction = DO_SET_DDRAM;

	while (!(byte & (1U << instruction)))
		instruction--;
	return instruction;
}

void controller_execute(struct controller *controller, uint64_t now, bool ram, uint8_t byte)
{
	controller->record.log[controller->record.logged++ % CONTROLLER_LOG] =
		(ram ? CONTROLLER_LOG_RAM : 0) | byte;
	if (ram) {
		become_busy(controller, now, DO_WRITE_RAM);
		write_ram(controller, now, byte);
	} else if (byte) {
		enum controller_instruction instruction = decode(byte);

		become_busy(controller, now, instruction);
		execute_instruction(controller, now, instruction, byte);
	}
}

void controller_finish_read(struct controller *controller, uint64_t now)
{
	controller_require(controller, RULE_READ_UNADDRESSED, controller->read_register_valid);
	controller_require(controller, RULE_NO_SUCH_ADDRESS, addressed_byte(controller));

	become_busy(controller, now, DO_READ_RAM);
	step_address(controller, controller->increment);
	load_read_register(controller);
}
