#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# bone-parameters.sh NAME[=VALUE],...: check the BeagleBone's parameters, and
# print them with the defaults as macros for BB-ST7066-00A0.dtso.

set -euf

declare -A given=(
	[pin_d4]=P8_12 [pin_d5]=P8_11 [pin_d6]=P8_16 [pin_d7]=P8_15 [pin_rs]=P8_14 [pin_en]=P8_17
	[display_width]=16 [display_height]=2
	[bl_active_low]=0 [split_row]=0 [font_5x11]=0 [read_safe]=0
) user=()
free=$(sed -n 's/^#define HEADER_\(P[0-9_]*\).*/\1/p' "$(dirname "$0")/bone-pins.dtsi" | xargs)

refuse() {
	echo "BB_PARAMS: $*" >&2
	exit 1
}

for word in ${1//,/ }; do
	name=${word%%=*} value=on
	[ "$name" = "$word" ] || value=${word#*=}

	case $name in
	pin_d[0-7] | pin_rs | pin_rw | pin_en | pin_en2 | pin_bl)
		[[ " $free " == *" $value "* ]] || refuse "$name must be one of $free"
		;;
	display_width | display_height | internal_buffer_width | min_oscillator_hz)
		[[ $value =~ ^[1-9][0-9]*$ ]] || refuse "$name must be a number from 1 up"
		;;
	bl_active_low | split_row | font_5x11 | read_safe)
		case $value in
		1 | on | y | yes | true) value=1 ;;
		0 | off | n | no | false) value=0 ;;
		*) refuse "$name must be on or off" ;;
		esac
		;;
	character_rom)
		[[ $value =~ ^(0a|0b|0t|a02)$ ]] || refuse "$name must be 0a, 0b, 0t or a02"
		;;
	*)
		refuse "no parameter is called '$name'; see docs/beaglebone.md"
		;;
	esac
	given[$name]=$value
done

low=$(printf '%s\n' "${!given[@]}" | grep -c '^pin_d[0-3]' || true)
[ "$low" = 0 ] || [ "$low" = 4 ] || refuse "an 8-bit bus needs all of pin_d0 to pin_d3"

each=''
for name in $(printf '%s\n' "${!given[@]}" | LC_ALL=C sort); do
	value=${given[$name]}
	echo "#define $name $value"
	if [[ $name == pin_* ]]; then
		[ -z "${user[$value]-}" ] || refuse "${user[$value]} and $name are both $value"
		user[$value]=$name
		each+=" f($value)"
	fi
done
echo "#define EACH_PIN(f)$each"
