// SPDX-License-Identifier: GPL-2.0-only
/*
 * The registers and outputs of a simulated PCA9633, the LED driver of a colour backlight. The
 * chip starts asleep, with its outputs off.
 *
 * This model has the features that the kernel's leds-pca963x uses for dimming.
 * It has no blinking and no auto-increment, and refuses a control byte that asks for
 * auto-increment. Its register values have not been checked against the datasheet.
 */
#include "pca9633.h"

#define MODE1		0x00
#define MODE2		0x01
#define PWM0		0x02	/* the first of the four outputs' own duty cycles */
#define GRPPWM		0x06	/* a duty cycle that the outputs share */
#define LEDOUT		0x08	/* an enum output_mode for each output */

#define MODE1_ALLCALL	0x01	/* the chip answers a broadcast address too */
#define MODE1_SLEEP	0x10	/* the oscillator is stopped */
#define MODE2_OUTNE	0x01	/* the outputs' state while they are disabled */
#define MODE2_OUTDRV	0x04	/* the outputs drive high as well as low */
#define MODE2_INVRT	0x10	/* the outputs are inverted */

#define LEDOUT_BITS	2
#define LEDOUT_MASK	0x03

enum output_mode {
	OUTPUT_OFF,
	OUTPUT_ON,
	OUTPUT_PWM,
	OUTPUT_GROUP_PWM,
};

void pca9633_power_on(struct pca9633 *pca)
{
	memset(pca, 0, sizeof(*pca));
	pca->registers[MODE1] = MODE1_SLEEP | MODE1_ALLCALL;
	pca->registers[MODE2] = MODE2_OUTDRV | MODE2_OUTNE;
	pca->registers[GRPPWM] = PCA9633_FULLY_ON;
}

void pca9633_start(struct pca9633 *pca)
{
	pca->expects_control = true;
}

/* Returns whether the chip acknowledges @byte. */
bool pca9633_write(struct pca9633 *pca, uint8_t byte)
{
	if (!pca->expects_control) {
		pca->registers[pca->control] = byte;
		return true;
	}

	if (byte >= PCA9633_REGISTERS)
		return false;
	pca->control = byte;
	pca->expects_control = false;
	return true;
}

uint8_t pca9633_read(struct pca9633 *pca)
{
	return pca->registers[pca->control];
}

static uint8_t duty_cycle(const struct pca9633 *pca, unsigned int output)
{
	const uint8_t *registers = pca->registers;

	/* The outputs cannot be relied on while the oscillator is stopped, so count them as off. */
	if (registers[MODE1] & MODE1_SLEEP)
		return 0;

	switch ((registers[LEDOUT] >> (LEDOUT_BITS * output)) & LEDOUT_MASK) {
	case OUTPUT_ON:
		return PCA9633_FULLY_ON;
	case OUTPUT_PWM:
		return registers[PWM0 + output];
	case OUTPUT_GROUP_PWM:
		return registers[PWM0 + output] * registers[GRPPWM] / PCA9633_FULLY_ON;
	case OUTPUT_OFF:
	default:
		return 0;
	}
}

/* Return the brightness of an LED that is wired from the supply to output 0, 1, 2 or 3. */
uint8_t pca9633_brightness(const struct pca9633 *pca, unsigned int output)
{
	uint8_t duty = duty_cycle(pca, output);

	return pca->registers[MODE2] & MODE2_INVRT ? PCA9633_FULLY_ON - duty : duty;
}
