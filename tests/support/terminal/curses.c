// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: curses PANEL SEED
 *
 * This ncurses program edits its screen at random. It then prints a test case for the driver's
 * terminal emulator, in the format that cases.c reads. The case has the bytes that ncurses
 * sent, and the text that ncurses believes they show.
 *
 * PANEL is the name of a kind of simulated display, such as 16x2. It is only copied into the
 * case.
 */
#include <curses.h>
#include <err.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "random.h"

#define REFRESHES_MAX	14

static uint64_t seed;

static int random_int(int limit)
{
	return random_below(&seed, limit);
}

static void add_text(int count)
{
	static const wchar_t letters[] = L"abcdefghijklmnopqrstuvwxyz0123456789    é";

	while (count--)
		addnwstr(&letters[random_int(wcslen(letters))], 1);
}

/* Scroll the screen, or a random range of its rows, by up to two rows in either direction. */
static void scroll_some(void)
{
	int top = random_int(2) ? 0 : random_int(LINES);

	setscrreg(top, random_int(2) ? LINES - 1 : top + random_int(LINES - top));
	scrollok(stdscr, true);
	scrl(random_int(5) - 2);
	scrollok(stdscr, false);
	setscrreg(0, LINES - 1);
}

static void edit(void)
{
	int row = random_int(LINES);

	move(row, random_int(COLS));
	switch (random_int(12)) {
	case 0:
		insnstr("ins", 1 + random_int(3));
		break;
	case 1:
		for (int count = random_int(3); count >= 0; count--)
			delch();
		break;
	case 2:
		insdelln(random_int(5) - 2);
		break;
	case 3 ... 4:
		scroll_some();
		break;
	case 5:
		if (random_int(3))
			clrtoeol();
		else
			clrtobot();
		break;
	case 6:
		hline(' ', random_int(COLS));
		break;
	case 7:
		box(stdscr, 0, 0);
		break;
	case 8:
		/* The display has no bold, reverse or bell, so it must ignore both calls. */
		attrset(random_int(2) ? A_BOLD | A_REVERSE : A_NORMAL);
		beep();
		break;
	default:
		add_text(random_int(COLS));
		break;
	}
}

static void print_cell(int row, int column)
{
	/* These letters stand for ┌┐└┘│─ in the alternate character set. */
	static const char box_letters[] = "lkmjxq";
	wchar_t text[CCHARW_MAX + 1];
	attr_t attributes;
	cchar_t cell;
	short pair;

	mvin_wch(row, column, &cell);
	getcchar(&cell, text, &attributes, &pair, NULL);
	if (attributes & A_ALTCHARSET && text[0] < 0x80)
		text[0] = L"┌┐└┘│─"[strchr(box_letters, text[0]) - box_letters];
	/* The driver shows a horizontal line as the built-in hyphen, which looks the same. */
	printf("%lc", text[0] == L'─' ? L'-' : text[0]);
}

static void print_input(FILE *sent)
{
	int byte;

	printf("in\t");
	for (rewind(sent); (byte = getc(sent)) != EOF;)
		printf(byte > ' ' && byte < 0x7f && byte != '\\' ? "%c" : "\\x%02x", byte);
	printf("\n");
}

int main(int argc, char **argv)
{
	/* The index is the argument of curs_set(): invisible, normal or very visible. */
	static const char *const cursors[] = { "", " underline", " blink" };
	FILE *sent = tmpfile();
	int visibility, row, column;

	if (argc != 3)
		errx(2, "usage: curses PANEL SEED");
	seed = atoi(argv[2]);
	if (!sent || !setlocale(LC_ALL, "C.UTF-8") || !newterm(NULL, sent, stdin))
		errx(1, "ncurses does not start");

	idlok(stdscr, true);
	visibility = random_int(3);
	curs_set(visibility);
	add_text(LINES * COLS);
	for (int left = random_int(REFRESHES_MAX); left >= 0; left--) {
		refresh();
		edit();
	}
	row = random_int(LINES);
	column = random_int(COLS);
	move(row, column);
	refresh();

	printf("panel\t%s\ncase\tncurses on a %s, seed %s\n", argv[1], argv[1], argv[2]);
	/*
	 * The case defines slots 0 and 7, so that a stray NUL or BEL from ncurses would be
	 * visible. The driver needs the other six for this program's accented letter and box
	 * characters.
	 */
	printf("glyphs\t0 7\n");
	print_input(sent);
	printf("cursor\t%d %d%s\nglass\t", row + 1, column + 1, cursors[visibility]);
	for (row = 0; row < LINES; row++) {
		printf("|");
		for (column = 0; column < COLS; column++)
			print_cell(row, column);
	}
	printf("|\n");
	return 0;
}
