"""Bounds on the optimum. N is the sum of intrinsic values and W the sum of link weights."""

import math
from fractions import Fraction

import numpy as np

from pnc.model.market import Array, Market, check_market

_FRACTION_BITS = 64  # kept of each term of H
_LEADING_BITS = 256  # kept of longer amounts, which are slow to multiply and divide


def greedy_floor(market: Market) -> Fraction:
    """N + W, which greedy is sure to collect (Theorem 3.8)."""
    return market.total_intrinsic + market.total_weight


def paper_bound(market: Market) -> Fraction:
    """N + 2W, the sum of the starting values. No prices earn more, as values only fall.

    Parameters
    ----------
    market : Market

    Returns
    -------
    Fraction

    Examples
    --------
    >>> market = pnc.Market.from_links([("Ann", "Bob"), ("Bob", "Cy")])
    >>> print(pnc.paper_bound(market))
    4
    """
    check_market(market)
    return market.total_intrinsic + 2 * market.total_weight


def tight_bound(market: Market) -> Fraction:
    """An upper bound on the optimum, N + W + ½ Σ hᵢ, never above `paper_bound`. O(m log m).

    A link is paid for twice only when both ends buy in the same round. At price p, consumer i
    shares a round with at most Sᵢ(p), the weight to neighbours whose value is at least p, and pays
    only p − νᵢ for links; hᵢ is the most that the smaller of the two can be.

    Parameters
    ----------
    market : Market

    Returns
    -------
    Fraction

    Examples
    --------
    >>> market = pnc.Market.from_links([("Ann", "Bob"), ("Bob", "Cy")])
    >>> print(pnc.solve(market).revenue, pnc.tight_bound(market), pnc.paper_bound(market))
    3 7/2 4
    """
    check_market(market)
    links, values = market.adjacency, market.start_values
    rank = np.unique(values, return_inverse=True)[1]
    order = np.argsort(links.owner.astype(np.int64) * len(values) - rank[links.other])
    running = np.concatenate([np.zeros(1, values.dtype), np.cumsum(links.gets[order])])
    shared = running[1:] - running[links.starts[links.owner]]
    # Sᵢ steps only at a neighbour's value, so those are the prices worth trying.
    price = np.minimum(values[links.other[order]], values[links.owner])
    twice = np.zeros_like(values)
    np.maximum.at(twice, links.owner, np.minimum(shared, price - market.intrinsic[links.owner]))
    return greedy_floor(market) + market.amount((twice * market.sizes).sum()) / 2


def imbalance(market: Market) -> Fraction:
    """H, the sum over links of weight × min(higher / lower − 1, 2) / 3, by their starting values.

    Exact, so its denominator can be as large as the product of the starting values. That suits
    small networks; `imbalance_bound` is cheap on all. See docs/geometric.md.
    """
    tops, bottoms = _imbalance_terms(market)
    return sum(map(Fraction, tops, bottoms), Fraction(0)) / market.scale


def imbalance_bound(market: Market) -> Fraction:
    """An upper bound on the optimum: N + 2W − H, rounded down to whole units. O(m + n log n).

    The optimum is a whole number of units. Each term of H is rounded down very slightly, which
    can only raise the bound. Not in the paper, and not peer-reviewed.
    """
    dropped = max(market.top_value.bit_length() - _LEADING_BITS, 0)
    tops, bottoms = _imbalance_terms(market, dropped)
    least = int(((tops << _FRACTION_BITS) // bottoms).sum()) << dropped
    return paper_bound(market) + market.amount(-least >> _FRACTION_BITS)


def quick_bound(market: Market) -> Fraction:
    """The lowest upper bound on the optimum that needs no search, in whole units."""
    tight = market.amount(math.floor(tight_bound(market) * market.scale))
    return min(tight, imbalance_bound(market))


def _imbalance_terms(market: Market, dropped: int = 0) -> tuple[Array, Array]:
    """H in units, as numerators and denominators: a term for each starting value of a lower end.

    With `dropped` bits cut off every amount, the terms add up to at most H / 2 ** dropped.
    """
    distinct, rank = np.unique(market.start_values, return_inverse=True)
    a, b = rank[market.ends.T]
    lower = np.minimum(a, b)
    rounded_up, rounded_down = -(-distinct >> dropped), distinct >> dropped
    low, weights = rounded_up[lower], market.link_counts * market.weights >> dropped
    gaps = np.clip(rounded_down[np.maximum(a, b)] - low, 0, 2 * low)
    fits = 2 * market.top_value * market.total_weight * market.scale < 2**63
    tops = np.zeros(len(distinct), distinct.dtype if fits else object)
    np.add.at(tops, lower, gaps.astype(tops.dtype) * weights)
    used = tops > 0
    return tops[used].astype(object), 3 * rounded_up[used].astype(object)
