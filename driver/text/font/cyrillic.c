// SPDX-License-Identifier: GPL-2.0-only
/*
 * The font's glyphs for Cyrillic. Letters that look Latin or Greek are in latin.c and
 * greek.c, except for Г, П and Ф, which are drawn here and used for Greek too.
 */
#include "text/font/strip.h"

static const struct st7066_strip strips[] = {
/*          Ђ       Ѓ       Є       Љ       Њ       Ћ       Ќ       Ѝ */
{	{ 0x0402, 0x0403, 0x0404, 0x0409, 0x040a, 0x040b, 0x040c, 0x040d }, {
	{ XXXX_,  ___X_,  __XXX,  _XX__,  X_X__,  XXXX_,  ___X_,  _X___ },
	{ _X___,  __X__,  _X___,  X_X__,  X_X__,  _X___,  X_X__,  X_X_X },
	{ _X___,  XXXXX,  X____,  X_X__,  X_X__,  _X___,  X___X,  X___X },
	{ _XXX_,  X____,  XXXX_,  X_XX_,  XXXX_,  _XXX_,  X__X_,  X__XX },
	{ _X__X,  X____,  X____,  X_X_X,  X_X_X,  _X__X,  XXX__,  X_X_X },
	{ _X__X,  X____,  _X___,  X_X_X,  X_X_X,  _X__X,  X__X_,  XX__X },
	{ _X_X_,  X____,  __XXX,  X_XX_,  X_XX_,  _X__X,  X___X,  X___X },
	{ _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
} },

/*          Ў       Џ       Б       Г       Д       Ж       З       И */
{	{ 0x040e, 0x040f, 0x0411, 0x0413, 0x0414, 0x0416, 0x0417, 0x0418 }, {
	{ _XXX_,  X___X,  XXXXX,  XXXXX,  __XX_,  X_X_X,  XXXX_,  X___X },
	{ _____,  X___X,  X____,  X____,  _X_X_,  X_X_X,  ____X,  X___X },
	{ X___X,  X___X,  X____,  X____,  _X_X_,  X_X_X,  ____X,  X__XX },
	{ X___X,  X___X,  XXXX_,  X____,  _X_X_,  _XXX_,  _XXX_,  X_X_X },
	{ _XXXX,  X___X,  X___X,  X____,  _X_X_,  X_X_X,  ____X,  XX__X },
	{ ____X,  X___X,  X___X,  X____,  _X_X_,  X_X_X,  ____X,  X___X },
	{ XXXX_,  XXXXX,  XXXX_,  X____,  XXXXX,  X_X_X,  XXXX_,  X___X },
	{ _____,  __X__,  _____,  _____,  X___X,  _____,  _____,  _____ },
} },

/*          Й       Л       П       У       Ф       Ц       Ч       Ш */
{	{ 0x0419, 0x041b, 0x041f, 0x0423, 0x0424, 0x0426, 0x0427, 0x0428 }, {
	{ _XXX_,  __XXX,  XXXXX,  X___X,  __X__,  X__X_,  X___X,  X_X_X },
	{ _____,  _X__X,  X___X,  X___X,  _XXX_,  X__X_,  X___X,  X_X_X },
	{ X___X,  _X__X,  X___X,  X___X,  X_X_X,  X__X_,  X___X,  X_X_X },
	{ X__XX,  _X__X,  X___X,  _XXXX,  X_X_X,  X__X_,  _XXXX,  X_X_X },
	{ X_X_X,  _X__X,  X___X,  ____X,  X_X_X,  X__X_,  ____X,  X_X_X },
	{ XX__X,  _X__X,  X___X,  X___X,  _XXX_,  X__X_,  ____X,  X_X_X },
	{ X___X,  X___X,  X___X,  _XXX_,  __X__,  XXXXX,  ____X,  XXXXX },
	{ _____,  _____,  _____,  _____,  _____,  ____X,  _____,  _____ },
} },

/*          Щ       Ъ       Ы       Ь       Э       Ю       Я       б */
{	{ 0x0429, 0x042a, 0x042b, 0x042c, 0x042d, 0x042e, 0x042f, 0x0431 }, {
	{ X_X_X,  XX___,  X___X,  X____,  _XXX_,  X__X_,  _XXXX,  __XXX },
	{ X_X_X,  _X___,  X___X,  X____,  X___X,  X_X_X,  X___X,  _X___ },
	{ X_X_X,  _X___,  X___X,  X____,  ____X,  X_X_X,  X___X,  X____ },
	{ X_X_X,  _XXX_,  XX__X,  XXXX_,  __XXX,  XXX_X,  _XXXX,  XXXX_ },
	{ X_X_X,  _X__X,  X_X_X,  X___X,  ____X,  X_X_X,  __X_X,  X___X },
	{ X_X_X,  _X__X,  X_X_X,  X___X,  X___X,  X_X_X,  _X__X,  X___X },
	{ XXXXX,  _XXX_,  XX__X,  XXXX_,  _XXX_,  X__X_,  X___X,  _XXX_ },
	{ ____X,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
} },

/*          в       г       д       ж       з       и       й       л */
{	{ 0x0432, 0x0433, 0x0434, 0x0436, 0x0437, 0x0438, 0x0439, 0x043b }, {
	{ _____,  _____,  _____,  _____,  _____,  _____,  _X_X_,  _____ },
	{ _____,  _____,  _____,  _____,  _____,  _____,  __X__,  _____ },
	{ XXXX_,  XXXX_,  __XX_,  X_X_X,  XXXX_,  X___X,  X___X,  __XXX },
	{ X___X,  X____,  _X_X_,  X_X_X,  ____X,  X__XX,  X__XX,  _X__X },
	{ XXXX_,  X____,  _X_X_,  _XXX_,  __XX_,  X_X_X,  X_X_X,  _X__X },
	{ X___X,  X____,  _X_X_,  X_X_X,  ____X,  XX__X,  XX__X,  _X__X },
	{ XXXX_,  X____,  XXXXX,  X_X_X,  XXXX_,  X___X,  X___X,  X___X },
	{ _____,  _____,  X___X,  _____,  _____,  _____,  _____,  _____ },
} },

/*          м       н       п       т       ф       ц       ч       ш */
{	{ 0x043c, 0x043d, 0x043f, 0x0442, 0x0444, 0x0446, 0x0447, 0x0448 }, {
	{ _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
	{ _____,  _____,  _____,  _____,  __X__,  _____,  _____,  _____ },
	{ X___X,  X___X,  XXXXX,  XXXXX,  _XXX_,  X__X_,  X___X,  X_X_X },
	{ XX_XX,  X___X,  X___X,  __X__,  X_X_X,  X__X_,  X___X,  X_X_X },
	{ X_X_X,  XXXXX,  X___X,  __X__,  X_X_X,  X__X_,  _XXXX,  X_X_X },
	{ X___X,  X___X,  X___X,  __X__,  X_X_X,  X__X_,  ____X,  X_X_X },
	{ X___X,  X___X,  X___X,  __X__,  _XXX_,  XXXXX,  ____X,  XXXXX },
	{ _____,  _____,  _____,  _____,  __X__,  ____X,  _____,  _____ },
} },

/*          щ       ъ       ы       ь       э       ю       я       ђ */
{	{ 0x0449, 0x044a, 0x044b, 0x044c, 0x044d, 0x044e, 0x044f, 0x0452 }, {
	{ _____,  _____,  _____,  _____,  _____,  _____,  _____,  _X___ },
	{ _____,  _____,  _____,  _____,  _____,  _____,  _____,  XXX__ },
	{ X_X_X,  XX___,  X___X,  X____,  XXXX_,  X__X_,  _XXXX,  _X___ },
	{ X_X_X,  _X___,  X___X,  X____,  ____X,  X_X_X,  X___X,  _XXX_ },
	{ X_X_X,  _XXX_,  XX__X,  XXX__,  _XXXX,  XXX_X,  _XXXX,  _X__X },
	{ X_X_X,  _X__X,  X_X_X,  X__X_,  ____X,  X_X_X,  _X__X,  _X__X },
	{ XXXXX,  _XXX_,  XX__X,  XXX__,  XXXX_,  X__X_,  X___X,  ____X },
	{ ____X,  _____,  _____,  _____,  _____,  _____,  _____,  ___X_ },
} },

/*          ѓ       є       љ       њ       ќ       ѝ       ў       џ */
{	{ 0x0453, 0x0454, 0x0459, 0x045a, 0x045c, 0x045d, 0x045e, 0x045f }, {
	{ __X__,  _____,  _____,  _____,  __X__,  _X___,  _X_X_,  _____ },
	{ _X___,  _____,  _____,  _____,  _X___,  __X__,  __X__,  _____ },
	{ XXXX_,  _XXX_,  _XX__,  X_X__,  X__X_,  X___X,  X___X,  X___X },
	{ X____,  X___X,  X_X__,  X_X__,  X_X__,  X__XX,  X___X,  X___X },
	{ X____,  XXX__,  X_XX_,  XXXX_,  XX___,  X_X_X,  _XXXX,  X___X },
	{ X____,  X___X,  X_X_X,  X_X_X,  X_X__,  XX__X,  ____X,  X___X },
	{ X____,  _XXX_,  X_XX_,  X_XX_,  X__X_,  X___X,  _XXX_,  XXXXX },
	{ _____,  _____,  _____,  _____,  _____,  _____,  _____,  __X__ },
} },

/*          Ґ       ґ       Ғ       ғ       Ҕ       ҕ       Җ       җ */
{	{ 0x0490, 0x0491, 0x0492, 0x0493, 0x0494, 0x0495, 0x0496, 0x0497 }, {
	{ ____X,  _____,  _XXXX,  _____,  XXXXX,  _____,  X_X_X,  _____ },
	{ XXXXX,  ___X_,  _X___,  _____,  X____,  _____,  X_X_X,  _____ },
	{ X____,  XXXX_,  _X___,  _XXXX,  X____,  XXXX_,  X_X_X,  X_X_X },
	{ X____,  X____,  XXXX_,  _X___,  XXXX_,  X____,  _XXX_,  X_X_X },
	{ X____,  X____,  _X___,  XXX__,  X___X,  XXX__,  X_X_X,  _XXX_ },
	{ X____,  X____,  _X___,  _X___,  X___X,  X__X_,  X_X_X,  X_X_X },
	{ X____,  X____,  _X___,  _X___,  X___X,  X__X_,  X_X_X,  X_X_X },
	{ _____,  _____,  _____,  _____,  __XX_,  __X__,  ____X,  ____X },
} },

/*          Ҙ       ҙ       Қ       қ       Ҝ       ҝ       Ҡ       ҡ */
{	{ 0x0498, 0x0499, 0x049a, 0x049b, 0x049c, 0x049d, 0x04a0, 0x04a1 }, {
	{ XXXX_,  _____,  X__X_,  _____,  X___X,  _____,  XX__X,  _____ },
	{ ____X,  _____,  X_X__,  _____,  X_X_X,  _____,  _X__X,  _____ },
	{ ____X,  XXXX_,  XX___,  X__X_,  X_XX_,  X_X_X,  _X_X_,  XX__X },
	{ _XXX_,  ____X,  XX___,  X_X__,  XXX__,  X_XX_,  _XX__,  _X_X_ },
	{ ____X,  __XX_,  X_X__,  XX___,  X_XX_,  XXX__,  _X_X_,  _XX__ },
	{ ____X,  ____X,  X__X_,  X_X__,  X_X_X,  X_XX_,  _X__X,  _X_X_ },
	{ XXXX_,  XXXX_,  X__XX,  X__XX,  X___X,  X_X_X,  _X__X,  _X__X },
	{ _XX__,  _XX__,  ____X,  ____X,  _____,  _____,  _____,  _____ },
} },

/*          Ң       ң       Ҥ       ҥ       Ҩ       ҩ       Ҭ       ҭ */
{	{ 0x04a2, 0x04a3, 0x04a4, 0x04a5, 0x04a8, 0x04a9, 0x04ac, 0x04ad }, {
	{ X__X_,  _____,  X_XXX,  _____,  _XX__,  _____,  XXXXX,  _____ },
	{ X__X_,  _____,  X_X__,  _____,  X____,  _____,  __X__,  _____ },
	{ X__X_,  X__X_,  X_X__,  X_XXX,  X__X_,  _X___,  __X__,  XXXXX },
	{ XXXX_,  X__X_,  XXX__,  X_X__,  X_X_X,  X__X_,  __X__,  __X__ },
	{ X__X_,  XXXX_,  X_X__,  XXX__,  X_X_X,  X_X_X,  __X__,  __X__ },
	{ X__X_,  X__X_,  X_X__,  X_X__,  X__X_,  X__X_,  __X__,  __X__ },
	{ X__XX,  X__XX,  X_X__,  X_X__,  _XX_X,  _XX_X,  __XX_,  __XX_ },
	{ ____X,  ____X,  _____,  _____,  _____,  _____,  ___X_,  ___X_ },
} },

/*          ү       Ұ       ұ       Ҳ       ҳ       Ҵ       ҵ       Ҷ */
{	{ 0x04af, 0x04b0, 0x04b1, 0x04b2, 0x04b3, 0x04b4, 0x04b5, 0x04b6 }, {
	{ _____,  X___X,  _____,  X___X,  _____,  XXX_X,  _____,  X__X_ },
	{ _____,  X___X,  _____,  X___X,  _____,  _X__X,  _____,  X__X_ },
	{ X___X,  _X_X_,  X___X,  _X_X_,  X___X,  _X__X,  XXX_X,  X__X_ },
	{ _X_X_,  __X__,  _X_X_,  __X__,  _X_X_,  _X__X,  _X__X,  _XXX_ },
	{ _X_X_,  XXXXX,  __X__,  _X_X_,  __X__,  _X__X,  _X__X,  ___X_ },
	{ __X__,  __X__,  _XXX_,  X___X,  _X_X_,  _X__X,  _X__X,  ___X_ },
	{ __X__,  __X__,  __X__,  X___X,  X___X,  _XXXX,  _XXXX,  ___XX },
	{ __X__,  _____,  __X__,  ____X,  ____X,  ____X,  ____X,  ____X },
} },

/*          ҷ       Ҹ       ҹ       Һ       Ҽ       ҽ       ӂ       Ӈ */
{	{ 0x04b7, 0x04b8, 0x04b9, 0x04ba, 0x04bc, 0x04bd, 0x04c2, 0x04c7 }, {
	{ _____,  X___X,  _____,  X____,  __XX_,  _____,  X___X,  X___X },
	{ _____,  X___X,  _____,  X____,  _X__X,  _____,  _XXX_,  X___X },
	{ X__X_,  X_X_X,  X___X,  X____,  XX__X,  __XX_,  X_X_X,  X___X },
	{ X__X_,  _XXXX,  X_X_X,  XXXX_,  _XXXX,  XX__X,  X_X_X,  XXXXX },
	{ _XXX_,  __X_X,  _XXXX,  X___X,  _X___,  _XXXX,  _XXX_,  X___X },
	{ ___X_,  ____X,  __X_X,  X___X,  _X__X,  _X___,  X_X_X,  X___X },
	{ ___XX,  ____X,  ____X,  X___X,  __XX_,  __XXX,  X_X_X,  X___X },
	{ ____X,  _____,  _____,  _____,  _____,  _____,  _____,  __XX_ },
} },

/*          ӈ       ӝ       ӟ       Ӣ       ӣ       ӥ       Ӯ       Ӱ */
{	{ 0x04c8, 0x04dd, 0x04df, 0x04e2, 0x04e3, 0x04e5, 0x04ee, 0x04f0 }, {
	{ _____,  _X_X_,  _X_X_,  XXXXX,  _____,  _X_X_,  XXXXX,  _X_X_ },
	{ _____,  _____,  _____,  _____,  _XXX_,  _____,  _____,  _____ },
	{ X___X,  X_X_X,  XXXX_,  X___X,  _____,  X___X,  X___X,  X___X },
	{ X___X,  X_X_X,  ____X,  X__XX,  X__XX,  X__XX,  X___X,  X___X },
	{ XXXXX,  _XXX_,  __XX_,  X_X_X,  X_X_X,  X_X_X,  _XXXX,  _XXXX },
	{ X___X,  X_X_X,  ____X,  XX__X,  XX__X,  XX__X,  ____X,  ____X },
	{ X___X,  X_X_X,  XXXX_,  X___X,  X___X,  X___X,  XXXX_,  XXXX_ },
	{ __XX_,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
} },

/*          Ӳ       ӳ       ӵ       ӹ       Ԥ       ԥ */
{	{ 0x04f2, 0x04f3, 0x04f5, 0x04f9, 0x0524, 0x0525 }, {
	{ _X__X,  _X__X,  _X_X_,  _X_X_,  XXXX_,  _____ },
	{ X__X_,  X__X_,  _____,  _____,  X__X_,  _____ },
	{ _____,  _____,  X___X,  X___X,  X__X_,  XXXX_ },
	{ X___X,  X___X,  X___X,  X___X,  X__X_,  X__X_ },
	{ _XXXX,  X___X,  _XXXX,  XX__X,  X__X_,  X__X_ },
	{ ____X,  _XXXX,  ____X,  X_X_X,  X__X_,  X__X_ },
	{ XXXX_,  ____X,  ____X,  XX__X,  X__XX,  X__XX },
	{ _____,  _XXX_,  _____,  _____,  ____X,  ____X },
} },
};

const struct st7066_sheet st7066_font_cyrillic = {
	.strips = strips,
	.count = ARRAY_SIZE(strips),
};
