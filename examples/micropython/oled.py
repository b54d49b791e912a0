"""A small MicroPython driver for a 128x64 SSD1306 module on I2C."""

import framebuf
from machine import I2C

WIDTH, HEIGHT = 128, 64
COMMANDS, DATA = b"\x00", b"\x40"


class Oled:
    """Draw on `canvas`, and then call `show`."""

    def __init__(self, i2c: I2C, address: int = 0x3C) -> None:
        self.i2c = i2c
        self.address = address
        self.pixels = bytearray(WIDTH * HEIGHT // 8)
        self.canvas = framebuf.FrameBuffer(self.pixels, WIDTH, HEIGHT, framebuf.MONO_VLSB)
        self.command(0x20, 0x00)  # Horizontal addressing
        self.command(0xA1, 0xC8)  # The top left pixel comes first
        self.command(0x8D, 0x14)  # Charge pump on
        self.show()
        self.command(0xAF)  # Display on

    def command(self, *codes: int) -> None:
        self.i2c.writeto(self.address, COMMANDS + bytes(codes))

    def show(self) -> None:
        self.command(0x21, 0, WIDTH - 1, 0x22, 0, HEIGHT // 8 - 1)
        self.i2c.writevto(self.address, (DATA, self.pixels))
