# SPDX-License-Identifier: GPL-2.0-only
#
# Plain "make" builds the kernel module. "make help" lists the other targets.

# Yocto sets KERNEL_SRC.
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
# BUILD is the folder for everything that is built, except the kernel module.
BUILD ?= build

# A package can be recommended only if the user has not chosen another kernel.
ifeq ($(origin KDIR)$(KERNEL_SRC),file)
explain_missing_headers = DESTDIR= packaging/check-headers "$$(uname -r)"
else
explain_missing_headers = printf '%s\n' "There are no kernel headers in $(KDIR)." \
	"Set KDIR to a kernel's build folder, such as a linux-headers package installs."
endif

.PHONY: modules modules_install all clean help demo test test-all lint bench pictures

modules:
	@test -e "$(KDIR)/Makefile" || { \
		$(explain_missing_headers) >&2; \
		echo "To try the driver without a board or headers, run: make demo" >&2; \
		exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

# The kernel's Makefile would take a relative path as starting in its own folder.
modules_install:
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" \
		$(addprefix INSTALL_MOD_PATH=,$(abspath $(INSTALL_MOD_PATH))) modules_install

all: modules tools overlays

# RUN is a shell command for the emulated board. Keep make from expanding any $ in it.
override RUN := $(value RUN)
export RUN
demo:
	@tests/support/qemu/demo.sh

test:
	@tests/run.sh quick

test-all:
	@tests/run.sh all

lint:
	@scripts/lint.sh

bench:
	@tests/tools/benchmark/run.sh

pictures:
	@tests/tools/pictures/run.sh

clean:
	rm -rf "$(BUILD)"
	rm -f *.ko *.o *.mod *.mod.c .*.o .*.cmd .*.d Module.symvers modules.order
	find driver \( -name '*.o' -o -name '.*.cmd' -o -name '.*.d' \) -delete

help:
	@echo 'The names in brackets are variables that you can set, as in: make demo PANEL=16x2'
	@echo
	@echo 'make                  build the kernel module, st7066.ko (KDIR, ARCH, CROSS_COMPILE)'
	@echo 'make all              build the module, the tools and the overlays'
	@echo 'make tools            build lcdctl, the LCDproc plug-in and the examples (CROSS_COMPILE, CFLAGS, LDFLAGS)'
	@echo 'make overlays         build the devicetree overlays (BB_PARAMS)'
	@echo 'make install          install the driver, the tools and the overlays (DESTDIR, PREFIX, LIBDIR, KVER)'
	@echo 'make install-tools    install only the tools, their man pages and the examples (DESTDIR, PREFIX, LIBDIR)'
	@echo 'make modules_install  install only st7066.ko, without DKMS (KDIR, INSTALL_MOD_PATH)'
	@echo 'make uninstall        remove what make install or make install-tools has installed (DESTDIR, PREFIX)'
	@echo 'make deb              build Debian packages (DEB_ARCH)'
	@echo 'make demo             boot an emulated board with a display (PANEL, RUN, FILES)'
	@echo 'make test             run the tests on one kernel'
	@echo 'make test-all         run the slow tests too, and use all the test kernels'
	@echo 'make lint             run the linters and the type checks'
	@echo 'make bench            compare the speed of this driver and of the hd44780 driver in Linux'
	@echo 'make pictures         redraw the pictures in docs/'
	@echo 'make clean            delete everything that was built'

-include userspace/tools.mk dt-bindings/overlays.mk packaging/install.mk
