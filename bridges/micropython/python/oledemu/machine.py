"""The `machine` module."""

import _board

from .clock import RTC, sleep_ms
from .host import PORT, guarded, ignore
from .i2c import I2C, SoftI2C
from .pin import Pin
from .spi import SPI, SoftSPI

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, NoReturn

__all__ = [
    "ADC", "I2C", "PWM", "Pin", "RTC", "SPI", "SoftI2C", "SoftSPI", "Timer", "UART", "WDT",
    "deepsleep", "disable_irq", "enable_irq", "freq", "idle", "lightsleep", "reset", "soft_reset", "unique_id",
]


class Timer:
    ONE_SHOT, PERIODIC = 0, 1

    def __init__(self, number: int = -1, **settings: Any) -> None:
        number = settings.pop("id", number)
        self._key = number if number >= 0 else -id(self)
        if settings:
            self.init(**settings)

    def init(
        self,
        *,
        mode: int = PERIODIC,
        period: int = 0xFFFFFFFF,
        tick_hz: int = 1000,
        freq: float | None = None,
        callback: Callable[["Timer"], object] | None = None,
        hard: bool = False,
    ) -> None:
        seconds = 1 / freq if freq else period / tick_hz
        _board.set_timer(self._key, seconds, mode == Timer.PERIODIC, guarded(callback, self))

    def deinit(self) -> None:
        _board.set_timer(self._key, 0, False, None)


def _always(result: object) -> Callable[..., object]:
    def call(*arguments: object) -> object:
        _board.step()
        return result

    return call


class _Unconnected:
    """A peripheral with nothing on its pins."""

    __init__ = init = deinit = ignore


class ADC(_Unconnected):
    """Reads half of its range."""

    ATTN_0DB, ATTN_2_5DB, ATTN_6DB, ATTN_11DB = range(4)
    WIDTH_9BIT, WIDTH_10BIT, WIDTH_11BIT, WIDTH_12BIT = range(9, 13)
    CORE_TEMP = 4
    atten = width = ignore
    read = _always(512 if PORT.platform == "esp8266" else 2048)
    read_u16 = _always(32768)
    read_uv = _always(1_650_000)


def _setting(name: str) -> Callable[["PWM", int | None], int | None]:
    def access(pwm: PWM, value: int | None = None) -> int | None:
        _board.step()
        if value is None:
            return pwm._settings.get(name, 0)
        pwm._settings[name] = value
        return None

    return access


class PWM:
    """Remembers its settings, and moves no pin."""

    def __init__(self, pin: object, freq: int = 0, **settings: int) -> None:
        self._settings = dict(settings, freq=freq)

    def init(self, **settings: int) -> None:
        self._settings.update(settings)

    deinit = ignore
    freq, duty, duty_u16, duty_ns = map(_setting, ("freq", "duty", "duty_u16", "duty_ns"))


class UART(_Unconnected):
    any = _always(0)
    read = readline = readinto = write = _always(None)


class WDT(_Unconnected):
    feed = ignore


def freq(hz: int | None = None) -> int | None:
    return PORT.cpu_hz if hz is None else None


def unique_id() -> bytes:
    return b"oledmu"


def idle() -> None:
    sleep_ms(1)


def lightsleep(ms: int = 1) -> None:
    sleep_ms(ms)


def reset(ms: int = 0) -> NoReturn:
    _board.note("it resets the board or puts it into deep sleep, which ends the run")
    _board.end()


deepsleep = soft_reset = reset
disable_irq = enable_irq = ignore


def __getattr__(name: str) -> NoReturn:
    raise AttributeError("machine.%s is not emulated; leave that part out" % name)
