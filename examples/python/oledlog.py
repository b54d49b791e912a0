"""Stand-ins for a board's buses, which print the traffic as an .oledlog instead of sending it."""

# MicroPython has no typing module, and does not evaluate annotations.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable


class I2C:
    """For MicroPython's machine.I2C, and for smbus2.SMBus."""

    def writeto(self, address: int, data: "Iterable[int]", stop: bool = True) -> None:
        print(f"i2c {address:02X}", bytes(data).hex(" "))

    def writevto(self, address: int, parts: "Iterable[bytes]", stop: bool = True) -> None:
        self.writeto(address, b"".join(parts))

    def write_i2c_block_data(self, address: int, control: int, data: "Iterable[int]") -> None:
        self.writeto(address, [control, *data])


class Pin:
    """For machine.Pin. With resets=True it is RES#, and prints each pulse."""

    OUT = 1

    def __init__(self, resets: bool = False) -> None:
        self.resets = resets
        self.level = 1

    def init(self, mode: int = OUT, value: "int | None" = None) -> None:
        self.value(value)

    def value(self, level: "int | None" = None) -> int:
        if level is not None:
            if self.resets and self.level and not level:
                print("reset")
            self.level = level
        return self.level

    __call__ = value


class SPI:
    """For machine.SPI. It is given the driver's D/C# pin, to tell commands from data."""

    def __init__(self, dc: Pin) -> None:
        self.dc = dc

    def init(self, **settings: object) -> None:
        pass

    def write(self, data: "Iterable[int]") -> None:
        if data:
            print("data" if self.dc.level else "cmd", bytes(data).hex(" "))


def sleep_ms(ms: int) -> None:
    print(f"wait {ms}ms")
