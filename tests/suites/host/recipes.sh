#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# This test runs the recipes in docs/recipes.md, and the examples on other pages of the
# manual, as they are printed. It cuts them out of their pages, and boots the guest (the
# emulated machine) with Debian's own systemd, udev, Python and tools. There, recipes.c
# runs each one and judges the simulated display.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"
# shellcheck source=tests/support/manual.bash
. "$top/tests/support/manual.bash"
# shellcheck source=tests/support/boards/debian-system.bash
. "$top/tests/support/boards/debian-system.bash"

need_packages systemd mypy
examples=$top/userspace/examples
files=$scratch/files
recipes=docs/recipes.md

# Each row gives a file's name in the guest's /recipes, and then the block that goes in it.
blocks="status|$recipes|A status screen from boot|sh|2
status-off|$recipes|A status screen from boot|sh|3
python|$recipes|Python|sh|1
grep|$recipes|Pipes that show nothing|sh|1
stdbuf|$recipes|Pipes that show nothing|sh|2
writers|$recipes|Several programs on one display|sh|1
wrap|$recipes|Text that does not fit|sh|1
ellipsis|$recipes|Text that does not fit|sh|2
pages|$recipes|Text that does not fit|sh|3
titles|$recipes|Titles from a pipe|sh|1
time-out|$recipes|A backlight that times out|sh|1
shell|$recipes|A shell on the display|sh|1
readme-printf|README.md|Using it|sh|1
readme-escapes|README.md|Using it|sh|2
readme-lcdctl|README.md|Using it|sh|3
position|docs/terminal.md|The terminal|sh|1
full-row|docs/terminal.md|Erasing and full rows|sh|1
backlight-off|docs/terminal.md|Glyphs and the backlight|sh|1
heart|docs/terminal.md|Glyphs and the backlight|sh|2
save-and-restore|docs/terminal.md|Reading the screen|sh|1
rplcd.py|docs/migrating.md|Moving from RPLCD|python|1
create-char.py|docs/migrating.md|Custom characters|python|1"

# page_shows_example FILE HEADING LANGUAGE: the page has all of the file but its opening comment.
page_shows_example() {
	sed '1,/^$/d' "$examples/$1" | diff - <(page_block $recipes "$2" "$3" 1)
}

page_shows_the_examples() {
	page_shows_example lcd-status 'A status screen from boot' sh
	page_shows_example lcd-status.service 'A status screen from boot' ini
	page_shows_example countdown.py Python python
}

# Four blocks are not in the table: the three example files, and the container's command.
every_recipe_is_run() {
	[ "$(grep -c '^```.' "$top/$recipes")" = $(($(grep -c "|$recipes|" <<<"$blocks") + 4)) ]
}

# The verifier exits with 0 after most complaints, so it has to be silent too.
unit_is_valid() {
	local root=$scratch/verify

	install -D -t "$root/usr/local/bin" "$examples/lcd-status"
	install -D -m 644 -t "$root/etc/systemd/system" "$examples/lcd-status.service"
	mkdir -p "$root/lib/systemd"
	cp -R "$files/lib/systemd/system" "$root/lib/systemd"
	systemd-analyze verify --root="$root" lcd-status.service 2>&1 | diff /dev/null -
}

make_guest_files() {
	local name page heading language number

	copy_debian_system_to "$files" dummy ledtrig-transient
	mkdir -p "$files"/{recipes,usr/local/bin,usr/local/share/st7066,etc/systemd/system}
	cp -R "$examples" "$files/usr/local/share/st7066"
	page_block docs/troubleshooting.md 'Making a setting last' udev 1 \
		>"$files/etc/udev/rules.d/61-lcd.rules"
	while IFS='|' read -r name page heading language number; do
		page_block "$page" "$heading" "$language" "$number" >"$files/recipes/$name"
	done <<<"$blocks"

	# Keep each row of the table for RPLCD as its two calls, with a tab between them.
	# shellcheck disable=SC2016
	sed -n 's/^| `\(lcd\..*\)` | `\(.*\)` |$/\1\t\2/p' "$top/docs/migrating.md" \
		>"$files/recipes/rplcd-table"
}

boot_guest() {
	"$top/tests/support/qemu/boot.sh" -f "$files" -t 600 6.12 test \
		"$(cat "$top/tests/support/boards/boot-systemd")" | tee "$scratch/guest.log"
}

make_guest_files
check "the page shows the examples as they are shipped" page_shows_the_examples
check "every recipe on the page is run" every_recipe_is_run
check "systemd's verifier accepts the service" unit_is_valid
check "mypy accepts the Python example" mypy --strict --cache-dir=/dev/null "$examples"/*.py
check "the guest runs to its end" boot_guest

# Report each test of recipes.c as a test of this script.
while read -r name; do
	check "${name//_/ }" grep -qE "^ok [0-9]+ [a-z]+.$name\$" "$scratch/guest.log"
done < <(sed -nE 's/^TEST(\(|_F_TIMEOUT\([a-z]+, )([a-z0-9_]+).*/\2/p' "$top/tests/suites/host/recipes.c")
finish
