SUMMARY = "Kernel driver and devicetree overlays for ST7066 and HD44780 character LCDs"

require st7066.inc

DEPENDS += "dtc-native"

inherit module deploy

ST7066_BB_PARAMS ?= ""

do_compile:append() {
    oe_runmake overlays BB_PARAMS="${ST7066_BB_PARAMS}"
}

do_deploy() {
    install -D -m 0644 -t ${DEPLOYDIR}/st7066 ${B}/build/*.dtbo
}
addtask deploy after do_compile before do_build

RDEPENDS:${PN} += "st7066-tools"
