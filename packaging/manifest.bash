# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# install.sh sources these functions, which copy the files in the folder $stage to DESTDIR,
# and remove them again.
#
# The manifest is a list of each file and each new folder that was installed. Uninstall
# reads it, and so removes the files of any version, but no folder that was there before.
# Folders are listed with a final slash, before the files in them.
#
# A path is listed before it is created, and stays listed until it is gone, so that a second
# run can finish an interrupted one. A new file, the manifest included, is written under a
# temporary name, beside the one that it replaces.

# run-parts and udev ignore a file with this ending.
new=.st7066-new
manifest=$DESTDIR$share_dir/manifest

installed_paths() {
	[ ! -e "$manifest" ] || cat "$manifest"
}

staged_files() {
	find "$stage" -type f -printf '/%P\n'
}

missing_folders() {
	local folder

	find "$stage" -mindepth 1 -type d -printf '/%P/\n' | while IFS= read -r folder; do
		[ -d "$DESTDIR$folder" ] || echo "$folder"
	done
}

# without FILE: copy standard input, less the lines that FILE has.
without() {
	grep -vxFf "$1" || [ $? = 1 ]
}

# remove_files SUFFIX: standard input has lines of a manifest, here and in remove_folders.
remove_files() {
	local path files=()

	while IFS= read -r path; do
		[[ $path != /*[!/] ]] || files+=("$DESTDIR$path$1")
	done
	rm -f -- "${files[@]}"
}

remove_folders() {
	local path

	LC_ALL=C sort -r | while IFS= read -r path; do
		if [[ $path == */ && -d $DESTDIR$path ]]; then
			rmdir --ignore-fail-on-non-empty "$DESTDIR$path"
		fi
	done
}

# This does all the writing, but replaces nothing.
prepare_files() {
	local folders path copies=()

	mapfile -t folders < <(missing_folders)
	mkdir -p "$DESTDIR$share_dir"
	{
		installed_paths
		printf '%s\n' "$share_dir/" "${folders[@]}"
		staged_files
	} | LC_ALL=C sort -u >"$manifest$new"

	mkdir -p "$DESTDIR/" "${folders[@]/#/"$DESTDIR"}"
	while IFS= read -r path; do
		cp --remove-destination "$stage$path" "$DESTDIR$path$new"
		copies+=("$DESTDIR$path$new")
	done < <(staged_files)
	if on_running_system; then
		sync "$manifest$new" "${copies[@]}"
	fi
}

discard_prepared_files() {
	local paths

	[ -e "$manifest$new" ] || return 0
	# A full disk might have cut the last line short.
	paths=$(head -n "$(wc -l <"$manifest$new")" "$manifest$new" | without <(installed_paths))
	remove_files $new <"$manifest$new"
	remove_folders <<<"$paths"
	rm "$manifest$new"
	remove_folders <<<"$paths"$'\n'"$share_dir/"
}

replace_files() {
	local path

	mv -f "$manifest$new" "$manifest"
	while IFS= read -r path; do
		mv -fT "$DESTDIR$path$new" "$DESTDIR$path"
	done < <(staged_files)
}

# remove_paths LINES
remove_paths() {
	remove_files '' <<<"$1"
	remove_files $new <<<"$1"
	remove_folders <<<"$1"
}

remove_files_of_old_version() {
	local path

	remove_paths "$(without <(staged_files) <"$manifest")"
	while IFS= read -r path; do
		[ ! -e "$DESTDIR$path" ] || echo "$path"
	done <"$manifest" >"$manifest$new"
	mv -f "$manifest$new" "$manifest"
}

check_files_can_be_removed() {
	local path folder

	while IFS= read -r path; do
		folder=$DESTDIR${path%/*}/
		if [ -d "$folder" ] && [ ! -w "$folder" ]; then
			die "$folder is read-only."
		fi
	done <"$manifest"
}

remove_all_files() {
	local paths

	paths=$(cat "$manifest")
	remove_paths "$paths"
	rm "$manifest"
	remove_folders <<<"$paths"
}
