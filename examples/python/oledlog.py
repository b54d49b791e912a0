"""Stand-ins for a board's buses, which print the traffic as an .oledlog instead of sending it."""


class I2C:
    """For MicroPython's machine.I2C, and for smbus2.SMBus."""

    def writeto(self, address, data, stop=True):
        print(f"i2c {address:02X}", bytes(data).hex(" "))

    def writevto(self, address, parts, stop=True):
        self.writeto(address, b"".join(parts))

    def write_i2c_block_data(self, address, control, data):
        self.writeto(address, [control, *data])


class Pin:
    """For machine.Pin. With resets=True it is RES#, and prints each pulse."""

    OUT = 1

    def __init__(self, resets=False):
        self.resets = resets
        self.level = 1

    def init(self, mode=OUT, value=None):
        self.value(value)

    def value(self, level=None):
        if level is not None:
            if self.resets and self.level and not level:
                print("reset")
            self.level = level
        return self.level

    __call__ = value


class SPI:
    """For machine.SPI. It is given the driver's D/C# pin, to tell commands from data."""

    def __init__(self, dc):
        self.dc = dc

    def init(self, **settings):
        pass

    def write(self, data):
        if data:
            print("data" if self.dc.level else "cmd", bytes(data).hex(" "))


def sleep_ms(ms):
    print(f"wait {ms}ms")
