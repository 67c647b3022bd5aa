// SPDX-License-Identifier: GPL-2.0-only
/*
 * The font's glyphs for the kanji in Japanese dates and weekdays. 曜 has too many strokes for
 * five by eight dots, so a reader has to recognise it from the characters around it.
 */
#include "text/font/strip.h"

static const struct st7066_strip strips[] = {
/*          土      年      日      曜      月      木      水      火 */
{	{ 0x571f, 0x5e74, 0x65e5, 0x66dc, 0x6708, 0x6728, 0x6c34, 0x706b }, {
	{ __X__,  _X___,  XXXXX,  __X_X,  _XXXX,  __X__,  __X__,  __X__ },
	{ __X__,  _XXXX,  X___X,  XXX_X,  _X__X,  __X__,  __X_X,  X_X_X },
	{ _XXX_,  X__X_,  X___X,  XX_X_,  _XXXX,  XXXXX,  XXXX_,  X_X_X },
	{ __X__,  _XXXX,  XXXXX,  __XXX,  _X__X,  __X__,  _XXX_,  __X__ },
	{ __X__,  _X_X_,  X___X,  XXXX_,  _XXXX,  _XXX_,  _XXX_,  __X__ },
	{ __X__,  XXXXX,  X___X,  XXXXX,  _X__X,  X_X_X,  X_X_X,  _X_X_ },
	{ XXXXX,  ___X_,  XXXXX,  __XX_,  X__XX,  __X__,  _XX__,  X___X },
	{ _____,  _____,  _____,  __XXX,  _____,  _____,  _____,  _____ },
} },

/*          金 */
{	{ 0x91d1 }, {
	{ __X__ },
	{ _X_X_ },
	{ XXXXX },
	{ __X__ },
	{ XXXXX },
	{ __X__ },
	{ X_X_X },
	{ XXXXX },
} },
};

const struct st7066_sheet st7066_font_kanji = {
	.strips = strips,
	.count = ARRAY_SIZE(strips),
};
