"""Lookahead: the quick first pass of the optimal search, as a strategy of its own."""

import math

from pnc.model.market import Market
from pnc.strategies.search.beam import beam_effort, beam_search
from pnc.strategies.search.incumbent import Incumbent
from pnc.strategies.strategy import Budget, Plan, Promise, Strategy

# Fixed here, and not read from the limits, so that every machine gives the same prices.
WIDTH = 4
BANDS = 2048
EFFORT = 500_000_000
MEMORY = 64 << 20


def lookahead_plan(market: Market) -> Plan:
    """Judge each price by its revenue plus the N + W that it leaves, and follow the best few.

    Never earns less than greedy or single. It looks at no more than BANDS sets of waiting
    consumers, in O(m + n log n) each, and greedy does the rest.
    """
    incumbent = Incumbent(market, Budget(math.inf))
    if not incumbent.proved:
        first_pass(incumbent, MEMORY)
    return incumbent.plan()


def first_pass(incumbent: Incumbent, memory: int) -> None:
    bands = min(BANDS, EFFORT // beam_effort(incumbent.market))
    for _ in beam_search(incumbent, WIDTH, bands, memory):
        pass


STRATEGY = Strategy(
    name="lookahead",
    title="Lookahead",
    rule="Weigh each price by what it earns now plus what greedy is sure to collect afterwards.",
    plan=lambda market, budget: lookahead_plan(market),
    promise=lambda market: Promise(
        "Theorem 3.8", "any network, weights and values; never below greedy", "2", 2.0
    ),
)
