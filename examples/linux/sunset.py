"""Draws a sunset on a 128x64 SSD1306 at a Raspberry Pi's I2C pins.

Without a Pi: oledemu run -- python3 sunset.py
"""

import fcntl
import time

WIDTH, HEIGHT, HORIZON = 128, 64, 40
SUN_X, SUN_RADIUS = 64, 28
STARS = {(8, 6), (21, 15), (33, 4), (92, 7), (106, 14), (119, 3)}
PEAKS = {14: 16, 32: 10, 100: 8, 116: 14}  # the height at each x

I2C_SLAVE, ADDRESS = 0x0703, 0x3C
COMMANDS, DATA = b"\x00", b"\x40"
SETUP = bytes([
    0xAE,  # display off
    0xA8, 0x3F, 0xDA, 0x12,  # 64 rows
    0xA1, 0xC8,  # upright
    0x8D, 0x14,  # charge pump on
    0x20, 0x00, 0x21, 0, 127, 0x22, 0, 7,  # fill the whole RAM, page by page
])
DISPLAY_ON = b"\xAF"


def is_lit(x: int, y: int) -> bool:
    height, aside = HORIZON - y, abs(x - SUN_X)
    if height < 0:  # the sun's glitter, which narrows towards us
        return height % 3 == 0 and aside < SUN_RADIUS + height and (x + y * y) % 11 > 1
    if any(height <= top - abs(x - peak) for peak, top in PEAKS.items()):
        return (x + y) % 2 == 0
    if aside**2 + height**2 < SUN_RADIUS**2:
        return height > 16 or height % 4 != 1
    return height == 0 or (x, y) in STARS


def column(x: int, page: int) -> int:
    """A byte holds eight rows, with the top one in bit 0."""
    return sum(is_lit(x, 8 * page + bit) << bit for bit in range(8))


with open("/dev/i2c-1", "r+b", buffering=0) as bus:
    fcntl.ioctl(bus, I2C_SLAVE, ADDRESS)
    bus.write(COMMANDS + SETUP)
    bus.write(DATA + bytes(column(x, page) for page in range(HEIGHT // 8) for x in range(WIDTH)))
    bus.write(COMMANDS + DISPLAY_ON)
time.sleep(0.3)  # the panel takes a moment to light up
