#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Checks that the driver's layers depend on each other in one direction only. Run it from the
# top of a checkout. It prints each fault, and fails if there is one:
#
#   - An include in driver/ must give the header's whole path from driver/.
#   - A file must not include a header from a layer above its own.
#   - The includes of the driver and of lcdctl must not form a circle.

set -euo pipefail

# Each folder is a layer, and may include headers of the same or a lower rank. "." stands
# for the shared headers that are directly in driver/. main.c counts as part of device.
declare -A rank=([.]=0 [uapi]=0 [text]=1 [terminal]=2 [render]=3 [hardware]=4 [device]=5)

# includes FOLDER...: print a line "FILE HEADER" for each include that is in quotes.
includes() {
	grep -rHoP --include='*.[ch]' '^#include "\K[^"]+' "$@" | tr : ' '
}

# layer PATH: print the layer of a file, given its path from driver/.
layer() {
	case $1 in
	main.c) echo device ;;
	*/*) echo "${1%%/*}" ;;
	*) echo . ;;
	esac
}

list_faults() {
	local file header

	while read -r file header; do
		if [[ $header == *..* || ! -f driver/$header ]]; then
			echo "$file: \"$header\" is not a path from driver/"
		elif ((rank[$(layer "$header")] > rank[$(layer "${file#driver/}")])); then
			echo "$file: \"$header\" is in a layer above"
		fi
	done < <(includes driver)

	# tsort reports any circle as an error. NAME.c and NAME.h count as one file.
	includes driver userspace/lcdctl |
		sed -E 's,^(driver|userspace/lcdctl)/,,; s/\.[ch]\b//g' | { tsort >/dev/null; } 2>&1
}

faults=$(list_faults || true)
if [ -n "$faults" ]; then
	echo "$faults"
	exit 1
fi
