"""A market with one thing changed, and amounts worth trying for it.

In a grouped market a name is a whole group, and a pair is all the links between two groups.
"""

from fractions import Fraction

import numpy as np

from pnc.model.amounts import AmountLike, to_value, to_weight
from pnc.model.errors import PncError, quoted
from pnc.model.market import Market

STEPS = 12  # at most so many even steps are proposed
TIES = 4


def with_weight(market: Market, a: str, b: str, weight: AmountLike) -> Market:
    """Weight 0 removes the link. Groups that had none are linked everyone to everyone."""
    amount = to_weight(weight, f"The weight between {quoted(a)} and {quoted(b)}")
    pair, row = _link(market, a, b)
    ends, reach = market.ends.tolist(), market.reach.tolist()
    weights = market.amounts(market.weights)
    if row is None:
        ends, weights = [*ends, pair], [*weights, amount]
        reach.append(int(market.sizes[pair[1]]) - (a == b))
    else:
        weights[row] = amount
    values = market.amounts(market.intrinsic)
    return Market.build(market.names, values, ends, weights, market.sizes.tolist(), reach)


def with_value(market: Market, name: str, value: AmountLike) -> Market:
    """With another intrinsic value."""
    values, weights = market.amounts(market.intrinsic), market.amounts(market.weights)
    values[_place(market, name)] = to_value(value, f"The intrinsic value of {quoted(name)}")
    sizes, reach = market.sizes.tolist(), market.reach.tolist()
    return Market.build(market.names, values, market.ends, weights, sizes, reach)


def without(market: Market, name: str) -> Market:
    return market.keeping(np.arange(len(market.names)) != _place(market, name))


def weights_to_try(market: Market, a: str, b: str) -> list[Fraction]:
    """Rising from 0, with the present weight among them."""
    (first, second), row = _link(market, a, b)
    sizes = int(market.sizes[first]), int(market.sizes[second])
    reach = sizes[1] - (a == b) if row is None else int(market.reach[row])
    present = market.amount(0 if row is None else market.weights[row])
    return _to_try(market, present, {first: reach, second: reach * sizes[0] // sizes[1]})


def values_to_try(market: Market, name: str) -> list[Fraction]:
    """Rising from 0, with the present intrinsic value among them."""
    place = _place(market, name)
    return _to_try(market, market.amount(market.intrinsic[place]), {place: 1})


def _to_try(market: Market, present: Fraction, rates: dict[int, int]) -> list[Fraction]:
    """Round steps until those affected lead the market, and the nearest ties with their friends.

    `rates` is how fast each affected group's value rises with the amount.
    """
    links, values = market.adjacency, market.start_values

    def reaching(group: int, units: int) -> Fraction:
        return present + market.amount(units - int(values[group])) / rates[group]

    ties = {
        reaching(group, int(values[friend]))
        for group in rates
        for friend in links.other[links.owner == group].tolist()
        if friend not in rates
    }
    others = sorted(tie for tie in ties if tie > 0 and tie != present)
    nearest = sorted(others, key=lambda tie: abs(tie - present))[:TIES]
    far = max(2 * present, *(reaching(group, market.top_value) for group in rates))
    far = far or market.amount(market.top_value) or Fraction(1)
    step = round_step(far / (STEPS - 2))
    return sorted({present, *nearest, *(step * count for count in range(far // step + 3))})


def round_step(least: Fraction) -> Fraction:
    """The lowest of …, 0.5, 1, 2, 5, 10, 20, … that is at least `least`."""
    power = Fraction(1)
    while power > least:
        power /= 10
    while 10 * power < least:
        power *= 10
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)


def _place(market: Market, name: str) -> int:
    if name not in market.names:
        raise PncError(f"Nobody is called {quoted(name)}.")
    return market.names.index(name)


def _link(market: Market, a: str, b: str) -> tuple[tuple[int, int], int | None]:
    """The pair's places, in the order that the market has them, and its row if it is linked."""
    pair = _place(market, a), _place(market, b)
    if a == b and market.sizes[pair[0]] == 1:
        raise PncError(f"A link needs two consumers, but both ends are {quoted(a)}.")
    for ends in (pair, pair[::-1]):
        for row in np.flatnonzero((market.ends == ends).all(axis=1)).tolist():
            return ends, row
    return pair, None
