#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: image.sh KERNEL demo|test
#
# This script builds the modules and programs for one of the kernels of kernel.sh, and
# packs them into an image (an initramfs) for boot.sh. The image and its devicetree go in
# build/KERNEL/. The demo's image leaves out the tests and everything else that needs the
# kernel's source, so that the first demo starts sooner.

# shellcheck source=tests/support/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/support/qemu/debian.sh
. "$top/tests/support/qemu/debian.sh"
# shellcheck source=tests/support/qemu/guest.sh
. "$top/tests/support/qemu/guest.sh"

kind=${2:?usage: image.sh KERNEL demo|test}

need_packages make xz-utils gcc libc6-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross \
	qemu-system-arm device-tree-compiler cpio ncurses-bin
use_kernel "$1"
root=$guest_dir/$kind-root
# This file has the time at which the last successful build began.
stamp=$guest_dir/$kind.stamp

# Folders are checked as well as files, so that a deleted file counts as a change.
is_up_to_date() {
	local changed

	[ -e "$stamp" ] && [ -e "$guest_dir/$kind.cpio" ] && [ -d "$root" ] || return 1
	changed=$(find "$top"/{Kbuild,Makefile,VERSION,driver,tests,userspace} \
		"$kernel_dir/.done" -cnewer "$stamp" -print -quit) || return 1
	[ -z "$changed" ]
}

add_our_modules() {
	link_sources "$guest_dir/driver" "$top" Kbuild VERSION driver
	link_sources "$guest_dir/sim" "$top/tests/support/model" .
	quietly build_module "$guest_dir/driver" W=1 KCFLAGS=-Werror
	quietly build_module "$guest_dir/sim" W=1 KCFLAGS=-Werror
	cp "$guest_dir/driver/st7066.ko" "$guest_dir/sim/lcdsim.ko" "$root/modules"
}

# add_kernel_modules NAME...: add those of the kernel's own modules that are not built in.
add_kernel_modules() {
	local name module

	for name; do
		module=$(find "$kernel_dir/modules/" -name "$name.ko" -o -name "$name.ko.xz")
		[ -z "$module" ] || xz -dcf "$module" >"$root/modules/$name.ko"
	done
}

# Debian's kernels have neither gpio-pcf857x nor the in-tree LCD driver, hd44780, so build
# them from the source. The tests on 6.1 need only gpio-pcf857x. The kernels also lack the
# drivers for the MCP23017 expander and the PCA9633 LED chip, which only the tests on 6.12 use.
add_modules_from_source() {
	local dir=$guest_dir/from-source source=source files=(drivers/gpio/gpio-pcf857x.c) from

	[ "$kernel" != 6.1 ] || source='source-6.1'
	[ "$kernel" = 6.1 ] || files+=(drivers/auxdisplay/{charlcd.{c,h},hd44780{.c,_common.{c,h}}})
	if [ "$kernel" = 6.12 ]; then
		files+=(drivers/pinctrl/pinctrl-mcp23s08{.{c,h},_i2c.c} drivers/leds/leds-pca963x.c)
	fi
	from=$("$top/tests/support/qemu/kernel.sh" "$source")

	mkdir -p "$dir"
	cp -p "${files[@]/#/$from/}" "$dir"
	printf '%s\n' "${files[@]##*/}" | sed -n 's/\(.*\)\.c$/obj-m += \1.o/p' >"$dir/Kbuild"
	quietly build_module "$dir"
	cp "$dir"/*.ko "$root/modules"
}

# add_programs CROSS DIR TARGET: build tests/Makefile's TARGET with the compiler prefix CROSS,
# and install it in DIR.
add_programs() {
	local programs=$out/${1}programs

	mkdir -p "$2"
	(
		# The images of several kernels are made at once, from the same programs.
		flock 9
		quietly make -s -C "$top/tests" -j"$(nproc)" OUT="$programs" \
			CROSS_COMPILE="$1" KERNEL_SOURCE="$cache/kernels/source" "$3"
		cp -R "$programs/$3/." "$2"
	) 9>"$out/${1}lock"
}

fill_busybox() {
	debian_unpack "$1" bookworm "$debian_arch" busybox-static
}

fill_bash() {
	debian_unpack "$1" bookworm "$debian_arch" bash-static
}

# Add the simulated hardware in board.dts to the devicetree of QEMU's own machine.
build_devicetree() {
	local base=$guest_dir/virt.dtb

	quietly "${qemu[@]}" -M "dumpdtb=$base"
	{
		dtc -q -I dtb -O dts "$base"
		cpp -P -undef -x assembler-with-cpp "$top/tests/support/qemu/board.dts"
	} | dtc -q -@ -o "$guest_dir/board.dtb"
}

if is_up_to_date; then
	exit 0
fi

say "Building the driver and the $kind image for kernel $kernel"
rm -rf "$root" "$stamp"
mkdir -p "$root"/{bin,dev,modules,proc,sys,tmp}
touch "$stamp.new"
cached "$cache/busybox-$debian_arch" 1 fill_busybox
cp "$cache/busybox-$debian_arch/bin/busybox" "$root/bin"
cp "$top/tests/support/qemu/init" "$root"
add_our_modules
add_kernel_modules fixed i2c-dev ledtrig-timer ledtrig-transient gpio-pcf857x
[ "$arch" != arm ] || need_packages libc6-dev-armhf-cross
add_programs "$cross" "$root/usr" tools

if [ "$kind" = test ]; then
	# Fetch the kernel's source, which has the kselftest harness that the tests include.
	"$top/tests/support/qemu/kernel.sh" source >/dev/null
	[ -e "$root/modules/gpio-pcf857x.ko" ] || add_modules_from_source
	cached "$cache/bash-$debian_arch" 1 fill_bash
	cp "$cache/bash-$debian_arch/bin/bash-static" "$root/bin/bash"
	add_programs "$cross" "$root/tests" guest
	dtc -q -@ -o "$root/tests/overlay.dtbo" "$top/tests/support/qemu/overlay.dts"
fi

build_devicetree
"${cross}strip" --strip-debug "$root"/modules/{st7066,lcdsim}.ko
(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$guest_dir/$kind.cpio"
mv "$stamp.new" "$stamp"
