# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Gives tests the source of a released version, which it takes from the history of this git
# clone. Source it after tap.bash.

released=$scratch/released

declare -A release_commits=([1.0.0]=2c7532b [1.1.0]=58a74ff [1.2.0]=7660961)

# unpack_released TEST [VERSION]: put the source of a release, by default 1.0.0, in
# $released. If the clone lacks that commit, report TEST as skipped and return 1.
unpack_released() {
	local commit=${release_commits[${2:-1.0.0}]}

	need_packages git
	if ! git -C "$top" cat-file -e "$commit^{commit}" 2>/dev/null; then
		skip "$1" "this clone lacks commit $commit"
		return 1
	fi
	rm -rf "$released"
	mkdir "$released"
	git -C "$top" archive "$commit" | tar -C "$released" -xf - || die "cannot unpack $commit"
}
