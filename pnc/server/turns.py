"""Letting only a few threads work at once. One that is waiting for something does not count.

Python runs one thread at a time, and with hundreds at work it spends its time switching.
"""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

AT_ONCE = 3  # more than one, so that a quick request can pass a slow one
_held: ContextVar[threading.Semaphore | None] = ContextVar("turn", default=None)


class Turns:
    def __init__(self) -> None:
        self._free = threading.Semaphore(AT_ONCE)

    @contextmanager
    def take(self) -> Iterator[None]:
        with self._free:
            before = _held.set(self._free)
            try:
                yield
            finally:
                _held.reset(before)


@contextmanager
def waiting() -> Iterator[None]:
    """Give this thread's turn, if it has one, to another for the length of the block."""
    turn = _held.get()
    if turn:
        turn.release()
    try:
        yield
    finally:
        if turn:
            turn.acquire()
