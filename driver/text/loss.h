/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7066_LOSS_H
#define ST7066_LOSS_H

/**
 * enum st7066_loss - how much meaning is lost when one character is shown for another
 * @ST7066_LOSS_NONE: the right character is shown
 * @ST7066_LOSS_SLIGHT: the fallback is the other case, or has nearly the same shape: T for т
 * @ST7066_LOSS_MARK: the fallback lacks an accent or a tail: e for é
 * @ST7066_LOSS_ROUGH: the fallback is a different character with a similar shape: 6 for б
 * @ST7066_LOSS_WRONG: the fallback has only the sound or the general idea: f for ф, _ for ▃
 * @ST7066_LOSS_TOTAL: there is no fallback, so a question mark is shown
 *
 * The values are in order from best to worst, and code compares them.
 */
enum st7066_loss {
	ST7066_LOSS_NONE,
	ST7066_LOSS_SLIGHT,
	ST7066_LOSS_MARK,
	ST7066_LOSS_ROUGH,
	ST7066_LOSS_WRONG,
	ST7066_LOSS_TOTAL,
};

#endif
