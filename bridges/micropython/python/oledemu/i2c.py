"""machine.I2C and SoftI2C. The display is on whichever bus and pins the script uses."""

import errno

import _board

from .host import IS_PICO, hand_over, ignore, integer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable

_address_byte = bytearray(1)


class I2C:
    _NO_ANSWER = errno.EIO if IS_PICO else errno.ENODEV
    _FASTEST_HZ = 5_000_000

    def __init__(
        self, id: object = 0, scl: object = None, sda: object = None, *, freq: int = 400_000, timeout: int = 0
    ) -> None:
        self.init(freq=freq)

    def init(self, scl: object = None, sda: object = None, *, freq: int = 400_000, timeout: int = 0) -> None:
        if integer(freq) <= 0:
            raise ValueError("freq must be positive")
        self._hz = min(freq, self._FASTEST_HZ)

    deinit = ignore

    def scan(self) -> list[int]:
        found = []
        for address in range(0x08, 0x78):
            if self._call(address, 0):
                found.append(address)
            self._end(True)
        return found

    def writeto(self, addr: int, buf: bytes, stop: bool = True) -> int:
        return self.writevto(addr, (buf,), stop)

    def writevto(self, addr: int, vector: Iterable[bytes], stop: bool = True) -> int:
        self._begin(addr, 0)
        acknowledged = 0
        for part in vector:
            acknowledged += _board.i2c_write(hand_over(part))
        self._end(stop)
        return acknowledged

    def readfrom_into(self, addr: int, buf: bytearray, stop: bool = True) -> None:
        self._begin(addr, 1)
        _fill(buf)
        self._end(stop)

    def readfrom(self, addr: int, nbytes: int, stop: bool = True) -> bytes:
        buf = bytearray(nbytes)
        self.readfrom_into(addr, buf, stop)
        return bytes(buf)

    def writeto_mem(self, addr: int, memaddr: int, buf: bytes, *, addrsize: int = 8) -> None:
        self.writevto(addr, (_register(memaddr, addrsize), buf))

    def readfrom_mem_into(self, addr: int, memaddr: int, buf: bytearray, *, addrsize: int = 8) -> None:
        self._begin(addr, 0)
        _board.i2c_write(hand_over(_register(memaddr, addrsize)))
        self.readfrom_into(addr, buf)

    def readfrom_mem(self, addr: int, memaddr: int, nbytes: int, *, addrsize: int = 8) -> bytes:
        buf = bytearray(nbytes)
        self.readfrom_mem_into(addr, memaddr, buf, addrsize=addrsize)
        return bytes(buf)

    def start(self) -> None:
        _board.i2c_start(self._hz)
        self._end(False)

    def stop(self) -> None:
        self._end(True)

    def write(self, buf: bytes) -> int:
        acknowledged = _board.i2c_write(hand_over(buf))
        self._end(False)
        return acknowledged

    def readinto(self, buf: bytearray, nack: bool = True) -> None:
        _fill(buf)
        self._end(False)

    def __repr__(self) -> str:
        return "%s(freq=%d)" % (type(self).__name__, self._hz)

    def _call(self, address: int, read_bit: int) -> bool:
        """Sends a START and an address, and returns whether a device answers."""
        _address_byte[0] = (integer(address) << 1 | read_bit) & 0xFF
        _board.i2c_start(self._hz)
        return _board.i2c_write(hand_over(_address_byte)) == 1

    def _begin(self, address: int, read_bit: int) -> None:
        if not self._call(address, read_bit):
            self._end(True)
            raise OSError(self._NO_ANSWER)

    def _end(self, stop: bool) -> None:
        if stop:
            _board.i2c_stop()
        _board.finish_transfer()


class SoftI2C(I2C):
    _NO_ANSWER = errno.ENODEV
    _FASTEST_HZ = 400_000  # Assumed: toggling the pins is no faster, whatever is asked.

    def __init__(self, scl: object, sda: object, *, freq: int = 400_000, timeout: int = 0) -> None:
        self.init(freq=freq)


def _register(address: int, bits: int) -> bytes:
    return (address & (1 << bits) - 1).to_bytes(bits // 8, "big")


def _fill(buf: bytearray) -> None:
    for index in range(len(buf)):
        buf[index] = _board.i2c_read()
