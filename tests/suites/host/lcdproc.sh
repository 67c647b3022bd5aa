#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# This script tests the plug-in for LCDproc with Debian's unmodified LCDd, in two boots of
# the guest. The first runs lcdproc*.c, which check what the plug-in draws. The second
# follows the steps of docs/lcdproc.md as they are printed, under systemd.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"
# shellcheck source=tests/support/boards/lcdproc.bash
. "$top/tests/support/boards/lcdproc.bash"
# shellcheck source=tests/support/boards/debian-system.bash
. "$top/tests/support/boards/debian-system.bash"

files=$scratch/files
log=$scratch/guest.log

# Replace the guest's files with a system that has systemd, and the manual's commands.
make_system_files() {
	rm -r "$files"
	copy_debian_system_to "$files" dummy ledtrig-transient
	copy_lcdproc_to "$files"
	cp "$top/tests/support/boards/lcdproc-service-guest" "$files/lcdproc/service"
	page_block docs/lcdproc.md '3. Start LCDd' sh 1 >"$files/lcdproc/start"
	page_block docs/lcdproc.md '4. Run a client' sh 1 >"$files/lcdproc/client"
	page_block docs/lcdproc.md '4. Run a client' sh 2 >"$files/lcdproc/alert"
}

# run_guest COMMAND: boot the guest, and keep what it prints in $log.
run_guest() {
	"$top/tests/support/qemu/boot.sh" -f "$files" -t 400 6.12 test "$1" | tee "$log"
}

# passed TEST: that test of a C program has passed. If not, show what it printed.
passed() {
	sed -nE "/RUN +[a-z]+\.$1 /,/ok [0-9]+ /p" "$log"
	grep -qE "^ok [0-9]+ [a-z]+\.$1\$" "$log"
}

seen() {
	local name

	for name; do
		grep -x "seen: $name" "$log"
	done
}

copy_lcdproc_to "$files"
check "the guest that tests the drawing ends well" \
	run_guest '/lcdproc/set-up && printf "%s\n" /tests/lcdproc* | xargs -n 1 env'
while read -r name; do
	check "${name//_/ }" passed "$name"
done < <(sed -nE 's/^TEST\(([a-z0-9_]+)\)/\1/p' "$top"/tests/suites/host/lcdproc*.c)

make_system_files
check "the guest that follows the manual ends well" \
	run_guest "program=/lcdproc/service; $(cat "$top/tests/support/boards/boot-systemd")"
check "the service logs a missing display, and starts once it is there" seen missing server
check "Debian's lcdproc client shows its screens" seen client
check "the manual's alert hides that client for a while" seen alert resumed
check "LCDd, as nobody, returns to a display that was replugged" seen replugged same-server
finish
