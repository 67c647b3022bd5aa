/* SPDX-License-Identifier: GPL-2.0-only */
/* Greek, with the letters that Cyrillic shares. Part of strips[]. */
