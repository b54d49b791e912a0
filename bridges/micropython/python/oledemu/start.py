"""Makes the interpreter look like a board's, and runs the script."""

import builtins
import random
import sys
from collections import namedtuple

import _board

from . import clock, flash, heap, machine, viper
from .host import PORT, fail, guarded, ignore

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable

_Uname = namedtuple("_Uname", ("sysname", "nodename", "release", "version", "machine"))


def _register(name: str, module: object) -> None:
    sys.modules[name] = sys.modules["u" + name] = module  # type: ignore[assignment]


def _extend(name: str, **additions: object) -> None:
    """Replaces a module by a copy with additions, as built-in modules are read-only."""
    original = __import__(name)
    __import__("oledemu.blank")
    copy = sys.modules.pop("oledemu.blank")
    copy.__dict__.update({key: getattr(original, key) for key in dir(original) if key not in ("__class__", "__dict__")})
    copy.__dict__.update(additions)
    _register(name, copy)


def _input(prompt: str = "") -> str:
    print(prompt, end="")
    return sys.stdin.readline()


def _schedule(function: Callable[[object], object], argument: object) -> None:
    _board.schedule(guarded(function, argument))


def _supply_modules() -> None:
    random.seed(1)
    _register("machine", machine)
    _extend("time", **{key: getattr(clock, key) for key in clock.__all__})
    _extend("random", seed=lambda value=None: random.seed(random.getrandbits(30) if value is None else value))
    _extend("sys", platform=PORT.platform)
    _extend("gc", mem_free=heap.reported_bytes, mem_alloc=heap.reported_bytes)
    _extend(
        "os",
        uname=lambda: _Uname(PORT.platform, PORT.platform, "1.27.0", "v1.27.0", "oledemu with " + _board.name.upper()),
        urandom=lambda count: bytes(random.getrandbits(8) for _ in range(count)),
    )
    _extend(
        "micropython",
        alloc_emergency_exception_buf=ignore,
        schedule=_schedule,
    )
    # asyncio takes its ticks from `time` as it is imported.
    _register("asyncio", __import__("asyncio"))
    from . import tasks

    tasks.install()
    names = {"input": _input, "__step__": _board.step, "__viper__": viper.viper}
    for name in "ptr8", "ptr16", "ptr32", "uint":
        names[name] = getattr(viper, name)
    for name, value in names.items():
        setattr(builtins, name, value)


def run() -> None:
    _supply_modules()
    # This build has libraries frozen in that a board lacks, so the user's come first.
    sys.path[:] = ["", "/lib", ".frozen"]
    flash.mount()
    machine.Timer(period=50, callback=heap.tend)
    main = __import__("__main__").__dict__
    main.clear()
    main.update(__name__="__main__", __file__=_board.script)
    try:
        getattr(builtins, "execfile")(_board.script, main)
        while _board.count_handlers() > 1:  # One is our own timer.
            machine.idle()
    except SystemExit:
        pass
    except BaseException as error:
        fail(error)
    _board.end()
