#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: rgb.sh [KERNEL]
#
# Follows docs/rgb.md as it is printed. The guest has simulated chips, the kernel's own drivers
# for them, and Debian's udev and gpioget. The guest's part is tests/support/boards/rgb-guest.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"
# shellcheck source=tests/support/manual.bash
. "$top/tests/support/manual.bash"
# shellcheck source=tests/support/boards/rgb.bash
. "$top/tests/support/boards/rgb.bash"
# shellcheck source=tests/support/boards/udev.bash
. "$top/tests/support/boards/udev.bash"

guest_kernel=${1:-6.12}
guest_files=$scratch/guest-files
guest_log=$scratch/guest.log

plate_section="Adafruit's LCD plate"
plate_colour_section="Setting the plate's colour"
keys_section='Reading the keys'
grove_section='Grove and Waveshare RGB displays'
grove_colour_section="Setting the display's colour"
switch_section='Turning the backlight off and on'

white='255 255 255'
yellow='255 255 0'
dark='0 0 0'
colour_after_unplugging=$yellow
# After a failed transfer, the newest kernel reads the LEDs' levels back from the expander.
[ "$guest_kernel" = 6.12 ] || colour_after_unplugging=$white

# block HEADING LANGUAGE NUMBER
block() {
	page_block docs/rgb.md "$@"
}

# download_programs FOLDER SUITE PACKAGE...
download_programs() {
	debian_unpack "$1" "$2" arm64 "${@:3}"
	rm -rf "${1:?}/usr/share" "$1"/usr/lib/*/gconv
}

# add_gpioget VERSION SUITE LIBRARY: add that Debian release's gpioget as /gpiod-VERSION/gpioget.
# Each release needs its own C library, so a script starts the program through that one.
add_gpioget() {
	local folder=/gpiod-$1 libraries loader

	cached "$cache/gpiod-$2-arm64" 1 download_programs "$2" gpiod "$3" libc6
	cp -R "$cache/gpiod-$2-arm64" "$guest_files$folder"
	loader=$(cd "$guest_files" && find ".$folder" -type f -name 'ld-linux-*')
	libraries=$(dirname "${loader#.}"):$folder/usr/lib/aarch64-linux-gnu
	install /dev/stdin "$guest_files$folder/gpioget" <<-EOF
		#!/bin/sh
		exec ${loader#.} --library-path $libraries $folder/usr/bin/gpioget "\$@"
	EOF
}

add_page_commands() {
	local page=$guest_files/page

	mkdir "$page"
	block "$plate_section" sh 1 >"$page/plate-hello"
	block "$plate_colour_section" sh 1 >"$page/plate-list"
	block "$plate_colour_section" sh 2 >"$page/plate-colour"
	block "$keys_section" sh 2 >"$page/keys-1"
	block "$keys_section" sh 3 >"$page/keys-2"
	block "$grove_section" sh 1 >"$page/grove-hello"
	block "$grove_colour_section" sh 1 >"$page/grove-list"
	block "$grove_colour_section" sh 2 >"$page/grove-colour"
	block "$switch_section" sh 1 >"$page/off"
	block "$switch_section" sh 2 >"$page/on"
}

make_guest_files() {
	copy_udev_to "$guest_files"
	# The udev rule runs find.
	cached "$cache/findutils-arm64" 1 download_programs bookworm findutils
	install -D -t "$guest_files/usr/bin" "$cache/findutils-arm64/usr/bin/find" \
		"$top/tests/support/boards/rgb-guest"
	install -D -m 644 -t "$guest_files/etc/udev/rules.d" "$top/userspace/udev/60-st7066.rules"
	add_gpioget 1 bookworm libgpiod2
	add_gpioget 2 trixie libgpiod3
	copy_rgb_drivers_to "$guest_files"
	add_page_commands
}

# page_line HEADING NUMBER: print an overlay line of the page, without its "dtoverlay=".
page_line() {
	block "$1" ini "$2" | sed -n 's/^dtoverlay=//p'
}

boot_guest() {
	in_guest "rgb-guest $1" -f "$guest_files" -t 300 | tee "$guest_log"
}

boot_plate() {
	new_rgb_tree /plate
	dtoverlay "$(page_line "$plate_section" 1)"
	boot_guest plate
}

boot_grove() {
	new_rgb_tree /grove
	dtoverlay "$(page_line "$grove_section" 1)"
	boot_guest grove
}

boot_together() {
	new_rgb_tree /plate
	dtoverlay st7066-plate
	dtoverlay st7066-plate,addr=0x21,i2c-path=/second-plate
	dtoverlay "$(page_line "$grove_section" 1),i2c-path=/grove"
	dtoverlay "$(page_line "$grove_section" 1),i2c-path=/second-grove"
	dtoverlay "$(page_line "$grove_section" 2),i2c-path=/waveshare"
	dtoverlay st7066-backpack,addr=0x27,i2c-path=/grove
	fdtput -t s "$tree" /st7066-backlight-other status okay
	# These two lines are mistakes: no plate has this address, and the Grove lacks rgb_addr.
	dtoverlay st7066-plate,addr=0x27
	dtoverlay st7066-backpack,aip31068,i2c-path=/third-grove
	boot_guest together
}

# reported WHAT: print the lines that the guest reported under that name.
reported() {
	sed -n "s|^$1: ||p" "$guest_log"
}

# guest_reported WHAT VALUE [WHAT VALUE]...: each value must be all that was reported.
guest_reported() {
	while [ $# != 0 ]; do
		echo "$1"
		reported "$1" | diff <(echo "$2") -
		shift 2
	done
}

# report_mentions WHAT PHRASE...
report_mentions() {
	local phrase

	reported "$1" | tee "$scratch/report"
	for phrase in "${@:2}"; do
		grep -qF -- "$phrase" "$scratch/report"
	done
}

# report_lists_leds WHAT HEADING: the report has the brightness file of each LED that the
# section lists, and no other.
report_lists_leds() {
	reported "$1" | grep -o '/sys/class/leds/.*' |
		diff <(block "$2" text 1 | sed 's|$|/brightness|') -
}

other_user_is_refused() {
	report_mentions 'other user' 'Permission denied'
	guest_reported 'colour after the other user' "$white"
}

# doctor_explains HEADING
doctor_explains() {
	report_lists_leds doctor "$1"
	fails report_mentions doctor 'exit status'
}

# check_page NAME HEADING COLOUR DIMMED: check what follow_page reported. HEADING is that of the
# section about the colour, and COLOUR is what its commands must give. DIMMED is the colour at
# level 100.
check_page() {
	check "$1: the backlight is white after boot" guest_reported 'colour after boot' "$white"
	check "$1: the display shows text" guest_reported text 'Hello|' 'text at the end' 'Hello|'
	check "$1: the LEDs have the names on the page" guest_reported list "$(block "$2" text 1)"
	check "$1: a member of video sets the colour" guest_reported 'chosen colour' "$3"
	check "$1: a member of video turns the backlight off and on" \
		guest_reported 'colour when off' "$dark" 'colour when on' "$white"
	check "$1: another user cannot set the colour" other_user_is_refused
	check "$1: lcdctl backlight gives its level to all three LEDs" \
		guest_reported 'colour at level 100' "$4"
	check "$1: lcdctl doctor succeeds, and says where the LEDs are" doctor_explains "$2"
}

# reads_each_key VERSION
reads_each_key() {
	report_mentions "gpioget $1" "(libgpiod) v$1."
	guest_reported "gpioget $1, none" '0 0 0 0 0' "gpioget $1, select" '1 0 0 0 0' \
		"gpioget $1, right" '0 1 0 0 0' "gpioget $1, down" '0 0 1 0 0' \
		"gpioget $1, up" "$(block "$keys_section" text 1)" "gpioget $1, left" '0 0 0 0 1'
}

unplugged_plate_is_reported() {
	report_mentions 'print while unplugged' /dev/lcd0 'exit status 1'
	guest_reported 'status while unplugged' no-answer
	report_mentions 'doctor while unplugged' PROBLEM 'exit status 1'
}

# docs/repair.md promises at most 20 attempts in a minute.
driver_backs_off() {
	reported 'transfers in a minute'
	[ "$(reported 'transfers in a minute')" -gt 0 ]
	[ "$(reported 'transfers in a minute')" -le 20 ]
}

each_display_has_its_text() {
	local model

	for model in plate second-plate grove second-grove waveshare; do
		guest_reported "text of $model" "$model|"
	done
}

backlights_go_dark_in_turn() {
	guest_reported 'colours after boot' "$white,$white,$white,$white,$white" \
		'colours after plate' "$dark,$white,$white,$white,$white" \
		'colours after second-plate' "$dark,$dark,$white,$white,$white" \
		'colours after grove' "$dark,$dark,$dark,$white,$white" \
		'colours after second-grove' "$dark,$dark,$dark,$dark,$white" \
		'colours after waveshare' "$dark,$dark,$dark,$dark,$dark"
}

# leds_have PERMISSIONS LED...
leds_have() {
	local led

	for led in "${@:2}"; do
		guest_reported "$led" "$1"
	done
}

grove_needs_rgb_addr() {
	guest_reported 'colour without rgb_addr' "$dark"
	report_mentions 'doctor without rgb_addr' rgb_addr=0x62 rgb_addr=0x60
}

make_guest_files

check "plate: the guest runs the page's commands" boot_plate
check "plate: lcdctl doctor says so while the expander's driver is not loaded" \
	report_mentions 'doctor without the driver' 'modprobe pinctrl-mcp23s08_i2c'
check_page plate "$plate_colour_section" "$yellow" "$white"
check "plate: version 1 of gpioget reads each key" reads_each_key 1
check "plate: version 2 of gpioget reads each key" reads_each_key 2
check "plate: R/W is held low" guest_reported R/W 'low, and has risen 0 times'
check "plate: a backlight that was off is white after a restart" \
	guest_reported 'colour after a restart' "$white" 'text after a restart' 'Restarted|'
check "plate: while it is unplugged, lcdctl and the status say so" unplugged_plate_is_reported
check "plate: while it is unplugged, the driver seldom tries to reach it" driver_backs_off
check "plate: its text and colour return when it is plugged in" guest_reported \
	'status after plugging in' ok 'text after plugging in' 'Unplugged|' \
	'colour after plugging in' "$colour_after_unplugging"
check "plate: the same holds if it is unplugged while nothing writes to it" guest_reported \
	'status while idle' no-answer 'text after idling' 'Unplugged|' \
	'colour after idling' "$colour_after_unplugging"
check "plate: the refresh restores its text and colour after a dip in the supply" \
	guest_reported 'text after a dip' 'Dipped|' 'colour after a dip' "$yellow"
check "plate: after a loss of power its keys need a restart, as the page says" guest_reported \
	'keys after a loss of power' '1 1 1 1 1' 'keys after recovering' '0 0 0 0 0'

check "Grove: the guest runs the page's commands" boot_grove
check_page Grove "$grove_colour_section" '255 100 0' '100 100 100'

check "the guest runs with several plates, Groves and a Waveshare" boot_together
check "each display shows its own text" each_display_has_its_text
check "each backlight starts white, and lcdctl switches only its LEDs" backlights_go_dark_in_turn
check "lcdctl leaves a Grove's LEDs alone for a backpack on the same bus" \
	guest_reported 'colour beside a backpack' "$white"
check "each backlight has names of its own, and is open to video" \
	leds_have '664 video' {red,green,blue}:lcd-backlight-{32,33,96,98,98_1}
check "other LEDs stay closed, even those with similar names" \
	leds_have '644 root' red:lcd-backlight-34 st7066-backlight lcd9::backlight green:status
check "lcdctl finds no LEDs for a display without a backlight" \
	report_mentions 'no backlight' 'does not control the backlight' 'exit status 1'
check "a Grove without rgb_addr is dark, and lcdctl doctor says what to add" grove_needs_rgb_addr
check "lcdctl doctor explains a plate with the wrong addr" \
	report_mentions 'doctor with a wrong addr' 'no plate was found' 'address 0x27' 'addr parameter'
finish
