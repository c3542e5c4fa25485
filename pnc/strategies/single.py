"""The best single price (Section 4)."""

import math
from fractions import Fraction

import numpy as np

from pnc.model.market import Array, Market
from pnc.strategies.strategy import Plan, Promise, Strategy


def demand(market: Market) -> tuple[Array, Array]:
    """The distinct starting values in units, highest first, and how many would pay each."""
    values, level = np.unique(-market.start_values, return_inverse=True)
    people = np.zeros_like(values)
    np.add.at(people, level, market.sizes)
    return -values, np.cumsum(people)


def single_prices(market: Market) -> tuple[Fraction, ...]:
    """The one price that earns most; the highest such price on a tie.

    Within 1 + ln n of the optimum (Theorem 4.6, whose argument holds for any weights and values).
    O(m + n log n).
    """
    values, people = demand(market)
    return (market.amount(values[np.argmax(values * people)]),) if len(values) else ()


STRATEGY = Strategy(
    name="single",
    title="Single price",
    rule="Post one price only: the one that earns most.",
    plan=lambda market, budget: Plan(single_prices(market)),
    promise=lambda market: Promise(
        "Theorem 4.6",
        "any network, weights and values",
        "1 + ln n",
        1 + math.log(max(market.consumers, 1)),
    ),
)
