"""The sun sets over the sea. A button from pin 0 to ground, such as an ESP32's BOOT, changes day and night.

    oledemu run --for 2s --press 0@1s examples/micropython/main.py
"""

import math
import time

from machine import I2C, Pin

from oled import HEIGHT, WIDTH, Oled

HORIZON = 42
STARS = (8, 6), (19, 25), (30, 11), (42, 33), (88, 30), (97, 7), (109, 19), (121, 34)

oled = Oled(I2C(0, scl=Pin(22), sda=Pin(21)))
canvas = oled.canvas
button = Pin(0, Pin.IN, Pin.PULL_UP)


def disc(x: int, y: int, radius: int, colour: int) -> None:
    for down in range(-radius, radius + 1):
        across = int(math.sqrt(radius * radius - down * down))
        canvas.hline(x - across, y + down, 2 * across + 1, colour)


def draw(is_night: bool) -> None:
    canvas.fill(0)
    if is_night:
        disc(64, 19, 15, 1)
        disc(72, 15, 13, 0)
        for x, y in STARS:
            canvas.pixel(x, y, 1)
    else:
        disc(64, 32, 27, 1)
        for y in range(24, HORIZON, 4):
            canvas.hline(0, y, WIDTH, 0)
    canvas.fill_rect(0, HORIZON, WIDTH, HEIGHT - HORIZON, 0)
    canvas.hline(0, HORIZON, WIDTH, 1)
    for y in range(HORIZON + 3, HEIGHT, 3):
        across = (HEIGHT + 2 - y) // (2 if is_night else 1)
        canvas.hline(64 - across, y, 2 * across + 1, 1)
    oled.show()


is_night = False
while True:
    draw(is_night)
    while button.value() == 0:
        time.sleep(0.01)
    while button.value() == 1:
        time.sleep(0.01)
    is_night = not is_night
