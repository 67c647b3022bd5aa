// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulated I2C adapters. There are two kinds of devicetree node.
 *
 * An "lcdsim,backpack" node is a simulated display behind an I2C chip, together with an adapter
 * that is always present. The node has these properties:
 *
 * - "lcdsim,address" is the chip's I2C address.
 * - "lcdsim,pins" lists the line of the display that each pin of the chip is wired to. The
 *   chip is a PCF8574 unless "lcdsim,mcp23008" or "lcdsim,mcp23017" is present. Without
 *   "lcdsim,pins" it is an AiP31068, which is a display controller with I2C built in.
 * - "lcdsim,inverted" is a mask of the lines that a transistor inverts.
 * - "lcdsim,pca9633-address" adds the chip of a colour backlight to the same bus.
 *
 * An "lcdsim,adapter" node is a further adapter on the bus of the display that its
 * "lcdsim,module" property points to. It lets tests attach and detach a display: the node for
 * the st7066 driver is a child of this adapter, and the tests bind and unbind the adapter.
 * They need that detour because an I2C device has no driver_override that could keep it from
 * binding.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>

#include "lcdsim.h"

/* A bus whose node has no clock-frequency runs at this speed, as the st7066 driver assumes. */
#define DEFAULT_HZ		400000

/* Real-time clock chips, which often share a bus with a display, have this address. */
#define CLOCK_CHIP_ADDRESS	0x68

#define SMBUS_BYTES	(I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA)
#define SMBUS_WORDS	(SMBUS_BYTES | I2C_FUNC_SMBUS_WRITE_WORD_DATA)

static const u32 lcdsim_functions[ADAPTER_COUNT] = {
	[ADAPTER_I2C]		= I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL,
	[ADAPTER_SHORT_WRITES]	= I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL,
	[ADAPTER_SMBUS_BLOCK]	= SMBUS_WORDS | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK,
	[ADAPTER_SMBUS_WORD]	= SMBUS_WORDS,
	[ADAPTER_SMBUS_BYTE]	= SMBUS_BYTES,
	[ADAPTER_SMBUS_PLAIN]	= I2C_FUNC_SMBUS_BYTE,
};

static const struct i2c_adapter_quirks lcdsim_quirks = { .max_write_len = 8 };

/**
 * struct lcdsim_port - one simulated adapter; several can lead to the same display
 * @adapter: the adapter as the I2C core sees it
 * @sim: the simulated display on its bus
 * @imitates: the real adapter whose error codes and number of retries it copies
 * @clock_hz: the speed of the bus, unless a test has set another in @sim
 * @functions: the I2C_FUNC_* flags of the transfers that it can make
 */
struct lcdsim_port {
	struct i2c_adapter adapter;
	struct lcdsim *sim;
	const struct lcdsim_real_adapter *imitates;
	u32 clock_hz;
	u32 functions;
};

static struct lcdsim_port *lcdsim_port_of(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct lcdsim_port, adapter);
}

static int lcdsim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct lcdsim_port *port = lcdsim_port_of(adapter);
	int i, ret;

	for (i = 0; i < count; i++) {
		ret = lcdsim_transfer(port->sim, &messages[i], port->clock_hz);
		if (ret)
			return port->imitates->translate_error(ret, &messages[count - 1]);
	}
	return count;
}

static int lcdsim_smbus_read(struct lcdsim_port *port, u16 address, u8 command, int protocol,
			     union i2c_smbus_data *data)
{
	struct i2c_msg select = { .addr = address, .len = 1, .buf = &command };
	struct i2c_msg read = { .addr = address, .flags = I2C_M_RD, .len = 1, .buf = &data->byte };
	int ret;

	if (protocol == I2C_SMBUS_BYTE_DATA) {
		ret = lcdsim_transfer(port->sim, &select, port->clock_hz);
		if (ret)
			return ret;
	} else if (protocol != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}
	return lcdsim_transfer(port->sim, &read, port->clock_hz);
}

static int lcdsim_smbus_write(struct lcdsim_port *port, u16 address, u8 command, int protocol,
			      const union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg message = { .addr = address, .len = 1, .buf = bytes };

	switch (protocol) {
	case I2C_SMBUS_BYTE:
		break;
	case I2C_SMBUS_BYTE_DATA:
		bytes[message.len++] = data->byte;
		break;
	case I2C_SMBUS_WORD_DATA:
		if (!(port->functions & I2C_FUNC_SMBUS_WRITE_WORD_DATA))
			return -EOPNOTSUPP;
		bytes[message.len++] = data->word;
		bytes[message.len++] = data->word >> 8;
		break;
	case I2C_SMBUS_I2C_BLOCK_DATA:
		if (!(port->functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
			return -EOPNOTSUPP;
		/* The first byte of a block is its length. */
		if (!data->block[0] || data->block[0] > I2C_SMBUS_BLOCK_MAX)
			return -EINVAL;
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		message.len += data->block[0];
		break;
	default:
		return -EOPNOTSUPP;
	}
	return lcdsim_transfer(port->sim, &message, port->clock_hz);
}

static int lcdsim_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			     char direction, u8 command, int protocol, union i2c_smbus_data *data)
{
	struct lcdsim_port *port = lcdsim_port_of(adapter);

	if (protocol != I2C_SMBUS_BYTE && port->functions == I2C_FUNC_SMBUS_BYTE)
		return -EOPNOTSUPP;
	if (direction == I2C_SMBUS_READ)
		return lcdsim_smbus_read(port, address, command, protocol, data);
	return lcdsim_smbus_write(port, address, command, protocol, data);
}

static u32 lcdsim_functionality(struct i2c_adapter *adapter)
{
	return lcdsim_port_of(adapter)->functions;
}

static const struct i2c_algorithm lcdsim_i2c_algorithm = {
	.master_xfer	= lcdsim_i2c_xfer,
	.functionality	= lcdsim_functionality,
};

static const struct i2c_algorithm lcdsim_smbus_algorithm = {
	.smbus_xfer	= lcdsim_smbus_xfer,
	.functionality	= lcdsim_functionality,
};

static void lcdsim_del_adapter(void *adapter)
{
	i2c_del_adapter(adapter);
}

static struct lcdsim_port *lcdsim_add_port(struct device *dev, struct lcdsim *sim)
{
	struct lcdsim_port *port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	u32 kind = READ_ONCE(sim->settings.adapter);
	int ret;

	if (!port)
		return ERR_PTR(-ENOMEM);

	port->imitates = lcdsim_chosen_real_adapter();
	if (!port->imitates)
		return ERR_PTR(-EINVAL);

	port->sim = sim;
	port->functions = lcdsim_functions[kind];
	port->clock_hz = DEFAULT_HZ;
	of_property_read_u32(dev->of_node, "clock-frequency", &port->clock_hz);

	strscpy(port->adapter.name, dev_name(dev), sizeof(port->adapter.name));
	port->adapter.owner = THIS_MODULE;
	port->adapter.algo = port->functions & I2C_FUNC_I2C ? &lcdsim_i2c_algorithm :
							      &lcdsim_smbus_algorithm;
	port->adapter.quirks = kind == ADAPTER_SHORT_WRITES ? &lcdsim_quirks : NULL;
	port->adapter.retries = port->imitates->retries;
	port->adapter.dev.parent = dev;
	/* With "lcdsim,no-node", the adapter has no devicetree node of its own, as on a PC. */
	if (!of_property_read_bool(dev->of_node, "lcdsim,no-node"))
		port->adapter.dev.of_node = dev->of_node;

	ret = i2c_add_adapter(&port->adapter);
	if (ret)
		return ERR_PTR(ret);
	ret = devm_add_action_or_reset(dev, lcdsim_del_adapter, &port->adapter);
	if (ret)
		return ERR_PTR(ret);
	return port;
}

static int lcdsim_backpack_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct target target = {};
	struct lcdsim *sim;
	u32 address;
	int ret;

	ret = of_property_read_u32(dev->of_node, "lcdsim,address", &address);
	if (ret)
		return ret;

	if (of_property_read_u32_array(dev->of_node, "lcdsim,pins", target.lines, TARGET_PINS))
		target.kind = TARGET_AIP31068;
	else if (of_property_read_bool(dev->of_node, "lcdsim,mcp23008"))
		target.kind = TARGET_MCP23008;
	else if (of_property_read_bool(dev->of_node, "lcdsim,mcp23017"))
		target.kind = TARGET_MCP23017;
	of_property_read_u32(dev->of_node, "lcdsim,inverted", &target.inverted);
	target_power_on(&target);

	sim = lcdsim_create(dev, address, &target);
	if (!sim)
		return -ENOMEM;

	of_property_read_u32(dev->of_node, "lcdsim,pca9633-address", &sim->pca9633_address);
	pca9633_power_on(&sim->state.pca9633);
	return PTR_ERR_OR_ZERO(lcdsim_add_port(dev, sim));
}

static const struct of_device_id lcdsim_backpack_match[] = {
	{ .compatible = "lcdsim,backpack" },
	{ }
};

struct platform_driver lcdsim_backpack_driver = {
	.probe		= lcdsim_backpack_probe,
	.shutdown	= lcdsim_shutdown,
	.driver		= { .name = "lcdsim-backpack", .of_match_table = lcdsim_backpack_match },
};

static int lcdsim_adapter_probe(struct platform_device *pdev)
{
	struct lcdsim *sim = lcdsim_find_linked_display(&pdev->dev);
	struct lcdsim_port *port;

	if (!sim)
		return -EPROBE_DEFER;

	port = lcdsim_add_port(&pdev->dev, sim);
	platform_set_drvdata(pdev, port);
	return PTR_ERR_OR_ZERO(port);
}

/* The I2C core warns of any transfer on a suspended adapter, and a warning fails the run. */
static int lcdsim_adapter_suspend(struct device *dev)
{
	struct lcdsim_port *port = dev_get_drvdata(dev);
	struct lcdsim *sim = port->sim;

	i2c_mark_adapter_suspended(&port->adapter);
	spin_lock_irq(&sim->lock);
	sim->state.lit_in_suspend = sim->state.board.backlight;
	spin_unlock_irq(&sim->lock);
	return 0;
}

static int lcdsim_adapter_resume(struct device *dev)
{
	struct lcdsim_port *port = dev_get_drvdata(dev);
	struct lcdsim *sim = port->sim;

	spin_lock_irq(&sim->lock);
	if (sim->settings.power_off_in_suspend) {
		target_power_on(&sim->state.target);
		lcdsim_replace_display(sim, sim->state.board.controllers[0].oscillator_khz, false);
	}
	spin_unlock_irq(&sim->lock);
	i2c_mark_adapter_resumed(&port->adapter);
	return 0;
}

/* Treat a shutdown as a suspend, so that any later transfer gives a warning. */
static void lcdsim_adapter_shutdown(struct platform_device *pdev)
{
	lcdsim_adapter_suspend(&pdev->dev);
}

/*
 * Reading this attribute makes one transfer, as the driver of another chip on the bus
 * would, and gives the nanoseconds that it took. That includes the wait for the bus.
 */
static ssize_t clock_chip_show(struct device *dev, struct device_attribute *attribute, char *text)
{
	struct lcdsim_port *port = dev_get_drvdata(dev);
	u64 begun = ktime_get_ns();
	union i2c_smbus_data data;

	i2c_smbus_xfer(&port->adapter, CLOCK_CHIP_ADDRESS, 0, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE,
		       &data);
	return sysfs_emit(text, "%llu\n", ktime_get_ns() - begun);
}
static DEVICE_ATTR_RO(clock_chip);

static struct attribute *lcdsim_adapter_attrs[] = { &dev_attr_clock_chip.attr, NULL };
ATTRIBUTE_GROUPS(lcdsim_adapter);

static const struct dev_pm_ops lcdsim_adapter_pm = {
	.suspend	= lcdsim_adapter_suspend,
	.resume		= lcdsim_adapter_resume,
};

static const struct of_device_id lcdsim_adapter_match[] = {
	{ .compatible = "lcdsim,adapter" },
	{ }
};

struct platform_driver lcdsim_adapter_driver = {
	.probe		= lcdsim_adapter_probe,
	.shutdown	= lcdsim_adapter_shutdown,
	.driver		= {
		.name		= "lcdsim-adapter",
		.of_match_table	= lcdsim_adapter_match,
		.dev_groups	= lcdsim_adapter_groups,
		.pm		= &lcdsim_adapter_pm,
	},
};
