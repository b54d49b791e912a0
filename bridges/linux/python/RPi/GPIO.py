"""A stand-in for RPi.GPIO, which maps the Pi's registers into memory, where nothing can follow it.

This one uses /dev/gpiochip0, so the preloaded library keeps pins and buses in order. PWM and edge detection can be
called, and do nothing.
"""

from __future__ import annotations

import fcntl
import os
import struct
import threading
from typing import Callable, Sequence

VERSION = "0.7.1"
RPI_REVISION = 3
RPI_INFO = {"P1_REVISION": 3, "REVISION": "a02082", "TYPE": "Pi 3 Model B",
            "MANUFACTURER": "Sony", "PROCESSOR": "BCM2837", "RAM": "1G"}

LOW, HIGH = 0, 1
OUT, IN = 0, 1
UNKNOWN, BOARD, BCM = -1, 10, 11
PUD_OFF, PUD_DOWN, PUD_UP = 20, 21, 22
RISING, FALLING, BOTH = 31, 32, 33
SERIAL, SPI, I2C, HARD_PWM = 40, 41, 42, 43

_LINES = 54
_LINE_OF_HEADER_PIN = {
    3: 2, 5: 3, 7: 4, 8: 14, 10: 15, 11: 17, 12: 18, 13: 27, 15: 22, 16: 23, 18: 24, 19: 10, 21: 9,
    22: 25, 23: 11, 24: 8, 26: 7, 29: 5, 31: 6, 32: 12, 33: 13, 35: 19, 36: 16, 37: 26, 38: 20, 40: 21,
}

# From linux/gpio.h. A request is: offsets, flags, first values, label, count, and the descriptor that comes back.
_REQUEST = struct.Struct("I252xIB63x32sIi")
_GET_HANDLE, _GET_VALUES, _SET_VALUES = 0xC16CB403, 0xC040B408, 0xC040B409
_AS_INPUT, _AS_OUTPUT, _PULLED_DOWN = 0x01, 0x02, 0x40

_mode: int | None = None
_handles: dict[int, int] = {}
_outputs: set[int] = set()
_latches: dict[int, bool] = {}


def _line(channel: int) -> int:
    if _mode is None:
        raise RuntimeError("Please set pin numbering mode using GPIO.setmode(GPIO.BOARD) or GPIO.setmode(GPIO.BCM)")
    line = _LINE_OF_HEADER_PIN.get(channel) if _mode == BOARD else channel
    if line is None or line not in range(_LINES):
        raise ValueError("The channel sent is invalid on a Raspberry Pi")
    return line


def _lines(channels: int | Sequence[int]) -> list[int]:
    return [_line(each) for each in (channels if isinstance(channels, Sequence) else [channels])]


def _request(line: int, flags: int) -> int:
    request = bytearray(_REQUEST.pack(line, flags, _latches.get(line, False), b"RPi.GPIO", 1, -1))
    with open("/dev/gpiochip0", "rb", buffering=0) as chip:
        fcntl.ioctl(chip, _GET_HANDLE, request)
    return int(_REQUEST.unpack(request)[-1])


def _release(line: int) -> None:
    _outputs.discard(line)
    if line in _handles:
        os.close(_handles.pop(line))


def setmode(mode: int) -> None:
    global _mode
    if mode not in (BOARD, BCM):
        raise ValueError("An invalid mode was passed to setmode()")
    if _mode not in (None, mode):
        raise ValueError("A different mode has already been set!")
    _mode = mode


def getmode() -> int | None:
    return _mode


def setwarnings(state: bool) -> None:
    pass


def setup(channel: int | Sequence[int], direction: int, pull_up_down: int = PUD_OFF, initial: int | None = -1) -> None:
    """Without `initial`, an output takes the level it last had, which is low at first, as on a Pi."""
    if direction not in (IN, OUT):
        raise ValueError("An invalid direction was passed to setup()")
    for line in _lines(channel):
        _release(line)
        if direction == IN:
            _handles[line] = _request(line, _AS_INPUT | (_PULLED_DOWN if pull_up_down == PUD_DOWN else 0))
        else:
            if initial in (LOW, HIGH):
                _latches[line] = bool(initial)
            _handles[line] = _request(line, _AS_OUTPUT)
            _outputs.add(line)


def output(channel: int | Sequence[int], value: int | Sequence[int]) -> None:
    lines = _lines(channel)
    values = value if isinstance(value, Sequence) else [value] * len(lines)
    if len(values) != len(lines):
        raise RuntimeError("Number of channels != number of values")
    for line, level in zip(lines, values):
        if line not in _outputs:
            raise RuntimeError("The GPIO channel has not been set up as an OUTPUT")
        _latches[line] = bool(level)
        fcntl.ioctl(_handles[line], _SET_VALUES, struct.pack("?63x", level))


def input(channel: int) -> int:
    line = _line(channel)
    if line not in _handles:
        raise RuntimeError("You must setup() the GPIO channel first")
    return fcntl.ioctl(_handles[line], _GET_VALUES, bytes(64))[0]


def gpio_function(channel: int) -> int:
    return OUT if _line(channel) in _outputs else IN


def cleanup(channel: int | Sequence[int] | None = None) -> None:
    """Makes inputs of the lines, which then rest high."""
    global _mode
    if _mode is None:
        return
    for line in list(_handles) if channel is None else _lines(channel):
        _release(line)
        os.close(_request(line, _AS_INPUT))
    if channel is None:
        _mode = None


def add_event_detect(gpio: int, edge: int, callback: Callable[[int], object] | None = None,
                     bouncetime: int | None = None) -> None:
    pass


def add_event_callback(gpio: int, callback: Callable[[int], object]) -> None:
    pass


def remove_event_detect(channel: int) -> None:
    pass


def event_detected(channel: int) -> bool:
    return False


def wait_for_edge(channel: int, edge: int, bouncetime: int | None = None, timeout: int = -1) -> None:
    threading.Event().wait(None if timeout < 0 else timeout / 1000)


class PWM:
    def __init__(self, channel: int, frequency: float) -> None:
        pass

    def start(self, dutycycle: float) -> None:
        pass

    def ChangeDutyCycle(self, dutycycle: float) -> None:
        pass

    def ChangeFrequency(self, frequency: float) -> None:
        pass

    def stop(self) -> None:
        pass
