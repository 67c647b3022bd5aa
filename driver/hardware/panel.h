/* SPDX-License-Identifier: GPL-2.0-only */
/* All the hardware of one display. */
#ifndef ST7066_PANEL_H
#define ST7066_PANEL_H

#include <linux/types.h>

#include "hardware/controller.h"
#include "render/plan.h"

struct pwm_device;
struct regulator;

/**
 * struct st7066_panel_state - everything that a panel should show
 * @frames: for each controller, the contents of its RAM and its modes
 * @cursor: the cursor's index, even if it is hidden; see st7066_geometry_index()
 * @brightness: the level of the backlight, up to %ST7066_BACKLIGHT_MAX
 */
struct st7066_panel_state {
	struct st7066_frame frames[ST7066_MAX_CONTROLLERS];
	u8 cursor;
	u8 brightness;
};

/**
 * struct st7066_panel - a display's hardware, and what the driver knows about its state
 * @ctl: the controllers and their bus
 * @vdd: the regulator that supplies the display, or NULL
 * @pwm: the PWM that dims the backlight, or NULL
 * @vdd_enabled: the driver has enabled @vdd
 * @target: what the panel should show; the caller fills this in before each paint
 * @shadows: for each controller, the driver's record of what it holds now
 * @plans: for each controller, room for the instructions that take it to its target
 * @needs_init: the hardware's state is unknown, so the next paint must initialise it
 * @refreshing: a refresh has begun and is not yet finished
 * @refresh_index: while @refreshing, the index in RAM at which the refresh continues
 * @resyncs: the number of times that the controllers were resynchronised, for debugfs
 * @repairs: the number of bytes of RAM that were read back wrong, for debugfs
 */
struct st7066_panel {
	struct st7066_controller ctl;
	struct regulator *vdd;
	struct pwm_device *pwm;
	bool vdd_enabled;
	struct st7066_panel_state target;
	struct st7066_frame shadows[ST7066_MAX_CONTROLLERS];
	struct st7066_plan plans[ST7066_MAX_CONTROLLERS];
	bool needs_init;
	bool refreshing;
	int refresh_index;
	unsigned long resyncs;
	unsigned long repairs;
};

int st7066_panel_init(struct st7066_panel *panel, struct device *dev, struct st7066_bus *bus,
		      const struct st7066_properties *properties);
u32 st7066_panel_capabilities(const struct st7066_panel *panel);
void st7066_panel_invalidate(struct st7066_panel *panel);
void st7066_panel_prepare_power_on(struct st7066_panel *panel);
void st7066_panel_power_off(struct st7066_panel *panel);
int st7066_panel_paint(struct st7066_panel *panel, bool changed);

/*
 * The refresh, the self-test and the reading back of RAM are built from the steps below. After
 * its last step, whether or not that failed, the caller must call st7066_panel_end_io().
 */
int st7066_panel_power_on_and_reset(struct st7066_panel *panel);
int st7066_panel_get_answer(struct st7066_panel *panel);
int st7066_panel_require_answer(struct st7066_panel *panel);
int st7066_panel_resync(struct st7066_panel *panel, enum st7066_resync_reason reason);
int st7066_panel_send_changes(struct st7066_panel *panel, bool place_cursor);
int st7066_panel_read_ram(struct st7066_panel *panel, unsigned int controller, unsigned int index,
			  u8 *bytes, unsigned int count);
int st7066_panel_end_io(struct st7066_panel *panel, int result);

#endif
