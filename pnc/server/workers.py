"""Short work in a standing child process, which holds up neither the server nor its memory.

Work that reports as it goes, or that a visitor can stop, is a job instead.
"""

import threading
import time
from collections.abc import Callable
from typing import Any, TypeVar

from pnc.processes import Child

T = TypeVar("T")
RETIRED_AFTER = 2.0  # seconds on one call; only a process that ends gives all its memory back
LONGEST_CALL = 600


class Worker:
    """Call it with a module-level function and its arguments. Calls take turns."""

    def __init__(self) -> None:
        self._turn = threading.Lock()
        self._child: Child | None = None

    def __call__(self, work: Callable[..., T], *arguments: Any) -> T:
        with self._turn:
            if self._child and not self._child.is_alive:
                self.close()
            if self._child is None:
                self._child = Child()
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

    def close(self) -> None:
        if self._child:
            self._child.close()
            self._child = None
