"""A stand-in for RPi.GPIO, which maps the Pi's registers into memory, where nothing can follow it.

This one calls the preloaded library through /dev/gpiochip0. Like the real one, it can set up a line that the kernel or
another program holds. PWM can be called, and does nothing.
"""

from __future__ import annotations

import contextlib
import fcntl
import functools
import math
import os
import struct
import threading
import time
import traceback
from typing import Callable, Sequence

VERSION = "0.7.1"
RPI_REVISION = 3
RPI_INFO = {"P1_REVISION": 3, "REVISION": "c03114", "TYPE": "Pi 4 Model B",
            "MANUFACTURER": "Sony UK", "PROCESSOR": "BCM2711", "RAM": "4G"}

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

# From gpio_chip.c.
_REGISTER_IOCTL = 0x4008B4F0
_MAKE_INPUT, _MAKE_PULLED_DOWN, _DRIVE_LOW, _DRIVE_HIGH, _READ_LEVEL, _NOTE_NO_OUTPUT = range(6)

# From linux/gpio.h. A request is: line, flags, edges, label, and the descriptor that comes back.
_EVENT_IOCTL, _BIAS_PULL_DOWN = 0xC030B404, 0x40
_EVENT_REQUEST, _EVENT = struct.Struct("III32si"), struct.Struct("Q8x")
_EVENT_FLAGS = {RISING: 1, FALLING: 2, BOTH: 3}

_POLL_SECONDS = 0.004

_mode: int | None = None
_inputs: dict[int, int] = {}  # the pull of each
_outputs: set[int] = set()
_latches: dict[int, bool] = {}
_detectors: dict[int, _Detector] = {}


class _Detector:
    """Counts the edges of a line. Nothing blocks on its descriptor, so that closing it frees the line at once."""

    def __init__(self, channel: int, edge: int, bouncetime: int | None) -> None:
        self.channel, self.edge = channel, edge
        self.callbacks: list[Callable[[int], object]] = []
        self.edges = self.edges_told = 0
        self._bounce_ns = max(bouncetime or 0, 0) * 1_000_000
        self._last_ns = -math.inf
        self._lock = threading.RLock()
        line = _line(channel)
        flags = _BIAS_PULL_DOWN if _inputs[line] == PUD_DOWN else 0
        request = bytearray(_EVENT_REQUEST.pack(line, flags, _EVENT_FLAGS[edge], b"RPi.GPIO", -1))
        try:
            fcntl.ioctl(_chip(), _EVENT_IOCTL, request)
        except OSError as error:
            raise RuntimeError("Failed to add edge detection") from error
        self._queue = open(_EVENT_REQUEST.unpack(request)[-1], "rb", buffering=0)
        os.set_blocking(self._queue.fileno(), False)

    def take_edge(self) -> bool:
        with self._lock:
            while event := not self._queue.closed and self._queue.read(_EVENT.size):
                (time_ns,) = _EVENT.unpack(event)
                if time_ns - self._last_ns > self._bounce_ns:
                    self._last_ns = time_ns
                    self.edges += 1
                    return True
            return False

    def close(self) -> None:
        with self._lock:
            self._queue.close()


@functools.lru_cache(maxsize=None)
def _chip() -> int:
    return os.open("/dev/gpiochip0", os.O_RDWR)


def _register(action: int, line: int) -> int:
    return fcntl.ioctl(_chip(), _REGISTER_IOCTL, bytearray(struct.pack("II", action, line)))


def _drive(line: int, level: object) -> None:
    _latches[line] = bool(level)
    _register(_DRIVE_HIGH if level else _DRIVE_LOW, line)


def _line(channel: int) -> int:
    if _mode is None:
        raise RuntimeError("Please set pin numbering mode using GPIO.setmode(GPIO.BOARD) or GPIO.setmode(GPIO.BCM)")
    line = _LINE_OF_HEADER_PIN.get(channel) if _mode == BOARD else channel
    if line is None or line not in range(_LINES):
        raise ValueError("The channel sent is invalid on a Raspberry Pi")
    return line


def _lines(channels: int | Sequence[int]) -> list[int]:
    return [_line(each) for each in (channels if isinstance(channels, Sequence) else [channels])]


def _run_callbacks() -> None:
    while True:
        time.sleep(_POLL_SECONDS)
        for detector in list(_detectors.values()):
            for callback in detector.callbacks if detector.take_edge() else []:
                try:
                    callback(detector.channel)
                except Exception:
                    traceback.print_exc()


def _check_edge(channel: int, edge: int) -> int:
    line = _line(channel)
    if line not in _inputs:
        raise RuntimeError("You must setup() the GPIO channel as an input first")
    if edge not in _EVENT_FLAGS:
        raise ValueError("The edge must be set to RISING, FALLING or BOTH")
    return line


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
        if direction == IN:
            _outputs.discard(line)
            _inputs[line] = pull_up_down
            _register(_MAKE_PULLED_DOWN if pull_up_down == PUD_DOWN else _MAKE_INPUT, line)
        else:
            _inputs.pop(line, None)
            _outputs.add(line)
            _drive(line, initial if initial in (LOW, HIGH) else _latches.get(line))


def output(channel: int | Sequence[int], value: int | Sequence[int]) -> None:
    lines = _lines(channel)
    values = value if isinstance(value, Sequence) else [value] * len(lines)
    if len(values) != len(lines):
        raise RuntimeError("Number of channels != number of values")
    for line, level in zip(lines, values):
        if line not in _outputs:
            with contextlib.suppress(PermissionError):
                _register(_NOTE_NO_OUTPUT, line)
            raise RuntimeError("The GPIO channel has not been set up as an OUTPUT")
        _drive(line, level)


def input(channel: int) -> int:
    line = _line(channel)
    if line not in _inputs and line not in _outputs:
        raise RuntimeError("You must setup() the GPIO channel first")
    return _register(_READ_LEVEL, line)


def gpio_function(channel: int) -> int:
    return OUT if _line(channel) in _outputs else IN


def cleanup(channel: int | Sequence[int] | None = None) -> None:
    """Makes inputs of the lines, which then rest high."""
    global _mode
    if _mode is None:
        return
    for line in [*_inputs, *_outputs] if channel is None else _lines(channel):
        if line in _detectors:
            _detectors.pop(line).close()
        _inputs.pop(line, None)
        _outputs.discard(line)
        _register(_MAKE_INPUT, line)
    if channel is None:
        _mode = None


def add_event_detect(gpio: int, edge: int, callback: Callable[[int], object] | None = None,
                     bouncetime: int | None = None) -> None:
    line = _check_edge(gpio, edge)
    if line in _detectors:
        raise RuntimeError("Conflicting edge detection already enabled for this GPIO channel")
    detector = _Detector(gpio, edge, bouncetime)
    detector.callbacks += [] if callback is None else [callback]
    _detectors[line] = detector
    if not any(thread.name == __name__ for thread in threading.enumerate()):
        threading.Thread(target=_run_callbacks, name=__name__, daemon=True).start()


def add_event_callback(gpio: int, callback: Callable[[int], object]) -> None:
    if _line(gpio) not in _detectors:
        raise RuntimeError("Add event detection using add_event_detect first before adding a callback")
    _detectors[_line(gpio)].callbacks.append(callback)


def remove_event_detect(channel: int) -> None:
    if _line(channel) in _detectors:
        _detectors.pop(_line(channel)).close()


def event_detected(channel: int) -> bool:
    detector = _detectors.get(_line(channel))
    if detector is None or detector.edges_told == detector.edges:
        return False
    detector.edges_told = detector.edges
    return True


def wait_for_edge(channel: int, edge: int, bouncetime: int | None = None, timeout: int = -1) -> int | None:
    """Returns the channel, or None after `timeout` milliseconds."""
    added = _detectors.get(_check_edge(channel, edge))
    if added and (added.callbacks or added.edge != edge):
        raise RuntimeError("Conflicting edge detection events already exist for this GPIO channel")
    detector = added or _Detector(channel, edge, bouncetime)
    deadline, edges = math.inf if timeout < 0 else time.monotonic() + timeout / 1000, detector.edges
    try:
        while not detector.take_edge() and detector.edges == edges:
            if time.monotonic() >= deadline:
                return None
            time.sleep(_POLL_SECONDS)
        return channel
    finally:
        if not added:
            detector.close()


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
