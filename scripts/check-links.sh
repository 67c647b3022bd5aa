#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Checks the links between the project's Markdown pages. Each link must lead to a file that
# exists and, if it has a # part, to a heading in that file.

set -euo pipefail
cd "$(dirname "$0")/.."

# anchors PAGE: print the name by which a link refers to each heading, as GitHub makes it.
# shellcheck disable=SC2016 # The backticks are Markdown's marks around a block of code.
anchors() {
	sed -n '/^```/,/^```/d; s/^#\+ //p' "$1" | tr '[:upper:] ' '[:lower:]-' | tr -cd '[:alnum:]_\n-'
}

# links PAGE: print the target of each link that is not on the web.
links() {
	grep -o '](\([^) ]*\))' "$1" | sed 's/^](//; s/)$//; /^https\?:/d' || true
}

status=0
while read -r page; do
	while IFS='#' read -r path anchor; do
		file=$page
		[ -z "$path" ] || file=$(dirname "$page")/$path
		if [ ! -e "$file" ]; then
			echo "$page: there is no file $path"
			status=1
		elif [ -n "$anchor" ] && ! grep -qxF "$anchor" <(anchors "$file"); then
			echo "$page: $file has no heading for #$anchor"
			status=1
		fi
	done < <(links "$page")
done < <(git ls-files --cached --others --exclude-standard '*.md')
exit "$status"
