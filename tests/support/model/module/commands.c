// SPDX-License-Identifier: GPL-2.0-only
/* Carries out the commands that a test writes to a simulated display's file in debugfs. */
#include <linux/string.h>

#include "lcdsim.h"

static int lcdsim_run_i2c_command(struct lcdsim *sim, u64 now, const struct lcdsim_command *command)
{
	struct lcdsim_settings *settings = &sim->settings;

	switch (command->operation) {
	case LCDSIM_SET_CLOCK:
		settings->clock_hz = command->clock_hz;
		return 0;
	case LCDSIM_SET_ADAPTER:
		if (command->adapter >= ADAPTER_COUNT)
			return -EINVAL;
		WRITE_ONCE(settings->adapter, command->adapter);
		return 0;
	case LCDSIM_FAIL_TRANSFERS:
		settings->transfers_before_failure = command->after;
		settings->transfers_to_fail = command->count;
		return 0;
	case LCDSIM_FAIL_WITH:
		settings->failure_errno = command->error;
		settings->failure_ms = command->delay_ms;
		return 0;
	case LCDSIM_CUT_TRANSFER:
		sim->state.cutting = true;
		settings->bytes_before_cut = command->after;
		settings->cut_byte_acts = command->byte_acts;
		settings->cut_error = -EREMOTEIO;
		return 0;
	case LCDSIM_LOSE_ARBITRATION:
		sim->state.cutting = true;
		settings->bytes_before_cut = command->after;
		settings->cut_byte_acts = false;
		settings->cut_error = -EAGAIN;
		return 0;
	case LCDSIM_I2C_POWER:
		if (command->power >= TARGET_FAULT_COUNT)
			return -EINVAL;
		target_inject(&sim->state.target, &sim->state.board, now, command->power);
		return 0;
	case LCDSIM_POWER_OFF_IN_SUSPEND:
		settings->power_off_in_suspend = command->enabled;
		return 0;
	case LCDSIM_PRESS_KEYS:
		sim->state.target.mcp23017.grounded = command->keys;
		sim->state.target.mcp23017.charged = command->charged;
		return 0;
	default:
		return -EINVAL;
	}
}

/* The caller holds sim->lock. */
int lcdsim_run_command(struct lcdsim *sim, u64 now, const struct lcdsim_command *command)
{
	struct lcdsim_state *state = &sim->state;

	switch (command->operation) {
	case LCDSIM_REPLACE:
		if (!command->khz)
			return -EINVAL;
		lcdsim_replace_display(sim, command->khz, command->clear_keeps_address);
		fallthrough;
	case LCDSIM_MARK:
		board_mark(&state->board);
		sim->warned = false;
		state->calls = 0;
		state->cable.moved_in_strobe = 0;
		memset(&state->traffic, 0, sizeof(state->traffic));
		return 0;
	case LCDSIM_INJECT:
		if (command->fault >= FAULT_COUNT)
			return -EINVAL;
		board_inject(&state->board, now, command->fault, command->argument);
		return 0;
	case LCDSIM_RESTORE:
		memset(&sim->settings, 0, sizeof(sim->settings));
		cable_init(&state->cable, &state->board, 0, 0);
		state->cutting = false;
		sim->inverted = command->inverted_lines;
		return 0;
	case LCDSIM_SET_CALL_TIME:
		WRITE_ONCE(sim->settings.call_us, command->call_us);
		return 0;
	case LCDSIM_FAIL_REQUEST:
		sim->settings.requests_until_failure = command->nth_request;
		return 0;
	case LCDSIM_SET_CABLE:
		cable_init(&state->cable, &state->board, command->edges, command->delay_ns);
		return 0;
	default:
		/* The other commands do not apply to a display on GPIO. */
		if (!sim->i2c_address)
			return -EINVAL;
		return lcdsim_run_i2c_command(sim, now, command);
	}
}
