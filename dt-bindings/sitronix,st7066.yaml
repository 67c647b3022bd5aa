# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/sitronix,st7066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7066 character LCD controller

maintainers:
  - the st7066 project <st7066@example.invalid>

description:
  A character LCD module with one or two ST7066 controllers, or others that are
  compatible with the Hitachi HD44780, on a parallel bus made of GPIO lines.
  An alias lcdN gives the display its number.

properties:
  compatible:
    oneOf:
      - const: sitronix,st7066
      - items:
          - const: sitronix,st7066u
          - const: sitronix,st7066

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  rs-gpios:
    description: Register select.
    maxItems: 1

  enable-gpios:
    minItems: 1
    items:
      - description: E
      - description: E of a second controller, which has rows 3 and 4

  rw-gpios:
    description:
      R/W. Leave it out if the pin is grounded. It stays low unless
      sitronix,read-safe is given.
    maxItems: 1

  backlight-gpios:
    description: Switches the backlight.
    maxItems: 1

  vdd-supply:
    description: The module's logic supply.

  display-width-chars:
    description:
      Visible columns. At most 80 with one row, 40 with two, and 20 with three
      or four unless there is a second controller.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: Visible rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      With one controller, the place in its 40-character lines where rows 3 and
      4 start. The default is the display's width. Other displays ignore it.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

  sitronix,split-row:
    description:
      The one visible row is wired as two half rows, as on most 16x1 modules.
    type: boolean

  sitronix,font-5x11:
    description:
      The cells have 11 dot rows. There are then four user glyphs, not eight.
    type: boolean

  sitronix,character-rom:
    description:
      The controller's character set, which cannot be read from it. 0a is the
      same as Hitachi's A00.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [0a, 0b, 0t, a02]
    default: 0a

  sitronix,min-oscillator-hz:
    description:
      The slowest that the controller's oscillator may run. All waits are timed
      for it. Lower it for a slow clone.
    minimum: 10000
    maximum: 1000000
    default: 190000

  sitronix,read-safe:
    description:
      The module may drive the data lines, because it runs at the GPIO chip's
      voltage or is behind a level shifter. A 5 V module that answers a read
      damages a 3.3 V board.
    type: boolean

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios
  - display-width-chars
  - display-height-chars

dependencies:
  sitronix,read-safe: [rw-gpios]

allOf:
  - if:
      properties:
        display-height-chars:
          minimum: 2
    then:
      properties:
        display-width-chars:
          maximum: 40
        sitronix,split-row: false
        sitronix,font-5x11: false

  - if:
      properties:
        display-height-chars:
          maximum: 2
    then:
      properties:
        enable-gpios:
          maxItems: 1

  - if:
      properties:
        display-height-chars:
          minimum: 3
        display-width-chars:
          minimum: 21
    then:
      properties:
        enable-gpios:
          minItems: 2

  - if:
      required:
        - sitronix,split-row
    then:
      properties:
        sitronix,font-5x11: false

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "sitronix,st7066";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        display-width-chars = <16>;
        display-height-chars = <2>;
    };
