// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes a simulated I2C adapter report errors as the driver of a real one does.
 *
 * The simulated bus uses the codes of Documentation/i2c/fault-codes.rst: -ENXIO if nothing
 * acknowledges the address, -EAGAIN for lost arbitration, and -ETIMEDOUT for a bus that is
 * stuck. It uses -EREMOTEIO for a data byte that is not acknowledged. Real adapters differ from
 * that and from each other, so each has a function here that translates the codes.
 *
 * A test writes a name to the module parameter "imitate". Adapters that are added
 * from then on imitate the real adapter of that name.
 */
#include <linux/module.h>
#include <linux/string.h>

#include "lcdsim.h"

#define BCM2835_FIFO_SIZE	16

static char imitate[16] = "none";
module_param_string(imitate, imitate, sizeof(imitate), 0600);
MODULE_PARM_DESC(imitate, "The I2C adapter to imitate: none, bcm2835, designware, cp2112 or ft260");

static bool lcdsim_is_missing_acknowledge(int error)
{
	return error == -ENXIO || error == -EREMOTEIO;
}

static int lcdsim_unchanged_error(int error, const struct i2c_msg *last)
{
	return error;
}

/*
 * This is the adapter of the Raspberry Pi 0 to 4, in the vendor's kernel. If a transfer
 * ends while the driver still has bytes to move, bcm2835_i2c_isr() replaces the missing
 * acknowledge with a length error, which becomes -EIO. That happens to every read, and
 * to a write that does not fit in the adapter's transmit buffer.
 */
static int lcdsim_bcm2835_error(int error, const struct i2c_msg *last)
{
	if (error != -ENXIO)
		return error;
	if (last->flags & I2C_M_RD || last->len > BCM2835_FIFO_SIZE)
		return -EIO;
	return -EREMOTEIO;
}

/* This is the adapter of the Raspberry Pi 5. The codes are from i2c_dw_handle_tx_abort(). */
static int lcdsim_designware_error(int error, const struct i2c_msg *last)
{
	return lcdsim_is_missing_acknowledge(error) ? -EREMOTEIO : error;
}

/* This is a USB adapter. The codes are from cp2112_raw_event(). */
static int lcdsim_cp2112_error(int error, const struct i2c_msg *last)
{
	if (lcdsim_is_missing_acknowledge(error) || error == -ETIMEDOUT)
		return -ETIMEDOUT;
	return -EIO;
}

/*
 * This is a USB adapter. ft260_hid_output_report_check_status() and ft260_i2c_read()
 * turn every error that the chip reports into -EIO.
 */
static int lcdsim_ft260_error(int error, const struct i2c_msg *last)
{
	return -EIO;
}

static const struct lcdsim_real_adapter lcdsim_real_adapters[] = {
	{ .name = "none", .translate_error = lcdsim_unchanged_error },
	{ .name = "bcm2835", .translate_error = lcdsim_bcm2835_error },
	/* i2c_dw_probe_master() sets this number of retries. */
	{ .name = "designware", .translate_error = lcdsim_designware_error, .retries = 3 },
	{ .name = "cp2112", .translate_error = lcdsim_cp2112_error },
	{ .name = "ft260", .translate_error = lcdsim_ft260_error },
};

/* Returns the adapter that the module parameter names, or NULL if the name is unknown. */
const struct lcdsim_real_adapter *lcdsim_chosen_real_adapter(void)
{
	const struct lcdsim_real_adapter *chosen = NULL;
	unsigned int i;

	kernel_param_lock(THIS_MODULE);
	for (i = 0; i < ARRAY_SIZE(lcdsim_real_adapters); i++)
		if (sysfs_streq(imitate, lcdsim_real_adapters[i].name))
			chosen = &lcdsim_real_adapters[i];
	kernel_param_unlock(THIS_MODULE);
	return chosen;
}
