// SPDX-License-Identifier: GPL-2.0-only
/* The hardware side of the ioctls READ_STATUS and READ_RAM. The caller must have painted first. */
#include "hardware/readback.h"

int st7066_readback_status(struct st7066_panel *panel, struct st7066_status *status)
{
	bool two_line = st7066_frame_two_line(&panel->target.frames[0]);
	unsigned int cursor_controller = panel->target.cursor / ST7066_DDRAM_SIZE;
	unsigned int cursor_index = panel->target.cursor % ST7066_DDRAM_SIZE;
	unsigned int controller = status->controller;
	int ret;

	/*
	 * Users expect the address counter to be at the cursor. The driver normally puts it
	 * there only if the cursor is visible, so put it there now.
	 */
	if (controller == cursor_controller) {
		u8 set_address = st7066_set_address_instruction(cursor_index, two_line);

		panel->shadows[controller].address = cursor_index;
		ret = st7066_controller_send(&panel->ctl, BIT(controller), set_address);
		if (ret)
			return st7066_panel_end_io(panel, ret);
	}

	/* The read sends any queued bytes, so only a failure needs st7066_panel_end_io(). */
	ret = st7066_controller_read_status(&panel->ctl, controller);
	if (ret < 0)
		return st7066_panel_end_io(panel, ret);

	status->busy = !!(ret & ST7066_STATUS_BUSY);
	status->address = ret & ST7066_STATUS_ADDRESS;
	return 0;
}

int st7066_readback_ram(struct st7066_panel *panel, struct st7066_ram *ram)
{
	unsigned int controller = ram->controller;
	int ret;

	ret = st7066_panel_require_answer(panel);
	if (ret)
		goto end_io;
	ret = st7066_panel_read_ram(panel, controller, /* index */ 0, ram->ddram,
				    sizeof(ram->ddram));
	if (ret)
		goto end_io;
	ret = st7066_panel_read_ram(panel, controller, ST7066_CGRAM_INDEX, ram->cgram,
				    sizeof(ram->cgram));
	if (ret)
		goto end_io;

	/* The reads have moved the address counter, and a visible cursor with it. Move it back. */
	ret = st7066_panel_send_changes(panel, /* place_cursor */ true);
end_io:
	return st7066_panel_end_io(panel, ret);
}
