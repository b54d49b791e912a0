"""Writes to the display with SMBus checksums on, and then reads with them."""

import errno

from smbus2 import SMBus

bus = SMBus(1)
bus.write_i2c_block_data(0x3C, 0x00, list(bytes.fromhex("AE A83F DA12 A1 C8 8D14 2000 AF")))
bus.pec = True
bus.write_i2c_block_data(0x3C, 0x00, [0xE3, 0xE3])
bus.write_byte_data(0x3C, 0x40, 0x55)
try:
    bus.read_byte(0x3C)
except OSError as error:
    print(errno.errorcode[error.errno])
