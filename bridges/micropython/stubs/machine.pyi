"""Lets the scripts be checked against our `machine`."""

from oledemu.i2c import I2C as I2C
from oledemu.pin import Pin as Pin
from oledemu.spi import SPI as SPI
