"""What each posted price cost the seller, and what would have been better."""

import time
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate

from pnc.analysis.choices import SHORTEST_SEARCH
from pnc.analysis.estimates import check_seconds, left_after, searched
from pnc.analysis.mapping import SaleMap, sale_map
from pnc.model.amounts import AmountLike
from pnc.model.limits import MAP_MOVES
from pnc.model.market import Market
from pnc.model.sale import Run, Sale, buying_turns, remaining, simulate
from pnc.strategies.strategy import DEFAULT_SECONDS


@dataclass(frozen=True)
class Reach:
    """The best total for the whole sale that is still possible lies from `least` to `most`."""

    least: Fraction
    most: Fraction

    @property
    def proved(self) -> bool:
        return self.least == self.most


@dataclass(frozen=True)
class Verdict:
    price: Fraction
    sold: int  # people
    revenue: Fraction
    before: Reach
    after: Reach
    better: (
        Fraction | None
    )  # a price that keeps `before.least` within reach, if this one surely cost

    @property
    def cost(self) -> Fraction:
        """How far the price lowered the best total; unless `proved`, at least so far."""
        return max(self.before.least - self.after.most, Fraction(0))

    @property
    def cost_at_most(self) -> Fraction:
        return self.before.most - self.after.least if self.sold else Fraction(0)

    @property
    def proved(self) -> bool:
        return self.cost == self.cost_at_most


@dataclass(frozen=True)
class Review:
    revenue: Fraction
    optimum: Reach
    verdicts: tuple[Verdict, ...]  # one for each price
    within_reach: Reach  # if the sale goes on; above `revenue` if it stopped too soon


def review(
    market: Market,
    prices: str | Iterable[AmountLike],
    seconds: float = DEFAULT_SECONDS,
    most_moves: int = MAP_MOVES,
) -> Review:
    """Exact within the map's limit. Past it, `seconds` bounds the searches together."""
    return deque(reviewing(market, prices, seconds, most_moves), maxlen=1)[0]


def reviewing(
    market: Market,
    prices: str | Iterable[AmountLike],
    seconds: float = DEFAULT_SECONDS,
    most_moves: int = MAP_MOVES,
) -> Iterator[Review]:
    """Ever sharper reviews, each true by itself: just one, if the market has a map."""
    check_seconds(seconds)
    run = simulate(market, prices)
    if whole := sale_map(market, most_moves):
        yield mapped_review(whole, run.prices)
    else:
        yield from _searching(run, seconds)


def mapped_review(whole: SaleMap, prices: str | Iterable[AmountLike]) -> Review:
    run = simulate(whole.market, prices)
    path = whole.path(run.prices)
    rests = [Reach(whole.best(state), whole.best(state)) for state in path]
    return _review(run, rests, [whole.best_price(state) for state in path])


def _searching(run: Run, seconds: float) -> Iterator[Review]:
    """Searches from the last state back, so that the easy ones leave their time to the hard."""
    market, count = run.market, len(run.rounds)
    start = searched(market, 0)
    floors, ceilings = map(market.amounts, left_after(market, buying_turns(run), count))
    rests = [Reach(start.revenue, start.upper_bound), *map(Reach, floors, ceilings)]
    firsts = [next(iter(start.prices), None), *_greedy_prices(run)]
    yield _review(run, rests, firsts)
    deadline = time.monotonic() + seconds
    unsettled = [played for played, rest in enumerate(rests) if not rest.proved]
    while unsettled and (left := deadline - time.monotonic()) > 0:
        share = min(left, max(left / len(unsettled), SHORTEST_SEARCH))
        played = unsettled.pop()
        found = searched(remaining(market, run.prices[:played]), share)
        rests[played] = Reach(found.revenue, found.upper_bound)
        firsts[played] = next(iter(found.prices), None)
        yield _review(run, rests, firsts)


def _greedy_prices(run: Run) -> Iterator[Fraction]:
    """What greedy would post after each round."""
    sale = Sale(run.market)
    for price in run.prices:
        sale.post(price)
        yield run.market.amount(sale.highest() or 0)


def _review(run: Run, rests: list[Reach], firsts: list[Fraction | None]) -> Review:
    """From what can still be earned at the start and after each round, and with which price."""
    earned = list(accumulate((each.revenue for each in run.rounds), initial=Fraction(0)))
    # What is within reach only ever shrinks, so each state's bounds hold for others too.
    least = [so_far + rest.least for so_far, rest in zip(earned, rests, strict=True)]
    most = [so_far + rest.most for so_far, rest in zip(earned, rests, strict=True)]
    reaches = list(map(Reach, list(accumulate(least[::-1], max))[::-1], accumulate(most, min)))
    verdicts = []
    for each, before, after, first in zip(run.rounds, reaches, reaches[1:], firsts, strict=False):
        better = first if before.least > after.most else None
        verdicts.append(Verdict(each.price, each.sold, each.revenue, before, after, better))
    return Review(run.revenue, reaches[0], tuple(verdicts), reaches[-1])
