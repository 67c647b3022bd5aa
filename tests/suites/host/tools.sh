#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# These tests check that "make tools" builds lcdctl, the LCDproc plug-in and the examples,
# and that lcdctl's bash completion and manual page agree with its --help.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"

need_packages make gcc libc6-dev binutils gcc-arm-linux-gnueabihf libc6-dev-armhf-cross \
	man-db groff-base
cd "$top"
unset CPPFLAGS
build=$scratch/build
lcdctl=$build/lcdctl
page=userspace/man/lcdctl.1

make_tools() {
	make --no-print-directory -j"$(nproc)" tools BUILD="$build" "$@"
}

# has TEXT PATTERN: check that TEXT matches the regular expression PATTERN.
has() {
	grep -qE -- "$2" <<<"$1" || {
		printf 'no %s in:\n%s\n' "$2" "$1"
		return 1
	}
}

cross_builds_static() {
	local log program

	log=$(make_tools CROSS_COMPILE=arm-linux-gnueabihf- CFLAGS='-Os -Werror' LDFLAGS=-static 2>&1)
	# The linker warns of each function that would load a library at run time.
	fails has "$log" warning:
	for program in "$lcdctl" "$build"/examples/{define-glyph,move-cursor,clock,cpu-meter}; do
		has "$(readelf -h "$program")" 'Machine: +ARM'
		has "$(readelf -d "$program")" 'no dynamic section'
	done
	# LCDd loads the plug-in, so that must use LCDd's C library and not a copy of its own.
	has "$(readelf -d "$build/st7066.so")" 'NEEDED.*libc\.so'
}

flags_come_from_the_environment() {
	local log

	log=$(CC=cc CPPFLAGS="-DONE='\"a b\"'" CFLAGS=-O0 LDFLAGS=-Wl,-z,now make_tools)
	fails grep -vE "^cc .*-DONE=.* -O0 " <<<"$log"
	has "$(readelf -d "$lcdctl")" BIND_NOW
	has "$(readelf -d "$build/examples/clock")" BIND_NOW
	[ -z "$(CC=cc CPPFLAGS="-DONE='\"a b\"'" CFLAGS=-O0 LDFLAGS=-Wl,-z,now make_tools)" ]
}

plain_build_needs_only_libc() {
	fails has "$(make_tools 2>&1)" warning:
	fails has "$(readelf -d "$lcdctl")" BIND_NOW
	[ "$(readelf -d "$lcdctl" | grep -c NEEDED)" = 1 ]
	[ "$("$lcdctl" --version)" = "lcdctl $(cat VERSION)" ]
}

shared_header_rebuilds() {
	has "$(make_tools -W driver/uapi/st7066.h)" 'lcdctl/common/device\.c'
}

list_commands() {
	"$lcdctl" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'
}

list_options() {
	"$lcdctl" "$1" --help | sed -n 's/^  \(--[a-z-]*\) .*/\1/p'
}

# completes EXPECTED WORD...: check that pressing Tab after the words offers
# exactly the EXPECTED words, in any order.
completes() {
	local expected offered

	expected=$(tr -s ' ' '\n' <<<"$1" | sed '/^$/d' | sort | paste -s)
	COMP_WORDS=(lcdctl "${@:2}") COMP_CWORD=$(($# - 1)) COMPREPLY=()
	_lcdctl || true
	offered=$(printf '%s\n' "${COMPREPLY[@]}" | tr ' ' '\n' | sort | paste -s)
	[ "$offered" = "$expected" ] || {
		echo "after '${*:2}': offered '$offered', not '$expected'"
		return 1
	}
}

completion_agrees_with_help() {
	local command

	has "$(complete -p lcdctl)" _lcdctl
	completes "$(list_commands)" ''
	for command in $(list_commands); do
		completes "$(list_options "$command") --device --help" "$command" --
	done
}

completion_depends_on_the_earlier_words() {
	completes 'bar big backlight' -d /dev/lcd1 b
	completes 'cursor clear' --device = print c
	completes 'blink both' cursor b
	completes '' cursor 1 ''
	completes 'on off' display ''
	completes center print --align c
	completes 'left center right' print --align =
	completes 'cut ellipsis wrap' print --overflow ''
	completes '' print --page-ms --
	completes right big --align = r
	completes '0 1 2 3 4 5 6 7' glyph --row 2 ''
	completes '' print --col ''
	completes '' print -- --
	touch "$scratch/my heart.txt"
	completes "$scratch/my heart.txt" glyph 0 --file "$scratch/my"
	[ "${#COMPREPLY[@]}" = 1 ]
}

page_has_no_warnings() {
	local warnings

	LC_ALL=C.UTF-8 MANWIDTH=80 man --warnings=w -l userspace/man/st7066.4 2>&1 >/dev/null |
		diff /dev/null -
	warnings=$(LC_ALL=C.UTF-8 MANWIDTH=80 man --warnings=w -l "$page" 2>&1 >"$scratch/page")
	echo "$warnings"
	[ -z "$warnings" ]
	has "$(cat "$scratch/page")" 'GLYPH FILES'
}

page_covers_the_help() {
	local text command option

	text=$(groff -man -Tascii -P-cbou "$page")
	for command in $(list_commands); do
		has "$text" "^ {5,7}$command( |$)"
		for option in $(list_options "$command"); do
			has "$text" "$option"
		done
	done
}

# shellcheck source=userspace/lcdctl/lcdctl.bash
. userspace/lcdctl/lcdctl.bash

check "make tools cross-builds static programs" cross_builds_static
check "flags in the environment rebuild everything, once" flags_come_from_the_environment
check "a plain build needs only libc, and prints the right version" plain_build_needs_only_libc
check "a changed header rebuilds what uses it" shared_header_rebuilds
check "completion offers what the help lists" completion_agrees_with_help
check "completion depends on the earlier words" completion_depends_on_the_earlier_words
check "the manual pages have no warnings" page_has_no_warnings
check "the manual page has every command and option" page_covers_the_help
finish
