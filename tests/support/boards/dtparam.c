// SPDX-License-Identifier: GPL-2.0-only
/*
 * dtparam IN OUT [NAME[=VALUE]...]
 *
 * Applies parameters to a compiled overlay by the rules of the Raspberry Pi's firmware, and
 * writes an overlay that fdtoverlay can merge. The tests use it because Debian does not
 * package the vendor's tool, dtmerge.
 *
 * As in dtmerge, the parameters are applied from left to right. Then each enabled
 * fragment whose target is inside the overlay is merged there, from top to bottom.
 *
 * A parameter is a property of the overlay's __overrides__ node. It holds a list
 * of targets, each a phandle and a string, which say what the parameter changes.
 * They have nothing to do with a fragment's "target" property. This program knows
 * only the forms that our overlays use, and refuses the others:
 *
 *   <0>, "+N"              enable fragment@N
 *   <0>, "-N"              disable it
 *   <0>, "=N"              enable it if the value is true, and otherwise disable it
 *   <&node>, "prop:N"      set the cell at byte N; a short property is padded with zeros
 *   <&node>, "reg:0"       also set the node's unit address; but reg is never created
 *   <&node>, "prop?"       set a boolean
 *   <&node>, "prop"        set a string
 *   <&node>, "name"        rename the node
 *
 * The forms with a node can replace the user's value:
 *
 *   "...=text"             with this text
 *   "prop:N=", <cell>      with the cell that follows
 *   "...{a=b,=c}"          with b if the user's value is a, and otherwise with c
 */
#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define TREE_MAX	0x10000
/* This limits the size of a node's path, of a property, and of a parameter's targets. */
#define TEXT_MAX	256
/* A location in __fixups__ has the form PATH:PROPERTY:OFFSET. */
#define LOCATION_MAX	(3 * TEXT_MAX)
#define CELL_SIZE	((int)sizeof(fdt32_t))

/*
 * This is the overlay that is being changed. libfdt refers to a node by its offset,
 * and a change moves everything that comes after it, so offsets are short-lived.
 */
static char tree[TREE_MAX] __attribute__((aligned(8)));

static int check_fdt(int result, const char *subject)
{
	if (result < 0)
		errx(1, "%s: %s", subject, fdt_strerror(result));
	return result;
}

static int node_by_phandle(uint32_t phandle)
{
	return check_fdt(fdt_node_offset_by_phandle(tree, phandle), "a target");
}

static void get_path(int node, char path[TEXT_MAX])
{
	check_fdt(fdt_get_path(tree, node, path, TEXT_MAX), "a node's path");
}

/*
 * Find the node that lists the references from the node at @path to other nodes of the
 * overlay. The result is negative if there are no such references.
 */
static int local_fixups_of(const char *path)
{
	char fixups_path[LOCATION_MAX];

	snprintf(fixups_path, sizeof(fixups_path), "/__local_fixups__%s", path);
	return fdt_path_offset(tree, fixups_path);
}

static uint32_t parse_number(const char *text)
{
	static const char *const true_words[] = { "y", "yes", "on", "true" };
	static const char *const false_words[] = { "n", "no", "off", "false" };
	unsigned long value;
	char *end;
	size_t i;

	for (i = 0; i < sizeof(true_words) / sizeof(true_words[0]); i++) {
		if (!strcmp(text, true_words[i]))
			return 1;
		if (!strcmp(text, false_words[i]))
			return 0;
	}

	value = strtoul(text, &end, 0);
	if (*end)
		errx(1, "'%s' is not an integer", text);
	return value;
}

/*
 * For each label of the base tree, __fixups__ lists the locations in the overlay
 * that refer to it. Replace the prefix @from of those locations with @to, or drop
 * the locations that have the prefix if @to is NULL.
 */
static void move_fixups(const char *from, const char *to)
{
	int fixups = fdt_path_offset(tree, "/__fixups__");
	int property = fdt_first_property_offset(tree, fixups);

	while (property >= 0) {
		const char *label, *list, *location;
		size_t new_size;
		char *new_list;
		FILE *stream;
		int size;

		list = fdt_getprop_by_offset(tree, property, &label, &size);
		stream = open_memstream(&new_list, &new_size);
		for (location = list; location < list + size; location += strlen(location) + 1) {
			if (strncmp(location, from, strlen(from)))
				fprintf(stream, "%s%c", location, '\0');
			else if (to)
				fprintf(stream, "%s%s%c", to, location + strlen(from), '\0');
		}
		fclose(stream);

		if (new_size) {
			check_fdt(fdt_setprop(tree, fixups, label, new_list, new_size), from);
			property = fdt_next_property_offset(tree, property);
		} else {
			/* fdtoverlay refuses a label that has no locations. */
			property = fdt_next_property_offset(tree, property);
			check_fdt(fdt_nop_property(tree, fixups, label), from);
		}
		free(new_list);
	}
}

/* Forget that a property refers to the base tree, because its value is being replaced. */
static void drop_fixups(const char *path, const char *property)
{
	char prefix[LOCATION_MAX];

	snprintf(prefix, sizeof(prefix), "%s:%s:", path, property);
	move_fixups(prefix, NULL);
}

/* Move the fixups whose location is @old_path followed by @separator. */
static void move_fixups_of_path(const char *old_path, const char *new_path, char separator)
{
	char from[LOCATION_MAX], to[LOCATION_MAX];

	snprintf(from, sizeof(from), "%s%c", old_path, separator);
	snprintf(to, sizeof(to), "%s%c", new_path, separator);
	move_fixups(from, to);
}

static void rename_node(int node, const char *name)
{
	char old_path[TEXT_MAX], new_path[TEXT_MAX];
	int local_fixups;

	get_path(node, old_path);
	check_fdt(fdt_set_name(tree, node, name), name);
	get_path(node, new_path);

	local_fixups = local_fixups_of(old_path);
	if (local_fixups >= 0)
		check_fdt(fdt_set_name(tree, local_fixups, name), name);

	/* A colon comes before the node's own properties, and a slash before its children. */
	move_fixups_of_path(old_path, new_path, ':');
	move_fixups_of_path(old_path, new_path, '/');
}

/* A fragment is enabled if its content is named __overlay__, and not __dormant__. */
static void enable_fragment(int fragment, bool enable)
{
	int content = fdt_subnode_offset(tree, fragment, enable ? "__dormant__" : "__overlay__");

	if (content >= 0)
		rename_node(content, enable ? "__overlay__" : "__dormant__");
}

/* Apply a target of the form "+N", "-N" or "=N". */
static void switch_fragment(const char *target, const char *value)
{
	char path[TEXT_MAX];
	int fragment;

	snprintf(path, sizeof(path), "/fragment@%u", parse_number(target + 1));
	fragment = check_fdt(fdt_path_offset(tree, path), path);

	if (target[0] == '+')
		enable_fragment(fragment, true);
	else if (target[0] == '-')
		enable_fragment(fragment, false);
	else if (target[0] == '=')
		enable_fragment(fragment, parse_number(value));
	else
		errx(1, "unknown form '%s'", target);
}

static void set_unit_address(int node, uint32_t address)
{
	const char *old_name = fdt_get_name(tree, node, NULL);
	const char *at_sign = strchr(old_name, '@');
	char name[TEXT_MAX];

	if (!at_sign)
		return;
	snprintf(name, sizeof(name), "%.*s@%x", (int)(at_sign - old_name), old_name, address);
	rename_node(node, name);
}

static void set_cell(int node, const char *name, uint32_t offset, uint32_t value)
{
	bool is_reg = !strcmp(name, "reg");
	char bytes[TEXT_MAX] = { 0 };
	const void *old_bytes;
	int size;

	old_bytes = fdt_getprop(tree, node, name, &size);
	if (offset % CELL_SIZE || offset >= TEXT_MAX || size > TEXT_MAX)
		errx(1, "%s has no cell at byte %u", name, offset);
	if (old_bytes)
		memcpy(bytes, old_bytes, size);
	fdt32_st(bytes + offset, value);
	if (size < (int)offset + CELL_SIZE)
		size = offset + CELL_SIZE;

	if (old_bytes || !is_reg)
		check_fdt(fdt_setprop(tree, node, name, bytes, size), name);
	if (is_reg && offset == 0)
		set_unit_address(node, value);
}

static void set_boolean(int node, const char *name, bool value)
{
	char path[TEXT_MAX];

	get_path(node, path);
	if (value)
		check_fdt(fdt_setprop_empty(tree, node, name), name);
	else if (fdt_getprop(tree, node, name, NULL))
		check_fdt(fdt_delprop(tree, node, name), name);
	drop_fixups(path, name);
}

/* Look @key up in a @list such as "a=b,=c}", where the entry without a key is the default. */
static const char *look_up(char *list, const char *key)
{
	const char *default_value = NULL;

	while (list) {
		char *value = strsep(&list, ",}");
		const char *entry_key = strsep(&value, "=");

		if (!value)
			continue;
		if (!*entry_key)
			default_value = value;
		else if (!strcmp(entry_key, key))
			return value;
	}
	if (!default_value)
		errx(1, "'%s' is not among the parameter's values", key);
	return default_value;
}

/* Apply a target that names a node. This changes the string @target, to split it up. */
static void patch_node(int node, char *target, const char *value)
{
	bool has_list = strchr(target, '{');
	char *replacement = target;
	char *name = strsep(&replacement, "={");
	/* One of these characters after the name gives the property's type. A string has none. */
	char *type_mark = name + strcspn(name, ".;:#?![");
	char type = *type_mark;

	if (has_list)
		value = look_up(replacement, value);
	else if (replacement && *replacement)
		value = replacement;
	*type_mark = '\0';

	if (type == ':')
		set_cell(node, name, parse_number(type_mark + 1), parse_number(value));
	else if (type == '?')
		set_boolean(node, name, parse_number(value));
	else if (type)
		errx(1, "unknown form '%s%c'", name, type);
	else if (!strcmp(name, "name"))
		rename_node(node, value);
	else
		check_fdt(fdt_setprop_string(tree, node, name, value), name);
}

/* Read the cell at *@position, which might be unaligned, and advance past it. */
static uint32_t take_cell(char **position)
{
	fdt32_t cell;

	memcpy(&cell, *position, sizeof(cell));
	*position += sizeof(cell);
	return fdt32_to_cpu(cell);
}

static void apply_parameter(const char *name, const char *value)
{
	char targets[TEXT_MAX], *position = targets;
	const void *property;
	int size;

	property = fdt_getprop(tree, fdt_path_offset(tree, "/__overrides__"), name, &size);
	if (!property || size > TEXT_MAX)
		errx(1, "no parameter is called %s", name);
	/* Work on a copy, because each change can move the property. */
	memcpy(targets, property, size);

	while (position < targets + size) {
		uint32_t phandle = take_cell(&position);
		char *target = position;
		size_t length = strlen(target);
		char cell_text[TEXT_MAX];

		position += length + 1;
		if (!phandle) {
			switch_fragment(target, value);
		} else if (strchr(target, ':') && target[length - 1] == '=') {
			/* This is the form "prop:N=", whose value is in the next cell. */
			snprintf(cell_text, sizeof(cell_text), "%u", take_cell(&position));
			patch_node(node_by_phandle(phandle), target, cell_text);
		} else {
			patch_node(node_by_phandle(phandle), target, value);
		}
	}
}

/* Copy the properties of the node at @source_path to the node that has the phandle @target. */
static void copy_properties(const char *source_path, uint32_t target)
{
	static char snapshot[TREE_MAX] __attribute__((aligned(8)));
	int source = fdt_path_offset(tree, source_path);
	char target_path[TEXT_MAX];
	int property;

	if (fdt_first_subnode(tree, source) >= 0 || local_fixups_of(source_path) >= 0)
		errx(1, "cannot merge the children or local references of %s", source_path);
	get_path(node_by_phandle(target), target_path);

	/* Read from a snapshot, because each change can move the source. */
	memcpy(snapshot, tree, sizeof(snapshot));
	fdt_for_each_property_offset(property, snapshot, source) {
		const char *name;
		const void *value;
		int size;

		value = fdt_getprop_by_offset(snapshot, property, &name, &size);
		if (!strcmp(name, "phandle"))
			continue;
		check_fdt(fdt_setprop(tree, node_by_phandle(target), name, value, size), name);
		drop_fixups(target_path, name);
	}
	move_fixups_of_path(source_path, target_path, ':');
}

/* Merge each enabled fragment whose target is a node of the overlay, and then disable it. */
static void merge_internal_fragments(void)
{
	int fragment;

	fdt_for_each_subnode(fragment, tree, 0) {
		int content = fdt_subnode_offset(tree, fragment, "__overlay__");
		const fdt32_t *target = fdt_getprop(tree, fragment, "target", NULL);
		char fragment_path[TEXT_MAX], content_path[TEXT_MAX];

		if (content < 0 || !target)
			continue;
		/* A reference to the base tree is not resolved yet, so it matches no node. */
		if (fdt_node_offset_by_phandle(tree, fdt32_ld(target)) < 0)
			continue;

		get_path(fragment, fragment_path);
		get_path(content, content_path);
		copy_properties(content_path, fdt32_ld(target));
		fragment = fdt_path_offset(tree, fragment_path);
		enable_fragment(fragment, false);
	}
}

static void read_tree(const char *path)
{
	FILE *file = fopen(path, "r");

	if (!file)
		err(1, "%s", path);
	if (!fread(tree, 1, sizeof(tree), file))
		errx(1, "cannot read %s", path);
	fclose(file);
	check_fdt(fdt_open_into(tree, tree, sizeof(tree)), path);
}

static void write_tree(const char *path)
{
	FILE *file = fopen(path, "w");

	if (!file)
		err(1, "%s", path);
	check_fdt(fdt_pack(tree), path);
	if (!fwrite(tree, fdt_totalsize(tree), 1, file))
		err(1, "%s", path);
	if (fclose(file))
		err(1, "%s", path);
}

int main(int argc, char **argv)
{
	int i;

	if (argc < 3)
		errx(2, "usage: dtparam IN OUT [NAME[=VALUE]...]");

	read_tree(argv[1]);
	for (i = 3; i < argc; i++) {
		char *value = argv[i];
		const char *name = strsep(&value, "=");

		apply_parameter(name, value ? value : "true");
	}
	merge_internal_fragments();

	/* Unlike fdtoverlay, the firmware does not add an overlay's labels to the base tree. */
	check_fdt(fdt_del_node(tree, fdt_path_offset(tree, "/__symbols__")), "__symbols__");
	write_tree(argv[2]);
	return 0;
}
