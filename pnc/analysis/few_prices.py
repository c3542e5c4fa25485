"""The best revenue with at most k prices."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from pnc.analysis.estimates import Best, menu
from pnc.analysis.mapping import SaleMap
from pnc.model.market import Array, Market

ROUND_WORK = 300_000  # states kept in a round of the beam × (groups + links)
NARROWEST, WIDEST = 4, 200  # states


@dataclass(frozen=True)
class Limited(Best):
    """The best known with at most `count` prices. The bound is on so many prices too."""

    count: int


def ending_in(best: Best, counts: Sequence[Limited]) -> tuple[Limited, ...]:
    """The counts, with the best prices known as the last, and no bound above theirs."""
    bound = best.upper_bound
    if counts and counts[-1].revenue < best.revenue:
        counts = [each for each in counts if each.count < len(best.prices)]
        counts.append(Limited(best.prices, best.revenue, bound, len(best.prices)))
    return tuple(replace(each, upper_bound=min(each.upper_bound, bound)) for each in counts)


def mapped_by_count(whole: SaleMap) -> Iterator[Limited]:
    """For 1, 2, 3, … prices, until the optimum is reached."""
    market, states = whole.market, whole.states
    moves = [move for state in states for move in state.moves]
    dtype = np.dtype(object) if whole.cost else market.intrinsic.dtype
    # A round at a loss is never worth posting, nor is any after it, as prices only fall.
    revenues = np.array([max(whole.earns(move), 0) for move in moves], dtype)
    targets = np.array([move.next for move in moves], np.intp)
    lengths = np.array([len(state.moves) for state in states])
    starts = np.cumsum(lengths) - lengths
    within = [np.zeros(len(states), dtype)]  # for each k, every state's best with k prices
    while within[-1][0] < states[0].best:
        best = np.zeros_like(within[0])
        best[lengths > 0] = np.maximum.reduceat(revenues + within[-1][targets], starts[lengths > 0])
        state, prices = 0, []
        for later in reversed(within):
            if states[state].best:
                options = states[state].moves
                rows = slice(starts[state], starts[state] + len(options))
                move = options[(revenues[rows] + later[targets[rows]]).argmax()]
                state = move.next
                prices.append(market.amount(move.price))
        revenue = whole.amount(best.item(0))
        yield Limited(tuple(prices), revenue, revenue, len(within))
        within.append(best)


class _Opening(NamedTuple):
    """The first rounds of a sale, in units."""

    prices: tuple[int, ...]
    earned: int
    score: int  # that, and what greedy is sure to add
    keen: int  # how many groups with a value before the last round it left waiting
    values: Array  # before the last round; 0 for owners

    def waiting(self) -> Array:
        """Without those who would pay nothing: they have no links left either."""
        waiting: Array = (self.values > 0) & (self.values < self.prices[-1])
        return waiting


def searched_by_count(market: Market, best: Best, deadline: float) -> Iterator[Limited]:
    """For 1, 2, 3, … prices, until `best` is matched or time is up. One price is always given.

    A beam search, a round at a time. It is exact for as long as it has dropped no state.
    """
    groups = len(market.names)
    width = min(max(ROUND_WORK // (groups + len(market.ends) + 1), NARROWEST), WIDEST)
    openings, exact = _extended(market, np.ones(groups, dtype=bool), (), 0), True
    prices: tuple[Fraction, ...] = ()
    revenue = bound = single = Fraction(0)
    while openings:
        richest = max(openings, key=lambda each: each.earned)
        rounds = len(richest.prices)
        if market.amount(richest.earned) > revenue:
            prices = tuple(map(market.amount, richest.prices))
            revenue = market.amount(richest.earned)
        if rounds >= len(best.prices) and revenue < best.revenue:
            prices, revenue = best.prices, best.revenue
        # Values only fall, so no later round earns more than the best single price.
        single = single or revenue
        bound = revenue if exact else min(bound + single, best.upper_bound)
        yield Limited(prices, revenue, bound, rounds)
        if revenue >= best.revenue:
            return
        unfinished = [each for each in openings if each.keen]
        openings, exact = [], exact and len(unfinished) <= width
        for each in _spread(unfinished, width):
            if time.monotonic() >= deadline:
                return
            openings += _extended(market, each.waiting(), each.prices, each.earned)


def _extended(
    market: Market, waiting: Array, prices: tuple[int, ...], earned: int
) -> list[_Opening]:
    moves = menu(market, waiting)
    totals = earned + moves.prices * moves.sold
    columns = moves.prices, totals, totals + moves.floor, moves.taken[-1:] - moves.taken
    return [
        _Opening((*prices, price), total, score, keen, moves.values)
        for price, total, score, keen in zip(*(each.tolist() for each in columns), strict=True)
    ]


def _spread(openings: list[_Opening], width: int) -> list[_Opening]:
    """At most `width`: the best score for each length of queue, as scores favour long queues."""
    if len(openings) <= width:
        return openings
    longest = max(each.keen for each in openings)
    ranked = sorted(openings, key=lambda each: each.score)
    return list({each.keen * (width - 1) // longest: each for each in ranked}.values())
