# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# These functions apply the boards' overlays to $tree, a copy of the devicetree of the guest,
# and boot the guest with it. The overlays refer to labels of a real board, such as gpio and
# i2c1, so a test first "lends" those labels: it makes them refer to simulated chips of
# tests/support/qemu/board.dts. Source this file after tap.bash.

# shellcheck source=tests/support/boards/trees.bash
. "$top/tests/support/boards/trees.bash"

tree=$scratch/board.dtb
guest_kernel=6.12

# lend PATH LABEL...: make the labels refer to the node at PATH.
lend() {
	local label highest

	# An overlay can refer only to a node that has a phandle.
	if ! fdtget "$tree" "$1" phandle >/dev/null 2>&1; then
		highest=$(dtc -q -O dts "$tree" | sed -n 's/^\s*phandle = <\(.*\)>;/\1/p' |
			xargs printf '%d\n' | sort -n | tail -n 1)
		fdtput "$tree" "$1" phandle $((highest + 1))
	fi
	for label in "${@:2}"; do
		fdtput -t s "$tree" /__symbols__ "$label" "$1"
	done
}

# Start with a fresh tree, in which the simulated GPIO chip "direct" stands for the GPIO
# chips of the Raspberry Pi (gpio) and the BeagleBone (gpio0 to gpio3). The BeagleBone's pin
# settings go to another simulated GPIO chip, "second", where they have no effect.
new_tree() {
	cp "$out/$guest_kernel/board.dtb" "$tree"
	lend /direct gpio gpio{0,1,2,3}
	lend /second am33xx_pinmux ocp
}

# lend_bus PATH: remove the device from the I2C adapter at PATH, and make that adapter
# the bus on the pin header of the Raspberry Pi (i2c1) and of the BeagleBone (i2c2).
lend_bus() {
	fdtput -r "$tree" "$1/$(fdtget -l "$tree" "$1")"
	lend "$1" i2c1 i2c2
}

# dtoverlay OVERLAY[,PARAMETER...]: apply a line of the Raspberry Pi's config.txt.
dtoverlay() {
	local words

	IFS=, read -ra words <<<"$1"
	pi_merge "$tree" "$tree" "${words[@]}"
}

# uboot_overlay OVERLAY BB_PARAMS: build a BeagleBone overlay with the parameters, and apply it.
uboot_overlay() {
	make -s -C "$overlay_source" BUILD="$overlays" BB_PARAMS="$2" "$overlays/$1.dtbo"
	fdtoverlay -i "$tree" -o "$tree" "$overlays/$1.dtbo"
}

# unmux PATH: remove a node's pin settings, because the guest has no pin controller.
unmux() {
	fdtput -d "$tree" "$1" pinctrl-names pinctrl-0
}

# in_guest COMMAND [BOOT_OPTION...]: boot with $tree, and run a shell command.
in_guest() {
	"$top/tests/support/qemu/boot.sh" -d "$tree" "${@:2}" "$guest_kernel" test "set -e; $1"
}
