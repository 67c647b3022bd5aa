#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: install.sh check-install|install|check-install-tools|install-tools|uninstall
#
# This script does the work of the make targets with those names. install.mk runs it at the
# top of the source, with BUILD, OVERLAYS, DESTDIR, PREFIX, LIBDIR and KVER set. The checks
# change nothing. They run before the build, and fail if the install could not work.
#
# The manifest is a list of each file and each new folder that was installed. Uninstall
# reads it, and so removes the files of any version, but no folder that was there before.
# Folders are listed with a final slash, before the files in them.

set -euo pipefail
shopt -s nullglob
umask 022
PATH=$PATH:/usr/sbin:/sbin

version=$(cat VERSION)
PREFIX=${PREFIX%/}
share_dir=$PREFIX/share/st7066
manifest=$DESTDIR$share_dir/manifest

# DKMS, ncurses and udev look in fixed places, so these folders cannot follow PREFIX.
dkms_source_dir=/usr/src/st7066-$version
if [ "$PREFIX" = /usr ]; then
	terminfo_dir=/usr/share/terminfo
	udev_rules_dir=/usr/lib/udev/rules.d
else
	terminfo_dir=/etc/terminfo
	udev_rules_dir=/etc/udev/rules.d
fi

# These folders have been created, but are not in the manifest yet.
unlisted_folders=()

die() {
	printf '%s\n' "$@" >&2
	exit 1
}

on_running_system() {
	[ -z "$DESTDIR" ]
}

check_prefix_and_user() {
	if [[ $PREFIX/ != /* || $LIBDIR != /* ]]; then
		die "PREFIX and LIBDIR must be absolute paths, such as /usr/local and /usr/lib."
	fi
	if on_running_system && [ "$(id -u)" != 0 ]; then
		die "Only root can change this system: use sudo, or set DESTDIR."
	fi
}

check_no_package_is_installed() {
	local package

	for package in st7066-dkms st7066-tools; do
		# dpkg can still know a package that was removed, but then it has no files in /usr.
		if dpkg-query -L $package 2>/dev/null | grep '^/usr/' >/dev/null; then
			die "The package $package is installed. Upgrade it with make deb, or remove it."
		fi
	done
}

# check_system PROGRAM:PACKAGE...
check_system() {
	local need missing=()

	check_prefix_and_user
	if on_running_system; then
		check_no_package_is_installed
	fi
	for need in "$@" tic:ncurses-bin; do
		command -v "${need%:*}" >/dev/null || missing+=("${need##*:}")
	done
	if [ "${#missing[@]}" != 0 ]; then
		die "Some tools are missing. Run: sudo apt install ${missing[*]}"
	fi
}

check_install() {
	local dtc=${DTC:-dtc}:device-tree-compiler

	if ! on_running_system; then
		check_system "$dtc"
		return
	fi
	check_system dkms:dkms "$dtc"
	# The hint about kernel upgrades is hidden here, and shown at the end of the install.
	packaging/check-headers "$KVER" >/dev/null
	packaging/check-kernel . "/lib/modules/$KVER/build" "$KVER"
}

make_folder() {
	if [ ! -d "$DESTDIR$1/" ]; then
		make_folder "${1%/*}"
		mkdir "$DESTDIR$1"
		unlisted_folders+=("$1/")
	fi
}

install_file() {
	local mode=$1 file=$2 path=$3

	make_folder "${path%/*}"
	printf '%s\n' "${unlisted_folders[@]}" "$path" >>"$manifest"
	unlisted_folders=()
	install -m "$mode" "$file" "$DESTDIR$path"
}

install_shared_files() {
	local file

	install_file 755 packaging/place-overlays "$share_dir/place-overlays"
	install_file 755 packaging/check-headers "$share_dir/check-headers"
	for file in $OVERLAYS dt-bindings/*.yaml; do
		install_file 644 "$file" "$share_dir/${file##*/}"
	done
}

install_examples() {
	local file

	for file in userspace/examples/*; do
		if [ ! -f "$file" ]; then
			continue
		elif [ -x "$file" ]; then
			install_file 755 "$file" "$share_dir/examples/${file##*/}"
		else
			install_file 644 "$file" "$share_dir/examples/${file##*/}"
		fi
	done
}

install_userspace() {
	local file

	install_examples
	install_file 755 "$BUILD/lcdctl" "$PREFIX/bin/lcdctl"
	install_file 644 "$BUILD/st7066.so" "$LIBDIR/lcdproc/st7066.so"
	install_file 644 userspace/lcdctl/lcdctl.bash "$PREFIX/share/bash-completion/completions/lcdctl"
	install_file 644 driver/uapi/st7066.h "$PREFIX/include/st7066.h"
	install_file 644 userspace/man/lcdctl.1 "$PREFIX/share/man/man1/lcdctl.1"
	install_file 644 userspace/man/st7066.4 "$PREFIX/share/man/man4/st7066.4"
	install_file 644 userspace/udev/60-st7066.rules "$udev_rules_dir/60-st7066.rules"

	mkdir "$temp_dir/terminfo"
	tic -x -o "$temp_dir/terminfo" userspace/terminfo/st7066.terminfo
	for file in "$temp_dir"/terminfo/*/*; do
		install_file 644 "$file" "$terminfo_dir/${file#"$temp_dir/terminfo/"}"
	done
}

install_kernel_hook() {
	local template

	template=$(cat packaging/kernel-hook)
	printf '%s\n' "${template/@SHARE_DIR@/"$share_dir"}" >"$temp_dir/kernel-hook"
	install_file 755 "$temp_dir/kernel-hook" /etc/kernel/postinst.d/zzzz-st7066
	install_file 755 "$temp_dir/kernel-hook" /etc/kernel/postrm.d/zzzz-st7066
}

install_module_source() {
	local file

	sed "s/@VERSION@/$version/" packaging/dkms.conf >"$temp_dir/dkms.conf"
	install_file 644 "$temp_dir/dkms.conf" "$dkms_source_dir/dkms.conf"
	install_file 755 packaging/check-kernel "$dkms_source_dir/check-kernel"
	for file in Kbuild VERSION $(find driver -name '*.[ch]' -o -name Kbuild -o -name Kconfig); do
		install_file 644 "$file" "$dkms_source_dir/$file"
	done
}

newer_kernels() {
	find /lib/modules/ -mindepth 1 -maxdepth 1 -printf '%f\n' | sort -V |
		awk -v current="$KVER" 'passed_current { print } $0 == current { passed_current = 1 }'
}

build_modules() {
	local kernel

	dkms install -m st7066 -v "$version" -k "$KVER"

	# DKMS builds by itself for each kernel that is installed from now on. But it would miss
	# a newer kernel that is already installed and has not been booted yet.
	for kernel in $(newer_kernels); do
		if [ ! -e "/lib/modules/$kernel/build/Makefile" ]; then
			continue
		elif ! dkms install -m st7066 -v "$version" -k "$kernel"; then
			echo "Warning: the module does not build for kernel $kernel." >&2
		fi
	done
}

# Apply the udev rule, or its removal, to displays that are attached already.
reload_udev() {
	if on_running_system && [ -S /run/udev/control ]; then
		udevadm control --reload
		udevadm trigger --subsystem-match=misc --subsystem-match=leds --sysname-match='lcd*'
	fi
}

remove_from_dkms() {
	local installed_version

	installed_version=$(sed -n 's|^/usr/src/st7066-\(.*\)/dkms.conf$|\1|p' "$manifest")
	[ -n "$installed_version" ] || return 0
	if [ -n "$(dkms status -m st7066 -v "$installed_version" 2>/dev/null)" ]; then
		dkms remove -m st7066 -v "$installed_version" --all
	fi
}

remove_installed_version() {
	local paths path

	if on_running_system; then
		remove_from_dkms
	fi
	# The installed copy of the script knows the names of the installed version's overlays.
	if [ -e "$DESTDIR$share_dir/place-overlays" ]; then
		"$DESTDIR$share_dir/place-overlays" remove
	fi

	# Read the manifest backwards, so that each folder comes after the files in it.
	mapfile -t paths < <(tac "$manifest")
	rm "$manifest"
	for path in "${paths[@]}"; do
		if [[ $path != */ ]]; then
			rm -f "$DESTDIR$path"
		elif [ -d "$DESTDIR$path" ]; then
			rmdir --ignore-fail-on-non-empty "$DESTDIR$path"
		fi
	done
}

install_driver() {
	temp_dir=$(mktemp -d)
	trap 'rm -rf "$temp_dir"' EXIT

	if [ -e "$manifest" ]; then
		# The removal advises the user to take the overlay out of the boot configuration.
		# That advice is wrong for an upgrade, so hide it.
		remove_installed_version >/dev/null
	fi

	# The manifest's own folder has to exist before the first file is listed.
	mkdir -p "$DESTDIR/"
	make_folder "$share_dir"
	install_shared_files
	install_userspace
	install_kernel_hook
	install_module_source

	if on_running_system; then
		build_modules
		reload_udev
		packaging/check-headers "$KVER"
		if [ -d /sys/module/st7066 ]; then
			echo "The module that is loaded stays in use until the next reboot."
		fi
	else
		echo "The module is not built. On the board, run: dkms install st7066/$version"
	fi
	"$DESTDIR$share_dir/place-overlays" install
}

install_tools() {
	temp_dir=$(mktemp -d)
	trap 'rm -rf "$temp_dir"' EXIT

	mkdir -p "$DESTDIR/"
	make_folder "$share_dir"
	install_userspace
	reload_udev
}

uninstall_driver() {
	check_prefix_and_user
	if [ ! -e "$manifest" ]; then
		echo "make install has put nothing in $DESTDIR$PREFIX. Was PREFIX different?"
		return
	fi
	remove_installed_version
	reload_udev
	echo "The driver is removed."
}

case $1 in
check-install) check_install ;;
check-install-tools) check_system ;;
install) install_driver ;;
install-tools) install_tools ;;
uninstall) uninstall_driver ;;
esac
