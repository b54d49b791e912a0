"""luma.oled with an SSD1331 on SPI. RPi.GPIO drives D/C# on 24 and RES# on 25."""

import time

from luma.core.interface.serial import spi
from luma.core.render import canvas
from luma.oled.device import ssd1331

COLOURS = [(255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 255)]

bus = spi(gpio_DC=24, gpio_RST=25, bus_speed_hz=4_000_000, reset_hold_time=0.001, reset_release_time=0.001)
with canvas(ssd1331(bus)) as draw:
    for x in range(96):
        for y in range(64):
            draw.point((x, y), fill=COLOURS[(x // 8 + y // 4) % 4])
time.sleep(0.3)
