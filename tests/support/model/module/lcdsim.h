/* SPDX-License-Identifier: GPL-2.0-only */
/* The declarations that the files of the kernel module lcdsim share. */
#ifndef SIM_LCDSIM_H
#define SIM_LCDSIM_H

#include <linux/i2c.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/spinlock.h>

#include "lcdsim_user.h"

/**
 * struct lcdsim_settings - what a test has set through debugfs; all 0 for a healthy display
 * @call_us: the time that each call to the GPIO chip takes, if the chip has can_sleep set
 * @requests_until_failure: counts GPIO requests down; the one that brings it to 0 fails
 * @clock_hz: the speed of the I2C bus, or 0 to use the one in the adapter's devicetree node
 * @adapter: the &enum lcdsim_adapter that says which transfers an I2C adapter supports; it
 *	applies to the adapters that are added from now on
 * @transfers_before_failure: how many more I2C transfers succeed
 * @transfers_to_fail: how many transfers fail after those
 * @failure_errno: the positive errno of those failures, or 0 for ETIMEDOUT
 * @failure_ms: the time that each failing transfer takes
 * @bytes_before_cut: if a test has asked for an I2C write to be cut off part of the way through,
 *	how many more bytes are written first
 * @cut_error: the negative errno of the transfer that is cut off
 * @cut_byte_acts: the byte at which the transfer is cut off still takes effect
 * @power_off_in_suspend: the display loses its power during a system suspend
 */
struct lcdsim_settings {
	u32 call_us;
	u32 requests_until_failure;
	u32 clock_hz;
	u32 adapter;
	u32 transfers_before_failure;
	u32 transfers_to_fail;
	u32 failure_errno;
	u32 failure_ms;
	u32 bytes_before_cut;
	int cut_error;
	bool cut_byte_acts;
	bool power_off_in_suspend;
};

/**
 * struct lcdsim_progress - how far the message on an I2C bus has got
 * @message: the message, or NULL while the bus is free
 * @done: the number of its bytes that have been transferred
 * @byte_ns: the time that each byte takes
 * @next_at: the time at which the next byte takes effect
 * @error: the negative errno with which the message has failed, or 0
 */
struct lcdsim_progress {
	struct i2c_msg *message;
	u32 done;
	u32 byte_ns;
	u64 next_at;
	int error;
};

/**
 * struct lcdsim - a simulated display, and the GPIO chip or I2C chip in front of it
 * @dev: the platform device that it belongs to
 * @i2c_address: its I2C address, or 0 if it is on GPIO
 * @pca9633_address: the I2C address of its colour backlight, or 0 if it has none
 * @bus: held throughout a transfer, because several adapters can lead to one display
 * @lock: protects all of the members that follow
 * @state: the part that tests can read
 * @settings: the part that tests can set
 * @progress: the I2C message that is being transferred
 * @levels: the set of GPIO lines that the host has set high
 * @driven: the set of GPIO lines that are outputs
 * @inverted: the set of GPIO lines that are inverted on their way to the display
 * @warned: a broken rule of the datasheet has been logged since a test reset the counters
 */
struct lcdsim {
	struct device *dev;
	u32 i2c_address;
	u32 pca9633_address;
	struct mutex bus;	/* serialises I2C transfers */
	spinlock_t lock;	/* protects the members below */
	struct lcdsim_state state;
	struct lcdsim_settings settings;
	struct lcdsim_progress progress;
	u32 levels;
	u32 driven;
	u32 inverted;
	bool warned;
};

/**
 * struct lcdsim_real_adapter - how the driver of a real I2C adapter reports errors
 * @name: its name in the module parameter "imitate"
 * @translate_error: gives that driver's errno for an @error of the simulated bus; @last
 *	is the last message of the transfer that failed
 * @retries: how often the I2C core sends a transfer again after -EAGAIN
 */
struct lcdsim_real_adapter {
	const char *name;
	int (*translate_error)(int error, const struct i2c_msg *last);
	int retries;
};

extern struct dentry *lcdsim_root;
extern struct platform_driver lcdsim_gpio_driver;
extern struct platform_driver lcdsim_backpack_driver;
extern struct platform_driver lcdsim_adapter_driver;
extern struct platform_driver lcdsim_supply_driver;
extern struct platform_driver lcdsim_pwm_driver;
extern struct platform_driver lcdsim_buttons_driver;

/* main.c */
void lcdsim_replace_display(struct lcdsim *sim, u32 oscillator_khz, bool clear_keeps_address);
void lcdsim_log_broken_rules(struct lcdsim *sim);
struct lcdsim *lcdsim_create(struct device *dev, u32 i2c_address, const struct target *target);
struct lcdsim *lcdsim_find_linked_display(struct device *dev);
void lcdsim_shutdown(struct platform_device *pdev);
void lcdsim_remove_file(void *file);

/* commands.c */
int lcdsim_run_command(struct lcdsim *sim, u64 now, const struct lcdsim_command *command);

/* transfer.c */
void lcdsim_advance_transfer(struct lcdsim *sim, u64 now);
int lcdsim_transfer(struct lcdsim *sim, struct i2c_msg *message, u32 clock_hz);

/* real_adapters.c */
const struct lcdsim_real_adapter *lcdsim_chosen_real_adapter(void);

/* overlay.c */
void lcdsim_overlay_init(void);

#endif
