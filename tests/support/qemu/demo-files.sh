# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# These functions prepare the FILES of "make demo", as docs/demo.md describes them. Source
# lib.sh first.

# shellcheck source=tests/support/qemu/debian.sh
. "$top/tests/support/qemu/debian.sh"

# The files are unpacked into the guest's memory, beside the archive that brings them.
max_megabytes=200

interpreter_packages=(bash python3-minimal python3.11-minimal libpython3.11-minimal
	libpython3.11-stdlib libbz2-1.0 libc-bin libc6 libcom-err2 libcrypt1 libdb5.3 libexpat1
	libffi8 libgcc-s1 libgssapi-krb5-2 libk5crypto3 libkeyutils1 libkrb5-3 libkrb5support0
	liblzma5 libncursesw6 libnsl2 libreadline8 libsqlite3-0 libssl3 libtinfo6 libtirpc3
	libuuid1 zlib1g)

fill_interpreters() {
	debian_unpack "$1" bookworm arm64 "${interpreter_packages[@]}"
	rm -r "$1"/usr/share/{doc,locale,man} "$1"/usr/lib/*/gconv
	# Scripts name these in their first lines.
	ln -s /bin/busybox "$1/usr/bin/env"
	ln -s /bin/bash "$1/usr/bin/bash"
}

# add_interpreters ROOT: add bash and python3 to a folder for "boot.sh -f".
add_interpreters() {
	cached "$cache/interpreters-arm64" "${interpreter_packages[*]}" fill_interpreters
	cp -R "$cache/interpreters-arm64"/* "$1"
}

# list_paths WORDS: print the paths that the words name, one on each line.
list_paths() {
	local word words

	# shellcheck disable=SC2162 # A backslash keeps a space in a name.
	read -a words <<<"${1//$'\n'/ }"
	for word in "${words[@]/#\~\//$HOME/}"; do
		if [ -e "$word" ]; then
			printf '%s\n' "$word"
		elif ! compgen -G "$word"; then
			die "FILES names $word, which does not exist (looking from $PWD)"
		fi
	done
}

# copy_path PATH HOME: the copy of "." or ".." is the folder's contents, as with cp.
copy_path() {
	local name

	name=$(basename -- "$1")
	[[ $name == . || $name == .. || ! -e $2/$name ]] || die "FILES names two files called $name"
	cp -RH --remove-destination -- "$1" "$2" || die "cannot copy $1"
	chmod -R u+w "$2"
}

# compile_folder DIR: make a program of each C file that has a main(). The other C files go in
# a library, from which each program takes what it needs.
compile_folder() (
	local cross=aarch64-linux-gnu- objects source program programs=()

	cd "$1" || exit
	compgen -G '*.c' >/dev/null || exit 0
	need_packages gcc-aarch64-linux-gnu libc6-dev-arm64-cross
	objects=$(mktemp -d)
	trap 'rm -rf "$objects"' EXIT

	${cross}ar rc "$objects/library.a"
	for source in ./*.c; do
		say "Compiling ${source#./}"
		${cross}gcc -O2 -Wall -I"$top/driver/uapi" -c -o "$objects/$source.o" "$source" ||
			die "${source#./} does not compile"
		if [[ $(${cross}nm -j --defined-only "$objects/$source.o" | grep -cx main) != 0 ]]; then
			programs+=("${source%.c}")
		else
			${cross}ar rs "$objects/library.a" "$objects/$source.o"
		fi
	done
	[ "${#programs[@]}" != 0 ] || say "No program is made, because no C file there has a main()"
	for program in "${programs[@]}"; do
		# The name could be a symbolic link to one of the user's files.
		rm -f "$program"
		${cross}gcc -static -o "$program" "$objects/$program.c.o" "$objects/library.a" -lm ||
			die "${program#./} does not link"
	done
)

# link_path PATH HOME: let a relative path, such as src/menu, lead to its copy in the guest too.
link_path() {
	local link=$2/${1%/} copy

	copy=$2/$(basename -- "$1")
	# A ".." or one of the user's symbolic links could lead out of HOME.
	if [[ $1 != /* && -e $copy && ! -e $link && $(realpath -m "$link") == "$(realpath "$2")"/* ]]; then
		mkdir -p "$(dirname "$link")"
		ln -sr "$copy" "$link"
	fi
}

# add_user_files WORDS HOME: fill HOME, the folder in which the guest's command starts.
add_user_files() {
	local home=$2 list paths path name

	list=$(list_paths "$1")
	mapfile -t paths <<<"$list"
	if (($(du -scmD -- "${paths[@]}" | tail -n 1 | cut -f 1) > max_megabytes)); then
		die "FILES has more than $max_megabytes MB, which the emulated board has no room for"
	fi

	for path in "${paths[@]}"; do
		copy_path "$path" "$home"
	done
	compile_folder "$home"
	for path in "${paths[@]}"; do
		name=$(basename -- "$path")
		[[ ! -d $path || $name == . || $name == .. ]] || compile_folder "$home/$name"
		link_path "$path" "$home"
		link_path "${path%.c}" "$home"
	done
}
