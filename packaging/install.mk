# SPDX-License-Identifier: GPL-2.0-only
#
# docs/install.md describes these targets and their variables.

PREFIX ?= /usr/local
LIBDIR ?= /usr/lib$(addprefix /,$(shell $(tools_cc) -print-multiarch 2>/dev/null))
KVER ?= $(shell uname -r)

installer = BUILD="$(BUILD)" DESTDIR="$(DESTDIR)" PREFIX="$(PREFIX)" LIBDIR="$(LIBDIR)" \
	KVER="$(KVER)" OVERLAYS="$(overlay_files)" packaging/install.sh

# "sudo make install" builds as root, and root's files would break the user's next make. So
# the default build folder is given to the owner of the source, even after a failed build.
ifeq ($(origin BUILD),file)
give_build_to_user = if [ -n "$$SUDO_UID" ]; then chown -R --reference=. $(BUILD); fi
else
give_build_to_user = true
endif

# An install rebuilds the tools with its own compiler. That is right for the running system,
# but it would put this computer's programs in an image that was meant to get a cross build.
last_cc = $(firstword $(shell cat $(tools_dir)/flags 2>/dev/null))
ifeq ($(origin CC)$(CROSS_COMPILE),default)
check_compiler = $(if $(and $(DESTDIR),$(filter-out $(tools_cc),$(last_cc))),$(error The tools in \
	$(BUILD) were built with $(last_cc). Give the same CC or CROSS_COMPILE again, or run make clean))
endif

.PHONY: install install-tools uninstall deb

# The checks come before the build, so that the user learns at once what is missing.
install install-tools:
	@$(check_compiler)
	@$(installer) check-$@
	@$(MAKE) --no-print-directory "$(BUILD)/lcdctl" "$(BUILD)/st7066.so" \
		$(if $(filter install,$@),overlays); status=$$?; $(give_build_to_user); exit $$status
	@$(installer) $@

uninstall:
	@$(installer) uninstall

deb:
	@packaging/deb.sh "$(BUILD)" $(DEB_ARCH)
