/* SPDX-License-Identifier: GPL-2.0-only */
/* Punctuation, signs, arrows, lines and blocks. Part of strips[]. */
