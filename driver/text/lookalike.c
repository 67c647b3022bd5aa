// SPDX-License-Identifier: GPL-2.0-only
/*
 * Many Unicode characters look the same in five by eight dots, such as Latin A, Greek Α and
 * Cyrillic А. This file maps each such group to the one character that represents it in the
 * driver's font and tables. A character that is in no group maps to itself.
 */
#include "text/lookalike.h"
#include "text/unicode-tables.h"

u32 st7066_lookalike(u32 ch)
{
	const struct st7066_relative_range *relative;
	const struct st7066_styled_range *styled;

	/* Remove a style such as bold first, because the plain character can have a look-alike. */
	styled = st7066_find_range(&st7066_styles, ch);
	if (styled)
		ch = styled->first_plain + (ch - styled->range.first);

	relative = st7066_find_range(&st7066_relatives, ch);
	if (relative)
		return relative->shown_as;

	return st7066_find_value(&st7066_lookalikes, ch) ?: ch;
}
