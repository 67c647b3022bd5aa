# SPDX-License-Identifier: GPL-2.0-only
#
# make overlays [BB_PARAMS=NAME=VALUE,...]

DTC ?= dtc
DTS_CPP ?= cpp

overlay_dir := dt-bindings/overlays
overlay_files := $(patsubst %,$(BUILD)/%.dtbo,st7066 st7066-i2c BB-ST7066-00A0)
dts_flags := -nostdinc -undef -x assembler-with-cpp
bone_macros := $(BUILD)/bone-parameters.h

.PHONY: overlays bone-parameters-given

overlays: $(overlay_files)

$(BUILD)/%.dtbo: $(overlay_dir)/%.dtso $(wildcard $(overlay_dir)/*.dtsi)
	@command -v $(DTC) >/dev/null || { \
		echo "There is no $(DTC). Install device-tree-compiler." >&2; exit 1; }
	@mkdir -p $(@D)
	$(DTS_CPP) $(dts_flags) $(addprefix -include ,$(filter %.h,$^)) -o $(@:.dtbo=.dts) $<
	$(DTC) -@ -I dts -O dtb -o $@ $(@:.dtbo=.dts)

$(BUILD)/BB-ST7066-00A0.dtbo: $(bone_macros)

# The parameters last until they are given again, so that a plain "sudo make install" keeps them.
$(bone_macros): $(if $(filter undefined,$(origin BB_PARAMS)),,bone-parameters-given)
	@mkdir -p $(@D)
	@macros=$$($(overlay_dir)/bone-parameters.sh '$(BB_PARAMS)') && echo "$$macros" >$@
