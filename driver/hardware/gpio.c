// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bus for a display whose pins are wired to GPIO lines.
 *
 * A GPIO chip might set the lines of one call in any order. So E is normally changed in a call
 * of its own, and no other line changes while it is high. The exception is a GPIO expander,
 * where every call is a slow I2C transfer. There the data goes out in the call that raises E,
 * which saves a third of the calls. The datasheets allow it, because the controller takes the
 * data when E falls, and E always falls in a call of its own.
 *
 * Every wait here is for a deadline and not for a fixed time. The GPIO calls themselves take
 * about as long as most of the waits, so there is often nothing left to wait for.
 */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>

#include "hardware/gpio.h"

/*
 * The index of each signal in an array of lines, and its bit in a mask of levels. The data lines
 * come first, so a byte is already the mask of its levels. Controller n has ST7066_LINE_E + n.
 */
enum st7066_line {
	ST7066_LINE_DB0 = 0,
	ST7066_LINE_DB7 = 7,
	ST7066_LINE_RS,
	ST7066_LINE_RW,
	ST7066_LINE_BACKLIGHT,
	ST7066_LINE_E,
	ST7066_LINE_COUNT = ST7066_LINE_E + ST7066_MAX_CONTROLLERS,
};

/*
 * This many calls are timed before the fastest is trusted, because any one of them might have
 * been preempted.
 */
#define ST7066_CALLS_TO_TIME	16

#define ST7066_ALL_LINES	GENMASK(ST7066_LINE_COUNT - 1, 0)

/**
 * struct st7066_gpio - a bus of GPIO lines
 * @bus: the part that is common to every kind of bus
 * @lines: the lines, indexed by &enum st7066_line; NULL for a line that is not wired
 * @levels: the levels that the lines were last set to; bit n is @lines[n]
 * @data_mask: the bits of @levels that are data lines
 * @data_with_e: the lines are on an expander, so the data is set in the call that raises E
 * @needs_check: the GPIO chip can fail without saying so, and can be read to find that out
 * @unchecked: lines have been set since the last such read
 * @calls_timed: with @data_with_e, how many calls have been timed, up to %ST7066_CALLS_TO_TIME
 * @fastest_call_ns: the duration of the fastest of the calls that were timed
 * @settle_ns: the time that an edge needs to reach the display, from the devicetree
 * @clock_tick_ns: the resolution of ktime_get()
 * @last_edge_at: a time by which the last change of a line had certainly reached the display
 * @e_rose_at: a time by which the last rise of E had certainly reached the display
 * @steady_until: no line may change before this time
 */
struct st7066_gpio {
	struct st7066_bus bus;
	struct gpio_desc *lines[ST7066_LINE_COUNT];
	unsigned long levels;
	u8 data_mask;
	bool data_with_e;
	bool needs_check;
	bool unchecked;
	u8 calls_timed;
	u32 fastest_call_ns;
	u32 settle_ns;
	u32 clock_tick_ns;
	ktime_t last_edge_at;
	ktime_t e_rose_at;
	ktime_t steady_until;
};

static struct st7066_gpio *to_st7066_gpio(struct st7066_bus *bus)
{
	return container_of(bus, struct st7066_gpio, bus);
}

static int st7066_gpio_error(struct st7066_gpio *gpio, int error)
{
	if (error == -ENXIO || error == -EREMOTEIO)
		st7066_fault_report(&gpio->bus.fault, ST7066_HEALTH_NO_ANSWER,
				    "the GPIO expander does not answer; check its power and wiring\n");
	else
		st7066_fault_report(&gpio->bus.fault, ST7066_HEALTH_BUS_ERROR,
				    "bus error %d; the text is kept, and will be sent again\n",
				    error);
	return -EIO;
}

/* The wait is about a microsecond at most, unless the devicetree gives a settling time. */
static void st7066_gpio_wait_steady(const struct st7066_gpio *gpio)
{
	if (gpio->settle_ns)
		st7066_sleep_until(gpio->steady_until);
	else
		st7066_spin_until(gpio->steady_until);
}

static void st7066_gpio_record_edge(struct st7066_gpio *gpio, u32 steady_ns)
{
	/* The clock can be up to a tick behind: 52 ns on a Raspberry Pi 3, and 1 us on a Pi 1. */
	gpio->last_edge_at = ktime_add_ns(ktime_get(), gpio->clock_tick_ns + gpio->settle_ns);
	gpio->steady_until = ktime_add_ns(gpio->last_edge_at, steady_ns);
}

/*
 * An output starts low, except that the backlight keeps its level. The loop runs backwards so
 * that E is first: while E is low, the controller ignores the other lines.
 */
static int st7066_gpio_set_direction(struct st7066_gpio *gpio, unsigned long mask, bool input)
{
	int line, ret;

	gpio->levels &= ~mask | BIT(ST7066_LINE_BACKLIGHT);
	for (line = ST7066_LINE_COUNT - 1; line >= 0; line--) {
		struct gpio_desc *desc = gpio->lines[line];

		if (!desc || !(mask & BIT(line)))
			continue;

		st7066_gpio_wait_steady(gpio);
		if (input)
			ret = gpiod_direction_input(desc);
		else
			ret = gpiod_direction_output(desc, test_bit(line, &gpio->levels));
		st7066_gpio_record_edge(gpio, ST7066_SETUP_NS);
		if (ret)
			return st7066_gpio_error(gpio, ret);
	}
	return 0;
}

/*
 * An expander that has lost power has forgotten its registers, but a driver that caches them, such
 * as pinctrl-mcp23s08, writes one only when it changes. So change the level and the direction of
 * one line. Without the new levels, RS could first change in the transfer that raises E.
 *
 * The level goes first, because newer kernels drop a register from the cache if its write fails.
 * Dropping the directions while the chip is unplugged would lose other drivers' outputs for good.
 */
static int st7066_gpio_setup(struct st7066_bus *bus)
{
	struct st7066_gpio *gpio = to_st7066_gpio(bus);
	int ret;

	if (!gpio->needs_check)
		return 0;

	/* Unlike the calls that only set a level, this one reports an error in every kernel. */
	st7066_gpio_wait_steady(gpio);
	ret = gpiod_direction_output(gpio->lines[ST7066_LINE_DB7],
				     !test_bit(ST7066_LINE_DB7, &gpio->levels));
	if (ret)
		return st7066_gpio_error(gpio, ret);

	ret = st7066_gpio_set_direction(gpio, BIT(ST7066_LINE_DB7), /* input */ true);
	if (ret)
		return ret;
	return st7066_gpio_set_direction(gpio, BIT(ST7066_LINE_DB7), /* input */ false);
}

static int st7066_gpio_reset(struct st7066_bus *bus)
{
	struct st7066_gpio *gpio = to_st7066_gpio(bus);
	int ret;

	/* This is read at each reset, because the system may have changed its clock source. */
	gpio->clock_tick_ns = ktime_get_resolution_ns() + 1;

	ret = st7066_gpio_set_direction(gpio, ST7066_ALL_LINES, /* input */ false);
	if (ret || !gpio->needs_check)
		return ret;
	return st7066_bus_setup_after_plug_in(bus);
}

/* Set the lines in @mask to @levels in one call. All lines then stay steady for @steady_ns. */
static int st7066_gpio_set_lines(struct st7066_gpio *gpio, unsigned long mask,
				 unsigned long levels, u32 steady_ns)
{
	unsigned long changed = (gpio->levels ^ levels) & mask;
	struct gpio_desc *descs[ST7066_LINE_COUNT];
	unsigned int line, count = 0;
	unsigned long values = 0;
	bool can_sleep;
	int ret = 0;

	/* Pass only the lines that change, because some expanders make a transfer for each line. */
	for_each_set_bit(line, &changed, ST7066_LINE_COUNT) {
		values |= ((levels >> line) & 1) << count;
		descs[count++] = gpio->lines[line];
	}
	if (!count)
		return 0;

	gpio->levels ^= changed;
	gpio->unchecked = true;
	can_sleep = gpiod_cansleep(descs[count - 1]);
	st7066_gpio_wait_steady(gpio);

	/*
	 * The call for a single line is faster, but before Linux 6.15 it cannot return an error.
	 * So it is used only for a memory-mapped GPIO chip, where a write cannot fail.
	 */
	if (count == 1 && !can_sleep)
		gpiod_set_value(descs[0], values);
	else
		ret = gpiod_set_array_value_cansleep(count, descs, NULL, &values);

	if (steady_ns || gpio->settle_ns) {
		/*
		 * A write to a memory-mapped chip might still be on its way, as it can be across
		 * the Raspberry Pi 5's PCIe link. Reading a line back waits for that write.
		 */
		if (!can_sleep)
			gpiod_get_raw_value(descs[count - 1]);
		st7066_gpio_record_edge(gpio, steady_ns);
	}

	if (ret)
		return st7066_gpio_error(gpio, ret);
	return 0;
}

static int st7066_gpio_set_backlight(struct st7066_bus *bus, bool on)
{
	unsigned long mask = BIT(ST7066_LINE_BACKLIGHT);

	return st7066_gpio_set_lines(to_st7066_gpio(bus), mask, on ? mask : 0, /* steady_ns */ 0);
}

/*
 * RS and R/W may change while the controller is busy. The data lines are inputs for as long as
 * R/W is high, so that the host and the display never drive them at once.
 */
static int st7066_gpio_set_rs_rw(struct st7066_gpio *gpio, bool ram, bool read)
{
	unsigned long levels = (ram ? BIT(ST7066_LINE_RS) : 0) | (read ? BIT(ST7066_LINE_RW) : 0);
	unsigned long mask = BIT(ST7066_LINE_RS) | BIT(ST7066_LINE_RW);
	bool was_reading = gpio->levels & BIT(ST7066_LINE_RW);
	int ret;

	if ((gpio->levels & mask) == levels)
		return 0;

	if (read && !was_reading) {
		ret = st7066_gpio_set_direction(gpio, gpio->data_mask, /* input */ true);
		if (ret)
			return ret;
	}

	ret = st7066_gpio_set_lines(gpio, mask, levels, ST7066_SETUP_NS);
	if (ret)
		return ret;

	if (was_reading && !read)
		return st7066_gpio_set_direction(gpio, gpio->data_mask, /* input */ false);
	return 0;
}

/* The call for a single line would hide the errors of some drivers, such as pinctrl-mcp23s08. */
static int st7066_gpio_check_chip(struct st7066_gpio *gpio)
{
	unsigned long value;

	return gpiod_get_array_value_cansleep(1, &gpio->lines[ST7066_LINE_DB7], NULL, &value);
}

static int st7066_gpio_flush(struct st7066_bus *bus)
{
	struct st7066_gpio *gpio = to_st7066_gpio(bus);
	int ret;

	/* If R/W were left high, noise on E would make the display drive the data lines. */
	if (gpio->levels & BIT(ST7066_LINE_RW)) {
		ret = st7066_gpio_set_rs_rw(gpio, /* ram */ false, /* read */ false);
		if (ret)
			return ret;
	}

	/*
	 * Before Linux 6.17, a GPIO driver need not report that it failed to set a line. So ask
	 * the chip for something. This reads our own output, and not the display.
	 */
	if (!gpio->needs_check || !gpio->unchecked)
		return 0;
	gpio->unchecked = false;
	ret = st7066_gpio_check_chip(gpio);
	if (ret)
		return st7066_gpio_error(gpio, ret);
	return 0;
}

static void st7066_gpio_wait_ready(const struct st7066_gpio *gpio, unsigned int controller_mask)
{
	ktime_t start = st7066_bus_ready_at(&gpio->bus, controller_mask);

	/*
	 * An expander changes its pins at the same point in every transfer. So even if two calls
	 * follow each other at once, their edges are a whole call apart, and the next call may
	 * start that much early. To be safe, count on only half of the fastest call seen.
	 */
	if (gpio->calls_timed == ST7066_CALLS_TO_TIME)
		start = ktime_sub_ns(start, gpio->fastest_call_ns / 2);

	if (gpio->bus.avoid_sleep)
		st7066_spin_until(start);
	else
		st7066_sleep_until(start);
}

/* The call that raises E also sets the lines in @data_mask to @data. */
static int st7066_gpio_raise_e(struct st7066_gpio *gpio, unsigned int controller_mask, u8 data_mask,
			       u8 data)
{
	unsigned long e_mask = controller_mask << ST7066_LINE_E;
	int ret;

	gpio->steady_until = max(gpio->steady_until,
				 ktime_add_ns(gpio->e_rose_at, ST7066_E_CYCLE_NS));
	ret = st7066_gpio_set_lines(gpio, e_mask | data_mask, e_mask | data, ST7066_E_HIGH_NS);
	gpio->e_rose_at = gpio->last_edge_at;
	return ret;
}

static int st7066_gpio_lower_e(struct st7066_gpio *gpio, unsigned int controller_mask)
{
	ktime_t call_start = gpio->steady_until;
	int ret;

	ret = st7066_gpio_set_lines(gpio, controller_mask << ST7066_LINE_E, 0, ST7066_HOLD_NS);
	if (ret)
		return ret;

	/*
	 * On an expander, time the call for st7066_gpio_wait_ready(). Only calls that lower the
	 * first controller's E alone are timed, because only that E is known to be on the expander.
	 */
	if (gpio->data_with_e && controller_mask == BIT(0)) {
		gpio->fastest_call_ns = min_t(s64, gpio->fastest_call_ns,
					      ktime_sub(gpio->last_edge_at, call_start));
		if (gpio->calls_timed < ST7066_CALLS_TO_TIME)
			gpio->calls_timed++;
	}
	return 0;
}

/* Only the @first strobe of a byte has to wait until the controllers are ready. */
static int st7066_gpio_write_strobe(struct st7066_gpio *gpio, unsigned int controller_mask, u8 data,
				    bool first)
{
	int ret;

	if (!gpio->data_with_e) {
		ret = st7066_gpio_set_lines(gpio, gpio->data_mask, data, /* steady_ns */ 0);
		if (ret)
			return ret;
	}
	if (first)
		st7066_gpio_wait_ready(gpio, controller_mask);

	ret = st7066_gpio_raise_e(gpio, controller_mask, gpio->data_mask, data);
	if (ret)
		return ret;
	return st7066_gpio_lower_e(gpio, controller_mask);
}

static bool st7066_gpio_needs_two_strobes(const struct st7066_bus *bus, u16 word)
{
	return bus->width == 4 && !(word & ST7066_SINGLE_STROBE);
}

static int st7066_gpio_write(struct st7066_bus *bus, unsigned int controller_mask, u16 word,
			     u32 busy_ns)
{
	struct st7066_gpio *gpio = to_st7066_gpio(bus);
	int ret;

	ret = st7066_gpio_set_rs_rw(gpio, word & ST7066_DATA, /* read */ false);
	if (ret)
		return ret;

	ret = st7066_gpio_write_strobe(gpio, controller_mask, word, /* first */ true);
	if (!ret && st7066_gpio_needs_two_strobes(bus, word))
		ret = st7066_gpio_write_strobe(gpio, controller_mask, word << 4, /* first */ false);

	/* Even after an error, the byte might have got through. */
	st7066_bus_mark_busy(bus, controller_mask, ktime_add_ns(gpio->last_edge_at, busy_ns));
	return ret;
}

/* Returns the levels of the data lines, with DBn in bit n and 0 for unwired ones, or an error. */
static int st7066_gpio_read_data_lines(struct st7066_gpio *gpio)
{
	unsigned int first_line = ST7066_LINE_DB7 + 1 - gpio->bus.width;
	unsigned long values = 0;
	int ret;

	/* With slow edges, the display's answer needs time to come back as well. */
	gpio->steady_until = ktime_add_ns(gpio->steady_until, gpio->settle_ns);
	st7066_gpio_wait_steady(gpio);

	ret = gpiod_get_array_value_cansleep(gpio->bus.width, &gpio->lines[first_line], NULL,
					     &values);
	if (ret)
		return st7066_gpio_error(gpio, ret);
	return values << first_line;
}

static int st7066_gpio_loopback(struct st7066_bus *bus, u8 pattern)
{
	struct st7066_gpio *gpio = to_st7066_gpio(bus);
	int ret;

	ret = st7066_gpio_set_lines(gpio, gpio->data_mask, pattern, ST7066_E_HIGH_NS);
	if (ret)
		return ret;
	return st7066_gpio_read_data_lines(gpio);
}

/* Make one strobe, and return the levels that the data lines have during it, or an error. */
static int st7066_gpio_read_strobe(struct st7066_gpio *gpio, unsigned int controller)
{
	int value, ret;

	ret = st7066_gpio_raise_e(gpio, BIT(controller), /* data_mask */ 0, /* data */ 0);
	if (ret)
		return ret;

	/* E is lowered even if the read fails, so that the display lets go of the lines. */
	value = st7066_gpio_read_data_lines(gpio);
	ret = st7066_gpio_lower_e(gpio, BIT(controller));
	if (ret)
		return ret;
	return value;
}

static int st7066_gpio_read(struct st7066_bus *bus, unsigned int controller, u16 word, u32 busy_ns)
{
	struct st7066_gpio *gpio = to_st7066_gpio(bus);
	int first, second = 0, ret;

	ret = st7066_gpio_set_rs_rw(gpio, word & ST7066_DATA, /* read */ true);
	if (ret)
		return ret;

	st7066_gpio_wait_ready(gpio, BIT(controller));
	first = st7066_gpio_read_strobe(gpio, controller);
	if (first >= 0 && st7066_gpio_needs_two_strobes(bus, word))
		second = st7066_gpio_read_strobe(gpio, controller);
	st7066_bus_mark_busy(bus, BIT(controller), ktime_add_ns(gpio->last_edge_at, busy_ns));

	if (first < 0)
		return first;
	if (second < 0)
		return second;
	/* The second strobe brings the low nibble, on the same four lines as the high one. */
	return first | (second >> 4);
}

static const struct st7066_bus_ops st7066_gpio_ops = {
	.reset		= st7066_gpio_reset,
	.setup		= st7066_gpio_setup,
	.write		= st7066_gpio_write,
	.read		= st7066_gpio_read,
	.loopback	= st7066_gpio_loopback,
	.set_backlight	= st7066_gpio_set_backlight,
	.flush		= st7066_gpio_flush,
};

/*
 * A 40x4 display has a second controller, and so a second E line. A node names that line in
 * enable2-gpios or, if it was written for release 1.0, as the second entry of enable-gpios.
 */
static int st7066_gpio_check_counts(struct device *dev, struct st7066_properties *properties)
{
	int data = gpiod_count(dev, "data");
	int enable = gpiod_count(dev, "enable");
	int enable2 = max(gpiod_count(dev, "enable2"), 0);
	const char *second_e_source;

	if (data != 4 && data != 8)
		return dev_err_probe(dev, -EINVAL,
				     "data-gpios must list 4 lines (DB4-DB7) or 8 (DB0-DB7)\n");
	if (enable < 1 || enable > ST7066_MAX_CONTROLLERS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must list 1 line\n");
	if (enable + enable2 > ST7066_MAX_CONTROLLERS)
		return dev_err_probe(dev, -EINVAL,
				     "enable2-gpios must list 1 line, and enable-gpios only 1 then\n");
	if (gpiod_count(dev, "rs") != 1)
		return dev_err_probe(dev, -EINVAL, "rs-gpios must list 1 line\n");
	if (properties->read_safe && gpiod_count(dev, "rw") != 1)
		return dev_err_probe(dev, -EINVAL,
				     "rw-gpios must list 1 line with sitronix,read-safe\n");

	if (enable2)
		second_e_source = "enable2-gpios";
	else if (enable > 1)
		second_e_source = "enable-gpios";
	else
		second_e_source = "enable2-gpios (beside enable-gpios)";

	return st7066_properties_set_controllers(dev, properties, enable + enable2,
						 second_e_source);
}

/* A missing property is not an error, but an empty entry in its list is. */
static int st7066_gpio_get(struct device *dev, const char *name, int max_count,
			   enum gpiod_flags flags, struct gpio_desc **lines)
{
	int count = min(max_count, gpiod_count(dev, name));
	int i;

	for (i = 0; i < count; i++) {
		lines[i] = devm_gpiod_get_index(dev, name, i, flags);
		if (IS_ERR(lines[i]))
			return dev_err_probe(dev, PTR_ERR(lines[i]),
					     "%s-gpios: cannot claim line %d\n", name, i);
	}
	return 0;
}

/*
 * The order matters. E is claimed first, and so is released last, because the display ignores
 * the other lines while E is low. R/W is next, because an I2C expander starts with its pins
 * high, and R/W high would let the display drive the data lines.
 */
static int st7066_gpio_claim(struct device *dev, struct st7066_properties *properties,
			     struct gpio_desc *lines[ST7066_LINE_COUNT])
{
	int width = gpiod_count(dev, "data");
	int first_data_line = ST7066_LINE_DB7 + 1 - width;
	int ret;

	/* A bad node is refused before any pin has changed. */
	ret = st7066_gpio_check_counts(dev, properties);
	if (ret)
		return ret;

	ret = st7066_gpio_get(dev, "enable", ST7066_MAX_CONTROLLERS, GPIOD_OUT_LOW,
			      &lines[ST7066_LINE_E]);
	if (ret)
		return ret;
	ret = st7066_gpio_get(dev, "enable2", 1, GPIOD_OUT_LOW, &lines[ST7066_LINE_E + 1]);
	if (ret)
		return ret;
	ret = st7066_gpio_get(dev, "rw", 1, GPIOD_OUT_LOW, &lines[ST7066_LINE_RW]);
	if (ret)
		return ret;
	ret = st7066_gpio_get(dev, "rs", 1, GPIOD_OUT_LOW, &lines[ST7066_LINE_RS]);
	if (ret)
		return ret;
	ret = st7066_gpio_get(dev, "data", width, GPIOD_OUT_LOW, &lines[first_data_line]);
	if (ret)
		return ret;
	return st7066_gpio_get(dev, "backlight", 1, GPIOD_OUT_HIGH, &lines[ST7066_LINE_BACKLIGHT]);
}

/* Some chips have only outputs. One that fails as an output too is merely unplugged. */
static bool st7066_gpio_has_inputs(struct st7066_gpio *gpio)
{
	struct gpio_desc *desc = gpio->lines[ST7066_LINE_DB7];
	int input_error, output_error;

	input_error = gpiod_direction_input(desc);
	if (!input_error)
		input_error = st7066_gpio_check_chip(gpio);
	output_error = gpiod_direction_output(desc, 0);
	return !input_error || output_error;
}

static bool st7066_gpio_any_can_sleep(const struct st7066_gpio *gpio)
{
	unsigned int line;

	for (line = 0; line < ST7066_LINE_COUNT; line++)
		if (gpio->lines[line] && gpiod_cansleep(gpio->lines[line]))
			return true;
	return false;
}

struct st7066_bus *st7066_gpio_create(struct device *dev, struct st7066_properties *properties)
{
	struct st7066_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	ret = st7066_gpio_claim(dev, properties, gpio->lines);
	if (ret)
		return ERR_PTR(ret);

	gpio->bus.ops = &st7066_gpio_ops;
	gpio->bus.width = gpio->lines[ST7066_LINE_DB0] ? 8 : 4;
	gpio->bus.readable = properties->read_safe;
	gpio->bus.has_backlight = gpio->lines[ST7066_LINE_BACKLIGHT];
	gpio->bus.shared = st7066_gpio_any_can_sleep(gpio);
	st7066_fault_init(&gpio->bus.fault, dev);

	/* The lines were claimed with the backlight on and all others low. */
	gpio->levels = BIT(ST7066_LINE_BACKLIGHT);
	gpio->data_mask = GENMASK(ST7066_LINE_DB7, ST7066_LINE_DB7 + 1 - gpio->bus.width);
	gpio->settle_ns = properties->settle_ns;
	/* With slow edges, the data must settle before E rises, even on an expander. */
	gpio->data_with_e = gpiod_cansleep(gpio->lines[ST7066_LINE_E]) && !gpio->settle_ns;
	gpio->fastest_call_ns = U32_MAX;
	if (gpiod_cansleep(gpio->lines[ST7066_LINE_DB7]))
		gpio->needs_check = st7066_gpio_has_inputs(gpio);
	return &gpio->bus;
}
