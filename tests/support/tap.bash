# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The scripts in tests/suites/host/ source this file to report their results as TAP. A script
# calls "check" once for each test, and then "finish". It can keep files in the folder
# $scratch, which is removed when the script ends.

# shellcheck source=tests/support/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

tap_count=0 tap_failed=0
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# check NAME COMMAND...: run one test, which passes if the command succeeds. The command
# runs in a subshell that stops at the first failure. Its output is shown only if it fails.
check() {
	local status

	tap_count=$((tap_count + 1))
	# bash ignores set -e inside a condition, so the subshell cannot be the test of an if.
	set +e
	(
		set -e
		"${@:2}"
	) >"$scratch/.check" 2>&1
	status=$?
	set -e

	if [ "$status" = 0 ]; then
		echo "ok $tap_count $1"
	else
		tail -n 60 "$scratch/.check" | sed 's/^/# /'
		echo "not ok $tap_count $1"
		tap_failed=1
	fi
}

skip() {
	tap_count=$((tap_count + 1))
	echo "ok $tap_count $1 # SKIP $2"
}

# fails COMMAND...: succeed only if the command fails. Use this in place of "! COMMAND",
# whose failure set -e ignores.
fails() {
	if "$@"; then
		echo "this should have failed: $*"
		return 1
	fi
}

# finish: print the number of tests, and fail if any of them did.
finish() {
	echo "1..$tap_count"
	return "$tap_failed"
}
