#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# This script tests a real "make install", with DKMS, in a scratch root: a temporary Debian
# system, which here looks like a Raspberry Pi. It goes from "git clone" to text on a
# simulated display, through an upgrade of the kernel, to "make uninstall".
# The checks build on each other, so their order matters.

# shellcheck source=tests/support/tap.bash
. "$(dirname "$0")/../../support/tap.bash"
# shellcheck source=tests/support/boards/root.bash
. "$top/tests/support/boards/root.bash"

# The scratch root starts with this kernel, and is later upgraded to 6.12.
first_release=$(release_of 6.1)
make='make -C /home/pi/st7066'
# The scratch root has no sudo, so this function sets the variable that sudo would set.
in_checkout='sudo() { SUDO_UID=1000 "$@"; }; cd /home/pi/st7066'
# KVER is needed because the scratch root runs on the host's kernel.
install_command="$in_checkout; $(guide_block 5 sh 1) KVER=$first_release"
uninstall_command="$in_checkout; $(page_block docs/install.md Removing sh 1)"

# install_is_refused COMMAND TEXT...: the command fails, prints each text, and neither
# builds nor installs anything.
install_is_refused() {
	local text

	fails in_root "$1" >"$output" 2>&1
	cat "$output"
	for text in "${@:2}"; do
		grep -qF -- "$text" "$output"
	done
	[ ! -e "$root/usr/local/share/st7066" ]
	[ ! -e "$root/home/pi/st7066/build" ]
}

# The mock is a Pi 4 that has a 32-bit kernel too, and whose dpkg reports armhf.
refused_on_32_bits() {
	local pi_4='mkdir -p /sys/firmware/devicetree/base /lib/modules/6.12.25+rpt-rpi-v7l
		trap "rm -r /sys/firmware /lib/modules/*-v7l /boot/firmware/kernel7l.img" EXIT
		echo brcm,bcm2711 >/sys/firmware/devicetree/base/compatible
		echo | tee /boot/firmware/kernel7l.img /lib/modules/6.12.25+rpt-rpi-v7l/modules.dep'

	in_root 'mkdir /tmp/armhf; printf "#!/bin/sh\necho armhf\n" >/tmp/armhf/dpkg
		chmod +x /tmp/armhf/*'
	install_is_refused "$pi_4; PATH=/tmp/armhf:\$PATH $make install KVER=6.12.25+rpt-rpi-v8" \
		arm_64bit=0
}

# refuses_unsupported_kernel RELEASE OPTION NEED: make a kernel from the headers of 6.1, with
# that name and without CONFIG_OPTION. make and DKMS must both say that the driver needs NEED.
refuses_unsupported_kernel() {
	local reason="st7066 cannot be built for kernel $1: it needs $3."

	in_root "mkdir /lib/modules/$1; cp -a /usr/src/linux-headers-$first_release /lib/modules/$1/build
		sed -i -E '/^CONFIG_($2)=/d' /lib/modules/$1/build/include/config/auto.conf"
	fails in_root "$make install KVER=$1" >"$output" 2>&1
	grep -v '^make' "$output" | diff - <(echo "$reason")
	has_module 6.1
	fails in_root "dkms build st7066/$version -k $1" >"$output" 2>&1
	grep -xF "$reason" "$output"
	fails grep 'Building module' "$output"
	# Whether the kernel's own package then fails is up to the version of DKMS.
	in_root "run-parts --arg=$1 /etc/kernel/postinst.d || true" 2>&1 | grep -F "$reason"
	in_root "rm -r /lib/modules/$1"
}

make_install_works() {
	in_root "$install_command" | tee "$output"
	has_module 6.1
	tail -n 5 "$output" | diff <(guide_block 5 text 1) -
	in_root 'cmp {/home/pi/st7066/build,/boot/firmware/overlays}/st7066.dtbo'
	in_root 'cmp {/home/pi/st7066/build,/boot/firmware/overlays}/st7066-i2c.dtbo'
	in_root 'cmp {/home/pi/st7066/build,/boot/firmware/overlays}/st7066-backpack.dtbo'
	in_root 'cmp {/home/pi/st7066/build,/boot/firmware/overlays}/st7066-plate.dtbo'
	[ "$(cat "$root/boot/firmware/config.txt")" = '[all]' ]
}

installed_files_are_found() {
	in_root 'tput -T st7066 cols' | grep -x 16
	in_root 'printf "#include <st7066.h>\nint size = ST7066_DDRAM_SIZE;\n" | gcc -fsyntax-only -xc -'
	in_root 'cd /usr/local/share; ls man/man1/lcdctl.1 man/man4/st7066.4 bash-completion/*/lcdctl'
	in_root 'ls /usr/lib/*-linux-gnu*/lcdproc/st7066.so'
}

checkout_belongs_to_user() {
	[ -e "$root/home/pi/st7066/build/lcdctl" ]
	in_root 'find /home/pi ! -user pi; runuser -u pi -- git -C /home/pi/st7066 status --short' |
		diff /dev/null -
}

survives_kernel_upgrade() {
	in_root 'rm /boot/firmware/overlays/st7066*'
	add_kernel 6.12
	has_module 6.12
	in_root 'cmp {/usr/local/share/st7066,/boot/firmware/overlays}/st7066-backpack.dtbo'
}

uninstall_leaves_nothing() {
	in_root "$uninstall_command" | tail -n 1 | diff <(page_block docs/install.md Removing text 1) -
	driver_is_gone
	in_root "$uninstall_command" | grep 'has put nothing'
}

# Run the page's commands as the user pi, with a local repository in the placeholder's place.
clones_as_the_page_says() {
	local commands

	commands=$(guide_block 4 sh 1 |
		sed 's|https://example.com/REPLACE-ME|file:///srv|')
	in_root "cd /home/pi; runuser -u pi -- sh -ec '$commands; test -f Makefile'" 2>&1 |
		diff <(guide_block 4 text 1) -
}

make_origin
make_root
as_root cp -R "$scratch/origin/.git" "$root/srv/st7066.git"
in_root 'chown -R pi /srv/st7066.git
	mkdir -p /boot/firmware/overlays
	touch /boot/firmware/overlays/README
	echo [all] >/boot/firmware/config.txt'

check "git clone works as the guide prints it" clones_as_the_page_says
check "no headers: the running kernel is named" install_is_refused "$make install" \
	"There are no headers for kernel $(uname -r)."
check "no headers: Raspberry Pi OS's package is named" \
	install_is_refused "$make install KVER=6.12.25+rpt-rpi-2712" \
	'apt install linux-headers-rpi-2712'
check "no headers: an older Raspberry Pi OS's package is named" \
	install_is_refused "$make install KVER=6.1.21-v7+" \
	'apt install raspberrypi-kernel-headers'
check "a 64-bit kernel on a 32-bit system is explained" refused_on_32_bits
check "missing tools are named" install_is_refused "mv /usr/sbin/dkms /usr/bin/dtc /tmp
	trap 'mv /tmp/dkms /usr/sbin; mv /tmp/dtc /usr/bin' EXIT; $make install" \
	'apt install dkms device-tree-compiler'
check "a user who is not root is told to use sudo" \
	install_is_refused "runuser -u pi -- $make install" 'use sudo'

quietly add_kernel 6.1
list_root >"$scratch/before"
check "make install builds the module, places the overlays, and prints the line for config.txt" \
	make_install_works
check "ncurses and the compiler find their files" installed_files_are_found
check "the checkout stays clean, and belongs to the user" checkout_belongs_to_user
check "DKMS builds the module for a new kernel, and the hook puts the overlays back" \
	survives_kernel_upgrade
check_in_guest 6.1 /usr/local/bin/lcdctl /etc/udev/rules.d/60-st7066.rules
check_in_guest 6.12 /usr/local/bin/lcdctl /etc/udev/rules.d/60-st7066.rules
check "make install and DKMS say why Linux 5.4 is not supported" \
	refuses_unsupported_kernel 5.4.0-1-arm64 NONE 'Linux 5.10 or later'
check "make install and DKMS say why a kernel without LEDs is not supported" \
	refuses_unsupported_kernel 6.1.0-0-arm64 LEDS_CLASS CONFIG_LEDS_CLASS
check "make uninstall leaves nothing" uninstall_leaves_nothing
finish
