# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# This file provides the "scratch root": a small Debian system in a temporary folder, in
# which a test can really install the driver. Source it after tap.bash.
#
# The system's programs are for the host's architecture, so they run at full speed. Its
# kernels are for arm64, so that the module which DKMS builds can be loaded in the guest.
# It has neither the host's /sys nor its /run, so an install in it cannot reach the host's
# devices or services.
#
# KERNEL below is a short name from tests/support/qemu/kernel.sh, such as 6.12.

# shellcheck source=tests/support/qemu/debian.sh
. "$top/tests/support/qemu/debian.sh"
# shellcheck source=tests/support/manual.bash
. "$top/tests/support/manual.bash"
# shellcheck source=tests/support/boards/udev.bash
. "$top/tests/support/boards/udev.bash"

root=$scratch/root
# shellcheck disable=SC2034
output=$scratch/output
version=$(cat "$top/VERSION")
export version
trap 'as_root rm -rf --one-file-system "$scratch"' EXIT

need_packages git mmdebstrap debian-archive-keyring util-linux mount
if ! as_root unshare --mount --pid --fork --mount-proc true; then
	skip "installing in a scratch root" "mount namespaces are not allowed here"
	finish
	exit
fi

# These are the packages that docs/getting-started.md tells the user to install.
packages=$(guide_block 3 sh 1 | sed -n 's/^sudo apt install //p' | tr ' ' ,)
# A test mounts small and read-only file systems.
packages+=,mount
# The packages added below are needed only because the system is not really an arm64 board.
packages+=,libelf1,binutils-multiarch,libc6:arm64
architectures=$(dpkg --print-architecture)
if [ "$architectures" != arm64 ]; then
	architectures+=,arm64
	packages+=,gcc-aarch64-linux-gnu,libc6-dev-arm64-cross
fi

build_root_archive() {
	say "Making a Debian system to install into"
	debian_sources bookworm >"$1/sources.list"
	quietly as_root mmdebstrap --variant=apt --architectures="$architectures" \
		--include="$packages" bookworm "$1/root.tar" "$1/sources.list"
}

# in_root COMMAND: run a bash command in the scratch root, as its superuser.
in_root() {
	as_root unshare --mount --pid --fork --mount-proc="$root/proc" chroot "$root" \
		env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin HOME=/root LC_ALL=C.UTF-8 \
		DEBIAN_FRONTEND=noninteractive CROSS_COMPILE=aarch64-linux-gnu- \
		bash -e -o pipefail -c "$1"
}

make_root() {
	cached "$cache/install-root" "$packages" build_root_archive
	mkdir "$root"
	as_root tar -C "$root" -xf "$cache/install-root/root.tar"
	in_root 'useradd -m pi'
}

# Make a git repository to clone from, in $scratch/origin. It has one commit, with the
# checkout's files as they are now, including changes that are not committed here.
make_origin() {
	mkdir "$scratch/origin"
	git -C "$top" ls-files -z --cached --others --exclude-standard |
		tar -C "$top" --null --ignore-failed-read -T - -cf - | tar -C "$scratch/origin" -xf -
	git -C "$scratch/origin" init -q -b main
	git -C "$scratch/origin" add .
	git -C "$scratch/origin" -c user.name=test -c user.email=test@example.invalid \
		-c commit.gpgsign=false commit -qm 'The work tree'
}

# release_of KERNEL: print what "uname -r" prints under that kernel.
release_of() {
	ls "$cache/kernels/$1/root/lib/modules"
}

# add_kernel KERNEL: put the kernel and its headers in the scratch root, and run the kernel
# hooks, as Debian's packages would.
add_kernel() {
	local unpacked=$cache/kernels/$1/root release

	release=$(release_of "$1")
	tar -C "$unpacked" --exclude='./lib/modules/*/kernel/*' --exclude=vmlinux -cf - \
		./boot ./lib/modules ./usr/src "$(cd "$unpacked" && echo ./usr/lib/linux-kbuild-*)" |
		as_root tar -C "$root" --keep-directory-symlink --no-same-owner -xf -
	# The cached headers refer to themselves by their path in the cache.
	as_root sed -i "s|$unpacked||" "$root/usr/src/linux-headers-$release/Makefile"
	in_root "depmod $release && run-parts --exit-on-error --arg=$release /etc/kernel/postinst.d"
}

# Print each path in the scratch root. This leaves out the test's own files, and what apt,
# dpkg and DKMS leave behind for any package: logs, databases, a key and an empty folder.
list_root() {
	in_root 'find / -xdev \( -path /tmp -o -path /home -o -path /var/log -o -path /var/cache \
		-o -path /var/lib/apt -o -path /var/lib/dpkg -o -path "/var/lib/dkms/mok.*" \) -prune \
		-o ! -path "/usr/lib/modules/*/updates" -print' | sort
}

# Check that the scratch root has exactly the paths that the test saved from list_root in
# $scratch/before, and that neither DKMS nor any kernel still has the module. The tests add
# kernel 6.12 after they save that list, so that kernel's files are ignored.
driver_is_gone() {
	local added_release

	added_release=$(release_of 6.12)
	list_root | grep -vF "${added_release%-arm64}" | diff "$scratch/before" -
	in_root 'dkms status; find /lib/modules/ -name "st7066*"' | diff /dev/null -
}

# has_module KERNEL: DKMS has installed $version of the module for that kernel.
has_module() {
	in_root "dkms status -m st7066 -k $(release_of "$1")" | grep "^st7066/$version, .*: installed"
	in_root "modinfo -k $(release_of "$1") -F vermagic st7066" | grep "^$(release_of "$1") "
}

# boot_installed_files KERNEL LCDCTL UDEV_RULE: run the script installed-guest in a guest
# that has the module which DKMS built. LCDCTL and UDEV_RULE are the paths in the scratch
# root of two more files for the guest.
boot_installed_files() {
	local files=$scratch/guest-$1 modules

	modules=lib/modules/$(release_of "$1")
	copy_udev_to "$files"
	(cd "$root" && cp -R --parents "$modules"/{modules.*,updates} "${3#/}" "$files")
	install -D "$root$2" "$files/usr/bin/lcdctl"
	"$top/tests/support/qemu/boot.sh" -f "$files" -t 300 "$1" test \
		"$(cat "$top/tests/support/boards/installed-guest")" | tee "$scratch/guest-$1.log"
}

# guest_printed KERNEL LINE...
guest_printed() {
	local line

	cat "$scratch/guest-$1.log"
	for line in "${@:2}"; do
		grep -qxF "$line" "$scratch/guest-$1.log"
	done
}

# check_in_guest KERNEL LCDCTL UDEV_RULE: report three tests of the installed files.
check_in_guest() {
	check "$1: udev loads the module that DKMS built" boot_installed_files "$@"
	check "$1: echo and the installed lcdctl show text" guest_printed "$1" \
		"version: $version" 'root: from echo|from lcdctl'
	check "$1: members of video can write, and others cannot" guest_printed "$1" \
		'/dev/lcd0: 660 root video' '/dev/lcd: 660 root video' \
		'member: lcd0 by member|' 'member: lcd by member|' \
		'other: lcd0: Permission denied' 'other: lcd: Permission denied'
}
