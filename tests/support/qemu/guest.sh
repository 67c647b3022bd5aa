# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# These functions describe the guest for each kernel of kernel.sh, and build kernel modules
# for it. Source lib.sh first.

# use_kernel NAME: fetch that kernel, and set these variables:
#
#   kernel, kernel_dir   its name, and its folder in the cache
#   guest_dir            the folder for what is built for it from this checkout
#   arch, debian_arch    its architecture, as the kernel and as Debian name it
#   cross                the prefix of its cross compiler
#   qemu, qemu_clock     arrays with QEMU's command and the options for its clock
use_kernel() {
	kernel=$1
	kernel_dir=$("$top/tests/support/qemu/kernel.sh" "$kernel")
	guest_dir=$out/$kernel

	if [[ $kernel == arm || $kernel == 5.10 ]]; then
		arch=arm debian_arch=armhf cross=arm-linux-gnueabihf-
		qemu=(qemu-system-arm -cpu cortex-a15)
	else
		arch=arm64 debian_arch=arm64 cross=aarch64-linux-gnu-
		qemu=(qemu-system-aarch64 -cpu cortex-a53)
	fi
	qemu+=(-M virt -m 1024 -nodefaults -display none -no-reboot)

	# A clock that counts instructions is not affected by the load on the host, although
	# runs still differ in which task is preempted where. The debug kernel looks for
	# races, which need several processors running at once, so it uses the host's clock.
	if [ "$kernel" = debug ]; then
		qemu+=(-smp 3)
		qemu_clock=()
	else
		qemu_clock=(-icount "shift=0,sleep=off")
	fi
	export kernel kernel_dir guest_dir arch debian_arch cross qemu qemu_clock
}

# build_module DIR MAKE-ARG...: build the modules in DIR for the kernel in use.
build_module() {
	make -s -C "$kernel_dir/build/" M="$1" ARCH="$arch" CROSS_COMPILE="$cross" CC="${cross}gcc" \
		CONFIG_DEBUG_INFO_BTF_MODULES= -j"$(nproc)" "${@:2}" modules
}

# copy_checkout DIR: copy the checkout as it is now, without .git and what was built.
copy_checkout() {
	mkdir -p "$1"
	(cd "$top" && find . \( -name .git -o -path ./build \) -prune -o -type f \
		! -name '*.o' ! -name '*.ko' ! -name '*.mod*' ! -name '.*.cmd' -print) |
		cpio --quiet -D "$top" -pd "$1"
}

# link_sources DIR FOLDER PATH...: make a symbolic link in DIR for each file under each
# FOLDER/PATH. Kbuild writes beside the sources, so building in DIR keeps the checkout clean.
link_sources() {
	local dir=$1 folder=$2

	shift 2
	mkdir -p "$dir"
	find "$dir" -xtype l -delete
	(cd "$folder" && find "$@" -type f ! -name '*.o' ! -name '.*' -print0 |
		while IFS= read -r -d '' file; do
			[ ! "$dir/$file" -ef "$file" ] || continue
			mkdir -p "$dir/$(dirname "$file")"
			ln -sf "$folder/$file" "$dir/$file"
		done)
}
