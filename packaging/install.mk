# SPDX-License-Identifier: GPL-2.0-only
#
# docs/install.md describes these targets and their variables.

PREFIX ?= /usr/local
KVER ?= $(shell uname -r)

installer = BUILD="$(BUILD)" DESTDIR="$(DESTDIR)" PREFIX="$(PREFIX)" KVER="$(KVER)" \
	OVERLAYS="$(overlay_files)" MULTIARCH="$$($(tools_cc) -print-multiarch 2>/dev/null)" \
	packaging/install.sh

# "sudo make install" builds as root, and root's files would break the user's next make. So
# the default build folder is given to the owner of the source, even after a failed build.
ifeq ($(origin BUILD),file)
give_build_to_user = if [ -n "$$SUDO_UID" ]; then chown -R --reference=. $(BUILD); fi
else
give_build_to_user = true
endif

.PHONY: install uninstall deb

# The check comes before the build, so that the user learns at once what is missing.
install:
	@$(installer) check
	@$(MAKE) --no-print-directory "$(BUILD)/lcdctl" "$(BUILD)/st7066.so" overlays; \
		status=$$?; $(give_build_to_user); exit $$status
	@$(installer) install

uninstall:
	@$(installer) uninstall

deb:
	@packaging/deb.sh "$(BUILD)" $(DEB_ARCH)
