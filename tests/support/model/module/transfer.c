// SPDX-License-Identifier: GPL-2.0-only
/*
 * Simulates one message on an I2C bus, with its timing and the faults that a test has
 * asked for.
 *
 * The sender sleeps only once, until the message ends. Each byte is handed to the simulated
 * chip together with the time of its acknowledge. That happens when the sender wakes, or
 * earlier if a test looks at the display in the meantime. The timing is therefore exact,
 * although a message costs only one timer.
 *
 * A test can ask for two kinds of fault. A "failure" stops a whole message before any of it
 * reaches a chip. A "cut" breaks off a write after some number of bytes.
 */
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "lcdsim.h"

/* The parts of a message take this many clock cycles. A byte includes its acknowledge. */
#define START_CLOCKS		1
#define BYTE_CLOCKS		9
#define STOP_CLOCKS		1
#define ADDRESS_CLOCKS		(START_CLOCKS + BYTE_CLOCKS)
#define EMPTY_MESSAGE_CLOCKS	(ADDRESS_CLOCKS + STOP_CLOCKS)

static void lcdsim_fail_transfer(struct lcdsim *sim, int error)
{
	sim->progress.error = error;
	/* The driver cannot know the controller's state now. */
	sim->state.board.disturbed = true;

	/*
	 * The kernel's GPIO driver for an expander writes one byte for each GPIO call. In
	 * older kernels, a call that sets a GPIO cannot return an error. The caller then
	 * carries on, and its next call changes the pins for both calls at once. It cannot
	 * avoid that, so the timing rules that those edges break are not counted.
	 */
	if (sim->progress.message->len == 1 && !sim->state.set_reports_errors)
		sim->state.target.ignore_rules = true;

	/*
	 * After lost arbitration the I2C core starts the message again, so the pins jump
	 * from the last byte that got through to the first. The sender cannot prevent that
	 * jump, so the rules that it breaks are not counted. The jump still takes effect.
	 */
	if (error == -EAGAIN && sim->progress.done)
		sim->state.target.ignore_rules = true;
}

/* Returns true if the transfer is cut off at this byte. */
static bool lcdsim_count_down_to_cut(struct lcdsim *sim)
{
	if (!sim->state.cutting)
		return false;
	if (sim->settings.bytes_before_cut) {
		sim->settings.bytes_before_cut--;
		return false;
	}
	sim->state.cutting = false;
	return true;
}

static bool lcdsim_is_for_pca9633(const struct lcdsim *sim)
{
	return sim->pca9633_address && sim->progress.message->addr == sim->pca9633_address;
}

/* Returns true if a chip acknowledges the address of the message that is starting. */
static bool lcdsim_send_address(struct lcdsim *sim, u64 now)
{
	if (lcdsim_is_for_pca9633(sim)) {
		pca9633_start(&sim->state.pca9633);
		return true;
	}
	if (sim->progress.message->addr != sim->i2c_address)
		return false;
	return target_start(&sim->state.target, &sim->state.board, now);
}

static bool lcdsim_send_byte(struct lcdsim *sim, u64 now, u8 byte)
{
	if (lcdsim_is_for_pca9633(sim))
		return pca9633_write(&sim->state.pca9633, byte);
	return target_write(&sim->state.target, &sim->state.board, now, byte);
}

static u8 lcdsim_read_byte(struct lcdsim *sim, u64 now)
{
	if (lcdsim_is_for_pca9633(sim))
		return pca9633_read(&sim->state.pca9633);
	return target_read(&sim->state.target, &sim->state.board, now);
}

static void lcdsim_write_byte(struct lcdsim *sim, u64 now, u8 byte)
{
	bool cut = lcdsim_count_down_to_cut(sim);
	bool taken = false;

	if (!cut || sim->settings.cut_byte_acts)
		taken = lcdsim_send_byte(sim, now, byte);
	if (cut)
		lcdsim_fail_transfer(sim, sim->settings.cut_error);
	else if (!taken)
		lcdsim_fail_transfer(sim, -EREMOTEIO);
}

/* The caller holds sim->lock. */
void lcdsim_advance_transfer(struct lcdsim *sim, u64 now)
{
	struct lcdsim_progress *progress = &sim->progress;
	struct i2c_msg *message = progress->message;

	if (!message)
		return;

	while (!progress->error && progress->done < message->len && progress->next_at <= now) {
		u8 *byte = &message->buf[progress->done++];

		if (message->flags & I2C_M_RD)
			*byte = lcdsim_read_byte(sim, progress->next_at);
		else
			lcdsim_write_byte(sim, progress->next_at, *byte);
		progress->next_at += progress->byte_ns;
	}
}

/* Returns true if this transfer is one of those that the test wants to fail. */
static bool lcdsim_count_down_to_failure(struct lcdsim_settings *settings)
{
	if (settings->transfers_before_failure) {
		settings->transfers_before_failure--;
		return false;
	}
	if (!settings->transfers_to_fail)
		return false;
	settings->transfers_to_fail--;
	return true;
}

/* Returns the nanoseconds for which @message occupies the bus. */
static u64 lcdsim_begin_transfer(struct lcdsim *sim, u64 now, struct i2c_msg *message,
				 u32 clock_ns)
{
	struct lcdsim_settings *settings = &sim->settings;
	bool reads = message->flags & I2C_M_RD;
	u32 length = message->len;

	/*
	 * In a read, the chip samples its pins at the acknowledge before each byte. In a
	 * write, each byte takes effect at its own acknowledge, which is one byte later.
	 */
	sim->progress = (struct lcdsim_progress){
		.message = message,
		.byte_ns = BYTE_CLOCKS * clock_ns,
		.next_at = now + (ADDRESS_CLOCKS + (reads ? 0 : BYTE_CLOCKS)) * clock_ns,
	};

	if (lcdsim_count_down_to_failure(settings)) {
		/* The adapters of the Raspberry Pi and the BeagleBone time out on a stuck bus. */
		int error = settings->failure_errno ?: ETIMEDOUT;

		lcdsim_fail_transfer(sim, -error);
		return EMPTY_MESSAGE_CLOCKS * clock_ns + (u64)settings->failure_ms * NSEC_PER_MSEC;
	}

	if (!lcdsim_send_address(sim, now)) {
		sim->progress.error = -ENXIO;
		return EMPTY_MESSAGE_CLOCKS * clock_ns;
	}

	/* A write that will be cut off ends with the byte that fails. */
	if (sim->state.cutting && !reads)
		length = min(length, settings->bytes_before_cut + 1);
	if (!reads)
		sim->state.calls++;
	return (u64)(EMPTY_MESSAGE_CLOCKS + BYTE_CLOCKS * length) * clock_ns;
}

static void lcdsim_record(struct lcdsim_traffic *traffic, const struct i2c_msg *message, u64 ns)
{
	traffic->busy_ns += ns;
	traffic->transfers++;
	traffic->bytes += message->len;
	traffic->longest = max_t(u32, traffic->longest, message->len);
	if (message->flags & I2C_M_RD)
		traffic->reads++;
	else
		traffic->written[message->addr % ARRAY_SIZE(traffic->written)] = true;
}

/* Send or receive @message, and sleep until it ends. */
int lcdsim_transfer(struct lcdsim *sim, struct i2c_msg *message, u32 clock_hz)
{
	ktime_t end;
	u64 now, ns;
	int ret;

	mutex_lock(&sim->bus);
	spin_lock_irq(&sim->lock);
	now = ktime_get_ns();
	if (sim->settings.clock_hz)
		clock_hz = sim->settings.clock_hz;
	ns = lcdsim_begin_transfer(sim, now, message, NSEC_PER_SEC / clock_hz);
	lcdsim_record(&sim->state.traffic, message, ns);
	spin_unlock_irq(&sim->lock);

	end = ns_to_ktime(now + ns);
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));

	spin_lock_irq(&sim->lock);
	lcdsim_advance_transfer(sim, now + ns);
	/* Bytes are left over if a test withdrew a cut after the message had been shortened. */
	if (!sim->progress.error && sim->progress.done < message->len)
		lcdsim_fail_transfer(sim, -EREMOTEIO);
	sim->progress.message = NULL;
	ret = sim->progress.error;
	lcdsim_log_broken_rules(sim);
	spin_unlock_irq(&sim->lock);
	mutex_unlock(&sim->bus);
	return ret;
}
