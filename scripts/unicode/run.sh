#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: run.sh [FILE]
#
# Generates the driver's Unicode tables from Debian's unicode-data package. They are
# written to FILE, or by default to driver/text/unicode-tables.c.

# shellcheck source=tests/support/lib.sh
. "$(dirname "$0")/../../tests/support/lib.sh"

need_packages gcc libc6-dev unicode-data
mkdir -p "$out/unicode"
gcc -O2 -Wall -Wextra -Werror -o "$out/unicode/generate" "$top"/scripts/unicode/{generate,ucd}.c
"$out/unicode/generate" /usr/share/unicode >"$out/unicode/tables.c"
cp "$out/unicode/tables.c" "${1:-$top/driver/text/unicode-tables.c}"
