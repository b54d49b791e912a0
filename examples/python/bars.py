"""Draws the C example's picture over 4-wire SPI, or with the argument i2c, over I2C."""

import sys
from collections.abc import Iterable

from oledlog import I2C, SPI, Pin, sleep_ms


def over_i2c(is_data: bool, payload: Iterable[int]) -> None:
    i2c.writevto(0x3C, [b"\x40" if is_data else b"\x00", bytes(payload)])


def over_spi(is_data: bool, payload: Iterable[int]) -> None:
    dc(is_data)
    spi.write(bytes(payload))


def fill(left: int, top: int, width: int, height: int) -> None:
    for y in range(top, top + height):
        for x in range(left, left + width):
            frame[y // 8 * 128 + x] |= 1 << y % 8


frame = bytearray(128 * 8)
for edge in (0, 0, 128, 1), (0, 63, 128, 1), (0, 0, 1, 64), (127, 0, 1, 64):
    fill(*edge)
for bar in range(5):
    fill(16 + 20 * bar, 48 - 10 * bar, 14, 10 * (bar + 1))

dc, res = Pin(), Pin(resets=True)
i2c, spi = I2C(), SPI(dc)
send = over_i2c if sys.argv[1:] == ["i2c"] else over_spi

print("panel ssd1306-128x64")
res(0)
sleep_ms(1)
res(1)
send(False, [0x20, 0x00, 0xA1, 0xC8, 0x8D, 0x14])
send(True, frame)
send(False, [0xAF])
