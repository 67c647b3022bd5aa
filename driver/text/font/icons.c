// SPDX-License-Identifier: GPL-2.0-only
/* The font's icons for weather, media players and status. Those above U+FFFF are in emoji.c. */
#include "text/font/strip.h"

static const struct st7066_strip strips[] = {
/*          ⌂       ⌛      ⏏       ⏩      ⏪      ⏫      ⏬      ⏭ */
{	{ 0x2302, 0x231b, 0x23cf, 0x23e9, 0x23ea, 0x23eb, 0x23ec, 0x23ed }, {
	{ _____,  XXXXX,  _____,  _____,  _____,  __X__,  XXXXX,  _____ },
	{ __X__,  X___X,  __X__,  X__X_,  _X__X,  _XXX_,  _XXX_,  X___X },
	{ _X_X_,  _X_X_,  _XXX_,  XX_XX,  XX_XX,  XXXXX,  __X__,  XX__X },
	{ X___X,  __X__,  XXXXX,  XX_XX,  XX_XX,  _____,  _____,  XXX_X },
	{ X___X,  _XXX_,  _____,  XX_XX,  XX_XX,  __X__,  XXXXX,  XX__X },
	{ X___X,  XXXXX,  XXXXX,  X__X_,  _X__X,  _XXX_,  _XXX_,  X___X },
	{ XXXXX,  XXXXX,  _____,  _____,  _____,  XXXXX,  __X__,  _____ },
	{ _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
} },

/*          ⏮       ⏸       ⏻       ☀       ☁       ☂       ★       ☆ */
{	{ 0x23ee, 0x23f8, 0x23fb, 0x2600, 0x2601, 0x2602, 0x2605, 0x2606 }, {
	{ _____,  _____,  _____,  __X__,  _____,  __X__,  __X__,  __X__ },
	{ X___X,  XX_XX,  __X__,  X___X,  _____,  _XXX_,  __X__,  __X__ },
	{ X__XX,  XX_XX,  X_X_X,  _XXX_,  _XX__,  XXXXX,  XXXXX,  XX_XX },
	{ X_XXX,  XX_XX,  X_X_X,  _XXX_,  XXXX_,  __X__,  _XXX_,  _X_X_ },
	{ X__XX,  XX_XX,  X___X,  _XXX_,  XXXXX,  __X__,  _XXX_,  _XXX_ },
	{ X___X,  XX_XX,  _XXX_,  X___X,  _XXXX,  X_X__,  XX_XX,  XX_XX },
	{ _____,  _____,  _____,  __X__,  _____,  _X___,  X___X,  X___X },
	{ _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
} },

/*          ☹       ☺       ☾       ♥       ♪       ♬       ⚙       ⚠ */
{	{ 0x2639, 0x263a, 0x263e, 0x2665, 0x266a, 0x266c, 0x2699, 0x26a0 }, {
	{ _____,  _____,  __XX_,  _____,  __X__,  _XXXX,  __X__,  __X__ },
	{ _X_X_,  _X_X_,  _XX__,  _X_X_,  __XX_,  _X__X,  XXXXX,  __X__ },
	{ _X_X_,  _X_X_,  XX___,  XXXXX,  __X_X,  _X__X,  _X_X_,  _X_X_ },
	{ _____,  _____,  XX___,  XXXXX,  __X__,  _X__X,  XX_XX,  _X_X_ },
	{ _XXX_,  X___X,  XX___,  _XXX_,  _XX__,  _X_XX,  _X_X_,  XX_XX },
	{ X___X,  _XXX_,  _XX_X,  __X__,  XXX__,  XX_XX,  XXXXX,  XXXXX },
	{ _____,  _____,  __XX_,  _____,  XX___,  XX___,  __X__,  XX_XX },
	{ _____,  _____,  _____,  _____,  _____,  _____,  _____,  XXXXX },
} },

/*          ⚡      ⛅      ✉       ✓       ✗       ❄       ❮       ❯ */
{	{ 0x26a1, 0x26c5, 0x2709, 0x2713, 0x2717, 0x2744, 0x276e, 0x276f }, {
	{ ___X_,  __X_X,  _____,  _____,  _____,  __X__,  ___XX,  XX___ },
	{ __X__,  ___X_,  XXXXX,  ____X,  XX_XX,  X_X_X,  __XX_,  _XX__ },
	{ _X___,  __X_X,  XX_XX,  ___XX,  _XXX_,  _XXX_,  _XX__,  __XX_ },
	{ XXXXX,  _____,  X_X_X,  X_XX_,  __X__,  __X__,  XX___,  ___XX },
	{ ___X_,  _XX__,  X___X,  XXX__,  _XXX_,  _XXX_,  _XX__,  __XX_ },
	{ __X__,  XXXX_,  XXXXX,  _X___,  XX_XX,  X_X_X,  __XX_,  _XX__ },
	{ _X___,  XXXXX,  _____,  _____,  _____,  __X__,  ___XX,  XX___ },
	{ _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
} },
};

const struct st7066_sheet st7066_font_icons = {
	.strips = strips,
	.count = ARRAY_SIZE(strips),
};
