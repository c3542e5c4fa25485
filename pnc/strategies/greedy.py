"""Greedy pricing (Algorithm 1)."""

from fractions import Fraction

from pnc.model.market import Market
from pnc.model.sale import Sale
from pnc.strategies.strategy import Plan, Promise, Strategy


def greedy_prices(market: Market) -> tuple[Fraction, ...]:
    """Post the highest current value until nobody is left; the last price may be 0.

    Earns at least N + W, so at least half the optimum (Theorem 3.8). O((n + m) log n).
    """
    sale = Sale(market)
    prices = []
    while (value := sale.highest()) is not None:
        prices.append(sale.post(market.amount(value)).price)
    return tuple(prices)


STRATEGY = Strategy(
    name="greedy",
    title="Greedy",
    rule="Post the highest value that anyone has now, until nobody is left.",
    plan=lambda market, budget: Plan(greedy_prices(market)),
    promise=lambda market: Promise("Theorem 3.8", "any network, weights and values", "2", 2.0),
)
