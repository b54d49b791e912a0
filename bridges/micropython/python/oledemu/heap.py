"""Copes with a heap that only grows: this build collects no garbage while a script runs."""

_MOST_BYTES = 500_000_000


def tend(timer: object) -> None:
    """Fills the heap's gaps, as each allocation searches from the first gap on, and would take longer and longer."""
    top = id((None,) * 256)
    if top > _MOST_BYTES:
        raise MemoryError("the script has allocated 500 MB in all")
    while id(object()) < top:
        pass


def reported_bytes() -> int:
    """Assumed: how much is free, and how much in use. The true figures say nothing about a board."""
    return 100_000
