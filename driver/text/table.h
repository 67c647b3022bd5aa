/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_TABLE_H
#define ST7066_TABLE_H

#include <linux/kernel.h>
#include <linux/types.h>

/**
 * struct st7066_pair - a row that maps one character to a value
 * @ch: the character to look up
 * @value: another character or a ROM code, as the table's declaration says; never 0
 */
struct st7066_pair {
	u32 ch;
	u32 value;
};

/**
 * struct st7066_pair_table - a table of pairs
 * @rows: the pairs, sorted by character
 * @count: the number of pairs
 */
struct st7066_pair_table {
	const struct st7066_pair *rows;
	size_t count;
};

/**
 * struct st7066_range - consecutive characters
 * @first: the first character
 * @last: the last character, which is part of the range
 */
struct st7066_range {
	u32 first;
	u32 last;
};

/**
 * struct st7066_range_table - a table in which each row is about a range of characters
 * @rows: the rows, sorted by their ranges, which do not overlap
 * @count: the number of rows
 * @row_size: the size of one row, in bytes
 *
 * Each table has its own type of row, which its declaration names. The first member
 * of that type must be a &struct st7066_range.
 */
struct st7066_range_table {
	const void *rows;
	size_t count;
	size_t row_size;
};

int st7066_compare_characters(const void *key, const void *row);
u32 st7066_find_value(const struct st7066_pair_table *table, u32 ch);
const void *st7066_find_range(const struct st7066_range_table *table, u32 ch);

#endif
