"""The groups in order of starting value, and the most that each can add to N + W."""

from collections.abc import Callable

import numpy as np

from pnc.model.bounds import greedy_floor
from pnc.model.market import Array, Market
from pnc.strategies.search.costs import number_bytes


def footprint(market: Market) -> int:
    """The bytes that a ranking and its windows can take, whatever the number of states."""
    return len(market.adjacency.other) * (80 + 6 * number_bytes(market, market.sizes.dtype))


class Ranking:
    """The groups by falling starting value. Only a prefix of them can buy at a given price."""

    def __init__(self, market: Market, check: Callable[[], None]) -> None:
        self.market, self.check = market, check
        self.groups = np.argsort(-market.start_values, kind="stable")
        self.values: Array = market.start_values[self.groups]
        self.sizes: Array = market.sizes[self.groups]
        self.top = int(self.values[0])
        self._distinct = self.values[np.append(True, np.diff(self.values) != 0)][::-1]
        check()

        links, rank = market.adjacency, np.argsort(self.groups)
        owner, other = rank[links.owner], rank[links.other]
        order = np.argsort(owner * len(rank) + other)
        check()
        # Links as in Adjacency, but between ranks, and each row's highest neighbour first.
        owner, self.other, self.gets = owner[order], other[order], links.gets[order]
        self.starts = np.concatenate([[0], np.cumsum(np.diff(links.starts)[self.groups])])
        check()
        self._owner = owner
        self._price = self.values[np.maximum(owner, self.other)]
        check()
        self._unpaid = self.values[owner] - self._running(self.gets)
        check()
        credit = self.gets * (owner <= self.other)
        credit[owner == self.other] -= credit[owner == self.other] // 2
        check()
        self._credit = self._running(credit)
        self.credits = np.zeros_like(self.values)
        np.add.at(self.credits, owner, credit)
        check()

    def reaching(self, price: int) -> int:
        """How many groups start at `price` or above."""
        return len(self.values) - int(np.searchsorted(self.values[::-1], price))

    def values_up_to(self, price: int) -> int:
        """How many different starting values are at most `price`."""
        return int(np.searchsorted(self._distinct, price, side="right"))

    def bonuses(self, limit: int) -> Array:
        """By rank, the most that a member adds to N + W by buying at `limit` or below.

        A link is paid for twice when both ends buy together, and that is credited to the end
        that ranks first. At price p, a buyer can be credited only for neighbours who start at p
        or above, and has first to pay for those who start below p.
        """
        room = np.minimum(self._price, limit) - self._unpaid
        self.check()
        bonuses = np.zeros_like(self.values)
        np.maximum.at(bonuses, self._owner, np.minimum(self._credit, room))
        return bonuses

    def ceiling(self) -> int:
        """A revenue that no prices can pass."""
        floor = int(greedy_floor(self.market) * self.market.scale)
        return floor + int((self.bonuses(self.top) * self.sizes).sum())

    def _running(self, amounts: Array) -> Array:
        """Running totals that begin again with each row."""
        totals = np.concatenate([np.zeros(1, amounts.dtype), np.cumsum(amounts)])
        self.check()
        return np.asarray(totals[1:] - totals[self.starts[self._owner]])
