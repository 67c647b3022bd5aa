// SPDX-License-Identifier: GPL-2.0-only
/*
 * These tests check "lcdctl glyph", which defines a dot pattern in one of the
 * controller's slots, and each form of file that it reads.
 *
 * "dut" is the simulated display under test. dut_glass() returns the text that it shows,
 * with | between the rows. The glyph in slot N appears there as U+F000 + N.
 */
#include "kselftest_harness.h"

#include "command.h"

#define HEART	"00 0a 1f 1f 0e 04 00 00"
#define BOX	"1f 11 11 11 11 11 11 1f"
#define ARRAY	"[0, 10, 31, 31, 14, 4, 0, 0]"
#define PINS	"[5, 6, 12, 13, 16, 19, 20, 21]"
#define PICTURE	".....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n....."

static struct dut dut;

TEST(a_glyph_is_defined_shown_and_released)
{
	dut_start(&dut, "16x2");
	dut_show(&dut, "A");
	EXPECT_EQ(0, sh("lcdctl glyph 3 " HEART));
	dut_show(&dut, "B\3");
	EXPECT_STREQ("AB\uf003|", dut_glass(&dut));
	EXPECT_STREQ(HEART, cell_dots(&dut, 0, 2));

	EXPECT_EQ(0, sh("lcdctl glyph 3"));
	EXPECT_STREQ(PICTURE, command.out);
	EXPECT_EQ(0, sh("lcdctl glyph 3 | lcdctl glyph 7 --file - --row 2 --col 16"));
	EXPECT_STREQ(HEART, cell_dots(&dut, 1, 15));
	EXPECT_EQ(0, sh("lcdctl glyph 7 --col 1; lcdctl print --row 2 --width 1 \uf003"));
	EXPECT_STREQ("\uf007B\uf003|\uf003              \uf007", dut_glass(&dut));

	EXPECT_EQ(0, sh("lcdctl glyph 3 --release"));
	EXPECT_STREQ("\uf007B|               \uf007", dut_glass(&dut));
	EXPECT_EQ(1, sh("lcdctl glyph 3"));
	EXPECT_HAS(command.err, "glyph 3 is not defined");
	EXPECT_EQ(1, sh("lcdctl glyph 3 --row 1"));
	EXPECT_STREQ("\uf007B|               \uf007", dut_glass(&dut));
}

TEST(the_tall_font_has_four_slots_of_eleven_rows)
{
	dut_start(&dut, "16x1-tall");
	EXPECT_EQ(0, sh("lcdctl glyph 3 1 2 3 4 5 6 7 8 9 a b --col 2"));
	EXPECT_STREQ("01 02 03 04 05 06 07 08 09 0a 0b", cell_dots(&dut, 0, 1));
	EXPECT_EQ(0, sh("lcdctl screen"));
	EXPECT_HAS(command.out, "| ₃  ");
	EXPECT_EQ(0, sh("lcdctl glyph 3 " BOX));
	EXPECT_STREQ(BOX " 00 00 00", cell_dots(&dut, 0, 1));

	EXPECT_EQ(2, sh("lcdctl glyph 3 " HEART " 00"));
	EXPECT_HAS(command.err, "after 9 rows; it needs 11");
	EXPECT_EQ(2, sh("lcdctl glyph 4 " HEART));
	EXPECT_HAS(command.err, "slots 0 to 3");
}

static void start_with_a_box(struct __test_metadata *_metadata)
{
	dut_start(&dut, "8x1");
	ASSERT_EQ(0, sh("lcdctl glyph 0 --col 1 " BOX));
}

TEST(every_form_of_file_gives_the_same_glyph)
{
	static const char *const files[] = {
		PICTURE,
		"\xef\xbb\xbf# a heart\r\n\r\n. . . . .\r\n.#.#. # two bumps\r\n# # # # #\r\n"
		"\t#####\t\r\n.###. // narrower\r\n..#..\r\n.....\r\n\r\n",
		"#heart\n00\n0A\n1F\n1f\n0e\n04 #tip\n00\n00\n",
		"0x00, 0x0A, 0X1F, 0x1f,\r0xe, 0x04, 0x00, 0x00,\r",
		"0b00000;0b01010;0B11111;B11111;01110;00000100;\"0\";0",
		"000a1f1f0e040000",
		"{0, 10, 31, 31, 14, 4, 0, 0}",
		"heart = bytearray([0x00,0x0a,0x1f,0x1f,0x0e,0x04,0x00,0x00])  # c\x9cur\n",
		"heart = (\n\t0b00000,\n\t0b01010,\n\t31,\n\t31,\n\t14,\n\t4,\n\t0,\n\t0,\n)\n",
		"#include <LiquidCrystal.h>\n\nLiquidCrystal lcd(12, 11, 5, 4, 3, 2); // RS = (E)\n"
		"/* a\n   heart */\nbyte heart[8] = {\n  B00000,\n  B01010, /* .#.#. */\n"
		"  B11111,\n  B11111,\n  B01110,\n  B00100,\n  B00000,\n  B00000\n};\n\n"
		"void setup() {\n  lcd.createChar(0, heart);\n}\n",
		"%0, %1010, %11111, %11111, %1110, %100, %0, %0",
		"$00 $0A $1f &H1F &B1110 &b100 0 0",
		".....\n.*.*.\n*****\n*****\n.***.\n..*..\n.....\n",
		"# a heart\n. . . . .\n. X . X .\nXXXXX\nXXXXX\n.XXX.\n..X..\n.....\n",
		"lcd.custom_char(0, bytearray([0, 0x0a, 0x1f, 0x1f, 0x0e, 4, 0, 0]))\n",
		"lcd.cursor_pos = (1, 0)\nheart = " ARRAY "\nlcd.cursor_pos = (0, 3)\n",
		"glob('/sys/bus/w1/devices/*')\nfont = [" ARRAY "]\ncreate(1, " ARRAY ")\n",
		"LiquidCrystal lcd (8, 13, 9, 4, 5, 6, 7);\nbyte heart[8] = " ARRAY ";\n"
		"void setup() { setTime(0, 5, 5, 3, 1, 1, 20); }\n",
		"heart = bytes(0, 10, 31, 31, 14, 4, 0, 0)",
	};
	unsigned int i;

	start_with_a_box(_metadata);
	for (i = 0; i < ARRAY_SIZE(files); i++) {
		make_file("/tmp/glyph", files[i], strlen(files[i]));
		EXPECT_EQ(0, sh("lcdctl glyph 0 " BOX " && lcdctl glyph 0 --file /tmp/glyph"))
			TH_LOG("file %u: %s", i, command.err);
		EXPECT_STREQ(HEART, cell_dots(&dut, 0, 0));
		EXPECT_STREQ("", command.err);
	}
}

TEST(a_reading_that_is_in_doubt_gets_a_warning)
{
	static const struct {
		const char *text, *dots, *warning;
	} files[] = {
		{ "pins = " PINS "\nlcd.create_char(0, " ARRAY ")\n", HEART,
		  "taken for pin numbers, and the glyph is from line 2" },
		{ "heart = " ARRAY "\nGPIO.setup(" PINS ", GPIO.OUT)\n", HEART,
		  "line 2: warning: these were taken for pin numbers" },
		{ "14,10,14,0,4,4,4", "14 10 14 00 04 04 04 00", "put decimal rows in brackets" },
		/* These leave no doubt. */
		{ "[14,10,14,0,4,4,4]", "0e 0a 0e 00 04 04 04 00" },
		{ "14 10 14 00 04 04 04", "14 10 14 00 04 04 04 00" },
		{ "1 2 4 8 4 2 1", "01 02 04 08 04 02 01 00" },
		{ "ramp = [0, 1, 3, 7, 15, 31, 30, 28]", "00 01 03 07 0f 1f 1e 1c" },
	};

	start_with_a_box(_metadata);
	for (unsigned int i = 0; i < ARRAY_SIZE(files); i++) {
		make_file("/tmp/glyph", files[i].text, strlen(files[i].text));
		EXPECT_EQ(0, sh("lcdctl glyph 0 " BOX " && lcdctl glyph 0 --file /tmp/glyph"));
		EXPECT_STREQ(files[i].dots, cell_dots(&dut, 0, 0));
		if (files[i].warning)
			EXPECT_HAS(command.err, files[i].warning);
		else
			EXPECT_STREQ("", command.err);
	}
	EXPECT_EQ(0, sh("lcdctl glyph 0 14 10 14 0 4 4 4"));
	EXPECT_HAS(command.err, "read as hex");
}

TEST(a_utf16_file_is_read_and_0b_alone_is_hex)
{
	static const char text[] = "0b 0B b B 0b1 B1 10 11\r\n";
	char wide[2 * sizeof(text)] = "\xff\xfe";
	unsigned int i;

	start_with_a_box(_metadata);
	for (i = 0; text[i]; i++)
		wide[2 + 2 * i] = text[i];
	make_file("/tmp/glyph", wide, sizeof(wide));
	EXPECT_EQ(0, sh("lcdctl glyph 0 --file /tmp/glyph"));
	EXPECT_STREQ("0b 0b 0b 0b 01 01 10 11", cell_dots(&dut, 0, 0));
}

TEST(a_wrong_file_is_refused_with_its_line_number)
{
	static const char *const files[][2] = {
		{ "", "line 1: the glyph ends after 0 rows" },
		{ "00\n\n0a\n1f\n", "line 4: the glyph ends after 3 rows" },
		{ PICTURE "\n\n#####\n", "line 10: too many rows" },
		{ ".....\r\n.#.#\r\n", "line 2: '.#.#' is not five dots" },
		{ ".....\r.....\r#.o.#\r", "line 3: '#.o.#' is not five dots" },
		{ ".....\n#   #\n", "line 2: '#   #' is not five dots" },
		{ ".....\n# o . . #\n", "line 2: '# o . . #' is not five dots" },
		{ "00\n20\n", "line 2: '20' is wider than five dots" },
		{ "0x100000000000000001f", "line 1: '0x100000000000000001f' is wider" },
		{ "/* one\ntwo */ 0\n-1", "line 3: '-1' is no row" },
		{ "Heart\n" HEART, "line 1: 'Heart' is no row" },
		{ "{ 0,\n1f }", "line 2: '1f' is no row; in an array" },
		{ "{ 010 }", "line 1: '010' is no row" },
		{ "\na = {0,0,0,0,0,0,0,0", "line 2: the array that starts here has no end" },
		{ "a = " ARRAY "\ncreate_char(1, [0,0,0,0,0,0,0,0])",
		  "line 2: this could be the glyph, and so could the array on line 1" },
		{ "{{0,0,0,0,0,0,0,0},\n{0,0,0,0,0,0,0,1}}", "line 2: this could be the glyph" },
		{ "a = " PINS "\nb = [1, 2, 3, 4, 5, 6, 7]", "line 2: this could be the glyph" },
		{ "pins = " PINS "\nb = [0, 10, 32, 31, 14, 4, 0, 0]", "line 2: '32' is wider" },
		{ "pins = " PINS "\nb = [0, 10, 31, 31, 14, 4]", "line 2: the glyph ends after 6" },
		{ "byte a[8] =\n{ 1, 1, 1 };", "line 2: the glyph ends after 3 rows" },
		{ "LiquidCrystal lcd(8, 13, 9, 4, 5, 6, 7);", "line 1: 'LiquidCrystal' is no row" },
		{ "14,17,31,0,0,0,0", "in hex; put decimal rows in brackets" },
		{ "xxxxx\nxooox\n", "line 2: 'xooox' is not five dots; write x for" },
		{ HEART "\n/* open", "line 2: '/*' is no row" },
	};
	unsigned int i;

	start_with_a_box(_metadata);
	for (i = 0; i < ARRAY_SIZE(files); i++) {
		make_file("/tmp/glyph", files[i][0], strlen(files[i][0]));
		EXPECT_EQ(1, sh("lcdctl glyph 0 --file /tmp/glyph --col 2"));
		EXPECT_HAS(command.err, files[i][1]);
	}
	EXPECT_EQ(2, sh("lcdctl glyph 0 00 0a 1f zz 0e 04 00 00"));
	EXPECT_HAS(command.err, "'zz' is no row");

	dut_sync(dut.fd);
	EXPECT_STREQ("\uf000", dut_glass(&dut));
	EXPECT_STREQ(BOX, cell_dots(&dut, 0, 0));
}

TEST_HARNESS_MAIN
