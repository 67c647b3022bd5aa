# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# This file lists the overlay settings that users of each release might have, with what the
# display must then show. overlay-lines.sh tests them with today's overlays, and released.sh
# with the release's own. Source this file after displays.bash.
#
# A "line" here is never a GPIO line. It is a dtoverlay line of the Raspberry Pi's config.txt,
# or the BB_PARAMS with which a BeagleBone's overlay is built.

add_lines_of_1_0() {
	local line

	line=pin_d0=0,pin_d1=1,pin_d2=2,pin_d3=3,pin_rw=9,pin_en2=11,pin_bl=12
	line+=,min_oscillator_hz=120000,display_width=40,display_height=4,character_rom=a02,read_safe
	add_gpio_line 40x4 "$line" "$four_rows" lit '8 bits, readable' 'controllers: 2' 'rom: a02'
	add_gpio_line 16x1 display_height=1,split_row,character_rom=0t "$one_row" 'rom: 0t'
	add_gpio_line 16x1-tall display_height=1,font_5x11 "$one_row" 5x11

	# The overlay st7066-i2c adds its own nodes for a GPIO expander and a display, on the Pi's
	# i2c1. So remove the expander and the display that board.dts has for the simulated mjkdz
	# backpack, and make that backpack's bus i2c1.
	lend_bus /mjkdz
	fdtput -r "$tree" /lcd-16x2-mjkdz
	line=st7066-i2c,addr=0x20,pin_rs=6,pin_rw=5,pin_en=4,pin_bl=7,bl_active_low
	line+=,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,display_height=4,internal_buffer_width=20
	dtoverlay "$line,node_name=lcd-line-expander"
	# A "gapped" 16x4 has the row addresses of a 20x4, which is why it needs
	# internal_buffer_width=20.
	connect_to_model line-expander mjkdz 16x4-gapped
	expect line-expander "$line" "$four_rows" lit
}

add_lines_of_1_1() {
	local size_20x4=display_width=20,display_height=4 size_40x4=display_width=40,display_height=4
	local mcp23008_pins=pin_rs=1,pin_en=2,pin_d4=3,pin_d5=4,pin_d6=5,pin_d7=6,pin_bl=7

	add_i2c_line 16x2-pcf8574 st7066-backpack "$two_rows" lit
	add_i2c_line 16x2-mcp23008 st7066-backpack,adafruit "$two_rows" lit
	add_i2c_line 16x2-aip31068 st7066-backpack,aip31068 "$two_rows" 'backlight: not controlled'
	add_i2c_line 16x2-pcf8574-mjkdz st7066-backpack,mjkdz,read_safe "$two_rows" lit readable
	add_i2c_line 40x4-pcf8574 "st7066-backpack,addr=0x3f,$size_40x4,pin_en2=1" "$four_rows" lit
	# Each adapter can serve only one test, and 20x4-mcp23008 is needed below. So this test
	# uses the similar adapter that runs at 400 kHz.
	add_i2c_line 20x4-mcp23008-400 "st7066-backpack,addr=0x20,adafruit,$size_20x4,$mcp23008_pins" \
		"$four_rows" lit

	add_i2c_line 20x4-pcf8574 "BB_PARAMS=$size_20x4" "$four_rows" lit
	add_i2c_line 20x4-mcp23008 "BB_PARAMS=adafruit,$size_20x4" "$four_rows" lit
	add_i2c_line 20x4-aip31068 "BB_PARAMS=aip31068,$size_20x4" "$four_rows"

	# The last FACT comes from the simulated PWM: its period and its duty cycle, in
	# nanoseconds. The test sets the backlight to a fifth of full brightness.
	add_gpio_line 16x2 character_rom=A02,settle_ns=3000,pwm_bl \
		"$two_rows" 'rom: a02' 'pwm: 1000000 200000'
	unmux /pwm
}
