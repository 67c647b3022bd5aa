#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs rgb.sh on the newest kernel, whose driver for the plate's expander reports its errors and
# has another kind of register cache.

exec "$(dirname "$0")/rgb.sh" newest
