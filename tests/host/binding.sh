#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The binding takes its own example and the nodes that the driver takes, and
# refuses the others.

# shellcheck source=tests/host/tap.bash
. "$(dirname "$0")/tap.bash"

need_packages cpp device-tree-compiler dt-schema
source=$("$top/tests/qemu/kernel.sh" source)
binding=$top/dt-bindings/sitronix,st7066.yaml
# Given one file, it would leave out the core schemas.
dt-mk-schema -j -o "$scratch/schema.json" "$top/dt-bindings"

# validate <SOURCE: print the complaints. dt-validate exits with 0 either way.
validate() {
	cpp -nostdinc -undef -x assembler-with-cpp -I"$source/include" | dtc -q -o "$scratch/tree.dtb"
	dt-validate -s "$scratch/schema.json" "$scratch/tree.dtb" 2>&1
}

example() {
	dt-extract-example "$binding" >"$scratch/example.dts"
	grep -q 'compatible = "sitronix,st7066"' "$scratch/example.dts"
	validate <"$scratch/example.dts" >"$scratch/complaints"
	fails grep . "$scratch/complaints"
}

lines() {
	seq -s ', ' -f '<&gpio %g 0>' "$1"
}

size() {
	echo "display-width-chars = <$1>; display-height-chars = <$2>;"
}

without() {
	printf '/delete-property/ %s; ' "$@"
}

# node NAME PROPERTY CHANGES: a 16x2 with changes, to be refused for PROPERTY, or "-" if good.
names=() culprits=() nodes=''
node() {
	nodes+="/ { node${#names[@]}: lcd-${#names[@]} { compatible = \"sitronix,st7066\";
		data-gpios = $(lines 4); rs-gpios = $(lines 1); enable-gpios = $(lines 1);
		$(size 16 2) }; }; &node${#names[@]} { $3 }; "
	names+=("$1") culprits+=("$2")
}

node 16x2 - ''
node "the ST7066U" - 'compatible = "sitronix,st7066u", "sitronix,st7066";'
node "eight data lines" - "data-gpios = $(lines 8);"
node 80x1 - "$(size 80 1)"
node 40x2 - "$(size 40 2)"
node 20x4 - "$(size 20 4)"
node "40x4 with two enables" - "$(size 40 4) enable-gpios = $(lines 2);"
node "a split 16x1" - "$(size 16 1) sitronix,split-row;"
node "a tall 16x1" - "$(size 16 1) sitronix,font-5x11;"
node "a readable bus" - "rw-gpios = $(lines 1); sitronix,read-safe;"

node "the ST7066U with no fallback" compatible 'compatible = "sitronix,st7066u";'
node "three data lines" data-gpios "data-gpios = $(lines 3);"
node "five data lines" data-gpios "data-gpios = $(lines 5);"
node "nine data lines" data-gpios "data-gpios = $(lines 9);"
node "no data lines" data-gpios "$(without data-gpios)"
node "no RS" rs-gpios "$(without rs-gpios)"
node "no enable" enable-gpios "$(without enable-gpios)"
node "no size" display-height-chars "$(without display-{width,height}-chars)"
node "no width" display-width-chars "$(without display-width-chars)"
node 0x2 display-width-chars "$(size 0 2)"
node 81x1 display-width-chars "$(size 81 1)"
node 41x2 display-width-chars "$(size 41 2)"
node 16x5 display-height-chars "$(size 16 5)"
node "40x4 with one enable" enable-gpios "$(size 40 4)"
node "16x2 with two enables" enable-gpios "enable-gpios = $(lines 2);"
node "three enables" enable-gpios "$(size 40 4) enable-gpios = $(lines 3);"
node "a split 16x2" split-row 'sitronix,split-row;'
node "a tall 16x2" font-5x11 'sitronix,font-5x11;'
node "split and tall" font-5x11 "$(size 16 1) sitronix,split-row; sitronix,font-5x11;"
node "an unknown ROM" character-rom 'sitronix,character-rom = "a03";'
node "an oscillator in kHz" min-oscillator-hz 'sitronix,min-oscillator-hz = <190>;'
node "read-safe with no R/W" rw-gpios 'sitronix,read-safe;'
node "a misspelt property" sitronix,splitrow 'sitronix,splitrow;'

good() {
	fails grep -F ": lcd-$1:" "$scratch/all"
}

# A schema of "false" is reported without the property's name.
bad() {
	grep -F ": lcd-$1:" "$scratch/all" | grep -E "$2|False schema"
}

validate >"$scratch/all" <<-EOF
	/dts-v1/;
	/ { gpio: gpio { gpio-controller; #gpio-cells = <2>; }; };
	$nodes
EOF

check "the example is valid" example
for i in "${!names[@]}"; do
	if [ "${culprits[i]}" = - ]; then
		check "takes ${names[i]}" good "$i"
	else
		check "refuses ${names[i]}" bad "$i" "${culprits[i]}"
	fi
done
finish
