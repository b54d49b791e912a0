"""machine.Pin."""

import re

import _board

from .host import IS_PICO, PORT, guarded

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable

_PICO_LED = 25
_UNCHANGED = -1


class Pin:
    IN, OUT, OPEN_DRAIN = PORT.modes
    PULL_UP, PULL_DOWN = PORT.pulls
    IRQ_FALLING, IRQ_RISING = PORT.edges
    DRIVE_0, DRIVE_1, DRIVE_2, DRIVE_3 = range(4)

    def __init__(self, id: "int | str | Pin", *settings: int | None, **options: int | None) -> None:
        self._number: int = id._number if isinstance(id, Pin) else _number_of(id)
        if settings or options:
            Pin.init(self, *settings, **options)

    def init(
        self,
        mode: int | None = None,
        pull: int | None = None if IS_PICO else _UNCHANGED,
        *,
        value: object = None,
        drive: object = None,
        hold: object = None,
    ) -> None:
        if value is None and mode == Pin.OPEN_DRAIN and IS_PICO:
            value = 1
        _board.configure_pin(
            self._number,
            None if mode in (None, _UNCHANGED) else mode in (Pin.OUT, Pin.OPEN_DRAIN),
            None if pull == _UNCHANGED else pull == Pin.PULL_DOWN,
            None if value is None else 1 if value else 0,
        )

    def value(self, level: object = Ellipsis) -> int | None:
        if level is Ellipsis:
            return _board.read_pin(self._number)
        _board.write_pin(self._number, 1 if level else 0)
        return None

    def on(self) -> None:
        _board.write_pin(self._number, 1)

    def off(self) -> None:
        _board.write_pin(self._number, 0)

    def toggle(self) -> None:
        _board.toggle_pin(self._number)

    __call__ = value
    high = on
    low = off

    def irq(
        self,
        handler: Callable[["Pin"], object] | None = None,
        trigger: int = IRQ_FALLING | IRQ_RISING,
        hard: bool = False,
        wake: object = None,
    ) -> None:
        call = guarded(handler, self)
        _board.watch_pin(
            self._number, call if trigger & Pin.IRQ_FALLING else None, call if trigger & Pin.IRQ_RISING else None
        )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Pin) and other._number == self._number

    def __hash__(self) -> int:
        return self._number

    def __repr__(self) -> str:
        return "Pin(%d)" % self._number


def _number_of(id: int | str) -> int:
    if isinstance(id, str):
        name = re.match(r"(GP|GPIO)(\d+)$", id)
        if not name and id != "LED":
            raise ValueError('unknown named pin "%s"' % id)
        id = int(name.group(2)) if name else _PICO_LED
    if not isinstance(id, int) or not 0 <= id < PORT.pins:
        raise ValueError("invalid pin; the %s has 0 to %d" % (_board.name, PORT.pins - 1))
    return id
