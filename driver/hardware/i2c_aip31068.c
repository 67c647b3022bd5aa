// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bus for the AiP31068, a display controller that speaks I2C itself. It is found on Grove
 * and Waveshare displays, and has the same instructions as the ST7066.
 *
 * A transfer starts with a control byte, which says whether the bytes after it are instructions
 * or data for RAM. The chip is never read, because a read can hang it.
 */
#include <linux/device.h>

#include "hardware/i2c.h"
#include "hardware/i2c_pins.h"
#include "hardware/i2c_queue.h"

#define AIP31068_CONTROL_INSTRUCTIONS	0x00
#define AIP31068_CONTROL_DATA		0x40

static struct st7066_queue *to_st7066_queue(struct st7066_bus *bus)
{
	return container_of(bus, struct st7066_queue, bus);
}

/* There is nothing to configure. A control byte on its own only checks that the chip is there. */
static int st7066_aip31068_setup(struct st7066_bus *bus)
{
	struct st7066_queue *queue = to_st7066_queue(bus);
	int ret;

	ret = i2c_smbus_write_byte(queue->client, AIP31068_CONTROL_INSTRUCTIONS);
	if (ret < 0)
		return st7066_queue_report_write_error(queue, ret);
	return 0;
}

static int st7066_aip31068_write(struct st7066_bus *bus, unsigned int controller_mask, u16 word,
				 u32 busy_ns)
{
	int control = (word & ST7066_DATA) ? AIP31068_CONTROL_DATA : AIP31068_CONTROL_INSTRUCTIONS;
	struct st7066_queue *queue = to_st7066_queue(bus);
	int ret;

	/*
	 * A different control byte needs a new transfer. So does a byte that would arrive while
	 * the chip is busy. The chip does not stretch the clock, and it acts on every byte, so
	 * the wait cannot be filled with padding.
	 */
	if (control != queue->prefix ||
	    ktime_before(st7066_queue_next_arrival(queue), st7066_bus_ready_at(bus,
									       controller_mask))) {
		ret = st7066_queue_send_and_sleep(queue, controller_mask);
		if (ret)
			return ret;
	}

	queue->prefix = control;
	ret = st7066_queue_add(queue, word);
	st7066_queue_mark_busy(queue, controller_mask, busy_ns);
	return ret;
}

static int st7066_aip31068_flush(struct st7066_bus *bus)
{
	return st7066_queue_send(to_st7066_queue(bus));
}

static const struct st7066_bus_ops st7066_aip31068_ops = {
	.reset	= st7066_queue_reset_bus,
	.setup	= st7066_aip31068_setup,
	.write	= st7066_aip31068_write,
	.flush	= st7066_aip31068_flush,
};

struct st7066_bus *st7066_aip31068_create(struct i2c_client *client,
					  struct st7066_properties *properties)
{
	struct device *dev = &client->dev;
	struct st7066_queue *queue;
	int ret;

	queue = devm_kzalloc(dev, sizeof(*queue), GFP_KERNEL);
	if (!queue)
		return ERR_PTR(-ENOMEM);

	ret = st7066_pins_check_absent(dev);
	if (ret)
		return ERR_PTR(ret);
	ret = st7066_properties_set_controllers(dev, properties, 1, "an expander");
	if (ret)
		return ERR_PTR(ret);
	if (properties->read_safe)
		return ERR_PTR(st7066_pins_reject_read_safe(dev));

	ret = st7066_queue_init(queue, client, AIP31068_CONTROL_INSTRUCTIONS,
				properties->settle_ns);
	if (ret)
		return ERR_PTR(ret);

	queue->bus.ops = &st7066_aip31068_ops;
	queue->bus.width = 8;
	return &queue->bus;
}
