# SPDX-License-Identifier: GPL-2.0-only
#
# These rules build lcdctl, the examples and the LCDproc plug-in:
#
#   make tools [CC=...] [CROSS_COMPILE=...] [CPPFLAGS=...] [CFLAGS=...] [LDFLAGS=...]
#
# This file never assigns to those variables, because the kernel module's build
# would inherit the new values.

tools_dir := $(BUILD)/tools-objects
tools_cc := $(if $(filter default undefined,$(origin CC)),$(CROSS_COMPILE)gcc,$(CC))
tools_compile := $(tools_cc) -Idriver/uapi $(CPPFLAGS) -Wall -Wextra -Wno-unused-parameter \
	$(if $(filter undefined,$(origin CFLAGS)),-O2 -g,$(CFLAGS))

# musl-gcc wraps the system's own compiler, and hides the kernel's headers along with glibc's.
ifeq ($(notdir $(tools_cc)),musl-gcc)
tools_compile += -idirafter /usr/include -idirafter /usr/include/$(shell musl-gcc -print-multiarch)
endif

# lcdctl and the plug-in link the driver's decoder and width tables, so that they
# always agree with the driver on how many cells a text takes.
common_sources := $(wildcard userspace/lib/*.c) \
	$(patsubst %,driver/text/%.c,table unicode unicode-tables utf8)
lcdctl_sources := $(wildcard userspace/lcdctl/*.c userspace/lcdctl/*/*.c) \
	driver/terminal/parser.c $(common_sources)
plugin_sources := $(wildcard userspace/lcdproc/*.c) $(common_sources)

lcdctl_objects := $(patsubst %.c,$(tools_dir)/%.o,$(lcdctl_sources))
plugin_objects := $(patsubst %.c,$(tools_dir)/%.o,$(plugin_sources))
tools_objects := $(sort $(lcdctl_objects) $(plugin_objects))
# The plug-in is a shared library, and needs the two -f options. They do lcdctl no harm.
object_flags := -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -iquote driver -iquote userspace \
	-Iuserspace/include -DST7066_VERSION='"$(shell cat VERSION)"' -fPIC -fvisibility=hidden

# A shared library cannot be linked with these options.
program_only_flags := -static --static -static-pie -pie -no-pie

examples := $(patsubst userspace/%.c,$(BUILD)/%,$(wildcard userspace/examples/*.c))

.PHONY: tools tools-flags-given

tools: $(BUILD)/lcdctl $(BUILD)/st7066.so $(examples)

$(BUILD)/lcdctl: $(lcdctl_objects)
	$(tools_compile) $(LDFLAGS) -o $@ $^

$(BUILD)/st7066.so: $(plugin_objects)
	$(filter-out $(program_only_flags),$(tools_compile) $(LDFLAGS)) -shared -o $@ $^

$(tools_objects): $(tools_dir)/%.o: %.c $(tools_dir)/flags
	@mkdir -p $(@D)
	$(tools_compile) $(object_flags) -MMD -MP -c -o $@ $<

$(examples): $(BUILD)/%: userspace/%.c driver/uapi/st7066.h $(tools_dir)/flags
	@mkdir -p $(@D)
	$(tools_compile) $(LDFLAGS) -o $@ $<

# This file is rewritten only if the flags have changed, so that new flags rebuild
# everything, and the same flags rebuild nothing.
$(tools_dir)/flags: export tools_flags := $(tools_compile) $(object_flags) $(LDFLAGS)
$(tools_dir)/flags: tools-flags-given
	@mkdir -p $(@D)
	@[ "$$tools_flags" = "$$(cat $@ 2>/dev/null)" ] || printf '%s\n' "$$tools_flags" >$@

-include $(tools_objects:.o=.d)
