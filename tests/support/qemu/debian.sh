# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# These functions download Debian packages of any suite and architecture, and unpack them
# without installing them. apt runs on package lists of its own in $cache, so a download needs
# no root and changes nothing on the host. Source lib.sh first.

# mirror_of LABEL: print the address of the archive "Debian" or "Debian-Security".
mirror_of() {
	local uri suite='{series}'

	# shellcheck disable=SC2016
	uri=$(apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p)
	if [ -z "$uri" ]; then
		# The host does not use Debian's archive, so take the address from apt's templates.
		# They have the literal text {series} in place of a release's name.
		need_packages python-apt-common
		[ "$1" = Debian ] || suite='{series}-security'
		uri=$(awk -v suite="$suite" '$1 == "Suite:" { here = $2 == suite }
			here && $1 == "BaseURI:" { print $2; exit }' \
			/usr/share/python-apt/templates/Debian.info)
	fi
	[ -n "$uri" ] || die "no Debian mirror is known: set DEBIAN_MIRROR and DEBIAN_SECURITY_MIRROR"
	echo "$uri"
}

# debian_sources SUITE: print the lines of a sources.list for that suite.
debian_sources() {
	local options='[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'
	local main security

	main=${DEBIAN_MIRROR:-$(mirror_of Debian)}
	echo "deb $options $main $1 main"
	if [ "$1" = bookworm ]; then
		security=${DEBIAN_SECURITY_MIRROR:-$(mirror_of Debian-Security)}
		echo "deb $options $security $1-security main"
	fi
}

# private_apt DIR ARCH TOOL ARG...: run apt-get or apt-cache with all its state in DIR.
private_apt() {
	local dir=$1 arch=$2 tool=$3

	shift 3
	"$tool" -o "Dir::Etc::SourceList=$dir/sources.list" -o Dir::Etc::SourceParts=/dev/null \
		-o Dir::Etc::Preferences=/dev/null -o "Dir::Etc::PreferencesParts=$dir/lists/partial" \
		-o "Dir::State::Lists=$dir/lists" -o Dir::State::Status=/dev/null \
		-o "Dir::Cache=$dir" -o "APT::Architecture=$arch" -o "APT::Architectures=$arch" \
		-o Acquire::Languages=none -o Acquire::Retries=3 \
		-o "APT::Sandbox::User=$(id -un)" "$@"
}

fill_lists() {
	local dir=$1 suite=$2 arch=$3

	say "Reading the package list of Debian $suite for $arch"
	need_packages debian-archive-keyring ca-certificates
	mkdir -p "$dir/lists/partial" "$dir/archives/partial"
	debian_sources "$suite" >"$dir/sources.list"
	quietly private_apt "$dir" "$arch" apt-get update --error-on=any ||
		die "cannot read the package list of Debian $suite"
}

# debian_apt SUITE ARCH TOOL ARG...: run apt-get or apt-cache for that suite. The lists are
# downloaded again each day, because old versions of packages leave the archive.
debian_apt() {
	local dir=$cache/apt/$1-$2

	cached "$dir" "$(date +%F)" fill_lists "$1" "$2"
	private_apt "$dir" "${@:2}"
}

# debian_depends SUITE ARCH PACKAGE PATTERN: print the package's first dependency whose name
# matches the regular expression PATTERN.
debian_depends() {
	debian_apt "$1" "$2" apt-cache depends "$3" |
		awk -v pattern="$4" '/Depends:/ && $2 ~ pattern && !seen++ { print $2 }' | grep . ||
		die "Debian $1 has no $3 for $2"
}

# debian_unpack DIR SUITE ARCH PACKAGE...: unpack the packages' files into DIR.
debian_unpack() (
	local dir=$1 suite=$2 arch=$3 deb

	shift 3
	mkdir -p "$dir/.debs"
	cd "$dir/.debs" || exit
	# Fetch the lists and check the packages' names first, because "quietly" hides messages.
	debian_apt "$suite" "$arch" apt-cache show "$@" >/dev/null
	say "Downloading $* ($arch)"
	quietly debian_apt "$suite" "$arch" apt-get download "$@"
	for deb in *.deb; do
		dpkg-deb -x "$deb" "$dir"
	done
	rm -r "$dir/.debs"
)
