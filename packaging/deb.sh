#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# deb.sh FOLDER [ARCHITECTURE]: build the Debian packages, and leave them in FOLDER.
# It works on a copy, as dpkg-buildpackage writes in the source and in its parent.

set -euo pipefail
umask 022

folder=${1:?usage: deb.sh FOLDER [ARCHITECTURE]}
version=$(cat VERSION)
# The caller's make variables are not for the packages.
unset MAKEFLAGS MAKELEVEL MFLAGS BUILD DESTDIR PREFIX BB_PARAMS CROSS_COMPILE

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
copy=$work/st7066-$version
mkdir "$copy"
cp -R Makefile Kbuild VERSION README.md debian docs driver dt-bindings packaging userspace "$copy"

time=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct 2>/dev/null || date +%s)}
sed "s/@VERSION@/$version/; s/@DATE@/$(date -uR -d "@$time")/" debian/changelog.in \
	>"$copy/debian/changelog"

(
	cd "$copy"
	if ! dpkg-checkbuilddeps ${2:+-a "$2"}; then
		echo "Run: sudo apt install build-essential debhelper dh-dkms device-tree-compiler" >&2
		exit 1
	fi
	dpkg-buildpackage --build=binary --no-sign ${2:+--host-arch "$2"}
)

mkdir -p "$folder"
echo
for package in "$work"/*.deb; do
	cp "$package" "$folder"
	echo "Built $folder/${package##*/}"
done
