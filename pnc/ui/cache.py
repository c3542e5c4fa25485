"""Results kept for all visitors together, within the memory limit.

They are filed under the market's fingerprint, so only someone who has a network can reach its
results.
"""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, TypeVar

from pnc.model.limits import limits
from pnc.model.market import Market

T = TypeVar("T")
RESULTS_PER_MARKET = 48


@dataclass
class _Shelf:
    market_bytes: int
    results: OrderedDict[Hashable, tuple[Any, int]] = field(default_factory=OrderedDict)
    held: int = 0


_shelves: OrderedDict[str, _Shelf] = OrderedDict()  # least recently used first
_lock = threading.Lock()


def bytes_held(market: Market) -> int:
    """Roughly what a market takes with its adjacency and positions."""
    amount = 8 if market.weights.dtype != object else 40 + market.top_value.bit_length() // 7
    return 3000 + (200 + 3 * amount) * len(market.names) + (50 + 6 * amount) * len(market.ends)


def cached(market: Market, key: Hashable, compute: Callable[[], T]) -> T:
    """`compute()`, which must depend on the market and `key` alone."""
    with _lock:
        shelf = _shelves.get(market.fingerprint)
        if shelf and key in shelf.results:
            _shelves.move_to_end(market.fingerprint)
            shelf.results.move_to_end(key)
            known: T = shelf.results[key][0]
            return known
    result = compute()
    size = len(result) if isinstance(result, str | bytes) else 1000 + 150 * len(market.names)
    with _lock:
        _store(market, key, result, size)
    return result


def _store(market: Market, key: Hashable, result: object, size: int) -> None:
    shelf = _shelves.setdefault(market.fingerprint, _Shelf(bytes_held(market)))
    _shelves.move_to_end(market.fingerprint)
    shelf.results[key] = (result, size)
    if len(shelf.results) > RESULTS_PER_MARKET:
        shelf.results.popitem(last=False)
    shelf.held = shelf.market_bytes + sum(size for _, size in shelf.results.values())
    excess = sum(each.held for each in _shelves.values()) - limits().cache_mb * 10**6
    while len(_shelves) > 1 and excess > 0:
        excess -= _shelves.popitem(last=False)[1].held
