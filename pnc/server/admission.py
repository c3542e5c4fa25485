"""Taking on requests while there is room, so that those under way are not harmed."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor

from pnc.model.limits import Limits
from pnc.server.memory import hand_back, own_mb, resident_mb

THREADS = 24  # most of them wait for a worker
LARGE_BYTES = 500_000  # a request that may take much memory
TIDY_SECONDS = 2
TIDY_AFTER_MB = 30  # of growth


class Admission:
    def __init__(self, limits: Limits, measure: Callable[[], float] = resident_mb) -> None:
        self._limits, self._measure = limits, measure
        self._under_way: dict[bytes, Future[bytes]] = {}
        self._threads = ThreadPoolExecutor(THREADS)
        self._lock = threading.Lock()

    def submit(self, body: bytes, answer: Callable[[bytes], bytes]) -> Future[bytes] | None:
        """The coming answer, or None if there is no room. A retry joins the first attempt."""
        is_too_heavy = len(body) > LARGE_BYTES and self._measure() >= self._limits.memory_mb
        with self._lock:
            if body not in self._under_way:
                if is_too_heavy or len(self._under_way) >= self._limits.visitors:
                    return None
                self._under_way[body] = self._threads.submit(self._answer, body, answer)
            return self._under_way[body]

    def _answer(self, body: bytes, answer: Callable[[bytes], bytes]) -> bytes:
        try:
            return answer(body)
        finally:
            with self._lock:
                del self._under_way[body]


def keep_tidy() -> None:
    """Hand freed memory back to the system whenever the server has grown. Runs for ever."""
    low = own_mb()
    while True:
        time.sleep(TIDY_SECONDS)
        low = min(low, held := own_mb())
        if held > low + TIDY_AFTER_MB:  # not more often, as a collection holds up every request
            hand_back()
            low = own_mb()
