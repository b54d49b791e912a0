"""Runs `@micropython.viper` functions as plain Python, with viper's casts."""

import _board
import uctypes

from .host import hand_over

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

_is_noted = False


def _pointer(element: int, size: int) -> Callable[[Any], object]:
    def cast(target: Any) -> object:
        if isinstance(target, int):
            raise TypeError("a viper pointer to an address cannot work here, as there are no registers")
        layout = {"items": (uctypes.ARRAY, element | hand_over(target) // size)}
        return uctypes.struct(uctypes.addressof(target), layout).items

    return cast


ptr8, ptr16, ptr32 = _pointer(uctypes.UINT8, 1), _pointer(uctypes.UINT16, 2), _pointer(uctypes.INT32, 4)


def uint(value: int) -> int:
    return value & 0xFFFFFFFF


def viper(*casts: Callable[[Any], object] | None) -> Callable[[Callable[..., object]], Callable[..., object]]:
    """Returns a decorator for a function whose parameters are hinted with these casts."""

    def decorate(function: Callable[..., object]) -> Callable[..., object]:
        def call(*arguments: object) -> object:
            global _is_noted
            if not _is_noted:
                _is_noted = True
                _board.note("viper code runs as plain Python here, so its integers do not wrap at 32 bits")
            return function(*[cast(each) if cast else each for cast, each in zip(casts, arguments)])

        return call

    return decorate
