# SPDX-License-Identifier: GPL-2.0-only

obj-m := st7066.o

# Text and its way to instructions. These do no I/O, and build on the host too.
st7066-pure := utf8 parser vt100 charlcd screen cursor cgram view unicode rom font render plan
# What users and the driver core call.
st7066-front := main properties display chardev charlcd_dev writer ioctl sysfs debugfs backlight
# What runs on the worker's queue.
st7066-back := worker power panel selftest controller bus

st7066-y := $(patsubst %,driver/%.o,$(st7066-front) $(st7066-pure) $(st7066-back))

ccflags-y := -DST7066_VERSION='"$(shell cat $(src)/VERSION)"'

# The module is many small functions, and most of its time goes on waiting. Size
# is the better bargain: ftrace's hook in each would add a tenth to it.
ccflags-y += -Os
ccflags-remove-y := $(CC_FLAGS_FTRACE)
