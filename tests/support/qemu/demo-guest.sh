# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Usage: sh demo run|shell|tour
#
# This is the half of "make demo" that runs in the guest. It attaches the simulated display that
# $PANEL names. Then it runs the user's command from the file /command, gives the user a shell,
# or plays a short tour.

# show COMMAND: print a command as if it were typed, run it, and draw the display.
show() {
	printf '\n$ %s\n' "$1"
	sh -c "$1"
	panel draw "$PANEL"
}

tour() {
	show 'echo Hello > /dev/lcd0'
	show 'printf "\f21°C ♥ é" > /dev/lcd0'
	show 'printf "\033[1;2H5" > /dev/lcd0'
	show 'cat /dev/lcd0'
	show 'lcdctl clear; lcdctl bar 60'
	printf '\nRun "make demo" in a terminal to try it yourself.\n'
}

# Keep drawing the display at the top of the terminal, and run a shell below it.
shell() {
	height=$(panel height "$PANEL")
	stty rows "${LINES:-24}" cols "${COLUMNS:-80}"
	# Clear the terminal, and move to the first line below the drawing.
	printf '\033[2J\033[%dH' $((height + 1))
	cat <<-TEXT
		The display above is drawn from the simulated controller's RAM. Try:
		  echo Hello > /dev/lcd0      printf '\\f21°C' > /dev/lcd0      lcdctl --help
		Leave with exit.
	TEXT
	panel watch "$PANEL" &
	PS1='$ ' ENV=/tmp/.profile setsid cttyhack sh -i
	kill $!
}

# In the user's shell, "clear" must clear only the part of the terminal below the display.
echo "alias clear='printf \"\\033[\$((height + 1))H\\033[J\"'" >/tmp/.profile
export height

# Load the driver again with charlcd=1, so that the demo has /dev/lcd too.
rmmod st7066
insmod /modules/st7066.ko charlcd=1
panel attach "$PANEL" || exit
cd /home/demo || exit

case $1 in
run)
	sh /command </dev/null
	status=$?
	panel draw "$PANEL"
	exit $status
	;;
shell)
	shell
	;;
tour)
	tour
	;;
esac
