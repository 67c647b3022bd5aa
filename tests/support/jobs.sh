# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Turns the table in tests/jobs.txt into jobs. tests/run.sh sources this file, and defines
# "job".

boot=tests/support/qemu/boot.sh

# table_rows host|guest: print that part of the table, without the prefix "host/" or "guest/".
table_rows() {
	sed -n "s,^$1/,,p" tests/jobs.txt
}

# guest_job GROUP KERNEL NAME BOOT PROGRAM...: add a job that runs the programs in one boot of
# the guest. BOOT is the word from the table's BOOT column: shared, own or coarse.
guest_job() {
	local group=$1 kernel=$2 name=$3 options='-t 1800' program command='status=0'

	[ "$4" != coarse ] || options+=' -c'
	# With fw_devlink, the kernel delays a probe until the device's suppliers are there.
	# One kernel runs without it, so that the driver itself has to defer its probe.
	[ "$kernel" != 6.1 ] || options+=' -k fw_devlink=off'
	for program in "${@:5}"; do
		command+="; /tests/$program || status=1"
	done
	job "$group" "$kernel/$name" "$kernel" "$boot $options $kernel test '$command; exit \$status'"
}

# guest_jobs KERNEL: add the jobs for the guest programs that list this kernel. On 6.12, each
# program has its own boot. On other kernels, those marked "shared" run together in a job
# that is also called "shared", and each can still be run alone by name.
guest_jobs() {
	local kernel=$1 name mode kernels shared=()

	while read -r name mode kernels; do
		if [[ " $kernels " != *" $kernel "* ]]; then
			continue
		elif [ "$kernel" = 6.12 ]; then
			guest_job quick "$kernel" "$name" "$mode" "$name"
		elif [ "$mode" = shared ]; then
			guest_job named "$kernel" "$name" "$mode" "$name"
			shared+=("$name")
		else
			guest_job all "$kernel" "$name" "$mode" "$name"
		fi
	done < <(table_rows guest)
	[ "${#shared[@]}" = 0 ] || guest_job all "$kernel" shared shared "${shared[@]}"
}

host_jobs() {
	local name target kernels group

	while read -r name target kernels; do
		group=all
		[ "$target" != test ] || group=quick
		job "$group" "host/$name" "$kernels" "tests/suites/host/$name.sh"
	done < <(table_rows host)
}

# A test that has no row in the table yet can be run by name, on 6.12. The missing row makes
# "make test" fail, so that the row cannot be forgotten.
unlisted_jobs() {
	local file test name

	for file in tests/suites/guest/*.c tests/suites/host/*.sh; do
		test=${file#tests/suites/}
		test=${test%.*}
		name=${test#*/}
		! grep -q "^$test " tests/jobs.txt || continue

		job quick "unlisted/$name" '' "echo 'not ok - $test has no row in tests/jobs.txt'"
		if [[ $test == guest/* ]]; then
			guest_job named 6.12 "$name" own "$name"
		else
			job named "$test" 6.12 "$file"
		fi
	done
}

# In make test, random-faults injects a few hardware faults into a simulated display, for each
# way of wiring it. This adds a job for each wiring that injects a thousand.
long_fault_jobs() {
	local file=tests/suites/guest/random-faults.c wirings wiring

	mapfile -t wirings < <(sed -n 's/^FIXTURE_VARIANT_ADD(faults, \([a-z0-9_]*\)).*/\1/p' $file)
	[ "${#wirings[@]}" != 0 ] || die "$file names no wiring"
	for wiring in "${wirings[@]}"; do
		job all "6.12/faults-$wiring" 6.12 \
			"$boot -t 2400 6.12 test 'FAULTS=1000 /tests/random-faults -v $wiring'"
	done
}

# This job tests the ioctls from 32-bit programs on a 64-bit kernel. The programs are those
# built for the kernel "arm".
compat_job() {
	job all 6.12/compat 'arm 6.12' "$boot -f '$out/arm/test-root/tests' 6.12 test \
		'/ioctl && /ioctl-errors && /ioctl-read'"
}

unit_jobs() {
	local file name

	for file in tests/suites/unit/*.c; do
		name=$(basename "$file" .c)
		job quick "unit/$name" unit "cd tests && '$out/host/unit/$name'"
	done
}

# The longest jobs go first, so that no core is left idle at the end.
guest_jobs debug
host_jobs
long_fault_jobs
for kernel in 6.1 arm 5.10 newest 6.12; do
	guest_jobs "$kernel"
done
compat_job
unit_jobs
unlisted_jobs
