// SPDX-License-Identifier: GPL-2.0-only
/*
 * Gathers the bytes for an I2C display into transfers, and works out when each byte will
 * arrive.
 *
 * After each instruction, the display's controller is busy for about 60 us. A transfer for
 * each byte with a sleep in between would be slow. But a byte takes effect at its acknowledge,
 * at least nine clock cycles after the byte before, which is 90 us at 100 kHz. So within one
 * long transfer, the wire itself provides most of the delays.
 *
 * To rely on that, callers must know when a byte will arrive before it has been sent. The queue
 * therefore pretends that the transfer started when its first byte was queued, and keeps time on
 * that basis. Callers compare st7066_queue_next_arrival() with the time when the controller will
 * be ready. If the byte would come too early, they sleep, or queue bytes that change nothing.
 *
 * In reality the transfer starts later, and the wire might be slower than its nominal speed.
 * Neither can bring two bytes closer together, so the delays within a transfer still hold.
 * When a transfer has ended, the queue measures how late it ended, and makes the controllers'
 * ready times later by as much. So those times are right for the next transfer too.
 *
 * A transfer is never longer than an SMBus block write, which is 33 bytes. The same code then
 * serves adapters that speak only SMBus, and other devices never wait long for the bus.
 */
#include <linux/property.h>

#include "hardware/i2c_queue.h"

/* A byte takes eight clock cycles, and its acknowledge takes one. */
#define ST7066_CLOCKS_PER_BYTE	9

/* The clock-frequency is clamped, so that a byte's time in ns fits in 32 bits and is not 0. */
#define ST7066_MIN_I2C_HZ	1000
#define ST7066_MAX_I2C_HZ	I2C_MAX_ULTRA_FAST_MODE_FREQ

/*
 * Adapters do not agree on the error code for a missing acknowledge. Most give -ENXIO or
 * -EREMOTEIO, which mean nothing else. The FT260 gives -EIO and the CP2112 gives -ETIMEDOUT,
 * which can also mean that the bus is faulty. For those two codes the message says to check the
 * address first, because a wrong address is the likelier cause.
 */
int st7066_queue_report_write_error(struct st7066_queue *queue, int error)
{
	struct st7066_fault *fault = &queue->bus.fault;
	unsigned int address = queue->client->addr;

	switch (error) {
	case -ENXIO:
	case -EREMOTEIO:
		st7066_fault_report(fault, ST7066_HEALTH_NO_ANSWER,
				    "nothing answers at address %#04x; run lcdctl doctor\n",
				    address);
		break;
	case -EIO:
	case -ETIMEDOUT:
		st7066_fault_report(fault, ST7066_HEALTH_BUS_ERROR,
				    "bus error %d at address %#04x; check the address first and then the wiring, or run lcdctl doctor\n",
				    error, address);
		break;
	default:
		st7066_fault_report(fault, ST7066_HEALTH_BUS_ERROR,
				    "bus error %d at address %#04x; the text is kept, and will be sent again\n",
				    error, address);
		break;
	}
	return -EIO;
}

/*
 * In the Raspberry Pi's own kernel, i2c-bcm2835 reports a missing acknowledge as -EREMOTEIO for a
 * write, but as -EIO for a read.
 */
int st7066_queue_report_read_error(struct st7066_queue *queue, int error)
{
	return st7066_queue_report_write_error(queue, error == -EIO ? -ENXIO : error);
}

/* The SMBus calls name the first byte a "command", but on the wire it is a byte like the others. */
static int st7066_queue_transfer(const struct st7066_queue *queue)
{
	const struct i2c_client *client = queue->client;
	const u8 *bytes = queue->bytes;

	if (queue->length == 1)
		return i2c_smbus_write_byte(client, bytes[0]);

	/* An adapter that can send more than 3 bytes (a command and a word) has block writes. */
	if (queue->max_length > 3)
		return i2c_smbus_write_i2c_block_data(client, bytes[0], queue->length - 1,
						      &bytes[1]);

	if (queue->length == 2)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
	return i2c_smbus_write_word_data(client, bytes[0], bytes[1] | (bytes[2] << 8));
}

/* The queue is empty afterwards, even after an error. */
int st7066_queue_send(struct st7066_queue *queue)
{
	unsigned int controller;
	ktime_t lateness;
	int ret;

	if (!queue->length)
		return 0;

	ret = st7066_queue_transfer(queue);
	queue->length = 0;

	lateness = ktime_sub(ktime_get(), queue->last_arrival);
	for (controller = 0; controller < ST7066_MAX_CONTROLLERS; controller++)
		queue->bus.ready_at[controller] = ktime_add(queue->bus.ready_at[controller],
							    lateness);

	if (ret < 0)
		return st7066_queue_report_write_error(queue, ret);
	return 0;
}

static u64 st7066_queue_first_byte_ns(const struct st7066_queue *queue)
{
	/* The address and the byte itself must go over the wire, and so must the prefix. */
	unsigned int bytes = queue->prefix == ST7066_NO_PREFIX ? 2 : 3;

	return (u64)queue->byte_ns * bytes;
}

/* Returns the earliest time at which a byte that is queued now can arrive. */
ktime_t st7066_queue_next_arrival(const struct st7066_queue *queue)
{
	if (!queue->length)
		return ktime_add_ns(ktime_get(), st7066_queue_first_byte_ns(queue));
	if (queue->length == queue->max_length)
		return ktime_add_ns(queue->last_arrival, st7066_queue_first_byte_ns(queue));
	return ktime_add_ns(queue->last_arrival, queue->byte_ns);
}

int st7066_queue_add(struct st7066_queue *queue, u8 byte)
{
	int ret;

	if (queue->length == queue->max_length) {
		ret = st7066_queue_send(queue);
		if (ret)
			return ret;
	}

	queue->last_arrival = st7066_queue_next_arrival(queue);
	if (!queue->length && queue->prefix != ST7066_NO_PREFIX)
		queue->bytes[queue->length++] = queue->prefix;
	queue->bytes[queue->length++] = byte;
	return 0;
}

/* Record that the byte which was queued last keeps the controllers in @controller_mask busy. */
void st7066_queue_mark_busy(struct st7066_queue *queue, unsigned int controller_mask, u32 busy_ns)
{
	st7066_bus_mark_busy(&queue->bus, controller_mask,
			     ktime_add_ns(queue->last_arrival, queue->settle_ns + busy_ns));
}

/*
 * Send the queued bytes. Then sleep until the first byte of a new transfer would find the
 * controllers in @controller_mask ready.
 */
int st7066_queue_send_and_sleep(struct st7066_queue *queue, unsigned int controller_mask)
{
	ktime_t ready_at;
	int ret;

	ret = st7066_queue_send(queue);
	if (ret)
		return ret;

	ready_at = st7066_bus_ready_at(&queue->bus, controller_mask);
	st7066_sleep_until(ktime_sub_ns(ready_at, st7066_queue_first_byte_ns(queue)));
	return 0;
}

int st7066_queue_reset_bus(struct st7066_bus *bus)
{
	/* If the supply has just been turned on, the I2C chip is still starting up too. */
	st7066_sleep_until(st7066_bus_ready_at(bus, ST7066_ALL_CONTROLLERS));
	return st7066_bus_setup_after_plug_in(bus);
}

/* Returns the number of bytes that @adapter can write in one transfer, or 0 if it cannot write. */
static unsigned int st7066_adapter_max_length(struct i2c_adapter *adapter)
{
	u32 functions = i2c_get_functionality(adapter);
	unsigned int length = 0;

	if (functions & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		length = 1 + I2C_SMBUS_BLOCK_MAX;
	else if (functions & I2C_FUNC_SMBUS_WRITE_BYTE_DATA)
		length = (functions & I2C_FUNC_SMBUS_WRITE_WORD_DATA) ? 3 : 2;
	else if (functions & I2C_FUNC_SMBUS_WRITE_BYTE)
		length = 1;

	if (adapter->quirks && adapter->quirks->max_write_len)
		length = min_t(unsigned int, length, adapter->quirks->max_write_len);
	return length;
}

/*
 * The property can be on the adapter or on its parent device, and behind a multiplexer it is on
 * an adapter further up. If there is none, assume 400 kHz. Assuming too fast a clock only adds
 * padding, but too slow a one would lose bytes.
 */
static u32 st7066_adapter_frequency(struct i2c_adapter *adapter)
{
	u32 hz = 0;
	int ret;

	for (; adapter; adapter = i2c_parent_is_i2c_adapter(adapter)) {
		ret = device_property_read_u32(&adapter->dev, "clock-frequency", &hz);
		if (ret && adapter->dev.parent)
			device_property_read_u32(adapter->dev.parent, "clock-frequency", &hz);
		if (hz)
			return clamp_val(hz, ST7066_MIN_I2C_HZ, ST7066_MAX_I2C_HZ);
	}
	return I2C_MAX_FAST_MODE_FREQ;
}

int st7066_queue_init(struct st7066_queue *queue, struct i2c_client *client, int prefix,
		      u32 settle_ns)
{
	unsigned int min_length = prefix == ST7066_NO_PREFIX ? 1 : 2;
	u32 hz = st7066_adapter_frequency(client->adapter);

	queue->client = client;
	queue->prefix = prefix;
	queue->settle_ns = settle_ns;
	queue->max_length = st7066_adapter_max_length(client->adapter);
	queue->byte_ns = NSEC_PER_SEC / hz * ST7066_CLOCKS_PER_BYTE;
	queue->bus.shared = true;
	st7066_fault_init(&queue->bus.fault, &client->dev);

	if (queue->max_length < min_length)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the I2C adapter cannot make the writes that this chip needs\n");
	return 0;
}
