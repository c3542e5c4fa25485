"""Lookahead: the quick first pass of the optimal search, as a strategy of its own."""

import math
from contextlib import closing

from pnc.model.market import Market
from pnc.strategies.search.beam import Beam
from pnc.strategies.search.ranking import Ranking
from pnc.strategies.search.record import Record
from pnc.strategies.search.small import is_small, search_small
from pnc.strategies.strategy import Budget, Plan, Promise, Strategy

# Fixed here, and not read from the limits, so that every machine gives the same prices.
EFFORT = 30_000_000_000
MEMORY = 100 << 20


def lookahead_plan(market: Market) -> Plan:
    """Judge each price by its revenue plus the N + W that it leaves, and follow the best few.

    Never earns less than greedy or single. A small market keeps one waiting set of each size, in
    O(n (m + n log n)). A larger one keeps one new set at each price level until a fixed effort
    is spent, and greedy does the rest.
    """
    record = Record(market, Budget(math.inf))
    if not record.proved and is_small(market):
        search_small(record, math.inf, narrow=True)
    elif not record.proved:
        first_beam(record, Ranking(market, record.check))
    return record.plan()


def first_beam(record: Record, ranking: Ranking) -> None:
    spent = 0
    with closing(Beam(record, ranking, MEMORY, width=1).run()) as batches:
        for effort in batches:
            if (spent := spent + effort) > EFFORT:
                return


STRATEGY = Strategy(
    name="lookahead",
    title="Lookahead",
    rule="Weigh each price by what it earns now plus what greedy is sure to collect afterwards.",
    plan=lambda market, budget: lookahead_plan(market),
    promise=lambda market: Promise(
        "Theorem 3.8", "any network, weights and values; never below greedy", "2", 2.0
    ),
)
