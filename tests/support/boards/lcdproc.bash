# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Provides Debian's own LCDproc, with our plug-in, for the guest. Source it after lib.sh or
# tap.bash.

# shellcheck source=tests/support/qemu/debian.sh
. "$top/tests/support/qemu/debian.sh"
# shellcheck source=tests/support/manual.bash
. "$top/tests/support/manual.bash"

# download_lcdproc FOLDER: unpack LCDproc and its C library, less what the guest does not need.
# The package of extra drivers has hd44780, with which the plug-in is compared.
download_lcdproc() {
	debian_unpack "$1" bookworm arm64 lcdproc lcdproc-extra-drivers libc6
	rm -r "${1:?}"/{usr/share,lib/udev}
	find "$1"/usr/lib/*/gconv -name '*.so' ! -name 'CP125*' ! -name 'ISO8859-*' \
		! -name KOI8-R.so ! -name SJIS.so -delete
}

# The build has LDFLAGS=-static, to show that LCDd can load the plug-in even then.
add_plugin() {
	quietly make -C "$top" -j"$(nproc)" BUILD="$out/lcdproc" CROSS_COMPILE=aarch64-linux-gnu- \
		CPPFLAGS= LDFLAGS=-static "$out/lcdproc/st7066.so"
	cp "$out/lcdproc/st7066.so" "$1/usr/lib/aarch64-linux-gnu/lcdproc"
}

# copy_lcdproc_to FOLDER: add LCDproc to a folder for "boot.sh -f". The guest must first run
# /lcdproc/set-up.
copy_lcdproc_to() {
	cached "$cache/lcdproc-and-drivers-arm64" 1 download_lcdproc
	mkdir -p "$1/lcdproc"
	cp -R "$cache/lcdproc-and-drivers-arm64/." "$1"
	add_plugin "$1"
	cp "$top/tests/support/boards/lcdproc-set-up" "$1/lcdproc/set-up"
	page_block docs/lcdproc.md '2. Write the configuration' sh 1 >"$1/lcdproc/configure"
	page_block docs/lcdproc.md '2. Write the configuration' text 1 >"$1/lcdproc/configure.out"
}
