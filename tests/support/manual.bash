# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Cuts blocks of code out of the manual's pages, so that tests run the commands exactly as a
# user reads them. Source it after tap.bash.

# page_block PAGE HEADING LANGUAGE NUMBER: print a fenced block from the section under that
# heading. PAGE is a path from the top of the checkout. NUMBER counts the section's blocks
# in that language, from 1. The function fails if there is no such block.
page_block() {
	awk -v heading="$2" -v fence="\`\`\`$3" -v wanted="$4" '
		/^```/ {
			fenced = !fenced
			in_block = (in_section && $0 == fence && ++count == wanted)
			next
		}
		!fenced && sub(/^#+ /, "") { in_section = ($0 == heading) }
		in_block { print; found = 1 }
		END { exit !found }' "$top/$1"
}

# guide_block STEP LANGUAGE NUMBER: do the same for a numbered step of the getting-started
# guide. For example, "guide_block 3 sh 1" prints the first sh block of step 3.
guide_block() {
	local guide=docs/getting-started.md

	page_block $guide "$(sed -n "s/^## \($1\. .*\)/\1/p" "$top/$guide")" "$2" "$3"
}
