/* SPDX-License-Identifier: GPL-2.0-only */
/* The optional PWM that dims the backlight. */
#ifndef ST7066_PWM_H
#define ST7066_PWM_H

#include <linux/types.h>

struct device;
struct pwm_device;

struct pwm_device *st7066_pwm_get_optional(struct device *dev);
int st7066_pwm_set_brightness(struct pwm_device *pwm, u8 brightness);
void st7066_pwm_stop(struct pwm_device *pwm);

#endif
