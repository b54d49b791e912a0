"""What our modules share: the way to the JavaScript side, and the facts of each board."""

import io
from collections import namedtuple

import _board
import usys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, NoReturn

Port = namedtuple("Port", ("platform", "pins", "modes", "pulls", "edges", "cpu_hz", "spi_hz", "spi_source_hz"))

# From ports/esp32, ports/esp8266 and ports/rp2 in MicroPython's source. The modes are IN, OUT and OPEN_DRAIN, the
# pulls are up and down, and the edges are falling and rising. The ESP32 has as many pins as its S3.
PORT = {
    "esp32": Port("esp32", 49, (1, 3, 7), (2, 1), (2, 1), 160_000_000, 500_000, 80_000_000),
    "esp8266": Port("esp8266", 17, (0, 1, 2), (1, 2), (2, 1), 80_000_000, 80_000_000, 80_000_000),
    "pico": Port("rp2", 30, (0, 1, 2), (1, 2), (4, 8), 125_000_000, 1_000_000, 62_500_000),
}[_board.name]
IS_PICO = PORT.platform == "rp2"

# Shows any kind of buffer to JavaScript without a copy, and returns its size in bytes.
hand_over = open(_board.hand_over_descriptor, "wb").write


def fail(error: BaseException) -> NoReturn:
    text = io.StringIO()
    usys.print_exception(error, text)
    _board.fail(text.getvalue())


def guarded(callback: Callable[[Any], object] | None, argument: object) -> Callable[[], None] | None:
    """Returns a handler for JavaScript to call. An error in it ends the run."""
    if callback is None:
        return None
    call = callback

    def handler() -> None:
        try:
            call(argument)
        except SystemExit:
            _board.end()
        except BaseException as error:
            fail(error)

    return handler


def integer(value: int) -> int:
    """Refuses what a board's C code would refuse."""
    if not isinstance(value, int):
        raise TypeError("can't convert %s to int" % type(value).__name__)
    return value


def ignore(*arguments: object, **options: object) -> None:
    """Stands for a call that changes nothing here."""
