#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# This test builds the lcdctl, examples and overlays of each release, unchanged, and
# runs them with today's module on the simulated display. It also checks that today's
# overlays give the same devicetree as those of 1.1.0 and 1.2.0.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"
# shellcheck source=tests/support/boards/guest.bash
. "$top/tests/support/boards/guest.bash"
# shellcheck source=tests/support/boards/displays.bash
. "$top/tests/support/boards/displays.bash"
# shellcheck source=tests/support/boards/merged.bash
. "$top/tests/support/boards/merged.bash"
# shellcheck source=tests/support/boards/rgb.bash
. "$top/tests/support/boards/rgb.bash"
# shellcheck source=tests/support/boards/released.bash
. "$top/tests/support/boards/released.bash"
# shellcheck source=tests/support/boards/released-lines.bash
. "$top/tests/support/boards/released-lines.bash"

need_packages python3
todays_overlays=$overlays
overlay_source=$released
overlays=$released/build
guest_files=$scratch/guest-files

# Build the release in $released, and put its programs in $guest_files.
build_release() {
	quietly make -C "$released" tools overlays CROSS_COMPILE=aarch64-linux-gnu- CFLAGS=-O0 \
		LDFLAGS='-static -s'
	rm -rf "$guest_files"
	install -Dt "$guest_files/released" "$released/build/lcdctl" "$released"/build/examples/*
	install -Dt "$guest_files/usr/bin" "$released/build/lcdctl"
}

# The guest has no Python, so countdown.py writes to a file here, which the guest replays.
add_example_scripts() {
	local examples=$released/userspace/examples output=$guest_files/released/countdown.out

	install -t "$guest_files/released" "$examples/lcd-status"
	: >"$output"
	sed "s|/dev/lcd0|$output|" "$examples/countdown.py" | python3
}

# Merge the overlays with their default pins, which released-headers.dtso leads to the model.
build_tree_with_default_pins() {
	cpp -P -undef -x assembler-with-cpp "$top/tests/support/boards/released-headers.dtso" |
		dtc -q -@ -o "$scratch/headers.dtbo"
	fdtoverlay -i "$out/6.12/board.dtb" -o "$tree" "$scratch/headers.dtbo" \
		"$overlays/BB-ST7066-00A0.dtbo"
	lend_bus /backpack
	dtoverlay st7066,node_name=lcd-pi,pin_bl=12
	dtoverlay st7066,node_name=lcd-wide,display_width=40,display_height=4,pin_rw=18,pin_en2=22
	dtoverlay st7066-i2c,display_width=20,display_height=4
}

# run_programs VERSION: the nexus nodes have no driver, so fw_devlink would wait for ever.
run_programs() {
	in_guest "sh /released/steps $1" -f "$guest_files" -k fw_devlink=off -t 600 |
		tee "$scratch/steps"
	grep -q '^passed: ' "$scratch/steps"
}

# step_passed NAME
step_passed() {
	grep -F "$1" "$scratch/steps"
	grep -qxF "passed: $1" "$scratch/steps"
}

# check_programs VERSION
check_programs() {
	local steps step

	build_tree_with_default_pins
	cp "$top/tests/support/boards/released-guest" "$guest_files/released/steps"
	check "$1: the guest runs the programs" run_programs "$1"
	mapfile -t steps < <(sed -nE 's/^(passed|failed): //p' "$scratch/steps")
	for step in "${steps[@]}"; do
		check "$1: $step" step_passed "$step"
	done
}

# Each property of the release's binding must be in a file that overlay-lines.sh tests.
stored_nodes_are_complete() {
	local property

	sed -n '/^properties:/,/^required:/s/^  \([a-z].*\):$/\1/p' \
		"$released/dt-bindings/sitronix,st7066.yaml" | grep . >"$scratch/binding"
	while read -r property; do
		echo "$property"
		grep -qE "^\s+$property( =|;)" "$top"/tests/support/boards/released-*.*.*.dtso
	done <"$scratch/binding"
}

# same_pi_tree OVERLAY [PARAMETER...]: compare the names and properties of all nodes.
same_pi_tree() {
	echo "$*"
	pi_merge "$merged" "$pi4" "$@"
	describe_tree >"$scratch/released-tree"
	overlays=$todays_overlays pi_merge "$merged" "$pi4" "$@"
	describe_tree | diff "$scratch/released-tree" -
}

# sample_value PARAMETER: print a value that the parameter takes, and that is not its default.
sample_value() {
	case $1 in
	addr) echo 0x21 ;;
	rgb_addr) echo 0x62 ;;
	character_rom) echo 0B ;;
	i2c-path) fdtget "$pi4" /__symbols__ i2c3 ;;
	node_name) echo second ;;
	pwm_bl) echo 13 ;;
	adafruit | mjkdz | aip31068 | bl_active_low | split_row | font_5x11 | read_safe) echo on ;;
	*) echo 9 ;;
	esac
}

# same_pi_parameters OVERLAY: try no parameter, each one alone, and all of them together.
same_pi_parameters() {
	local names name parameter all=()

	same_pi_tree "$1"
	names=$(fdtget -p "$overlays/$1.dtbo" /__overrides__)
	for name in $names; do
		parameter=$name=$(sample_value "$name")
		same_pi_tree "$1" "$parameter"
		all+=("$parameter")
	done
	same_pi_tree "$1" "${all[@]}"
}

same_backpack_kinds() {
	local kind

	for kind in adafruit mjkdz aip31068; do
		same_pi_tree st7066-backpack $kind addr=0x21 pwm_bl
		same_pi_tree st7066-backpack pin_rs=3 pin_en2=1 pin_d5=2 $kind bl_active_low=off
	done
}

# same_bone_overlay OVERLAY BB_PARAMS
same_bone_overlay() {
	make -s -C "$released" BUILD="$overlays" BB_PARAMS="$2" "$overlays/$1.dtbo"
	make -s -C "$top" BUILD="$todays_overlays" BB_PARAMS="$2" "$todays_overlays/$1.dtbo"
	diff <(dtc -q -s -O dts "$overlays/$1.dtbo") <(dtc -q -s -O dts "$todays_overlays/$1.dtbo")
}

# check_same_trees VERSION: between them, the BeagleBone's lines below use every parameter.
check_same_trees() {
	local overlay parameters

	for overlay in "$released"/dt-bindings/overlays/st7066*.dtso; do
		overlay=$(basename "$overlay" .dtso)
		check "$1: each parameter of $overlay gives the same tree today" \
			same_pi_parameters "$overlay"
	done
	check "$1: each kind of backpack with other parameters gives the same tree today" \
		same_backpack_kinds

	while read -r overlay parameters; do
		check "$1: $overlay with '$parameters' is the same today" \
			same_bone_overlay "$overlay" "$parameters"
	done <<-EOF
		BB-ST7066-00A0
		BB-ST7066-00A0 pin_d0=P8_07,pin_d1=P8_08,pin_d2=P8_10,pin_d3=P8_09,pin_en2=P8_26
		BB-ST7066-00A0 pin_d4=P9_11,pin_d5=P9_12,pin_d6=P9_13,pin_d7=P9_15,pin_rs=P9_17
		BB-ST7066-00A0 pin_en=P9_18,pin_rw=P8_18,pin_bl=P9_14,pwm_bl=P9_16,bl_active_low
		BB-ST7066-00A0 display_width=20,display_height=4,internal_buffer_width=24,read_safe
		BB-ST7066-00A0 split_row,font_5x11,character_rom=A02,node_name=auxdisplay
		BB-ST7066-I2C2-00A0
		BB-ST7066-I2C2-00A0 addr=0x21,adafruit,min_oscillator_hz=120000,settle_ns=3000
		BB-ST7066-I2C2-00A0 mjkdz,pwm_bl
		BB-ST7066-I2C2-00A0 aip31068
		BB-ST7066-I2C2-00A0 pin_rs=1,pin_rw=0,pin_en=3,pin_bl=2,pin_d4=5,pin_d5=4
		BB-ST7066-I2C2-00A0 pin_en2=1,pin_d6=7,pin_d7=6
	EOF
}

colour_displays_work() {
	new_rgb_tree /plate
	dtoverlay st7066-plate
	dtoverlay st7066-backpack,aip31068,rgb_addr=0x62,i2c-path=/grove
	dtoverlay st7066-backpack,aip31068,rgb_addr=0x60,i2c-path=/waveshare
	copy_rgb_drivers_to "$guest_files"
	# shellcheck disable=SC2016
	in_guest 'rgb-set-up
		modprobe -a pinctrl-mcp23s08_i2c leds-pca963x
		until [ $(ls -d /dev/lcd? /sys/class/leds/blue:* | wc -l) = 6 ]; do sleep 1; done
		for device in /dev/lcd?; do lcdctl -d $device print Hello; done
		for led in /sys/class/leds/blue:lcd-backlight-*; do echo 0 >$led/brightness; done
		sleep 1
		for model in plate grove waveshare; do
			echo "$model: $(panel text $model) $(panel colour $model)"
		done' -f "$guest_files" -t 300 | tee "$scratch/colours"
	[ "$(grep -c ': Hello| 255 255 0$' "$scratch/colours")" = 3 ]
}

if unpack_released "the programs and overlays of 1.0.0" 1.0.0; then
	build_release
	check_programs 1.0.0

	start_displays
	add_lines_of_1_0
	check_displays 1.0.0 -f "$guest_files"
	check "1.0.0: the stored nodes have every property" stored_nodes_are_complete
fi

for release in 1.1.0 1.2.0; do
	unpack_released "the programs and overlays of $release" $release || continue
	build_release
	add_example_scripts
	check_programs $release

	start_displays
	add_lines_of_1_0
	add_lines_of_1_1
	check_displays $release -f "$guest_files"
	check "$release: the stored nodes have every property" stored_nodes_are_complete
	check_same_trees $release
	[ $release = 1.1.0 ] ||
		check "$release: the plate's overlay and rgb_addr give text and colour" \
			colour_displays_work
done
finish
