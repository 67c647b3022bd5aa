#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: boot.sh [OPTION...] KERNEL demo|test COMMAND
#
# This script boots an image that image.sh has built, and runs a shell command in the guest.
# It exits with the command's status, or with 1 if the guest's kernel warned, crashed or hung.
# KERNEL is a name from kernel.sh, such as 6.12.
#
# The guest's clock normally counts CPU instructions, at 1 ns each, so that the load on the host
# does not affect it. With the kernel named "debug", or with -i, it follows the host's clock.
#
#   -f DIR      add the files in DIR to the guest's root folder
#   -d DTB      use this devicetree in place of board.dtb
#   -k WORDS    add these words to the kernel's command line
#   -t SECONDS  set the time limit, which is 900 by default
#   -c          use a coarse clock, of 16 ns per instruction, so that busy-waits end sooner
#   -i          run interactively, with the terminal as the console

# shellcheck source=tests/support/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/support/qemu/guest.sh
. "$top/tests/support/qemu/guest.sh"

files='' dtb='' limit=900 coarse=false interactive=false
# An oops or a hang must end the run at once. The kernel's log buffer must be big enough for a
# long run, because panic_print=32 prints it at a panic. Skipping the crypto self-tests saves time.
cmdline='console=ttyAMA0 loglevel=1 log_buf_len=4M panic=-1 panic_print=32 oops=panic'
cmdline+=' softlockup_panic=1 hung_task_panic=1 cryptomgr.notests=1'
while getopts f:d:k:t:ci option; do
	case $option in
	f) files=$OPTARG ;;
	d) dtb=$OPTARG ;;
	k) cmdline+=" $OPTARG" ;;
	t) limit=$OPTARG ;;
	c) coarse=true ;;
	i) interactive=true ;;
	*) exit 2 ;;
	esac
done
shift $((OPTIND - 1))
[ $# = 3 ] || die "usage: boot.sh [OPTION...] KERNEL demo|test COMMAND"
use_kernel "$1"
if $coarse; then
	# Each instruction takes 2^shift nanoseconds.
	qemu_clock=(-icount "shift=4,sleep=off")
fi

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The kernel unpacks archives that are joined end to end. So the command, which the
# guest's init runs as /job, and any other files go in a second archive after the image.
mkdir "$scratch/files"
[ -z "$files" ] || cp -R "$files/." "$scratch/files"
printf '%s\n' "$3" >"$scratch/files/job"
{
	cat "$guest_dir/$2.cpio"
	(cd "$scratch/files" && find . -mindepth 1 | cpio --quiet -o -H newc -R 0:0)
} >"$scratch/initrd"

qemu+=(-kernel "$kernel_dir/Image" -dtb "${dtb:-$guest_dir/board.dtb}" -initrd "$scratch/initrd"
	-append "$cmdline")

if $interactive; then
	"${qemu[@]}" -serial mon:stdio
	exit
fi

# Copy the console to the output, without the lines that only say how the run ended. QEMU
# keeps running when the guest halts instead of powering off, so stop it in that case.
show_console() {
	sed -u -e 's/\r$//' \
		-e '/guest verdict: /{s/guest verdict: .*//; /^$/d}' \
		-e '/reboot: Power down/d' \
		-e "/reboot: System halted/e kill \$(cat '$scratch/pid')"
}

timeout --foreground "$limit" "${qemu[@]}" "${qemu_clock[@]}" -pidfile "$scratch/pid" \
	-serial stdio </dev/null | tee "$scratch/console" | show_console ||
	die "QEMU failed, or the guest was still running after $limit seconds"

verdict=$(sed -n 's/.*guest verdict: \([0-9]*\).*/\1/p' "$scratch/console" | tail -n 1)
[ -n "$verdict" ] || die "the guest stopped without a verdict"
exit "$verdict"
