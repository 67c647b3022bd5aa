/* SPDX-License-Identifier: GPL-2.0-only */
/* ASCII, Latin-1, Latin Extended-A, Romanian letters and spacing accents. Part of strips[]. */

/*          \       ~ */
{	{ 0x005c, 0x007e }, {
	{ _____,  _____ },
	{ X____,  _____ },
	{ _X___,  _X___ },
	{ __X__,  X_X_X },
	{ ___X_,  ___X_ },
	{ ____X,  _____ },
	{ _____,  _____ },
	{ _____,  _____ },
} },
