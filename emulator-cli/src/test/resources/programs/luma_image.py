"""luma.oled shows meant.png on the chip that is named, and blanks it at exit."""

import sys
import time

from luma.core.interface.serial import i2c, spi
from luma.oled import device
from PIL import Image

chip, bus = sys.argv[1:]
port = (
    i2c(port=1, address=0x3C)
    if bus == "i2c"
    else spi(bus_speed_hz=4_000_000, reset_hold_time=0.001, reset_release_time=0.001)
)
# The usual SSD1351 module has blue as colour C.
display = getattr(device, chip)(port, **({"bgr": True} if chip == "ssd1351" else {}))
display.display(Image.open("meant.png").convert(display.mode))
time.sleep(0.3)
