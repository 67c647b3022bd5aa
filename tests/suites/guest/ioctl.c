// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests what each ioctl returns, and what it does to the display. The ioctls that read the
 * controller are in ioctl-read.c, and wrong uses are in ioctl-errors.c.
 */
#include <fcntl.h>
#include <st7066.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "dut.h"
#include "system.h"

#define BACKLIGHT_AND_PAN	(ST7066_CAP_BACKLIGHT | ST7066_CAP_PAN)
#define BACKLIGHT_AND_READ	(ST7066_CAP_BACKLIGHT | ST7066_CAP_READ)

static struct dut dut;
static const struct controller *const controller = &dut.seen.board.controllers[0];

static const struct st7066_glyph arrow = { .slot = 3, .rows = { 4, 14, 21, 4, 4, 4, 4, 0 } };

/*
 * Make an ioctl, wait for it to reach the display, and update dut.seen and so *controller.
 * Returns 0 or a negative errno.
 */
static int ioctl_sync(unsigned long request, const void *arg)
{
	int ret = result(ioctl(dut.fd, request, arg));

	dut_sync(dut.fd);
	dut_look(&dut);
	return ret;
}

static int set_value(unsigned long request, __u32 value)
{
	return ioctl_sync(request, &value);
}

/* Return the value that the ioctl gives, or a negative errno. */
static long get_value(unsigned long request)
{
	__u32 value = 0xdead;
	int ret = ioctl_sync(request, &value);

	return ret ? ret : (long)value;
}

/* Make the rows @width columns long, and show them from the column @offset on. */
static int set_pan(__u32 width, __u32 offset)
{
	return ioctl_sync(ST7066_IOC_SET_PAN, &(struct st7066_pan){ width, offset });
}

static bool cell_shows(unsigned int row, unsigned int column, const __u8 *rows)
{
	uint8_t dots[GLASS_MAX_DOT_ROWS];

	glass_dots(dut.glass, dut_look(&dut), row, column, dots);
	return !memcmp(dots, rows, sizeof(dots));
}

TEST(get_info_and_winsize_describe_the_display)
{
	static const struct {
		const char *node;
		struct st7066_info info;
	} cases[] = {
		{ "16x2", { 16, 2, 4, 1, ST7066_ROM_0A, 8, 8, 40, BACKLIGHT_AND_PAN } },
		{ "16x2-bare", { 16, 2, 4, 1, ST7066_ROM_0A, 8, 8, 40, ST7066_CAP_PAN } },
		{ "16x2-0b", { 16, 2, 4, 1, ST7066_ROM_0B, 8, 8, 40, BACKLIGHT_AND_PAN } },
		{ "16x1", { 16, 1, 4, 1, ST7066_ROM_0A, 8, 8, 40, ST7066_CAP_BACKLIGHT } },
		{ "16x1-tall", { 16, 1, 4, 1, ST7066_ROM_0A, 4, 11, 80, BACKLIGHT_AND_PAN } },
		{ "20x4-8bit-read", { 20, 4, 8, 1, ST7066_ROM_0A, 8, 8, 40, BACKLIGHT_AND_READ } },
		{ "40x4", { 40, 4, 4, 2, ST7066_ROM_0A, 8, 8, 40, ST7066_CAP_BACKLIGHT } },
	};
	struct st7066_info info;
	struct winsize size;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		dut_start(&dut, cases[i].node);
		memset(&info, 0xa5, sizeof(info));
		memset(&size, 0xa5, sizeof(size));
		ASSERT_EQ(0, ioctl_sync(ST7066_IOC_GET_INFO, &info));
		EXPECT_EQ(0, memcmp(&info, &cases[i].info, sizeof(info)))
			TH_LOG("%s", cases[i].node);
		ASSERT_EQ(0, ioctl_sync(TIOCGWINSZ, &size));
		EXPECT_EQ(dut.glass->columns, size.ws_col);
		EXPECT_EQ(dut.glass->rows, size.ws_row);
		EXPECT_EQ(0, size.ws_xpixel | size.ws_ypixel);
	}
}

TEST(the_cursor_position_can_be_set_and_read)
{
	struct st7066_cursor cursor = { 2, 19 };

	dut_start(&dut, "20x4");
	/* Set a scrolling region (DECSTBM) and origin mode (DECOM), which the ioctl ignores. */
	dut_show(&dut, "\033[?25h\033[2;4r\033[?6h");
	ASSERT_EQ(0, ioctl_sync(ST7066_IOC_SET_CURSOR, &cursor));
	EXPECT_STREQ("2,19", dut_cursor(&dut));

	dut_show(&dut, "x");
	ASSERT_EQ(0, ioctl_sync(ST7066_IOC_GET_CURSOR, &cursor));
	EXPECT_EQ(2, cursor.row);
	EXPECT_EQ(19, cursor.column);
	EXPECT_EQ(ST7066_CURSOR_WRAP_WAITS, cursor.flags);

	dut_show(&dut, "y\n");
	ASSERT_EQ(0, ioctl_sync(ST7066_IOC_GET_CURSOR, &cursor));
	EXPECT_EQ(3, cursor.row);
	EXPECT_EQ(0, cursor.column);
	EXPECT_EQ(ST7066_CURSOR_SCROLL_WAITS, cursor.flags);

	ASSERT_EQ(0, ioctl_sync(ST7066_IOC_SET_CURSOR, &cursor));
	dut_show(&dut, "z");
	EXPECT_STREQ("||                   x|z", dut_glass(&dut));
}

TEST(the_cursor_style_can_be_set_and_read)
{
	int style;

	dut_start(&dut, "16x2");
	EXPECT_EQ(0, get_value(ST7066_IOC_GET_CURSOR_STYLE));
	for (style = 3; style >= 0; style--) {
		ASSERT_EQ(0, set_value(ST7066_IOC_SET_CURSOR_STYLE, style));
		EXPECT_EQ(!!(style & ST7066_STYLE_UNDERLINE), controller->cursor);
		EXPECT_EQ(!!(style & ST7066_STYLE_BLINK), controller->blink);
		EXPECT_EQ(style, get_value(ST7066_IOC_GET_CURSOR_STYLE));
	}

	dut_show(&dut, "\033[?25h\033[1 q");
	EXPECT_EQ(ST7066_STYLE_BLINK, get_value(ST7066_IOC_GET_CURSOR_STYLE));
}

TEST(home_undoes_a_pan_and_clear_erases_the_text)
{
	dut_start(&dut, "16x2");
	dut_show(&dut, "text\nmore");
	ASSERT_EQ(0, set_pan(16, 1));
	ASSERT_EQ(0, ioctl_sync(ST7066_IOC_HOME, NULL));
	dut_show(&dut, "n");
	EXPECT_STREQ("next|more", dut_glass(&dut));

	ASSERT_EQ(0, ioctl_sync(ST7066_IOC_CLEAR, NULL));
	dut_show(&dut, "a");
	EXPECT_STREQ("a|", dut_glass(&dut));
	EXPECT_EQ(0, controller->record.done[DO_CLEAR]);
}

TEST(display_off_keeps_the_text)
{
	dut_start(&dut, "40x4");
	dut_show(&dut, "a\n\n\nb");
	ASSERT_EQ(0, set_value(ST7066_IOC_SET_DISPLAY, 0));
	dut_show(&dut, "c");
	EXPECT_STREQ("|||", dut_glass(&dut));
	EXPECT_EQ(0, get_value(ST7066_IOC_GET_DISPLAY));

	ASSERT_EQ(0, set_value(ST7066_IOC_SET_DISPLAY, 1));
	EXPECT_STREQ("a|||bc", dut_glass(&dut));
	EXPECT_EQ(1, get_value(ST7066_IOC_GET_DISPLAY));
}

TEST(text_can_run_from_right_to_left)
{
	dut_start(&dut, "8x2");
	ASSERT_EQ(0, set_value(ST7066_IOC_SET_ENTRY_MODE, ST7066_ENTRY_RIGHT_TO_LEFT));
	EXPECT_EQ(ST7066_ENTRY_RIGHT_TO_LEFT, get_value(ST7066_IOC_GET_ENTRY_MODE));
	dut_show(&dut, "\f\033[?25habcdefghij");
	EXPECT_STREQ("hgfedcba|      ji", dut_glass(&dut));
	EXPECT_STREQ("1,5", dut_cursor(&dut));

	ASSERT_EQ(0, set_value(ST7066_IOC_SET_ENTRY_MODE, 0));
	dut_show(&dut, "\rxy");
	EXPECT_STREQ("hgfedcba|xy    ji", dut_glass(&dut));
}

TEST(shift_mode_pans_with_each_character)
{
	struct st7066_pan view = {};

	dut_start(&dut, "8x1");
	ASSERT_EQ(0, set_pan(80, 0));
	dut_show(&dut, "\033[9G");
	ASSERT_EQ(0, set_value(ST7066_IOC_SET_ENTRY_MODE, ST7066_ENTRY_SHIFT));
	EXPECT_EQ(ST7066_ENTRY_SHIFT, get_value(ST7066_IOC_GET_ENTRY_MODE));

	dut_show(&dut, "abc");
	EXPECT_STREQ("     abc", dut_glass(&dut));
	dut_show(&dut, "defghij");
	EXPECT_STREQ("cdefghij", dut_glass(&dut));
	ASSERT_EQ(0, ioctl_sync(ST7066_IOC_GET_PAN, &view));
	EXPECT_EQ(80, view.width);
	EXPECT_EQ(10, view.offset);
}

TEST(pan_uses_the_display_shift)
{
	char text[64] = "";

	dut_start(&dut, "16x2");
	dut_set(&dut, "refresh_ms", "0");
	ASSERT_EQ(0, set_pan(40, 0));
	dut_show(&dut, "0123456789abcdefghijklmnopqrstuvwxyzABCDsecond row");
	EXPECT_STREQ("0123456789abcdef|second row", dut_glass(&dut));

	dut_mark(&dut);
	ASSERT_EQ(0, set_pan(40, 1));
	EXPECT_STREQ("123456789abcdefg|econd row", dut_glass(&dut));
	EXPECT_EQ(1, controller->record.logged);
	EXPECT_EQ(1, controller->record.done[DO_SHIFT]);

	ASSERT_EQ(0, set_pan(40, 36));
	EXPECT_STREQ("ABCD0123456789ab|    second row", dut_glass(&dut));
	EXPECT_EQ(6, controller->record.logged);
	ASSERT_EQ(34, read(dut.fd, text, sizeof(text)));
	EXPECT_STREQ("ABCD0123456789ab\n    second row  \x0a", text);

	/* Text that a narrower width cuts off does not come back with a wider one. */
	ASSERT_EQ(0, set_pan(16, 8));
	EXPECT_STREQ("89abcdef|ow", dut_glass(&dut));
	ASSERT_EQ(0, set_pan(40, 8));
	EXPECT_STREQ("89abcdef|ow", dut_glass(&dut));
}

/*
 * Defining a glyph moves the controller's address counter into the glyph RAM. Text that
 * follows must still continue where the earlier text ended.
 */
TEST(defining_a_glyph_does_not_disturb_the_text)
{
	dut_start(&dut, "16x2");
	dut_show(&dut, "A");
	ASSERT_EQ(0, ioctl_sync(ST7066_IOC_SET_GLYPH, &arrow));
	dut_show(&dut, "B");
	EXPECT_STREQ("AB|", dut_glass(&dut));
	EXPECT_EQ(0, memcmp(&controller->cgram[3 * 8], arrow.rows, 8));
}

TEST(a_glyph_can_be_defined_redefined_and_released)
{
	struct st7066_glyph glyph = { .slot = 3, .rows = { [0] = 1, [15] = 0xff } };

	dut_start(&dut, "16x2");
	EXPECT_EQ(-ENOENT, ioctl_sync(ST7066_IOC_GET_GLYPH, &glyph));
	ASSERT_EQ(0, ioctl_sync(ST7066_IOC_SET_GLYPH, &arrow));
	/* The glyph survives a reset (RIS). The byte 2 is ignored, as slot 2 is not defined. */
	dut_show(&dut, "\033c\2\3x\3");
	EXPECT_STREQ("\uf003x\uf003|", dut_glass(&dut));
	EXPECT_TRUE(cell_shows(0, 0, arrow.rows));
	ASSERT_EQ(0, ioctl_sync(ST7066_IOC_GET_GLYPH, &glyph));
	EXPECT_EQ(0, memcmp(&glyph, &arrow, sizeof(glyph)));

	glyph.rows[7] = 31;
	ASSERT_EQ(0, ioctl_sync(ST7066_IOC_SET_GLYPH, &glyph));
	EXPECT_TRUE(cell_shows(0, 0, glyph.rows) && cell_shows(0, 2, glyph.rows));

	ASSERT_EQ(0, set_value(ST7066_IOC_RELEASE_GLYPH, 3));
	dut_show(&dut, "\3y");
	EXPECT_STREQ(" x y|", dut_glass(&dut));
	EXPECT_EQ(-ENOENT, ioctl_sync(ST7066_IOC_GET_GLYPH, &glyph));
	EXPECT_EQ(0, set_value(ST7066_IOC_RELEASE_GLYPH, 3));
}

TEST(tall_glyphs_have_eleven_rows_and_four_slots)
{
	struct st7066_glyph glyph = { .slot = 3, .rows = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 } };

	dut_start(&dut, "16x1-tall");
	ASSERT_EQ(0, ioctl_sync(ST7066_IOC_SET_GLYPH, &glyph));
	/* Tall glyphs take two codes each, so slot 3 has the code 6. There is no slot 6. */
	dut_show(&dut, "\3\6");
	EXPECT_STREQ("\uf006", dut_glass(&dut));
	EXPECT_TRUE(cell_shows(0, 0, glyph.rows));

	glyph.slot = 4;
	EXPECT_EQ(-EINVAL, ioctl_sync(ST7066_IOC_SET_GLYPH, &glyph));
}

TEST(the_backlight_can_be_set_and_read)
{
	dut_start(&dut, "16x2");
	EXPECT_EQ(255, get_value(ST7066_IOC_GET_BACKLIGHT));
	ASSERT_EQ(0, set_value(ST7066_IOC_SET_BACKLIGHT, 0));
	dut_show(&dut, "\033c");
	EXPECT_FALSE(dut_look(&dut)->backlight);

	ASSERT_EQ(0, set_value(ST7066_IOC_SET_BACKLIGHT, 1));
	EXPECT_TRUE(dut.seen.board.backlight);
	EXPECT_EQ(1, get_value(ST7066_IOC_GET_BACKLIGHT));
	EXPECT_STREQ("1", get_file("/sys/class/leds/lcd0::backlight/brightness"));
}

TEST(reinit_restores_a_scrambled_display)
{
	dut_start(&dut, "16x2");
	dut_set(&dut, "refresh_ms", "0");
	ASSERT_EQ(0, ioctl_sync(ST7066_IOC_SET_GLYPH, &arrow));
	dut_show(&dut, "kept\n\3");
	dut_inject(&dut, FAULT_SCRAMBLE_RAM, FAULT_SEED(1));
	dut_inject(&dut, FAULT_SCRAMBLE_MODES, FAULT_SEED(1));
	dut_inject(&dut, FAULT_BUS_STATE, BOARD_BUS_HALF_BYTE);
	dut_mark(&dut);

	/* No fsync() follows, because this ioctl returns only when the display is restored. */
	ASSERT_EQ(0, ioctl(dut.fd, ST7066_IOC_REINIT));
	EXPECT_STREQ("kept|\uf003", dut_glass(&dut));
	EXPECT_TRUE(cell_shows(1, 0, arrow.rows));
}

TEST_HARNESS_MAIN
