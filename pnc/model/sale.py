"""The buying rule: who buys at each price, and the run that a list of prices makes."""

import copy
import heapq
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import numpy as np

from pnc.model.amounts import AmountLike, brief_amount, brief_prices, to_prices
from pnc.model.market import Array, Market, check_market
from pnc.model.showing import Tabular


@dataclass(frozen=True, slots=True)
class Round:
    """One posted price, and who bought at it.

    Attributes
    ----------
    price : Fraction
    buyers : tuple of str
        The names of the consumers or groups.
    sold : int
        How many people bought.
    revenue : Fraction
        `price` times `sold`.

    Examples
    --------
    >>> market = pnc.Market.from_links([("Ann", "Bob"), ("Bob", "Cy")])
    >>> first = pnc.simulate(market, [2]).rounds[0]
    >>> print(first.price, first.buyers, first.sold, first.revenue)
    2 ('Bob',) 1 2
    """

    price: Fraction
    buyers: tuple[str, ...]
    sold: int
    indices: tuple[int, ...]  # the buyers' places in the market

    @property
    def revenue(self) -> Fraction:
        return self.price * self.sold

    @property
    def is_free(self) -> bool:
        """Whether the rest get the product free: at price 0, everybody who is left takes it."""
        return self.sold > 0 and not self.price

    def __repr__(self) -> str:
        price, revenue = brief_amount(self.price), brief_amount(self.revenue)
        return f"<Round: price {price}, {self.sold:,} sold, revenue {revenue}>"


@dataclass(frozen=True)
class Run(Tabular):
    """What happens in a market under a price sequence.

    Attributes
    ----------
    market : Market
    rounds : tuple of Round
        One for each price, even if nobody buys.
    prices : tuple of Fraction
    revenue : Fraction
        Of all the rounds.

    Examples
    --------
    >>> market = pnc.Market.from_links([("Ann", "Bob"), ("Bob", "Cy")])
    >>> run = pnc.simulate(market, [5, 1])
    >>> print([each.sold for each in run.rounds], run.revenue)
    [0, 3] 3
    """

    market: Market
    rounds: tuple[Round, ...]

    @property
    def prices(self) -> tuple[Fraction, ...]:
        return tuple(each.price for each in self.rounds)

    @cached_property
    def revenue(self) -> Fraction:
        return sum((each.revenue for each in self.rounds), Fraction(0))

    def __repr__(self) -> str:
        return f"<Run: revenue {brief_amount(self.revenue)}, prices {brief_prices(self.prices)}>"


class Sale:
    """A market while it is being sold. A whole sale takes O((n + m) log n) time."""

    def __init__(self, market: Market) -> None:
        check_market(market)
        self.market = market
        # In units. An owner's goes on falling: it is what the product is now worth to them.
        self.values: Array = market.start_values.copy()
        self.waiting: Array = np.ones(len(market.names), dtype=bool)
        # One integer per waiting group, highest value first. Values only fall, so a stale entry
        # is too near the top, and is corrected when it gets there.
        self._count = count = len(market.names)
        self._heap = [group - value * count for group, value in enumerate(self.values.tolist())]
        heapq.heapify(self._heap)

    def copy(self) -> "Sale":
        """One that can go on with other prices."""
        other = copy.copy(self)
        other.values, other.waiting = self.values.copy(), self.waiting.copy()
        other._heap = self._heap.copy()
        return other

    def highest(self) -> int | None:
        """The highest value among those still waiting, in units."""
        heap, count, value_of = self._heap, self._count, self.values.item
        while heap:
            group = heap[0] % count
            value: int = value_of(group)
            entry = group - value * count
            if entry == heap[0]:
                return value
            heapq.heapreplace(heap, entry)
        return None

    def post(self, price: Fraction) -> Round:
        """Everyone waiting whose value is at least `price` buys, all at once."""
        market = self.market
        least = -(-price.numerator * market.scale // price.denominator)  # rounded up
        buyers = []
        while (value := self.highest()) is not None and value >= least:
            buyers.append(heapq.heappop(self._heap) % self._count)
        return self._sold(price, buyers)

    def sell(self, price: Fraction, buyers: Iterable[int]) -> Round:
        """These groups, who must be waiting, buy all at once, whatever their values."""
        chosen = set(buyers)
        self._heap = sorted(each for each in self._heap if each % self._count not in chosen)
        return self._sold(price, list(chosen))

    def _sold(self, price: Fraction, buyers: list[int]) -> Round:
        market = self.market
        buyers.sort()
        self.waiting[buyers] = False
        entries = self.entries(buyers)
        links = market.adjacency
        np.subtract.at(self.values, links.other[entries], links.gives[entries])
        names = tuple(market.names[group] for group in buyers)
        return Round(price, names, sum(map(market.sizes.item, buyers)), tuple(buyers))

    def entries(self, groups: list[int]) -> Array | slice:
        """Where the groups' links are in `market.adjacency`."""
        starts = self.market.adjacency.starts
        if len(groups) == 1:
            return slice(starts[groups[0]], starts[groups[0] + 1])
        chosen = np.array(groups, dtype=np.intp)
        lengths = starts[chosen + 1] - starts[chosen]
        shifts = starts[chosen + 1] - np.cumsum(lengths)
        entries: Array = np.repeat(shifts, lengths) + np.arange(lengths.sum())
        return entries


def simulate(market: Market, prices: str | Iterable[AmountLike]) -> Run:
    """Post the prices in turn. Everyone waiting whose value is at least the price buys at once.

    Parameters
    ----------
    market : Market
    prices : iterable of amounts, or str
        Such as `[3, "1/2"]` or `"3, 1/2"`.

    Returns
    -------
    Run

    Examples
    --------
    Once Bob owns the product, it is worth nothing to his two friends.

    >>> market = pnc.Market.from_links([("Ann", "Bob"), ("Bob", "Cy")])
    >>> [each.buyers for each in pnc.simulate(market, [2, 1]).rounds]
    [('Bob',), ()]
    """
    sale = Sale(market)
    return Run(market, tuple(sale.post(price) for price in to_prices(prices)))


def buying_turns(run: Run) -> Array:
    """The round in which each group buys, from 0; the number of rounds if it never does."""
    turns = [len(run.rounds)] * len(run.market.names)
    for turn, each in enumerate(run.rounds):
        for group in each.indices:
            turns[group] = turn
    return np.array(turns, dtype=np.intp)


def last_values(run: Run) -> Array:
    """In units, each group's value on buying, or at the end if it never does. O(n + m)."""
    links, turns, values = run.market.adjacency, buying_turns(run), run.market.start_values.copy()
    np.subtract.at(values, links.owner, links.gets * (turns[links.other] < turns[links.owner]))
    return values


def irredundant(market: Market, prices: str | Iterable[AmountLike]) -> tuple[Fraction, ...]:
    """The prices without the rounds in which nobody buys. They earn the same.

    Parameters
    ----------
    market : Market
    prices : iterable of amounts, or str
        Such as `[3, "1/2"]` or `"3, 1/2"`.

    Returns
    -------
    tuple of Fraction

    Examples
    --------
    >>> market = pnc.Market.from_links([("Ann", "Bob"), ("Bob", "Cy")])
    >>> print(*pnc.irredundant(market, [5, 1.5, 1]))
    3/2
    """
    return tuple(each.price for each in simulate(market, prices).rounds if each.sold)


def normal(market: Market, prices: str | Iterable[AmountLike]) -> tuple[Fraction, ...]:
    """The irredundant prices, each raised to the lowest value among its buyers.

    The same people buy together, and pay no less (Observation 3.5).

    Parameters
    ----------
    market : Market
    prices : iterable of amounts, or str
        Such as `[3, "1/2"]` or `"3, 1/2"`.

    Returns
    -------
    tuple of Fraction

    Examples
    --------
    >>> market = pnc.Market.from_links([("Ann", "Bob"), ("Bob", "Cy")])
    >>> print(*pnc.normal(market, [5, 1.5, 1]))
    2
    """
    return normal_run(simulate(market, prices)).prices


def normal_run(run: Run) -> Run:
    """The run of its `normal` prices. The buyers stay the same, so it needs no second sale."""
    market, value_of = run.market, last_values(run).item
    rounds = (
        Round(market.amount(min(map(value_of, each.indices))), each.buyers, each.sold, each.indices)
        for each in run.rounds
        if each.sold
    )
    return Run(market, tuple(rounds))


def remaining(market: Market, prices: str | Iterable[AmountLike]) -> Market:
    """The market among those still waiting after the prices.

    Parameters
    ----------
    market : Market
    prices : iterable of amounts, or str
        Such as `[3, "1/2"]` or `"3, 1/2"`.

    Returns
    -------
    Market
        Its `values` are what they would pay now. It is empty once everyone has bought.

    Examples
    --------
    >>> market = pnc.Market.from_links([("Ann", "Bob"), ("Bob", "Cy")], {"Cy": 0.5})
    >>> pnc.remaining(market, [2]).values
    {'Cy': Fraction(1, 2), 'Ann': Fraction(0, 1)}
    """
    sale = Sale(market)
    for price in to_prices(prices):
        sale.post(price)
    return market.keeping(sale.waiting)
