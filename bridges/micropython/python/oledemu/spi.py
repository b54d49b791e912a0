"""machine.SPI and SoftSPI. The display is on whichever bus and pins the script uses, and every read gives FF."""

import _board

from .host import IS_PICO, PORT, hand_over, ignore, integer


class SPI:
    MSB, LSB = (1, 0) if IS_PICO else (0, 1)

    # The clock is this, divided by a whole number.
    _SOURCE_HZ = PORT.spi_source_hz

    def __init__(self, id: object = 0, baudrate: int = PORT.spi_hz, **settings: int) -> None:
        self._polarity = self._phase = 0
        self._firstbit = SPI.MSB
        self.init(baudrate, **settings)

    def init(
        self,
        baudrate: int | None = None,
        polarity: int | None = None,
        phase: int | None = None,
        *,
        bits: int = 8,
        firstbit: int | None = None,
        sck: object = None,
        mosi: object = None,
        miso: object = None,
    ) -> None:
        if bits != 8:
            raise ValueError("bits must be 8")
        if baudrate is not None:
            if integer(baudrate) <= 0:
                raise ValueError("baudrate must be positive")
            self._hz: int = self._SOURCE_HZ // ((self._SOURCE_HZ - 1) // baudrate + 1)
        self._polarity = self._polarity if polarity is None else polarity & 1
        self._phase = self._phase if phase is None else phase & 1
        self._firstbit = self._firstbit if firstbit is None else firstbit

    deinit = ignore

    def write(self, buf: bytes | bytearray) -> None:
        _board.spi_write(hand_over(buf), self._hz or 1, self._polarity << 1 | self._phase, self._firstbit == SPI.LSB)
        _board.finish_transfer()

    def write_readinto(self, write_buf: bytes | bytearray, read_buf: bytearray) -> None:
        if len(write_buf) != len(read_buf):
            raise ValueError("buffers must be the same length")
        self.write(write_buf)
        read_buf[:] = b"\xff" * len(read_buf)

    def readinto(self, buf: bytearray, write: int = 0) -> None:
        self.write_readinto(bytes((write,)) * len(buf), buf)

    def read(self, nbytes: int, write: int = 0) -> bytes:
        buf = bytearray(nbytes)
        self.readinto(buf, write)
        return bytes(buf)

    def __repr__(self) -> str:
        return "%s(baudrate=%d, polarity=%d, phase=%d)" % (type(self).__name__, self._hz, self._polarity, self._phase)


class SoftSPI(SPI):
    _SOURCE_HZ = 1_000_000  # Assumed: toggling the pins is no faster, whatever is asked.

    def __init__(self, baudrate: int = 500_000, **settings: int) -> None:
        super().__init__(0, baudrate, **settings)
