// SPDX-License-Identifier: GPL-2.0-only
/*
 * The font's glyphs for Greek. Letters that look Latin or Cyrillic are in latin.c and
 * cyrillic.c.
 */
#include "text/font/strip.h"

static const struct st7066_strip strips[] = {
/*          ΅       Ά       Έ       Ή       Ί       Ό       Ύ       Ώ */
{	{ 0x0385, 0x0386, 0x0388, 0x0389, 0x038a, 0x038c, 0x038e, 0x038f }, {
	{ ___X_,  X__X_,  X_XXX,  X_X_X,  X_XXX,  X__X_,  X_X_X,  X____ },
	{ X_X_X,  X_X_X,  X_X__,  X_X_X,  X__X_,  X_X_X,  X_X_X,  X____ },
	{ _____,  __X_X,  __X__,  __X_X,  ___X_,  __X_X,  __X_X,  _XXX_ },
	{ _____,  __XXX,  __XXX,  __XXX,  ___X_,  __X_X,  ___X_,  X___X },
	{ _____,  __X_X,  __X__,  __X_X,  ___X_,  __X_X,  ___X_,  X___X },
	{ _____,  __X_X,  __X__,  __X_X,  ___X_,  __X_X,  ___X_,  _X_X_ },
	{ _____,  __X_X,  __XXX,  __X_X,  __XXX,  ___X_,  ___X_,  XX_XX },
	{ _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
} },

/*          ΐ       Δ       Θ       Λ       Ξ       Σ       Ψ       Ω */
{	{ 0x0390, 0x0394, 0x0398, 0x039b, 0x039e, 0x03a3, 0x03a8, 0x03a9 }, {
	{ ___X_,  __X__,  _XXX_,  __X__,  XXXXX,  XXXXX,  X_X_X,  _XXX_ },
	{ X_X_X,  __X__,  X___X,  __X__,  _____,  X____,  X_X_X,  X___X },
	{ _____,  _X_X_,  X___X,  _X_X_,  _____,  _X___,  X_X_X,  X___X },
	{ _X___,  _X_X_,  XXXXX,  _X_X_,  _XXX_,  __X__,  X_X_X,  X___X },
	{ _X___,  X___X,  X___X,  X___X,  _____,  _X___,  _XXX_,  _X_X_ },
	{ _X_X_,  X___X,  X___X,  X___X,  _____,  X____,  __X__,  _X_X_ },
	{ __X__,  XXXXX,  _XXX_,  X___X,  XXXXX,  XXXXX,  __X__,  XX_XX },
	{ _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
} },

/*          ά       έ       ή       ί       ΰ       α       β       γ */
{	{ 0x03ac, 0x03ad, 0x03ae, 0x03af, 0x03b0, 0x03b1, 0x03b2, 0x03b3 }, {
	{ ___X_,  ___X_,  ___X_,  __X__,  ___X_,  _____,  _XX__,  _____ },
	{ __X__,  __X__,  __X__,  _X___,  X_X_X,  _____,  X__X_,  _____ },
	{ _XX_X,  _XXXX,  X_XX_,  _____,  _____,  _XX_X,  X__X_,  X___X },
	{ X__X_,  X____,  XX__X,  _X___,  XX__X,  X__X_,  XXXX_,  X___X },
	{ X__X_,  _XXX_,  X___X,  _X___,  _X__X,  X__X_,  X___X,  _X_X_ },
	{ X__X_,  X____,  X___X,  _X_X_,  _X__X,  X__X_,  X___X,  __X__ },
	{ _XX_X,  _XXXX,  X___X,  __X__,  __XX_,  _XX_X,  XXXX_,  __X__ },
	{ _____,  _____,  ____X,  _____,  _____,  _____,  X____,  __X__ },
} },

/*          δ       ε       ζ       η       θ       ι       κ       λ */
{	{ 0x03b4, 0x03b5, 0x03b6, 0x03b7, 0x03b8, 0x03b9, 0x03ba, 0x03bb }, {
	{ _XXX_,  _____,  XXXX_,  _____,  __XX_,  _____,  _____,  _X___ },
	{ _X___,  _____,  __X__,  _____,  _X__X,  _____,  _____,  __X__ },
	{ __X__,  _XXXX,  _X___,  X_XX_,  _X__X,  _X___,  X__X_,  __X__ },
	{ _XXX_,  X____,  X____,  XX__X,  _XXXX,  _X___,  X_X__,  _X_X_ },
	{ X___X,  _XXX_,  X____,  X___X,  _X__X,  _X___,  XX___,  _X_X_ },
	{ X___X,  X____,  _XXX_,  X___X,  _X__X,  _X_X_,  X_X__,  X___X },
	{ _XXX_,  _XXXX,  ____X,  X___X,  __XX_,  __X__,  X__X_,  X___X },
	{ _____,  _____,  __XX_,  ____X,  _____,  _____,  _____,  _____ },
} },

/*          μ       ξ       π       ρ       ς       σ       τ       υ */
{	{ 0x03bc, 0x03be, 0x03c0, 0x03c1, 0x03c2, 0x03c3, 0x03c4, 0x03c5 }, {
	{ _____,  XXXX_,  _____,  _____,  _____,  _____,  _____,  _____ },
	{ _____,  _X___,  _____,  _____,  _____,  _____,  _____,  _____ },
	{ X___X,  __XX_,  XXXXX,  _XXX_,  _XXXX,  _XXXX,  XXXXX,  XX__X },
	{ X___X,  _X___,  _X_X_,  X___X,  X____,  X__X_,  __X__,  _X__X },
	{ X___X,  X____,  _X_X_,  X___X,  X____,  X___X,  __X__,  _X__X },
	{ XX_XX,  _XXX_,  _X_X_,  X___X,  _XXX_,  X___X,  __X__,  _X__X },
	{ X_X_X,  ____X,  _X__X,  XXXX_,  ____X,  _XXX_,  ___XX,  __XX_ },
	{ X____,  __XX_,  _____,  X____,  __XX_,  _____,  _____,  _____ },
} },

/*          φ       χ       ψ       ω       ϊ       ϋ       ύ       ώ */
{	{ 0x03c6, 0x03c7, 0x03c8, 0x03c9, 0x03ca, 0x03cb, 0x03cd, 0x03ce }, {
	{ _____,  _____,  _____,  _____,  X_X__,  _X_X_,  ___X_,  ___X_ },
	{ _____,  _____,  _____,  _____,  _____,  _____,  __X__,  __X__ },
	{ X_XX_,  X___X,  X_X_X,  _X_X_,  _X___,  XX__X,  XX__X,  _____ },
	{ X_X_X,  _X_X_,  X_X_X,  X___X,  _X___,  _X__X,  _X__X,  X___X },
	{ X_X_X,  __X__,  X_X_X,  X_X_X,  _X___,  _X__X,  _X__X,  X_X_X },
	{ _XXX_,  __X__,  _XXX_,  X_X_X,  _X_X_,  _X__X,  _X__X,  X_X_X },
	{ __X__,  _X_X_,  __X__,  _X_X_,  __X__,  __XX_,  __XX_,  _X_X_ },
	{ __X__,  X___X,  __X__,  _____,  _____,  _____,  _____,  _____ },
} },
};

const struct st7066_sheet st7066_font_greek = {
	.strips = strips,
	.count = ARRAY_SIZE(strips),
};
