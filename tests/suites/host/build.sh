#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# These tests check that the module builds in each of the usual ways, that a kernel which
# cannot run it gets a clear message, and that the header for programs compiles by itself.
# They run in order on one copy of the checkout, and later ones use what earlier ones built.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"
# shellcheck source=tests/support/qemu/guest.sh
. "$top/tests/support/qemu/guest.sh"

need_packages g++ cpp device-tree-compiler
use_kernel 6.12
copy_checkout "$scratch/tree"
cd "$scratch/tree"
find . | sort >"$scratch/files"
for_arm64=(ARCH="$arch" CROSS_COMPILE="$cross" CC="${cross}gcc" CONFIG_DEBUG_INFO_BTF_MODULES=)

builds_from_the_kernel_tree() {
	make -C "$kernel_dir/build/" M="$PWD" "${for_arm64[@]}" modules
	rm st7066.ko
}

builds_with_plain_make() {
	make KDIR="$kernel_dir/build/" "${for_arm64[@]}"
	[ ! -e build ]
	grep -qa "version=$(cat VERSION)" st7066.ko
}

installs_under_a_relative_path() {
	make KDIR="$kernel_dir/build/" KERNEL_SRC=/nonexistent "${for_arm64[@]}" \
		INSTALL_MOD_PATH=../image modules_install
	find "$scratch/image/lib/modules" -name 'st7066.ko*' | grep .
}

builds_everything() {
	rm st7066.ko
	CFLAGS=-O0 make KDIR="$kernel_dir/build/" "${for_arm64[@]}" all
	ls st7066.ko build/{lcdctl,st7066.so,st7066.dtbo}
}

needs_no_other_module() {
	tr '\0' '\n' <st7066.ko | grep -ax depends=
}

# Each object must have the entries that ftrace patches, and must be optimised as the kernel
# is. Kbuild records each compiler command in a .cmd file, and the last -O in it counts.
keeps_the_kernels_flags() {
	local object functions ftrace_entries

	grep -x CONFIG_CC_OPTIMIZE_FOR_PERFORMANCE=y "$kernel_dir/build/.config"
	for object in $(find driver -name '*.c' | sed 's/c$/o/'); do
		echo "$object"
		head -n 1 "${object%/*}/.${object##*/}.cmd" | grep -oE ' -O[^ ]*' |
			tail -n 1 | grep -x ' -O2'
		functions=$("${cross}readelf" -sW "$object" | awk '$4 == "FUNC"' | wc -l)
		ftrace_entries=$("${cross}readelf" -rW "$object" |
			awk '/^Relocation/ { here = /__patchable_function_entries/ } here && /ABS64/' |
			wc -l)
		# Copies of inline functions have no entry, so ask only for one in each object.
		[ "$functions" = 0 ] || [ "$ftrace_entries" != 0 ]
	done
}

# refuses NEED VARIABLE...: imitate another kernel by setting make variables. The build must
# stop with one sentence that names NEED, and with no errors from the compiler.
refuses() {
	fails make -s KDIR="$kernel_dir/build/" "${for_arm64[@]}" "${@:2}" >"$scratch/error" 2>&1
	cat "$scratch/error"
	grep -v '^make' "$scratch/error" | sed 's/.*\*\*\* //; s/kernel [^ ]*:/kernel:/' |
		diff - <(echo "st7066 cannot be built for kernel: it needs $1.  Stop.")
}

cleans_up() {
	make clean
	find . | sort | diff "$scratch/files" -
}

names_the_missing_headers() {
	fails make KDIR=/nonexistent 2>"$scratch/error"
	grep linux-headers "$scratch/error"
}

# header_compiles COMPILER ARG...: compile a program that includes only <st7066.h>.
header_compiles() {
	echo '#include <st7066.h>
		int main(void) { struct st7066_info info; return sizeof(info) + ST7066_IOC_HOME; }' |
		"$@" -Wall -Wextra -Werror -pedantic -Idriver/uapi -fsyntax-only -
}

check 'it builds with make -C KDIR M=PWD modules' builds_from_the_kernel_tree
check 'it builds with make, given KDIR, ARCH and CROSS_COMPILE' builds_with_plain_make
check 'modules_install follows INSTALL_MOD_PATH' installs_under_a_relative_path
check 'make all builds the module, the tools and the overlays' builds_everything
check 'it depends on no other module' needs_no_other_module
check "it keeps ftrace's entries and the kernel's optimisation" keeps_the_kernels_flags
check 'make clean removes all that was built' cleans_up
check 'Linux 5.9 is refused' refuses 'Linux 5.10 or later' KERNELRELEASE=5.9.16-v7+
check 'Linux 4.19 is refused' refuses 'Linux 5.10 or later' KERNELRELEASE=4.19.94-ti-r42
check 'a kernel without LEDs is refused' refuses CONFIG_LEDS_CLASS CONFIG_LEDS_CLASS=
check 'a kernel with neither bus is refused' \
	refuses 'CONFIG_GPIOLIB or CONFIG_I2C' CONFIG_GPIOLIB= CONFIG_I2C=
check 'make without headers says what to install' names_the_missing_headers
check 'the header compiles alone as C99' header_compiles gcc -x c -std=c99
check 'the header compiles alone as C++' header_compiles g++ -x c++ -std=c++11
finish
