#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# This test boots Debian's kernel on QEMU's Raspberry Pi 3, with our overlay and the real
# BCM2835 GPIO driver. That machine has no display, so the test records a trace of its
# pins and plays it into the model. The comment in tests/support/boards/replay.c says what
# such a trace can show.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"
# shellcheck source=tests/support/boards/trees.bash
. "$top/tests/support/boards/trees.bash"

need_packages qemu-system-arm cpio
host_program replay "$top"/tests/support/model/*.c

# These lists give the GPIO of each signal, for the two displays.
default_pins=(d4=6 d5=13 d6=19 d7=26 rs=20 en=21)
wide_pins=(d0=17 d1=27 d2=22 d3=5 d4=23 d5=24 d6=25 d7=16 rs=7 rw=8 en=4 en2=9 bl=12)
console=$scratch/console

build_tree() {
	local tree=$scratch/board.dtb

	fdtoverlay -i "$pi3" -o "$tree" "$overlays/st7066.dtbo"
	pi_merge "$tree" "$tree" st7066 node_name=wide display_width=40 display_height=4 \
		"${wide_pins[@]/#/pin_}"
	# Bluetooth would take the console's UART.
	fdtput -r "$tree" "$(fdtget "$tree" /__symbols__ uart0)/bluetooth"
}

build_initrd() {
	install -D "$out/6.12/test-root/bin/busybox" "$scratch/root/bin/busybox"
	install "$top/tests/support/boards/raspi3b-init" "$scratch/root/init"
	cp "$out/6.12/test-root/modules/st7066.ko" "$scratch/root"
	mkdir "$scratch/root"/{dev,sys}
	(cd "$scratch/root" && find . | cpio --quiet -o -H newc -R 0:0) >"$scratch/initrd"
}

# The emulated Pi cannot turn itself off, so QEMU is stopped once it prints "finished".
# With -icount its clock counts instructions, so a slow host cannot hide a delay that is too short.
boot() {
	local qemu

	: >"$scratch/serial"
	timeout 300 qemu-system-aarch64 -M raspi3b -display none -monitor none \
		-serial "file:$scratch/serial" -icount shift=0,sleep=off \
		-kernel "$("$top/tests/support/qemu/kernel.sh" 6.12)/Image" \
		-dtb "$scratch/board.dtb" -initrd "$scratch/initrd" \
		-append 'console=ttyAMA0 loglevel=1 cryptomgr.notests=1' &
	qemu=$!
	while kill -0 "$qemu" && ! grep -qE '^finished|Kernel panic' "$scratch/serial"; do
		sleep 0.2
	done
	kill "$qemu" || true
	wait "$qemu" || true

	tr -d '\r' <"$scratch/serial" >"$console"
	grep -vE '^(event|pinctrl): ' "$console"
	grep -qx unloaded "$console"
	grep -qx finished "$console"
}

# replay SIZE SIGNAL=PIN... <EVENTS
replay() {
	"$scratch/replay" "$1" "$(sed -n 's/^base: //p' "$console")" "${@:2}"
}

events() {
	sed -n 's/^event: //p' "$console"
}

# shows TEXT SIZE SIGNAL=PIN...
shows() {
	events | replay "${@:2}" | diff - <(echo "$1")
}

# Halve all the times in the trace, to prove that the replay notices delays that are too short.
hurried_trace_is_refused() {
	events | awk '{ $1 = sprintf("%.6f:", 1 + $1 / 2); print }' >"$scratch/hurried"
	fails replay 16x2 "${default_pins[@]}" <"$scratch/hurried" 2>"$scratch/error"
	grep 'broken rule' "$scratch/error"
}

# pulled_down DEVICE PIN: QEMU does not model the resistors, so check the pin settings that
# the kernel applied. 0x180 is BCM2835_PINCONF_PARAM_PULL (0x80) with the value 1, down.
pulled_down() {
	sed -n 's/^pinctrl: //p' "$console" |
		awk -v device="$1" '$1 == "device:" { here = $2 == device && $NF == "default" } here' |
		grep -E "CONFIGS_PIN .* pin gpio$2 \($2\)config 00000180"
}

all_pulled_down() {
	grep '^pinctrl' "$console"
	pulled_down lcd-parallel 21
	pulled_down wide 4
	pulled_down wide 9
}

log_is_quiet() {
	grep -q '^dmesg: .*Raspberry Pi 3' "$console"
	fails grep -E '^dmesg: .*(st7066 (lcd-parallel|wide):|\[st7066\]|BUG:|Oops)' "$console"
}

build_tree
build_initrd
check "the board boots, and the module loads and unloads" boot
check "the overlay's default pins show the text" \
	shows 'Hello, Pi|second row' 16x2 "${default_pins[@]}"
check "a second display, a 40x4 with 8 bits, R/W and a backlight, shows its text" \
	shows 'one|two|three|four (lit)' 40x4 "${wide_pins[@]}"
check "the same edges at twice the speed break a rule" hurried_trace_is_refused
check "the pin controller takes a pull-down for each enable line" all_pulled_down
check "the driver logs nothing" log_is_quiet
finish
