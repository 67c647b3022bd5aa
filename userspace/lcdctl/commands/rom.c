// SPDX-License-Identifier: GPL-2.0-only
/* The controller cannot be asked which ROM it has, so the user is shown samples to compare. */
#include <stdio.h>

#include "lcdctl/common/field.h"
#include "lcdctl/common/system.h"

/* Each of these codes looks different in all four ROMs. Together they fit on an 8x1 display. */
static const u32 samples[] = {
	ST7066_RAW_BASE + 0xb2, ' ', ST7066_RAW_BASE + 0xb6, ' ',
	ST7066_RAW_BASE + 0xe0, ' ', ST7066_RAW_BASE + 0xe4,
};

static int run_rom(const struct request *request)
{
	struct field field;

	field_open(&field, request);
	field_add_row(&field, samples, ARRAY_SIZE(samples));
	field_show(&field);

	puts("The top row now shows the codes B2, B6, E0 and E4. Which of these do you see?\n\n"
	     "  ｲ ｶ α μ   0a    English and Japanese, also called A00\n"
	     "  ° ¼ β ζ   0b    Western European\n"
	     "  б ж Д ф   0t    English and Cyrillic\n"
	     "  ² ¶ à ä   a02   Hitachi's European set\n");
	printf("The driver is set to %s. If yours differs, put its name in place of NAME:\n\n",
	       device_rom_name(&field.device));
	printf("  for now:   echo NAME | sudo tee /sys/class/misc/%s/rom\n",
	       system_device_name(request->device));
	puts("  for good:  sitronix,character-rom = \"NAME\"; in the devicetree node,\n"
	     "             or the overlay's parameter character_rom=NAME");
	return EXIT_SUCCESS;
}

const struct command rom_command = {
	.name = "rom",
	.summary = "find out which character set the display has",
	.usage = "",
	.help = "Show four codes on the top row, and list how they look in each character ROM.\n"
		"Use it if accents or signs come out wrong.\n"
		"\nExample:\n"
		"  lcdctl rom\n",
	.run = run_rom,
};
