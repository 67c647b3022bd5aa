LICENSE = "GPL-2.0-only"
LIC_FILES_CHKSUM = "file://LICENSE;md5=b234ee4d69f5fce4486a80fdaf4a4263"

# BitBake's cache would not notice a new VERSION.
BB_DONT_CACHE = "1"
PV = "${@oe.utils.read_file('${ST7066_CHECKOUT}/VERSION')}"

FILESEXTRAPATHS:prepend := "${ST7066_CHECKOUT}:"
SRC_URI = "\
    file://Kbuild;subdir=${BP} \
    file://LICENSE;subdir=${BP} \
    file://Makefile;subdir=${BP} \
    file://VERSION;subdir=${BP} \
    file://driver;subdir=${BP} \
    file://dt-bindings;subdir=${BP} \
    file://packaging;subdir=${BP} \
    file://userspace;subdir=${BP} \
"
