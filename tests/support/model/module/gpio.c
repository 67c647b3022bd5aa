// SPDX-License-Identifier: GPL-2.0-only
/*
 * A simulated GPIO chip whose lines are wired straight to a simulated display. The lines are
 * numbered as in enum board_line.
 *
 * Two devicetree properties change the chip:
 *
 * - With "lcdsim,can-sleep" its calls may sleep, and a test can make each call take as
 *   long as it would on an I2C expander.
 * - With "lcdsim,one-at-a-time" it can set only one line in each call.
 */
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>

#include "lcdsim.h"

#define DATA_LINES	GENMASK(LINE_DB0 + 7, LINE_DB0)

/* A call to a chip that sleeps takes its time first, and then the pins change. */
static void lcdsim_delay(struct lcdsim *sim)
{
	u32 us = READ_ONCE(sim->settings.call_us);

	might_sleep();
	if (us)
		usleep_range(us, us);
}

/* Of the lines in @mask, drive those in @driven to @levels, and make the others inputs. */
static void lcdsim_gpio_drive(struct gpio_chip *gc, u32 mask, u32 levels, u32 driven)
{
	struct lcdsim *sim = gpiochip_get_data(gc);
	struct lcdsim_state *state = &sim->state;
	unsigned long flags;

	if (gc->can_sleep)
		lcdsim_delay(sim);

	spin_lock_irqsave(&sim->lock, flags);
	sim->levels = (sim->levels & ~mask) | (levels & mask);
	sim->driven = (sim->driven & ~mask) | (driven & mask);
	levels = sim->levels ^ sim->inverted;
	state->calls++;
	if (state->cable.slow)
		cable_drive(&state->cable, &state->board, ktime_get_ns(), levels, sim->driven);
	else
		board_drive(&state->board, ktime_get_ns(), levels, sim->driven);
	lcdsim_log_broken_rules(sim);
	spin_unlock_irqrestore(&sim->lock, flags);
}

/* Returns a mask of the lines that read high. The display checks the timing of this read. */
static u32 lcdsim_sense(struct lcdsim *sim)
{
	struct lcdsim_state *state = &sim->state;
	unsigned long flags;
	u32 levels;

	spin_lock_irqsave(&sim->lock, flags);
	if (state->cable.slow)
		levels = cable_sense(&state->cable, &state->board, ktime_get_ns());
	else
		levels = board_sense(&state->board, ktime_get_ns());
	levels ^= sim->inverted;
	lcdsim_log_broken_rules(sim);
	spin_unlock_irqrestore(&sim->lock, flags);
	return levels;
}

static int lcdsim_gpio_request(struct gpio_chip *gc, unsigned int line)
{
	struct lcdsim *sim = gpiochip_get_data(gc);
	int ret = 0;

	spin_lock_irq(&sim->lock);
	if (sim->settings.requests_until_failure == 1)
		ret = -EBUSY;
	else
		sim->state.requested |= BIT(line);
	if (sim->settings.requests_until_failure)
		sim->settings.requests_until_failure--;
	spin_unlock_irq(&sim->lock);
	return ret;
}

static int lcdsim_gpio_input(struct gpio_chip *gc, unsigned int line)
{
	lcdsim_gpio_drive(gc, BIT(line), 0, 0);
	return 0;
}

/* As on a Raspberry Pi, a line that is released stops being driven. */
static void lcdsim_gpio_free(struct gpio_chip *gc, unsigned int line)
{
	struct lcdsim *sim = gpiochip_get_data(gc);

	/* The backlight's transistor is left as it was, to show what the driver last did. */
	if (line != LINE_BACKLIGHT)
		lcdsim_gpio_input(gc, line);

	spin_lock_irq(&sim->lock);
	sim->state.requested &= ~BIT(line);
	spin_unlock_irq(&sim->lock);
}

static int lcdsim_gpio_output(struct gpio_chip *gc, unsigned int line, int value)
{
	lcdsim_gpio_drive(gc, BIT(line), value ? BIT(line) : 0, BIT(line));
	return 0;
}

static int lcdsim_gpio_get_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	struct lcdsim *sim = gpiochip_get_data(gc);

	if (gc->can_sleep)
		lcdsim_delay(sim);

	/* Only a read of the data lines has to keep the controller's timing rules. */
	if (*mask & DATA_LINES)
		*bits = *mask & lcdsim_sense(sim);
	else
		*bits = *mask & READ_ONCE(sim->levels);
	return 0;
}

static int lcdsim_gpio_get(struct gpio_chip *gc, unsigned int line)
{
	unsigned long mask = BIT(line), bits;

	lcdsim_gpio_get_multiple(gc, &mask, &bits);
	return !!bits;
}

/* Kbuild defines LCDSIM_SET_TYPE as int or void, whichever this kernel expects. */
static LCDSIM_SET_TYPE lcdsim_gpio_set_multiple(struct gpio_chip *gc, unsigned long *mask,
						unsigned long *bits)
{
	struct lcdsim *sim = gpiochip_get_data(gc);

	lcdsim_gpio_drive(gc, *mask, *bits, READ_ONCE(sim->driven));
	return (LCDSIM_SET_TYPE)0;
}

static LCDSIM_SET_TYPE lcdsim_gpio_set(struct gpio_chip *gc, unsigned int line, int value)
{
	unsigned long mask = BIT(line), bits = value ? mask : 0;

	return lcdsim_gpio_set_multiple(gc, &mask, &bits);
}

static int lcdsim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdsim *sim = lcdsim_create(dev, 0, NULL);
	struct gpio_chip *gc = devm_kzalloc(dev, sizeof(*gc), GFP_KERNEL);

	if (!sim || !gc)
		return -ENOMEM;

	gc->label = dev_name(dev);
	gc->parent = dev;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = LINE_COUNT;
	gc->can_sleep = device_property_present(dev, "lcdsim,can-sleep");
	gc->request = lcdsim_gpio_request;
	gc->free = lcdsim_gpio_free;
	gc->direction_input = lcdsim_gpio_input;
	gc->direction_output = lcdsim_gpio_output;
	gc->get = lcdsim_gpio_get;
	gc->get_multiple = lcdsim_gpio_get_multiple;
	gc->set = lcdsim_gpio_set;
	if (!device_property_present(dev, "lcdsim,one-at-a-time"))
		gc->set_multiple = lcdsim_gpio_set_multiple;
	return devm_gpiochip_add_data(dev, gc, sim);
}

static const struct of_device_id lcdsim_gpio_match[] = {
	{ .compatible = "lcdsim,gpio" },
	{ }
};

struct platform_driver lcdsim_gpio_driver = {
	.probe		= lcdsim_gpio_probe,
	.shutdown	= lcdsim_shutdown,
	.driver		= { .name = "lcdsim-gpio", .of_match_table = lcdsim_gpio_match },
};
