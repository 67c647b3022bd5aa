#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# These tests run "make demo" as a new user would, starting with nothing built.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"
# shellcheck source=tests/support/manual.bash
. "$top/tests/support/manual.bash"

need_packages tmux
export ST7066_OUT=$scratch/build
cd "$top"

# shows_hello PANEL FIRST-ROW: the demo must print that row as text, and draw its dots.
shows_hello() {
	make -s demo PANEL="$1" RUN='echo Hello > /dev/lcd0' >"$scratch/output"
	grep -Fx "$2" "$scratch/output"
	# Look for the middle of the H. It is drawn in half blocks, or in Braille if wide.
	grep -E '^│( █▀▀▀█|⢸⠉⢹)' "$scratch/output"
}

passes_the_command_whole() {
	# shellcheck disable=SC2016
	fails make -s demo RUN='x=7; printf "%s\n" "$x $(echo 8) \$#" >/dev/lcd0; exit 3' \
		>"$scratch/output"
	# shellcheck disable=SC2016
	grep -Fx '|7 8 $#          |' "$scratch/output"
}

refuses_an_unknown_panel() {
	fails make -s demo PANEL=17x3 2>"$scratch/output"
	grep 'choose one of 8x1 .*40x4' "$scratch/output"
}

plays_the_tour() {
	make -s demo </dev/null >"$scratch/output"
	grep '^|Hello ' "$scratch/output"
	grep '^25°C' "$scratch/output"
	fails grep -E 'not found|rror' "$scratch/output"
}

rows_are() {
	grep '^|' "$scratch/output" | diff <(printf '%s\n' "$@") -
}

runs_the_examples_on_the_page() {
	page_block docs/demo.md 'Your own program' sh 1 | sh -e >"$scratch/output"
	rows_are '|▒ Tea is ready  |' '|                |' '|PIN:            |' '|              OK|'
}

# The script must pass for the menu of the C page, and fail for one that shows other text.
ci_script_judges_the_rows() {
	mkdir "$scratch/ci"
	cd "$scratch/ci"
	ln -s "$top" st7066
	page_block docs/demo.md 'Checking a program in CI' sh 1 >check
	page_block docs/c.md 'A complete program' c 1 >menu.c
	sh check
	sed -i s/Coffee/Cocoa/ menu.c
	fails sh check >"$scratch/output"
	grep '^< |▒ Cocoa' "$scratch/output"
}

make_project() {
	mkdir -p "$1/project"
	cd "$1"
	echo '{"city": "Zürich"}' >'my cities.json'
	echo 'const char *word(void) { return "linked"; }' >project/word.c
	echo 'int puts(const char *); const char *word(void); int main(void) { puts(word()); }' \
		>project/main.c
	echo precious >precious
	ln -s "$1/precious" project/main
	install /dev/stdin weather.py <<-'END'
		#!/usr/bin/env python3
		import bz2, ctypes, curses, json, lzma, sqlite3, ssl
		print(json.load(open("my cities.json"))["city"])
	END
	install /dev/stdin start.sh <<-'END'
		#!/bin/bash
		words=("$(./weather.py)" "$(project/main)")
		echo "${#words[0]} ${words[1]}" >/dev/lcd0
		rm -r ./*
	END
}

runs_a_project_and_leaves_it_unchanged() {
	local dir=$scratch/user

	make_project "$dir"
	cp -a "$dir" "$scratch/before"
	make -s -C "$top" demo FILES="$dir/project/ $dir/my\\ cities.json $dir/*.py $dir/start.sh" \
		RUN=./start.sh >"$scratch/output"
	rows_are '|6 linked        |' '|                |'
	diff -r --no-dereference "$scratch/before" "$dir"
	grep -x precious precious
}

keeps_a_relative_path() {
	make -s demo FILES='userspace/examples/countdown.py userspace/examples/define-glyph.c' \
		RUN='userspace/examples/define-glyph && python3 userspace/examples/countdown.py' \
		>"$scratch/output"
	rows_are '|▒ Tea is ready  |' '|                |'
}

# is_refused FILES PATTERN: the demo must print the pattern, and boot nothing.
is_refused() {
	fails make -s demo FILES="$1" RUN=true >"$scratch/output" 2>&1
	grep "$2" "$scratch/output"
	fails grep Booting "$scratch/output"
}

refuses_bad_files() {
	echo 'int main(void) { return oops; }' >"$scratch/broken.c"
	is_refused "$scratch/broken.c" 'broken.c:1:.*oops'
	is_refused 'VERSION missing.py' 'missing.py, which does not exist'
	is_refused 'Makefile tests/Makefile' 'two files called Makefile'
}

# tmux provides a terminal that a script can type into and read from.
terminal() {
	tmux -u -S "$scratch/tmux" "$@"
}

# await PATTERN: wait for up to three minutes until the terminal shows the pattern.
await() {
	for _ in $(seq 600); do
		if terminal capture-pane -p | grep -E "$1"; then
			return 0
		fi
		sleep 0.3
	done
	terminal capture-pane -p
	return 1
}

gives_a_shell() {
	trap 'terminal kill-server' EXIT
	terminal -f /dev/null new-session -d -x 110 -y 30 \
		'make -s demo FILES=VERSION; echo "ended $?"; sleep 600'
	await '^\$'
	terminal send-keys 'test -f VERSION && echo Hello > /dev/lcd0' Enter
	await '^│ █▀▀▀█'
	terminal send-keys exit Enter
	await 'ended 0'
}

check 'PANEL=8x1 shows the text' shows_hello 8x1 '|Hello   |'
check 'PANEL=16x2 shows the text' shows_hello 16x2 '|Hello           |'
check 'PANEL=20x2 shows the text' shows_hello 20x2 '|Hello               |'
check 'PANEL=20x4 shows the text' shows_hello 20x4 '|Hello               |'
check 'PANEL=40x4 shows the text' shows_hello 40x4 "|Hello$(printf '%35s' '')|"
check 'PANEL=16x2-pcf8574 shows the text' shows_hello 16x2-pcf8574 '|Hello           |'
check 'RUN reaches the shell as typed, and its status comes back' passes_the_command_whole
check 'an unknown PANEL lists the known ones' refuses_an_unknown_panel
check 'FILES runs the Python and C examples, as the page prints them' runs_the_examples_on_the_page
check 'a relative path in FILES leads to the copy too' keeps_a_relative_path
check 'FILES runs a project with bash, Python and C, and leaves it unchanged' \
	runs_a_project_and_leaves_it_unchanged
check 'a missing file, a clash of names or a compile error stops it before the boot' refuses_bad_files
check "the page's script for CI judges the rows" ci_script_judges_the_rows
check 'with no terminal it plays the tour' plays_the_tour
check 'in a terminal it gives a shell, and draws the display live' gives_a_shell
finish
