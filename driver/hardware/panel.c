// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeps a panel equal to its target, by sending the difference between frames and shadows.
 *
 * The code that finds a fault reports it. The functions here return the error codes that users
 * see: -ETIMEDOUT if a readable display does not answer, and -EIO for any other fault.
 */
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/regulator/consumer.h>

#include "compat.h"
#include "hardware/panel.h"

static int st7066_panel_get_pwm(struct st7066_panel *panel, struct device *dev)
{
	struct pwm_state state;

	if (!device_property_present(dev, "pwms"))
		return 0;

	panel->pwm = devm_pwm_get(dev, NULL);
	if (IS_ERR(panel->pwm))
		return dev_err_probe(dev, PTR_ERR(panel->pwm), "pwms: cannot get it\n");

	pwm_init_state(panel->pwm, &state);
	if (!state.period)
		return dev_err_probe(dev, -EINVAL, "pwms must give a period\n");
	return 0;
}

/* The supply stays off until the first paint. */
int st7066_panel_init(struct st7066_panel *panel, struct device *dev, struct st7066_bus *bus,
		      const struct st7066_properties *properties)
{
	struct regulator *vdd;

	vdd = devm_regulator_get_optional(dev, "vdd");
	if (!IS_ERR(vdd))
		panel->vdd = vdd;
	else if (PTR_ERR(vdd) != -ENODEV)
		return dev_err_probe(dev, PTR_ERR(vdd), "vdd-supply: cannot get it\n");

	st7066_controller_init(&panel->ctl, bus, properties);
	return st7066_panel_get_pwm(panel, dev);
}

u32 st7066_panel_capabilities(const struct st7066_panel *panel)
{
	const struct st7066_bus *bus = panel->ctl.bus;
	u32 capabilities = 0;

	if (bus->has_backlight || panel->pwm)
		capabilities |= ST7066_CAP_BACKLIGHT;
	if (panel->pwm)
		capabilities |= ST7066_CAP_DIM;
	if (bus->readable)
		capabilities |= ST7066_CAP_READ;
	return capabilities;
}

void st7066_panel_invalidate(struct st7066_panel *panel)
{
	panel->needs_init = true;
	panel->refreshing = false;
}

/* Even without a regulator, the display might have got power just now, together with the host. */
void st7066_panel_prepare_power_on(struct st7066_panel *panel)
{
	st7066_panel_invalidate(panel);
	st7066_controller_start_delay(&panel->ctl, ST7066_DELAY_POWER_ON);
}

void st7066_panel_power_off(struct st7066_panel *panel)
{
	struct st7066_bus *bus = panel->ctl.bus;
	int ret;

	/* A line that stayed high would power the display through its pin. */
	bus->ops->reset(bus);

	if (panel->vdd_enabled) {
		ret = regulator_disable(panel->vdd);
		if (!ret)
			panel->vdd_enabled = false;
	}

	/*
	 * Some PWM chips refuse to suspend while they run. Others stop by themselves when they are
	 * released, without telling the PWM core, which then would not start them at the next bind.
	 */
	if (panel->pwm)
		pwm_disable(panel->pwm);
}

int st7066_panel_power_on_and_reset(struct st7066_panel *panel)
{
	struct st7066_bus *bus = panel->ctl.bus;
	int ret;

	if (panel->vdd && !panel->vdd_enabled) {
		ret = regulator_enable(panel->vdd);
		if (ret) {
			st7066_fault_report(&bus->fault, ST7066_HEALTH_SUPPLY_ERROR,
					    "vdd-supply: cannot enable it; will try again\n");
			return -EIO;
		}
		panel->vdd_enabled = true;
		st7066_controller_start_delay(&panel->ctl, ST7066_DELAY_POWER_ON);
	}
	return bus->ops->reset(bus);
}

/*
 * Finish a series of bus operations, whose result so far is @result, and return the final result.
 * After any failure the panel must be initialised again.
 */
int st7066_panel_end_io(struct st7066_panel *panel, int result)
{
	struct st7066_bus *bus = panel->ctl.bus;

	if (!result)
		result = bus->ops->flush(bus);
	if (result) {
		/*
		 * A failed write might have started any instruction. Borrow the delay that
		 * follows the first step of a resync, because it outlasts every instruction.
		 */
		st7066_controller_start_delay(&panel->ctl, ST7066_DELAY_FIRST_SYNC);
		st7066_panel_invalidate(panel);
	}
	return result;
}

/* Writing to RAM moves a visible cursor, and it is moved back only if @place_cursor is set. */
int st7066_panel_send_changes(struct st7066_panel *panel, bool place_cursor)
{
	struct st7066_controller *ctl = &panel->ctl;
	unsigned int controller, i, longest = 0;
	int ret;

	for (controller = 0; controller < ctl->count; controller++) {
		st7066_plan(&panel->plans[controller], &panel->shadows[controller],
			    &panel->target.frames[controller], place_cursor);
		longest = max(longest, panel->plans[controller].length);
	}

	/* Two controllers take turns, so that each gets its byte while the other is busy. */
	for (i = 0; i < longest; i++) {
		for (controller = 0; controller < ctl->count; controller++) {
			const struct st7066_plan *plan = &panel->plans[controller];

			if (i >= plan->length)
				continue;
			ret = st7066_controller_send(ctl, BIT(controller), plan->instructions[i]);
			if (ret)
				return ret;
		}
	}
	return 0;
}

int st7066_panel_read_ram(struct st7066_panel *panel, unsigned int controller, unsigned int index,
			  u8 *bytes, unsigned int count)
{
	bool two_line = st7066_frame_two_line(&panel->target.frames[controller]);
	u8 set_address = st7066_set_address_instruction(index, two_line);

	/* Reading moves the controller's address counter. */
	panel->shadows[controller].address = ST7066_ANY;
	return st7066_controller_read_ram(&panel->ctl, controller, set_address, bytes, count);
}

/* Returns the &enum st7066_answer of the first controller that is not right, or an error. */
int st7066_panel_get_answer(struct st7066_panel *panel)
{
	unsigned int controller;
	int ret;

	for (controller = 0; controller < panel->ctl.count; controller++) {
		/* The check moves the controller's address counter. */
		panel->shadows[controller].address = ST7066_ANY;
		ret = st7066_controller_check(&panel->ctl, controller);
		if (ret != ST7066_ANSWER_RIGHT)
			return ret;
	}
	return ST7066_ANSWER_RIGHT;
}

int st7066_panel_require_answer(struct st7066_panel *panel)
{
	struct st7066_fault *fault = &panel->ctl.bus->fault;
	int ret;

	ret = st7066_panel_get_answer(panel);
	switch (ret) {
	case ST7066_ANSWER_RIGHT:
		return 0;
	case ST7066_ANSWER_NONE:
		st7066_fault_report(fault, ST7066_HEALTH_NO_ANSWER,
				    "the display does not answer; check its power and wiring\n");
		return -ETIMEDOUT;
	case ST7066_ANSWER_WRONG:
		st7066_fault_report(fault, ST7066_HEALTH_BUS_ERROR,
				    "the display answers wrongly; run lcdctl doctor\n");
		return -EIO;
	default:
		return ret;
	}
}

int st7066_panel_resync(struct st7066_panel *panel, enum st7066_resync_reason reason)
{
	int ret;

	panel->resyncs++;
	ret = st7066_controller_resync(&panel->ctl, reason, panel->target.frames[0].function);
	if (ret)
		return ret;

	if (panel->ctl.bus->readable)
		return st7066_panel_require_answer(panel);
	return 0;
}

static int st7066_panel_paint_over_bus(struct st7066_panel *panel, bool place_cursor)
{
	struct st7066_bus *bus = panel->ctl.bus;
	unsigned int controller;
	int ret;

	if (panel->needs_init) {
		ret = st7066_panel_power_on_and_reset(panel);
		if (ret)
			return ret;
	}

	/* Switch the backlight before the resync, so that it works even if the resync fails. */
	if (bus->has_backlight) {
		ret = bus->ops->set_backlight(bus, panel->target.brightness > 0);
		if (ret)
			return ret;
	}

	if (panel->needs_init) {
		panel->needs_init = false;
		for (controller = 0; controller < ST7066_MAX_CONTROLLERS; controller++)
			st7066_frame_forget(&panel->shadows[controller]);
		ret = st7066_panel_resync(panel, ST7066_RESYNC_INIT);
		if (ret)
			return ret;
	}
	return st7066_panel_send_changes(panel, place_cursor);
}

/* This runs at every paint, but the PWM core skips an unchanged state. */
static int st7066_panel_set_pwm(struct st7066_panel *panel)
{
	struct pwm_state state;

	if (!panel->pwm)
		return 0;

	pwm_init_state(panel->pwm, &state);
	pwm_set_relative_duty_cycle(&state, panel->target.brightness, ST7066_BACKLIGHT_MAX);
	/* It stays enabled at brightness 0, because a disabled PWM can idle at either level. */
	state.enabled = true;
	return pwm_apply_might_sleep(panel->pwm, &state);
}

/*
 * Make the hardware show panel->target. @changed says whether users have changed anything since
 * the last paint.
 *
 * A refresh is done in short slices, with a paint before each. Each slice moves the cursor away,
 * because the controller shows the cursor at its current RAM address. Moving it back every time
 * would make the refresh take 50% longer. So during a refresh, a paint moves the cursor back
 * only if @changed is set.
 */
int st7066_panel_paint(struct st7066_panel *panel, bool changed)
{
	struct st7066_fault *fault = &panel->ctl.bus->fault;
	bool place_cursor = changed || !panel->refreshing;
	int ret, pwm_ret;

	ret = st7066_panel_paint_over_bus(panel, place_cursor);
	ret = st7066_panel_end_io(panel, ret);

	/* The PWM is set even if the bus failed. If both fail, the bus's fault is reported. */
	pwm_ret = st7066_panel_set_pwm(panel);
	if (ret)
		return ret;
	if (pwm_ret) {
		st7066_fault_report(fault, ST7066_HEALTH_PWM_ERROR,
				    "pwms: error %d; will try again\n", pwm_ret);
		/* Treating this like a fault of the bus makes the driver try again later. */
		return st7066_panel_end_io(panel, -EIO);
	}

	st7066_fault_clear(fault);
	return 0;
}
