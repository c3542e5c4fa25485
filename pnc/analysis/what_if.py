"""The three revenues as one amount varies, or with each link or consumer gone.

Revenue jumps at ties, so nothing may be read between two points. `seconds` is for each search.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction

from pnc.analysis.changes import values_to_try, weights_to_try, with_value, with_weight, without
from pnc.model.amounts import AmountLike, to_amounts, to_value, to_weight
from pnc.model.market import Market
from pnc.strategies import solve

POINT_SECONDS = 2.0

Amounts = str | Iterable[AmountLike] | None  # None: whatever seems worth trying


@dataclass(frozen=True)
class Revenues:
    greedy: Fraction
    single: Fraction
    optimal: Fraction  # unless `proved`, only the most that was found
    upper_bound: Fraction
    prices: tuple[Fraction, ...]  # that earn `optimal`

    @property
    def proved(self) -> bool:
        return self.optimal == self.upper_bound

    def gain_over(self, other: "Revenues") -> tuple[Fraction, Fraction]:
        """The least and the most by which this optimum can exceed the other."""
        return self.optimal - other.upper_bound, self.upper_bound - other.optimal


@dataclass(frozen=True)
class Point:
    amount: Fraction
    revenues: Revenues


@dataclass(frozen=True)
class Removal:
    without: tuple[str, ...]  # a link's two ends, or one consumer
    revenues: Revenues


def revenues(market: Market, seconds: float = POINT_SECONDS) -> Revenues:
    best = solve(market, "optimal", seconds)
    greedy, single = (solve(market, name).revenue for name in ("greedy", "single"))
    return Revenues(greedy, single, best.revenue, best.upper_bound, best.prices)


def varying_weight(
    market: Market, a: str, b: str, amounts: Amounts = None, seconds: float = POINT_SECONDS
) -> Iterator[Point]:
    """The two need not be linked yet."""
    tried = (
        weights_to_try(market, a, b)
        if amounts is None
        else to_amounts(amounts, "Weight", to_weight)
    )
    for amount in tried:
        yield Point(amount, revenues(with_weight(market, a, b, amount), seconds))


def varying_value(
    market: Market, name: str, amounts: Amounts = None, seconds: float = POINT_SECONDS
) -> Iterator[Point]:
    tried = (
        values_to_try(market, name) if amounts is None else to_amounts(amounts, "Value", to_value)
    )
    for amount in tried:
        yield Point(amount, revenues(with_value(market, name, amount), seconds))


def removing_links(market: Market, seconds: float = POINT_SECONDS) -> Iterator[Removal]:
    """One for each row of `market.ends`, in order."""
    for a, b, _ in market.named_links():
        yield Removal((a, b), revenues(with_weight(market, a, b, 0), seconds))


def removing_consumers(market: Market, seconds: float = POINT_SECONDS) -> Iterator[Removal]:
    """One for each of `market.names`, in order."""
    for name in market.names:
        yield Removal((name,), revenues(without(market, name), seconds))
