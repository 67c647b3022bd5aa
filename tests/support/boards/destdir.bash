# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# This file lets a test run "make install" into a mock image: a folder with a few files
# that make it look like a board's system. The folder is given to make as DESTDIR, so
# files are only copied. Source this file after tap.bash.

need_packages make gcc cpp libc6-dev device-tree-compiler ncurses-bin debianutils

output=$scratch/output

# new_image ENTRY...: make a new mock image in $image. An entry is PATH for an empty file,
# PATH=TEXT for a file with that text (with escapes such as \n), or PATH/ for a folder.
new_image() {
	local entry

	# The space in the name catches paths that the installer has not quoted.
	image=$(mktemp -d "$scratch/an image.XXX")
	for entry; do
		case $entry in
		*=*) printf '%b\n' "${entry#*=}" | install -D /dev/stdin "$image/${entry%%=*}" ;;
		*/) mkdir -p "$image/$entry" ;;
		*) install -D /dev/null "$image/$entry" ;;
		esac
	done
	list_image >"$scratch/before"
}

list_image() {
	find "$image" -type f -exec cksum {} + -o -print | sort
}

# run_make ARGUMENT...: run make for the image, in $source_dir if that is set.
# lcdctl is never run from the image, so it is built without optimisation to save time.
run_make() {
	make -s -C "${source_dir:-$top}" BUILD="$scratch/build" DESTDIR="$image" CFLAGS=-O0 "$@" |
		tee "$output"
}

# uninstall_restores_image [MAKE_VARIABLE...]
# shellcheck disable=SC2120
uninstall_restores_image() {
	run_make uninstall "$@"
	list_image | diff "$scratch/before" -
}
