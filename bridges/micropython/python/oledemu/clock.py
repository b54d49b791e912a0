"""The calls of `time` that wait or tell the time, and machine.RTC."""

import utime

import _board

from .host import IS_PICO, integer

__all__ = "sleep sleep_ms sleep_us ticks_ms ticks_us ticks_cpu time time_ns localtime gmtime mktime".split()

_US, _MS, _S = 1_000, 1_000_000, 1_000_000_000

# The interpreter's calendar counts from 1970, as the Pico's does. An ESP counts from 2000.
_EPOCH: int = 0 if IS_PICO else utime.mktime((2000, 1, 1, 0, 0, 0, 0, 0))
_power_on: int = utime.mktime((2021, 1, 1, 0, 0, 0, 0, 0)) if IS_PICO else 0


# An integer would be cut to 32 bits on its way to JavaScript, so each time goes as a float.
def sleep(seconds: float) -> None:
    _board.sleep(seconds + 0.0, _S)


def sleep_ms(ms: int) -> None:
    _board.sleep(float(integer(ms)), _MS)


def sleep_us(us: int) -> None:
    _board.sleep(float(integer(us)), _US)


def ticks_ms() -> int:
    return _board.ticks(_MS)


def ticks_us() -> int:
    return _board.ticks(_US)


def time() -> int:
    return _power_on + _board.ticks(_S)


def time_ns() -> int:
    _board.step()
    return _power_on * _S + int(utime.time_ns())


def localtime(seconds: int | None = None) -> tuple[int, ...]:
    return tuple(utime.gmtime(_EPOCH + (time() if seconds is None else seconds)))


def mktime(date: tuple[int, ...]) -> int:
    return int(utime.mktime(date)) - _EPOCH


ticks_cpu = ticks_us
gmtime = localtime


class RTC:
    def __init__(self, id: int = 0) -> None:
        pass

    def datetime(self, date: tuple[int, ...] | None = None) -> tuple[int, ...] | None:
        global _power_on
        if date is None:
            now = localtime()
            return now[:3] + (now[6],) + now[3:6] + (0,)
        _power_on += mktime(tuple(date[:3]) + tuple(date[4:7]) + (0, 0)) - time()
        return None

    def init(self, date: tuple[int, ...]) -> None:
        self.datetime(date[:3] + (0,) + (date[3:] + (0, 0, 0))[:3])
