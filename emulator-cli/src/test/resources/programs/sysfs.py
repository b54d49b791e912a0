"""An SSD1306 on spidev, at the speed that is given, if any. sysfs drives D/C# on 24 and RES# on 25."""

import sys
import time
from pathlib import Path

import spidev

GPIO = Path("/sys/class/gpio")
SETUP = bytes.fromhex("AE A83F DA12 A1 C8 8D14 2000 21007F 220007")


def output(number: int) -> Path:
    folder = GPIO / f"gpio{number}"
    if not folder.exists():
        (GPIO / "export").write_text(str(number))
    (folder / "direction").write_text("high")
    return folder / "value"


def column(x: int, page: int) -> int:
    return sum(1 << y % 8 for y in range(8 * page, 8 * page + 8) if (x // 8 + y // 4) % 3 == 0 or x == y)


dc, reset = output(512 + 24), output(512 + 25)
for level in "01":
    reset.write_text(level)
    time.sleep(0.001)

bus = spidev.SpiDev(0, 0)
if sys.argv[1:]:
    bus.max_speed_hz = int(sys.argv[1])
dc.write_text("0")
bus.writebytes(list(SETUP))
dc.write_text("1")
bus.writebytes2(bytes(column(x, page) for page in range(8) for x in range(128)))
dc.write_text("0")
bus.xfer2([0xAF])
time.sleep(0.3)
