#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: kernel.sh NAME
#
# This script downloads or builds a kernel, unless it is in the cache already, and prints
# its folder. These are the names:
#
#   6.12, 6.1   Debian's stock arm64 kernels
#   arm         Debian's stock 32-bit 6.12
#   5.10        Debian 11's stock 32-bit kernel, the nearest to the BeagleBone's
#   debug       6.12, built for arm64 with the run-time checkers of config/debug.config
#   newest      the newest source in Debian's backports, built for arm64 with config/newest.config
#   source      only the source of 6.12
#   source-6.1  only the source of 6.1's GPIO drivers
#
# A kernel's folder holds the kernel as Image, the tree to build modules against as build/,
# and the kernel's own modules as modules/. A stock kernel also has its devicetrees in
# dtbs/, and the unpacked packages in root/.

# shellcheck source=tests/support/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/support/qemu/debian.sh
. "$top/tests/support/qemu/debian.sh"

host_arch=$(dpkg --print-architecture 2>/dev/null || true)
source=$cache/kernels/source
newest_suite=${NEWEST_SUITE:-trixie-backports}

# unpack_source DIR SUITE PACKAGE [TAR OPTION...]: unpack a linux-source package into DIR.
unpack_source() {
	debian_unpack "$1/deb" "$2" "$host_arch" "$3"
	say "Unpacking $3"
	tar -C "$1" --strip-components=1 -I 'xz -T0' -xf "$1/deb/usr/src/$3.tar.xz" "${@:4}"
	rm -r "$1/deb"
}

need_source() {
	cached "$source" 1 unpack_source bookworm linux-source-6.12
}

need_kernel_tools() {
	need_packages gcc libc6-dev flex bison bc libssl-dev libelf-dev perl
}

# fill_stock DIR SUITE ARCH META-PACKAGE: unpack the kernel that the meta-package depends on
# today, with its headers and the host's build tools for it.
fill_stock() {
	local dir=$1 suite=$2 arch=$3 image release common kbuild

	image=$(debian_depends "$suite" "$arch" "$4" '^linux-image-')
	release=${image#linux-image-}
	common=$(debian_depends "$suite" "$arch" "linux-headers-$release" -common)
	kbuild=$(debian_depends "$suite" "$arch" "linux-headers-$release" '^linux-kbuild-')
	debian_unpack "$dir/root" "$suite" "$arch" "$image" "linux-headers-$release" "$common"
	debian_unpack "$dir/root" "$suite" "$host_arch" "$kbuild"

	# The headers expect to be installed in /usr/src.
	sed -i "s| /usr/src/| $dir/root/usr/src/|" "$dir/root/usr/src/linux-headers-$release/Makefile"
	ln -s "root/usr/src/linux-headers-$release" "$dir/build"
	ln -s "root/boot/vmlinuz-$release" "$dir/Image"
	ln -s "root/usr/lib/$image" "$dir/dtbs"
	ln -s "$(find "$dir/root" -path "*/modules/$release/kernel")" "$dir/modules"
}

# build_modpost DIR SOURCE: replace modpost, the tool that checks a module as it is linked.
# The modpost in Debian's package knows only the host's word size, and refuses 32-bit modules.
build_modpost() {
	say "Building modpost for 32-bit modules"
	quietly make -C "$2" O="$1/scratch" ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf- \
		-j"$(nproc)" allnoconfig prepare0
	cp "$1/scratch/scripts/mod/modpost" "$1/build/scripts/mod/modpost"
	rm -r "$1/scratch"
}

fill_arm() {
	fill_stock "$1" bookworm armhf linux-image-6.12-armmp
	build_modpost "$1" "$source"
}

fill_5_10() {
	fill_stock "$1" bullseye armhf linux-image-armmp
	unpack_source "$1/source" bullseye linux-source-5.10 --exclude='*/drivers/*.[ch]'
	build_modpost "$1" "$1/source"
	rm -r "$1/source"
}

# build_kernel DIR SOURCE CONFIG...: build an arm64 kernel with only the options in the
# CONFIG files. Kconfig silently drops an option that it cannot set, so check each one.
build_kernel() {
	local dir=$1 option
	local make=(make -C "$2" O="$dir/build" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)

	say "Building the kernel '${dir##*/}', once: about ten minutes on two cores"
	grep -h ^CONFIG "${@:3}" >"$dir/wanted"
	quietly "${make[@]}" KCONFIG_ALLCONFIG="$dir/wanted" allnoconfig
	while read -r option; do
		grep -qxF "$option" "$dir/build/.config" || die "the kernel did not take $option"
	done <"$dir/wanted"
	quietly "${make[@]}" -j"$(nproc)" Image modules
	ln -s build/arch/arm64/boot/Image "$dir/Image"
	ln -s build/drivers "$dir/modules"
}

# fill_newest DIR CONFIG...: build the newest source in Debian's backports.
fill_newest() {
	unpack_source "$1/source" "$newest_suite" \
		"$(debian_depends "$newest_suite" "$host_arch" linux-source '^linux-source-')"
	build_kernel "$1" "$1/source" "${@:2}"
}

name=${1:?usage: kernel.sh NAME}
dir=$cache/kernels/$name
base_config=$top/tests/support/qemu/config/base.config
newest_config=$top/tests/support/qemu/config/newest.config
debug_config=$top/tests/support/qemu/config/debug.config

need_packages make xz-utils gcc-aarch64-linux-gnu
case $name in
source)
	need_source
	;;
source-6.1)
	cached "$dir" 1 unpack_source bookworm linux-source-6.1 --wildcards '*/drivers/gpio'
	;;
6.12)
	cached "$dir" 1 fill_stock bookworm arm64 linux-image-6.12-arm64
	;;
6.1)
	cached "$dir" 1 fill_stock bookworm arm64 linux-image-arm64
	;;
arm)
	need_packages gcc-arm-linux-gnueabihf
	need_kernel_tools
	need_source
	cached "$dir" 1 fill_arm
	;;
5.10)
	need_packages gcc-arm-linux-gnueabihf
	need_kernel_tools
	cached "$dir" 1 fill_5_10
	;;
debug)
	need_kernel_tools
	need_source
	cached "$dir" "$(cat "$base_config" "$debug_config" | cksum)" \
		build_kernel "$source" "$base_config" "$debug_config"
	;;
newest)
	need_kernel_tools
	cached "$dir" "$newest_suite $(cat "$base_config" "$newest_config" | cksum)" \
		fill_newest "$base_config" "$newest_config"
	;;
*)
	die "no kernel is called '$name': choose 6.12, 6.1, arm, 5.10, debug or newest"
	;;
esac
echo "$dir"
