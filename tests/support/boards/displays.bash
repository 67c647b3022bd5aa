# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# These functions test many display nodes in one boot of the guest. A test adds each node to
# $tree, the guest's devicetree, and says what to expect of it. check_displays then writes to
# each display in turn, and judges what the model shows. Source this file after guest.bash.
#
# The functions take these arguments:
#
#   NODE         the name of a node in $tree, without its "lcd-"
#   TEXT         the text that the model must show, with "|" between the rows
#   FACT         a phrase that the script report-displays must print about the node, such as
#                "lit" for a backlight that is on, or a part of the output of "lcdctl info"
#   LINE         what follows "dtoverlay=" in the Raspberry Pi's config.txt, or else
#                "BB_PARAMS=" and the parameters that a BeagleBone's overlay is built with
#   BOOT_OPTION  an option of tests/support/qemu/boot.sh

# These are the TEXT of a display of each height, after report-displays has written to it.
# shellcheck disable=SC2034
{
	one_row='0123456789abcdef'
	two_rows="$one_row|two"
	four_rows="$one_row|two|three|four"
}

# These overlay parameters wire a display to the pins of the simulated GPIO chip "direct".
model_pins=pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10

start_displays() {
	new_tree
	display_nodes=()
	display_tests=()
	display_expectations=()
}

# expect NODE TEST TEXT [FACT...]: record a test named TEST, for check_displays to run.
expect() {
	display_nodes+=("$1")
	display_tests+=("$2")
	display_expectations+=("$(printf '%s\n' "glass: $3" "${@:4}")")
}

# set_display_kind NODE KIND: KIND is a size and layout that the model knows, such as 16x1-tall.
set_display_kind() {
	fdtput -t s "$tree" "/lcd-$1" dut,glass "$2"
}

# connect_to_model NODE MODEL KIND: say which simulated display a new node is wired to.
# MODEL is the name of the simulated display's own node in board.dts, such as direct.
connect_to_model() {
	fdtput -t s "$tree" "/lcd-$1" dut,sim "$2"
	set_display_kind "$1" "$3"
}

# add_i2c_line NODE LINE TEXT [FACT...]: here NODE is a simulated I2C adapter, whose child
# node is a display. Replace that child with the one that LINE describes, and record a test
# that is named after LINE.
add_i2c_line() {
	lend_bus "/lcd-$1"
	if [[ $2 == BB_PARAMS=* ]]; then
		uboot_overlay BB-ST7066-I2C2-00A0 "${2#BB_PARAMS=}"
	else
		dtoverlay "$2"
	fi
	expect "$@"
}

# add_gpio_line KIND PARAMETERS TEXT [FACT...]: add a display on GPIO, as the LINE
# "st7066,PARAMETERS" would, and record a test that is named after that LINE.
add_gpio_line() {
	local node=line-$1

	dtoverlay "st7066,node_name=lcd-$node,$model_pins,$2"
	unmux "/lcd-$node"
	connect_to_model "$node" direct "$1"
	expect "$node" "st7066,$2" "${@:3}"
}

# report_displays [BOOT_OPTION...]: boot the guest, and run report-displays for all the nodes.
report_displays() {
	in_guest "set -- ${display_nodes[*]}
		$(cat "$top/tests/support/boards/report-displays")" "$@" | tee "$scratch/report"
}

# report_has NODE EXPECTATIONS: check the node's report against what "expect" recorded. The
# TEXT must match a whole line of the report, and each FACT must match whole words.
report_has() {
	local fact

	sed -n "s/^$1: //p" "$scratch/report" | tee "$scratch/facts"
	grep -qxF "$(head -n 1 <<<"$2")" "$scratch/facts"
	while read -r fact; do
		grep -qwF "$fact" "$scratch/facts"
	done <<<"$2"
}

# check_displays TITLE [BOOT_OPTION...]: boot once, and report the result of each recorded test.
check_displays() {
	local i

	check "$1: the guest runs with all the nodes" report_displays "${@:2}"
	for i in "${!display_nodes[@]}"; do
		check "$1: ${display_tests[i]}" \
			report_has "${display_nodes[i]}" "${display_expectations[i]}"
	done
}
