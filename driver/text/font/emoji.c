// SPDX-License-Identifier: GPL-2.0-only
/* The font's icons above U+FFFF. The icons with lower code points are in icons.c. */
#include "text/font/strip.h"

static const struct st7066_strip strips[] = {
/*          🌐       🌡        🌧        💡       💧       💾       💿       📶 */
{	{ 0x1f310, 0x1f321, 0x1f327, 0x1f4a1, 0x1f4a7, 0x1f4be, 0x1f4bf, 0x1f4f6 }, {
	{ _XXX_,   __X__,   _XX__,   _XXX_,   __X__,   _____,   _____,   ____X },
	{ X_X_X,   __XX_,   XXXX_,   X___X,   __X__,   X__X_,   _XXX_,   ____X },
	{ XXXXX,   __X__,   XXXXX,   X___X,   _XXX_,   X__XX,   XXXXX,   ____X },
	{ X_X_X,   __XX_,   _____,   X___X,   _XXX_,   XXXXX,   XX_XX,   __X_X },
	{ XXXXX,   __X__,   _X__X,   _X_X_,   XXXXX,   X___X,   XXXXX,   __X_X },
	{ X_X_X,   _XXX_,   X__X_,   _XXX_,   XXXXX,   X___X,   _XXX_,   X_X_X },
	{ _XXX_,   _XXX_,   __X__,   _XXX_,   _XXX_,   XXXXX,   _____,   X_X_X },
	{ _____,   _XXX_,   _X___,   __X__,   _____,   _____,   _____,   _____ },
} },

/*          📻       🔀       🔁       🔇       🔊       🔋       🔌       🔒 */
{	{ 0x1f4fb, 0x1f500, 0x1f501, 0x1f507, 0x1f50a, 0x1f50b, 0x1f50c, 0x1f512 }, {
	{ ___X_,   _____,   ___X_,   __X__,   __X__,   _XXX_,   _X_X_,   _XXX_ },
	{ __X__,   X__XX,   XXXXX,   XXX__,   _XX_X,   XXXXX,   _X_X_,   X___X },
	{ _X___,   _X_XX,   X__X_,   XXX__,   XXX__,   X___X,   XXXXX,   X___X },
	{ XXXXX,   __X__,   _____,   __X__,   XXX_X,   XXXXX,   XXXXX,   XXXXX },
	{ X__XX,   _X_XX,   _X__X,   _____,   XXX__,   XXXXX,   _XXX_,   XX_XX },
	{ X__XX,   X__XX,   XXXXX,   __X_X,   _XX_X,   XXXXX,   __X__,   XX_XX },
	{ XXXXX,   _____,   _X___,   ___X_,   __X__,   XXXXX,   __X__,   XXXXX },
	{ _____,   _____,   _____,   __X_X,   _____,   _____,   _____,   _____ },
} },

/*          🔓       🔔       🔥       🕒       🚪       🪫 */
{	{ 0x1f513, 0x1f514, 0x1f525, 0x1f552, 0x1f6aa, 0x1faab }, {
	{ _XXX_,   __X__,   __X__,   _____,   XXXXX,   _XXX_ },
	{ X____,   _XXX_,   _XX__,   _XXX_,   X___X,   XX_XX },
	{ X____,   _XXX_,   _XX_X,   X_X_X,   X___X,   X___X },
	{ XXXXX,   _XXX_,   XXXXX,   X_XXX,   X___X,   X___X },
	{ XX_XX,   XXXXX,   XX_XX,   X___X,   X__XX,   X___X },
	{ XX_XX,   _____,   XX_XX,   _XXX_,   X___X,   XXXXX },
	{ XXXXX,   __X__,   _XXX_,   _____,   X___X,   XXXXX },
	{ _____,   _____,   _____,   _____,   XXXXX,   _____ },
} },
};

const struct st7066_sheet st7066_font_emoji = {
	.strips = strips,
	.count = ARRAY_SIZE(strips),
};
