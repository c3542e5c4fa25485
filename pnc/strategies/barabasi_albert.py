"""One price for Barabási–Albert networks (Theorem 4.4)."""

from fractions import Fraction

from pnc.model.market import Market
from pnc.strategies.strategy import Plan, Promise, Strategy
from pnc.strategies.uniform import HYPOTHESES, common_value, degrees, not_uniform


def promised_ratio(beta: int) -> float:
    return 2 - 2 / (beta + 2)


def barabasi_albert_prices(market: Market) -> tuple[Fraction, ...]:
    """ν + β, where β is the lowest degree, so everyone buys at once. O(n + m).

    On networks grown by preferential attachment, within 2 − 2/(β + 2) of the optimum as n grows.
    """
    return (common_value(market) + int(degrees(market).min()),)


def _obstacle(market: Market) -> str | None:
    if obstacle := not_uniform(market):
        return obstacle
    return None if degrees(market).all() else "It needs everyone to have at least one link."


def _promise(market: Market) -> Promise | None:
    if _obstacle(market):
        return None
    # No test shows how a network grew, but the proof uses these two marks that growth leaves.
    links = degrees(market)
    beta = int(links.min())
    if market.links > beta * market.consumers or (links == beta)[market.ends].all(axis=1).any():
        return None
    return Promise(
        "Theorem 4.4",
        f"{HYPOTHESES}, the lowest degree is β = {beta}, no two people of that degree are linked, "
        "there are at most βn links; that it grew by preferential attachment is assumed",
        "2 − 2/(β + 2)",
        promised_ratio(beta),
        asymptotic=True,
    )


STRATEGY = Strategy(
    name="barabasi-albert",
    title="Barabási–Albert price",
    rule="Post one price, the lowest value that anyone has, so that everyone buys at once.",
    plan=lambda market, budget: Plan(barabasi_albert_prices(market)),
    obstacle=_obstacle,
    promise=_promise,
)
