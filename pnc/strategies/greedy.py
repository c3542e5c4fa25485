"""Greedy pricing (Algorithm 1)."""

from collections.abc import Iterable
from fractions import Fraction

from pnc.model.market import Market
from pnc.model.sale import Run, Sale
from pnc.strategies.strategy import Plan, Promise, Strategy


def greedy_run(market: Market, opening: Iterable[Fraction] = ()) -> Run:
    """Post the highest current value until nobody is left; the last price may be 0.

    Earns at least N + W, so at least half the optimum (Theorem 3.8). O((n + m) log n).
    With `opening`, those prices come first, and greedy finishes the sale.
    """
    sale = Sale(market)
    rounds = [sale.post(price) for price in opening]
    while (value := sale.highest()) is not None:
        rounds.append(sale.post(market.amount(value)))
    return Run(market, tuple(rounds))


STRATEGY = Strategy(
    name="greedy",
    title="Greedy",
    rule="Post the highest value that anyone has now, until nobody is left.",
    plan=lambda market, budget: Plan.from_run(greedy_run(market)),
    promise=lambda market: Promise("Theorem 3.8", "any network, weights and values", "2", 2.0),
)
