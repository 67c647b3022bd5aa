// SPDX-License-Identifier: GPL-2.0-only
/*
 * Starting and stopping the display: at probe and unbind, around a suspend, and
 * at shutdown. Stopping always paints first, so the last message stays for as
 * long as the module has power.
 */
#include <linux/device.h>
#include <linux/regulator/consumer.h>

#include "power.h"
#include "worker.h"

static int st7066_power_on(struct st7066 *lcd, void *unused)
{
	int ret;

	if (lcd->vdd && !lcd->powered) {
		ret = regulator_enable(lcd->vdd);
		if (ret)
			return ret;
		lcd->powered = true;
	}

	/* A display that does not work yet is no reason to fail: the worker keeps trying. */
	st7066_worker_start(lcd);
	return 0;
}

static int st7066_power_keep(struct st7066 *lcd, void *unused)
{
	st7066_worker_stop(lcd);
	return 0;
}

static int st7066_power_off(struct st7066 *lcd, void *unused)
{
	st7066_worker_stop(lcd);

	/* A line left high would feed the module through its input. */
	st7066_bus_reset(&lcd->panel.controller.bus);

	if (lcd->powered && !regulator_disable(lcd->vdd))
		lcd->powered = false;
	return 0;
}

/* Refuse everything from now on, and let go of whoever is waiting. */
static void st7066_power_retire(struct st7066 *lcd, st7066_job_fn *last_job)
{
	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->gone, true);
	mutex_unlock(&lcd->lock);

	st7066_worker_call(lcd, last_job, NULL);
	wake_up_all(&lcd->worker.done);
}

void st7066_power_shutdown(struct st7066 *lcd)
{
	st7066_power_retire(lcd, st7066_power_keep);
}

static void st7066_power_down(void *lcd)
{
	st7066_power_retire(lcd, st7066_power_off);
}

/* Returns with the blank screen on the glass. Undone at unbind. */
int st7066_power_up(struct st7066 *lcd)
{
	struct regulator *vdd = devm_regulator_get_optional(lcd->dev, "vdd");
	int ret;

	if (IS_ERR(vdd) && PTR_ERR(vdd) != -ENODEV)
		return dev_err_probe(lcd->dev, PTR_ERR(vdd), "vdd-supply: cannot get it\n");
	lcd->vdd = IS_ERR(vdd) ? NULL : vdd;

	ret = st7066_worker_call(lcd, st7066_power_on, NULL);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "vdd-supply: cannot enable it\n");

	return devm_add_action_or_reset(lcd->dev, st7066_power_down, lcd);
}

static int st7066_suspend(struct device *dev)
{
	return st7066_worker_call(dev_get_drvdata(dev), st7066_power_off, NULL);
}

/* The board may have cut the module's power even if the node names no supply. */
static int st7066_resume(struct device *dev)
{
	return st7066_worker_call(dev_get_drvdata(dev), st7066_power_on, NULL);
}

const struct dev_pm_ops st7066_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(st7066_suspend, st7066_resume)
};
