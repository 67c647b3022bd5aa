# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# A test applies an overlay to the devicetree of a computer such as a Raspberry Pi, and writes
# the result to the file $merged. These functions inspect and validate that file. Source this
# script after tap.bash.

need_packages cpp device-tree-compiler dt-schema
kernel_source=$("$top/tests/support/qemu/kernel.sh" source)
merged=$scratch/merged.dtb

# describe_tree: print each property of the merged tree as "PATH NAME VALUE...".
describe_tree() {
	dtc -q -s -O dts "$merged" | awk -f "$top/tests/support/boards/describe-tree.awk"
}

# properties NODE: print "NAME VALUE..." for each property of the nodes called NODE.
properties() {
	describe_tree | sed -n "s|^[^ ]*/$1 ||p"
}

# has NODE "NAME VALUE"...: succeed if NODE has each of these properties, with that value.
has() {
	local line

	properties "$1" | tee "$scratch/properties"
	for line in "${@:2}"; do
		grep -qxF "$line" "$scratch/properties" || return
	done
}

# Besides the display, the overlays add nodes such as GPIO expanders and LEDs, so the kernel's
# bindings for those nodes are included.
build_schema() {
	local bindings=$kernel_source/Documentation/devicetree/bindings

	dt-mk-schema -j -o "$scratch/schema.json" "$top"/dt-bindings/*.yaml \
		"$bindings/gpio/gpio-consumer-common.yaml" "$bindings/gpio/nxp,pcf8575.yaml" \
		"$bindings"/pinctrl/{pinctrl-single,pinmux-node}.yaml \
		"$bindings"/leds/{common,leds-gpio,nxp\,pca963x}.yaml
}

# schema_errors TREE: print the ways in which TREE breaks the bindings. The messages are cut
# short, because some go on to list a whole node.
schema_errors() {
	dt-validate -s "$scratch/schema.json" "$1" 2>&1 | sed -n "s|^$1: ||p" | cut -c 1-100 | sort
}

# no_new_schema_errors BASE: succeed if the merged tree has the same schema errors as BASE, the
# tree without the overlay. The computers' own trees have some errors, so only a difference counts.
no_new_schema_errors() {
	local known_errors=$scratch/${1##*/}.errors

	[ -e "$scratch/schema.json" ] || build_schema
	[ -e "$known_errors" ] || schema_errors "$1" >"$known_errors"
	schema_errors "$merged" | diff "$known_errors" -
}
