#!/bin/sh
# An SSD1306 driven by i2c-tools, with a process for each transfer.
set -eu
PATH=$PATH:/usr/sbin

i2cset -y 1 0x3C 0x00 0xAE
i2cset -y 1 0x3C 0x00 0x148D w
i2cset -y 1 0x3C 0x00 0xA8 0x3F 0xDA 0x12 0xA1 0xC8 0x20 0x00 i
i2ctransfer -y 1 w4@0x3C 0x00 0x21 0x00 0x7F w4 0x00 0x22 0x00 0x07

for page in 0 1 2 3 4 5 6 7; do
  set --
  for x in $(seq 0 127); do
    byte=0
    for bit in 0 1 2 3 4 5 6 7; do
      y=$((8 * page + bit))
      byte=$((byte | ((x / 8 + y / 4) % 3 == 0 || x == y) << bit))
    done
    set -- "$@" "$byte"
  done
  i2ctransfer -y 1 w129@0x3C 0x40 "$@"
done

i2cset -y 1 0x3C 0x00 0xAF
sleep 0.3
