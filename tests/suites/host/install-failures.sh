#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# This script makes "make install", "make uninstall" and the Debian package fail, with real
# DKMS, in a scratch root that looks like a Raspberry Pi. The checks run inside that root, and
# are in support/boards/install-failures.bash. They build on each other, so their order matters.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"
# shellcheck source=tests/support/boards/root.bash
. "$top/tests/support/boards/root.bash"
# shellcheck source=tests/support/boards/released.bash
. "$top/tests/support/boards/released.bash"

need_packages build-essential debhelper device-tree-compiler ncurses-bin

inside() {
	in_root ". /tmp/origin/tests/support/boards/install-failures.bash; ${*@Q}"
}

# Build the package once. The checks make their versions of it from this one.
add_package() {
	DEB_CFLAGS_APPEND=-O0 make -C "$scratch/origin" deb
	as_root cp "$scratch"/origin/build/st7066-dkms_*.deb "$root/tmp/origin.deb"
}

make_origin
make_root
quietly add_kernel 6.1
as_root cp -R "$scratch/origin" "$root/tmp/origin"
quietly inside set_up "$(release_of 6.1)"
quietly add_package

for release in 1.0.0 1.1.0 1.2.0; do
	name="an upgrade from $release gives the same system as a first install"
	if unpack_released "$name" $release; then
		as_root cp -R "$released" "$root/tmp/$release"
		check "$name" inside upgrades_release $release
	fi
done

check "the Pi 5's kernel gets the module too, and an older kernel does not" \
	inside builds_for_other_kernels
check "a new version that does not compile changes nothing" inside survives_bad_source 99.0
check "nor does the same version" inside survives_bad_source 98.0
check "the same version is rebuilt from its new source" inside rebuilds_same_version
check "no kernel loses its module in an upgrade" inside keeps_every_kernels_module
check "read-only boot files: the same overlays are no obstacle" inside passes_read_only_boot
check "read-only boot files: other overlays, and uninstall, change nothing" \
	inside stops_at_read_only_boot
for folder in /tmp/work /usr/local /boot/firmware /var/lib/dkms /lib/modules; do
	check "a full $folder changes nothing, and a second run works" \
		inside survives_full_disk $folder
done
check "uninstall on a full disk keeps the kernel's index of modules" inside uninstall_needs_room
check "a first install on a full disk leaves nothing" inside first_install_leaves_nothing
check "a place-overlays that was cut short stops neither command" inside ignores_damaged_script
check "Ctrl+C before anything is replaced changes nothing" inside survives_ctrl_c
check "an upgrade that is killed at any step can be run again" inside upgrade_resumes
check "so can a first install" inside first_install_resumes
check "an uninstall that is interrupted at any step can be run again" inside uninstall_resumes

check "package: read-only boot files give a warning" inside package_passes_read_only_boot
check "package: a new version that does not compile leaves the module" \
	inside package_survives_bad_source 99.0
check "package: so does the same version" inside package_survives_bad_source 98.0
check "package: so does a full disk" inside package_survives_full_disk
check "package: an interrupted upgrade and removal can be run again" inside package_resumes
finish
