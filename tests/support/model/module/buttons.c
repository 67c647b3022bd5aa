// SPDX-License-Identifier: GPL-2.0-only
/*
 * A simulated GPIO chip with interrupts, for the kernel's gpio-keys. Each line has a pull-up, and a
 * button to ground. The debugfs file "buttons" takes the set of lines whose buttons are held down.
 */
#include <linux/debugfs.h>
#include <linux/gpio/driver.h>
#include <linux/irq.h>
#include <linux/mod_devicetable.h>

#include "lcdsim.h"

/* A Raspberry Pi's header has this many. */
#define BUTTON_LINES	28

struct lcdsim_buttons {
	struct gpio_chip gc;
	int first_irq;
	unsigned long pressed;
};

static int lcdsim_buttons_get(struct gpio_chip *gc, unsigned int line)
{
	struct lcdsim_buttons *buttons = gpiochip_get_data(gc);

	return !test_bit(line, &buttons->pressed);
}

static int lcdsim_buttons_input(struct gpio_chip *gc, unsigned int line)
{
	return 0;
}

static int lcdsim_buttons_to_irq(struct gpio_chip *gc, unsigned int line)
{
	struct lcdsim_buttons *buttons = gpiochip_get_data(gc);

	return buttons->first_irq + line;
}

static int lcdsim_buttons_press(void *data, u64 pressed)
{
	struct lcdsim_buttons *buttons = data;
	unsigned long changed = buttons->pressed ^ pressed;
	unsigned int line;

	WRITE_ONCE(buttons->pressed, pressed);
	local_irq_disable();
	for_each_set_bit(line, &changed, BUTTON_LINES)
		generic_handle_irq(buttons->first_irq + line);
	local_irq_enable();
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(lcdsim_buttons_fops, NULL, lcdsim_buttons_press, "%llu\n");

static int lcdsim_buttons_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdsim_buttons *buttons = devm_kzalloc(dev, sizeof(*buttons), GFP_KERNEL);
	int irq;

	if (!buttons)
		return -ENOMEM;

	buttons->first_irq = devm_irq_alloc_descs(dev, -1, 1, BUTTON_LINES, NUMA_NO_NODE);
	if (buttons->first_irq < 0)
		return buttons->first_irq;
	for (irq = buttons->first_irq; irq < buttons->first_irq + BUTTON_LINES; irq++) {
		irq_set_chip_and_handler(irq, &dummy_irq_chip, handle_simple_irq);
		irq_clear_status_flags(irq, IRQ_NOREQUEST);
	}

	buttons->gc.label = dev_name(dev);
	buttons->gc.parent = dev;
	buttons->gc.owner = THIS_MODULE;
	buttons->gc.base = -1;
	buttons->gc.ngpio = BUTTON_LINES;
	buttons->gc.get = lcdsim_buttons_get;
	buttons->gc.direction_input = lcdsim_buttons_input;
	buttons->gc.to_irq = lcdsim_buttons_to_irq;
	debugfs_create_file_unsafe("buttons", 0200, lcdsim_root, buttons, &lcdsim_buttons_fops);
	return devm_gpiochip_add_data(dev, &buttons->gc, buttons);
}

static const struct of_device_id lcdsim_buttons_match[] = {
	{ .compatible = "lcdsim,buttons" },
	{ }
};

struct platform_driver lcdsim_buttons_driver = {
	.probe	= lcdsim_buttons_probe,
	.driver	= {
		.name			= "lcdsim-buttons",
		.of_match_table		= lcdsim_buttons_match,
		.suppress_bind_attrs	= true,
	},
};
