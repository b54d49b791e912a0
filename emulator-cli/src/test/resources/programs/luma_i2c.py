"""luma.oled with an SSD1306 on I2C. luma switches the display off at exit."""

import time

from luma.core.interface.serial import i2c
from luma.core.render import canvas
from luma.oled.device import ssd1306

with canvas(ssd1306(i2c(port=1, address=0x3C))) as draw:
    draw.point([(x, y) for x in range(128) for y in range(64) if (x // 8 + y // 4) % 3 == 0 or x == y], fill="white")
time.sleep(0.3)
