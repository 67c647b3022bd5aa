# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# This file provides Debian's own udev for the guest. Source it after tap.bash.

# shellcheck source=tests/support/qemu/debian.sh
. "$top/tests/support/qemu/debian.sh"

download_udev() {
	debian_unpack "$1" bookworm arm64 udev libc6 libacl1 libblkid1 libcap2 libkmod2 \
		libselinux1 libpcre2-8-0 liblzma5 libzstd1 libssl3
	rm -r "${1:?}/usr/share"
}

# copy_udev_to FOLDER: make a new folder with udev and its libraries, for "boot.sh -f"
# to add to the guest's files.
copy_udev_to() {
	cached "$cache/udev-arm64" 1 download_udev
	cp -R "$cache/udev-arm64" "$1"
}
