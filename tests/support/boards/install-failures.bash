# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# These are the checks of suites/host/install-failures.sh. Each runs in the scratch root, in a
# mount namespace of its own, so its mounts end with it.
#
# /tmp/98.0 and /tmp/99.0 are this source under those version numbers, with different overlays.
# To save time, their module is a stub.

set -u
shopt -s nullglob inherit_errexit
export TMPDIR=/tmp/work

pi_4=6.12.47+rpt-rpi-v8
pi_5=6.12.47+rpt-rpi-2712
older=6.6.31+rpt-rpi-v8

# run SOURCE TARGET
run() {
	make -s -C "/tmp/$1" "$2" CFLAGS=-O0 KVER=$pi_4
}

# fails_with TEXT COMMAND...
fails_with() {
	if "${@:2}" >/tmp/output 2>&1; then
		echo "this should have failed: ${*:2}"
		return 1
	fi
	cat /tmp/output
	[ -z "$1" ] || grep -qE -- "$1" /tmp/output
}

# Print everything that an install may change. What DKMS builds differs from run to run.
list_system() {
	find /boot/firmware /etc/{kernel,terminfo,udev} /usr/{local,share/st7066,src} /lib/modules/ \
		/usr/lib/*/lcdproc /var/lib/dkms \( -name 'linux-*' -o -name 'mok.*' \) -prune \
		-o -type f ! -name make.log ! -name 'st7066.ko*' -exec cksum {} + \
		-o ! -name updates -print 2>/dev/null | sort || true
}

describe_system() {
	local module

	list_system
	dkms status
	for module in /lib/modules/*/updates/dkms/*; do
		echo "$module $(modinfo -F description "$module")"
	done
}

# changes_nothing TEXT COMMAND...: the command fails, prints TEXT, and leaves all as it was.
changes_nothing() {
	describe_system >/tmp/before
	fails_with "$@"
	describe_system | diff /tmp/before -
}

# system_is NAME: the system is as set_up found it when it was "empty", or had that version.
system_is() {
	describe_system | diff "/tmp/$1.system" -
}

# has_module KERNEL TEXT: modprobe would find the stub that has this text.
has_module() {
	[ "$(modinfo -k "$1" -F description st7066)" = "$2" ]
}

# write_stub FOLDER TEXT
write_stub() {
	printf '%s\n' 'obj-m := st7066.o' 'st7066-y := driver/stub.o' >"$1/Kbuild"
	printf '%s\n' '#include <linux/module.h>' 'MODULE_LICENSE("GPL");' \
		"MODULE_DESCRIPTION(\"$2\");" >"$1/driver/stub.c"
}

# add_pi_kernel RELEASE
add_pi_kernel() {
	mkdir "/lib/modules/$1"
	ln -s /tmp/headers "/lib/modules/$1/build"
	touch "/lib/modules/$1"/modules.{order,builtin,builtin.modinfo}
	depmod "$1"
}

# set_up RELEASE: take that kernel's headers for the Pi's kernels.
set_up() {
	local version program

	ln -s "/usr/src/linux-headers-$1" /tmp/headers
	rm -r "/lib/modules/${1:?}"
	add_pi_kernel $pi_4
	mkdir -p $TMPDIR /tmp/interrupt /boot/firmware/overlays
	touch /boot/firmware/{config.txt,overlays/README}
	for program in cp depmod ln mkdir mv rm rmdir; do
		ln -s /tmp/origin/tests/support/boards/interrupt /tmp/interrupt/$program
	done

	# Most checks need no compiler, so make hands DKMS a stub that it has built before.
	install -D /dev/stdin /tmp/prebuilt/make <<-'EOF'
		#!/bin/sh
		case $* in
		*M=*clean) ;;
		*M=*) /usr/bin/cp "/tmp/$(cat VERSION).ko" st7066.ko ;;
		*) exec /usr/bin/make "$@" ;;
		esac
	EOF

	describe_system >/tmp/empty.system
	for version in 98.0 99.0; do
		cp -R /tmp/origin /tmp/$version
		echo $version >/tmp/$version/VERSION
		write_stub /tmp/$version $version
		echo "/ { version = \"$version\"; };" >>/tmp/$version/dt-bindings/overlays/st7066.dtso
		run $version install
		has_module $pi_4 $version
		cp /lib/modules/$pi_4/updates/dkms/st7066.ko /tmp/$version.ko
		describe_system >/tmp/$version.system
		run $version uninstall
		system_is empty
	done
}

use_prebuilt_stubs() {
	PATH=/tmp/prebuilt:$PATH
}

upgrades_release() {
	write_stub "/tmp/$1" "$1"
	run "$1" install
	has_module $pi_4 "$1"
	use_prebuilt_stubs
	run 99.0 install
	system_is 99.0
	run 99.0 uninstall
	system_is empty
}

builds_for_other_kernels() {
	use_prebuilt_stubs
	add_pi_kernel $pi_5
	add_pi_kernel $older
	run 98.0 install
	has_module $pi_4 98.0
	has_module $pi_5 98.0
	fails_with 'not found' modinfo -k $older st7066
	run 98.0 uninstall
	rm -r /lib/modules/{$pi_5,$older}
	system_is empty
	run 98.0 install
}

survives_bad_source() {
	echo '#error This does not compile' >>"/tmp/$1/driver/stub.c"
	changes_nothing 'error: #error This does not compile' run "$1" install
	write_stub "/tmp/$1" "$1"
	has_module $pi_4 98.0
}

rebuilds_same_version() {
	write_stub /tmp/98.0 changed
	run 98.0 install
	write_stub /tmp/98.0 98.0
	has_module $pi_4 changed
}

keeps_every_kernels_module() {
	use_prebuilt_stubs
	add_pi_kernel $pi_5
	add_pi_kernel $older
	dkms install st7066/98.0 -k $pi_5
	dkms install st7066/98.0 -k $older
	rm /lib/modules/$pi_5/build
	run 99.0 install 2>&1 | grep "kernel $pi_5 has no headers"
	has_module $older 99.0
	has_module $pi_5 98.0
	run 99.0 uninstall
	fails_with 'not found' modinfo -k $pi_5 st7066
	rm -r /lib/modules/{$pi_5,$older}
	system_is empty
	run 98.0 install
}

# use_small_disk FOLDER: mount a copy of the folder over it. Changes last until the check ends.
use_small_disk() {
	mkdir -p /tmp/disk
	mount -t tmpfs -o size=200m,mode=755 small /tmp/disk
	cp -a "$1/." /tmp/disk
	mount --bind /tmp/disk "$1"
}

# fill_disk FOLDER: leave room for one small file, so that a copy fails part of the way through.
fill_disk() {
	local used

	use_small_disk "$1"
	used=$(df -k --output=used /tmp/disk | tail -n 1)
	mount -o "remount,size=$((used + 4))k" /tmp/disk
}

make_room() {
	mount -o remount,size=200m /tmp/disk
}

make_boot_read_only() {
	use_small_disk /boot/firmware
	mount -o remount,ro /boot/firmware
}

passes_read_only_boot() {
	use_prebuilt_stubs
	make_boot_read_only
	run 98.0 install
	system_is 98.0
}

stops_at_read_only_boot() {
	use_prebuilt_stubs
	make_boot_read_only
	changes_nothing 'sudo mount -o remount,rw /boot/firmware$' run 99.0 install
	changes_nothing 'sudo mount -o remount,rw /boot/firmware$' run 98.0 uninstall
}

survives_full_disk() {
	use_prebuilt_stubs
	fill_disk "$1"
	fails_with 'No space left|too full' run 99.0 install
	grep -x 'The install has failed, and has changed nothing.' /tmp/output
	make_room
	system_is 98.0
	run 99.0 install
	system_is 99.0
	run 98.0 install
}

uninstall_needs_room() {
	fill_disk /lib/modules
	changes_nothing 'too full' run 98.0 uninstall
}

first_install_leaves_nothing() {
	use_prebuilt_stubs
	run 98.0 uninstall
	fill_disk /usr/local
	changes_nothing 'No space left' run 98.0 install
}

ignores_damaged_script() {
	use_prebuilt_stubs
	run 98.0 install
	echo 'if' >/usr/local/share/st7066/place-overlays
	run 98.0 install
	system_is 98.0
	echo 'if' >/usr/local/share/st7066/place-overlays
	run 98.0 uninstall
	system_is empty
}

# interrupt SIGNAL CALL COMMAND...: stop the command at that call of a program that changes files.
interrupt() {
	: >/tmp/calls
	echo 1 >/tmp/count
	SIGNAL=$1 STOP_AT=$2 PATH=/tmp/interrupt:$PATH setsid --fork --wait \
		env --default-signal=INT bash -c "pi_4=$pi_4; $(declare -f run); \"\$@\"" - "${@:3}"
}

# steps_of COMMAND...: run the command, and print where to interrupt it. A step is a series of
# calls of one program, and is interrupted in its middle.
steps_of() {
	interrupt KILL 0 "$@" >&2
	uniq -c /tmp/calls | awk '{ print done + int($1 / 2) + 1; done += $1 }' | grep .
}

survives_ctrl_c() {
	use_prebuilt_stubs
	run 98.0 install
	changes_nothing '' interrupt INT 50 run 99.0 install
	[ "$(sed -n 50p /tmp/calls)" = cp ]
}

# Each round changes the version, so each starts from a finished install of the other one.
upgrade_resumes() {
	local version=99.0 steps step

	use_prebuilt_stubs
	steps=$(steps_of run $version install)
	for step in $steps; do
		version=$([ "$version" = 99.0 ] && echo 98.0 || echo 99.0)
		fails_with '' interrupt KILL "$step" run "$version" install
		run "$version" install
		system_is "$version"
	done
}

# Most steps are those of an upgrade, so only every fourth one is tried.
first_install_resumes() {
	local steps step

	use_prebuilt_stubs
	run 98.0 uninstall
	steps=$(steps_of run 98.0 install | sed -n '2~4p')
	run 98.0 uninstall
	for step in $steps; do
		fails_with '' interrupt KILL "$step" run 98.0 install
		run 98.0 install
		system_is 98.0
		run 98.0 uninstall
		system_is empty
	done
}

uninstall_resumes() {
	local steps step

	use_prebuilt_stubs
	run 98.0 install
	steps=$(steps_of run 98.0 uninstall)
	for step in $steps; do
		run 98.0 install
		fails_with '' interrupt INT "$step" run 98.0 uninstall
		run 98.0 uninstall
		system_is empty
	done
}

# make_package VERSION [LINE]: make /tmp/VERSION.deb, with that line at the end of its stub.
make_package() {
	local tree=/tmp/package built

	rm -rf $tree
	dpkg-deb --raw-extract /tmp/origin.deb $tree
	built=$(dpkg-deb --field /tmp/origin.deb Version)
	sed -i "s/${built//./\\.}/$1/" $tree/DEBIAN/{control,p*} $tree/usr/src/*/{dkms.conf,VERSION}
	rm -r $tree/DEBIAN/md5sums $tree/usr/share/doc
	mv $tree/usr/src/st7066-* "$tree/usr/src/st7066-$1"
	write_stub "$tree/usr/src/st7066-$1" "$1"
	echo "${2-}" >>"$tree/usr/src/st7066-$1/driver/stub.c"
	dpkg-deb -Znone --build $tree "/tmp/$1.deb"
}

# package_works VERSION
package_works() {
	dpkg-query --status st7066-dkms | grep -x 'Status: install ok installed'
	[ "$(dkms status | cut -d , -f 1,2)" = "st7066/$1, $pi_4" ]
	has_module $pi_4 "$1"
}

package_passes_read_only_boot() {
	use_prebuilt_stubs
	make_package 98.0
	make_boot_read_only
	dpkg -i /tmp/98.0.deb 2>&1 | tee /tmp/output
	grep '^Warning: the st7066 overlays were not copied' /tmp/output
	package_works 98.0

	mount -o remount,rw /boot/firmware
	/usr/share/st7066/place-overlays install
	mount -o remount,ro /boot/firmware
	dpkg --purge st7066-dkms 2>&1 | tee /tmp/output
	grep '^Warning: the st7066 overlays are still' /tmp/output
	umount /boot/firmware
	system_is empty
	dpkg -i /tmp/98.0.deb
}

package_survives_bad_source() {
	make_package "$1" '#error This does not compile'
	fails_with 'error: #error This does not compile' dpkg -i "/tmp/$1.deb"
	has_module $pi_4 98.0
	ls /boot/firmware/overlays/st7066.dtbo
	dkms status

	use_prebuilt_stubs
	make_package 98.0
	dpkg -i /tmp/98.0.deb
	package_works 98.0
}

package_survives_full_disk() {
	use_prebuilt_stubs
	make_package 99.0
	fill_disk /lib/modules
	fails_with 'too full' dpkg -i /tmp/99.0.deb
	has_module $pi_4 98.0
	make_room
	dpkg --configure --pending
	package_works 99.0
	dpkg -i /tmp/98.0.deb
}

# The package's scripts take the same steps as make does, so only two are tried for each.
package_resumes() {
	local step

	use_prebuilt_stubs
	for step in 4 8; do
		dpkg -i /tmp/98.0.deb
		fails_with '' interrupt KILL $step dpkg -i /tmp/99.0.deb
		dpkg -i /tmp/99.0.deb
		package_works 99.0
		fails_with '' interrupt KILL $((step / 2)) dpkg --purge st7066-dkms
		dpkg --purge st7066-dkms
		system_is empty
	done
}
