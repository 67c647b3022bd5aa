################################################################################
#
# st7066
#
################################################################################

# The source is the checkout that holds this file.
ST7066_SITE = $(BR2_EXTERNAL_ST7066_PATH)/../..
ST7066_SITE_METHOD = local
ST7066_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS = --exclude /build
ST7066_LICENSE = GPL-2.0
ST7066_LICENSE_FILES = LICENSE
ST7066_DEPENDENCIES = host-dtc host-ncurses
ST7066_INSTALL_STAGING = YES
ST7066_INSTALL_IMAGES = YES

ST7066_MAKE_OPTS = $(TARGET_CONFIGURE_OPTS) PREFIX=/usr LIBDIR=/usr/lib \
	BB_PARAMS=$(BR2_PACKAGE_ST7066_BB_PARAMS)
ST7066_OVERLAY_DIR = $(BINARIES_DIR)/$(if $(BR2_PACKAGE_RPI_FIRMWARE),rpi-firmware/)overlays

define ST7066_LINUX_CONFIG_FIXUPS
	$(call KCONFIG_ENABLE_OPT,CONFIG_NEW_LEDS)
	$(call KCONFIG_ENABLE_OPT,CONFIG_LEDS_CLASS)
endef

define ST7066_BUILD_CMDS
	$(TARGET_MAKE_ENV) $(MAKE) -C $(@D) $(ST7066_MAKE_OPTS) tools overlays
endef

define ST7066_INSTALL_STAGING_CMDS
	$(INSTALL) -D -m 0644 $(@D)/driver/uapi/st7066.h $(STAGING_DIR)/usr/include/st7066.h
endef

define ST7066_INSTALL_TARGET_CMDS
	$(TARGET_MAKE_ENV) $(MAKE) -C $(@D) $(ST7066_MAKE_OPTS) DESTDIR=$(TARGET_DIR) install-tools
endef

define ST7066_INSTALL_IMAGES_CMDS
	$(INSTALL) -D -m 0644 -t $(ST7066_OVERLAY_DIR) $(@D)/build/*.dtbo
endef

$(eval $(kernel-module))
$(eval $(generic-package))
