#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: lint.sh [FILE...]
#
# This script is "make lint". It runs the kernel's checkpatch on C files, and shellcheck on
# scripts. If no files are given, it checks every file. It then also checks the module's
# types, the direction of its includes, its kernel-doc comments, the devicetree binding and
# the links in the manual.

# shellcheck source=tests/support/lib.sh
. "$(dirname "$0")/../tests/support/lib.sh"
# shellcheck source=tests/support/qemu/guest.sh
. "$top/tests/support/qemu/guest.sh"

need_packages git perl python3 python3-ply python3-git shellcheck sparse dt-schema yamllint
kernel_source=$("$top/tests/support/qemu/kernel.sh" source)
cd "$top"
failed=0

# check TITLE COMMAND...: run one linter. The others still run if it fails.
check() {
	say "$1"
	"${@:2}" || failed=1
}

# checkpatch IGNORED FILE...: IGNORED is a list of message types, with commas between them.
checkpatch() {
	[ $# != 1 ] || return 0
	printf '%s\n' "${@:2}" | xargs -P "$(nproc)" -n 12 "$kernel_source/scripts/checkpatch.pl" \
		--no-tree --strict --quiet --terse --no-summary --show-types --ignore "$1" -f
}

# Some tools warn and still succeed, so pass their output on and fail if there is any.
expect_no_output() {
	! grep .
}

# Build the module for Linux 6.12, with sparse and the extra warnings of W=1. The build uses
# symbolic links to the sources, so that it leaves no files among them.
type_check() {
	use_kernel 6.12
	rm -rf "$out/lint"
	link_sources "$out/lint" "$top" Kbuild VERSION driver
	build_module "$out/lint" W=1 C=2 KCFLAGS=-Werror CF=-Wsparse-error 2>&1 | expect_no_output
}

kernel_doc() {
	"$kernel_source/scripts/kernel-doc" -none -Werror "${kernel_c[@]}"
}

binding() {
	dt-doc-validate -u dt-bindings dt-bindings/*.yaml 2>&1 | expect_no_output &&
		yamllint -s -c "$kernel_source/Documentation/devicetree/bindings/.yamllint" \
			dt-bindings/*.yaml
}

if [ $# = 0 ]; then
	mapfile -t files < <(git ls-files --cached --others --exclude-standard)
else
	files=("$@")
fi

kernel_c=() user_c=() scripts=()
for file in "${files[@]}"; do
	[ -f "$file" ] || continue
	case $file in
	driver/*.[ch]) kernel_c+=("$file") ;;
	*.[ch]) user_c+=("$file") ;;
	*.sh | *.bash) scripts+=("$file") ;;
	*) ! head -n 1 "$file" | grep -qaE '^#!.*sh\b' || scripts+=("$file") ;;
	esac
done

# The module is out of tree: it has to look at the kernel's version, and its compatible
# strings are not in the kernel's own bindings. So these checkpatch messages are ignored.
out_of_tree=LINUX_VERSION_CODE,UNDOCUMENTED_DT_STRING
# These messages ask for helpers and types that only the kernel has.
kernel_only=PREFER_KERNEL_TYPES,BIT_MACRO,STRCPY,STRNCPY,PREFER_DEFINED_ATTRIBUTE_MACRO,ARRAY_SIZE
kernel_only+=,SSCANF_TO_KSTRTO,VOLATILE
# The libraries that the tests use have names in mixed case.
kernel_only+=,CAMELCASE
# This message is meant for the kernel's log. A test's input may have spaces before a newline.
kernel_only+=,QUOTED_WHITESPACE_BEFORE_NEWLINE

check "checkpatch --strict: the driver" checkpatch "$out_of_tree" "${kernel_c[@]}"
check "checkpatch --strict: tools and tests" checkpatch "$out_of_tree,$kernel_only" "${user_c[@]}"
[ "${#scripts[@]}" = 0 ] || check shellcheck shellcheck -x "${scripts[@]}"
if [ $# = 0 ]; then
	check "sparse, W=1 and -Werror" type_check
	check "Includes go one way" scripts/check-includes.sh
	check "Links in the manual" scripts/check-links.sh
	check kernel-doc kernel_doc
	check "The devicetree binding" binding
fi

[ "$failed" = 0 ] || die "the linters found fault"
