"""Prices that fall by a factor of 3. docs/geometric.md defines the terms and proves the promise."""

from fractions import Fraction
from typing import NamedTuple

import numpy as np

from pnc.model.market import Array, Market
from pnc.model.sale import Run, normal_run
from pnc.strategies.greedy import greedy_run
from pnc.strategies.strategy import Plan, Promise, Strategy

CAVEAT = "not in the paper, not peer-reviewed"
PROMISE = Promise(f"A proof ({CAVEAT})", "any network, weights and values", "1.922", 1.922)


class Ladder(NamedTuple):
    """Everyone's own price at one scale, highest first, and what the safe consumers pay: S."""

    prices: tuple[Fraction, ...]
    safe_revenue: Fraction


def geometric_run(market: Market) -> Run:
    """The ladder's sale; or greedy's, if that earns more."""
    return max(ladder_run(market), greedy_run(market), key=lambda run: run.revenue)


def ladder_run(market: Market) -> Run:
    """The best ladder, made normal and finished by greedy."""
    return normal_run(greedy_run(market, opening=best_ladder(market).prices))


def best_ladder(market: Market) -> Ladder:
    """The ladder with the largest S; on a tie, the one that starts highest. O((n + m) log(n + m)).

    The sweep raises the first price through (top/3, top], where top is the highest starting value.
    A consumer k rungs down pays that price over 3ᵏ, so S is the price times a sum that changes
    only where somebody starts or stops being safe.
    """
    if not (top := market.top_value):
        return Ladder((), Fraction(0))
    groups, lows, highs = _safe_ranges(market)
    # The ranges hold three times a price, so `first` below is three times the first price.
    low_factors, high_factors = _factors(lows, 3 * top), _factors(highs, 3 * top)
    sizes, largest = market.sizes[groups], int(low_factors.max())
    joins, leaves = sizes * (largest // low_factors), sizes * (largest // high_factors)
    turns = np.concatenate([lows * low_factors, highs * high_factors])
    firsts, turn = np.unique(turns, return_inverse=True)
    changes = np.zeros_like(firsts)
    np.add.at(changes, turn, np.concatenate([joins, -leaves]))
    # A range whose ends have different factors is under way when the sweep starts.
    shares = leaves[low_factors != high_factors].sum() + np.cumsum(changes) - changes
    total, first = max(zip(firsts.astype(object) * shares, firsts.tolist(), strict=True))
    # Each own price is the lowest that is above a third of the starting value.
    used = np.unique(_factors(market.start_values[market.start_values > 0], first - 1))
    prices = tuple(market.amount(first) / (3 * factor) for factor in used.tolist())
    return Ladder(prices, market.amount(total) / (3 * largest))


def _safe_ranges(market: Market) -> tuple[Array, Array, Array]:
    """Groups, lows and highs: the group is safe when low < 3 × its own price ≤ high, in units."""
    links, values = market.adjacency, market.start_values
    rank, everyone = np.unique(values, return_inverse=True)[1], np.arange(len(values))
    # Each group's higher neighbours from the highest down, and last the group itself.
    upward = np.flatnonzero(rank[links.other] > rank[links.owner])
    owner, other = (np.append(end[upward], everyone) for end in (links.owner, links.other))
    order = np.argsort(owner.astype(np.int64) * len(values) - rank[other])
    owner, lows = owner[order], values[other[order]]
    weights = np.append(links.gets[upward], np.zeros_like(values))[order]
    starts = np.searchsorted(owner, everyone)
    # While 3p is between an entry's value and the one before, the earlier entries are deducted.
    before = np.cumsum(weights) - weights
    highs = 3 * ((values + before[starts])[owner] - before)
    previous = np.roll(lows, 1)
    previous[starts] = highs[starts]
    highs = np.minimum(highs, previous)
    kept = np.flatnonzero(lows < highs)
    owner, lows, highs = owner[kept], lows[kept], highs[kept]
    # Most ranges touch the next, and joining them leaves far fewer to sort.
    opens = np.append(True, (owner[1:] != owner[:-1]) | (highs[1:] != lows[:-1]))
    # The sweep's sums stay below 9 times the sum of the starting values.
    dtype = object if 9 * market.top_value * market.consumers >= 2**63 else values.dtype
    return owner[opens], lows[np.roll(opens, -1)].astype(dtype), highs[opens].astype(dtype)


def _factors(amounts: Array, most: int) -> Array:
    """For each amount, the largest power of 3 that multiplies it to no more than `most`."""
    room, factors, squares = most // amounts, np.ones_like(amounts), [3]
    widest = int(room.max())
    while squares[-1] ** 2 <= widest:
        squares.append(squares[-1] ** 2)
    for square in reversed(squares):
        fits = room >= square
        room[fits] //= square
        factors[fits] *= square
    return factors


STRATEGY = Strategy(
    name="geometric",
    title="Geometric",
    rule="Post prices that fall by a factor of about 3, or greedy’s if those earn more.",
    plan=lambda market, budget: Plan.from_run(geometric_run(market)),
    promise=lambda market: PROMISE,
    caveat=CAVEAT,
)
