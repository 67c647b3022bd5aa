// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bus for a display behind an I2C port expander: a PCF8574 or an MCP23008.
 *
 * Each byte that is written to the expander sets the levels of all its eight pins. A strobe is
 * therefore two bytes: one with the data and E high, and one with E low again. A short delay is
 * made by "padding", which repeats the last byte.
 */
#include <linux/bits.h>
#include <linux/device.h>

#include "hardware/i2c.h"
#include "hardware/i2c_pins.h"
#include "hardware/i2c_queue.h"

/* The MCP23008's registers. The PCF8574 has none. */
#define MCP23008_IODIR		0x00	/* a bit that is set makes its pin an input */
#define   MCP23008_ALL_OUTPUTS	0x00
#define MCP23008_IOCON		0x05
#define   MCP23008_IOCON_SEQOP	BIT(5)	/* all bytes of a write go to the same register */
#define MCP23008_OLAT		0x0a	/* the levels of the outputs */

/*
 * A delay up to this long is filled with padding. For a longer one the driver sleeps, which
 * leaves the I2C bus free for other devices.
 */
#define ST7066_MAX_PADDING_NS	(200 * NSEC_PER_USEC)

/**
 * struct st7066_expander - a display behind a port expander
 * @queue: the bytes that are waiting to be sent to the expander
 * @pins: which of the expander's pins carries which signal
 * @levels: the levels that the pins will have once @queue has been sent; bit n is pin n
 */
struct st7066_expander {
	struct st7066_queue queue;
	struct st7066_pins pins;
	u8 levels;
};

static struct st7066_expander *to_st7066_expander(struct st7066_bus *bus)
{
	return container_of(bus, struct st7066_expander, queue.bus);
}

static u8 st7066_expander_e_pins(const struct st7066_expander *expander,
				 unsigned int controller_mask)
{
	unsigned int controller;
	u8 mask = 0;

	for (controller = 0; controller < ST7066_MAX_CONTROLLERS; controller++)
		if (controller_mask & BIT(controller))
			mask |= expander->pins.enable[controller];
	return mask;
}

/* Returns the pin levels that put the high nibble of @value on the data lines DB4 to DB7. */
static u8 st7066_expander_data_levels(const struct st7066_expander *expander, u8 value)
{
	unsigned int i;
	u8 levels = 0;

	for (i = 0; i < ARRAY_SIZE(expander->pins.data); i++)
		if (value & BIT(4 + i))
			levels |= expander->pins.data[i];
	return levels;
}

static u8 st7066_expander_data_pins(const struct st7066_expander *expander)
{
	return st7066_expander_data_levels(expander, U8_MAX);
}

/*
 * The levels last until the next byte has crossed the I2C bus, which takes at least byte_ns. That
 * is normally far longer than the display needs. If the devicetree gives a settling time
 * (settle_ns) because edges are slow, the byte is repeated to fill that time.
 */
static int st7066_expander_set_pins(struct st7066_expander *expander, u8 mask, u8 levels)
{
	struct st7066_queue *queue = &expander->queue;
	u32 ns;
	int ret;

	expander->levels = (expander->levels & ~mask) | (levels & mask);
	for (ns = 0; ns < ST7066_E_HIGH_NS + queue->settle_ns; ns += queue->byte_ns) {
		ret = st7066_queue_add(queue, expander->levels);
		if (ret)
			return ret;
	}
	return 0;
}

static int st7066_expander_update_pins(struct st7066_expander *expander, u8 mask, u8 levels)
{
	if ((expander->levels & mask) == (levels & mask))
		return 0;
	return st7066_expander_set_pins(expander, mask, levels);
}

/* Queue padding or sleep, until the next byte would find the controllers ready. */
static int st7066_expander_wait_ready(struct st7066_expander *expander,
				      unsigned int controller_mask)
{
	struct st7066_queue *queue = &expander->queue;
	s64 early_ns;
	int ret;

	for (;;) {
		early_ns = ktime_sub(st7066_bus_ready_at(&queue->bus, controller_mask),
				     st7066_queue_next_arrival(queue));
		if (early_ns <= 0)
			return 0;
		if (early_ns > ST7066_MAX_PADDING_NS)
			return st7066_queue_send_and_sleep(queue, controller_mask);

		ret = st7066_queue_add(queue, expander->levels);
		if (ret)
			return ret;
	}
}

/* RS and R/W must be steady before E rises, so a change to them takes a byte of its own. */
static int st7066_expander_begin_word(struct st7066_expander *expander,
				      unsigned int controller_mask, u16 word, bool read)
{
	const struct st7066_pins *pins = &expander->pins;
	u8 levels = (word & ST7066_DATA) ? pins->rs : 0;
	u8 mask = pins->rs | pins->rw;
	int ret;

	if (read) {
		/* A PCF8574 has no direction register. A pin that is set high acts as an input. */
		mask |= st7066_expander_data_pins(expander);
		levels |= pins->rw | st7066_expander_data_pins(expander);
	}

	ret = st7066_expander_update_pins(expander, mask, levels);
	if (ret)
		return ret;
	return st7066_expander_wait_ready(expander, controller_mask);
}

/* Queue one strobe, which writes the high nibble of @value. */
static int st7066_expander_write_strobe(struct st7066_expander *expander,
					unsigned int controller_mask, u8 value)
{
	u8 e_pins = st7066_expander_e_pins(expander, controller_mask);
	int ret;

	ret = st7066_expander_set_pins(expander, e_pins | st7066_expander_data_pins(expander),
				       e_pins | st7066_expander_data_levels(expander, value));
	if (ret)
		return ret;
	return st7066_expander_set_pins(expander, e_pins, 0);
}

static int st7066_expander_write(struct st7066_bus *bus, unsigned int controller_mask, u16 word,
				 u32 busy_ns)
{
	struct st7066_expander *expander = to_st7066_expander(bus);
	int ret;

	ret = st7066_expander_begin_word(expander, controller_mask, word, /* read */ false);
	if (ret)
		return ret;

	ret = st7066_expander_write_strobe(expander, controller_mask, word);
	if (!ret && !(word & ST7066_SINGLE_STROBE))
		ret = st7066_expander_write_strobe(expander, controller_mask, word << 4);

	/* Even after an error, the word might have got through. */
	st7066_queue_mark_busy(&expander->queue, controller_mask, busy_ns);
	return ret;
}

static int st7066_expander_set_backlight(struct st7066_bus *bus, bool on)
{
	struct st7066_expander *expander = to_st7066_expander(bus);
	bool high = expander->pins.backlight_active_low ? !on : on;
	u8 pin = expander->pins.backlight;

	return st7066_expander_update_pins(expander, pin, high ? pin : 0);
}

/* If R/W were left high, noise on E would make the display drive the data lines. */
static int st7066_expander_flush(struct st7066_bus *bus)
{
	struct st7066_expander *expander = to_st7066_expander(bus);
	int ret;

	ret = st7066_expander_update_pins(expander, expander->pins.rw, 0);
	if (ret)
		return ret;
	return st7066_queue_send(&expander->queue);
}

/*
 * Set all pins low, except the backlight pin.
 *
 * A PCF8574 powers up with E high, and a transfer that was cut off can leave it so. The other
 * lines must not change at the moment when E falls, so E is then lowered first, by itself.
 */
static int st7066_expander_set_idle(struct st7066_expander *expander, u8 current_levels)
{
	u8 e_pins = st7066_expander_e_pins(expander, ST7066_ALL_CONTROLLERS);
	u8 mask = ~expander->pins.backlight;
	int ret;

	if (current_levels & e_pins) {
		/* With R/W high, the display was driving the data pins. They must stay inputs. */
		if (current_levels & expander->pins.rw)
			current_levels |= st7066_expander_data_pins(expander);
		ret = st7066_expander_set_pins(expander, mask, current_levels & ~e_pins);
		if (ret)
			return ret;
	}

	ret = st7066_expander_set_pins(expander, mask, 0);
	if (ret)
		return ret;
	return st7066_queue_send(&expander->queue);
}

static int st7066_pcf8574_setup(struct st7066_bus *bus)
{
	struct st7066_expander *expander = to_st7066_expander(bus);
	int levels;

	levels = i2c_smbus_read_byte(expander->queue.client);
	if (levels < 0)
		return st7066_queue_report_read_error(&expander->queue, levels);
	return st7066_expander_set_idle(expander, levels);
}

/* Returns DB4 to DB7 in the high nibble, or an error. */
static int st7066_pcf8574_set_and_read(struct st7066_expander *expander, u8 mask, u8 levels)
{
	struct st7066_queue *queue = &expander->queue;
	unsigned int i;
	u8 value = 0;
	int ret;

	ret = st7066_expander_set_pins(expander, mask, levels);
	if (ret)
		return ret;
	ret = st7066_queue_send(queue);
	if (ret)
		return ret;

	/* With slow edges, our change has to reach the display, and its answer has to come back. */
	st7066_sleep_until(ktime_add_ns(ktime_get(), 2 * queue->settle_ns));
	ret = i2c_smbus_read_byte(queue->client);
	if (ret < 0)
		return st7066_queue_report_read_error(queue, ret);

	for (i = 0; i < ARRAY_SIZE(expander->pins.data); i++)
		if (ret & expander->pins.data[i])
			value |= BIT(4 + i);
	return value;
}

static int st7066_pcf8574_loopback(struct st7066_bus *bus, u8 pattern)
{
	struct st7066_expander *expander = to_st7066_expander(bus);

	return st7066_pcf8574_set_and_read(expander, st7066_expander_data_pins(expander),
					   st7066_expander_data_levels(expander, pattern));
}

static int st7066_pcf8574_read_strobe(struct st7066_expander *expander, unsigned int controller)
{
	u8 e_pin = expander->pins.enable[controller];
	int value, ret;

	value = st7066_pcf8574_set_and_read(expander, e_pin, e_pin);
	if (value < 0)
		return value;

	ret = st7066_expander_set_pins(expander, e_pin, 0);
	if (ret)
		return ret;
	return value;
}

static int st7066_pcf8574_read(struct st7066_bus *bus, unsigned int controller, u16 word,
			       u32 busy_ns)
{
	struct st7066_expander *expander = to_st7066_expander(bus);
	int first, second = 0, ret;

	ret = st7066_expander_begin_word(expander, BIT(controller), word, /* read */ true);
	if (ret)
		return ret;

	first = st7066_pcf8574_read_strobe(expander, controller);
	if (first >= 0 && !(word & ST7066_SINGLE_STROBE))
		second = st7066_pcf8574_read_strobe(expander, controller);
	st7066_queue_mark_busy(&expander->queue, BIT(controller), busy_ns);

	if (first < 0)
		return first;
	if (second < 0)
		return second;
	return first | (second >> 4);
}

/*
 * After a loss of power, an MCP23008's pins are inputs, and each byte of a write goes to the
 * next register. The levels are set before the pins become outputs, so that E cannot glitch.
 */
static int st7066_mcp23008_setup(struct st7066_bus *bus)
{
	struct st7066_expander *expander = to_st7066_expander(bus);
	struct st7066_queue *queue = &expander->queue;
	int levels, ret;

	ret = i2c_smbus_write_byte_data(queue->client, MCP23008_IOCON, MCP23008_IOCON_SEQOP);
	if (ret < 0)
		return st7066_queue_report_write_error(queue, ret);

	levels = i2c_smbus_read_byte_data(queue->client, MCP23008_OLAT);
	if (levels < 0)
		return st7066_queue_report_read_error(queue, levels);
	ret = st7066_expander_set_idle(expander, levels);
	if (ret)
		return ret;

	ret = i2c_smbus_write_byte_data(queue->client, MCP23008_IODIR, MCP23008_ALL_OUTPUTS);
	if (ret < 0)
		return st7066_queue_report_write_error(queue, ret);
	return 0;
}

static struct st7066_bus *st7066_expander_create(struct i2c_client *client,
						 struct st7066_properties *properties,
						 const struct st7066_bus_ops *ops,
						 const struct st7066_pins *default_pins, int prefix)
{
	struct device *dev = &client->dev;
	struct st7066_expander *expander;
	struct st7066_bus *bus;
	int ret;

	expander = devm_kzalloc(dev, sizeof(*expander), GFP_KERNEL);
	if (!expander)
		return ERR_PTR(-ENOMEM);

	expander->pins = *default_pins;
	ret = st7066_pins_read(dev, properties, &expander->pins);
	if (ret)
		return ERR_PTR(ret);
	if (properties->read_safe && (!ops->read || !expander->pins.rw))
		return ERR_PTR(st7066_pins_reject_read_safe(dev));

	ret = st7066_queue_init(&expander->queue, client, prefix, properties->settle_ns);
	if (ret)
		return ERR_PTR(ret);

	/* Start with the backlight on, and every other pin low. */
	expander->levels = expander->pins.backlight_active_low ? 0 : expander->pins.backlight;

	bus = &expander->queue.bus;
	bus->ops = ops;
	bus->width = 4;
	bus->readable = properties->read_safe;
	bus->has_backlight = expander->pins.backlight;
	return bus;
}

static const struct st7066_bus_ops st7066_pcf8574_ops = {
	.reset		= st7066_queue_reset_bus,
	.setup		= st7066_pcf8574_setup,
	.write		= st7066_expander_write,
	.read		= st7066_pcf8574_read,
	.loopback	= st7066_pcf8574_loopback,
	.set_backlight	= st7066_expander_set_backlight,
	.flush		= st7066_expander_flush,
};

/* The wiring of the common backpack. */
static const struct st7066_pins st7066_pcf8574_pins = {
	.rs		= BIT(0),
	.rw		= BIT(1),
	.enable		= { BIT(2) },
	.backlight	= BIT(3),
	.data		= { BIT(4), BIT(5), BIT(6), BIT(7) },
};

struct st7066_bus *st7066_pcf8574_create(struct i2c_client *client,
					 struct st7066_properties *properties)
{
	return st7066_expander_create(client, properties, &st7066_pcf8574_ops,
				      &st7066_pcf8574_pins, ST7066_NO_PREFIX);
}

static const struct st7066_bus_ops st7066_mcp23008_ops = {
	.reset		= st7066_queue_reset_bus,
	.setup		= st7066_mcp23008_setup,
	.write		= st7066_expander_write,
	.set_backlight	= st7066_expander_set_backlight,
	.flush		= st7066_expander_flush,
};

/* The wiring of Adafruit's backpack, on which R/W is tied to ground. */
static const struct st7066_pins st7066_mcp23008_pins = {
	.rs		= BIT(1),
	.enable		= { BIT(2) },
	.data		= { BIT(3), BIT(4), BIT(5), BIT(6) },
	.backlight	= BIT(7),
};

struct st7066_bus *st7066_mcp23008_create(struct i2c_client *client,
					  struct st7066_properties *properties)
{
	return st7066_expander_create(client, properties, &st7066_mcp23008_ops,
				      &st7066_mcp23008_pins, MCP23008_OLAT);
}
