/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_LCDSIM_H
#define SIM_LCDSIM_H

#include <linux/platform_device.h>
#include <linux/spinlock.h>

#include "lcdsim_user.h"

/* A simulated module, with what a GPIO chip or an expander in front of it needs. */
struct lcdsim {
	struct device *dev;
	spinlock_t lock; /* guards all that follows */
	struct lcdsim_state state;
	u32 levels, driven, inverted;
	bool logged;
	bool unwitting;	/* the last transfer was lost, and the host could not be told */
	u32 call_us;
	u32 requests_to_fail;
	u32 transfers_before_failure, transfers_to_fail;
};

extern struct dentry *lcdsim_root;
extern struct platform_driver lcdsim_gpio_driver;
extern struct platform_driver lcdsim_backpack_driver;
extern struct platform_driver lcdsim_supply_driver;

struct lcdsim *lcdsim_create(struct device *dev, u32 levels, u32 driven);
void lcdsim_delay(struct lcdsim *sim);
void lcdsim_drive(struct lcdsim *sim, u32 mask, u32 levels, u32 driven);
u32 lcdsim_sense(struct lcdsim *sim);
void lcdsim_overlay_init(void);

#endif
