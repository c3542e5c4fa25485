"""How much memory a value holds, for the cache's budget."""

import sys
from collections.abc import Mapping
from fractions import Fraction
from itertools import islice

import numpy as np

from pnc.model.market import Market

SAMPLED = 12  # items of a long collection, which stand for the rest
_FLAT = (str, bytes, int, float, type)


def market_bytes(market: Market) -> int:
    """With its adjacency and a set of positions, which it soon has."""
    amount = 8 if market.weights.dtype != object else 40 + market.top_value.bit_length() // 7
    people = 200 + 4 * amount + weigh(market.names) // max(1, len(market.names))
    return 3000 + people * len(market.names) + (60 + 6 * amount) * len(market.ends)


def weigh(value: object, apart_from: Market | None = None, depth: int = 8) -> int:
    """An estimate from samples. `apart_from` is a market that has been counted already."""

    def inner(item: object) -> int:
        return weigh(item, apart_from, depth - 1)

    if value is None or (isinstance(value, int) and -6 < value < 257):
        return 0  # Python has one of each
    size = sys.getsizeof(value)
    if isinstance(value, _FLAT) or not depth:
        return size
    if isinstance(value, Market):
        return 0 if value is apart_from else market_bytes(value)
    if isinstance(value, Fraction):
        return size + inner(value.numerator) + inner(value.denominator)
    if isinstance(value, np.ndarray):
        return value.nbytes + 100 + (inner(value.ravel().tolist()) if value.dtype == object else 0)
    if isinstance(value, Mapping):
        return size + inner(list(value)) + inner(list(value.values()))
    if isinstance(value, list | tuple | set | frozenset):
        sample = list(islice(value, 0, None, len(value) // SAMPLED + 1))
        return size + sum(map(inner, sample)) * len(value) // max(1, len(sample))
    fields = getattr(value, "__dict__", None) or {
        name: getattr(value, name, None) for name in getattr(value, "__slots__", ())
    }
    return size + sum(map(inner, list(fields.values())))
