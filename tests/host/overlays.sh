#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The overlays, merged into the kernel's trees for the boards. The Raspberry Pi's
# firmware is stood in for by tests/boards/dtparam.c, as Debian has no dtmerge.

# shellcheck source=tests/host/tap.bash
. "$(dirname "$0")/tap.bash"
# shellcheck source=tests/boards/trees.bash
. "$top/tests/boards/trees.bash"

need_packages dt-schema
source=$("$top/tests/qemu/kernel.sh" source)
bindings=$source/Documentation/devicetree/bindings
bone=$scratch/am335x-boneblack.dtb
merged=$scratch/merged.dtb

# The packaged tree has no labels.
cpp -nostdinc -undef -x assembler-with-cpp -I"$source/include" \
	"$source/arch/arm/boot/dts/ti/omap/am335x-boneblack.dts" |
	dtc -q -@ -i "$source/arch/arm/boot/dts/ti/omap" -o "$bone"
dt-mk-schema -j -o "$scratch/schema.json" "$top"/dt-bindings/*.yaml \
	"$bindings"/{gpio/nxp\,pcf8575,pinctrl/pinctrl-single}.yaml

# properties NODE: those of a node of the merged tree, one to a line, with numbers
# in decimal. A GPIO is CHIP:LINE, with "!" if it is active low.
properties() {
	dtc -q -s -O dts "$merged" | awk -v wanted="$1" '
		function decimal(hex,  n, i) {
			for (i = 3; i <= length(hex); i++)
				n = 16 * n + index("0123456789abcdef", substr(hex, i, 1)) - 1
			return n
		}
		$NF == "{" { node[++depth] = $1; next }
		$1 == "};" { depth--; next }
		{ gsub(/[<>";]| =/, "") }
		$1 == "phandle" { named[$2] = node[depth]; next }
		NF && node[depth] == wanted { lines[++count] = $0 }
		END {
			for (l = 1; l <= count; l++) {
				$0 = lines[l]
				text = $1
				for (i = 2; i <= NF; i++) {
					if ($1 ~ /-gpios$/) {
						chip = named[$i]
						line = decimal($(++i))
						text = text " " chip ":" line (decimal($(++i)) ? "!" : "")
					} else {
						text = text " " ($1 == "pinctrl-0" ? named[$i] : \
								 $i ~ /^0x/ ? decimal($i) : $i)
					}
				}
				print text
			}
		}'
}

# has NODE LINE...
has() {
	local line

	properties "$1" | tee "$scratch/properties"
	for line in "${@:2}"; do
		grep -qxF "$line" "$scratch/properties"
	done
}

complaints() {
	dt-validate -s "$scratch/schema.json" "$1" 2>&1 | sed -n "s|^$1: ||p" | cut -c 1-100 | sort
}

# valid BASE: the boards' trees have faults of their own, so only new ones count.
valid() {
	local known=$scratch/${1##*/}.complaints

	[ -e "$known" ] || complaints "$1" >"$known"
	complaints "$merged" | diff "$known" -
}

# Raspberry Pi

# pi_display OVERLAY: all that parameters may change, with the only GPIO chip left out.
pi_display() {
	if [ "$1" = st7066 ]; then
		{ properties lcd-parallel && properties lcd-parallel-pins; } | sed 's/gpio@7e200000://g'
	else
		properties lcd-i2c | sed 's/gpio@27://g'
	fi
}

pi_defaults() {
	fdtoverlay -i "$1" -o "$merged" "$overlays/st7066.dtbo"
	pi_display st7066 | diff - <(printf '%s\n' 'compatible sitronix,st7066' \
		'data-gpios 6 13 19 26' 'display-height-chars 2' 'display-width-chars 16' \
		'enable-gpios 21' 'pinctrl-0 lcd-parallel-pins' 'pinctrl-names default' 'rs-gpios 20' \
		'brcm,pins 21' 'brcm,pull 1')
	valid "$1"
}

backpack_defaults() {
	local bus

	bus=$(fdtget "$1" /__symbols__ i2c1)
	cp "$1" "$scratch/bus-off.dtb"
	fdtput -t s "$scratch/bus-off.dtb" "$bus" status disabled
	fdtoverlay -i "$scratch/bus-off.dtb" -o "$merged" "$overlays/st7066-i2c.dtbo"
	pi_display st7066-i2c | diff - <(printf '%s\n' 'backlight-gpios 3' \
		'compatible sitronix,st7066' 'data-gpios 4 5 6 7' 'display-height-chars 2' \
		'display-width-chars 16' 'enable-gpios 2' 'rs-gpios 0' 'rw-gpios 1')
	[ "$(fdtget "$merged" "$bus" status "$bus/gpio@27" compatible | xargs)" = 'okay nxp,pcf8574' ]
	valid "$1"
}

# changes OVERLAY PARAMETERS LINE...: exactly these lines are new, and no property goes.
changes() {
	local parameters

	IFS=, read -ra parameters <<<"$2"
	printf '%s\n' "${parameters[@]%%=*}" >>"$scratch/$1.tried"
	if [ ! -e "$scratch/$1.before" ]; then
		pi_merge "$merged" "$pi4" "$1"
		pi_display "$1" | sort >"$scratch/$1.before"
	fi
	pi_merge "$merged" "$pi4" "$1" "${parameters[@]}"
	pi_display "$1" | sort | diff - <(printf '%s\n' "${@:3}" |
		awk 'NF && !seen[$1]++' - "$scratch/$1.before" | sort)
}

parameter() {
	check "$1,$2" changes "$@"
}

two_displays() {
	echo node_name >>"$scratch/st7066.tried"
	pi_merge "$merged" "$pi4" st7066
	pi_merge "$merged" "$merged" st7066 pin_en=4 node_name=second pin_bl=12
	has lcd-parallel 'enable-gpios gpio@7e200000:21' 'pinctrl-0 lcd-parallel-pins'
	has lcd-parallel-pins 'brcm,pins 21'
	has second 'enable-gpios gpio@7e200000:4' 'backlight-gpios gpio@7e200000:12' \
		'pinctrl-0 second' 'brcm,pins 4'
}

two_backpacks() {
	printf '%s\n' addr node_name >>"$scratch/st7066-i2c.tried"
	pi_merge "$merged" "$pi4" st7066-i2c
	pi_merge "$merged" "$merged" st7066-i2c addr=0x3f node_name=second
	has lcd-i2c 'enable-gpios gpio@27:2'
	has second 'enable-gpios gpio@3f:2'
	has gpio@27 'reg 39'
	has gpio@3f 'reg 63'
	valid "$pi4"
}

other_bus() {
	local bus

	echo i2c-path >>"$scratch/st7066-i2c.tried"
	bus=$(fdtget "$pi4" /__symbols__ i2c3)
	pi_merge "$merged" "$pi4" st7066-i2c "i2c-path=$bus"
	[ "$(fdtget "$merged" "$bus" status "$bus/gpio@27" reg | xargs)" = 'okay 39' ]
	fails fdtget "$merged" "$(fdtget "$pi4" /__symbols__ i2c1)/gpio@27" reg
}

pi_full() {
	pi_merge "$merged" "$1" st7066 pin_d{0=17,1=27,2=22,3=5} pin_en2=16 pin_rw=4 pin_bl=12 \
		display_width=40 display_height=4 character_rom=0b min_oscillator_hz=120000 read_safe
	valid "$1"
}

validation_sees_faults() {
	pi_merge "$merged" "$pi4" st7066 display_width=40 display_height=4
	fails valid "$pi4"
}

none_left_out() {
	local name

	diff <(fdtget -p "$overlays/$1.dtbo" /__overrides__ | sort) <(sort -u "$scratch/$1.tried")
	while read -r name; do
		echo "$name"
		grep -qw -- "$name" "$top"/docs/{raspberry-pi,modules}.md
	done <"$scratch/$1.tried"
}

for tree in "$pi3" "$pi4"; do
	check "st7066 on ${tree##*/}" pi_defaults "$tree"
	check "st7066 with every line on ${tree##*/}" pi_full "$tree"
	check "st7066-i2c on ${tree##*/}" backpack_defaults "$tree"
done
check "a 40x4 with one E does not validate" validation_sees_faults

parameter st7066 pin_d0=1 'data-gpios 1 65535 65535 65535 6 13 19 26'
parameter st7066 pin_d1=1 'data-gpios 65535 1 65535 65535 6 13 19 26'
parameter st7066 pin_d2=1 'data-gpios 65535 65535 1 65535 6 13 19 26'
parameter st7066 pin_d3=1 'data-gpios 65535 65535 65535 1 6 13 19 26'
parameter st7066 pin_d4=1 'data-gpios 1 13 19 26'
parameter st7066 pin_d5=1 'data-gpios 6 1 19 26'
parameter st7066 pin_d6=1 'data-gpios 6 13 1 26'
parameter st7066 pin_d7=1 'data-gpios 6 13 19 1'
parameter st7066 pin_d7=9,pin_d6=8,pin_d0=1,pin_d1=2,pin_d2=3,pin_d3=4,pin_d4=5,pin_d5=7 \
	'data-gpios 1 2 3 4 5 7 8 9'
parameter st7066 pin_rs=1 'rs-gpios 1'
parameter st7066 pin_rw=1 'rw-gpios 1'
parameter st7066 pin_en=1 'enable-gpios 1' 'brcm,pins 1'
parameter st7066 pin_en2=1 'enable-gpios 21 1' 'brcm,pins 21 1'
parameter st7066 pin_en=1,pin_en2=2 'enable-gpios 1 2' 'brcm,pins 1 2'
parameter st7066 pin_en2=2,pin_en=1 'enable-gpios 1 2' 'brcm,pins 1 2'
parameter st7066 pin_bl=1 'backlight-gpios 1'
parameter st7066 bl_active_low,pin_bl=1 'backlight-gpios 1!'
parameter st7066 bl_active_low

parameter st7066-i2c pin_d4=0 'data-gpios 0 5 6 7'
parameter st7066-i2c pin_d5=0 'data-gpios 4 0 6 7'
parameter st7066-i2c pin_d6=0 'data-gpios 4 5 0 7'
parameter st7066-i2c pin_d7=0 'data-gpios 4 5 6 0'
parameter st7066-i2c pin_rs=6 'rs-gpios 6'
parameter st7066-i2c pin_rw=5 'rw-gpios 5'
parameter st7066-i2c pin_en=4 'enable-gpios 4'
parameter st7066-i2c pin_bl=7 'backlight-gpios 7'
parameter st7066-i2c bl_active_low 'backlight-gpios 3!'

for overlay in st7066 st7066-i2c; do
	parameter $overlay display_width=20 'display-width-chars 20'
	parameter $overlay display_height=4 'display-height-chars 4'
	parameter $overlay internal_buffer_width=20 'internal-buffer-width 20'
	parameter $overlay split_row sitronix,split-row
	parameter $overlay font_5x11 sitronix,font-5x11
	parameter $overlay character_rom=0b 'sitronix,character-rom 0b'
	parameter $overlay min_oscillator_hz=120000 'sitronix,min-oscillator-hz 120000'
	parameter $overlay read_safe sitronix,read-safe
	parameter $overlay read_safe=off
done

check "st7066 twice" two_displays
check "st7066-i2c twice" two_backpacks
check "st7066-i2c on another bus" other_bus
check "each parameter of st7066 is tested and documented" none_left_out st7066
check "each parameter of st7066-i2c is tested and documented" none_left_out st7066-i2c

# BeagleBone

bone_merge() {
	make -s -C "$top" BUILD="$overlays" overlays "$@" &&
		fdtoverlay -i "$bone" -o "$merged" "$overlays/BB-ST7066-00A0.dtbo"
}

# Each bank's phandle, with the path of its node.
declare -A banks
for bank in gpio{0,1,2,3}; do
	path=$(fdtget "$bone" /__symbols__ "$bank")
	banks[$(fdtget "$bone" "$path" phandle)]=$path
done
ocp=$(fdtget "$bone" /__symbols__ ocp)
pinmux=$(fdtget "$bone" /__symbols__ am33xx_pinmux)

# line_is PHANDLE LINE PIN: by the board's own names and ranges, the line is that
# header pin, and its pad is the one that the display muxes and the helper gives up.
line_is() {
	local bank=${banks[$1]} node=$pinmux/st7066-$3-pins pad name

	name=$(fdtget -t bx "$bone" "$bank" gpio-line-names | sed 's/\b0\b/a/g; s/ *\b\(\w\w*\)/\\x\1/g')
	name=$(printf '%b' "$name" | sed -n "$(($2 + 1))p")
	echo "$3 is called '$name'"
	[[ $name =~ ^${3/_0/_0?}($|[^0-9]) ]]

	pad=$(fdtget "$bone" "$bank" gpio-ranges | xargs -n 4 |
		awk -v line="$2" '$2 <= line && line < $2 + $4 { print 4 * ($3 + line - $2) }')
	diff <(fdtget "$merged" "$node" pinctrl-single,pins) <(echo "$pad $((0x27)) 0")
	fdtget "$merged" /lcd-parallel pinctrl-0 | grep -w "$(fdtget "$merged" "$node" phandle)"
	[ "$(fdtget "$merged" "$ocp/$3_pinmux" status)" = disabled ]
}

# wired PROPERTY PIN...: a "!" after a pin means active low.
wired() {
	local cells pin

	read -ra cells < <(fdtget "$merged" /lcd-parallel "$1-gpios")
	for pin in "${@:2}"; do
		line_is "${cells[@]:0:2}" "${pin%!}"
		[ "${cells[2]}" = "$([ "$pin" = "${pin%!}" ] && echo 0 || echo 1)" ]
		cells=("${cells[@]:3}")
	done
	[ "${#cells[@]}" = 0 ]
}

bone_defaults() {
	bone_merge "$@"
	wired data P8_12 P8_11 P8_16 P8_15
	wired rs P8_14
	wired enable P8_17
	has lcd-parallel 'display-width-chars 16' 'display-height-chars 2' 'pinctrl-names default'
	fails grep -E '^(rw-|backlight-|sitronix,|internal-)' "$scratch/properties"
	valid "$bone"
}

bone_full() {
	bone_merge BB_PARAMS="pin_d0=P8_07,pin_d1=P8_08,pin_d2=P8_10,pin_d3=P8_09 pin_en2=P8_26 \
		pin_rw=P8_18,pin_bl=P9_14,display_width=40,display_height=4,read_safe \
		character_rom=0b,min_oscillator_hz=120000"
	wired data P8_07 P8_08 P8_10 P8_09 P8_12 P8_11 P8_16 P8_15
	wired enable P8_17 P8_26
	wired rw P8_18
	wired backlight P9_14
	has lcd-parallel 'display-width-chars 40' 'display-height-chars 4' sitronix,read-safe \
		'sitronix,character-rom 0b' 'sitronix,min-oscillator-hz 120000'
	valid "$bone"
}

bone_other_pins() {
	bone_merge BB_PARAMS="$(echo pin_d{0=P8_13,1=P8_19,2=P9_11,3=P9_12,4=P9_13,5=P9_15} \
		pin_{d6=P9_16,d7=P9_17,rs=P9_18,rw=P9_21,en=P9_22,en2=P9_23,bl=P9_24}) bl_active_low"
	wired data P8_13 P8_19 P9_11 P9_12 P9_13 P9_15 P9_16 P9_17
	wired rs P9_18
	wired rw P9_21
	wired enable P9_22 P9_23
	wired backlight 'P9_24!'

	bone_merge BB_PARAMS=pin_rs=P9_26,pin_rw=P9_27,pin_en=P9_30
	wired rs P9_26
	wired rw P9_27
	wired enable P9_30
}

bone_glass() {
	bone_merge BB_PARAMS=display_height=1,split_row=on,font_5x11=off
	has lcd-parallel sitronix,split-row
	fails has lcd-parallel sitronix,font-5x11
	bone_merge BB_PARAMS=display_height=1,font_5x11
	has lcd-parallel sitronix,font-5x11
	bone_merge BB_PARAMS=display_height=4,internal_buffer_width=20
	has lcd-parallel 'internal-buffer-width 20'
}

bone_remembers() {
	bone_merge BB_PARAMS=display_width=24
	fails bone_merge BB_PARAMS=display_width=wide
	bone_merge
	has lcd-parallel 'display-width-chars 24'
	bone_merge BB_PARAMS=
	has lcd-parallel 'display-width-chars 16'
}

bone_refuses() {
	fails bone_merge BB_PARAMS="$1" 2>"$scratch/error"
	grep -F "$2" "$scratch/error"
}

check "BB-ST7066-00A0 on am335x-boneblack" bone_defaults
check "BeagleBone: every line" bone_full
check "BeagleBone: all the other free pins" bone_other_pins
check "BeagleBone: kinds of glass" bone_glass
check "BeagleBone: parameters last until they are given again" bone_remembers
while read -r parameters message; do
	check "BeagleBone: $parameters is refused" bone_refuses "$parameters" "$message"
done <<-EOF
	width=20 no parameter is called 'width'
	pin_en=P8_03 pin_en must be one of P8_07
	pin_en=P8_14 pin_en and pin_rs are both P8_14
	pin_d0=P8_07 needs all of pin_d0 to pin_d3
	display_width=020 must be a number
	split_row=maybe must be on or off
	character_rom=a00 must be 0a, 0b, 0t or a02
EOF
finish
