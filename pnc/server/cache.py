"""Results and long texts, kept for all visitors together within the memory limit.

Each is filed under a hash of what it came from, so only someone who has that can reach it.
"""

import threading
from collections.abc import Callable, Hashable
from operator import itemgetter
from typing import Any, ParamSpec, TypeVar

from cachetools import LRUCache, cached
from cachetools.keys import hashkey

from pnc.model.market import Market
from pnc.server.turns import waiting
from pnc.server.weighing import market_bytes, weigh

P = ParamSpec("P")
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
        name = _name(market, key)
        known: tuple[T, int] | None = self._entry(market, name)
        if known:
            return known[0]
        # A class that asks for one thing at once has it worked out once.
        computing = self._computing.setdefault(name, threading.Lock())
        if not computing.acquire(blocking=False):
            with waiting():
                computing.acquire()
        try:
            if known := self._entry(market, name):
                return known[0]
            self.put(market, key, result := compute())
            return result
        finally:
            self._computing.pop(name, None)
            computing.release()

    def find(self, market: Market | None, key: Hashable) -> Any:
        """What is kept under this key, or None."""
        return (self._entry(market, _name(market, key)) or (None,))[0]

    def put(self, market: Market | None, key: Hashable, result: object) -> None:
        name, size = _name(market, key), _ENTRY_BYTES + weigh(result, market) + weigh(key, market)
        with self._lock:
            self._entries[name] = result, min(size, self._largest)
            self._count(market)

    def _entry(self, market: Market | None, name: Hashable) -> tuple[Any, int] | None:
        with self._lock:
            if entry := self._entries.get(name):
                self._count(market)
            return entry

    def _count(self, market: Market | None) -> None:
        """Results hold on to their market, so it is counted once, for as long as any of them."""
        if market is not None and not self._entries.get(market.fingerprint):
            self._entries[market.fingerprint] = None, min(market_bytes(market), self._largest)


def _name(market: Market | None, key: Hashable) -> Hashable:
    """A key may hold a whole scenario, so it is hashed once, before the lock is taken."""
    name = hashkey(market and market.fingerprint, key)
    hash(name)
    return name


def computed_once(function: Callable[P, T]) -> Callable[P, T]:
    """Like `functools.cache`, but those who call while it is at work wait for its result."""
    return cached({}, condition=threading.Condition())(function)
