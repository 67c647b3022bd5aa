#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: install.sh check-install|install|check-install-tools|install-tools|uninstall
#
# This script does the work of the make targets with those names. install.mk runs it at the
# top of the source, with BUILD, OVERLAYS, DESTDIR, PREFIX, LIBDIR and KVER set. The checks
# change nothing. They run before the build, and fail if the install could not work.
#
# The steps that can fail come first, and leave the installed version as it is. An install
# gathers its files in a temporary folder, builds the module from there, and writes each file
# beside its place. Only then does it replace anything.

set -euo pipefail
shopt -s nullglob
umask 022
PATH=$PATH:/usr/sbin:/sbin

version=$(cat VERSION)
PREFIX=${PREFIX%/}
share_dir=$PREFIX/share/st7066

# DKMS, ncurses and udev look in fixed places, so these folders cannot follow PREFIX.
dkms_source_dir=/usr/src/st7066-$version
if [ "$PREFIX" = /usr ]; then
	terminfo_dir=/usr/share/terminfo
	udev_rules_dir=/usr/lib/udev/rules.d
else
	terminfo_dir=/etc/terminfo
	udev_rules_dir=/etc/udev/rules.d
fi

# shellcheck source=packaging/manifest.bash
. packaging/manifest.bash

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

# stage_file MODE FILE PATH
stage_file() {
	install -D -m "$1" "$2" "$stage$3"
}

# stage_files MODE FOLDER FILE...
stage_files() {
	install -d "$stage$2"
	install -m "$1" "${@:3}" "$stage$2"
}

stage_shared_files() {
	stage_files 755 "$share_dir" packaging/{check-headers,dkms-module,place-overlays}
	# shellcheck disable=SC2086
	stage_files 644 "$share_dir" $OVERLAYS dt-bindings/*.yaml
}

stage_manual() {
	local folder=$PREFIX/share/doc/st7066

	stage_files 644 "$folder" README.md
	stage_files 644 "$folder/docs" docs/*.*
	stage_files 644 "$folder/docs/contributing" docs/contributing/*.*
}

stage_examples() {
	local file

	for file in userspace/examples/*; do
		if [ ! -f "$file" ]; then
			continue
		elif [ -x "$file" ]; then
			stage_file 755 "$file" "$share_dir/examples/${file##*/}"
		else
			stage_file 644 "$file" "$share_dir/examples/${file##*/}"
		fi
	done
}

stage_userspace() {
	local file

	stage_examples
	stage_file 755 "$BUILD/lcdctl" "$PREFIX/bin/lcdctl"
	stage_file 644 "$BUILD/st7066.so" "$LIBDIR/lcdproc/st7066.so"
	stage_file 644 userspace/lcdctl/lcdctl.bash "$PREFIX/share/bash-completion/completions/lcdctl"
	stage_file 644 driver/uapi/st7066.h "$PREFIX/include/st7066.h"
	stage_file 644 userspace/man/lcdctl.1 "$PREFIX/share/man/man1/lcdctl.1"
	stage_file 644 userspace/man/st7066.4 "$PREFIX/share/man/man4/st7066.4"
	stage_file 644 userspace/udev/60-st7066.rules "$udev_rules_dir/60-st7066.rules"

	mkdir "$temp_dir/terminfo"
	tic -x -o "$temp_dir/terminfo" userspace/terminfo/st7066.terminfo
	for file in "$temp_dir"/terminfo/*/*; do
		stage_file 644 "$file" "$terminfo_dir/${file#"$temp_dir/terminfo/"}"
	done
}

stage_kernel_hook() {
	local template

	template=$(cat packaging/kernel-hook)
	printf '%s\n' "${template/@SHARE_DIR@/"$share_dir"}" >"$temp_dir/kernel-hook"
	stage_file 755 "$temp_dir/kernel-hook" /etc/kernel/postinst.d/zzzz-st7066
	stage_file 755 "$temp_dir/kernel-hook" /etc/kernel/postrm.d/zzzz-st7066
}

stage_module_source() {
	sed "s/@VERSION@/$version/" packaging/dkms.conf >"$temp_dir/dkms.conf"
	stage_file 644 "$temp_dir/dkms.conf" "$dkms_source_dir/dkms.conf"
	stage_file 755 packaging/check-kernel "$dkms_source_dir/check-kernel"
	stage_files 644 "$dkms_source_dir" Kbuild VERSION
	find driver \( -name '*.[ch]' -o -name Kbuild -o -name Kconfig \) \
		-exec cp --parents --no-preserve=mode -t "$stage$dkms_source_dir" {} +
}

# Apply the udev rule, or its removal, to displays that are attached already.
reload_udev() {
	if on_running_system && [ -S /run/udev/control ]; then
		udevadm control --reload
		udevadm trigger --subsystem-match=misc --subsystem-match=leds --sysname-match='lcd*'
	fi
}

end_install() {
	local status=$?

	rm -rf "$temp_dir"
	discard_prepared_files
	if [ "$status" != 0 ]; then
		echo "$on_failure" >&2
	fi
}

begin_install() {
	temp_dir=$(mktemp -d)
	stage=$temp_dir/stage
	on_failure="The install has failed, and has changed nothing."
	trap end_install EXIT
	discard_prepared_files
}

install_driver() {
	begin_install
	stage_shared_files
	stage_manual
	stage_userspace
	stage_kernel_hook
	stage_module_source

	if on_running_system; then
		mkdir "$temp_dir/dkms"
		packaging/dkms-module build "$version" "$temp_dir/dkms" "$stage/usr/src" "$KVER"
	fi
	prepare_files
	if on_running_system; then
		packaging/dkms-module check-room "$temp_dir/dkms"
	fi
	# This is the last step that is likely to fail, and the first that replaces anything.
	packaging/place-overlays copy "$stage$share_dir"

	on_failure="The install is not complete. Run it again."
	replace_files
	if on_running_system; then
		packaging/dkms-module install "$version" "$temp_dir/dkms"
	fi
	remove_files_of_old_version

	if on_running_system; then
		reload_udev
		packaging/check-headers "$KVER"
		if [ -d /sys/module/st7066 ]; then
			echo "The module that is loaded stays in use until the next reboot."
		fi
	else
		echo "The module is not built. On the board, run: dkms install st7066/$version"
	fi
	packaging/place-overlays advise "$DESTDIR$share_dir"
}

install_tools() {
	begin_install
	stage_userspace
	prepare_files
	on_failure="The install is not complete. Run it again."
	replace_files
	reload_udev
}

uninstall_driver() {
	local versions

	check_prefix_and_user
	discard_prepared_files
	if [ ! -e "$manifest" ]; then
		remove_folders <<<"$share_dir/"
		echo "make install has put nothing in $DESTDIR$PREFIX. Was PREFIX different?"
		return
	fi

	# There is no version after install-tools, and there can be two after an interrupted upgrade.
	mapfile -t versions < <(sed -n 's|^/usr/src/st7066-\(.*\)/dkms.conf$|\1|p' "$manifest")
	check_files_can_be_removed
	if [ "${#versions[@]}" != 0 ] && on_running_system; then
		packaging/dkms-module check-room
		packaging/place-overlays remove "$share_dir"
		packaging/dkms-module remove "${versions[@]}"
	elif grep -qxF "$share_dir/place-overlays" "$manifest"; then
		packaging/place-overlays remove "$DESTDIR$share_dir"
	fi
	remove_all_files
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
