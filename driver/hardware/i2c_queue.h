/* SPDX-License-Identifier: GPL-2.0-only */
/* Gathers the bytes for an I2C display into transfers. */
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
int st7066_queue_reset_bus(struct st7066_bus *bus);

int st7066_queue_add(struct st7066_queue *queue, u8 byte);
int st7066_queue_send(struct st7066_queue *queue);
int st7066_queue_send_and_sleep(struct st7066_queue *queue, unsigned int controller_mask);
ktime_t st7066_queue_next_arrival(const struct st7066_queue *queue);
void st7066_queue_mark_busy(struct st7066_queue *queue, unsigned int controller_mask, u32 busy_ns);

int st7066_queue_report_write_error(struct st7066_queue *queue, int error);
int st7066_queue_report_read_error(struct st7066_queue *queue, int error);

#endif
