"""Work in a standing child process, which holds up neither the server nor its memory.

Work that reports as it goes, or that a visitor can stop, is a job instead.
"""

import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

from pnc.model.errors import PncError
from pnc.processes import Child, ChildEnded
from pnc.server.turns import waiting

T = TypeVar("T")
RETIRED_AFTER = 2.0  # seconds on one call; only a process that ends gives all its memory back
LONGEST_CALL = 600


class Worker:
    """Call it with a module-level function and its arguments. Calls are served in their order.

    If the process dies, the call is made once more in a new one.
    """

    def __init__(self, low_priority: bool = False) -> None:
        self._low_priority = low_priority
        self._queue = ThreadPoolExecutor(1)  # a lock would let one busy caller pass the others
        self._child: Child | None = None

    def __call__(self, work: Callable[..., T], *arguments: Any) -> T:
        with waiting():
            return self._queue.submit(self._call_or_retry, work, arguments).result()

    def close(self) -> None:
        if self._child:
            self._child.close()
            self._child = None

    def _call_or_retry(self, work: Callable[..., T], arguments: tuple[Any, ...]) -> T:
        started = time.monotonic()
        try:
            return self._call(work, arguments)
        except ChildEnded:
            if time.monotonic() - started >= LONGEST_CALL:
                raise PncError(f"The work was stopped after {LONGEST_CALL} seconds.") from None
            return self._call(work, arguments)

    def _call(self, work: Callable[..., T], arguments: tuple[Any, ...]) -> T:
        if self._child and not self._child.is_alive:
            self.close()
        if self._child is None:
            self._child = Child(self._low_priority)
            self._child.call(int)  # so that starting does not count as time spent on the call
        overdue, started = threading.Timer(LONGEST_CALL, self._child.kill), time.monotonic()
        overdue.daemon = True
        overdue.start()
        try:
            return self._child.call(work, *arguments)
        finally:
            overdue.cancel()
            if time.monotonic() - started > RETIRED_AFTER:
                self.close()
