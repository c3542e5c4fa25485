"""Taking on requests while there is room, so that those under way are not harmed."""

import threading
from collections import defaultdict
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

import msgspec

from pnc.model.limits import Limits
from pnc.server.memory import resident_mb
from pnc.server.turns import Turns

LARGE_BYTES = 500_000  # a request that may take much memory
NAMED_LANE_REQUESTS = 1_000


class Summary(msgspec.Struct):
    """As much of a request as says what kind it is."""

    page: str = ""
    params: dict[str, Any] = {}
    action: dict[str, Any] | None = None


class _Envelope(msgspec.Struct):
    request: Summary


class _Lane:
    def __init__(self, most: int = NAMED_LANE_REQUESTS) -> None:
        self.most, self.threads, self.turns = most, ThreadPoolExecutor(most), Turns()
        self.under_way: dict[bytes, Future[bytes]] = {}


class Admission:
    """Requests wait only for those in their own lane.

    `lane_of` names a request's lane, or gives None for the main one, which `limits` bound.
    """

    def __init__(
        self,
        limits: Limits,
        lane_of: Callable[[Summary], str | None],
        measure: Callable[[], float] = resident_mb,
    ) -> None:
        self._limits, self._lane_of, self._measure = limits, lane_of, measure
        self._lanes = defaultdict[str | None, _Lane](_Lane, {None: _Lane(limits.visitors)})
        self._lock = threading.Lock()

    def submit(self, body: bytes, answer: Callable[[bytes], bytes]) -> Future[bytes] | None:
        """The coming answer, or None if there is no room. A retry joins the first attempt."""
        is_large = len(body) > LARGE_BYTES
        is_too_heavy = is_large and self._measure() >= self._limits.memory_mb
        name = None if is_large else self._lane_name(body)
        with self._lock:
            lane = self._lanes[name]
            if body not in lane.under_way:
                if is_too_heavy or len(lane.under_way) >= lane.most:
                    return None
                lane.under_way[body] = lane.threads.submit(self._answer, lane, body, answer)
            return lane.under_way[body]

    def _lane_name(self, body: bytes) -> str | None:
        try:
            return self._lane_of(msgspec.json.decode(body, type=_Envelope).request)
        except (msgspec.DecodeError, RecursionError, UnicodeError):
            return None  # its answer will say what is wrong

    def _answer(self, lane: _Lane, body: bytes, answer: Callable[[bytes], bytes]) -> bytes:
        try:
            with lane.turns.take():
                return answer(body)
        finally:
            with self._lock:
                del lane.under_way[body]
