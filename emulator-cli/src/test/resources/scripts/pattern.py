"""Draws the tests' pattern, on the bus that the script which imports it has made."""

import utime

from machine import I2C, SPI, Pin

SET_UP = bytes((0x20, 0x00, 0xA1, 0xC8, 0x8D, 0x14))
DISPLAY_ON = b"\xaf"

picture = bytearray(1024)
for y in range(64):
    for x in range(128):
        if (x // 8 + y // 4) % 3 == 0 or x == y:
            picture[y // 8 * 128 + x] |= 1 << y % 8


def over_i2c(i2c: I2C) -> None:
    i2c.writeto(0x3C, b"\x00" + SET_UP)
    i2c.writevto(0x3C, (b"\x40", picture))
    i2c.writeto_mem(0x3C, 0x00, DISPLAY_ON)


def over_spi(spi: SPI, dc: Pin) -> None:
    cs, res = Pin(5, Pin.OUT, value=1), Pin(16, Pin.OUT)
    utime.sleep_ms(1)
    res.on()
    commands = [(0, bytes((code,))) for code in SET_UP]
    for is_data, payload in commands + [(1, bytes(picture)), (0, DISPLAY_ON)]:
        dc(is_data)
        cs(0)
        spi.write(payload)
        cs(1)
