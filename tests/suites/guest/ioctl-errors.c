// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests that each wrong use of an ioctl fails with exactly the right errno, and leaves the
 * display unchanged. It also checks that no ioctl leaks kernel memory.
 */
#include <fcntl.h>
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "dut.h"
#include "system.h"

/* Every argument is treated as an array of 32-bit words. The largest has this many. */
#define ARG_WORDS	(sizeof(struct st7066_ram) / sizeof(__u32))
/* This ends a list of limits. */
#define END		(-1)
#define RESERVED(first, end)	.reserved = (first), .reserved_end = (end)

static struct dut dut;

FIXTURE(request) {
	/* This is a valid argument. It is all zeros, except for the width of a pan. */
	__u32 arg[ARG_WORDS];
};

FIXTURE_VARIANT(request) {
	unsigned long request;
	enum { READS, WRITES } access;
	/* Each pair is the index of a word, and a value that is just out of its range. */
	int limits[10];
	/* The words from reserved up to, but not including, reserved_end must be zero. */
	unsigned int reserved, reserved_end;
};

FIXTURE_VARIANT_ADD(request, get_info) { ST7066_IOC_GET_INFO, READS, { END } };
FIXTURE_VARIANT_ADD(request, winsize) { TIOCGWINSZ, READS, { END } };
FIXTURE_VARIANT_ADD(request, get_cursor) { ST7066_IOC_GET_CURSOR, READS, { END } };
FIXTURE_VARIANT_ADD(request, set_cursor) {
	ST7066_IOC_SET_CURSOR, WRITES, { 0, 2, 1, 16, 2, 4, END }, RESERVED(3, 4)
};

FIXTURE_VARIANT_ADD(request, get_style) { ST7066_IOC_GET_CURSOR_STYLE, READS, { END } };
FIXTURE_VARIANT_ADD(request, set_style) { ST7066_IOC_SET_CURSOR_STYLE, WRITES, { 0, 4, END } };
FIXTURE_VARIANT_ADD(request, clear) { ST7066_IOC_CLEAR, WRITES, { END } };
FIXTURE_VARIANT_ADD(request, home) { ST7066_IOC_HOME, WRITES, { END } };
FIXTURE_VARIANT_ADD(request, get_display) { ST7066_IOC_GET_DISPLAY, READS, { END } };
FIXTURE_VARIANT_ADD(request, set_display) { ST7066_IOC_SET_DISPLAY, WRITES, { 0, 2, END } };
FIXTURE_VARIANT_ADD(request, get_entry) { ST7066_IOC_GET_ENTRY_MODE, READS, { END } };
FIXTURE_VARIANT_ADD(request, set_entry) { ST7066_IOC_SET_ENTRY_MODE, WRITES, { 0, 4, END } };
FIXTURE_VARIANT_ADD(request, get_pan) { ST7066_IOC_GET_PAN, READS, { END } };
FIXTURE_VARIANT_ADD(request, set_pan) {
	ST7066_IOC_SET_PAN, WRITES, { 0, 41, 0, 15, 1, 40, END }, RESERVED(2, 4)
};

FIXTURE_VARIANT_ADD(request, get_glyph) {
	ST7066_IOC_GET_GLYPH, READS, { 0, 8, END }, RESERVED(5, 8)
};

/* The value 32 sets a sixth dot in a row. The reserved words begin at the ninth row. */
FIXTURE_VARIANT_ADD(request, set_glyph) {
	ST7066_IOC_SET_GLYPH, WRITES, { 0, 8, 1, 32, END }, RESERVED(3, 8)
};

FIXTURE_VARIANT_ADD(request, release_glyph) { ST7066_IOC_RELEASE_GLYPH, WRITES, { 0, 8, END } };
FIXTURE_VARIANT_ADD(request, get_backlight) { ST7066_IOC_GET_BACKLIGHT, READS, { END } };
FIXTURE_VARIANT_ADD(request, set_backlight) { ST7066_IOC_SET_BACKLIGHT, WRITES, { 0, 256, END } };
FIXTURE_VARIANT_ADD(request, reinit) { ST7066_IOC_REINIT, WRITES, { END } };
FIXTURE_VARIANT_ADD(request, read_status) {
	ST7066_IOC_READ_STATUS, READS, { 0, 1, END }, RESERVED(3, 4)
};

FIXTURE_VARIANT_ADD(request, read_ram) {
	ST7066_IOC_READ_RAM, READS, { 0, 1, END }, RESERVED(1, 4)
};

FIXTURE_VARIANT_ADD(request, selftest) { ST7066_IOC_SELFTEST, WRITES, { END } };

FIXTURE_SETUP(request)
{
	struct st7066_glyph glyph = { .rows = { 1, 2, 3 } };

	dut_start(&dut, "16x2-read");
	dut_set(&dut, "refresh_ms", "0");
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SET_GLYPH, &glyph));
	dut_show(&dut, "same\n\uf000\033[?25h");
	dut_mark(&dut);

	if (variant->request == ST7066_IOC_SET_PAN)
		self->arg[0] = 20;
}

FIXTURE_TEARDOWN(request)
{
}

/* Make the ioctl with one word of @valid_arg replaced. Returns 0 or a negative errno. */
static int ioctl_with_word(unsigned long request, const __u32 *valid_arg, unsigned int word,
			   __u32 value)
{
	__u32 arg[ARG_WORDS];

	memcpy(arg, valid_arg, sizeof(arg));
	arg[word] = value;
	return result(ioctl(dut.fd, request, arg));
}

TEST_F(request, misuse_is_refused_and_changes_nothing)
{
	unsigned long request = variant->request;
	unsigned long wrong_size = request ^ (512 << _IOC_SIZESHIFT);
	int read_only = dut_open(&dut, O_RDONLY);
	int permitted = variant->access == WRITES ? dut.fd : read_only;
	const int *limit;
	unsigned int word;

	for (limit = variant->limits; *limit != END; limit += 2) {
		EXPECT_EQ(-EINVAL, ioctl_with_word(request, self->arg, limit[0], limit[1]));
		EXPECT_EQ(-EINVAL, ioctl_with_word(request, self->arg, limit[0], 0x80000000));
		EXPECT_EQ(-EINVAL, ioctl_with_word(request, self->arg, limit[0], 0xffffffff));
	}
	for (word = variant->reserved; word < variant->reserved_end; word++) {
		EXPECT_EQ(-EINVAL, ioctl_with_word(request, self->arg, word, 1));
		EXPECT_EQ(-EINVAL, ioctl_with_word(request, self->arg, word, 0x80000000));
	}

	if (_IOC_SIZE(request) || request == TIOCGWINSZ) {
		EXPECT_EQ(-EFAULT, result(ioctl(dut.fd, request, NULL)));
		EXPECT_EQ(-EFAULT, result(ioctl(dut.fd, request, -4096L)));
	}
	if (variant->access == WRITES)
		EXPECT_EQ(-EBADF, result(ioctl(read_only, request, self->arg)));

	/* A request with the same number but another argument size is unknown. */
	EXPECT_EQ(-ENOTTY, result(ioctl(dut.fd, wrong_size, self->arg)));

	dut_sync(dut.fd);
	EXPECT_STREQ("same|\uf000", dut_glass(&dut));
	EXPECT_EQ(0, dut.seen.calls);

	/* The valid call works, so each refusal was caused by the one thing that was changed. */
	EXPECT_EQ(0, result(ioctl(permitted, request, self->arg)));
	ASSERT_EQ(0, dut_unbind(&dut));
	EXPECT_EQ(-ENODEV, result(ioctl(dut.fd, request, self->arg)));
}

TEST(unknown_requests_give_enotty)
{
	__u32 arg[ARG_WORDS];

	dut_start(&dut, "16x2");
	EXPECT_EQ(-ENOTTY, result(ioctl(dut.fd, _IO('L', 0x5f), arg)));
	EXPECT_EQ(-ENOTTY, result(ioctl(dut.fd, _IO('L', 0x76), arg)));
	EXPECT_EQ(-ENOTTY, result(ioctl(dut.fd, _IO('M', 0x65), arg)));
	EXPECT_EQ(-ENOTTY, result(ioctl(dut.fd, TCGETS, arg)));
}

TEST(unsupported_features_give_eopnotsupp)
{
	static const struct {
		const char *node;
		unsigned long request;
		__u32 word;
	} cases[] = {
		{ "16x2", ST7066_IOC_READ_STATUS },
		{ "16x2", ST7066_IOC_READ_RAM },
		{ "16x2", ST7066_IOC_SELFTEST },
		{ "16x2-bare", ST7066_IOC_GET_BACKLIGHT },
		{ "16x2-bare", ST7066_IOC_SET_BACKLIGHT },
		{ "20x4", ST7066_IOC_GET_PAN },
		{ "20x4", ST7066_IOC_SET_PAN, 20 },
		{ "20x4", ST7066_IOC_SET_ENTRY_MODE, ST7066_ENTRY_SHIFT },
		{ "16x1", ST7066_IOC_SET_PAN, 16 },
	};
	const __u32 zeros[ARG_WORDS] = {};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		dut_start(&dut, cases[i].node);
		EXPECT_EQ(-EOPNOTSUPP, ioctl_with_word(cases[i].request, zeros, 0, cases[i].word));
		EXPECT_EQ(0, dut_look(&dut)->rw_rises);
	}
}

/*
 * Every byte of each result is compared, so uninitialised memory would show if it were not
 * zero. The debug kernel fills new stack and heap memory with a pattern. For other kernels,
 * a READ_RAM before each call leaves the display's text on the kernel's stack.
 */
TEST(results_hold_no_uninitialised_memory)
{
	static const struct {
		unsigned long request;
		__u32 words[16];
	} answers[] = {
		{ ST7066_IOC_GET_INFO, { 16, 2, 4, 1, 0, 8, 8, 40, 7 } },
		{ TIOCGWINSZ, { 16 << 16 | 2 } },
		{ ST7066_IOC_GET_CURSOR, { 1, 1 } },
		{ ST7066_IOC_GET_CURSOR_STYLE, { 0 } },
		{ ST7066_IOC_GET_DISPLAY, { 1 } },
		{ ST7066_IOC_GET_ENTRY_MODE, { 0 } },
		{ ST7066_IOC_GET_PAN, { 16 } },
		{ ST7066_IOC_GET_GLYPH, { 0, 0x0201 } },
		{ ST7066_IOC_GET_BACKLIGHT, { 255 } },
		{ ST7066_IOC_READ_STATUS, { 0, 0, 0x41 } },
		{ ST7066_IOC_SELFTEST, { 0 } },
	};
	struct st7066_glyph glyph = { .rows = { 1, 2 } };
	struct st7066_ram ram = {};
	unsigned int i;

	dut_start(&dut, "16x2-read");
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_SET_GLYPH, &glyph));
	dut_show(&dut, "0123456789abcdefg");
	for (i = 0; i < ARRAY_SIZE(answers); i++) {
		__u32 arg[16] = {};

		ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_READ_RAM, &ram));
		ASSERT_EQ(0, ioctl(dut.fd, answers[i].request, arg));
		EXPECT_EQ(0, memcmp(arg, answers[i].words, sizeof(arg)))
			TH_LOG("request %#lx", answers[i].request);
	}
}

TEST_HARNESS_MAIN
