# SPDX-License-Identifier: GPL-2.0-only
#
# Builds the test programs. The scripts call this file with two variables: OUT is
# the folder for one compiler's results, and KERNEL_SOURCE is a kernel tree, from
# which the kselftest harness comes.
#
#   unit        the programs that run on the host, under ASan and UBSan
#   guest       the guest's test programs, their data, and the benchmark
#   tools       the programs on the guest's PATH
#   pictures    the host programs that draw the pictures in docs/

CC := $(CROSS_COMPILE)gcc
TOP := $(abspath ..)

CPPFLAGS := -D_GNU_SOURCE -MMD -MP -Isupport/model -Isupport/guest -Isupport/terminal \
	-I$(TOP)/driver/uapi -isystem $(KERNEL_SOURCE)/tools/testing/selftests
CFLAGS := -O2 -g -Wall -Wextra -Werror -Wno-unused-parameter -Wno-missing-field-initializers

# With these flags, code outside the kernel can include the driver's headers.
DRIVER_INCLUDES := -I$(TOP)/userspace/include -I$(TOP)/driver

ifeq ($(CROSS_COMPILE),)
CPPFLAGS += $(DRIVER_INCLUDES) -I$(TOP)/scripts/unicode
CFLAGS += -fsanitize=address,undefined -fno-sanitize-recover=all
else
LDFLAGS := -static -s
endif

objects = $(patsubst %.c,$(OUT)/obj/%.o,$(1))
programs = $(patsubst suites/%.c,$(OUT)/%,$(wildcard suites/$(1).c))
driver_layer = $(patsubst $(TOP)/%.c,$(OUT)/obj/%.o,$(shell find $(TOP)/driver/$(1) -name '*.c'))
terminal_support = $(call objects,$(patsubst %,support/terminal/%.c,$(1)))

MODEL := $(call objects,$(wildcard support/model/*.c))
GUEST_SUPPORT := $(call objects,support/guest/dut.c support/guest/system.c) $(MODEL)
SHELL_SUPPORT := $(call objects,support/guest/command.c)
TEXT_LAYER := $(call driver_layer,text)
# These layers of the driver do no I/O, so they also run on the host.
PORTABLE_LAYERS := $(TEXT_LAYER) $(call driver_layer,terminal) $(call driver_layer,render)

.PHONY: unit guest tools userspace-tools pictures
.SECONDARY:

$(OUT)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(OUT)/obj/scripts/%.o: $(TOP)/scripts/%.c
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(OUT)/obj/driver/%.o: $(TOP)/driver/%.c
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -Wno-sign-compare -c -o $@ $<

define link
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)
endef

# Programs for the host

unit: $(call programs,unit/*) $(OUT)/host/languages

$(OUT)/unit/%: $(OUT)/obj/suites/unit/%.o $(PORTABLE_LAYERS) $(MODEL)
	$(link)

$(OUT)/unit/terminal: $(call terminal_support,cases expectations pipeline)
$(OUT)/unit/painting: $(call terminal_support,script invariants pipeline)
$(OUT)/unit/crowding: $(call terminal_support,invariants pipeline)
$(OUT)/unit/libvterm: $(call terminal_support,reference pipeline)
$(OUT)/unit/libvterm: LDLIBS += -lvterm

$(OUT)/host/languages: $(call objects,suites/host/languages.c scripts/unicode/ucd.c) \
		$(call terminal_support,invariants pipeline) $(PORTABLE_LAYERS) $(MODEL)
	$(link)

# This is built without the sanitizers. ncurses keeps its memory until the program
# ends, and they would report that as a leak.
$(OUT)/host/curses: support/terminal/curses.c support/guest/random.h
	@mkdir -p $(@D)
	$(CC) -D_XOPEN_SOURCE=700 -Isupport/guest -O2 -Wall -Wextra -Werror -o $@ $< -lncursesw

pictures: $(OUT)/pictures/font $(OUT)/pictures/display

$(OUT)/pictures/%: LDLIBS += -lpng
$(OUT)/pictures/%: $(call objects,tools/pictures/%.c tools/pictures/canvas.c) \
		$(PORTABLE_LAYERS) $(MODEL)
	$(link)

# The fuzzer
#
# libFuzzer comes with clang, so the fuzzer has objects of its own. Coverage is
# measured in the driver and the script interpreter only. The model and the
# invariants are left out, so that the fuzzer explores the driver and not them.

FUZZ_FLAGS := -std=gnu2x -O2 -g -Wall -fsanitize=address,undefined -fno-sanitize-recover=all
FUZZ_OBJECTS := $(patsubst $(OUT)/obj/%,$(OUT)/obj/clang/%,$(PORTABLE_LAYERS) $(MODEL) \
	$(call objects,suites/host/fuzz.c) $(call terminal_support,script invariants pipeline))

$(OUT)/obj/clang/support/terminal/script.o: FUZZ_FLAGS += -fsanitize=fuzzer-no-link

$(OUT)/obj/clang/%.o: %.c
	@mkdir -p $(@D)
	clang $(CPPFLAGS) $(FUZZ_FLAGS) -c -o $@ $<

$(OUT)/obj/clang/driver/%.o: $(TOP)/driver/%.c
	@mkdir -p $(@D)
	clang $(CPPFLAGS) $(FUZZ_FLAGS) -fsanitize=fuzzer-no-link -c -o $@ $<

$(OUT)/host/fuzz: $(FUZZ_OBJECTS)
	@mkdir -p $(@D)
	clang $(FUZZ_FLAGS) -fsanitize=fuzzer -o $@ $^

# Programs for the guest

LCDPROC_TESTS := $(patsubst suites/host/%.c,$(OUT)/guest/%,$(wildcard suites/host/lcdproc*.c))

guest: $(call programs,guest/*) $(OUT)/guest/bench $(OUT)/guest/recipes $(LCDPROC_TESTS) \
	$(patsubst suites/terminal/%,$(OUT)/guest/cases/%,$(wildcard suites/terminal/*.cases))

$(OUT)/guest/%: $(OUT)/obj/suites/guest/%.o $(GUEST_SUPPORT) $(SHELL_SUPPORT)
	$(link)

$(OUT)/guest/cases/%: suites/terminal/%
	install -D -m 644 $< $@

$(OUT)/guest/bench: $(call objects,$(wildcard tools/benchmark/*.c) support/guest/lcdd.c) \
		$(GUEST_SUPPORT) $(SHELL_SUPPORT)
	$(link)

# This program needs the system that suites/host/recipes.sh adds to the guest.
$(OUT)/guest/recipes: $(call objects,suites/host/recipes.c) $(GUEST_SUPPORT) $(SHELL_SUPPORT)
	$(link)

# These programs need the system that suites/host/lcdd-controls.sh adds to the guest.
guest: $(OUT)/guest/lcdd-backlight $(OUT)/guest/lcdd-keys

$(OUT)/guest/lcdd-%: $(call objects,suites/host/lcdd-%.c support/guest/lcdd.c) \
		$(GUEST_SUPPORT) $(SHELL_SUPPORT)
	$(link)

# Some guest tests compare the dots on the display with the driver's font.
FONT_CHECKS := $(call terminal_support,expectations) $(TEXT_LAYER)

ifneq ($(CROSS_COMPILE),)
$(FONT_CHECKS) $(call objects,$(wildcard suites/host/lcdproc*.c)): CPPFLAGS += $(DRIVER_INCLUDES)
endif

$(OUT)/guest/terminal: $(call terminal_support,cases) $(FONT_CHECKS)
$(OUT)/guest/roms $(OUT)/guest/glyph-slots: $(FONT_CHECKS)

# These programs need the files that suites/host/lcdproc.sh adds to the guest.
$(LCDPROC_TESTS): $(OUT)/guest/%: $(OUT)/obj/suites/host/%.o $(call objects,support/guest/lcdd.c) \
		$(GUEST_SUPPORT) $(SHELL_SUPPORT) $(FONT_CHECKS)
	$(link)

tools: $(OUT)/tools/bin/panel userspace-tools

$(OUT)/tools/bin/panel: $(call objects,support/guest/panel.c support/guest/drawing.c) \
		$(GUEST_SUPPORT)
	$(link)

# lcdctl and the examples are built as a user would build them. The examples get a
# prefix, so that none of their names can hide one of the guest's commands.
userspace-tools:
	$(MAKE) -C $(TOP) tools BUILD=$(OUT)/userspace CC=$(CC) CPPFLAGS= CFLAGS='-O2 -Werror' \
		LDFLAGS='$(LDFLAGS)'
	install -D $(OUT)/userspace/lcdctl $(OUT)/tools/bin/lcdctl
	install $(TOP)/userspace/examples/lcd-status $(OUT)/tools/bin
	for example in $(OUT)/userspace/examples/*; do \
		install $$example $(OUT)/tools/bin/lcd-$${example##*/} || exit; \
	done

-include $(shell find $(OUT)/obj -name '*.d' 2>/dev/null)
