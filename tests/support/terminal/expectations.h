/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TERMINAL_EXPECTATIONS_H
#define TERMINAL_EXPECTATIONS_H

#include "cases.h"

bool check_case(const struct terminal_case *test, const struct case_runner *runner);

bool shows_font_glyph(const struct glass *glass, const struct board *board, unsigned int row,
		      unsigned int column, uint32_t ch);
bool shows_user_glyph(const struct glass *glass, const struct board *board, unsigned int row,
		      unsigned int column, unsigned int slot);

#endif
