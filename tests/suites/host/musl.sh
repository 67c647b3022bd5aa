#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Builds the tools with musl, the C library of Alpine and OpenWrt, and runs lcdctl's guest
# tests against that build.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"
# shellcheck source=tests/support/qemu/debian.sh
. "$top/tests/support/qemu/debian.sh"

need_packages make binutils musl-tools linux-libc-dev gcc-aarch64-linux-gnu
musl=$cache/musl-arm64
guest_files=$scratch/files

fill_musl() {
	debian_unpack "$1" bookworm arm64 musl musl-dev linux-libc-dev
}

make_tools() {
	make -s -C "$top" -j"$(nproc)" tools CFLAGS='-O2 -Werror' "$@"
}

builds_with_musl_gcc() {
	make_tools BUILD="$scratch/host" CC=musl-gcc
	readelf -l "$scratch/host/lcdctl" | grep ld-musl
	[ "$("$scratch/host/lcdctl" --version)" = "lcdctl $(cat "$top/VERSION")" ]
}

# Debian has no cross compiler for musl. But musl-gcc is only gcc with a specs file, and the
# file for arm64 works with the usual cross compiler.
builds_for_the_guest() {
	local libraries=$musl/usr/lib/aarch64-linux-musl

	sed "s,/usr/,$musl/usr/,g" "$libraries/musl-gcc.specs" >"$scratch/specs"
	make_tools BUILD="$scratch/guest" CC="aarch64-linux-gnu-gcc -specs $scratch/specs" \
		CPPFLAGS="-isystem $musl/usr/include -isystem $musl/usr/include/aarch64-linux-gnu" \
		LDFLAGS="-L$musl/lib/aarch64-linux-musl"
	install -D "$scratch/guest/lcdctl" "$guest_files/usr/bin/lcdctl"
	install -D "$musl/lib/aarch64-linux-musl/libc.so" "$guest_files/lib/ld-musl-aarch64.so.1"
}

passes_in_the_guest() {
	"$top/tests/support/qemu/boot.sh" -f "$guest_files" 6.12 test \
		"grep -q ld-musl /usr/bin/lcdctl && /tests/$1"
}

cached "$musl" 1 fill_musl
check "make tools CC=musl-gcc builds with no warning" builds_with_musl_gcc
check "the tools cross-build with musl" builds_for_the_guest
for file in "$top"/tests/suites/guest/lcdctl*.c; do
	program=$(basename "$file" .c)
	check "guest/$program passes with musl" passes_in_the_guest "$program"
done
finish
