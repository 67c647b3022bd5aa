#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# "make pictures" runs this script to redraw the pictures in docs/. The picture of the font comes
# from the driver's tables. The pictures of displays come from the simulated controller's RAM,
# after a real write to /dev/lcd0 in the guest.

# shellcheck source=tests/support/lib.sh
. "$(dirname "$0")/../../support/lib.sh"
# shellcheck source=tests/support/boards/lcdproc.bash
. "$top/tests/support/boards/lcdproc.bash"

text='echo > /dev/lcd0\nKüche 21.5°C  €0.42\nCPU ▁▂▄▆█ RAM ███▌\nVT100 → café ♥'

need_packages libpng-dev
"$top/tests/support/qemu/image.sh" 6.12 demo
quietly make -C "$top/tests" OUT="$out/host" KERNEL_SOURCE="$cache/kernels/source" pictures

"$out/host/pictures/font" "$top/docs/font.png"
"$top/tests/support/qemu/boot.sh" 6.12 demo "panel attach 20x4; printf '$text' >/dev/lcd0; panel dots 20x4" |
	"$out/host/pictures/display" "$top/docs/display.png"

files=$(mktemp -d)
trap 'rm -rf "$files"' EXIT
copy_lcdproc_to "$files"
"$top/tests/support/qemu/boot.sh" -f "$files" 6.12 demo \
	"$(cat "$top/tests/tools/pictures/lcdproc-guest")" |
	"$out/host/pictures/display" "$top/docs/lcdproc.png"
say "Wrote docs/font.png, docs/display.png and docs/lcdproc.png"
