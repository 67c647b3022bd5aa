#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# This script is "make bench". Its output is the tables of docs/performance.md.

# shellcheck source=tests/support/lib.sh
. "$(dirname "$0")/../../support/lib.sh"

"$top/tests/support/qemu/image.sh" 6.12 test
say "Measuring; this takes a few minutes"
"$top/tests/support/qemu/boot.sh" -t 1800 6.12 test /tests/bench
