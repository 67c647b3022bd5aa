# SPDX-License-Identifier: GPL-2.0-only
#
# Reads a devicetree as dtc prints it, and prints one line for each property: "PATH NAME
# VALUE...". Tests can compare that form, because it does not depend on how the phandles were
# numbered. Numbers are decimal, and a reference becomes the name of its node. A GPIO is
# CHIP:LINE, with "!" if it has any flag, such as active low.

function decimal(hex,  number, i) {
	for (i = length("0x") + 1; i <= length(hex); i++)
		number = 16 * number + index("0123456789abcdef", substr(hex, i, 1)) - 1
	return number
}

# Return the values of the property in $0, each with a space before it.
function values(  text, i) {
	for (i = 2; i <= NF; i++) {
		# A GPIO takes three values: the phandle of its chip, its line and its flags.
		if ($1 ~ /(^|-)gpios$/) {
			text = text " " name_of[$i] ":" decimal($(i + 1))
			if (decimal($(i + 2)))
				text = text "!"
			i += 2
		} else if ($1 == "pinctrl-0" || ($1 == "pwms" && i == 2)) {
			text = text " " name_of[$i]
		} else if ($i ~ /^0x/) {
			text = text " " decimal($i)
		} else {
			text = text " " $i
		}
	}
	return text
}

$NF == "{" {
	depth++
	name[depth] = $1
	path[depth] = depth == 1 ? "" : path[depth - 1] "/" $1
	next
}

$1 == "};" {
	depth--
	next
}

# Any other line is a property or is blank. Strip its punctuation.
{
	gsub(/[<>";]| =/, "")
}

$1 == "phandle" {
	name_of[$2] = name[depth]
	next
}

# A property may refer to a node further down, so nothing is printed until the end.
NF && depth {
	count++
	property[count] = $0
	path_of[count] = depth == 1 ? "/" : path[depth]
}

END {
	for (n = 1; n <= count; n++) {
		$0 = property[n]
		print path_of[n], $1 values()
	}
}
