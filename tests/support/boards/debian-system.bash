# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# This file provides a small Debian system for the guest. Tests that run the manual's commands
# need the real programs, because BusyBox's imitations of them differ. Source this file after
# tap.bash.

# shellcheck source=tests/support/qemu/debian.sh
. "$top/tests/support/qemu/debian.sh"

need_packages kmod
system_packages=(systemd udev dash coreutils findutils grep hostname bsdutils passwd i2c-tools
	python3-minimal python3.11-minimal libpython3.11-minimal libsystemd-shared libsystemd0
	libacl1 libapparmor1 libattr1 libaudit1 libblkid1 libbz2-1.0 libc6 libcap-ng0 libcap2
	libcrypt1 libexpat1 libgcrypt20 libgmp10 libgpg-error0 libi2c0 libip4tc2 libkmod2 liblz4-1
	liblzma5 libmount1 libpam0g libpcre2-8-0 libseccomp2 libselinux1 libsemanage2 libsepol2
	libssl3 libzstd1 zlib1g)

# Of the services that Debian starts at boot, only udev is kept.
download_system() {
	debian_unpack "$1" bookworm arm64 "${system_packages[@]}"
	cd "$1" || return
	rm -r usr/share usr/lib/*/gconv lib/systemd/system-generators lib/udev/{hwdb.d,rules.d/*}
	find lib/systemd/system -path '*.wants/*' ! -name 'systemd-udevd*' -delete
}

# copy_debian_system_to FOLDER [MODULE...]: make a new folder for "boot.sh -f" to add to the
# guest's files. The folder has the system and the driver's udev rule. It also has each named
# MODULE of Linux 6.12, where modprobe will find it.
copy_debian_system_to() {
	local kernel=$cache/kernels/6.12 release name

	cached "$cache/system-arm64" "${system_packages[*]}" download_system
	cp -R "$cache/system-arm64" "$1"
	install -D -m 644 -t "$1/etc/udev/rules.d" "$top/userspace/udev/60-st7066.rules"

	release=$(ls "$kernel/root/lib/modules")
	mkdir -p "$1/lib/modules/$release"
	for name in "${@:2}"; do
		xz -dcf "$(find "$kernel/modules/" -name "$name.ko*")" >"$1/lib/modules/$release/$name.ko"
	done
	quietly depmod -b "$1" "$release"

	# The tests run the manual's sudo commands as root, so sudo has nothing to do.
	install /dev/stdin "$1/usr/bin/sudo" <<-'EOF'
		#!/bin/sh
		exec "$@"
	EOF
}
