#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# This test follows docs/bare-display.md on both boards, in a fresh copy of the checkout, with the
# display wired as the page's tables say. It then runs the manual's C programs there. The guest has
# no compiler and cannot load an overlay, so those commands run on the host.
# The guest's part is tests/support/boards/bare-display-guest.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"
# shellcheck source=tests/support/manual.bash
. "$top/tests/support/manual.bash"
# shellcheck source=tests/support/qemu/guest.sh
. "$top/tests/support/qemu/guest.sh"
# shellcheck source=tests/support/boards/guest.bash
. "$top/tests/support/boards/guest.bash"
# shellcheck source=tests/support/boards/displays.bash
. "$top/tests/support/boards/displays.bash"
# shellcheck source=tests/support/boards/debian-system.bash
. "$top/tests/support/boards/debian-system.bash"
# shellcheck source=tests/support/boards/wiring.bash
. "$top/tests/support/boards/wiring.bash"

need_packages groff-base
use_kernel 6.12
guide=docs/bare-display.md
clone=$scratch/st7066
# This folder stands for the board's root folder in the commands that run on the host.
root=$scratch/root
files=$scratch/files
console=$scratch/console

# on_board: run the commands on the input as the board would, with stand-ins for its programs.
# shellcheck disable=SC2317
on_board() (
	MAKEFLAGS="-j$(nproc) CC=${cross}gcc CONFIG_DEBUG_INFO_BTF_MODULES="
	export MAKEFLAGS KDIR=$kernel_dir/build/ ARCH=arm64 CROSS_COMPILE=$cross

	sudo() { "${@/#\//$root/}"; }
	gcc() { "${cross}gcc" -Werror -isystem "$root/usr/local/include" "$@"; }
	nano() { cat "$scratch/typed" >>"$1"; }
	# Like the vendor's dtoverlay, this takes a name that ends in .dtbo as a path.
	dtoverlay() { overlays=$(dirname "$1") pi_merge "$tree" "$tree" "$(basename "$1" .dtbo)" "${@:2}"; }

	eval "$(cat)"
)

builds() {
	page_block $guide '5. Build the driver' sh 1 | on_board
	page_block $guide '9. If it does not work' sh 1 | head -n 1 | on_board
}

# compile_menu NUMBER: the block's second line runs the program, which is left to the guest.
compile_menu() {
	page_block docs/c.md 'A complete program' c 1 >menu.c
	page_block docs/c.md Compiling sh "$1" | grep -vx ./menu | on_board
}

compiles_before_installing() {
	compile_menu 1
	{
		grep '^#include' menu.c
		echo 'int main(void) {'
		page_block README.md st7066 c 1
		echo '}'
	} >readme.c
	on_board <<<'gcc -Wall -I driver/uapi -o readme readme.c'
}

compiles_after_installing() {
	on_board <<<"make install-tools DESTDIR='$root'"
	mkdir "$scratch/elsewhere"
	cd "$scratch/elsewhere"
	compile_menu 2

	groff -man -Tutf8 -P-cbou -rLL=200n "$root/usr/local/share/man/man4/st7066.4" >page
	sed -n '/#include <err.h>/,/^ *}$/p' page >heart.c
	grep -o 'gcc .* heart\.c' page | on_board
	cp heart "$clone"
}

make_guest_files() {
	copy_debian_system_to "$files"
	install -t "$files/usr/bin" "$top/tests/support/boards/bare-display-guest"
	install -D -t "$files/st7066" st7066.ko menu readme heart
	install -D -t "$files/st7066/build" build/lcdctl
	printf '%s\n' root:x:0:0::/:/bin/sh pi:x:1000:1000::/tmp:/bin/sh >"$files/etc/passwd"
	printf '%s\n' root:x:0: pi:x:1000: >"$files/etc/group"
	# The reader has not installed the udev rule.
	rm "$files/etc/udev/rules.d/60-st7066.rules"

	mkdir "$files/page"
	page_block $guide '7. Load the driver' sh 1 >"$files/page/load"
	page_block $guide '8. Write to the display' sh 1 >"$files/page/write-hello"
	page_block $guide '9. If it does not work' sh 1 | tail -n +2 >"$files/page/doctor"
}

add_overlay_on_pi() {
	page_block $guide 'The overlay on a Raspberry Pi' sh 1 | on_board
}

# This also does what U-Boot does with uEnv.txt.
add_overlay_on_beaglebone() {
	local heading='The overlay on a BeagleBone Black' name

	mkdir -p "$root"/{boot,lib/firmware}
	page_block $guide "$heading" ini 1 >"$scratch/typed"
	page_block $guide "$heading" sh 1 | on_board
	grep -x enable_uboot_overlays=1 "$root/boot/uEnv.txt"
	name=$(sed -n 's/^uboot_overlay_addr[4-7]=//p' "$root/boot/uEnv.txt")
	fdtoverlay -i "$tree" -o "$tree" "$root/lib/firmware/$name"
}

# result NAME: print the lines that the guest has labelled with that name.
result() {
	sed -n "s/ *$//; s/^$1: //p" "$console" | grep .
}

result_is() {
	result "$1" | diff <(echo "$2") -
}

# shows_hello BOARD [PROGRAM...]
shows_hello() {
	new_tree
	wire_as_in_table "$1"
	"add_overlay_on_$1"
	unmux /lcd-parallel
	connect_to_model parallel direct 16x2
	in_guest "bare-display-guest ${*:2}" -f "$files" | tee "$console"
	result_is hello 'Hello|'
}

# The page says that the numbers and the date differ, so this compares the other words.
lists_the_device() {
	local fields='1-5,10'

	result ls | tr -s ' ' | cut -d ' ' -f $fields |
		diff <(page_block $guide '7. Load the driver' text 1 | cut -d ' ' -f $fields) -
}

needs_the_chown() {
	result before-chown | grep 'Permission denied'
}

# shows_glyph PROGRAM TEXT DOTS: a # in TEXT stands for slot 1, which the model names U+F001.
shows_glyph() {
	result_is "$1" "${2/'#'/$'\xef\x80\x81'}"
	result "$1-dots" | tr -d ' ' | grep "$3"
}

config_txt_gives_the_same_display() {
	new_tree
	add_overlay_on_pi
	mv "$tree" "$scratch/by-command.dtb"
	new_tree
	dtoverlay "$(page_block $guide '10. Make it last' ini 1 | sed -n '/^\[all\]$/,$s/^dtoverlay=//p')"
	cmp "$tree" "$scratch/by-command.dtb"
}

drawing_matches_table() {
	table_wires "$1" | sort >"$scratch/wires"
	[ "$(wc -l <"$scratch/wires")" = 14 ]
	drawn_wires "$1" | sort | diff "$scratch/wires" -
}

copy_checkout "$clone"
cd "$clone"

for board in pi beaglebone; do
	check "$board: the drawing has the wires of the table" drawing_matches_table $board
	check "$board: each pin is what the table says" table_names_the_pins $board
done
check "the module and the tools build" builds
check "the C programs compile before the install" compiles_before_installing
check "the C programs compile after the install" compiles_after_installing
make_guest_files

check "beaglebone: the steps end with Hello" shows_hello beaglebone
check "pi: the steps end with Hello" shows_hello pi menu readme heart
check "ls lists the device as on the page" lists_the_device
check "only root may write before the chown" needs_the_chown
check "the line for config.txt describes the same display" config_txt_gives_the_same_display
check "the C page's program shows its menu" shows_glyph menu '  Tea|# Coffee' 080c0e0f0e0c0800
check "the example in st7066(4) shows its heart" shows_glyph heart '|  I # C' 000a1f1f0e040000
check "the README's lines of C show their text" result_is readme '|    from C'
finish
