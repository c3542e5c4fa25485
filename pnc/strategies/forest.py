"""One price for forests (Theorem 4.1 and Remark 4.2)."""

from fractions import Fraction

import numpy as np

from pnc.model.market import Market
from pnc.strategies.strategy import Plan, Promise, Strategy
from pnc.strategies.uniform import HYPOTHESES, common_value, degrees, not_uniform, shape_unknown


def forest_prices(market: Market) -> tuple[Fraction, ...]:
    """The better of ν + 1 and ν + 2; the higher on a tie. O(n + m).

    Within 1.5 of the optimum on an unweighted forest with one common ν, provided that ν is 0 or
    everyone has a link.
    """
    value, links = common_value(market), degrees(market)
    return (value + max((2, 1), key=lambda extra: (value + extra) * int((links >= extra).sum())),)


def _has_cycle(market: Market) -> bool:
    """Whether there are more links than it takes to hold the components together."""
    count, ends = len(market.names), market.ends
    if market.links >= count:
        return True
    root = np.arange(count)
    while len(ends):  # O(log n) passes, each joining components to their lowest neighbour
        np.minimum.at(root, ends.max(axis=1), ends.min(axis=1))
        while (root[root] != root).any():
            root = root[root]
        ends = root[ends]
        ends = ends[ends[:, 0] != ends[:, 1]]
    return market.links > count - int((root == np.arange(count)).sum())


def _obstacle(market: Market) -> str | None:
    if obstacle := not_uniform(market) or shape_unknown(market):
        return obstacle
    return "It needs a forest, and this network has a cycle." if _has_cycle(market) else None


def _promise(market: Market) -> Promise | None:
    if _obstacle(market):
        return None
    if not common_value(market):
        return Promise(
            "Theorem 4.1", "no cycles, every link weighs 1, no intrinsic values", "1.5", 1.5
        )
    if degrees(market).all():
        return Promise("Theorem 4.1", f"no cycles, {HYPOTHESES}, everyone has a link", "1.5", 1.5)
    return None  # loners would pay ν, but neither price sells to them


STRATEGY = Strategy(
    name="forest",
    title="Forest price",
    rule="Post one price: the intrinsic value plus 1 or plus 2, whichever earns more.",
    plan=lambda market, budget: Plan(forest_prices(market)),
    obstacle=_obstacle,
    promise=_promise,
)
