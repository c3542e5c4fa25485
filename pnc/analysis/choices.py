"""The best total after each next price."""

import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from pnc.analysis.estimates import Best, better_of, check_seconds, menu, searched
from pnc.analysis.mapping import SaleMap, sale_map
from pnc.model.amounts import AmountLike, to_prices
from pnc.model.market import Market
from pnc.model.sale import remaining, simulate
from pnc.strategies.strategy import DEFAULT_SECONDS

SHORTEST_SEARCH = 0.05  # seconds; with many prices, the promising ones get at least this


@dataclass(frozen=True)
class Choice:
    """A sensible next price. Totals are for the whole sale."""

    price: Fraction
    marginal: tuple[str, ...]  # whose value it is; those of every higher choice buy too
    sold: int  # people
    revenue: Fraction  # of this round
    best_total: Fraction  # can be earned; the most only if `proved`
    upper_bound: Fraction

    @property
    def proved(self) -> bool:
        return self.best_total == self.upper_bound


@dataclass(frozen=True)
class Outlook:
    """The seller's position after some prices. Totals are for the whole sale."""

    after: tuple[Fraction, ...]
    earned: Fraction
    choices: tuple[Choice, ...]  # highest price first
    best: Best  # its prices begin with `after`


def choosing(
    market: Market, after: str | Iterable[AmountLike] = (), seconds: float = DEFAULT_SECONDS
) -> Iterator[Outlook]:
    """Ever sharper outlooks: just one, if those still waiting have a map."""
    check_seconds(seconds)
    posted = to_prices(after)
    earned, rest = simulate(market, posted).revenue, remaining(market, posted)
    whole = sale_map(rest)
    for outlook in [mapped_outlook(whole)] if whole else searched_outlooks(rest, seconds):
        yield _following(outlook, posted, earned)


def mapped_outlook(whole: SaleMap, after: tuple[Fraction, ...] = ()) -> Outlook:
    market, state = whole.market, whole.path(after)[-1]
    choices, taken = [], 0
    for each in whole.branches(state):
        marginal = tuple(market.names[group] for group in each.buyers[taken:])
        choices.append(Choice(each.price, marginal, each.sold, each.revenue, each.best, each.best))
        taken = len(each.buyers)
    best = Best(next(whole.optimal_sequences(state)), whole.best(state), whole.best(state))
    outlook = Outlook((), Fraction(0), tuple(choices), best)
    return _following(outlook, after, whole.earned(after))


def narrowing(market: Market, best: Best, deadline: float) -> Iterator[Outlook]:
    """Outlooks from the start, as a search follows each price in turn, the likeliest first."""
    choices = _bounded(market, best)
    places = sorted(range(len(choices)), key=lambda place: choices[place].best_total)
    if places and choices[places[-1]].best_total > best.revenue:
        # A bound alone beats the best prices known, so find the prices behind it.
        choices[places[-1]], best = _followed(market, choices[places[-1]], best, 0)
    yield Outlook((), Fraction(0), tuple(choices), best)
    places = [place for place in places if not choices[place].proved]
    while places and (left := deadline - time.monotonic()) > 0:
        share = min(left, max(left / len(places), SHORTEST_SEARCH))
        place = places.pop()
        choices[place], best = _followed(market, choices[place], best, share)
        best = replace(best, upper_bound=max(each.upper_bound for each in choices))
        yield Outlook((), Fraction(0), tuple(choices), best)


def _followed(market: Market, choice: Choice, best: Best, seconds: float) -> tuple[Choice, Best]:
    """The choice and the best known, after a search among those whom the price leaves."""
    rest = searched(remaining(market, [choice.price]), seconds)
    total = choice.revenue + rest.revenue
    if total > best.revenue:
        best = replace(best, prices=(choice.price, *rest.prices), revenue=total)
    bound = min(choice.upper_bound, choice.revenue + rest.upper_bound)
    return replace(choice, best_total=max(choice.best_total, total), upper_bound=bound), best


def searched_outlooks(market: Market, seconds: float) -> Iterator[Outlook]:
    """Ever sharper outlooks from the start, for a market that has no map."""
    yield (quick := next(narrowing(market, searched(market, 0), 0)))
    deadline = time.monotonic() + seconds
    best = better_of(searched(market, seconds / 2), quick.best)
    yield from narrowing(market, best, deadline)


def _bounded(market: Market, best: Best) -> list[Choice]:
    """Every choice, with the bounds that need no search of its own."""
    moves = menu(market, np.ones(len(market.names), dtype=bool))
    keenest = [market.names[group] for group in np.argsort(-moves.values, kind="stable").tolist()]
    choices, start = [], 0
    for units, sold, taken, floor, ceiling in zip(*(c.tolist() for c in moves[1:]), strict=True):
        price, revenue = market.amount(units), market.amount(units * sold)
        least = market.amount(units * sold + floor)
        most = min(market.amount(units * sold + ceiling), best.upper_bound)
        if best.prices[:1] == (price,):
            least = max(least, best.revenue)
        choices.append(Choice(price, tuple(keenest[start:taken]), sold, revenue, least, most))
        start = taken
    return choices


def _following(outlook: Outlook, after: tuple[Fraction, ...], earned: Fraction) -> Outlook:
    """An outlook on those still waiting, with the sale so far added."""
    if not after:
        return outlook
    choices = tuple(
        replace(each, best_total=earned + each.best_total, upper_bound=earned + each.upper_bound)
        for each in outlook.choices
    )
    rest = outlook.best
    best = Best((*after, *rest.prices), earned + rest.revenue, earned + rest.upper_bound)
    return Outlook(after, earned, choices, best)
