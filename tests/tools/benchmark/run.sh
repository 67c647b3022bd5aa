#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# This script is "make bench". Its output is the tables of docs/performance.md.

# shellcheck source=tests/support/lib.sh
. "$(dirname "$0")/../../support/lib.sh"
# shellcheck source=tests/support/boards/lcdproc.bash
. "$top/tests/support/boards/lcdproc.bash"

"$top/tests/support/qemu/image.sh" 6.12 test
files=$(mktemp -d)
trap 'rm -rf "$files"' EXIT
copy_lcdproc_to "$files"
say "Measuring; this takes a few minutes"
"$top/tests/support/qemu/boot.sh" -f "$files" -t 1800 6.12 test '/lcdproc/set-up && /tests/bench'
