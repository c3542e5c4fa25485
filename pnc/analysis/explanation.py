"""Why the optimum is what it is: the next prices, the optimal sequences, and how many it takes."""

import time
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice

from pnc.analysis.choices import Choice, Outlook, choosing, mapped_outlook, narrowing
from pnc.analysis.estimates import Best, better_of, check_seconds, searched
from pnc.analysis.few_prices import Limited, ending_in, mapped_by_count, searched_by_count
from pnc.analysis.mapping import SaleMap, sale_map
from pnc.analysis.profit import profit_map, to_cost
from pnc.model.amounts import AmountLike, to_prices
from pnc.model.market import Market, check_market
from pnc.model.sale import normal, simulate
from pnc.strategies.strategy import DEFAULT_SECONDS

LISTED = 100  # optimal sequences


@dataclass(frozen=True)
class Explanation:
    """What `explain` gives. Only `next_prices` depends on the prices already posted.

    Attributes
    ----------
    optimum : Fraction
        Unless `proved`, only the most that was found.
    upper_bound : Fraction
    proved : bool
    next_prices : tuple
        The sensible prices, highest first. Each has `price`, `sold` and `revenue`, and for the
        whole sale `best_total`, `upper_bound` and `proved`.
    optimal_count : int or None
        How many sequences of sensible prices earn the optimum. None past the map's limit.
    optimal_sequences : tuple of tuple of Fraction
        Up to 100 of them, and none unless `proved`.
    by_count : tuple
        The best with at most 1, 2, … prices. Each has `count`, `prices`, `revenue`, `upper_bound`
        and `proved`. Past the map's limit, counts before the last may be missing.

    Examples
    --------
    >>> from pnc.networks import example
    >>> found = pnc.explain(example("karate").market)
    >>> print(found.optimal_count, "sequences earn", found.optimum)
    2 sequences earn 259
    >>> print(*(each.revenue for each in found.by_count))
    208 217 243 250 253 259
    """

    best: Best
    outlook: Outlook
    by_count: tuple[Limited, ...]
    optimal_count: int | None
    optimal_sequences: tuple[tuple[Fraction, ...], ...]

    @property
    def optimum(self) -> Fraction:
        return self.best.revenue

    @property
    def upper_bound(self) -> Fraction:
        return self.best.upper_bound

    @property
    def proved(self) -> bool:
        return self.best.proved

    @property
    def next_prices(self) -> tuple[Choice, ...]:
        return self.outlook.choices


def explain(
    market: Market,
    after: str | Iterable[AmountLike] = (),
    seconds: float = DEFAULT_SECONDS,
    *,
    cost: AmountLike = 0,
    stock: int | None = None,
) -> Explanation:
    """Say what each next price leads to, and how many prices the optimum takes.

    Parameters
    ----------
    market : Market
    after : str or iterable of amounts
        Prices already posted.
    seconds : float
        Bounds the searches that stand in for the sale map past its limit, which docs/library.md
        states. Within the limit every figure is exact.
    cost : amount
        What each unit costs the seller. The paper has no costs.
    stock : int, optional
        How many units there are. With a cost or a stock, totals are profits, and the sale map
        must fit.

    Returns
    -------
    Explanation

    Examples
    --------
    >>> from pnc.networks import example
    >>> market = example("clique-and-triangle").market
    >>> for choice in pnc.explain(market, after=[5]).next_prices:
    ...     print(choice.price, "→", choice.best_total)
    2 → 13
    1 → 10
    """
    check_market(market)
    if to_cost(cost) or stock is not None:
        return mapped_explanation(profit_map(market, cost, stock), after)
    return deque(explaining(market, after, seconds), maxlen=1)[0]


def explaining(
    market: Market, after: str | Iterable[AmountLike] = (), seconds: float = DEFAULT_SECONDS
) -> Iterator[Explanation]:
    """Ever sharper explanations, each true by itself: just one, if the market has a map."""
    check_seconds(seconds)
    posted = to_prices(after)
    if whole := sale_map(market):
        yield mapped_explanation(whole, posted)
    else:
        yield from _searching(market, posted, seconds)


def mapped_explanation(whole: SaleMap, after: str | Iterable[AmountLike] = ()) -> Explanation:
    sequences = tuple(islice(whole.optimal_sequences(), LISTED))
    return Explanation(
        Best(sequences[0], whole.best(), whole.best()),
        mapped_outlook(whole, to_prices(after)),
        tuple(mapped_by_count(whole)),
        whole.optimal_count(),
        sequences,
    )


def _searching(
    market: Market, after: tuple[Fraction, ...], seconds: float
) -> Iterator[Explanation]:
    def outlooks(best: Best, deadline: float) -> Iterator[Outlook]:
        if after:
            return choosing(market, after, max(deadline - time.monotonic(), 0))
        return narrowing(market, best, deadline)

    best = searched(market, 0)
    counts = list(searched_by_count(market, best, 0))
    outlook = next(outlooks(best, 0))
    yield (known := _pooled(market, best, outlook, counts))

    deadline = time.monotonic() + seconds
    best = better_of(searched(market, seconds / 2), known.best)
    now = time.monotonic()
    counts = list(searched_by_count(market, best, now + (deadline - now) / 2))
    best = _pooled(market, best, outlook, counts).best
    for outlook in outlooks(best, deadline):
        yield _pooled(market, best, outlook, counts)


def _pooled(market: Market, best: Best, outlook: Outlook, counts: list[Limited]) -> Explanation:
    """What the separate searches know together."""
    bound = best.upper_bound if outlook.after else min(best.upper_bound, outlook.best.upper_bound)
    richest = max(best, outlook.best, *counts, key=lambda each: each.revenue)
    if richest is outlook.best and outlook.after:
        # Posted prices may be wasteful, and sequences are told as moves.
        tidy = simulate(market, [price for price in normal(market, richest.prices) if price])
        richest = Best(tidy.prices, tidy.revenue, bound)
    best = Best(richest.prices, richest.revenue, bound)
    by_count = ending_in(best, counts)
    return Explanation(best, outlook, by_count, None, (best.prices,) if best.proved else ())
