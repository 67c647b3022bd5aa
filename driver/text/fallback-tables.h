/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_FALLBACK_TABLES_H
#define ST7066_FALLBACK_TABLES_H

#include "text/loss.h"
#include "text/table.h"

/*
 * Each table maps a character to a simpler one, such as α to a. The index is the loss of that
 * step. The table for ST7066_LOSS_NONE is empty, and ST7066_LOSS_TOTAL has none.
 */
extern const struct st7066_pair_table st7066_simplifications[ST7066_LOSS_TOTAL];

#endif
