// SPDX-License-Identifier: GPL-2.0-only
/*
 * These tests do random things to the screen, and check that every paint keeps the
 * invariants in tests/support/terminal/invariants.c. script.h, in the same folder,
 * describes the scripts that they generate. The seeds are fixed, so a failure can be
 * repeated.
 */
#include "kselftest_harness.h"

#include "invariants.h"
#include "script.h"
#include "random.h"

#define SCRIPTS		600
#define STEPS		120
#define STEP_MAX	64
#define TIME_LIMIT_S	600

#define ACTION_BIT(action)	BIT(SCRIPT_##action)

/* These need many more glyphs than there are slots. Some look alike, and some have no glyph. */
static const char *const letters[] = {
	"à", "á", "â", "å", "æ", "ç", "é", "ø", "Б", "Г", "Γ", "Ж", "я", "λ",
	"€", "▁", "▄", "┌", "\\", "~", "°", "ä", "ガ", "漢", "😀", "e\u0301",
	"ж", "т", "и", "й", "ч", "Ч", "É", "ế", "⣀", "⣄", "⣤", "🦊",
	"\xe9", "a", "b", "c", " ",
};

static const char *const raw_codes[] = {
	"\1", "\2", "\3", "\7", "\uf000", "\uf001", "\uf006", "\uf007", "\uf00e", "\uf0ff",
};

static const char *const controls[] = {
	"\n", "\n", "\n", "\r", "\r", "\b", "\t", "\f", "\f", "\ec", "\e7", "\e8", "\eD", "\eM",
	"\e[H", "\e[2;3H", "\e[9;99H", "\e[A", "\e[K", "\e[1J", "\e[3P", "\e[2@", "\e[L", "\e[M",
	"\e[S", "\e[T", "\e[2;3r", "\e[r", "\e[4h", "\e[4l", "\e[?6h", "\e[?7l", "\e[?7h",
	"\e[?25h", "\e[?25l", "\e[1 q", "\e(0lqk\e(B",
};

static const char *const charlcd_commands[] = {
	"\e[LF", "\e[Lf", "\e[LN", "\e[Ln", "\e[Ln", "\e[LL", "\e[LR", "\e[LD", "\e[Ld", "\e[LC",
	"\e[LB", "\e[Lk", "\e[LI", "\e[Lx5y1;", "\e[Lx99;", "\e[LG10102040810080402;",
	"\e[LG61f11111f;", "\e[LG70a150a150a150a15;", "\1\6\7", "text\xdf", "\n", "\b",
};

struct script_buffer {
	u8 bytes[SCRIPT_HEADER + STEPS * STEP_MAX];
	size_t length;
};

FIXTURE(scripts) {
};

FIXTURE_VARIANT(scripts) {
	unsigned int actions;
};

FIXTURE_VARIANT_ADD(scripts, text) { ACTION_BIT(CLOSE) | ACTION_BIT(BYTE) };

FIXTURE_VARIANT_ADD(scripts, user_glyphs) {
	ACTION_BIT(DEFINE) | ACTION_BIT(RELEASE) | ACTION_BIT(ROM)
};

FIXTURE_VARIANT_ADD(scripts, panning) {
	ACTION_BIT(WIDTH) | ACTION_BIT(PAN) | ACTION_BIT(ENTRY_MODE)
};

FIXTURE_VARIANT_ADD(scripts, both_protocols) { ACTION_BIT(WRITER) };
FIXTURE_VARIANT_ADD(scripts, everything) { BIT(SCRIPT_ACTION_COUNT) - 1 };

FIXTURE_SETUP(scripts)
{
}

FIXTURE_TEARDOWN(scripts)
{
}

static void add_one_of(struct script_buffer *script, uint64_t *seed, const char *const *texts,
		       size_t count)
{
	const char *text = texts[random_below(seed, count)];

	memcpy(&script->bytes[script->length], text, strlen(text));
	script->length += strlen(text);
}

static void add_action(struct script_buffer *script, enum script_action action, u8 argument)
{
	script->bytes[script->length++] = SCRIPT_ACTION_MARKER;
	script->bytes[script->length++] = action;
	script->bytes[script->length++] = argument;
}

/* Add some text, a control, a raw code, or one of the actions in the mask @actions. */
static void add_step(struct script_buffer *script, uint64_t *seed, unsigned int actions)
{
	unsigned int kind = random_below(seed, 10), action;

	if (kind < 4) {
		for (int n = random_below(seed, 12); n >= 0; n--)
			add_one_of(script, seed, letters, ARRAY_SIZE(letters));
	} else if (kind < 7) {
		add_one_of(script, seed, controls, ARRAY_SIZE(controls));
	} else if (kind < 8 && actions & ACTION_BIT(DEFINE)) {
		add_one_of(script, seed, raw_codes, ARRAY_SIZE(raw_codes));
	} else {
		do
			action = random_below(seed, SCRIPT_ACTION_COUNT);
		while (!(actions & BIT(action)));

		add_action(script, action,
			   action == SCRIPT_WRITER ? SCRIPT_CHARLCD : random_below(seed, 256));
		if (action == SCRIPT_WRITER) {
			add_one_of(script, seed, charlcd_commands, ARRAY_SIZE(charlcd_commands));
			add_action(script, SCRIPT_WRITER, random_below(seed, SCRIPT_CHARLCD));
		}
	}
}

TEST_F_TIMEOUT(scripts, keep_the_invariants, TIME_LIMIT_S)
{
	struct script_buffer script;

	for (unsigned int number = 0; number < SCRIPTS; number++) {
		uint64_t seed = (uint64_t)variant->actions << 32 | number;
		/* The driver's worker may paint after every write, or fall far behind. */
		unsigned int steps_per_paint = 1 + random_below(&seed, 12);
		const char *failure;

		for (script.length = 0; script.length < SCRIPT_HEADER; script.length++)
			script.bytes[script.length] = random_below(&seed, 256);
		for (int step = 0; step < STEPS; step++) {
			add_step(&script, &seed, variant->actions);
			if (!random_below(&seed, steps_per_paint))
				add_action(&script, SCRIPT_PAINT, 0);
		}

		failure = script_run(script.bytes, script.length);
		ASSERT_EQ(NULL, failure)
			TH_LOG("script %u: %s", number, failure);
	}
}

/*
 * Make a frame that is harder to plan than any real screen, as every cell shows a glyph
 * slot. About @kept_eighths in every eight of its bytes keep their values.
 */
static void randomise_frame(struct st7066_frame *frame, uint64_t *seed, unsigned int kept_eighths)
{
	static const u8 functions[] = {
		ST7066_FUNCTION, ST7066_FUNCTION, ST7066_FUNCTION,
		ST7066_FUNCTION | ST7066_FUNCTION_TALL_FONT,
		ST7066_FUNCTION | ST7066_FUNCTION_TWO_LINE,
	};

	for (int i = 0; i < ST7066_RAM_SIZE; i++)
		if (frame->ram[i] == ST7066_ANY || random_below(seed, 8) >= kept_eighths)
			frame->ram[i] = random_below(seed, 16);
	for (int code = 0; code < ST7066_CGRAM_CODES; code++)
		frame->slot_owner[code] = 1 + random_below(seed, 100);

	frame->function = functions[random_below(seed, ARRAY_SIZE(functions))];
	frame->entry_mode = ST7066_ENTRY_MODE | ST7066_ENTRY_INCREMENT;
	frame->control = ST7066_CONTROL | random_below(seed, 8);
	frame->shift = random_below(seed, st7066_line_length(st7066_frame_two_line(frame)));
	frame->address = random_below(seed, ST7066_DDRAM_SIZE);
}

TEST(the_worst_plans_fit)
{
	const bool place_cursor = true;
	unsigned int longest = 0;
	struct st7066_plan plan;
	uint64_t seed = 1;
	struct pipeline pipeline;

	pipeline_init(&pipeline, glass_find("40x2"), ST7066_ROM_0A);
	st7066_frame_forget(&pipeline.frames[0]);
	for (int round = 0; round < 10000; round++) {
		randomise_frame(&pipeline.frames[0], &seed, round % 8);
		st7066_plan(&plan, &pipeline.shadows[0], &pipeline.frames[0], place_cursor);
		for (unsigned int i = 0; i < plan.length; i++)
			pipeline_execute(&pipeline, 0, plan.instructions[i]);

		ASSERT_TRUE(controller_holds_frame(&pipeline.board.controllers[0],
						   &pipeline.frames[0]));
		longest = max(longest, plan.length);
	}
	EXPECT_LE(longest, ST7066_PLAN_MAX);
	/* The frames must come close to the limit, or the check above proves nothing. */
	EXPECT_GE(longest, ST7066_PLAN_MAX - 8);
}

TEST_HARNESS_MAIN
