#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# This script builds the Debian packages with "make deb". It then installs, upgrades and
# removes them in a scratch root: a temporary Debian system, which here looks like a
# BeagleBone. The checks build on each other, so their order matters.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"
# shellcheck source=tests/support/boards/root.bash
. "$top/tests/support/boards/root.bash"
# shellcheck source=tests/support/boards/released.bash
. "$top/tests/support/boards/released.bash"

need_packages build-essential debhelper dh-dkms device-tree-compiler ncurses-bin lintian
clone=$scratch/parent/st7066
dkms_deb=st7066-dkms_${version}_all.deb
tools_deb=st7066-tools_${version}_arm64.deb

make_deb_builds_packages() {
	make -C "$clone" deb
	make -C "$clone" deb DEB_ARCH=arm64
	diff <(ls "$clone/build") <(printf '%s\n' "$dkms_deb" "$tools_deb" \
		"st7066-tools_${version}_$(dpkg --print-architecture).deb" | sort -u)
	[ "$(ls -A "$scratch/parent")" = st7066 ]
	[ "$(git -C "$clone" status --short --ignored)" = '!! build/' ]
}

packages_install() {
	as_root cp "$clone/build/$dkms_deb" "$clone/build/$tools_deb" "$root/tmp"
	in_root 'apt-get install -y --no-install-recommends /tmp/*.deb' | tee "$output"
	has_module 6.1
	grep 'uboot_overlay_addr4=BB-ST7066-00A0.dtbo' "$output"
	in_root 'cmp {/usr/share/st7066,/lib/firmware}/BB-ST7066-00A0.dtbo; test ! -s /boot/uEnv.txt'
	in_root 'cmp {/usr/share/st7066,/lib/firmware}/BB-ST7066-I2C2-00A0.dtbo'
	diff -r "$clone/userspace/examples" "$root/usr/share/st7066/examples"
	in_root 'tput -T st7066 cols' | grep -x 16
	in_root 'ls /usr/include/st7066.h /usr/share/man/man{1/lcdctl.1,4/st7066.4}.gz'
	in_root 'dpkg -S /usr/lib/aarch64-linux-gnu/lcdproc/st7066.so' | grep '^st7066-tools'
	in_root 'test ! -e /usr/sbin/LCDd; test ! -e /etc/LCDd.conf'
}

survives_kernel_upgrade() {
	in_root 'rm /lib/firmware/BB-ST7066-*'
	add_kernel 6.12
	has_module 6.12
	in_root 'cmp {/usr/share/st7066,/lib/firmware}/BB-ST7066-00A0.dtbo'
}

# This runs before a kernel is added, so that DKMS has nothing to build.
upgrades_released_package() {
	DEB_CFLAGS_APPEND=-O0 make -C "$released" deb
	as_root cp "$released"/build/st7066-dkms_*.deb "$root/tmp/old.deb"
	as_root cp "$clone/build/$dkms_deb" "$root/tmp/new.deb"
	list_root >"$scratch/before-upgrade"
	in_root 'dpkg -i /tmp/old.deb; dpkg -i /tmp/new.deb; rm /tmp/{old,new}.deb'
	in_root 'rm /lib/firmware/BB-ST7066-*; /etc/kernel/postrm.d/zzzz-st7066'
	in_root 'cmp {/usr/share/st7066,/lib/firmware}/BB-ST7066-I2C2-00A0.dtbo'
	in_root 'apt-get remove -y st7066-dkms'
	list_root | diff "$scratch/before-upgrade" -
}

make_leaves_packages_alone() {
	as_root cp -R "$clone" "$root/tmp/clone"
	fails in_root "make -C /tmp/clone install KVER=$(release_of 6.1)" 2>"$output"
	grep 'The package st7066-dkms is installed' "$output"
	in_root 'make -C /tmp/clone uninstall PREFIX=/usr'
	in_root 'dpkg --verify st7066-dkms st7066-tools:arm64' | diff /dev/null -
	has_module 6.1
}

removal_leaves_nothing() {
	in_root 'apt-get remove -y st7066-dkms st7066-tools:arm64'
	driver_is_gone
}

make_origin
git clone -q "file://$scratch/origin" "$clone"
check "make deb leaves the packages in build/, and nothing else" make_deb_builds_packages
check "lintian finds no fault" lintian --fail-on error,warning --allow-root "$clone"/build/*.deb

make_root
in_root 'mkdir -p /lib/firmware; touch /boot/uEnv.txt'
for release in 1.0.0 1.1.0 1.2.0; do
	name="an upgrade from the package of $release has the kernel hook, and removal leaves nothing"
	if unpack_released "$name" $release; then
		check "$name" upgrades_released_package
	fi
done
quietly add_kernel 6.1
list_root >"$scratch/before"
check "the packages build the module, place the overlay, and print the line for uEnv.txt" \
	packages_install
check "DKMS builds the module for a new kernel, and the hook puts the overlay back" \
	survives_kernel_upgrade
check_in_guest 6.1 /usr/bin/lcdctl /usr/lib/udev/rules.d/60-st7066.rules
check_in_guest 6.12 /usr/bin/lcdctl /usr/lib/udev/rules.d/60-st7066.rules
check "make install and uninstall leave the packages alone" make_leaves_packages_alone
check "removing the packages leaves nothing" removal_leaves_nothing
finish
