SUMMARY = "lcdctl and the LCDproc plug-in for the st7066 driver"

require st7066.inc

DEPENDS += "ncurses-native"

inherit bash-completion

do_compile() {
    oe_runmake tools
}

do_install() {
    oe_runmake install-tools DESTDIR=${D} PREFIX=${prefix} LIBDIR=${libdir}
}

FILES:${PN} += "${libdir}/lcdproc ${datadir}/terminfo"
FILES:${PN}-doc += "${datadir}/st7066"
