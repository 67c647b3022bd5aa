/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_SETTINGS_H
#define LCDPROC_SETTINGS_H

#include <stdbool.h>

#define SETTINGS_SECTION	"st7066"

int settings_get_brightness(const char *key, int default_value);
bool settings_get_flag(const char *key);
void settings_warn_of_unused(void);

#endif
