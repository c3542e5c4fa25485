"""The optimal prices, by a pruned search over the sets of consumers still waiting."""

import math
from contextlib import suppress

from pnc.model.limits import limits
from pnc.model.market import Market
from pnc.strategies.lookahead import first_beam
from pnc.strategies.search.ranking import Ranking
from pnc.strategies.search.record import Record, Spent
from pnc.strategies.search.small import is_small, search_small
from pnc.strategies.search.turns import take_turns
from pnc.strategies.strategy import Budget, Plan, Strategy

FIRST_PASS_ABOVE = 16  # groups; with fewer, the whole search is quicker than a first pass
SMALL_EFFORT = 500_000  # about as long as it takes the sweeps to get going


def search(market: Market, budget: Budget) -> Plan:
    """The best prices found within the budget, and a proved bound on the optimum.

    The problem is NP-hard (Theorem 3.7); docs/solver.md gives the method.
    """
    record = Record(market, budget)
    with suppress(Spent):
        _improve(record)
    record.report()
    return record.plan()


def _improve(record: Record) -> None:
    market, small = record.market, is_small(record.market)
    if small and not record.proved:
        if len(market.names) > FIRST_PASS_ABOVE:
            search_small(record, math.inf, narrow=True)
        search_small(record, SMALL_EFFORT)
    if record.proved:
        return
    record.check()
    ranking = Ranking(market, record.check)
    record.cap(ranking.ceiling())
    if not small:
        first_beam(record, ranking)
    take_turns(record, ranking, limits().search_mb << 20)


STRATEGY = Strategy(
    name="optimal",
    title="Optimal",
    rule="Search every sensible price sequence for the one that earns most.",
    plan=search,
)
