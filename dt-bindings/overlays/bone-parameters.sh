#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# bone-parameters.sh NAME[=VALUE],...
#
# The BeagleBone's boot loader has no overlay parameters, so they are compiled in.
# This script checks the user's BB_PARAMS, adds the defaults, and prints the result
# as C macros for both BeagleBone overlays. docs/beaglebone.md lists the parameters.
#
# Each macro has its parameter's name, with one exception. A pin parameter can name
# a header pin (pin_rs=P8_14) or a pin of a backpack's expander (pin_rs=6).
# The two go to different overlays, so the second kind is printed as port_rs.

set -euf

declare -A values=()

refuse() {
	echo "BB_PARAMS: $*" >&2
	exit 1
}

# list_pins HEADER|PWM: print the pins for which bone-pins.dtsi has that kind of macro.
list_pins() {
	sed -n "s/^#define $1_\(P[0-9_]*\).*/\1/p" "$(dirname "$0")/bone-pins.dtsi" | xargs
}

is_in_list() {
	[[ " $2 " == *" $1 "* ]]
}

# set_defaults NAME=VALUE...: set those that have no value yet.
set_defaults() {
	local word name

	for word; do
		name=${word%=*}
		[ -n "${values[$name]-}" ] || values[$name]=${word#*=}
	done
}

# count_set PATTERN: print how many of the names that have a value start with the pattern.
count_set() {
	printf '%s\n' "${!values[@]}" | grep -c "^$1" || true
}

set_parameter() {
	local name=$1 value=$2

	case $name=$value in
	pin_d[4-7]=[0-7] | pin_r[sw]=[0-7] | pin_en=[0-7] | pin_en2=[0-7] | pin_bl=[0-7])
		name=port_${name#pin_}
		;;
	pin_d[0-7]=* | pin_r[sw]=* | pin_en=* | pin_en2=* | pin_bl=*)
		is_in_list "$value" "$free_pins" ||
			refuse "$name must be one of $free_pins;" \
				"a backpack has pins 0 to 7, and no DB0-DB3"
		;;
	pwm_bl=*)
		[ "$value" != on ] || value=P9_14
		is_in_list "$value" "$pwm_pins" || refuse "$name must be one of $pwm_pins"
		;;
	display_width=* | display_height=* | internal_buffer_width=* | min_oscillator_hz=*)
		[[ $value =~ ^[1-9][0-9]*$ ]] || refuse "$name must be a number from 1 up"
		;;
	settle_ns=*)
		[[ $value =~ ^(0|[1-9][0-9]{0,4}|100000)$ ]] ||
			refuse "$name must be a number from 0 to 100000"
		;;
	bl_active_low=* | split_row=* | font_5x11=* | read_safe=* | adafruit=* | mjkdz=* | aip31068=*)
		case $value in
		1 | on | y | yes | true) value=1 ;;
		0 | off | n | no | false) value=0 ;;
		*) refuse "$name must be on or off" ;;
		esac
		;;
	character_rom=*)
		value=${value,,}
		[[ $value =~ ^(0a|0b|0t|a00|a02)$ ]] || refuse "$name must be 0A, 0B, 0T, A00 or A02"
		;;
	addr=*)
		value=${value,,}
		[[ $value =~ ^0x([1-6][0-9a-f]|7[0-7])$ ]] || refuse "$name must be from 0x10 to 0x77"
		;;
	node_name=*)
		# With the name of one of the board's own nodes, the overlay would overwrite
		# that node, and the board might not boot.
		[[ $value =~ ^(auxdisplay|lcd-[a-z0-9-]+)$ ]] ||
			refuse "$name must be auxdisplay, or lcd- and a lower-case word"
		;;
	*)
		refuse "no parameter is called '$name'; see docs/beaglebone.md"
		;;
	esac
	values[$name]=$value
}

# The defaults are added after all the parameters are read, so their order does not matter.
set_backpack_defaults() {
	# A node lists all four data pins or none.
	if [ "$(count_set port_d)" != 0 ]; then
		set_defaults port_d4=4 port_d5=5 port_d6=6 port_d7=7
	fi

	set_defaults adafruit=0 mjkdz=0 aip31068=0
	if ((values[adafruit] + values[mjkdz] + values[aip31068] > 1)); then
		refuse "give only one of adafruit, mjkdz and aip31068"
	elif ((values[adafruit])); then
		set_defaults addr=0x20
	elif ((values[mjkdz])); then
		set_defaults addr=0x20 port_rs=6 port_rw=5 port_en=4 port_bl=7 bl_active_low=1
		set_defaults port_d4=0 port_d5=1 port_d6=2 port_d7=3
	elif ((values[aip31068])); then
		set_defaults addr=0x3e
	else
		set_defaults addr=0x27
	fi

	# A node can only list the second enable pin after the first.
	if [ "$(count_set port_en2)" != 0 ]; then
		set_defaults port_en=2
	fi
}

sorted_names() {
	printf '%s\n' "${!values[@]}" | LC_ALL=C sort
}

refuse_shared_pins() {
	local -A parameter_of_pin=()
	local name pin parameter

	for name in $(sorted_names); do
		[[ $name == pin_* || $name == port_* || $name == pwm_bl ]] || continue
		pin=${values[$name]}
		parameter=${name/port_/pin_}
		[ -z "${parameter_of_pin[$pin]-}" ] ||
			refuse "${parameter_of_pin[$pin]} and $parameter are both $pin"
		parameter_of_pin[$pin]=$parameter
	done
}

# overlays.mk reads the lower-case macros back, to remember the parameters.
print_macros() {
	local name calls=''

	for name in $(sorted_names); do
		echo "#define $name ${values[$name]}"
		[[ $name != pin_* ]] || calls+=" f(${values[$name]})"
	done
	echo "#define UNIT_ADDRESS ${values[addr]#0x}"
	# EACH_PIN(f) expands the macro f for each header pin that is used as a GPIO.
	echo "#define EACH_PIN(f)$calls"
}

free_pins=$(list_pins HEADER)
pwm_pins=$(list_pins PWM)

for word in ${1//,/ }; do
	if [[ $word == *=* ]]; then
		set_parameter "${word%%=*}" "${word#*=}"
	else
		set_parameter "$word" on
	fi
done
[[ $(count_set 'pin_d[0-3]') == [04] ]] || refuse "an 8-bit bus needs all of pin_d0 to pin_d3"

set_backpack_defaults
set_defaults pin_d4=P8_12 pin_d5=P8_11 pin_d6=P8_16 pin_d7=P8_15 pin_rs=P8_14 pin_en=P8_17
set_defaults node_name=lcd-parallel display_width=16 display_height=2
set_defaults bl_active_low=0 split_row=0 font_5x11=0 read_safe=0

refuse_shared_pins
print_macros
