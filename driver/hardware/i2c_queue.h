/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Gathers the bytes for an I2C display into transfers. i2c_queue.c explains the timing.
 *
 * The "I2C chip" that receives the bytes is a port expander or an AiP31068. A @controller_mask does
 * not refer to that chip: its bit n stands for controller n of the display's one or two.
 */
#ifndef ST7066_I2C_QUEUE_H
#define ST7066_I2C_QUEUE_H

#include <linux/i2c.h>

#include "hardware/bus.h"

/* The value of &st7066_queue.prefix for a chip that takes every byte of a transfer as data. */
#define ST7066_NO_PREFIX	(-1)

/**
 * struct st7066_queue - the bytes that are waiting to be sent to an I2C chip
 * @bus: the generic bus, through which the rest of the driver reaches the display
 * @client: the I2C chip
 * @byte_ns: the shortest time that one byte can take on the wire
 * @settle_ns: the time that an edge needs to get from the I2C chip to the display
 * @prefix: the register number or control byte that each transfer must start with, or
 *	%ST7066_NO_PREFIX
 * @max_length: the longest transfer that the adapter can make, including @prefix
 * @length: the number of bytes in @bytes
 * @bytes: the next transfer
 * @last_arrival: when the last of @bytes would arrive, if the transfer had started at the
 *	moment when the first was queued
 */
struct st7066_queue {
	struct st7066_bus bus;
	struct i2c_client *client;
	u32 byte_ns;
	u32 settle_ns;
	int prefix;
	u8 max_length;
	u8 length;
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX];
	ktime_t last_arrival;
};

int st7066_queue_init(struct st7066_queue *queue, struct i2c_client *client, int prefix,
		      u32 settle_ns);
/* Wait for the I2C chip to start, and set it up. Every I2C bus uses this as its "reset". */
int st7066_queue_reset_bus(struct st7066_bus *bus);

/* Queue one byte. If the queue is full, its bytes are sent first. */
int st7066_queue_add(struct st7066_queue *queue, u8 byte);
int st7066_queue_send(struct st7066_queue *queue);
/* Send the queued bytes, and sleep until the controllers in @controller_mask are about to be ready. */
int st7066_queue_send_and_sleep(struct st7066_queue *queue, unsigned int controller_mask);
/* Returns the earliest time at which a byte that is queued now can reach the chip. */
ktime_t st7066_queue_next_arrival(const struct st7066_queue *queue);
/* Record that the last queued byte keeps the controllers in @controller_mask busy for @busy_ns. */
void st7066_queue_mark_busy(struct st7066_queue *queue, unsigned int controller_mask, u32 busy_ns);

/* Log the @error of a failed transfer, record it for the status in sysfs, and return -EIO. */
int st7066_queue_report_write_error(struct st7066_queue *queue, int error);
int st7066_queue_report_read_error(struct st7066_queue *queue, int error);

#endif
