// SPDX-License-Identifier: GPL-2.0-only
/* Reads the Unicode Character Database, as Debian's unicode-data installs it. */
#include <err.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ucd.h"

/* These are the positions of the fields that are needed from a line of UnicodeData.txt. */
enum {
	CODE = 0,
	NAME = 1,
	CATEGORY = 2,
	COMBINING_CLASS = 3,
	DECOMPOSITION = 5,
	DIGIT = 7,
	UPPER = 12,
	LOWER = 13,
	NUM_FIELDS
};

struct character ucd[UCD_END];
char ucd_version[16];

static FILE *open_in(const char *folder, const char *name)
{
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	file = fopen(path, "r");
	if (!file)
		err(1, "%s", path);
	return file;
}

/* Parse a code point in hexadecimal, as strtoul() does. An empty field gives 0. */
static uint32_t parse_code_point(const char *text, char **end)
{
	unsigned long ch = strtoul(text, end, 16);

	if (ch >= UCD_END)
		errx(1, "not a code point: %s", text);
	return ch;
}

static void read_character(char *line)
{
	char *fields[NUM_FIELDS], *parts;
	struct character *c;

	for (int i = 0; i < NUM_FIELDS; i++) {
		fields[i] = strsep(&line, ";");
		if (!line)
			errx(1, "UnicodeData.txt: too few fields for %s", fields[CODE]);
	}

	c = &ucd[parse_code_point(fields[CODE], NULL)];
	c->name = strdup(fields[NAME]);
	snprintf(c->category, sizeof(c->category), "%s", fields[CATEGORY]);
	c->combining_class = atoi(fields[COMBINING_CLASS]);
	c->digit = *fields[DIGIT];
	c->other_case = parse_code_point(*fields[UPPER] ? fields[UPPER] : fields[LOWER], NULL);

	/* A decomposition looks like "0065 0301", or "<font> 0041". */
	parts = fields[DECOMPOSITION];
	if (*parts == '<' && strchr(parts, ' '))
		snprintf(c->tag, sizeof(c->tag), "%s", strsep(&parts, " "));
	c->parts[0] = parse_code_point(parts, &parts);
	c->parts[1] = parse_code_point(parts, NULL);
}

/*
 * Read one line of PropList.txt, which looks like "0600..0605 ; Name_Of_Property". The only
 * property that is needed lists the format characters that are visible.
 */
static void read_property(char *line)
{
	uint32_t first, last;

	/* The first line is like "# PropList-15.0.0.txt". Drop the dot before "txt". */
	if (sscanf(line, "# PropList-%15[0-9.]", ucd_version) == 1)
		ucd_version[strlen(ucd_version) - 1] = '\0';
	if (!strstr(line, "; Prepended_Concatenation_Mark"))
		return;

	first = parse_code_point(line, &line);
	last = *line == '.' ? parse_code_point(line + strlen(".."), NULL) : first;
	for (uint32_t ch = first; ch <= last; ch++)
		ucd[ch].prepended = true;
}

static void read_lines(FILE *file, void (*read_line)(char *line))
{
	char line[512];

	while (fgets(line, sizeof(line), file))
		read_line(line);
	fclose(file);
}

void ucd_read(const char *folder)
{
	read_lines(open_in(folder, "UnicodeData.txt"), read_character);
	read_lines(open_in(folder, "PropList.txt"), read_property);
}
