// SPDX-License-Identifier: GPL-2.0-only
/*
 * A simulated PWM chip with one channel, for dimming a backlight. Its calls may sleep, as
 * those of a PWM chip on I2C do. Reading the debugfs file "pwm" gives its output as a
 * struct lcdsim_pwm.
 */
#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pwm.h>
#include <linux/version.h>

#include "lcdsim.h"

static bool pwm_fails;
module_param(pwm_fails, bool, 0600);
MODULE_PARM_DESC(pwm_fails, "Refuse to change the PWM");

static struct lcdsim_pwm lcdsim_pwm;
static struct debugfs_blob_wrapper lcdsim_pwm_blob = {
	.data	= &lcdsim_pwm,
	.size	= sizeof(lcdsim_pwm),
};

static int lcdsim_pwm_request(struct pwm_chip *chip, struct pwm_device *pwm)
{
	lcdsim_pwm.requested = true;
	return 0;
}

/* Like the Raspberry Pi's, this PWM stops when it is freed, without telling the PWM core. */
static void lcdsim_pwm_free(struct pwm_chip *chip, struct pwm_device *pwm)
{
	lcdsim_pwm.requested = false;
	lcdsim_pwm.enabled = false;
	lcdsim_pwm.lit_ns = 0;
}

static int lcdsim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			    const struct pwm_state *state)
{
	might_sleep();
	if (READ_ONCE(pwm_fails))
		return -ETIMEDOUT;

	lcdsim_pwm.period_ns = state->period;
	lcdsim_pwm.lit_ns = state->enabled ? state->duty_cycle : 0;
	lcdsim_pwm.enabled = state->enabled;
	lcdsim_pwm.inverted = state->polarity == PWM_POLARITY_INVERSED;
	return 0;
}

static const struct pwm_ops lcdsim_pwm_ops = {
	.request	= lcdsim_pwm_request,
	.free		= lcdsim_pwm_free,
	.apply		= lcdsim_pwm_apply,
#if KERNEL_VERSION(6, 7, 0) > LINUX_VERSION_CODE
	.owner		= THIS_MODULE,
#endif
};

static struct pwm_chip *lcdsim_pwm_alloc(struct device *dev)
{
#if KERNEL_VERSION(6, 9, 0) <= LINUX_VERSION_CODE
	return devm_pwmchip_alloc(dev, 1, 0);
#else
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = dev;
	chip->base = -1;
	chip->npwm = 1;
	chip->of_xlate = of_pwm_xlate_with_flags;
	chip->of_pwm_n_cells = 3;
	return chip;
#endif
}

static void lcdsim_pwm_remove(void *chip)
{
	pwmchip_remove(chip);
}

static int lcdsim_pwm_probe(struct platform_device *pdev)
{
	struct pwm_chip *chip = lcdsim_pwm_alloc(&pdev->dev);
	struct dentry *file;
	int ret;

	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &lcdsim_pwm_ops;
	ret = pwmchip_add(chip);
	if (ret)
		return ret;
	ret = devm_add_action_or_reset(&pdev->dev, lcdsim_pwm_remove, chip);
	if (ret)
		return ret;

	file = debugfs_create_blob("pwm", 0400, lcdsim_root, &lcdsim_pwm_blob);
	return devm_add_action_or_reset(&pdev->dev, lcdsim_remove_file, file);
}

static int lcdsim_pwm_suspend(struct device *dev)
{
	lcdsim_pwm.lit_in_suspend_ns = lcdsim_pwm.lit_ns;
	return 0;
}

static const struct dev_pm_ops lcdsim_pwm_pm = { .suspend = lcdsim_pwm_suspend };

static const struct of_device_id lcdsim_pwm_match[] = {
	{ .compatible = "lcdsim,pwm" },
	{ }
};

struct platform_driver lcdsim_pwm_driver = {
	.probe	= lcdsim_pwm_probe,
	.driver	= {
		.name		= "lcdsim-pwm",
		.of_match_table	= lcdsim_pwm_match,
		.pm		= &lcdsim_pwm_pm,
	},
};
