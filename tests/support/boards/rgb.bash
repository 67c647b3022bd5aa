# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Gives the guest plates and displays with colour backlights, and the kernel's own drivers for
# their chips. Source it after tap.bash.

# shellcheck source=tests/support/boards/guest.bash
. "$top/tests/support/boards/guest.bash"

need_packages kmod

# copy_rgb_drivers_to FOLDER: put the drivers where udev looks for them. The guest must run
# rgb-set-up before it starts udev.
copy_rgb_drivers_to() {
	local kernel=$cache/kernels/$guest_kernel image=$out/$guest_kernel/test-root/modules
	local release modules name module

	release=$(cut -d '"' -f 2 "$kernel/build/include/generated/utsrelease.h")
	modules=$1/lib/modules/$release
	mkdir -p "$modules"
	for name in pinctrl-mcp23s08{,_i2c} regmap-i2c leds-{gpio,pca963x} led-class-multicolor \
		ledtrig-default-on; do
		# The image has those that a stock kernel lacks. One with no file is built in.
		module=$(find "$image" "$kernel/modules/" -name "$name.ko" -o -name "$name.ko.xz")
		[ -z "$module" ] || xz -dcf "$module" >"$modules/$name.ko"
	done
	quietly depmod -b "$1" "$release"
	install -D -t "$1/usr/bin" "$top/tests/support/boards/rgb-set-up"
}

# new_rgb_tree BUS: start with the simulated hardware alone, and make BUS the header's I2C bus.
new_rgb_tree() {
	new_tree
	cpp -P -undef -x assembler-with-cpp "$top/tests/support/boards/rgb-hardware.dtso" |
		dtc -q -@ -o "$scratch/hardware.dtbo"
	fdtoverlay -i "$tree" -o "$tree" "$scratch/hardware.dtbo"
	# board.dts has its own nodes for the plate, which the benchmark uses.
	fdtput -r "$tree" /plate/gpio@20 /lcd-16x2-plate{,-hd44780}
	lend "$1" i2c1
}
