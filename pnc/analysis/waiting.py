"""Who would gain by waiting, if the prices were announced beforehand. Not in the paper."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from pnc.model.amounts import AmountLike, to_prices
from pnc.model.errors import PncError, quoted
from pnc.model.limits import PATIENCE_WORK
from pnc.model.market import Market
from pnc.model.sale import Run, Sale, buying_turns, simulate

_TOO_LARGE = (
    "This sale is too large to try waiting for each buyer. Use fewer prices or a smaller network."
)
_UNKNOWN = (
    "What one of {} gains by waiting depends on who is linked to whom, which a network of groups "
    "does not record."
)


class Wait(NamedTuple):
    """One person's best wait. In a group, it is that of any one member."""

    name: str
    place: int  # in `market.names`
    paid: Fraction  # without waiting
    surplus: Fraction  # without waiting
    round: int  # the best to buy in, counted from 1; the earliest of equals
    price: Fraction  # in that round
    value: Fraction  # in that round

    @property
    def gain(self) -> Fraction:
        return self.value - self.price - self.surplus

    @property
    def compared(self) -> tuple[Fraction, Fraction, Fraction, Fraction]:
        """What is paid and kept without waiting, and then with it."""
        return self.paid, self.surplus, self.price, self.value - self.price


@dataclass(frozen=True)
class Patience:
    gains: dict[str, Fraction]  # for everyone, if they alone wait
    waits: tuple[Wait, ...]  # of those who gain, largest gain first
    lowest_price: Fraction
    if_all_wait: Fraction  # the revenue, when all wait for that price


def patience(market: Market, prices: str | Iterable[AmountLike]) -> Patience:
    """Say who would gain by waiting, if the prices were announced beforehand.

    One person alone buys in their best round, while the rest stay impatient and react.

    Parameters
    ----------
    market : Market
    prices : iterable of amounts, or str

    Returns
    -------
    Patience
        `gains` maps every name to an amount. `waits` has those who gain, most first, each with
        `name`, `paid`, `gain`, and the `round`, `price` and `value` that they would wait for.
        `if_all_wait` is the revenue when everybody waits for the `lowest_price`.

    Examples
    --------
    >>> market = pnc.networks.example("clique-and-triangle").market
    >>> found = pnc.patience(market, [5, 2, 1])
    >>> print(found.gains["A"], found.gains["B"], found.if_all_wait)
    3 0 6
    """
    if not (posted := to_prices(prices)):
        raise PncError("There are no prices to wait for. Give at least one, such as 3, 1.")
    sale = _KnownSale(market, posted)
    best = (sale.best_wait(place) for each in sale.run.rounds for place in each.indices)
    waits = sorted(filter(None, best), key=lambda each: each.gain, reverse=True)
    gains = dict.fromkeys(market.names, Fraction(0)) | {each.name: each.gain for each in waits}
    return Patience(gains, tuple(waits), min(posted), simulate(market, [min(posted)]).revenue)


class _KnownSale:
    """The impatient sale. One person's waiting is followed only as far as it changes that sale."""

    def __init__(self, market: Market, prices: tuple[Fraction, ...]) -> None:
        sale, rounds = Sale(market), []
        self.market, self.prices, self.work = market, prices, 0
        self._count(len(prices) * len(market.names))
        self.values = []  # before each round, in units; an owner's too
        for price in prices:
            self.values.append(sale.values.copy())
            rounds.append(sale.post(price))
        self.run = Run(market, tuple(rounds))
        self.turns = buying_turns(self.run).tolist()
        self.least = [math.ceil(price * market.scale) for price in prices]
        links = market.adjacency
        entries = list(zip(links.other.tolist(), links.gives.tolist(), strict=True))
        self.neighbours = [entries[start:end] for start, end in pairwise(links.starts.tolist())]

    def best_wait(self, place: int) -> Wait | None:
        """None unless it gains. Buying earlier never does, as the price is then above the value."""
        turn, amount = self.turns[place], self.market.amount
        paid = self.prices[turn]
        if turn == len(self.prices) - 1:
            return None
        surplus = amount(self.values[turn][place]) - paid
        waits = (
            Wait(self.market.names[place], place, paid, surplus, later + 1, price, amount(value))
            for later, value in enumerate(self._later_values(place), turn + 1)
            if (price := self.prices[later]) < paid
        )
        best = max(waits, key=lambda each: each.gain, default=None)
        return best if best and best.gain > 0 else None

    def _later_values(self, place: int) -> Iterator[int]:
        """One member's value in each round after their own, if they have not bought."""
        to_all, to_some = self._links_of_one(place)
        extra = defaultdict(int, to_all)  # how far each value is above that in the known sale
        astray: set[int] = set()  # who waits here but has bought in the known sale, or the reverse
        for turn in range(self.turns[place] + 1, len(self.prices)):
            value_of, least = self.values[turn].item, self.least[turn]
            yield value_of(place) + extra.get(place, 0)
            changes = []
            for group in extra.keys() | astray | to_some.keys():
                waits = (self.turns[group] >= turn) != (group in astray)
                short = least - value_of(group) - extra.get(group, 0)
                if waits and 0 < short <= to_some.get(group, 0):  # only a part of the group buys
                    raise PncError(_UNKNOWN.format(quoted(self.market.names[place])))
                if (buys := waits and short <= 0) != (self.turns[group] == turn):
                    changes.append((group, -1 if buys else 1))
            for group, sign in changes:
                astray ^= {group}
                self._count(len(self.neighbours[group]))
                for other, gives in self.neighbours[group]:
                    extra[other] += sign * gives
            self._count(1 + len(extra) + len(astray))

    def _links_of_one(self, place: int) -> tuple[dict[int, int], dict[int, int]]:
        """One member's links, by group: where they know all its members, and where only some."""
        if self.market.sizes[place] == 1:
            return dict(self.neighbours[place]), {}
        market = self.market
        to_all: dict[int, int] = {}
        to_some: dict[int, int] = {}
        for row in np.flatnonzero((market.ends == place).sum(axis=1) == 1):
            a, b = market.ends[row].tolist()
            links = to_all if market.reach[row] == market.sizes[b] else to_some
            links[b if a == place else a] = int(market.weights[row])
        return to_all, to_some

    def _count(self, work: int) -> None:
        self.work += work
        if self.work > PATIENCE_WORK:
            raise PncError(_TOO_LARGE)
