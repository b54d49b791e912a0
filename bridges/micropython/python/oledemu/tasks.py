"""Runs asyncio on emulated time. This build leaves the loop to JavaScript's timers, and so has no `run`."""

import _board
import uasyncio as asyncio

from .host import fail, ignore

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Awaitable


class _Finished(BaseException):
    """Leaves the loop, with a result and an error as its arguments."""


async def _finish_after(awaitable: Awaitable[object]) -> None:
    try:
        result = await awaitable
    except (Exception, asyncio.CancelledError) as error:
        raise _Finished(None, error)
    raise _Finished(result, None)


def run_forever() -> object:
    try:
        while True:
            asyncio.core._run_iter()
            _board.sleep(1, 1_000_000)
    except _Finished as finished:
        result, error = finished.args
    if error:
        raise error
    return result


def run(awaitable: Awaitable[object]) -> object:
    asyncio.create_task(_finish_after(awaitable))
    return run_forever()


def stop() -> None:
    async def nothing() -> None:
        pass

    asyncio.create_task(_finish_after(nothing()))


class ThreadSafeFlag:
    def __init__(self) -> None:
        self._event = asyncio.Event()
        self.set, self.clear = self._event.set, self._event.clear

    async def wait(self) -> None:
        await self._event.wait()
        self.clear()


def _fail_for_task(loop: object, context: dict[str, Any]) -> None:
    fail(context["exception"])


def install() -> None:
    asyncio.core._schedule_run_iter = ignore
    loop = asyncio.new_event_loop()
    loop.run_until_complete, loop.run_forever, loop.stop = run, run_forever, stop
    loop.default_exception_handler = _fail_for_task
    asyncio.run, asyncio.ThreadSafeFlag = run, ThreadSafeFlag
    asyncio.get_event_loop = lambda *queue_lengths: loop
