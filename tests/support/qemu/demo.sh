#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# This script is "make demo". It boots a guest with the simulated display that $PANEL names,
# such as 20x4. If $RUN is set, the guest runs that command. Otherwise the user gets a shell,
# or a short tour if there is no terminal. $FILES names the user's files to take along.
# demo-guest.sh is the guest's half.

# shellcheck source=tests/support/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/support/qemu/demo-files.sh
. "$top/tests/support/qemu/demo-files.sh"

panel=${PANEL:-16x2}
# The demo offers only the first group of nodes: every size on GPIO, and the 16x2 and 20x4 on I2C.
panels=$(sed -n '/^\tlcd-8x1 /,/^\tlcd-20x4-aip31068 /s/^\tlcd-\([^ ]*\) .*/\1/p' \
	"$top/tests/support/qemu/board.dts")
grep -qxF -- "$panel" <<<"$panels" ||
	die "there is no PANEL=$panel; choose one of ${panels//$'\n'/ }"

files=$(mktemp -d)
trap 'rm -rf "$files"' EXIT
cp "$top/tests/support/qemu/demo-guest.sh" "$files/demo"
mkdir -p "$files/home/demo"
if [[ ${FILES:-} == *[![:space:]]* ]]; then
	add_user_files "$FILES" "$files/home/demo"
	add_interpreters "$files"
fi

"$top/tests/support/qemu/image.sh" 6.12 demo

options=(-f "$files")
environment="PANEL=$panel"
if [ -t 1 ]; then
	read -r lines columns < <(stty size <&2 2>/dev/null || echo 24 80)
	environment+=" LINES=$lines COLUMNS=$columns"
	[ -n "${NO_COLOR:-}" ] || environment+=' COLOR=1'
fi

if [ -n "${RUN:-}" ]; then
	printf '%s\n' "$RUN" >"$files/command"
	mode=run
elif [ -t 0 ] && [ -t 1 ]; then
	options+=(-i)
	mode=shell
	# The demo draws the display at the top of the terminal, and lets only the lines below it
	# scroll. Undo that, no matter how QEMU ends: save the cursor (DECSC), reset the scrolling
	# margins (DECSTBM), and restore the cursor (DECRC).
	trap 'rm -rf "$files"; printf "\0337\033[r\0338"' EXIT
else
	mode=tour
fi

say "Booting a board with a simulated $panel display"
"$top/tests/support/qemu/boot.sh" "${options[@]}" 6.12 demo "$environment sh /demo $mode"
