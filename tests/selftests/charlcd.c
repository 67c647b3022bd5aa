// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/lcd: the node itself, and where it departs from the in-tree driver on
 * purpose. peer.c shows that it is otherwise the same.
 */
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "kselftest_harness.h"

#include "bed.h"
#include "system.h"

static struct bed bed;

FIXTURE(charlcd) {
	int fd;
};

FIXTURE_SETUP(charlcd)
{
	bed_unbind_all();
	ASSERT_EQ(0, unload_module("st7066"));
	ASSERT_EQ(0, load_module("st7066", "charlcd=1"));
	bed_start(&bed, "16x2");
	self->fd = open("/dev/lcd", O_WRONLY | O_SYNC);
	ASSERT_GE(self->fd, 0);
}

FIXTURE_TEARDOWN(charlcd)
{
}

TEST(is_not_there_by_default)
{
	bed_unbind_all();
	ASSERT_EQ(0, unload_module("st7066"));
	ASSERT_EQ(0, load_module("st7066", ""));
	bed_start(&bed, "16x2");
	EXPECT_FALSE(file_exists("/dev/lcd"));
}

TEST_F(charlcd, node)
{
	struct stat node;

	ASSERT_EQ(0, fstat(self->fd, &node));
	EXPECT_EQ(makedev(10, 156), node.st_rdev);
	EXPECT_EQ(-EBUSY, result(open("/dev/lcd", O_WRONLY)));
	close(self->fd);
	EXPECT_EQ(-EPERM, result(open("/dev/lcd", O_RDWR)));

	self->fd = open("/dev/lcd", O_WRONLY);
	ASSERT_EQ(0, bed_unbind(&bed));
	EXPECT_FALSE(file_exists("/dev/lcd"));
	EXPECT_EQ(-ENODEV, result(write(self->fd, "x", 1)));
}

TEST_F(charlcd, shares_the_screen)
{
	char text[64] = "";

	bed_show(&bed, "new ");
	bed_print(self->fd, "old\xdf");
	bed_show(&bed, " new");
	EXPECT_STREQ("new oldﾟ new|", bed_glass(&bed));
	ASSERT_LT(0, read(bed.fd, text, sizeof(text)));
	EXPECT_STREQ("new old\uf0df new    \x0a                \x0a", text);
}

TEST_F(charlcd, an_unknown_escape_swallows_only_itself)
{
	bed_print(self->fd, "a\033[1;31mb\033[L?c\033(Bd\033[Lx1z;e\033[\033[Lx9;f");
	EXPECT_STREQ("abcde    f|", bed_glass(&bed));
}

TEST_F(charlcd, reinitialising_goes_home)
{
	bed_print(self->fd, "\n0123456789abcdef\033[LIfresh");
	EXPECT_STREQ("fresh|", bed_glass(&bed));
}

TEST_F(charlcd, backspace_after_a_full_row_erases_its_last_cell)
{
	bed_print(self->fd, "0123456789abcdefCUT\b");
	EXPECT_STREQ("0123456789abcde|", bed_glass(&bed));
}

TEST_F(charlcd, flash)
{
	uint64_t begun;

	bed_print(self->fd, "\033[L-");
	EXPECT_FALSE(bed_look(&bed)->backlight);

	begun = now_ns();
	bed_print(self->fd, "\033[L*");
	EXPECT_TRUE(bed_look(&bed)->backlight);
	bed_set(&bed, "refresh_ms", "0");
	while (bed_look(&bed)->backlight)
		sleep_ns(100 * MS);
	EXPECT_GE(now_ns() - begun, 4000 * MS);
}

TEST_F(charlcd, a_flash_does_not_outlast_the_driver)
{
	bed_print(self->fd, "\033[L-\033[L*");
	EXPECT_TRUE(bed_look(&bed)->backlight);
	bed_stop(&bed);
	EXPECT_FALSE(bed_look(&bed)->backlight);
}

TEST_HARNESS_MAIN
