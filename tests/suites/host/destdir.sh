#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# This script checks where "make install" puts each file for different values of PREFIX,
# and that "make uninstall" takes exactly those files away. It installs into a folder
# given as DESTDIR, so no module is built.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"
# shellcheck source=tests/support/boards/destdir.bash
. "$top/tests/support/boards/destdir.bash"

need_packages binutils gcc-arm-linux-gnueabihf libc6-dev-armhf-cross
version=$(cat "$top/VERSION")

# installs_every_file PREFIX TERMINFO_FOLDER UDEV_RULES_FOLDER
installs_every_file() {
	local overlay

	new_image usr/local/bin/other
	# The files must be readable by everyone, whatever the umask is.
	(umask 077 && run_make install PREFIX="$1")
	grep 'no config.txt or uEnv.txt' "$output"
	(cd "$image$1" && ls bin/lcdctl include/st7066.h share/man/man{1/lcdctl.1,4/st7066.4} \
		share/bash-completion/completions/lcdctl share/st7066/st7066.dtbo)
	ls "$image/usr/lib/$(gcc -print-multiarch)/lcdproc/st7066.so"
	ls "$image$2/s/st7066" "$image$3/60-st7066.rules"
	grep -x "PACKAGE_VERSION=\"$version\"" "$image/usr/src/st7066-$version/dkms.conf"
	diff -r -x '*.o' -x '.*' "$top/driver" "$image/usr/src/st7066-$version/driver"
	diff -r "$top/userspace/examples" "$image$1/share/st7066/examples"
	diff <(cd "$top/userspace" && find examples -executable | sort) \
		<(cd "$image$1/share/st7066" && find examples -executable | sort)
	# The man pages refer to these pages of the manual.
	grep -ohE '[a-z-]+\.md\b' "$top"/userspace/man/* |
		(cd "$image$1/share/doc/st7066/docs" && xargs ls)
	# No example may be installed as a service, or turned on.
	fails grep -E '/systemd/|\.wants/' "$image$1/share/st7066/manifest"
	for overlay in "$top"/dt-bindings/overlays/*.dtso; do
		ls "$image$1/share/st7066/$(basename "$overlay" .dtso).dtbo"
	done
	find "$image" -mindepth 1 ! -perm -o+r | diff /dev/null -
	uninstall_restores_image PREFIX="$1"
}

keeps_what_others_added() {
	new_image
	run_make install
	touch "$image/usr/local/bin/other"
	run_make uninstall
	[ "$(find "$image" -type f)" = "$image/usr/local/bin/other" ]
}

# The plug-in's folder depends on the compiler, and not on the machine that runs make.
joins_lcdproc_of_another_architecture() {
	local folder=usr/lib/arm-linux-gnueabihf/lcdproc

	new_image "$folder/hd44780.so" 'etc/LCDd.conf=[server]'
	run_make install CROSS_COMPILE=arm-linux-gnueabihf- BUILD="$scratch/arm"
	readelf -h "$image/$folder/st7066.so" | grep -E 'Machine: +ARM'
	[ "$(cat "$image/etc/LCDd.conf")" = '[server]' ]
	uninstall_restores_image
}

# This uses the build that joins_lcdproc_of_another_architecture has left.
keeps_a_cross_build() {
	local target

	new_image
	for target in install install-tools; do
		fails run_make $target BUILD="$scratch/arm" 2>"$scratch/error"
		grep 'were built with arm-linux-gnueabihf-gcc' "$scratch/error"
	done
	list_image | diff "$scratch/before" -
	readelf -h "$scratch/arm/lcdctl" | grep -E 'Machine: +ARM'
}

installs_only_the_tools() {
	new_image boot/config.txt
	run_make install-tools PREFIX=/usr LIBDIR=/usr/lib64 DTC=no-such-dtc
	diff -r "$top/userspace/examples" "$image/usr/share/st7066/examples"
	(cd "$image" && find . -type f ! -path '*/examples/*' ! -path '*/terminfo/*') | sort |
		diff - <(printf './%s\n' boot/config.txt usr/{bin/lcdctl,include/st7066.h} \
			usr/{lib64/lcdproc/st7066.so,lib/udev/rules.d/60-st7066.rules} \
			usr/share/{bash-completion/completions/lcdctl,st7066/manifest} \
			usr/share/man/man{1/lcdctl.1,4/st7066.4} | sort)
	ls "$image/usr/share/terminfo/s/st7066"
	uninstall_restores_image PREFIX=/usr
}

tools_join_a_full_install() {
	new_image boot/config.txt
	run_make install
	run_make install-tools
	ls "$image/usr/src/st7066-$version/dkms.conf" "$image/boot/overlays/st7066.dtbo"
	uninstall_restores_image
}

keeps_beaglebone_parameters() {
	new_image boot/uEnv.txt
	run_make overlays BB_PARAMS=display_width=24
	run_make install
	dtc -q -O dts "$image/lib/firmware/BB-ST7066-00A0.dtbo" | grep 'display-width-chars = <0x18>'
}

refuses_relative_paths() {
	new_image
	fails run_make install PREFIX=local
	fails run_make install LIBDIR=lib
	find "$image"* | diff "$scratch/before" -
}

check "PREFIX=/usr/local: each file is installed, and removed again" \
	installs_every_file /usr/local /etc/terminfo /etc/udev/rules.d
check "PREFIX=/usr: each file is installed, and removed again" \
	installs_every_file /usr /usr/share/terminfo /usr/lib/udev/rules.d
check "PREFIX=/opt/lcd/: each file is installed, and removed again" \
	installs_every_file /opt/lcd/ /etc/terminfo /etc/udev/rules.d
check "uninstall keeps what others have added" keeps_what_others_added
check "the plug-in goes beside LCDproc's own, which is left as it was" \
	joins_lcdproc_of_another_architecture
check "a cross build is not replaced by this computer's" keeps_a_cross_build
check "install-tools installs only the tools, and follows LIBDIR" installs_only_the_tools
check "install-tools keeps the rest of a full install" tools_join_a_full_install
check "install keeps the BeagleBone's parameters" keeps_beaglebone_parameters
check "a relative PREFIX or LIBDIR is refused" refuses_relative_paths
finish
