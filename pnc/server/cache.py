"""Results and long texts, kept for all visitors together within the memory limit.

Each is filed under a hash of what it came from, so only someone who has that can reach it.
"""

import threading
from collections.abc import Callable, Hashable
from operator import itemgetter
from typing import Any, TypeVar

from cachetools import LRUCache

from pnc.model.market import Market
from pnc.server.weighing import market_bytes, weigh

T = TypeVar("T")
_ENTRY_BYTES = 300


class Cache:
    def __init__(self, megabytes: float) -> None:
        room = int(megabytes * 10**6)
        self._entries: LRUCache[Hashable, tuple[Any, int]] = LRUCache(room, itemgetter(1))
        self._largest = room // 4  # anything larger counts as this, so that it can still be kept
        self._lock = threading.Lock()
        self._computing: dict[Hashable, threading.Lock] = {}

    def get(self, market: Market | None, key: Hashable, compute: Callable[[], T]) -> T:
        """`compute()`, which must depend on the market, if one is given, and `key` alone."""
        known: tuple[T, int] | None = self._entry(market, key)
        if known:
            return known[0]
        name = (market and market.fingerprint, key)
        # A class that asks for one thing at once has it worked out once.
        with self._computing.setdefault(name, threading.Lock()):
            try:
                if known := self._entry(market, key):
                    return known[0]
                self.put(market, key, result := compute())
                return result
            finally:
                self._computing.pop(name, None)

    def find(self, market: Market | None, key: Hashable) -> Any:
        """What is kept under this key, or None."""
        return (self._entry(market, key) or (None,))[0]

    def put(self, market: Market | None, key: Hashable, result: object) -> None:
        size = _ENTRY_BYTES + weigh(result, market) + weigh(key, market)
        with self._lock:
            self._entries[market and market.fingerprint, key] = result, min(size, self._largest)
            self._count(market)

    def _entry(self, market: Market | None, key: Hashable) -> tuple[Any, int] | None:
        with self._lock:
            if entry := self._entries.get((market and market.fingerprint, key)):
                self._count(market)
            return entry

    def _count(self, market: Market | None) -> None:
        """Results hold on to their market, so it is counted once, for as long as any of them."""
        if market is not None and not self._entries.get(market.fingerprint):
            self._entries[market.fingerprint] = None, min(market_bytes(market), self._largest)
