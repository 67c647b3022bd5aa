// SPDX-License-Identifier: GPL-2.0-only
/*
 * Binary search for a character in the sorted tables.
 *
 * These searches run for every character beyond ASCII in every paint. They use the inline form
 * of bsearch(), which avoids an indirect call for each comparison.
 */
#include <linux/bsearch.h>

#include "text/table.h"

/* @key points to a u32 character, and @row starts with one. */
int st7066_compare_characters(const void *key, const void *row)
{
	const u32 *wanted = key;
	const u32 *listed = row;

	if (*wanted < *listed)
		return -1;
	if (*wanted > *listed)
		return 1;
	return 0;
}

/* Return the value that @table has for @ch, or 0 if it has none. */
u32 st7066_find_value(const struct st7066_pair_table *table, u32 ch)
{
	const struct st7066_pair *pair;

	pair = __inline_bsearch(&ch, table->rows, table->count, sizeof(*pair),
				st7066_compare_characters);
	return pair ? pair->value : 0;
}

static int compare_with_range(const void *key, const void *row)
{
	const struct st7066_range *range = row;
	const u32 *wanted = key;

	if (*wanted < range->first)
		return -1;
	if (*wanted > range->last)
		return 1;
	return 0;
}

const void *st7066_find_range(const struct st7066_range_table *table, u32 ch)
{
	return __inline_bsearch(&ch, table->rows, table->count, table->row_size,
				compare_with_range);
}
