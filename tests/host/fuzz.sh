#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Fuzz the layers from bytes to instructions: for a fixed number of runs from a
# fixed seed, or for FUZZ_SECONDS from a new one. An input that fails is kept in
# build/fuzz/, and build/fuzz/fuzz/terminal FILE runs it again.

# shellcheck source=tests/host/tap.bash
. "$(dirname "$0")/tap.bash"

dir=$out/fuzz
limit=(-seed=1 -runs=10000)
[ -z "${FUZZ_SECONDS:-}" ] || limit=(-max_total_time="$FUZZ_SECONDS")

fuzz() {
	local status=0

	"$dir/fuzz/terminal" "${limit[@]}" -max_len=512 -len_control=0 -timeout=60 \
		-dict="$top/tests/fuzz/terminal.dict" -artifact_prefix="$dir/" \
		>"$dir/log" 2>&1 || status=$?
	tail -n 60 "$dir/log"
	[ "$status" = 0 ]
	grep -q '^Done [1-9][0-9]* runs' "$dir/log"
}

need_packages make clang libclang-rt-dev
quietly make -C "$top/tests" -j"$(nproc)" OUT="$dir" KERNEL_SOURCE="$cache/kernels/source" \
	"$dir/fuzz/terminal"

check "no input breaks a promise or upsets a sanitizer" fuzz
grep -E 'Seed:|DONE|^Done' "$dir/log" | sed 's/^/# /' || true
finish
