#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make bench.

# shellcheck source=tests/qemu/lib.sh
. "$(dirname "$0")/../qemu/lib.sh"

"$top/tests/qemu/image.sh" 6.12 test
say "Measuring; this takes a few minutes"
"$top/tests/qemu/boot.sh" -t 1800 6.12 test /tests/bench
