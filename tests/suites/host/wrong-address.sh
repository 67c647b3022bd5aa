#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Tests a newcomer's likeliest problem from start to end. The driver is told that a
# backpack is at 0x3f, but it is at 0x27, on an adapter that reports errors as the
# Raspberry Pi's does. A user who cannot read the kernel's log runs lcdctl doctor,
# does what it says, and then writes to the display.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"

files=$scratch/files
mkdir -p "$files/etc"
echo 'user:x:1000:44::/tmp:/bin/sh' >"$files/etc/passwd"
echo 'video:x:44:' >"$files/etc/group"

# The guest sources this file.
cat >"$files/newcomer.sh" <<'END'
set -ex

# Put i2c-dev where modprobe looks for it.
modules=/lib/modules/$(uname -r)
mkdir -p "$modules"
cp /modules/i2c-dev.ko "$modules"
echo i2c-dev.ko: >"$modules/modules.dep"

echo 1 >/proc/sys/kernel/dmesg_restrict
echo bcm2835 >/sys/module/lcdsim/parameters/imitate

# The guest has no udev, so this first does what the project's udev rule does.
as_user() {
	chgrp video /dev/lcd0
	chmod 660 /dev/lcd0
	su user -c "PATH=$PATH; $1"
}

# The guest has no sudo either, and this script already runs as root.
sudo() {
	"$@"
}

# Run each command that the doctor prints, in order. The address that i2cdetect shows
# is kept in $address, and takes the place of NN in later commands.
follow_doctor() {
	if as_user dmesg >/dev/null || as_user 'lcdctl doctor' >/tmp/advice; then
		return 1
	fi
	cat /tmp/advice
	grep 'Nothing answers at address 0x3f' /tmp/advice

	address=
	grep '^ .*sudo ' /tmp/advice >/tmp/commands
	while read -r line; do
		eval "${line//NN/$address}" >/tmp/output
		cat /tmp/output
		case $line in
		*i2cdetect*) address=$(sed '1d; s/^..://' /tmp/output | grep -o '[0-7][0-9a-f]') ;;
		esac
	done </tmp/commands
}

# say_hello NODE: write to the display as the user, and look at the simulated one.
say_hello() {
	as_user 'echo Hello > /dev/lcd0'
	sleep 1
	[ "$(panel text "$1")" = 'Hello|' ]
	as_user 'lcdctl doctor'
}
END

# in_guest COMMANDS [BOOT-OPTION...]
in_guest() {
	"$top/tests/support/qemu/boot.sh" -f "$files" "${@:2}" 6.12 test ". /newcomer.sh; $1"
}

attached_through_new_device() {
	in_guest 'panel attach 16x2-pcf8574-new-absent
		follow_doctor
		say_hello 16x2-pcf8574-new-absent'
}

# Here the advice is to correct the devicetree and reboot.
# shellcheck disable=SC2016
described_by_the_devicetree() {
	local node=16x2-pcf8574-absent address

	in_guest "panel attach $node"'
		follow_doctor
		grep "reg of your own devicetree node, and reboot" /tmp/advice
		echo "found $address"' >"$scratch/console"
	cat "$scratch/console"
	address=$(sed -n 's/^found //p' "$scratch/console")

	cp "$out/6.12/board.dtb" "$scratch/board.dtb"
	fdtput -t x "$scratch/board.dtb" "/lcd-$node/display@3f" reg "$address"
	in_guest "panel attach $node; say_hello $node" -d "$scratch/board.dtb"
}

check "the doctor's advice corrects an address given to new_device" attached_through_new_device
check "the doctor's advice corrects an address in the devicetree" described_by_the_devicetree
finish
