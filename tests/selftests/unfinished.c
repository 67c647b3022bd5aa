// SPDX-License-Identifier: GPL-2.0-only
/*
 * A half-received sequence belongs to its open file. The screen, the cursor and
 * the modes belong to all.
 */
#include <fcntl.h>

#include "kselftest_harness.h"

#include "bed.h"

FIXTURE(half) {
	struct bed bed;
	int fd;
};

FIXTURE_VARIANT(half) {
	const char *start, *rest;
	/* The glass after "ab" from another file, and then the rest and "c", or a close. */
	const char *finished, *closed;
};

FIXTURE_VARIANT_ADD(half, escape) { "\e", "E", "ab|c", "ab|" };
FIXTURE_VARIANT_ADD(half, character_set) { "\e(", "B", "abc|", "ab|" };
FIXTURE_VARIANT_ADD(half, csi) { "\e[2;", "3H", "ab|  c", "ab|" };
FIXTURE_VARIANT_ADD(half, title) { "\e]0;ti", "tle\a", "abc|", "ab|" };
FIXTURE_VARIANT_ADD(half, dcs) { "\ePdata\e", "\\", "abc|", "ab|" };
FIXTURE_VARIANT_ADD(half, utf8) { "\xe4", "\xb8\x87", "ab万c|", "abä|" };

FIXTURE_SETUP(half)
{
	bed_start(&self->bed, "16x2");
	self->fd = bed_open(&self->bed, O_WRONLY);
	bed_print(self->fd, variant->start);
	bed_sync(self->fd);
	bed_show(&self->bed, "ab");
	ASSERT_STREQ("ab|", bed_glass(&self->bed));
}

FIXTURE_TEARDOWN(half)
{
}

TEST_F(half, goes_on_in_its_own_file)
{
	bed_print(self->fd, variant->rest);
	bed_print(self->fd, "c");
	bed_sync(self->fd);
	EXPECT_STREQ(variant->finished, bed_glass(&self->bed));
}

TEST_F(half, outlasts_what_another_file_does)
{
	bed_print(self->bed.fd, "\x18\ecab\e[");
	close(self->bed.fd);

	bed_print(self->fd, variant->rest);
	bed_print(self->fd, "c");
	bed_sync(self->fd);
	EXPECT_STREQ(variant->finished, bed_glass(&self->bed));
}

TEST_F(half, ends_with_its_file)
{
	int copy = dup(self->fd);

	close(self->fd);
	bed_sync(self->bed.fd);
	EXPECT_STREQ("ab|", bed_glass(&self->bed));

	close(copy);
	EXPECT_STREQ(variant->closed, bed_await(&self->bed, variant->closed));

	close(self->bed.fd);
	self->bed.fd = bed_open(&self->bed, O_WRONLY);
	bed_show(&self->bed, "\fnew");
	EXPECT_STREQ("new|", bed_glass(&self->bed));
}

TEST(the_cursor_and_the_modes_outlive_a_close)
{
	struct bed bed;

	bed_start(&bed, "8x2");
	bed_print(bed.fd, "one\ntwo\n\e[?7l\e(0\e[?25h");
	close(bed.fd);

	bed.fd = bed_open(&bed, O_WRONLY);
	bed_show(&bed, "qqqqqqq12");
	EXPECT_STREQ("two|-------2", bed_glass(&bed));
	EXPECT_STREQ("1,7", bed_cursor(&bed));
}

TEST_HARNESS_MAIN
