/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A simulated PCA9633, the chip that drives the colour backlight of a Grove or Waveshare
 * display. It is on the same I2C bus as the display, with an address of its own.
 */
#ifndef MODEL_PCA9633_H
#define MODEL_PCA9633_H

#include "controller.h"

#define PCA9633_REGISTERS	13
#define PCA9633_FULLY_ON	255

struct pca9633 {
	uint8_t registers[PCA9633_REGISTERS];
	uint8_t control;	/* the first byte of the last write, which selects a register */
	bool expects_control;	/* the next byte is the first of a write */
};

void pca9633_power_on(struct pca9633 *pca);

void pca9633_start(struct pca9633 *pca);
bool pca9633_write(struct pca9633 *pca, uint8_t byte);
uint8_t pca9633_read(struct pca9633 *pca);

uint8_t pca9633_brightness(const struct pca9633 *pca, unsigned int output);

#endif
