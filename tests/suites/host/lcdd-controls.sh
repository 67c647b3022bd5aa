#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Tests the plug-in's settings, backlights and keys, and follows docs/lcdproc-keys.md as it is
# printed. The tests are in lcdd-backlight.c and lcdd-keys.c. This script gives them a guest with
# Debian's LCDd, systemd and udev, and with two plates, a Grove display and four buttons.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"
# shellcheck source=tests/support/boards/debian-system.bash
. "$top/tests/support/boards/debian-system.bash"
# shellcheck source=tests/support/boards/lcdproc.bash
. "$top/tests/support/boards/lcdproc.bash"
# shellcheck source=tests/support/boards/rgb.bash
. "$top/tests/support/boards/rgb.bash"
# shellcheck source=tests/support/boards/udev.bash
. "$top/tests/support/boards/udev.bash"

files=$scratch/files
page=docs/lcdproc-keys.md
buttons_section="Buttons on a Raspberry Pi's pins"

make_files() {
	copy_debian_system_to "$files" dummy ledtrig-transient evdev gpio_keys
	copy_udev_to "$scratch/udev"
	cp "$scratch"/udev/lib/udev/rules.d/{60-input-id,60-persistent-input,80-drivers}.rules \
		"$files/lib/udev/rules.d"
	copy_lcdproc_to "$files"
	copy_rgb_drivers_to "$files"
	cp "$top/tests/support/boards/lcdd-controls-guest" "$files/lcdproc"

	page_block docs/lcdproc.md '3. Start LCDd' sh 1 >"$files/lcdproc/start"
	page_block $page "The keys of Adafruit's plate" sh 1 >"$files/lcdproc/plate-keys"
	page_block $page "$buttons_section" sh 1 >"$files/lcdproc/list-buttons"
	page_block $page "$buttons_section" text 1 >"$files/lcdproc/list-buttons.out"
	page_block $page "$buttons_section" sh 2 >"$files/lcdproc/buttons"
}

# add_button GPIO KEYCODE: add the device that the Raspberry Pi's overlay gpio-key makes.
add_button() {
	local node active_low=1

	printf -v node '/button@%x' "$1"
	fdtput -p -t s "$tree" "$node" compatible gpio-keys
	fdtput -p "$tree" "$node/key" gpios "$(fdtget "$tree" /buttons phandle)" "$1" $active_low
	fdtput "$tree" "$node/key" linux,code "$2"
}

make_tree() {
	local gpio keycode

	new_rgb_tree /plate
	dtoverlay st7066-plate
	dtoverlay st7066-plate,addr=0x21,i2c-path=/second-plate
	dtoverlay st7066-backpack,aip31068,rgb_addr=0x62,i2c-path=/grove
	fdtput -t s "$tree" /aliases lcd0 /lcd-plate@20
	fdtput -t s "$tree" /aliases lcd1 /lcd-plate@21
	fdtput -t s "$tree" /aliases lcd3 "/grove/$(fdtget -l "$tree" /grove | grep @3e)"

	lend /buttons gpio
	while read -r gpio keycode; do
		add_button "$gpio" "$keycode"
	done < <(page_block $page "$buttons_section" ini 1 |
		sed -nE 's/^dtoverlay=gpio-key,gpio=([0-9]+),keycode=([0-9]+)$/\1 \2/p')
}

make_files
make_tree
in_guest "program=/lcdproc/lcdd-controls-guest; $(cat "$top/tests/support/boards/boot-systemd")" \
	-f "$files" -t 600
