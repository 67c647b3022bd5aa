#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: run.sh quick|all|PATTERN...
#
# Builds what the tests need, and runs them. "quick" runs the jobs of make test, and "all"
# runs those of make test-all. A shell pattern, such as '6.12/ioctl*' or 'unit/*', runs the
# jobs whose names match it. tests/README.md explains the names.
#
# A job is a command that prints its results as TAP. A job fails if it prints "not ok", exits
# with an error, or reports no test at all. Its output is kept in build/logs/.

# shellcheck source=tests/support/lib.sh
. "$(dirname "$0")/support/lib.sh"

logs=$out/logs
patterns=("${@:-quick}")
names=() commands=() needs=()

is_wanted() {
	local group=$1 name=$2 pattern

	for pattern in "${patterns[@]}"; do
		# The last $pattern is unquoted so that its wildcards work.
		# shellcheck disable=SC2053
		if [[ $pattern == "$group" || ($pattern == all && $group == quick) ||
			$name == $pattern ]]; then
			return 0
		fi
	done
	return 1
}

# job GROUP NAME NEEDS COMMAND: add a job to the run, if it is wanted.
#
# GROUP is "quick" for a job of make test, "all" for one that only make test-all runs, or
# "named" for one that runs only when a pattern matches it. NEEDS lists what must be built
# first: a kernel's name for its test image, or "unit" for the host's test programs.
job() {
	local group=$1 name=$2 job_needs=$3 command=$4 need

	is_wanted "$group" "$name" || return 0
	names+=("$name")
	commands+=("$command")
	for need in $job_needs; do
		[[ " ${needs[*]} " == *" $need "* ]] || needs+=("$need")
	done
}

prepare() {
	if [ "$1" = unit ]; then
		need_packages make gcc g++ libc6-dev libvterm-dev
		"$top/tests/support/qemu/kernel.sh" source >/dev/null
		say "Building the host tests"
		quietly make -s -C "$top/tests" -j"$(nproc)" OUT="$out/host" \
			KERNEL_SOURCE="$cache/kernels/source" unit
	else
		"$top/tests/support/qemu/image.sh" "$1" test
	fi
}

# count_results LOG: print how many tests passed, failed and were skipped.
count_results() {
	awk '/^not ok / { failed++ } /^ok .*# SKIP/ { skipped++; next } /^ok / { passed++ }
		END { print passed + 0, failed + 0, skipped + 0 }' "$1"
}

run_job() {
	local name=$1 log=$logs/${1//\//-}.log start=$SECONDS status=0 passed failed skipped

	bash -c "$2" >"$log" 2>&1 </dev/null || status=$?
	read -r passed failed skipped < <(count_results "$log")
	if [ "$failed" = 0 ] && { [ "$status" != 0 ] || [ $((passed + skipped)) = 0 ]; }; then
		echo "not ok - $name: exit status $status after $passed tests" >>"$log"
		failed=1
	fi

	# The lock keeps the reports of two jobs from being mixed.
	(
		flock 9
		[ "$failed" = 0 ] || grep -vE '^ok |^# +(RUN|OK) ' "$log" | tail -n 120
		grep -E '^ok .*# SKIP' "$log" | sed 's/^ok [0-9]* */     skipped: /' || true
		printf '%-4s %-28s %4d ok, %d not ok, %d skipped (%d s)\n' \
			"$([ "$failed" = 0 ] && echo ok || echo FAIL)" "$name" \
			"$passed" "$failed" "$skipped" $((SECONDS - start))
	) 9>"$logs/.lock"
}

cd "$top"
shopt -s nullglob
# shellcheck source=tests/support/jobs.sh
. tests/support/jobs.sh
[ "${#names[@]}" != 0 ] || die "no job matches '${patterns[*]}'"

# The builds run side by side, so that no core is idle while one of them downloads.
preparing=() unprepared=()
for need in "${needs[@]}"; do
	prepare "$need" &
	preparing+=($!)
done
for i in "${!needs[@]}"; do
	wait "${preparing[i]}" || unprepared+=("${needs[i]}")
done
[ "${#unprepared[@]}" = 0 ] || die "could not prepare ${unprepared[*]}"

rm -rf "$logs"
mkdir -p "$logs"
say "Running ${#names[@]} jobs"
# Run one job for each core at a time.
for i in "${!names[@]}"; do
	while [ "$(jobs -rp | wc -l)" -ge "$(nproc)" ]; do
		wait -n || true
	done
	run_job "${names[i]}" "${commands[i]}" &
done
wait

read -r passed failed skipped < <(count_results <(cat "$logs"/*.log))
echo "$passed passed, $failed failed$([ "$skipped" = 0 ] || echo ", $skipped skipped")"
[ "$failed" = 0 ]
