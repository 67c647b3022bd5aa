# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Builds our overlays, and finds the kernel's devicetrees for the Raspberry Pi 3 and 4. Source
# this file after tap.bash.

need_packages make gcc cpp libc6-dev libfdt-dev device-tree-compiler
pi_trees=$("$top/tests/support/qemu/kernel.sh" 6.12)/dtbs/broadcom
pi3=$pi_trees/bcm2837-rpi-3-b.dtb
pi4=$pi_trees/bcm2711-rpi-4-b.dtb
# The overlays are built from $overlay_source into $overlays. A test may change both.
overlay_source=$top
overlays=$scratch/overlays
export pi3 pi4

quietly make -C "$overlay_source" BUILD="$overlays" overlays

# host_program NAME [GCC_ARGUMENT...]: build tests/support/boards/NAME.c as $scratch/NAME.
host_program() {
	gcc -D_GNU_SOURCE -O1 -g -Wall -Wextra -Werror -fsanitize=address,undefined \
		-fno-sanitize-recover=all -I"$top/tests/support/model" -o "$scratch/$1" \
		"$top/tests/support/boards/$1.c" "${@:2}"
}

host_program dtparam -lfdt

# pi_merge OUT BASE OVERLAY [PARAMETER...]: merge an overlay into the tree BASE, as the
# Pi's firmware does for a dtoverlay line in config.txt, and write the tree OUT. BASE and OUT
# are paths, and OVERLAY is the name of a file in $overlays, without its .dtbo.
pi_merge() {
	"$scratch/dtparam" "$overlays/$3.dtbo" "$scratch/patched.dtbo" "${@:4}" &&
		fdtoverlay -i "$2" -o "$1" "$scratch/patched.dtbo"
}
