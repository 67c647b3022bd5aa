#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: deb.sh FOLDER [ARCHITECTURE]
#
# This script does the work of "make deb": it builds the Debian packages, and leaves them
# in FOLDER. It works on a copy of the source, because dpkg-buildpackage writes files both
# in the source folder and in that folder's parent.

set -euo pipefail
umask 022

output_dir=${1:?usage: deb.sh FOLDER [ARCHITECTURE]}
architecture=${2:-$(dpkg --print-architecture)}
version=$(cat VERSION)
# The packages must not depend on variables that the user gave to make.
unset MAKEFLAGS MAKELEVEL MFLAGS BUILD DESTDIR PREFIX LIBDIR BB_PARAMS CROSS_COMPILE

temp_dir=$(mktemp -d)
trap 'rm -rf "$temp_dir"' EXIT
source_copy=$temp_dir/st7066-$version
mkdir "$source_copy"
cp -R Makefile Kbuild VERSION README.md debian docs driver dt-bindings packaging userspace \
	"$source_copy"

# The changelog has the last commit's date, so that one commit always gives the same packages.
timestamp=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct 2>/dev/null || date +%s)}
sed "s/@VERSION@/$version/; s/@DATE@/$(date -uR -d "@$timestamp")/" debian/changelog.in \
	>"$source_copy/debian/changelog"

(
	cd "$source_copy"
	if ! dpkg-checkbuilddeps -a "$architecture"; then
		echo "Run: sudo apt install build-essential debhelper device-tree-compiler" >&2
		exit 1
	fi
	dpkg-buildpackage --build=binary --no-sign --host-arch "$architecture"
)

mkdir -p "$output_dir"
echo
for package in "$temp_dir"/*.deb; do
	cp "$package" "$output_dir"
	echo "Built $output_dir/${package##*/}"
done
