#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make install and uninstall with DESTDIR and PREFIX, which only copy files.
#
# suite: all

# shellcheck source=tests/host/tap.bash
. "$(dirname "$0")/tap.bash"

need_packages make gcc cpp libc6-dev device-tree-compiler ncurses-bin
version=$(cat "$top/VERSION")

# stage FILE...: a new DESTDIR with these files in it.
stage() {
	local file

	image=$(mktemp -d "$scratch/an image.XXX")
	for file; do
		install -D /dev/null "$image/$file"
	done
	find "$image" | sort >"$scratch/before"
}

run() {
	make -s -C "$top" BUILD="$scratch/build" DESTDIR="$image" "$@" | tee "$scratch/said"
}

is_undone() {
	run uninstall "$@"
	find "$image" | sort | diff "$scratch/before" -
}

# layout PREFIX TERMINFO RULES
layout() {
	stage usr/local/bin/other
	(umask 077 && run install PREFIX="$1")
	grep 'no config.txt or uEnv.txt' "$scratch/said"
	(cd "$image$1" && ls bin/lcdctl include/st7066.h share/man/man{1/lcdctl.1,4/st7066.4} \
		share/bash-completion/completions/lcdctl share/st7066/st7066.dtbo)
	ls "$image$2/s/st7066" "$image$3/60-st7066.rules"
	grep -x "PACKAGE_VERSION=\"$version\"" "$image/usr/src/st7066-$version/dkms.conf"
	diff -r -x '*.o' -x '.*' "$top/driver" "$image/usr/src/st7066-$version/driver"
	find "$image" -mindepth 1 ! -perm -o+r | diff /dev/null -
	is_undone PREFIX="$1"
}

# board OVERLAY TEXT FILE...
board() {
	stage "${@:3}"
	run install
	cmp "$scratch/build/${1##*/}" "$image/$1"
	[ "$(find "$image" -name "${1##*/}" | wc -l)" = 2 ]
	grep -F "$2" "$scratch/said"
	run install
	is_undone
}

keeps_what_others_added() {
	stage
	run install
	touch "$image/usr/local/bin/other"
	run uninstall
	[ "$(find "$image" -type f)" = "$image/usr/local/bin/other" ]
}

keeps_bone_parameters() {
	stage boot/uEnv.txt
	run overlays BB_PARAMS=display_width=24
	run install
	dtc -q -O dts "$image/lib/firmware/BB-ST7066-00A0.dtbo" | grep 'display-width-chars = <0x18>'
}

relative_prefix() {
	stage
	fails run install PREFIX=local
	find "$image"* | sort | diff "$scratch/before" -
}

check "PREFIX=/usr/local" layout /usr/local /etc/terminfo /etc/udev/rules.d
check "PREFIX=/usr" layout /usr /usr/share/terminfo /usr/lib/udev/rules.d
check "PREFIX=/opt/lcd/" layout /opt/lcd/ /etc/terminfo /etc/udev/rules.d
check "Raspberry Pi" board boot/firmware/overlays/st7066.dtbo ' /boot/firmware/config.txt' \
	boot/config.txt boot/firmware/{config.txt,overlays/README}
check "an older Raspberry Pi" board boot/overlays/st7066-i2c.dtbo ' /boot/config.txt' \
	boot/{config.txt,overlays/README}
check "BeagleBone" board lib/firmware/BB-ST7066-00A0.dtbo /boot/uEnv.txt \
	boot/uEnv.txt boot/firmware/ID.txt lib/firmware/other
check "uninstall keeps what others have added" keeps_what_others_added
check "install keeps the BeagleBone's parameters" keeps_bone_parameters
check "a relative PREFIX is refused" relative_prefix
finish
