// SPDX-License-Identifier: GPL-2.0-only
/*
 * Compares the plug-in with LCDproc's own driver, hd44780. lcdproc.sh runs this program.
 *
 * One LCDd loads both drivers, so both get the same redraws. The reference has a simulated
 * backpack, and the plug-in has a second display of the same size.
 */
#include <signal.h>

#include "kselftest_harness.h"

#include "lcdproc.h"

#define DOT_ROWS	8
#define LOOKS		3

/* A cell's dots are held in 64 bits, with one byte for each row. */
#define EACH_ROW	0x0101010101010101ULL
#define LEFT_DOTS	(0x10 * EACH_ROW)

/* The reference never pauses for this long within a redraw. */
#define QUIET_NS	(3 * MS)

static struct dut reference;

static void start_both(const char *size)
{
	char node[32];

	dut_start(&dut, size);
	snprintf(node, sizeof(node), "%s-pcf8574", size);
	sh("cp " LCDD_CONFIG " " OTHER_CONFIG);
	lcdd_add_hd44780(&reference, node, OTHER_CONFIG);
	server = lcdd_start(OTHER_CONFIG);
	client = lcdd_connect();
	/* The answer comes once the reference has finished showing its own greeting. */
	lcdd_send(client, "hello");
}

/* Look at both displays between two redraws. */
static void look_at_both(void)
{
	uint32_t transfers;

	dut_look(&reference);
	do {
		transfers = reference.seen.traffic.transfers;
		sleep_ns(QUIET_NS);
		dut_sync(dut.fd);
		dut_look(&dut);
		dut_look(&reference);
	} while (reference.seen.traffic.transfers != transfers);
}

static uint64_t cell_bits(const struct dut *display, unsigned int row, unsigned int column)
{
	uint8_t dots[GLASS_MAX_DOT_ROWS];
	uint64_t bits = 0;
	unsigned int i;

	glass_dots(display->glass, &display->seen.board, row, column, dots);
	for (i = 0; i < DOT_ROWS; i++)
		bits = bits << 8 | dots[i];
	return bits;
}

static bool cells_agree(unsigned int row, unsigned int column)
{
	uint64_t theirs = cell_bits(&reference, row, column), ours = cell_bits(&dut, row, column);

	/* Each driver has its own hearts. The reference has none beside vertical bars. */
	if (row == 0 && column == dut.glass->columns - 1 &&
	    (cell_shows(row, column, L'♥') || cell_shows(row, column, L'○')))
		return true;
	/* The reference draws a bar that was never set over the text. */
	if (row == 0 && column == 0 && theirs == LEFT_DOTS)
		return true;
	/* The reference rounds down, and so some of its horizontal bars are a dot short. */
	if (theirs == (theirs & 0xff) * EACH_ROW && ours == (theirs >> 1 | LEFT_DOTS))
		return true;
	return ours == theirs;
}

/* Watch for a while, so that scrolling is compared too. */
static bool displays_agree(void)
{
	unsigned int look, row, column;

	for (look = 0; look < LOOKS; look++) {
		sleep_ns(2 * REDRAW_NS);
		look_at_both();
		for (row = 0; row < dut.glass->rows; row++) {
			for (column = 0; column < dut.glass->columns; column++) {
				if (cells_agree(row, column))
					continue;
				printf("# row %u, column %u: hd44780 shows %s, st7066 shows %s\n",
				       row + 1, column + 1, dut_glass(&reference), dut_glass(&dut));
				return false;
			}
		}
	}
	return dut.seen.board.backlight == reference.seen.board.backlight;
}

/* These are all of the client's screens but K, the big clock, whose digits differ by design. */
static void compare_client_screens(struct __test_metadata *_metadata, const char *size)
{
	const char *screen;
	char line[80];

	/* The screen D lists the disks in this file. */
	ASSERT_EQ(0, sh("cat /proc/mounts >/etc/fstab"));
	start_both(size);
	for (screen = "CIMLTAPOUBGSDN"; *screen; screen++) {
		pid_t pid;

		snprintf(line, sizeof(line), "lcdproc -f !C !I !M !L !T !N %c", *screen);
		pid = sh_start(line);
		sleep_ns(4 * REDRAW_NS);
		EXPECT_TRUE(displays_agree())
			TH_LOG("the screen %c differs", *screen);
		/* LCDd's own screen counts the clients. */
		EXPECT_FALSE(strstr(dut_glass(&dut), "|Cli"))
			TH_LOG("the screen %c is not shown", *screen);
		kill(pid, SIGTERM);
		sh_wait(pid);
	}
	lcdd_stop();
}

TEST(both_drivers_show_the_screens_of_lcdproc_alike_on_16x2)
{
	compare_client_screens(_metadata, "16x2");
}

TEST(both_drivers_show_the_screens_of_lcdproc_alike_on_20x4)
{
	compare_client_screens(_metadata, "20x4");
}

/* Kodi's add-on has a scroller, a bar and an icon for each row, and parks unused ones at 0 0. */
static void send_kodi_screen(void)
{
	unsigned int columns = dut.glass->columns;

	lcdd_add_widget(client, "title", "scroller",
			"1 1 %u 1 m 1 \"Gr\374\337e\\ aus\\ K\366ln\\ \\(21\260C\\)\\ \"",
			columns);
	lcdd_add_widget(client, "unused_bar", "hbar", "0 0 0");
	lcdd_add_widget(client, "time", "scroller", "1 2 %u 2 m 1 \"1:52%*s\"", columns,
			columns - 4, "2:55");
	lcdd_add_widget(client, "progress", "hbar", "5 2 23");
	lcdd_add_widget(client, "unused_icon", "icon", "0 0 BLOCK_FILLED");
	lcdd_add_widget(client, "unused_digit", "num", "0 0");
}

/* The guest is idle, so the client's own graphs of the load are nearly empty. */
static void send_graph(void)
{
	unsigned int column, rows = dut.glass->rows;
	char name[16];

	for (column = 1; column <= dut.glass->columns; column++) {
		snprintf(name, sizeof(name), "bar%u", column);
		lcdd_add_widget(client, name, "vbar", "%u %u %u", column, rows,
				column * 5 % (rows * DOT_ROWS + 1));
	}
}

static void send_blocks_in_the_dark(void)
{
	lcdd_add_widget(client, "blocks", "string", "1 1 {1 \377 3 \377 5}");
	lcdd_add_widget(client, "long", "scroller", "1 2 9 2 v 2 {Waschmaschine der K\374che}");
	lcdd_send(client, "screen_set s -backlight off");
}

TEST(both_drivers_show_the_screens_of_other_clients_alike)
{
	static void (*const sessions[])(void) = {
		send_kodi_screen, send_graph, send_blocks_in_the_dark,
	};
	static const char *const sizes[] = { "16x2", "20x4" };
	unsigned int size, i;

	for (size = 0; size < ARRAY_SIZE(sizes); size++) {
		start_both(sizes[size]);
		for (i = 0; i < ARRAY_SIZE(sessions); i++) {
			lcdd_add_screen(client, "info");
			sessions[i]();
			EXPECT_TRUE(displays_agree())
				TH_LOG("session %u differs on %s", i, sizes[size]);
			lcdd_send(client, "screen_del s");
		}
		lcdd_stop();
	}
}

TEST_HARNESS_MAIN
