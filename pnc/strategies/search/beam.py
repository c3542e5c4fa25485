"""Beam search: a pass that follows only the best-scoring states, and proves nothing."""

import heapq
from collections.abc import Generator
from dataclasses import dataclass
from typing import Any
from weakref import WeakSet

import numpy as np

from pnc.model.market import Array, Market
from pnc.strategies.search.costs import number_bytes, number_effort
from pnc.strategies.search.incumbent import Incumbent, Trail

FEWEST_BANDS = 8


@dataclass(frozen=True, eq=False)
class Parent:
    values: Array  # 0 for those who have left
    trail: Trail


def beam_effort(market: Market) -> int:
    """Of expanding one state."""
    return 60_000 + (3 * len(market.ends) + 25 * len(market.names)) * number_effort(market)


def beam_search(
    incumbent: Incumbent, width: int, bands: int, memory: int
) -> Generator[int, None, None]:
    """Expand at most `bands` states, yielding the effort of each. It may be closed early.

    States are put in bands by the N + W that they leave, and each band keeps its best score. The
    bands are visited from the fullest down, and one is skipped if `width` earlier ones, with more
    left to sell, have scored higher.
    """
    market = incumbent.market
    dtype, compact = market.sizes.dtype, np.min_scalar_type(market.top_value)
    room = memory // (500 + len(market.names) * number_bytes(market, compact))
    stored: WeakSet[Parent] = WeakSet()
    options, effort = Options(market), beam_effort(market)
    grain = options.floor // max(bands, FEWEST_BANDS) + 1
    count = options.floor // grain + 1
    # Each band's state is its parent after one more price.
    scores, prices = np.full(count, -1, dtype), np.zeros(count, dtype)
    parents: Any = np.full(count, None)
    scores[-1], prices[-1] = options.floor, market.top_value + 1
    parents[-1] = Parent(market.start_values, None)
    leaders, best, best_trail = [0] * width, incumbent.revenue, None
    try:
        for band in reversed(range(count)):
            parent, parents[band] = parents[band], None
            if parent is None or (score := int(scores[band])) < leaders[0]:
                continue
            incumbent.spend(1)
            heapq.heapreplace(leaders, score)
            price = int(prices[band])
            values, trail = options.after(parent.values.astype(dtype), price), (price, parent.trail)
            posted, gains, floor, weight = options.of(values)
            earns = gains + score
            if (top := int(earns.max(initial=0))) > best:
                best, best_trail = top, (int(posted[earns.argmax()]), trail)
            if band and len(stored) <= room:
                to = np.minimum((floor // grain).astype(np.intp), band - 1)
                better = ((earns + weight > best) & (earns > scores[to])).nonzero()[0]
                np.maximum.at(scores, to[better], earns[better])
                won = better[earns[better] == scores[to[better]]]
                stored.add(parent := Parent(values.astype(compact), trail))
                prices[to[won]], parents[to[won]] = posted[won], parent
            yield effort
    finally:
        incumbent.offer_trail(best_trail)


class Options:
    """Weighs all the prices of a state in one pass over the links."""

    def __init__(self, market: Market) -> None:
        self.market = market
        self.a, self.b = np.ascontiguousarray(market.ends.T)
        self.weights = market.link_counts * market.weights
        self.own = market.sizes * market.intrinsic
        self.floor = int(self.own.sum() + self.weights.sum())

    def after(self, values: Array, price: int) -> Array:
        """The values once `price` has been posted. The given array is overwritten."""
        links, buyers = self.market.adjacency, np.flatnonzero(values >= price)
        ends = links.starts[buyers + 1]
        lengths = ends - links.starts[buyers]
        entries = np.repeat(ends - lengths.cumsum(), lengths)
        entries += np.arange(len(entries))
        values[buyers] = 0
        np.subtract.at(values, links.other[entries], links.gives[entries])
        return np.asarray(np.maximum(values, 0))

    def of(self, values: Array) -> tuple[Array, Array, Array, Array]:
        """Each price worth posting, what it adds to the score, and the N + W and W it leaves."""
        waiting = values.nonzero()[0]
        order = waiting[values[waiting].argsort()]
        rising, count = values[order], len(order)
        place = np.full(len(values), count)
        place[order] = np.arange(count)
        # Entry i of each row is a total over the i lowest, who stay if the price is rising[i].
        people, own, weight = totals = np.zeros((3, count + 2), dtype=self.weights.dtype)
        people[1:-1], own[1:-1] = self.market.sizes[order], self.own[order]
        np.add.at(weight[1:], np.maximum(place.take(self.a), place.take(self.b)), self.weights)
        totals.cumsum(axis=1, out=totals)
        own += weight
        first = np.ones(count, dtype=bool)
        first[1:] = rising[1:] != rising[:-1]
        cuts = first.nonzero()[0]
        prices, floor = rising[cuts], own[cuts]
        gains = prices * (people[count] - people[cuts]) - (own[count] - floor)
        return prices, gains, floor, weight[cuts]
