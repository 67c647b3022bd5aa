#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# This test follows docs/getting-started.md from step 6 to its end, with each command as
# the page prints it. install.sh follows steps 3 to 5. The guest boots twice, and the second
# boot has the overlay that the first one put in config.txt.
# The guest's part is tests/support/boards/getting-started-guest.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"
# shellcheck source=tests/support/manual.bash
. "$top/tests/support/manual.bash"
# shellcheck source=tests/support/boards/guest.bash
. "$top/tests/support/boards/guest.bash"
# shellcheck source=tests/support/boards/debian-system.bash
. "$top/tests/support/boards/debian-system.bash"

guide=docs/getting-started.md
files=$scratch/files
console=$scratch/console
# This simulated I2C adapter of board.dts has a 16x2 display with a backpack at 0x27.
adapter=/lcd-16x2-pcf8574

make_guest_files() {
	copy_debian_system_to "$files" i2c-dev
	install -t "$files/usr/bin" "$top/tests/support/boards/getting-started-guest"
	mkdir -p "$files"/{page,boot/firmware}
	printf '%s\n' root:x:0:0::/:/bin/sh pi:x:1000:1000::/tmp:/bin/sh >"$files/etc/passwd"
	printf '%s\n' root:x:0: video:x:44: pi:x:1000: >"$files/etc/group"
	printf '%s\n' '[cm5]' 'dtoverlay=dwc2' >"$files/boot/firmware/config.txt"

	guide_block 6 sh 1 >"$files/page/turn-bus-on"
	guide_block 6 sh 2 >"$files/page/find-address"
	guide_block 7 sh 1 >"$files/page/edit-settings"
	guide_block 7 ini 1 >"$files/page/new-settings"
	guide_block 8 sh 1 >"$files/page/join-group"
	guide_block 9 sh 2 >"$files/page/list-device"
	guide_block 10 sh 1 >"$files/page/write-hello"
	page_block $guide 'If it does not work' sh 1 >"$files/page/doctor"
	page_block $guide 'What to try next' sh 1 >"$files/page/try-next"
}

# result NAME: print the lines that the guest has labelled with that name.
result() {
	sed -n "s/ *$//; s/^$1: //p" "$console" | grep .
}

result_is() {
	[ "$(result "$1")" = "$2" ]
}

first_boot() {
	in_guest 'getting-started-guest before-restart' -f "$files" | tee "$console"
}

finds_the_address() {
	result i2cdetect | diff <(guide_block 6 text 1) -
}

# The guest has no disk, so this carries over what the first boot changed. It also does what
# the Pi's firmware does with the overlays below [all].
second_boot() {
	local line

	result group >"$files/etc/group"
	line=$(result config.txt | sed -n '/^\[all\]$/,$s/^dtoverlay=//p')
	dtoverlay "$line"
	in_guest 'getting-started-guest after-restart' -f "$files" | tee "$console"
}

# The page says that the numbers and the date differ, so this compares the other words.
lists_the_device() {
	local fields='1-5,10'

	result ls | tr -s ' ' | cut -d ' ' -f $fields |
		diff <(guide_block 9 text 1 | cut -d ' ' -f $fields) -
}

make_guest_files
new_tree
lend_bus $adapter
fdtput -p -t s "$tree" /aliases i2c1 $adapter

check "steps 6 to 8 run, and only i2cdetect prints anything" first_boot
check "i2cdetect prints the table on the page" finds_the_address
check "the steps after the restart run as an ordinary user" second_boot
check "ls lists the device as on the page" lists_the_device
check "the display shows Hello" result_is hello 'Hello|'
# The ROM's code for the degree sign is also a Japanese mark, and the model names it so.
check "the display shows the text of the last example" result_is next 'Kitchen|21.5ﾟC'
finish
