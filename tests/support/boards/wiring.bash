# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# These functions read the wiring tables and the drawings of docs/bare-display.md. BOARD is "pi"
# or "beaglebone". A pin has the id of its circle in the drawing, such as header-38 or P8_14.
# Source this file after guest.bash.

declare -A wiring_headings=([pi]='Wires on a Raspberry Pi' [beaglebone]='Wires on a BeagleBone Black')

# table_rows BOARD: print "DISPLAY_PIN|SIGNAL|GOES TO|WHICH IS" for each pin that has a wire.
table_rows() {
	sed -n "/^### ${wiring_headings[$1]}/,/^#/p" "$top/docs/bare-display.md" |
		sed -En 's/\bpin ([0-9]+)/header-\1/; s/ *\| */|/g; s/^\|([0-9]+\|.*)\|$/\1/p'
}

# table_wires BOARD: print the two ends of each wire in the table.
table_wires() {
	table_rows "$1" | awk -F '|' '
		match($3, /^(header-|P[89]_)[0-9]+/) { print substr($3, 1, RLENGTH), "display-" $1 }
		match($3, /outer|middle/) { print "potentiometer-" substr($3, RSTART, RLENGTH), "display-" $1 }'
}

# drawn_wires BOARD: do the same for the drawing, in which a wire is a path of M, H and V.
drawn_wires() {
	awk -F '"' '
		/<circle id=/ { sub(/left|right/, "outer", $2); pin[$4 " " $6] = $2 }
		/<path class="wire"/ { gsub(/[MHV]/, " & ", $4); paths[++count] = $4 }
		END {
			for (i = 1; i <= count; i++) {
				words = split(paths[i], word, " ")
				start = (x = word[2]) " " (y = word[3])
				for (j = 4; j < words; j += 2) {
					if (word[j] == "H")
						x = word[j + 1]
					else
						y = word[j + 1]
				}
				print pin[start], pin[x " " y]
			}
		}' "$top/docs/wiring-gpio-$1.svg"
}

# pin_function PIN: print "ground", "5 V", or the label of the pin's GPIO bank and its line.
pin_function() {
	# The vendor's documentation gives these for pins 27 to 40.
	local pi_gpios=([27]=0 1 5 [31]=6 12 13 [35]=19 16 26 20 [40]=21)

	case $1 in
	header-[24] | P9_0[78]) echo '5 V' ;;
	header-[69] | header-14 | header-2[05] | header-3[049] | P[89]_0[12]) echo ground ;;
	header-*) echo "gpio ${pi_gpios[${1#header-}]}" ;;
	*)
		awk -v pin="$1" '/^&/ { bank = substr($1, 2); line = 0 }
			/^\t\t"/ { if (index($1, "\"" pin) == 1) print bank, line; line++ }' \
			"$("$top/tests/support/qemu/kernel.sh" source)/arch/arm/boot/dts/ti/omap/am335x-boneblack.dts"
		;;
	esac
}

# table_names_the_pins BOARD: each pin must be what the table says, and what its signal needs.
table_names_the_pins() {
	local -A needs=([VSS]=ground [VDD]='5 V' [R/W]=ground [LED+]='5 V' [LED-]=ground)
	local signal pin claim function

	while IFS='|' read -r _ signal pin claim; do
		[ "$signal" != V0 ] || continue
		function=$(pin_function "${pin%%,*}")
		echo "$signal goes to $pin, which is $function"
		[[ $function == "${claim,,[GPIO]}" || ($claim == 'a GPIO' && $function == gpio*) ]]
		[[ $function == "${needs[$signal]:-gpio}"* ]]
	done < <(table_rows "$1")
}

# wire_as_in_table BOARD: in $tree, make each GPIO bank of the board a nexus node that leads to
# the model only from the pins in the table.
wire_as_in_table() {
	local -A model_lines=([DB4]=4 [DB5]=5 [DB6]=6 [DB7]=7 [RS]=8 [E]=10) maps=()
	local chip signal pin bank line

	chip=$(fdtget "$tree" /direct phandle)
	while IFS='|' read -r _ signal pin _; do
		[ -n "${model_lines[$signal]:-}" ] || continue
		read -r bank line < <(pin_function "$pin")
		maps[$bank]+=" $line 0 $chip ${model_lines[$signal]} 0"
	done < <(table_rows "$1")

	for bank in "${!maps[@]}"; do
		fdtput -p "$tree" "/direct/$bank" '#gpio-cells' 2
		xargs fdtput "$tree" "/direct/$bank" gpio-map <<<"${maps[$bank]}"
		lend "/direct/$bank" "$bank"
	done
}
