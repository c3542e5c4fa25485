"""One price for Erdős–Rényi networks (Theorem 4.3)."""

import math
from fractions import Fraction

from pnc.model.amounts import AmountLike, brief_amount, to_amount
from pnc.model.errors import PncError
from pnc.model.market import Market
from pnc.strategies.strategy import Plan, Promise, Strategy
from pnc.strategies.uniform import HYPOTHESES, common_value, degrees, not_uniform


def margin(consumers: int, mean_degree: Fraction) -> float:
    """δ = √(2 ln n / mean degree): about how far, as a share of the mean, any degree strays."""
    return math.sqrt(Fraction(2 * math.log(consumers)) / mean_degree)


def promised_ratio(delta: float) -> float:
    return (1 + delta) / (1 - delta)


def erdos_renyi_prices(market: Market, delta: AmountLike | None = None) -> tuple[Fraction, ...]:
    """ν + ⌈(1 − δ)(n − 1)η⌉, where η is the density, so that (n − 1)η is the mean degree.

    On G(n, η) with η ≫ √(ln n / n), within (1 + δ)/(1 − δ) of the optimum as n grows. O(n + m).
    """
    mean = _mean_degree(market)
    share = Fraction(margin(market.consumers, mean)) if delta is None else to_amount(delta, "δ")
    if share >= 1:
        raise PncError(f"δ is {brief_amount(share)}; it must be below 1.")
    return (common_value(market) + math.ceil((1 - share) * mean),)


def _mean_degree(market: Market) -> Fraction:
    return Fraction(2 * market.links, market.consumers)


def _obstacle(market: Market) -> str | None:
    if obstacle := not_uniform(market):
        return obstacle
    mean = _mean_degree(market)
    if not mean:
        return "It needs a dense network, and this one has no links."
    if margin(market.consumers, mean) >= 1:
        return (
            f"It needs a denser network: the mean degree is {float(mean):.2f} and must be above "
            f"2 ln n = {2 * math.log(market.consumers):.2f}."
        )
    return None


def _promise(market: Market) -> Promise | None:
    if _obstacle(market):
        return None
    # No test shows how a network was drawn, but widely spread degrees rule this model out.
    mean, links = _mean_degree(market), degrees(market)
    delta = Fraction(margin(market.consumers, mean))
    near = (links >= math.ceil((1 - delta) * mean)) & (links <= math.floor((1 + delta) * mean))
    if int(market.sizes[near].sum()) * 10 < market.consumers * 9:
        return None
    return Promise(
        "Theorem 4.3",
        f"{HYPOTHESES}, at least nine degrees in ten are within {float(delta):.0%} of the mean; "
        "that the links were drawn at random is assumed",
        "(1 + δ)/(1 − δ)",
        promised_ratio(float(delta)),
        asymptotic=True,
    )


STRATEGY = Strategy(
    name="erdos-renyi",
    title="Erdős–Rényi price",
    rule="Post one price, a little below the average value, so that nearly everyone buys.",
    plan=lambda market, budget: Plan(erdos_renyi_prices(market)),
    obstacle=_obstacle,
    promise=_promise,
)
