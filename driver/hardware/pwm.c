// SPDX-License-Identifier: GPL-2.0-only
/*
 * The optional PWM that dims the backlight. A display without one has a NULL pointer instead,
 * and the functions here do nothing when they are given NULL.
 */
#include <linux/device.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "compat.h"
#include "hardware/pwm.h"
#include "uapi/st7066.h"

struct pwm_device *st7066_pwm_get_optional(struct device *dev)
{
	struct pwm_device *pwm;
	struct pwm_state state;

	if (!device_property_present(dev, "pwms"))
		return NULL;

	pwm = devm_pwm_get(dev, NULL);
	if (IS_ERR(pwm))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(pwm), "pwms: cannot get it\n"));

	pwm_init_state(pwm, &state);
	if (!state.period)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "pwms must give a period\n"));
	return pwm;
}

int st7066_pwm_set_brightness(struct pwm_device *pwm, u8 brightness)
{
	struct pwm_state state;

	if (!pwm)
		return 0;

	pwm_init_state(pwm, &state);
	pwm_set_relative_duty_cycle(&state, brightness, ST7066_BACKLIGHT_MAX);
	/*
	 * The PWM stays enabled at brightness 0, because a disabled one can idle at either level.
	 */
	state.enabled = true;

	/* This runs at every paint, but the PWM core skips an unchanged state. */
	return pwm_apply_might_sleep(pwm, &state);
}

/*
 * The PWM must be stopped at suspend, because some PWM chips refuse to suspend while they run.
 * It must be stopped at unbind too. Some chips stop by themselves when they are released,
 * without telling the PWM core. At the next bind, the core would then not start them again.
 */
void st7066_pwm_stop(struct pwm_device *pwm)
{
	if (pwm)
		pwm_disable(pwm);
}
