/* SPDX-License-Identifier: GPL-2.0-only */
/* Cyrillic, less the letters that look Latin or Greek. Part of strips[]. */
