#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# These tests run the commands in the Buildroot package and in the Yocto recipes, with the
# variables that those builders would set. Neither builder is run itself.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"
# shellcheck source=tests/support/qemu/guest.sh
. "$top/tests/support/qemu/guest.sh"

need_packages cpp device-tree-compiler ncurses-bin
use_kernel 6.12
kernel=$kernel_dir/build/
# The kernel's headers come without the tool that this setting needs.
for_kernel=(ARCH="$arch" CROSS_COMPILE="$cross" CONFIG_DEBUG_INFO_BTF_MODULES=)
recipes=$top/packaging/yocto/recipes-kernel/st7066

# has_everything ROOT OVERLAY_FOLDER
has_everything() {
	local file

	for file in "$1"/usr/{bin/lcdctl,lib/lcdproc/st7066.so}; do
		"${cross}readelf" -h "$file" | grep AArch64
	done
	find "$1/lib/modules" -name 'st7066.ko*' | grep .
	ls "$1"/usr/{share/terminfo/s/st7066,lib/udev/rules.d/60-st7066.rules}
	for file in "$top"/dt-bindings/overlays/*.dtso; do
		ls "$2/$(basename "$file" .dtso).dtbo"
	done
	dtc -q -O dts "$2/BB-ST7066-00A0.dtbo" | grep 'display-width-chars = <0x18>'
	# An image must not name the folders in which it was built.
	fails grep -rlI "$scratch" "$1"
}

# The two kernel commands are those of Buildroot's package/pkg-kernel-module.mk.
buildroot_installs_everything() {
	local dir=$scratch/buildroot

	copy_checkout "$dir/source"
	# Buildroot's toolchains for the two boards lack the GPIO ioctls of Linux 5.10.
	install -D /dev/null "$dir/old-headers/linux/gpio.h"
	make -f "$top/packaging/buildroot/st7066/st7066.mk" -f - "$dir/source/stamp" \
		INSTALL=install BR2_PACKAGE_RPI_FIRMWARE=y \
		BR2_PACKAGE_ST7066_BB_PARAMS='"display_width=24"' \
		TARGET_DIR="$dir/target" STAGING_DIR="$dir/staging" BINARIES_DIR="$dir/images" \
		TARGET_CONFIGURE_OPTS="CC=${cross}gcc CPPFLAGS=-I$dir/old-headers CFLAGS=-O0" \
		KBUILD="make -C $kernel ${for_kernel[*]} INSTALL_MOD_PATH=$dir/target DEPMOD=true" <<'END'
%/stamp:
	$(ST7066_BUILD_CMDS)
	$(KBUILD) PWD=$(@D)/. M=$(@D)/. modules
	$(ST7066_INSTALL_STAGING_CMDS)
	$(ST7066_INSTALL_TARGET_CMDS)
	$(KBUILD) PWD=$(@D)/. M=$(@D)/. modules_install
	$(ST7066_INSTALL_IMAGES_CMDS)
END
	has_everything "$dir/target" "$dir/images/rpi-firmware/overlays"
	ls "$dir/staging/usr/include/st7066.h"
}

oe_runmake() {
	make "$@"
}

# run_task RECIPE TASK
run_task() {
	local body

	body=$(sed -n "/^$2() {\$/,/^}\$/ { /^ /p }" "$recipes/$1.bb")
	[ -n "$body" ]
	eval "$body"
}

# The two kernel commands are those of Yocto's module.bbclass. The recipes read the variables.
# shellcheck disable=SC2034
yocto_installs_everything() (
	B=$scratch/yocto/source D=$scratch/yocto/image DEPLOYDIR=$scratch/yocto/deploy
	prefix=/usr libdir=/usr/lib ST7066_BB_PARAMS=display_width=24
	module=(KERNEL_SRC="$kernel" O="$kernel" CC="${cross}gcc" "${for_kernel[@]}")

	copy_checkout "$scratch/yocto/checkout"
	mkdir "$B"
	cd "$B"
	sed -n 's|^ *file://\([^;]*\);.*|../checkout/\1|p' "$recipes/st7066.inc" | xargs mv -t .
	grep -F "file://LICENSE;md5=$(md5sum LICENSE | cut -d' ' -f1)" "$recipes/st7066.inc"

	oe_runmake "${module[@]}"
	run_task st7066 do_compile:append
	oe_runmake "${module[@]}" DEPMOD=echo MODLIB="$D/lib/modules/6.12" modules_install
	run_task st7066 do_deploy

	export CC="${cross}gcc -mbranch-protection=standard" CFLAGS=-O0 LDFLAGS=-Wl,--as-needed
	run_task st7066-tools do_compile
	run_task st7066-tools do_install
	has_everything "$D" "$DEPLOYDIR/st7066"
)

check "Buildroot's commands install the module, the tools and the overlays" \
	buildroot_installs_everything
check "Yocto's commands install the module, the tools and the overlays" yocto_installs_everything
finish
